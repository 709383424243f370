"""Builds the kernel and the programs of tests/c with a given toolchain."""

import os
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from .support import ROOT, run

SOURCES = sorted((ROOT / "csrc").glob("*.c"))
STRICT = "-std=c99 -pedantic -Wall -Wextra -Wconversion -Werror"
THREADS = "-DSTRICLCS_THREADS -pthread"


def require(*tools):
    """CI installs every tool, so there a missing one is a failure."""
    for tool in tools:
        if not shutil.which(tool):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{tool} is not installed")


@dataclass
class Build:
    folder: Path
    compiler: str  # with its flags
    runner: str = ""

    def __post_init__(self):
        require(self.compiler.split()[0], *self.runner.split()[:1])
        run(*shlex.split(self.compiler), "-c", *SOURCES, cwd=self.folder)

    def link(self, program, *flags):
        objects = [self.folder / f"{source.stem}.o" for source in SOURCES]
        main = ROOT / "tests/c" / f"{program}.c"
        run(
            *shlex.split(self.compiler),
            *flags,
            f"-I{ROOT}/csrc",
            main,
            *objects,
            "-o",
            program,
            cwd=self.folder,
        )

    def __call__(self, program, *arguments, simd=""):
        if not (self.folder / program).exists():
            self.link(program)
        environment = {**os.environ, "STRICLCS_SIMD": simd}
        return run(
            *self.runner.split(), f"./{program}", *arguments, cwd=self.folder, env=environment
        )

    def run_suite(self, scale=1):
        """Each program aborts on a failed check. Returns the digest of the witnesses."""
        self("arguments")
        self("entry_points", 40 * scale)
        self("faults", 10 * scale)
        self("agreement", 2000 * scale, 12)
        return [self("agreement", *size).split()[1] for size in ((300, 200), (12, 1400))]
