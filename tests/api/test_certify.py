"""`certify` against the definition, and on real sequences."""

import dataclasses
import json
import pickle
from array import array
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from rapidfuzz.distance import LCSseq

import striclcs
from specs.audit import strategies
from striclcs import VerificationError, certify
from striclcs._check import certify as _certify
from striclcs._cli import search

from ..support import dna, mutated, shared_sequence, shared_table


def every_solution(a, b, p):
    """Yields every solution that the definition allows, by enumerating positions."""
    for length in range(len(p), min(len(a), len(b)) + 1):
        in_b = {}
        for ys in combinations(range(len(b)), length):
            in_b.setdefault("".join(b[y] for y in ys), []).append(ys)
        for xs in combinations(range(len(a)), length):
            z = "".join(a[x] for x in xs)
            starts = [k for k in range(length - len(p) + 1) if z.startswith(p, k)]
            for ys in in_b.get(z, ()):
                for k in starts:
                    edges = [(at[k], at[k + len(p) - 1] + 1) if p else (0, 0) for at in (xs, ys)]
                    yield striclcs.Result(
                        length, z, xs, ys, k, *edges, None, _input_lengths=(len(a), len(b))
                    )


def width(result):
    return max(end - begin for begin, end in (result.a_interval, result.b_interval))


def refusal(check, *arguments, **options):
    try:
        check(*arguments, **options)
    except VerificationError as error:
        return str(error)
    return "accepted"


def test_every_solution_and_none_get_the_definitions_verdict():
    seen = set()

    @settings(max_examples=250)
    @given(strategies.triples(6), st.none() | st.integers(0, 4))
    def check(triple, span):
        solutions = list(every_solution(*triple))
        allowed = [span is None or width(x) <= span for x in solutions]
        best = max((x.length for x, ok in zip(solutions, allowed, strict=True) if ok), default=-1)
        verdicts = [(None, "accepted" if best < 0 else "None, but")]
        for solution, ok in list(zip(solutions, allowed, strict=True))[-60:]:
            short = f"not the longest: a solution longer than {solution.length} exists"
            right = "accepted" if solution.length == best else short
            verdicts.append((solution, right if ok else f"max_span is {span}"))
            seen.add(best - solution.length if ok else "too wide")
        seen.add("no solution" if best < 0 else "false None")
        for result, verdict in verdicts:
            assert verdict in refusal(certify, *triple, result, max_span=span)
            lenient = "accepted" if "longest" in verdict else verdict
            assert lenient in refusal(striclcs.verify, *triple, result, max_span=span)

    check()
    assert seen >= {0, 1, "too wide", "no solution", "false None"}


def test_the_c_judges_the_witness_by_itself(monkeypatch):
    monkeypatch.setattr(_certify, "verify_with", lambda *_, **__: None)
    monkeypatch.setattr(_certify, "check_places", lambda *_: None)
    triple = ("a cart", "a chart", "cat")
    right = striclcs.solve(*triple)
    assert refusal(certify, *triple, right, max_span=4) == "the witness is not valid"
    for positions in ([0, 1, 2, 4, 5], [0, 1], [1, 0, 2, 3, 5]):
        wrong = dataclasses.replace(right, a_positions=positions)
        assert refusal(certify, *triple, wrong) == "the witness is not valid"


@pytest.mark.parametrize(
    "kind",
    [
        str.encode,
        list,
        lambda text: [(x, -1) for x in text],
        lambda text: text.translate({97: 0x1F600, 99: 0xD800}),
        lambda text: np.array([-ord(x) << 40 for x in text]),
        lambda text: array("H", text.encode("utf-16-le")),
        lambda text: memoryview(text.encode()).cast("c"),
    ],
)
def test_each_kind_of_input(kind):
    a, b, p = map(kind, ("a cart!", "a chart!", "cat"))
    certify(a, b, p, pickle.loads(pickle.dumps(striclcs.solve(a, b, p))))
    assert "longer than 5" in refusal(certify, a, b, p, striclcs.solve(a[:-1], b, p))


def test_another_programs_answer():
    a, b = dna(300), mutated(dna(300), 0.3)
    blocks = LCSseq.editops(a, b).as_matching_blocks()
    theirs = [[(x.a, x.b)[side] + k for x in blocks for k in range(x.size)] for side in (0, 1)]
    result = striclcs.Result.from_positions(a, b, *theirs)
    certify(a, b, "", result)
    certify(a, b, result.sequence[9:20], striclcs.Result.from_positions(a, b, *theirs, 9))
    assert "not at offset 0" in refusal(certify, a, b, result.sequence[9:20], result)
    short = striclcs.Result.from_positions(a, b, theirs[0][1:], np.array(theirs[1][1:]))
    assert "not the longest" in refusal(certify, a, b, "", short)
    crossed = striclcs.Result.from_positions("ab", "ba", [0, 1], [1, 0])
    assert "must increase" in refusal(certify, "ab", "ba", "", crossed)


@pytest.mark.parametrize(
    ("positions", "error", "cause"),
    [
        (([0], [0, 1]), ValueError, "1 entries"),
        (([2], [0]), ValueError, "out of range"),
        (([0], [-1]), ValueError, "out of range"),
        (([0.0], [0]), TypeError, "integer"),
        (("0", [0]), TypeError, "list of integers"),
        (([0], [0], 2), ValueError, "pattern_start"),
    ],
)
def test_bad_positions(positions, error, cause):
    with pytest.raises(error, match=cause):
        striclcs.Result.from_positions("ab", "ab", *positions)


@pytest.mark.parametrize(
    ("pattern", "options"),
    [
        ("GAT", {}),
        ("", {}),
        ("", {"anchors": ["GAT", "TAC"]}),
        ("GAT", {"avoid": ["TAC"]}),
        *(("GAT", {"constraint": x}) for x in ("seq-ic", "str-ec", "seq-ec")),
    ],
)
def test_every_field_that_states_a_fact_is_checked(pattern, options):
    a, b = dna(200), mutated(dna(200), 0.1)
    right = striclcs.solve(a, b, pattern, **options)
    certify(a, b, pattern, right, **options)
    for name, wrong in {
        "length": right.length - 1,
        "sequence": "N" + right.sequence[1:],
        "pattern_start": right.length + 1,
        "a_interval": (right.a_interval[0], right.a_interval[1] + 1),
        "b_interval": (1, 1),
        "_input_lengths": (len(a), len(b) + 1),
        "anchors": (((5, 3), (0, 0)),),
    }.items():
        claim = dataclasses.replace(right, **{name: wrong})
        assert refusal(certify, a, b, pattern, claim, **options) != "accepted", name


def test_bad_arguments():
    with pytest.raises(TypeError, match="cannot mix str and bytes"):
        certify("ab", b"ab", "a", None)
    with pytest.raises(TypeError, match="what `solve` returns, not int"):
        certify("ab", "ab", "a", 2)
    for check in (certify, striclcs.verify):
        with pytest.raises(ValueError, match="max_span must be at least 0"):
            check("ab", "ab", "a", None, max_span=-1)


def test_memory_progress_and_cancelling():
    triple = (dna(9000), dna(8000, 1), "GATC")
    result = striclcs.solve(*triple)
    result_cut = striclcs.Result.from_positions(
        *triple[:2], result.a_positions[:-1], result.b_positions[:-1], result.pattern_start
    )
    need, fractions = 4 * 9000 + 16 * 8000 + 8 * 4 + 28, []
    certify(*triple, result, max_memory=need, progress=fractions.append)
    assert fractions == sorted(fractions) and fractions[-1] == 1
    assert "not the longest" in refusal(certify, *triple, result_cut, max_memory=need)
    with pytest.raises(striclcs.MemoryLimitError) as refused:
        certify(*triple, result, max_memory=1000)
    assert refused.value.needed == need
    with pytest.raises(ZeroDivisionError):
        certify(*triple, result, progress=lambda _: 1 / 0)


@pytest.mark.parametrize("share", [0.03, 1])
def test_a_cancel_is_heard_at_every_report(share):
    a, fractions = dna(120_000 if share < 1 else 40_000), []
    triple = (a, mutated(a, share), dna(16, 3))
    result = striclcs.solve(*triple)
    certify(*triple, result, progress=fractions.append)
    assert len(fractions) > 2 and fractions == sorted(fractions)
    for last in fractions[:-1:3]:
        with pytest.raises(ZeroDivisionError):
            certify(*triple, result, progress=lambda done, last=last: 1 / (done < last))


def test_a_long_answer_that_is_one_short():
    a = dna(20_000)
    triple = (a, mutated(a, 0.1), dna(12, 3))
    right = striclcs.solve(*triple)
    certify(*triple, right)
    cut = {name: getattr(right, name)[:-1] for name in ("sequence", "a_positions", "b_positions")}
    short = dataclasses.replace(right, length=right.length - 1, **cut)
    assert "not the longest" in refusal(certify, *triple, short)


def real_rows():
    for row in shared_table("data/expected.tsv"):
        if not isinstance(row, dict):
            yield row
        elif "-94" not in row["b"]:
            slow = [pytest.mark.large] if row["a"].startswith(("phage", "chromosome")) else []
            yield pytest.param(row, marks=slow, id=f"{row['b']}-{row['pattern'][:12]}")


@pytest.mark.parametrize("row", list(real_rows()))
def test_real_sequences_are_certified(row):
    triple = (shared_sequence(row["a"]), shared_sequence(row["b"]), row["pattern"])
    span = int(row["max_span"]) if row["max_span"] else None
    result = striclcs.solve(*triple, max_span=span)
    certify(*triple, result, max_span=span)
    assert (result.length if result else -1) == int(row["length"])


COMPARE = ("compare", "--strings", "GATTACA", "GACTATA", "--certify")


def test_the_command_reports_it(cli):
    assert "certified  valid, and no solution is longer\n" in cli(*COMPARE, "-p", "TT").out
    assert "certified  each" in cli(*COMPARE, "-p", "TT", "-p", "GG").out
    for unsolved in (("-p", "GG"), ("-p", "TT", "--max-span", 2)):
        ran = cli(*COMPARE, *unsolved)
        assert ran.status == 1 and "certified  there is none\n" in ran.out
    assert (
        "certified  no solution has a length of 6 or more\n"
        in cli(*COMPARE, "--score-cutoff", 6).out
    )
    for patterns in ((), ("-p", "CA"), ("-p", "CA", "-p", "GG")):
        plain, certified = (
            json.loads(cli(*line, *patterns, "--format", "json").out)
            for line in (COMPARE[:-1], COMPARE)
        )
        assert not plain["certified"] and certified == plain | {"certified": True}


@pytest.mark.parametrize("form", ["--length", "--format=text", "--format=json", "--format=tsv"])
def test_the_command_refuses_a_faulty_engines_answer(cli, monkeypatch, form):
    monkeypatch.setattr(search, "solve_with", lambda a, b, *_: (striclcs.solve(a[:-3], b, "TT"), 5))
    assert cli(*COMPARE, "-p", "TT", form).refused("not certified", "longer than")
    monkeypatch.setattr(search, "solve_with", lambda *_: (None, 5))
    assert cli(*COMPARE, "--score-cutoff", 5, form).refused("a solution of 5 or more exists")


@pytest.mark.parametrize(
    "problem",
    [
        {},
        {"constraint": "seq-ec"},
        {"avoid": ["ar"]},
        {"avoid": ["ar"], "constraint": "str-ec"},
        {"anchors": ["c", "t"]},
    ],
    ids=str,
)
def test_none_is_certified_just_when_no_solution_reaches_the_cutoff(problem):
    triple = "a cart", "a chart", "" if "anchors" in problem else "ca"
    best = striclcs.solve(*triple, **problem)
    certify(*triple, None, score_cutoff=best.length + 1, **problem)
    certify(*triple, best, score_cutoff=best.length, **problem)
    with pytest.raises(VerificationError, match=f"a solution of {best.length} or more exists"):
        certify(*triple, None, score_cutoff=best.length, **problem)
    with pytest.raises(ValueError, match="score_cutoff must be at least 0"):
        certify(*triple, None, score_cutoff=-1, **problem)
