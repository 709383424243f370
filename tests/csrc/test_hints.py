"""The certifier with its unproved hints made hostile. No wrong answer may pass."""

import shutil

import pytest

from ..support import ROOT, run

pytestmark = pytest.mark.toolchains

# These spoil a guess only now and then, so that right and wrong guesses meet in one call.
SLOWING = (
    ("sweep/word.h", "^ (bits ^ hits);", "^ (bits ^ hits) ^ (bits % 61 == 7 ? bits >> 9 : 0);"),
    ("sweep/diagonals.c", "    int32_t run = 0;\n", "    int32_t run = most % 5 ? 0 : most / 2;\n"),
    ("sweep/match_masks.c", "(uint16_t)count++;", "(uint16_t)(x % 3 ? count++ : x % count);"),
    ("ladder.c", "t.m / most + 1 :", "1 + t.n % 90 :"),
)
# A table that refuses a good move, leads astray, or claims a prefix that is not there.
UNSOUND = (
    ("automata/subsets.c", " g.move);", " (q + column) % 11 == 7 ? -1 : g.move);"),
    ("automata/subsets.c", "{g.states, g.top, q};",
     "{g.states, g.top, g.top % 13 ? q : g.states - 1};"),
    ("automata/subsets.c", "made + 1, k + 1);", "made + 1, k + 1 + (first % 17 == 0));"),
)  # fmt: skip


@pytest.mark.parametrize("changes", [SLOWING, UNSOUND], ids=["slowing", "unsound table"])
def test_hostile_hints(tmp_path, changes):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    for name, old, new in changes:
        source = copy / "certify" / name
        assert source.read_text().count(old) == 1, old
        source.write_text(source.read_text().replace(old, new))
    run("cc", f"-I{copy}", copy / "striclcs.c", ROOT / "tests/csrc/one_short.c", cwd=tmp_path)
    undecided = int(run("./a.out", 60, cwd=tmp_path))
    assert (undecided > 0) == (changes is UNSOUND)  # such a table is noticed, and gives no verdict
