"""Takes one install through every step, and reads the log."""

import argparse
from pathlib import Path
import sys
import traceback

from scripts.instance import Instance

from .log import complaints
from .probe import Probe
from .steps import HOME, STEPS


def main() -> int:
    """Run the command."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("python", type=Path, help="a Python that has Home Assistant")
    parser.add_argument("config", type=Path, help="a new configuration folder")
    parser.add_argument("installed", type=Path, help="the integration's folder")
    arguments = parser.parse_args()

    passed = True
    with Instance(
        arguments.config,
        home=HOME,
        add_home_place=False,
        python=arguments.python,
        integration=None,
    ) as hass:
        probe = Probe(hass, arguments.installed)
        for step in STEPS:
            try:
                step(probe)
            except Exception:
                print(f"  FAILED  {step.__doc__}\n{traceback.format_exc()}", flush=True)
                passed = False
                break  # Each step builds on those before it.
            print(f"  ok      {step.__doc__}", flush=True)

    # Only now, so that the shutdown counts too.
    found = complaints(hass.log())
    verdict = "FAILED" if found else "ok"
    print(f"  {verdict:8}The log has no warning or error of ours.", *found, sep="\n")
    return 0 if passed and not found else 1


if __name__ == "__main__":
    sys.exit(main())
