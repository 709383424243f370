"""Anchors, strands and the other constraints on the command line."""

import csv
import json

import pytest

from ..support import require, run

A, B = "TTGACAGATTACAGG", "TTGATTACAGG"
TURNED = "CCTGTAATCAA"  # B's reverse complement
ANCHORS = ("--iupac", "GAYT", "--anchor-at", "12-13:8-9", "--prosite", "G(2)>")


def compare(cli, *arguments, b=B):
    return cli("compare", "--strings", A, b, *arguments)


def as_json(cli, *arguments, b=B):
    return json.loads(compare(cli, *arguments, "--format", "json", "--certify", b=b).out)


def as_rows(ran):
    return list(csv.DictReader(ran.out.splitlines(), dialect=csv.excel_tab))


def test_each_format_shows_the_anchors_in_the_order_given(cli):
    anchors = as_json(cli, *ANCHORS)["anchors"]
    assert [list(x.values()) for x in anchors] == [
        ["iupac", "GAYT", [6, 10], [2, 6], "GATT", "GATT"],
        ["at", "12-13:8-9", [11, 13], [7, 9], "CA", "CA"],
        ["prosite", "G(2)>", [13, 15], [9, 11], "GG", "GG"],
    ]
    (row,) = as_rows(compare(cli, *ANCHORS, "--format", "tsv"))
    assert [row[f"anchor_1{x}"] for x in ("", "_a_first_1based", "_b_last_1based", "_b_match")] == [
        *("GAYT", "7", "6", "GATT")
    ]
    fasta = compare(cli, *ANCHORS, "--format", "fasta").out
    assert "anchor1=7-10:GATT anchor2=12-13:CA" in fasta and "anchor3=10-11:GG" in fasta
    text = compare(cli, *ANCHORS).out
    assert "in B     3-6 GATT" in text and text.count("Around anchor") == 3
    assert compare(cli, *ANCHORS, "--length").out == "11\n"


@pytest.mark.parametrize(
    ("options", "note"),
    [
        (
            ("--anchor", "x\x1b", "--anchor", "end"),
            "# anchor 1: -1-1 +3-3 x\\x1b\n# anchor 2: -4-4",
        ),
        (("-p", "x\x1b\nend", "--constraint", "seq-ic"), "# the pattern's lines: -1,4 +3,4\n"),
        (("-p", "one\ntwo", "--constraint", "str-ec"), "--- old"),
    ],
)
def test_a_diff_names_the_lines_and_still_applies(cli, write, tmp_path, options, note):
    require("patch")
    old, new = write("old", "x\x1b\none\ntwo\nend\n"), write("new", "one\ntwo\nx\x1b\nend\n")
    diff = cli("compare", old, new, "--format", "diff", *options).out
    assert diff.startswith(note) and "(lines in common: 2)" in diff
    run("patch", "old", input=diff, cwd=tmp_path)
    assert (tmp_path / old).read_text() == (tmp_path / new).read_text()


@pytest.mark.parametrize(
    ("anchors", "reason"),
    [
        (("--anchor", "TT", "--anchor", "GACA"), "anchor 2 (GACA) is missing from B"),
        (("--anchor", "GAYT"), "missing from A and B; patterns are literal, so the IUPAC code Y"),
        (("--anchor", "GG", "--anchor", "TT"), "order cannot be kept: in A, anchor 2 (TT)"),
        (("--anchor", "TT", "--score-cutoff", "12"), "below --score-cutoff 12"),
        (("--anchor", "AAAA", "--strand", "both"), "on both strands, anchor 1"),
    ],
)
def test_no_solution_has_its_reason(cli, anchors, reason):
    found = as_json(cli, *anchors)
    assert found["length"] == -1 and reason in found["reason"]
    assert found["anchors"][0]["a_interval"] is None
    for form in ("text", "tsv", "fasta"):
        ran = compare(cli, *anchors, "--format", form)
        assert ran.status == 1 and reason in ran.out + ran.err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--anchor", "TT", "-p", "GG"), "--anchor cannot go with a pattern"),
        (("--iupac", "TT", "--max-span", "3"), "--iupac cannot go with --max-span"),
        (("--anchor", "TT", "--algorithm", "I"), "cannot go with --algorithm I"),
        (("--anchor", "TT", "--constraint", "seq-ec"), "cannot go with --constraint seq-ec"),
        (("--constraint", "seq-ec", "--max-span", "3"), "seq-ec cannot go with --max-span"),
        (("--constraint", "str-ec", "--algorithm", "II"), "cannot go with --algorithm II"),
        (("--iupac", "TTZ"), "character 3"),
        (("--prosite", "T-[T"), "at its end"),
        (("--prosite", "T", "--unit", "word"), "the unit is word"),
        (("--anchor-at", "1-2"), "A1-A2:B1-B2"),
        (("--anchor-at", "0-2:1-2"), "0-2 is out of range"),
        (("--anchor-at", "1-2:9-12"), "B has 11 symbols"),
        (("--strand", "both", "--unit", "char"), "the unit is char"),
    ],
)
def test_bad_requests(cli, options, cause):
    assert compare(cli, *options).refused(cause)


def test_the_reverse_strand_has_positions_on_b_as_supplied(cli):
    forward = as_json(cli, "-p", "GATT", "--max-span", "4")
    for strand in ("reverse", "both"):
        found = as_json(cli, "-p", "GATT", "--max-span", "4", "--strand", strand, b=TURNED)
        assert (found["strand"], found["b_interval"], found["lcs_length"]) == (
            "reverse",
            [5, 9],
            11,
        )
        assert found["b_positions"] == [10 - j for j in forward["b_positions"]]
        assert found["cigar"] == forward["cigar"]
    both = ("--anchor-at", "7-10:6-9", "--strand", "both")
    (anchor,) = as_json(cli, *both, b=TURNED)["anchors"]
    assert (anchor["b_interval"], anchor["b_match"]) == ([5, 9], "GATT")
    assert (
        "anchor1=6-9:GATT strand=reverse" in compare(cli, *both, "--format", "fasta", b=TURNED).out
    )
    assert "\nB 11 TT" in compare(cli, *both, b=TURNED).out
    assert "the reverse strand won" in compare(cli, *both, "--length", b=TURNED).err


def test_each_pattern_takes_its_better_strand_and_a_tie_is_forward(cli):
    patterns = ("-p", "AAA", "-p", "CCC", "-p", "G", "-p", "TT")
    ran = cli(
        "compare",
        "--strings",
        "AAAGCCC",
        "AAAGGG",
        *patterns,
        "--strand",
        "both",
        "--format",
        "tsv",
    )
    assert [(x["length"], x["strand"], x["cost"]) for x in as_rows(ran)] == [
        ("4", "forward", "0"),
        ("3", "reverse", "0"),
        ("4", "forward", "0"),
        ("-1", "", ""),
    ]
    tie = cli("compare", "--strings", "GAATTC", "GAATTC", "--strand", "both", "--format", "json")
    assert json.loads(tie.out)["strand"] == "forward"


@pytest.mark.parametrize(
    ("a", "b"), [("ACGTRYKMBDHVSWN", "NWSBDHVKMRYACGT"), ("AACGU", "ACGUU"), ("aacgT", "Acgtt")]
)
def test_codes_rna_and_case_are_complemented(cli, a, b):
    options = ("--unit", "residue", "--case-sensitive", "--strand", "reverse", "--length")
    assert cli("compare", "--strings", a, b, *options).out == f"{len(a)}\n"


def test_a_strand_is_for_nucleotides(cli):
    assert cli("compare", "--strings", "GATTACA", "MKLE", "--strand", "both").refused("B has 'L'")


def test_matrix(cli, write, tmp_path):
    reads = write("reads.fa", f">a\n{A}\n>b\n{TURNED}\n>c\nCCCC\n")
    options = ("--iupac", "GAYT", "--anchor", "GG", "--strand", "both")
    ran = cli("matrix", reads, *options)
    assert ran.out.splitlines()[1] == "a\t15\t11\t-1" and "won 1 of 9 pairs" in ran.err
    assert cli("matrix", reads, *options, "--strand-table", "won.tsv") == (0, ran.data, "")
    assert (tmp_path / "won.tsv").read_text().splitlines()[1] == "a\tforward\treverse\t"
    absent = cli("matrix", reads, "-p", "CC", "--constraint", "str-ec")
    assert absent.out.splitlines()[3] == "c\t1\t1\t1"
    assert "lacks the anchors" in cli("matrix", reads, "--anchor", "AAAAA").err
    assert cli("matrix", reads, "--anchor-at", "1-2:1-2").refused("`compare` alone")
    assert cli("matrix", reads, "--strand-table", "x").refused("needs --strand both")
    assert cli("matrix", reads, *options, "--strand-table", "x", "-o", "./x").refused("same file")
    assert cli("matrix", reads, *options, "--strand-table", reads).refused(reads)


def test_each_format_marks_what_carries_a_subsequence(cli):
    pair = ("compare", "--strings", "MHAAKLLH", "HACKLH", "-p", "HKH", "--constraint", "seq-ic")
    found = json.loads(cli(*pair, "--format", "json").out)
    assert (found["constraint"], found["sequence"], found["carriers"]) == (
        "seq-ic",
        "HAKLH",
        [0, 2, 4],
    )
    (row,) = as_rows(cli(*pair, "--format", "tsv"))
    assert (row["a_carriers_1based"], row["b_carriers_1based"]) == ("2,5,8", "1,4,6")
    assert "constraint=seq-ic carriers=1,4,6" in cli(*pair, "--format", "fasta").out
    text = cli(*pair).out
    assert "pattern at 2,5,8" in text and text.split("(*):")[1].count("*") == 3
    assert "2,5,8  1,4,6" in cli(*pair, "-p", "MH").out


@pytest.mark.parametrize(("constraint", "length"), [("str-ec", 10), ("seq-ec", 10)])
def test_an_excluded_pattern_has_no_place(cli, constraint, length):
    options = ("-p", "ATT", "--constraint", constraint)
    found = as_json(cli, *options)
    assert (found["length"], found["cost"], found["a_interval"]) == (length, 11 - length, [0, 0])
    assert f"constraint  {constraint}: the pattern is not" in compare(cli, *options).out
    assert "--score-cutoff 11" in as_json(cli, *options, "--score-cutoff", "11")["reason"]
