"""Inputs from Hypothesis, which knows awkward strings that no list here foresees."""

import inspect
import json
import subprocess
import sys
from collections.abc import Iterator
from functools import lru_cache
from importlib.util import find_spec
from random import Random
from tempfile import TemporaryDirectory

from ..alphabets import Alphabet
from ..plan import Case, Plan
from . import hypothesis_program
from .shapes import case_of

_MOST_LISTED_SYMBOLS = 1000


def require_hypothesis() -> None:
    if find_spec("hypothesis") is None:
        raise ImportError("the audit needs Hypothesis: pip install 'striclcs[audit]'")


@lru_cache(maxsize=4)
def _texts(alphabet: Alphabet, count: int, seed: int) -> list[list[str]]:
    """Draws in a process that has loaded no source file outside Hypothesis and Python.

    Hypothesis mixes in the constants of every local module, so in this process its texts would
    depend on where striclcs is installed. It also leaves a cache in the current folder.
    """
    is_small = sum(map(len, alphabet.blocks)) <= _MOST_LISTED_SYMBOLS
    request = alphabet.first(_MOST_LISTED_SYMBOLS) if is_small else None, count, seed
    with TemporaryDirectory() as folder:
        done = subprocess.run(
            [sys.executable, "-c", inspect.getsource(hypothesis_program)],
            input=json.dumps(request).encode(),
            capture_output=True,
            cwd=folder,
        )
    if done.returncode:
        reason = done.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        raise ImportError(f"Hypothesis failed ({reason}); try pip install -U 'striclcs[audit]'")
    return [
        ["".join(filter(alphabet.holds, map(chr, codes))) for codes in json.loads(line)]
        for line in done.stdout.splitlines()
    ]


def free_text_cases(plan: Plan) -> Iterator[Case]:
    rng = Random(f"free text {plan.seed}")
    for one, other in _texts(plan.alphabet, plan.samples // 6, plan.seed):
        yield case_of(rng, plan, one, other)
        yield case_of(rng, plan, one + other, other + one)
