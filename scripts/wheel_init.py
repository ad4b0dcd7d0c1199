"""The wheel's `custom_components`, which also finds those in the configuration.

As a namespace package it would forget that folder once Home Assistant has taken it
off the path again, and so hide every other custom integration.
"""

from pkgutil import extend_path

__path__ = extend_path(__path__, __name__)  # noqa: F821
