"""Does the proof still hold of a changed file? The contracts are left alone."""

import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@contextmanager
def copy_with(file: str, text: str) -> Iterator[Path]:
    """A copy of the C and the proof scripts, in which this file of csrc/ has this text."""
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        for folder in ("csrc", "specs/proofs"):
            shutil.copytree(ROOT / folder, copy / folder)
        (copy / "csrc" / file).write_text(text, encoding="utf-8")
        yield copy


def loses_a_goal(copy: Path, part: str, function: str) -> bool:
    """The function's goals are among those of `make prove`, under the same time limit."""
    prove = [
        sys.executable,
        "-m",
        "specs.proofs.prove",
        part,
        "-wp-fct",
        function,
        "-wp-no-smoke-tests",
    ]
    proof = subprocess.run(prove, cwd=copy, capture_output=True, text=True)
    return proof.returncode != 0 and "[Failed]" in proof.stdout
