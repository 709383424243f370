"""The paper's claims, in its order, and each piece of evidence for them."""

from hypothesis import strategies as st

from .. import lemmas
from ..proofs import family, formula, interval_order, recurrence, scans, sparse, theorems
from . import built, kernel_costs, kernel_tables, strategies
from .claim import Claim, OnKernel
from .recorded import Clause

_MEDIUM = strategies.triples(10)
_LEMMA_6 = st.tuples(st.integers(7, 60), st.integers(0, 3))
_SWEEP_READS = Clause("sweep", "slc_sweep_interval", "lemma_3")


def _search(name: str) -> Clause:
    return Clause("search", "slc_search_candidates", name)


PAPER_CLAIMS = (
    Claim("LCS recurrence", "section 1", lemmas.lcs_recurrence),
    Claim("unit steps of L", "folklore", proof=recurrence.unit_steps),
    Claim("monotonicity of L", "folklore", proof=recurrence.monotonicity),
    Claim("0 <= L <= min(i, j)", "folklore", proof=recurrence.bounds),
    Claim(
        "interval formula",
        "section 3.1",
        lemmas.interval_formula,
        OnKernel(kernel_tables.answers, _MEDIUM),
        formula.interval_formula,
    ),
    Claim(
        "recurrence of f_A",
        "section 3.2",
        lemmas.f_recurrence,
        OnKernel(kernel_tables.recurrence),
        sparse.f_recurrence,
    ),
    Claim(
        "cells of the four tables",
        "section 3.2",
        lemmas.undefined_cases,
        OnKernel(kernel_tables.cells),
        sparse.undefined_cases,
    ),
    Claim(
        "Observation 1",
        "section 3.2",
        lemmas.observation_1,
        OnKernel(kernel_tables.observation_1),
        recurrence.observation_1,
    ),
    Claim(
        "Lemma 1",
        "section 3.2",
        lemmas.lemma_1,
        OnKernel(kernel_tables.lemma_1),
        sparse.lemma_1,
    ),
    Claim(
        "Lemma 2", "section 3.2", lemmas.lemma_2, OnKernel(kernel_tables.lemma_2), sparse.lemma_2
    ),
    Claim(
        "queries of a sweep",
        "section 3.3",
        kernel=OnKernel(kernel_tables.sweep_queries, built=[built.tall_columns(4)]),
    ),
    Claim(
        "Lemma 3",
        "section 3.3",
        lemmas.lemma_3,
        OnKernel(kernel_costs.lemma_3, built=[built.tall_columns(40)]),
        theorems.lemma_3,
        built=[built.near_copies(6)],
        clauses=(_SWEEP_READS,),
    ),
    Claim(
        "Theorem 1",
        "section 3",
        lemmas.theorem_1,
        OnKernel(kernel_costs.theorem_1, built=[built.near_copies(12)]),
        theorems.theorem_1,
        built=[built.near_copies(12)],
        clauses=(Clause("sweep", "slc_sweep_interval", "best"), _SWEEP_READS),
    ),
    Claim("theta", "section 4.1", kernel=OnKernel(kernel_tables.theta)),
    Claim(
        "dominance rule",
        "section 4.2",
        lemmas.dominance,
        OnKernel(kernel_tables.dominance, _MEDIUM),
        recurrence.dominance,
    ),
    Claim(
        "W invariant",
        "section 4.2",
        lemmas.w_invariant,
        OnKernel(kernel_tables.w_arrays, built=[built.tall_columns(6)]),
        scans.w_invariant,
        built=[built.tall_columns(6)],
        clauses=tuple(
            Clause("search", x, "w_invariant") for x in ("slc_fill_w", "slc_resume_scan")
        ),
    ),
    Claim(
        "Lemma 4",
        "section 4.2",
        lemmas.lemma_4,
        OnKernel(kernel_costs.lemma_4, built=[built.tall_columns(60)]),
        theorems.lemma_4,
        built=[built.tall_columns(16)],
        clauses=(Clause("search", "slc_resume_scan", "paid"), _search("lemma_4")),
    ),
    Claim(
        "Theorem 2",
        "section 4",
        lemmas.theorem_2,
        OnKernel(kernel_costs.theorem_2, built=[built.near_copies(12)]),
        theorems.theorem_2,
        built=[built.near_copies(12)],
        clauses=(_search("best"), _search("theorem_2"), _search("lemma_4")),
    ),
    Claim(
        "Observation 2",
        "section 5",
        lemmas.observation_2,
        OnKernel(kernel_costs.observation_2, built=[built.short_answer(12)]),
        interval_order.observation_2,
        built=[built.tall_columns(3)],
    ),
    Claim(
        "Lemma 5",
        "section 5",
        lemmas.lemma_5,
        OnKernel(kernel_costs.lemma_5, built=[built.short_answer(30)]),
        recurrence.lemma_5,
        built=[built.short_answer(3)],
    ),
    Claim("Lemma 6, n <= 10", "section 5", lemmas.lemma_6, inputs=strategies.three_letters()),
    Claim(
        "Lemma 6",
        "section 5",
        kernel=OnKernel(kernel_costs.lemma_6, _LEMMA_6),
        proof=family.lemma_6,
    ),
    Claim(
        "Theorem 3",
        "section 5",
        lemmas.theorem_3,
        OnKernel(
            kernel_costs.theorem_3,
            _MEDIUM,
            built=[built.wide_trimmed_tables(100), built.short_answer(100)],
        ),
        theorems.theorem_3,
        built=[built.wide_trimmed_tables(10), built.short_answer(12)],
    ),
    Claim(
        "diagonal cap",
        "erratum 5",
        lemmas.diagonal_cap,
        OnKernel(kernel_costs.diagonal_cap, built=[built.wide_trimmed_tables(10)]),
        recurrence.diagonal_cap,
    ),
)
