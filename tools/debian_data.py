"""Real data for benchmarks and large tests, from Debian's packages. None of it is committed."""

import subprocess
import tempfile
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / "build" / "debian"

_SECONDS_ALLOWED = 600


def _run(folder: str, *command: str | Path) -> None:
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=_SECONDS_ALLOWED)


def unpacked(package: str) -> Path | None:
    """Returns the folder of the package's files, fetched once, or None if it cannot be fetched.

    The folder appears by one rename, so processes that race to fetch it never see a part of it.
    """
    target = FOLDER / package
    if target.is_dir():
        return target
    try:
        FOLDER.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=FOLDER, prefix=".") as scratch:
            _run(scratch, "apt-get", "download", package)
            for archive in Path(scratch).glob("*.deb"):
                _run(scratch, "dpkg", "-x", archive, "files")
            Path(scratch, "files").rename(target)
    except (OSError, subprocess.SubprocessError):
        pass  # the rename fails if another process came first, and then its folder serves
    return target if target.is_dir() else None
