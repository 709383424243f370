"""`striclcs certify --diff`, on what real programs write and on damaged diffs."""

import difflib
import gzip
import io
import random
import subprocess
from pathlib import Path

import pytest
from rapidfuzz.distance import LCSseq

from ..support import require

GIT = "git -c core.autocrlf=false diff --no-index --no-color --no-ext-diff --text"
WRITERS = [
    "diff -a -u",
    "diff -a -U0",
    "diff -a -u --minimal -p --suppress-blank-empty",
    GIT,
    f"{GIT} --patience -U1",
]
PAIRS = [
    (b"", b""),
    (b"same\n", b"same\n"),
    (b"", b"new\n"),
    (b"old", b""),
    (b"x\ny", b"x\ny\n"),
    (b"x\nlast", b"y\nlast"),
    (b"x\r\n\r\ny\r\n", b"x\r\n\r\nz\r\ny\n"),
    (b"caf\xe9\n\xff\x00\n", b"\xff\x00\ncaf\xe8\n"),
    (b"\xef\xbb\xbfx\nlone\rreturn\n", b"x\nlone\rreturn\n"),
    (b"-- a\n@@ -1 +1 @@\n\\ x\n- \n", b"++ b\n@@ -1 +1 @@\n\\ y\n"),
    (b"u\n" + b"x\n" * 4, b"x\n" * 4 + b"u\n"),
]
A, B = "a\nb\nc\nd\n", "a\nc\nd\ne\n"
DIFF = "--- a\n+++ b\n@@ -1,4 +1,4 @@\n a\n-b\n c\n d\n+e\n"


def lines_of(data):
    return io.BytesIO(data).readlines()


def random_pairs(count):
    rng = random.Random(0)
    lines = [b"a\n", b"b\n", b"c\n", b"\n", b"}\n"]
    for _ in range(count):
        yield [b"".join(rng.choices(lines, k=rng.randrange(30))) for _ in "ab"]


@pytest.fixture
def judge(cli, write):
    def verdict(a, b, diff, *flags):
        return cli("certify", write("a", a), write("b", b), "--diff", write("d", diff), *flags)

    return verdict


def check_verdict(judge, a, b, diff):
    """Returns whether the diff is minimal, which RapidFuzz and a count of its signs decide."""
    body = lines_of(diff[max(0, diff.find(b"\n@@ -")) :]) if b"\n@@ -" in diff else []
    kept = len(lines_of(a)) - sum(line.startswith(b"-") for line in body)
    most = LCSseq.similarity(lines_of(a), lines_of(b))
    ran = judge(a, b, diff)
    if kept == most:
        assert ran.status == 0 and f" {kept} kept" in ran.out, (a, b, diff, ran)
    else:
        assert ran.status == 1 and f"a minimal diff keeps {most} " in ran.err, (a, b, diff, ran)
    return kept == most


@pytest.mark.parametrize("writer", WRITERS)
def test_diffs_of_gnu_diff_and_git(judge, write, writer):
    require(writer.split()[0])
    for a, b in (*PAIRS, *random_pairs(8)):
        done = subprocess.run([*writer.split(), write("a", a), write("b", b)], capture_output=True)
        assert done.returncode == (a != b), done.stderr
        assert check_verdict(judge, a, b, done.stdout) or "--minimal" not in writer


def test_diffs_of_difflib(judge):
    verdicts = set()
    for a, b in (*PAIRS, *random_pairs(12)):
        diff = b"".join(difflib.diff_bytes(difflib.unified_diff, lines_of(a), lines_of(b)))
        if all(x.endswith(b"\n") for x in (a, b) if x):
            verdicts.add(check_verdict(judge, a, b, diff))
        else:  # difflib does not mark a missing line end, so its diff is malformed
            assert judge(a, b, diff).refused("d: line ")
    assert verdicts == {True, False}


def test_our_own_diffs(judge, cli, write):
    for a, b in (*PAIRS[:7], *PAIRS[9:], *random_pairs(8)):
        diff = cli("compare", write("a", a), write("b", b), "--format", "diff").data
        assert check_verdict(judge, a, b, diff)


@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "flags",
    [
        ("-p", "u\nv"),
        ("-p", "u\nv", "--max-span", 2),
        ("-p", "u", "--constraint", "seq-ic"),
        ("-p", "x\nx", "--constraint", "str-ec"),
    ],
)
def test_under_a_pattern(judge, cli, write, end, flags):
    a, b = ("".join(x + end for x in text) for text in ("uvxxx", "xxxuv"))
    files = write("a", a), write("b", b)
    own, plain = (cli("compare", *files, "--format", "diff", *x).data for x in (flags, ()))
    assert "2 kept, 3 removed, 3 added" in judge(a, b, own, *flags).out
    assert "a minimal diff keeps 3 and changes 4" in judge(a, b, own).err
    ran = judge(a, b, plain, *flags)
    assert ran.status == 1 and "the pattern's lines" in ran.err


def test_a_patterns_line_matches_under_any_line_end(judge):
    a, b = "}\nx\ny\n}", "x\ny\n}\n}"
    last = " }\n\\ No newline at end of file\n"
    best = f"@@ -1,4 +1,4 @@\n-}}\n x\n y\n+}}\n{last}"
    worse = f"@@ -1,4 +1,4 @@\n+x\n+y\n }}\n-x\n-y\n{last}"
    assert judge(a, b, best, "-p", "}").status == 0
    assert "a minimal diff keeps 3 " in judge(a, b, worse, "-p", "}").err
    assert judge(a, b, best, "-p", "}", "--constraint", "str-ec").refused("kinds of line end")


@pytest.mark.parametrize(
    "diff",
    [
        DIFF.replace("\n", "\r\n"),
        "\ufeff" + DIFF[12:] + "\n\n",
        f"Subject: mend\n\n- a list\n---\n a | 2 +-\n\n{DIFF}-- \n2.39.5\n\n",
        gzip.compress(DIFF.encode()),
    ],
    ids=["crlf", "bare", "mail", "gzip"],
)
def test_a_diff_as_it_is_passed_around(judge, diff):
    assert "3 kept, 1 removed, 1 added" in judge(A, B, diff).out


@pytest.mark.parametrize(
    ("diff", "status", "cause"),
    [
        (DIFF[:-3], 2, "line 3 ('@@ -1,4 +1,4 @@\\n') counts more"),
        (DIFF[:-1], 2, "line 8 ('+e') has no end"),
        (DIFF + "+f\n", 2, "line 9 ('+f\\n') is beyond"),
        (DIFF + DIFF, 2, "line 9 ('--- a\\n') begins a second file"),
        (DIFF + "-- \n" + DIFF, 2, "line 12 ('@@ -1,4 +1,4 @@\\n') begins a hunk in a second"),
        (DIFF.replace(" c", "c"), 2, "line 6 ('c\\n') does not fit"),
        (DIFF.replace("-1,4", "-1,3"), 2, "line 7 (' d\\n') does not fit"),
        (DIFF.replace("-1,4", "-0,4"), 2, "names line 0"),
        (DIFF.replace("@@ -", "@ -"), 2, "line 3 ('@ -1,4 +1,4 @@\\n') is not a hunk's header"),
        ("2d1\n< b\n4a4\n> e\n", 2, "line 1 ('2d1\\n') begins no hunk"),
        ("Binary files a and b differ\n", 2, "line 1"),
        ("diff a b\r" + DIFF.replace("\n", "\r"), 2, "lone carriage returns"),
        (DIFF.encode("utf-16"), 2, "UTF-16"),
        ("", 1, "no hunk changes line 2 of A, 'b\\n', but line 2 of B is 'c\\n'"),
        (DIFF.replace("-b", "-B"), 1, "line 5 of the diff has 'B\\n', but line 2 of A is 'b\\n'"),
        (DIFF + "\\ No newline\n", 1, "line 8 of the diff has 'e', but line 4 of B is 'e\\n'"),
        ("@@ -2 +1,0 @@\n-b\n", 1, "no hunk adds line 4 of B"),
        ("@@ -2 +2,0 @@\n-b\n", 1, "line 1 of the diff has a place in B"),
        ("@@ -9 +8,0 @@\n-b\n", 1, "line 1 of the diff is past"),
        ("@@ -2 +1,0 @@\n-b\n" * 2, 1, "line 3 of the diff begins before"),
    ],
    ids=range(20),
)
def test_a_malformed_or_wrong_diff_is_refused_at_its_line(judge, diff, status, cause):
    ran = judge(A, B, diff)
    assert (ran.status, ran.out) == (status, "") and cause in ran.err


def test_a_damaged_diff_passes_only_if_patch_makes_b_of_it(judge):
    require("patch")
    passed = 0
    for k in range(DIFF.index("@"), len(DIFF)):
        for damaged in (DIFF[:k] + x + DIFF[k + 1 :] for x in ("", "+", "2")):
            ran = judge(A, B, damaged)
            assert "a fault in striclcs" not in ran.err
            if ran.status == 0:
                subprocess.run(["patch", "-s", "-F0", "-o", "out", "a", "d"], check=True)
                assert Path("out").read_text() == B
                passed += 1
    assert passed


def test_flags_that_a_diff_cannot_take(judge, cli):
    for flags in (("--anchor", "a"), ("--avoid", "a"), ("--unit", "word"), ("--strand", "both")):
        assert judge(A, B, DIFF, *flags).refused(flags[0], "cannot go with --diff")
    assert judge(A, B, DIFF, "--result", "d").refused("not allowed with")
    assert judge(A, B, DIFF, "-p", "a", "-p", "c").refused("one pattern")
    assert judge(A, B, DIFF, "-o", "d").refused()
    assert cli("certify", "a", "b").refused("--result --diff")
    assert cli("certify", "a", "--diff", "d").refused("both files")
    assert cli("certify", "a", "b", "--diff", "none").refused("none: no such file")
    assert cli("certify", "-", "b", "--diff", "-").refused("standard input")
    assert cli("certify", "a", "b", "--diff", "-", stdin=DIFF.encode()).status == 0


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("def f", "'def f' is missing from A and B; it must be a whole line, such as 'def f():'"),
        ("def f():\nold", "'old' is missing from B"),
        ("end", "'end' differs between A and B in its line ending"),
    ],
)
def test_a_line_that_no_diff_can_keep_is_blamed_on_the_pattern(judge, pattern, cause):
    files = "def f():\nold\nend\n", "def f():\nend\r\n", "@@ -2,2 +2 @@\n-old\n-end\n+end\r\n"
    ran = judge(*files, "-p", pattern)
    assert ran.status == 1 and f"no diff could pass: the pattern's line {cause}" in ran.err
    for constraint in ("str-ec", "seq-ec"):
        ran = judge(*files, "-p", pattern, "--constraint", constraint)
        assert ran.status == 0 and "note: " in ran.err and cause in ran.err


def test_shared_lines_that_no_diff_can_keep_together(judge):
    for flags in (("-p", "c\na"), ("-p", "a\nc", "--max-span", 2)):
        assert "no diff could pass: A and B do not both have" in judge(A, B, DIFF, *flags).err
    ran = judge(A, B, DIFF, "-p", "c\na", "--constraint", "str-ec")
    assert (ran.status, ran.err) == (0, "") and "obeys the constraint" in ran.out


def test_swapped_files_get_a_hint(judge):
    ran = judge(B, A, DIFF)
    assert ran.status == 1 and "swap the two files" in ran.err
    assert "swap" not in judge(A, A, DIFF).err
