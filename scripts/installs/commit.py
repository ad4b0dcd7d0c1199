"""The commit that is being checked."""

from dataclasses import dataclass
from functools import cached_property
from io import BytesIO
import subprocess
from zipfile import ZipFile

from scripts.instance.server import ROOT


@dataclass(frozen=True)
class Commit:
    """A commit of this repository."""

    sha: str

    def archive(self, prefix: str = "") -> bytes:
        """Return the zip that GitHub would make of it."""
        command = ["git", "archive", "--format=zip", f"--prefix={prefix}", self.sha]
        return subprocess.check_output(command, cwd=ROOT)

    @cached_property
    def files(self) -> dict[str, bytes]:
        """The content of each file, by its path."""
        with ZipFile(BytesIO(self.archive())) as archive:
            members = [member for member in archive.infolist() if not member.is_dir()]
            return {member.filename: archive.read(member) for member in members}

    def folder(self, path: str) -> dict[str, bytes]:
        """Return the files below a folder, by their paths from there."""
        return {
            name.removeprefix(f"{path}/"): content
            for name, content in self.files.items()
            if name.startswith(f"{path}/")
        }
