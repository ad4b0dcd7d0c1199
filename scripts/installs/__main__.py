"""Runs one part of check-installs, and reads the log."""

import argparse
from collections.abc import Callable, Iterable
from pathlib import Path
import sys
import traceback

from scripts.instance import Instance
from scripts.instance.scenes import MUNICH, local_time

from . import blueprints, marketplace
from .commit import Commit
from .exclusions import EXCLUSIONS, SET_UP_AT
from .github import github
from .household import DEVICES, HELPERS, Household
from .log import complaints
from .outages import OUTAGES
from .probe import HOME, Probe
from .steps import NEIGHBOUR, STEPS

type Story = tuple[Callable[[Household], None], ...]


def _report(passed: bool, text: str | None, *details: str) -> bool:
    print(f"  {'ok' if passed else 'FAILED':8}{text}", *details, sep="\n", flush=True)
    return passed


def _take[T](steps: Iterable[Callable[[T], None]], subject: T) -> bool:
    """Stop at the first step that fails, since each builds on those before it."""
    for step in steps:
        try:
            step(subject)
        except Exception:
            return _report(False, step.__doc__, traceback.format_exc())
        _report(True, step.__doc__)
    return True


def _read_logs(*stopped: Instance) -> bool:
    """Judge the logs of instances that have stopped, so that shutdown counts too."""
    found = [record for hass in stopped for record in complaints(hass.log())]
    return _report(not found, "The log has no warning or error of ours.", *found)


def _use(arguments: argparse.Namespace, *steps: Callable, web: str = "") -> bool:
    with Instance(
        arguments.config,
        home=HOME,
        add_home_place=False,
        python=arguments.python,
        integration=None,
        web=web,
        devices=[NEIGHBOUR, *blueprints.DEVICES],
    ) as hass:
        passed = _take(steps, Probe(hass, arguments.installed, arguments.commit))
    return _read_logs(hass) and passed


def _live(arguments: argparse.Namespace, stories: dict[Story, str]) -> bool:
    """Take each story's steps in a household of its own, set up at the time given."""
    instances, passed = [], True
    for story, when in stories.items():
        with Instance(
            arguments.config / story[0].__name__,
            home=MUNICH,
            python=arguments.python,
            integration=arguments.installed,
            clock=local_time(MUNICH, when),
            extra_yaml=HELPERS,
            devices=DEVICES,
        ) as hass:
            instances.append(hass)
            passed &= _take(story, Household(hass, arguments.commit))
    return _read_logs(*instances) and passed


def main() -> bool:
    """Run the command, and return whether all passed."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", help="outages, exclusions, or how it was installed")
    parser.add_argument("commit", type=Commit, help="the commit that is checked")
    parser.add_argument("python", type=Path, help="a Python that has Home Assistant")
    parser.add_argument("config", type=Path, help="a new configuration folder")
    parser.add_argument("installed", type=Path, help="the integration's folder")
    arguments = parser.parse_args()

    if arguments.part == "outages":
        return _live(arguments, {(step,): when for step, when in OUTAGES.items()})
    if arguments.part == "exclusions":
        return _live(arguments, {EXCLUSIONS: SET_UP_AT})
    if arguments.part == "marketplace":
        steps = marketplace.connect, marketplace.install, *STEPS, marketplace.uninstall
        with github(arguments.commit) as web:
            return _use(arguments, *steps, web=web)
    return _use(arguments, *STEPS)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
