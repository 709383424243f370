"""The annotations catch a user's mistakes, and object to nothing else."""

import inspect
import re
import subprocess
import sys
from pathlib import Path
from typing import get_args

import pytest

from striclcs._api import pair
from striclcs._base import limits, types

from ..support import ROOT


def test_mypy_flags_each_planted_mistake_and_nothing_else(tmp_path):
    pytest.importorskip("mypy")
    program = Path(__file__).with_name("typed_program.txt").read_text()
    planted = {
        (str(number), found[1])
        for number, line in enumerate(program.splitlines(), 1)
        if (found := re.search(r"  # ([a-z-]+)$", line))
    }
    (tmp_path / "program.py").write_text(program)
    flags = "--strict", "--config-file=", "--follow-imports=silent", f"--cache-dir={tmp_path}"
    command = [sys.executable, "-m", "mypy", *flags, tmp_path / "program.py"]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    flagged = set(re.findall(r"program.py:(\d+): error: .*\[([a-z-]+)\]$", said, re.M))
    assert len(planted) > 20 and flagged == planted, said


def test_the_types_list_what_the_functions_take():
    assert get_args(types.Algorithm) == limits.ALGORITHMS
    assert get_args(types.Constraint) == limits.CONSTRAINTS
    parameters = inspect.signature(pair.solve).parameters.values()
    keywords = {x.name: x.annotation for x in parameters if x.kind is x.KEYWORD_ONLY}
    assert keywords == pair._SolveOptions.__annotations__
