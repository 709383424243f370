"""Each of the paper's statements has a proof, and no such proof passes if it is off by one."""

import json
import re
import shutil

import pytest

from specs.audit import claims, recorded
from specs.audit.evidence import DEFAULT
from specs.audit.recorded import Clause
from specs.proofs import (
    episodes,
    family,
    formula,
    interval_order,
    parts,
    recurrence,
    scans,
    space,
    sparse,
    theorems,
)
from specs.proofs.obligations import fault_in
from specs.proofs.sparse import Sparse

from ..support import ROOT
from .planting import audit_row, plant

STATEMENTS = [
    f"{kind} {number}"
    for kind, count in (("Observation", 2), ("Lemma", 6), ("Theorem", 3))
    for number in range(1, count + 1)
]

# For each variant: the row that must fail, a function of its proof, and a text to replace.
VARIANTS = [
    ("Observation 1", recurrence.observation_1, "s <= L(i, j)), f <= j)", "s <= L(i, j)), f < j)"),
    ("Lemma 5", recurrence.lemma_5, "<= t - r", "< t - r"),
    ("recurrence of f_A", sparse.f_recurrence, "match > above", "match >= above"),
    ("recurrence of f_A", sparse.f_recurrence, "j > above", "j > above + 1"),
    ("cells of the four tables", Sparse.closed_form, "i - s < self", "i - s <= self"),
    ("cells of the four tables", Sparse.closed_form, ">= s - 1", ">= s"),
    ("Lemma 1", Sparse.three_cases, "i - s + 1 >", "i - s + 2 >"),
    ("Lemma 1", sparse.lemma_1, "F_B.defined(s, j)", "F_B.defined(s, j + 1)"),
    ("Lemma 1", sparse._is_symmetric, "== L(i, j)", "== L(i, j + 1)"),
    ("Lemma 2", sparse.lemma_2, "s <= L(m, n)", "s <= L(m, n) + 1"),
    ("Lemma 2", sparse.lemma_2, "cell <= n", "cell < n"),
    ("Lemma 3", theorems.lemma_3, "<= 11 * n", "< 11 * n"),
    ("Lemma 3", interval_order.are_few, "count <= length", "count < length"),
    ("Theorem 1", sparse.top_row, "diagonals + 1", "diagonals"),
    ("Theorem 1", formula.reversal_keeps_l, "L(m, n) >= K", "L(m, n) > K"),
    ("Theorem 1", space.Count.fits, "(height + 1)", "height"),
    ("Theorem 1", space.table_size, "k - s, cap)", "k - s, cap - 1)"),
    ("Theorem 1", theorems._whole_table, "<= _AREA", "< _AREA"),
    ("Theorem 1", scans.diagonal_is_one_pass, "compared(s) <= n + 1", "compared(s) <= n"),
    ("Theorem 1", scans.diagonal_is_one_pass, "above < cell", "above + 1 < cell"),
    ("Theorem 1", theorems.theorem_1, "11 * m * n", "11 * m * n - 1"),
    ("W invariant", scans.w_invariant, "answer, entry(t - 1))", "answer - 1, entry(t - 1))"),
    ("W invariant", scans.w_invariant, "<= asked(t - 1)", "<= asked(t - 1) + 1"),
    (
        "W invariant",
        scans.partners_come_in_order,
        "of_b(t) >= next_b(t)",
        "of_b(t) >= next_b(t) - 1",
    ),
    ("Lemma 4", theorems.lemma_4, "<= 30 * _AREA", "< 30 * _AREA"),
    ("Lemma 4", theorems.lemma_4, "is_linear = m + n + 2", "is_linear = m + n + 3"),
    ("Theorem 2", theorems.theorem_2, "(_LONGER + 1)", "_LONGER"),
    ("Observation 2", interval_order.observation_2, "<= before(count)", "< before(count)"),
    (
        "Observation 2",
        interval_order.observation_2,
        "i >= 0, i <= kept_a",
        "i >= 0, i <= kept_a + 1",
    ),
    ("Observation 2", interval_order._rises, "q <= end(k)", "q < end(k)"),
    ("Lemma 6", family.lemma_6, "best == 2 * g + 1", "best == 2 * g + 2"),
    ("Lemma 6", family._spelled, "at > h + 1", "at > h"),
    ("Lemma 6", family._only_interval, "e == place", "e == place + 1"),
    ("Lemma 6", family._whole_table_is_quadratic, "m - h + 1", "m - h"),
    ("Theorem 3", theorems.theorem_3, "best < target(k - 1)", "best <= target(k - 1) + 1"),
    ("Theorem 3", theorems.theorem_3, "trimmed.all <=", "trimmed.all <"),
    ("Theorem 3", theorems.theorem_3, "< 2 * width(k)", "< 2 * width(k) - 1"),
    ("Theorem 3", theorems._capped_tables_suffice, "prefix <= length", "prefix < length"),
    ("Theorem 3", scans.one_candidate_for_each_cell, "partner(t - 1)) + 1", "partner(t - 1))"),
    (
        "Theorem 3",
        scans.search_is_linear_in_cells,
        "candidates(k) <= cells",
        "candidates(k) < cells",
    ),
    ("episode matching", episodes.episode_matching, "matches(k + 1, t)", "matches(k + 2, t)"),
]


@pytest.mark.parametrize("statement", STATEMENTS)
def test_each_statement_is_proved_and_heads_the_assurance_page(statement):
    assert audit_row(statement, "spec", "proved").fault is None
    page = (ROOT / "docs/assurance.md").read_text(encoding="utf-8")
    assert f"\n| {statement}" in re.search(r"(\n\|.*)+", page)[0]


@pytest.mark.parametrize(("claim", "function", "old", "new"), VARIANTS)
def test_a_proof_that_is_off_by_one_has_a_counterexample(claim, function, old, new, monkeypatch):
    plant(monkeypatch, function, old, new)
    (proof,) = (x.proof for x in claims.CLAIMS if x.name == claim)
    assert any(": [" in (fault_in(x) or "") for x in proof())  # a model, and not "unknown"


def test_the_claims_about_time_have_rows_on_the_c():
    on_the_c = {x.claim for x in claims.rows(DEFAULT) if (x.subject, x.evidence) == ("C", "proved")}
    assert on_the_c >= {"Lemma 3", "Lemma 4", "W invariant", "Theorem 1", "Theorem 2"}


def test_a_row_on_the_c_needs_a_current_record_of_its_own_clause(tmp_path, monkeypatch):
    copy, record = shutil.copytree(ROOT / "csrc", tmp_path / "csrc"), tmp_path / "proved.json"
    monkeypatch.setattr(recorded, "CSRC", copy)
    monkeypatch.setattr(parts, "RECORD", record)

    def fault(part="sweep", function="slc_sweep_interval", name="lemma_3"):
        return recorded.look_up((Clause(part, function, name),)).fault

    assert "needs a checkout" in fault()
    proof = {
        "digest": parts.digest("sweep", {}, copy),
        "provers": {},
        "valid": ["slc_sweep_interval"],
    }
    record.write_text(json.dumps({"sweep": proof}))
    assert fault() is None
    assert "no part 'band'" in fault(part="band")
    assert "does not list slc_look_up" in fault(function="slc_look_up")
    assert "no clause rises" in fault(name="rises")  # a clause of another function
    sweep = copy / "paper/sweep.h"
    sweep.write_text(sweep.read_text().replace("8 * ", "9 * "))
    assert "has changed" in fault()
    shutil.rmtree(copy)
    assert "needs a checkout" in fault()
