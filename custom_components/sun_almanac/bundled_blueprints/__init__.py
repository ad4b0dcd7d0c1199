"""The blueprints that come with the integration, and the copies that people imported.

`languages/` is built by scripts/build_blueprints.py. This package is not called
`blueprints`, because Home Assistant gives that folder of an integration a meaning.
"""
