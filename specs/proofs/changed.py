"""Does the proof still hold of a changed file? The contracts are left alone."""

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
    """A copy of the C and the proof scripts, in which this file of csrc/ has this text."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        for folder in ("csrc", "specs/proofs"):
            shutil.copytree(ROOT / folder, copy / folder)
        (copy / "csrc" / file).write_text(text, encoding="utf-8")
        yield copy


def _prove_function(copy: Path, part: str, function: str, *options: str) -> tuple[int, str]:
    prove = [sys.executable, "-m", "specs.proofs.prove", part, "-wp-fct", function]
    proof = subprocess.run(
        [*prove, "-wp-no-smoke-tests", *options], cwd=copy, capture_output=True, text=True
    )
    return proof.returncode, proof.stdout


def loses_a_goal(copy: Path, part: str, function: str) -> bool:
    """A false goal keeps the provers busy to the end of their time. So they get less than in `make
    prove`, if that is enough for the function as it ships."""
    with copy_with("striclcs.c", (ROOT / "csrc/striclcs.c").read_text(encoding="utf-8")) as control:
        is_quick = _prove_function(control, part, function, *_SHORT_LIMIT)[0] == 0
    status, log = _prove_function(copy, part, function, *_SHORT_LIMIT * is_quick)
    return status != 0 and "[Failed]" in log
