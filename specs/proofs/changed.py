"""Runs the proof on a copy of the C in which one file is changed."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
_SHORT_LIMIT = "-wp-timeout", "10"


@contextmanager
def copy_with(file: str, text: str) -> Iterator[Path]:
    """Yields a copy of csrc/ and the proof scripts, in which `file` of csrc/ holds `text`."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        for folder in ("csrc", "specs/proofs"):
            shutil.copytree(ROOT / folder, copy / folder)
        (copy / "csrc" / file).write_text(text, encoding="utf-8")
        yield copy


def prove_in(copy: Path, *arguments: str) -> tuple[int, str]:
    """Returns the status and the output of the copy's own prove.py."""
    command = [sys.executable, "-m", "specs.proofs.prove", *arguments]
    proof = subprocess.run(command, cwd=copy, capture_output=True, text=True)
    return proof.returncode, proof.stdout


def loses_a_goal(copy: Path, part: str, function: str, clause: str = "") -> bool:
    """Returns whether the function's proof fails in the copy, or that of its named clause.

    A false goal keeps the provers busy until they time out. So they get less time than in `make
    prove`, provided that the unchanged function is proved in that time.
    """
    arguments = (
        part,
        "-wp-fct",
        function,
        "-wp-no-smoke-tests",
        *("-wp-prop", clause) * bool(clause),
    )
    with copy_with("striclcs.c", (ROOT / "csrc/striclcs.c").read_text(encoding="utf-8")) as control:
        is_quick = prove_in(control, *arguments, *_SHORT_LIMIT)[0] == 0
    status, log = prove_in(copy, *arguments, *_SHORT_LIMIT * is_quick)
    return status != 0 and "[Failed]" in log
