"""Builds the kernel and the programs of tests/csrc with a given toolchain."""

import os
import shlex
from dataclasses import dataclass
from pathlib import Path

from ..support import ROOT, require, run

LIBRARY = ROOT / "csrc/striclcs.c"
EXPECTED_WORK = (ROOT / "tests/csrc/work.expected").read_text()
EXPECTED_DIGESTS = (ROOT / "tests/csrc/witnesses.expected").read_text().split()
STRICT = "-std=c99 -pedantic -Wall -Wextra -Wconversion -Werror"
SANITIZE = "-O1 -g -DSTRICLCS_ASSERTIONS -fno-sanitize-recover=all -fsanitize"
THREADS = "-DSTRICLCS_THREADS -pthread"


@dataclass
class Build:
    folder: Path
    compiler: str  # the compiler's command, with its flags
    runner: str = ""  # a command that runs each program, such as an emulator
    suffix: str = ""  # ends a program's file name, as ".exe" does
    program_flags: str = ""  # added when compiling the test programs, but not the kernel

    def __post_init__(self):
        require(self.compiler.split()[0], *self.runner.split()[:1])
        run(*shlex.split(self.compiler), "-c", LIBRARY, cwd=self.folder)

    def link(self, program, *flags):
        main = ROOT / "tests/csrc" / f"{program}.c"
        run(
            *shlex.split(f"{self.compiler} {self.program_flags}"),
            *flags,
            f"-I{ROOT}/csrc",
            main,
            "striclcs.o",
            "-o",
            program + self.suffix,
            cwd=self.folder,
        )

    def __call__(self, program, *arguments, simd=""):
        if not (self.folder / (program + self.suffix)).exists():
            self.link(program)
        environment = {**os.environ, "STRICLCS_SIMD": simd}
        return run(
            *self.runner.split(),
            f"./{program}{self.suffix}",
            *arguments,
            cwd=self.folder,
            env=environment,
        )

    def run_suite(self, scale=1):
        """Runs the test programs, which abort on a failed check. Returns the witnesses' digests."""
        self("arguments")
        self("verdicts", 1000 * scale)
        self("anchors", 1000 * scale, 16)
        self("anchors", 50 * scale, 400)
        self("constraints", 1000 * scale, 16)
        self("constraints", 40 * scale, 200)
        self("sites", 500 * scale, 16)
        self("sites", 20 * scale, 200)
        assert self("one_short", 12 * scale) == "0\n"
        self("tables", 100 * scale)
        self("rotations", 30 * scale, 200)
        self("finding", 300 * scale, 12, 0)
        self("finding", 30 * scale, 130, 3 * scale)
        self("entry_points", 40 * scale)
        self("neighbors", 6 * scale)
        self("shortcuts", 3 * scale)
        self("faults", 10 * scale)
        self("agreement", 2000 * scale, 12)
        return [self("agreement", *size).split()[1] for size in ((300, 200), (12, 1400))]
