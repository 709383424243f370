"""Builds one mutant, and runs the project's own checks on it until one fails."""

import os
import shutil
import signal
import subprocess
from pathlib import Path
from typing import NamedTuple

from ..proofs.parts import PARTS
from .changes import Change

ROOT = Path(__file__).resolve().parents[2]
NOT_COMPILED, NO_CHANGE, SURVIVED = "does not compile", "same machine code", "survived"

_OTHER_CHECKS = (
    ("arguments", ""),
    ("verdicts", "3000"),
    ("anchors", "4000 16"),
    ("anchors", "200 400"),
    ("constraints", "4000 16"),
    ("constraints", "160 200"),
    ("entry_points", "160"),
    ("faults", "20"),
)
_PROGRAMS = ("agreement", "work", *dict(_OTHER_CHECKS))
# The sanitizer fills new memory with negatives, which most tables read as "empty".
_ZEROED = "ASAN_OPTIONS=$ASAN_OPTIONS:malloc_fill_byte=0:max_malloc_fill_size=1000000"
_STUCK_SECONDS = 1800
_CPU_SECONDS = 60  # several times the slowest program's; a busy machine must not kill a mutant


class Toolchain(NamedTuple):
    compiler: str
    runner: str = ""


NATIVE = Toolchain(
    "gcc -O1 -fPIC -fsanitize=address,undefined -fno-sanitize-recover=all "
    "-DSTRICLCS_THREADS -pthread"
)
NEON = Toolchain("aarch64-linux-gnu-gcc -O2 -static -DSTRICLCS_THREADS -pthread", "qemu-aarch64")


def _output(command: str, folder: Path) -> str | None:
    """What a command printed; None if it failed or hung."""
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
    """Whether a goal of the changed function is lost, if that function is a proved one."""
    part = next((part for part, files in PARTS.items() if change.file in files), None)
    if part is None:
        return False
    copy = folder / "proof"
    for source in ("csrc", "specs/proofs"):
        shutil.copytree(ROOT / source, copy / source)
    shutil.copy(folder / change.file, copy / "csrc" / change.file)
    options = ["-wp-fct", change.function, "-wp-no-smoke-tests"]
    prove = ["sh", "specs/proofs/prove.sh", part, *options]
    return "[Failed]" in subprocess.run(prove, cwd=copy, capture_output=True, text=True).stdout


class Bench:
    """An unchanged build, whose objects every mutant starts from."""

    def __init__(self, folder: Path, toolchain: Toolchain, simd_paths: list[str]) -> None:
        self._folder, self._toolchain, self._simd_paths = folder, toolchain, simd_paths
        shutil.copytree(ROOT / "csrc", folder)
        mains = " ".join(f"{ROOT}/tests/csrc/{program}.c" for program in _PROGRAMS)
        (folder / "main").mkdir()
        compiler = toolchain.compiler
        built = _output(
            f"{compiler} -MMD -c */*.c && cd main && {compiler} -I.. -c {mains}", folder
        )
        if built is None or (check := self._first_to_fail(folder)) != SURVIVED:
            raise RuntimeError(
                f"the unchanged kernel fails: {'its build' if built is None else check}"
            )

    def _first_to_fail(self, folder: Path) -> str:
        compiler, runner = self._toolchain

        def run(program: str, arguments: str = "", simd: str = "", env: str = "") -> str | None:
            link = f"test -e {program}.out || {compiler} main/{program}.o *.o -o {program}.out"
            program = f"{env} STRICLCS_SIMD={simd} {runner} ./{program}.out {arguments}"
            return _output(f"({link}) && ulimit -t {_CPU_SECONDS} && {program}", folder)

        digests = (ROOT / "tests/csrc/witnesses.expected").read_text().split()
        medium, long = run("agreement", "300 200"), []
        if medium is None or run("agreement", "4000 12") is None:
            return "answers"
        for simd in self._simd_paths:
            long.append(run("agreement", "12 1400", simd))
            if not (long[-1] or "").startswith(f"{simd} "):
                return "answers"
        for number, (name, arguments) in enumerate(_OTHER_CHECKS):
            if run(name, arguments, env=_ZEROED if number % 2 else "") is None:
                return name.replace("_", " ")
        work = run("work")
        if work is None:
            return "answers"
        if [x.split()[1] for x in (medium, *map(str, long))] != digests[:1] + digests[1:] * len(
            long
        ):
            return "pinned witnesses"
        if work != (ROOT / "tests/csrc/work.expected").read_text():
            return "pinned counters"
        return SURVIVED

    def trial(self, change: Change, folder: Path) -> str:
        """The check that killed the mutant, or one of the three other verdicts."""
        shutil.copytree(self._folder, folder, ignore=shutil.ignore_patterns("*.out"))
        try:
            mutated = folder / change.file
            mutated.write_text(change.apply(mutated.read_text()))
            users = [
                rule.stem
                for rule in folder.glob("*.d")
                if change.file in map(os.path.normpath, rule.read_text().split())
            ]
            sources = " ".join(f"*/{user}.c" for user in users)
            if _output(f"{self._toolchain.compiler} -c {sources}", folder) is None:
                return NOT_COMPILED
            if all(
                (folder / f"{x}.o").read_bytes() == (self._folder / f"{x}.o").read_bytes()
                for x in users
            ):
                return NO_CHANGE
            verdict = self._first_to_fail(folder)
            return "the proof" if verdict == SURVIVED and _breaks_proof(change, folder) else verdict
        finally:
            shutil.rmtree(folder)
