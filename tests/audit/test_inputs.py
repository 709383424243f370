"""The inputs follow from the seed alone, and keep to the alphabet."""

import sys
from itertools import chain

import pytest

from striclcs._audit.alphabets import NAMED
from striclcs._audit.defaults import ALPHABETS
from striclcs._audit.inputs.free_text import free_text_cases
from striclcs._audit.inputs.lengths import cases_around
from striclcs._audit.inputs.short import short_cases
from striclcs._audit.inputs.symbols import symbol_cases
from striclcs._audit.plan import Plan

from ..support import ENVIRONMENT, run


def drawn(plan):
    return [*symbol_cases(plan), *short_cases(plan), *cases_around(plan, 16)]


@pytest.mark.parametrize("name", ALPHABETS)
def test_the_inputs_reach_each_block_of_the_alphabet_and_nothing_else(name):
    alphabet = NAMED[name]
    symbols = set(chain.from_iterable(map("".join, drawn(Plan("", alphabet=alphabet)))))
    assert alphabet.holds("".join(symbols))
    assert all(any(ord(x) in block for x in symbols) for block in alphabet.blocks)


def test_another_seed_draws_other_inputs():
    assert drawn(Plan("", seed=1)) != drawn(Plan(""))


def test_the_inputs_do_not_depend_on_local_source_files_or_on_hashing(tmp_path_factory):
    folder = tmp_path_factory.mktemp("local")
    (folder / "constants.py").write_text(f"WORDS = {[f'word{k}' for k in range(200)]}")
    script = (
        f"import constants; from {__name__} import *\n"
        "print(ascii([*drawn(Plan('')), *free_text_cases(Plan(''))]))"
    )
    there = run(sys.executable, "-c", script, cwd=folder, env=ENVIRONMENT | {"PYTHONHASHSEED": "7"})
    is_same = there.strip() == ascii([*drawn(Plan("")), *free_text_cases(Plan(""))])
    assert is_same
