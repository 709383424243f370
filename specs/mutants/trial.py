"""Builds one mutant, and runs the project's own checks on it until one fails."""

import os
import shutil
import signal
import subprocess
from pathlib import Path
from typing import NamedTuple

from ..proofs.changed import ROOT, copy_with, loses_a_goal
from ..proofs.parts import PARTS
from .changes import Change

NOT_COMPILED, NO_CHANGE, SURVIVED = "does not compile", "same machine code", "survived"
FAULT, PINNED, PROOF = "wrong answer or fault", "pinned record", "the proof"

# The sanitizer fills new memory with negative numbers, which most tables read as "empty". That
# would hide a missing initialisation, so some runs fill it with zeros instead.
_ZEROED = "ASAN_OPTIONS=$ASAN_OPTIONS:malloc_fill_byte=0:max_malloc_fill_size=1000000"
_OTHER_CHECKS = (  # for each: a program, its arguments and its environment
    ("arguments", "", ""),
    ("verdicts", "3000", _ZEROED),
    ("anchors", "4000 16", ""),
    ("anchors", "200 400", _ZEROED),
    ("constraints", "4000 16", ""),
    ("constraints", "160 200", _ZEROED),
    ("entry_points", "160", ""),
    ("shortcuts", "12", ""),
    ("faults", "20", _ZEROED),
)
_PROGRAMS = {"agreement", "work", *(name for name, _, _ in _OTHER_CHECKS)}
_STUCK_SECONDS = 1800
_CPU_SECONDS = 60  # CPU time, so that a busy machine kills no mutant; ample for the slowest program


class Toolchain(NamedTuple):
    compiler: str
    runner: str = ""


NATIVE = Toolchain(
    "gcc -O1 -fPIC -fsanitize=address,undefined -fno-sanitize-recover=all "
    "-DSTRICLCS_THREADS -pthread"
)
NEON = Toolchain("aarch64-linux-gnu-gcc -O2 -static -DSTRICLCS_THREADS -pthread", "qemu-aarch64")


def _output(command: str, folder: Path) -> str | None:
    """Returns what the command printed, or None if it failed or hung."""
    with subprocess.Popen(
        command,
        shell=True,
        cwd=folder,
        text=True,
        errors="replace",
        start_new_session=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env={**os.environ, "ASAN_OPTIONS": "hard_rss_limit_mb=3000"},
    ) as process:
        try:
            printed, _ = process.communicate(timeout=_STUCK_SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            return None
    return printed if process.returncode == 0 else None


def _breaks_proof(change: Change, folder: Path) -> bool:
    """Returns whether the changed function is a proved one, and its proof now fails."""
    part = next((part for part, files in PARTS.items() if change.file in files), None)
    if part is None:
        return False
    with copy_with(change.file, (folder / change.file).read_text()) as copy:
        return loses_a_goal(copy, part, change.function)


class Bench:
    """An unchanged build, whose objects every mutant starts from."""

    def __init__(self, folder: Path, toolchain: Toolchain, simd_paths: list[str]) -> None:
        self._folder, self._toolchain, self._simd_paths = folder, toolchain, simd_paths
        shutil.copytree(ROOT / "csrc", folder)
        # A module's object lies beside its source, since two folders may use one name.
        sources = set(folder.glob("*/**/*.c")) - {folder / "certify/certifier.c"}
        self._modules = sorted(str(x.relative_to(folder).with_suffix("")) for x in sources)
        mains = " ".join(f"{ROOT}/tests/csrc/{program}.c" for program in _PROGRAMS)
        (folder / "main").mkdir()
        kernel = self._compiling(self._modules)
        built = _output(f"{kernel} && cd main && {toolchain.compiler} -I.. -c {mains}", folder)
        if built is None or (check := self._first_to_fail(folder)) != SURVIVED:
            raise RuntimeError(
                f"the unchanged kernel fails: {'its build' if built is None else check}"
            )

    def _compiling(self, modules: list[str]) -> str:
        return " && ".join(f"{self._toolchain.compiler} -MMD -c {x}.c -o {x}.o" for x in modules)

    def _first_to_fail(self, folder: Path) -> str:
        compiler, runner = self._toolchain
        objects = " ".join(f"{module}.o" for module in self._modules)

        def run(program: str, arguments: str = "", simd: str = "", env: str = "") -> str | None:
            link = (
                f"test -e {program}.out || {compiler} main/{program}.o {objects} -o {program}.out"
            )
            program = f"{env} STRICLCS_SIMD={simd} {runner} ./{program}.out {arguments}"
            return _output(f"({link}) && ulimit -t {_CPU_SECONDS} && {program}", folder)

        digests = (ROOT / "tests/csrc/witnesses.expected").read_text().split()
        medium, long = run("agreement", "300 200"), []
        if medium is None or run("agreement", "4000 12") is None:
            return FAULT
        for simd in self._simd_paths:
            long.append(run("agreement", "12 1400", simd))
            if not (long[-1] or "").startswith(f"{simd} "):
                return FAULT
        if any(run(name, arguments, env=env) is None for name, arguments, env in _OTHER_CHECKS):
            return FAULT
        work = run("work")
        if work is None:
            return FAULT
        found = [str(x).split()[1] for x in (medium, *long)]
        if found != digests[:1] + digests[1:] * len(long):
            return PINNED
        if work != (ROOT / "tests/csrc/work.expected").read_text():
            return PINNED
        return SURVIVED

    def trial(self, change: Change, folder: Path) -> str:
        """Returns what killed the mutant, or else NOT_COMPILED, NO_CHANGE or SURVIVED."""
        shutil.copytree(self._folder, folder, ignore=shutil.ignore_patterns("*.out"))
        try:
            mutated = folder / change.file
            mutated.write_text(change.apply(mutated.read_text()))
            users = [
                x
                for x in self._modules
                if change.file in map(os.path.normpath, (folder / f"{x}.d").read_text().split())
            ]
            if _output(self._compiling(users), folder) is None:
                return NOT_COMPILED
            if all(
                (folder / f"{x}.o").read_bytes() == (self._folder / f"{x}.o").read_bytes()
                for x in users
            ):
                return NO_CHANGE
            verdict = self._first_to_fail(folder)
            return PROOF if verdict == SURVIVED and _breaks_proof(change, folder) else verdict
        finally:
            shutil.rmtree(folder)
