"""What a user does in the Marketplace. Each docstring is a line of output."""

# ruff: noqa: D401

from typing import Any

from scripts.instance import ApiError
from scripts.instance.api import ENTRIES
from scripts.instance.folder import DOMAIN

from .github import REPOSITORY, REPOSITORY_ID
from .probe import CheckError, Probe, eventually, expect

LINK = f"https://github.com/{REPOSITORY}"


def _wait_until_ready(probe: Probe, *, connected: bool) -> None:
    def check() -> None:
        try:
            info = probe.api.command("marketplace/info")
        except ApiError as error:  # It is loading.
            raise CheckError(error) from error
        found = info["stage"], info["github_connected"]
        expect(found, ("running", connected), "the Marketplace's stage and connection")

    eventually(check)


def _repository(probe: Probe) -> Any:
    return probe.api.command(
        "marketplace/repository/info", repository_id=str(REPOSITORY_ID)
    )


def connect(probe: Probe) -> None:
    """The Marketplace connects to the stand-in for GitHub."""
    _wait_until_ready(probe, connected=False)
    probe.api.command("marketplace/warning/accept")
    flow = (
        f"{ENTRIES}/flow/{probe.api.command('marketplace/github/connect')['flow_id']}"
    )
    probe.api.post(flow, {})
    eventually(lambda: expect(probe.api.get(flow)["type"], "abort", "the flow's end"))
    _wait_until_ready(probe, connected=True)


def install(probe: Probe) -> None:
    """It adds the repository from its link and installs it, and asks for no restart."""
    found = probe.api.command("marketplace/repositories/detect", repository=LINK)
    expect(found["categories"], ["integration"], "what the repository holds")
    probe.api.command(
        "marketplace/repositories/add", repository=LINK, category="integration"
    )
    expect(_repository(probe)["releases"], [], "releases")
    probe.api.command("marketplace/repository/install", repository=str(REPOSITORY_ID))
    shown = _repository(probe)
    expect(
        (shown["name"], shown["status"], shown["installed_version"]),
        ("Sun Almanac", "installed", probe.commit.sha[:7]),
        "the repository's page",
    )
    offered = probe.api.get(f"{ENTRIES}/flow_handlers")
    expect(DOMAIN in offered, True, "it is offered under Add integration")


def uninstall(probe: Probe) -> None:
    """The Marketplace uninstalls it."""
    probe.api.command("marketplace/repository/uninstall", repository=str(REPOSITORY_ID))
    expect(probe.installed.exists(), False, "its folder is left")
