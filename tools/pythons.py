"""`make test-pythons`: installs the wheel under each Python found here, and tests that copy."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
VERSIONS = ("3.10", "3.11", "3.12", "3.13", "3.14")

# The folders that the tests read, other than the package itself.
_NEEDED = ("benchmarks", "csrc", "docs", "examples", "specs", "tests", "tools")
_NEEDED_FILES = (
    "CITATION.cff",
    "CONTRIBUTING.md",
    "LICENSE",
    "README.md",
    "build.py",
    "pyproject.toml",
    "setup.py",
)


def find_python(version: str) -> str | None:
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    candidates = [shutil.which(f"python{version}"), *pyenv.glob(f"versions/{version}.*/bin/python")]
    for python in map(str, filter(None, candidates)):
        # A pyenv shim is on the path even where it cannot run.
        if subprocess.run([python, "-c", "import ensurepip"], capture_output=True).returncode == 0:
            return python
    return None


def passes_under(python: str, wheel: Path, scratch: Path) -> bool:
    tree, installed = scratch / "tree", scratch / "environment/bin/python"
    for name in _NEEDED:
        shutil.copytree(ROOT / name, tree / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in _NEEDED_FILES:
        shutil.copy(ROOT / name, tree)
    (scratch / "shared").symlink_to(ROOT.parent / "shared")
    steps: tuple[list[str | Path], ...] = (
        [python, "-m", "venv", scratch / "environment"],
        [installed, "-m", "pip", "install", "--quiet", "--no-compile", f"{wheel}[test]"],
        [installed, "-m", "pytest", "--quiet", "-n", "auto"],
    )
    return all(subprocess.run(step, cwd=tree).returncode == 0 for step in steps)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tools.pythons", description=__doc__)
    parser.add_argument("wheel", type=Path)
    parser.add_argument("versions", nargs="*", help="these must be found; default: any that are")
    arguments = parser.parse_args()
    verdicts = {}
    for version in arguments.versions or VERSIONS:
        if python := find_python(version):
            with tempfile.TemporaryDirectory() as scratch:
                passed = passes_under(python, arguments.wheel.resolve(), Path(scratch))
            verdicts[version] = "passed" if passed else "FAILED"
        elif arguments.versions:
            verdicts[version] = "NOT FOUND"
    print(*(f"Python {version}: {verdict}" for version, verdict in verdicts.items()), sep="\n")
    return 0 if set(verdicts.values()) == {"passed"} else 1


if __name__ == "__main__":
    sys.exit(main())
