"""RNA beside DNA, and patterns that were meant as motifs."""

import json

import pytest

RNA_AND_DNA = ("compare", "--strings", "GAUUACA", "GATTACA")


def test_u_is_not_t_and_a_note_says_so(cli):
    ran = cli(*RNA_AND_DNA, "--length")
    assert (ran.status, ran.out) == (0, "5\n")
    assert "A has U and B has T" in ran.err and "--u-as-t" in ran.err
    assert "the pattern has U" in cli("compare", "--strings", "GATT", "GATT", "-p", "AU").err
    assert cli("compare", "--strings", "MUKLE", "MTKLE", "--length") == (0, b"4\n", "")


@pytest.mark.parametrize("pattern", ["AUU", "ATT", "auu"])
def test_u_as_t(cli, write, pattern):
    assert cli(*RNA_AND_DNA, "--u-as-t", "-p", pattern, "--length") == (0, b"7\n", "")
    both = write("both.fa", ">rna\nGAUUACA\n>dna\nGATTACA\n")
    assert cli("matrix", both, "--u-as-t", "-p", pattern).out.endswith("dna\t7\t7\n")
    assert cli("explain", both, "--u-as-t", "-p", pattern).status == 0
    aligned = cli("compare", both, "--u-as-t", "-p", pattern, "--format", "fasta").out.split("\n")
    assert (aligned[1], aligned[3]) == ("GAUUACA", "GATTACA")


def test_u_as_t_is_for_nucleotides(cli):
    assert cli("compare", "--strings", "MUKLE", "MTK", "--u-as-t").refused("A has 'L'")
    assert cli("compare", "--strings", "a cut", "a cat", "--u-as-t").refused("the unit is char")


@pytest.mark.parametrize(
    ("text", "pattern", "hint"),
    [
        ("GATTACA", "GAYT", "the IUPAC code Y matches only itself; use --iupac"),
        ("MGEGAFGKV", "G-x-G", "use --prosite"),
        ("some prose", "[AG]-x(4)-G", "use --prosite"),
        ("GATTACA", "GGG", None),
        ("MGEGAFGKV", "WKV", None),
    ],
)
def test_patterns_are_literal(cli, text, pattern, hint):
    ran = cli("compare", "--strings", text, text, "-p", pattern, "--format", "json")
    reason = json.loads(ran.out)["reason"]
    assert ran.status == 1 and ("patterns are literal" in reason) == bool(hint)
    assert (hint or "lack") in reason
