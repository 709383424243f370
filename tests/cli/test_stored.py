"""`striclcs certify`, on right answers, spoiled ones, older ones and hostile files."""

import gzip
import json

import pytest
from Bio.Seq import reverse_complement

from ..support import dna, mutated

A, B = dna(150), mutated(dna(150), 0.15)
QUESTIONS = [
    (),
    ("-p", A[20:25], "--max-span", 7),
    ("-p", "GAT", "-p", "TTTTTTTTT", "-p", "CC", "--max-span", 9),
    ("-p", "GAT", "--score-cutoff", 149),
    *(("-p", "GAT", "--constraint", x) for x in ("seq-ic", "str-ec", "seq-ec")),
    ("-p", "GAT", "-p", "CC", "--constraint", "seq-ic"),
    ("--anchor", "GAT", "--iupac", "CCRTA", "--mismatches", 1, "--anchor-at", "140-142:138-139"),
    ("-p", "GAT", "--strand", "reverse"),
    ("--anchor", "GAT", "--strand", "any"),
    ("-p", "GAT", "--avoid", "TTW"),
    ("-p", "GAT", "-p", "TTA", "--avoid", "TTW"),
    ("-p", "GAT", "--circular", "--strand", "reverse"),
    ("-p", "GAT", "--unit", "byte", "--avoid", "TT"),
    ("--anchor", "GAT", "--unit", "byte"),
    ("-p", ">a", "--unit", "line"),
    ("-p", "gau", "--u-as-t"),
]
ADDED_LATER = {
    "max_span",
    "score_cutoff",
    "strand_option",
    "reading",
    "avoid",
    "circular",
    "ratio",
    "rotation",
    "mismatches",
    "a_strand",
    "b_strand",
}


@pytest.fixture
def judge(cli, write):
    files = write("a.fa", f">a\n{A}\n"), write("b.fa", f">a\n{B}\n")

    def answer(*flags):
        return json.loads(cli("compare", *files, *flags, "--format", "json").out)

    def verdict(stored, *flags):
        content = stored if isinstance(stored, bytes) else json.dumps(stored)
        return cli("certify", *files, "--result", write("r.json", content), *flags)

    return answer, verdict


@pytest.mark.parametrize("flags", QUESTIONS, ids=lambda flags: " ".join(map(str, flags)))
def test_a_right_answer_passes_and_no_number_in_it_can_change(judge, flags):
    answer, verdict = judge
    stored = answer(*flags)
    ran = verdict(stored)
    assert (ran.status, ran.err) == (0, "") and ran.out.startswith("certified")
    own = stored.get("results", [stored])[0]
    for name in ("length", "cost", "pattern_start", "ratio", "rotation", "lcs_length"):
        fields = stored if name == "lcs_length" else own
        if fields[name] is not None:
            right = fields[name]
            fields[name] = right / 2 + 0.01 if name == "ratio" else right + 1
            assert verdict(stored).status == 1, name
            fields[name] = right
    for name in ("a_positions", "b_positions", "a_interval", "b_interval"):
        if stored.get(name):
            assert verdict({**stored, name: [*stored[name][:-1], 9999]}).status == 1, name
    for name in ("sequence", "cigar"):
        if stored.get(name):
            assert verdict({**stored, name: stored[name][1:]}).status == 1, name


def test_a_valid_answer_to_an_easier_or_another_question_is_refused(judge, write):
    answer, verdict = judge
    narrow = answer("-p", "GAT", "--max-span", 2)
    assert "a solution exists" in verdict({**narrow, "max_span": None}).err
    ran = verdict({**answer("--avoid", "GA"), "avoid": []})
    assert ran.status == 1 and "not the longest" in ran.err and not ran.out
    none = answer("--score-cutoff", 149)
    assert "no solution has a length of 149 or more" in verdict(none).out
    assert "a solution exists" in verdict({**none, "score_cutoff": None}).err
    assert verdict(narrow, "--max-span", 8).refused("--max-span does not agree")
    assert verdict({**none, "ratio": 0}).status == 0  # as jq prints it
    forward = answer()
    write("b.fa", f">a\n{reverse_complement(B)}\n")
    assert "a longer solution exists" in verdict({**answer(), "strand_option": "both"}).err
    assert verdict(forward).status == 1


@pytest.mark.parametrize("release", [1, 2])
def test_an_older_json_takes_what_it_lacks_from_flags(judge, release):
    answer, verdict = judge
    lacked = ADDED_LATER | (
        {"certified", "constraint", "anchors", "strand", "carriers"} if release == 1 else set()
    )
    stored = {k: v for k, v in answer("-p", "GAT", "--max-span", 2).items() if k not in lacked}
    assert verdict(stored, "--max-span", 2).status == 0
    ran = verdict(stored)
    assert ran.status == 1 and "older JSON lacks" in ran.err


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"[]", "not an object"),
        (b'{"length": 1', "is not the JSON"),
        (b"\xff\xfe\xfd", "is not the JSON"),
        (b'{"unit": "line", "unit": "char"}', "twice"),
        (b"[" * 10**5, "nested too deeply"),
        (b"1" * 10**5, "is not the JSON"),
        (gzip.compress(b" " * 2**25, 1), "too large"),
    ],
    ids=range(8),
)
def test_a_malformed_or_huge_file(judge, content, cause):
    assert judge[1](content).refused("r.json", cause)


def test_no_field_of_any_type_causes_a_crash_or_a_false_pass(judge):
    answer, verdict = judge
    stored = answer("--anchor", "GAT")
    harmless = {
        "reason",
        "stats",
        "certified",
        "reading",
        "score_cutoff",
        "strand_option",
        "avoid",
        "anchors",
    }
    for name, right in stored.items():
        for wrong in (None, -5, 2**70, 1.5, "\x1b[31m", [], [[]], [{}], {}):
            ran = verdict({**stored, name: wrong})
            assert "\x1b" not in ran.out + ran.err
            assert ran.status or wrong in (right, None) or name in harmless, (name, wrong)


def test_a_refusal_says_what_compare_would_write(cli, write):
    pair = write("pair.fa", ">a\nGATTACA\n>b\nGTTCA\n")
    stored = json.loads(cli("compare", pair, "--format", "json").out)
    for edit, cause in (
        ({"pattern": "tt"}, "would write 'TT'"),
        ({"pattern_start": 1}, "must be 0"),
    ):
        ran = cli("certify", pair, "--result", write("r.json", json.dumps(stored | edit)))
        assert ran.status == 1 and cause in ran.err
