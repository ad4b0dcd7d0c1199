"""A stand-in for GitHub on loopback, with one repository that has no release."""

from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
import json
from pathlib import PurePosixPath
from threading import Thread
from typing import Any
from urllib.parse import unquote, urlsplit

from .commit import Commit

REPOSITORY = "example/sun-almanac"
REPOSITORY_ID = 1990
BRANCH = "main"
CATALOG = "data-v2.hacs.xyz"


def _pages(commit: Commit) -> dict[str, Any]:
    """Return what is at each host and path: a file's bytes, or else JSON."""
    api = f"api.github.com/repos/{REPOSITORY}"
    folders = {
        str(folder) for path in commit.files for folder in PurePosixPath(path).parents
    }
    kinds = dict.fromkeys(folders - {"."}, "tree") | dict.fromkeys(commit.files, "blob")
    pages: dict[str, Any] = {
        # Connecting an account. Its owner approves at once.
        "github.com/login/device/code": {
            "device_code": "device",
            "user_code": "CODE",
            "expires_in": 900,
            "interval": 1,
        },
        "github.com/login/oauth/access_token": {"access_token": "stand-in"},
        "api.github.com/rate_limit": {
            "resources": {"core": {"limit": 5000, "remaining": 5000, "reset": 0}}
        },
        # The Marketplace's catalog, which is empty.
        **{f"{CATALOG}/{name}/data.json": [] for name in ("critical", "removed")},
        **{
            f"{CATALOG}/{name}/data.json": {}
            for name in ("integration", "plugin", "template", "theme")
        },
        api: {
            "id": REPOSITORY_ID,
            "full_name": REPOSITORY,
            "default_branch": BRANCH,
            "archived": False,
            "description": "Sun Almanac",
            "pushed_at": "2026-01-01T00:00:00Z",
            "topics": [],
        },
        f"{api}/releases": [],
        f"{api}/branches/{BRANCH}": {"commit": {"sha": commit.sha}},
        f"{api}/git/trees/{BRANCH}": {
            "tree": [{"path": path, "type": kinds[path]} for path in sorted(kinds)]
        },
        f"github.com/{REPOSITORY}/archive/refs/heads/{BRANCH}.zip": commit.archive(
            f"sun-almanac-{BRANCH}/"
        ),
    }
    for path, content in commit.files.items():
        pages[f"{api}/contents/{path}"] = {"content": b64encode(content).decode()}
        for ref in (BRANCH, commit.sha[:7]):
            pages[f"raw.githubusercontent.com/{REPOSITORY}/{ref}/{path}"] = content
    return pages


@contextmanager
def github(commit: Commit) -> Iterator[str]:
    """Serve a commit as the default branch, and yield an ``Instance``'s ``web``."""
    pages = _pages(commit)

    class Handler(BaseHTTPRequestHandler):
        def answer(self) -> None:
            address = unquote(urlsplit(self.path).path).removeprefix("/")
            page = pages.get(address, {"message": "Not Found"})
            is_file = isinstance(page, bytes)
            body = page if is_file else json.dumps(page).encode()
            self.send_response(
                HTTPStatus.OK if address in pages else HTTPStatus.NOT_FOUND
            )
            self.send_header(
                "Content-Type", f"application/{'octet-stream' if is_file else 'json'}"
            )
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

        do_GET = do_POST = answer  # noqa: N815

        def log_message(self, *_: Any) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()
