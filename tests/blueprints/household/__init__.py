"""A home with all three blueprints, and a judge who sees only what its people see.

`world.py` has the Sun, the clock and the sensors. `covers.py`, `lights.py` and
`status.py` say what the household expects, and `life.py` makes things happen.
"""
