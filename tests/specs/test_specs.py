"""The audit's checks can fail. `make audit` shows that they pass."""

import json
import subprocess
import sys
from importlib import import_module
from itertools import product

import pytest
import z3

from specs import definitions, errata, finding, lemmas, quadratic
from specs.audit import claims, main, sampled, strategies, symbolic
from specs.audit.contracts import Contract
from specs.audit.evidence import DEFAULT, Outcome
from specs.proofs import columns, recurrence
from specs.proofs.obligations import Obligation, fault_in, induction

from ..support import ROOT


def strips_common_prefix(a, b, p):
    shared = max(k for k in range(len(a) + 1) if a[:k] == b[:k])
    rest = quadratic.length(a[shared:], b[shared:], p)
    return rest + shared if rest >= 0 else -1


def zero_for_no_solution(a, b, p):
    return max(0, quadratic.length(a, b, p))


def leftmost_interval_only(a, b, p):
    return next((definitions.score(a, b, p, x, y) for x, y in definitions.pairs(a, b, p)), -1)


def wrong_past_one_word(a, b, p):
    return quadratic.length(a[:64], b, p)


def audit(*arguments):
    return subprocess.run(
        [sys.executable, "-m", "specs", *arguments], cwd=ROOT, capture_output=True, text=True
    )


@pytest.mark.parametrize(
    ("solver", "counterexample"),
    [
        ("strips_common_prefix", "a='a', b='a', pattern='a': it gives -1, not 1"),
        ("zero_for_no_solution", "a='', b='', pattern='a': it gives 0, not -1"),
        ("leftmost_interval_only", "a='ab', b='bab', pattern='b': it gives 1, not 2"),
        ("wrong_past_one_word", "it gives"),
    ],
)
def test_against_refutes(solver, counterexample):
    done = audit(
        "--against", f"{__name__}:{solver}", "--only", "word" if "word" in solver else "definition"
    )
    assert done.returncode == 1 and counterexample in done.stdout


def test_against_passes_striclcs():
    done = audit("--against", "striclcs:length", "--json")
    report = json.loads(done.stdout)
    assert done.returncode == 0 and report["passed"] and len(report["rows"]) == 3


@pytest.mark.parametrize(
    "arguments",
    [
        ("--against", "nowhere:f"),
        ("--against", "math"),
        ("--library", "README.md"),
        ("--only", "zzz"),
    ],
)
def test_an_audit_that_cannot_run_says_so(arguments):
    done = audit(*arguments)
    assert (
        done.returncode == 2 and done.stderr.startswith("specs: ") and done.stderr.count("\n") == 1
    )


def never_applies(a, b):
    """
    pre: len(a) > 50
    post: __return__
    """
    return a == b


def test_false_vacuous_and_unfinished_checks_fail():
    false = errata.one_count_of_diagonals
    assert "false when calling" in symbolic.check_contract(false, DEFAULT).fault
    assert "i=" in sampled.sample_contract(false, strategies.triples(), 200).fault
    assert "vacuous" in symbolic.check_contract(never_applies, DEFAULT).fault
    assert "vacuous" in sampled.sample_contract(never_applies, strategies.triples(), 30).fault
    assert symbolic.check_contract(lemmas.lemma_1, DEFAULT._replace(seconds=0.001)).fault
    deeper = symbolic.check_contract(lemmas.lemma_1, DEFAULT._replace(pair_lengths=(6, 6)))
    assert not deeper.fault and deeper.counts.startswith("|A| <= 3, |B| <= 3")
    assert deeper.counts.endswith("out of time in |A| <= 4, |B| <= 3")
    assert "not refuted" in sampled.refute(lemmas.theorem_1, None).fault


def test_false_contradictory_and_circular_proofs_fail():
    i, j = recurrence.i, recurrence.j
    assert "assumptions are unsat" in fault_in(Obligation("empty", [i > j, j > i], i == j))
    circular = induction(
        recurrence.PREFIX.unit_steps, lambda i, j: i + j, (i, j), using=[], hypotheses=[(i, j)]
    )
    assert fault_in(circular[-1]).startswith("step")
    (true,) = recurrence.dominance()
    assert fault_in(
        true._replace(
            goal=z3.Not(recurrence.score(recurrence.y) > recurrence.score(recurrence.last))
        )
    )


def carry_one_too_high(up, down, match, fall_in, rise_in):
    return columns.word_step(up, down, match, fall_in + 1, rise_in)


def match_one_row_off(up, down, match, fall_in, rise_in):
    return columns.word_step(up, down, match << 1, fall_in, rise_in)


def one_row_too_few(up, down, match, fall_in, rise_in):
    return columns.word_step(up, down, z3.LShR(match << 2, 2), fall_in, rise_in)


@pytest.mark.parametrize("width", columns.WIDTHS)
def test_a_word_step_that_is_off_by_one_is_refused(width):
    for step, name in (
        (carry_one_too_high, "base"),
        (match_one_row_off, "cell 0"),
        (one_row_too_few, f"cell {width - 2}"),
    ):
        (broken,) = (
            x for x in columns.step_is_recurrence(step) if x.name == f"{width} bits, {name}"
        )
        assert "up = " in fault_in(broken)


def test_the_definition_of_hits_on_worked_examples():
    def hits(query, text, k, **options):
        return finding.hits(finding.ranking(finding.Query(query, **options), text), k)

    assert hits("aa", "aaaaa", 0) == [(0, 2, 0), (2, 4, 0)]
    assert hits("abc", "xabxabcx", None) == [(4, 7, 0)]
    assert hits("abc", "xabxabcx", 1) == [(1, 3, 1), (4, 7, 0)]
    assert hits("abc", "axc", None) == [(0, 1, 2)]
    assert hits("abc", "xyz", 9) == []
    assert hits("abc", "axc", None, pattern="ac") == [(0, 3, 2)]
    assert hits("abc", "axc", None, pattern="ac", max_span=2) == []
    assert hits("aba", "ab", None, pattern="a") == [(0, 2, 1)]
    assert hits("aba", "ab", None, exact=(2, 3)) == [(0, 1, 2)]
    assert hits(["a", "bx", "c"], "axc", 0) == [(0, 3, 0)]
    assert hits(["a", "bx", "c"], "axc", None, pattern="b") == []


@pytest.mark.parametrize("claim", [c for c in claims.CLAIMS if c.contract], ids=lambda c: c.name)
def test_the_checkers_try_every_integer_that_a_contract_admits(claim):
    contract = Contract(claim.contract)
    for triple in (("aaaa", "aaaa", "a"), ("ab", "baba", ""), ("abc", "c", "abc")):
        strings = {
            name: x for name, x in zip("abp", triple, strict=True) if name in contract.strings
        }
        tried = contract.integer_range(strings)
        for values in product(range(-2, 9), repeat=len(contract.integers)):
            if contract.admits(strings | dict(zip(contract.integers, values, strict=True))):
                assert all(value in tried for value in values)


def test_every_contract_is_in_the_audit():
    audited = {claim.contract for claim in claims.CLAIMS} | {entry[1] for entry in claims.MISPRINTS}
    modules = [import_module(f"specs.{path.stem}") for path in ROOT.glob("specs/[a-z]*.py")]
    members = [x for module in modules for x in vars(module).values()]
    stated = {x for x in members if callable(x) and "post:" in (x.__doc__ or "")}
    assert stated == audited - {None}


def test_quick_leaves_out_crosshairs_rows_and_no_others(monkeypatch, capsys):
    monkeypatch.setattr(main, "_run_rows", lambda numbers, *_: [Outcome("")] * len(numbers))

    def rows(*flags):
        monkeypatch.setattr(sys, "argv", ["specs", "--json", *flags])
        main.main()
        listed = json.loads(capsys.readouterr().out)["rows"]
        return {(row["claim"], row["subject"], row["evidence"]) for row in listed}

    by_crosshair = {(claim.name, "spec", "checked") for claim in claims.CLAIMS if claim.contract}
    assert rows() ^ rows("--quick") == by_crosshair <= rows()
