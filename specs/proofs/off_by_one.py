"""Part of `make prove-faults`: shows that the proofs of the paper's algorithms can fail.

Each variant changes one step of the C, or tightens one bound, in its own copy of csrc/. The clause
that it names must be proved without the change, and refused with it.
"""

import sys
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from .changed import copy_with, loses_a_goal
from .source import CSRC


class Variant(NamedTuple):
    name: str
    part: str
    file: str  # in csrc/paper/
    function: str
    clause: str
    old: str
    new: str


VARIANTS = (
    Variant("a scan reads one cell fewer", "sweep", "sparse_query.h", "slc_scan_column", "reads",
            "3 + \\abs(", "2 + \\abs("),
    Variant("Lemma 3 with seven reads for each pair", "sweep", "sweep.c", "best_partner", "lemma_3",
            "8 * y + prefix", "7 * y + prefix"),
    Variant("the sweep's scan restarts", "sweep", "sweep.c", "best_partner", "walked",
            "begin, b_begin, prefix)", "begin, b_begin, 0)"),
    Variant("theta passes an interval that begins here", "search", "column_search.c",
            "slc_fill_theta", "theta", "theta[position] = own;", "theta[position] = next;"),
    Variant("W is stored one too small", "search", "resumed_scans.c", "slc_resume_scan",
            "w_invariant", "found.row - top)", "found.row - top - (found.row > top))"),
    Variant("W is never updated", "search", "resumed_scans.c", "slc_resume_scan", "paid",
            "found.row - top)", "start - top)"),
    Variant("a scan restarts at its column's foot", "search", "resumed_scans.c", "slc_resume_scan",
            "paid", "i, j, start);", "i, j, i);"),
    Variant("the search skips a row", "search", "column_search.c", "step_down", "passed",
            "found.row + 1, column)", "found.row + 2, column)"),
    Variant("Theorem 2 with one candidate fewer in a column", "search", "column_search.h",
            "slc_scan_interval", "candidates", "candidates <= Rows", "candidates < Rows"),
    Variant("Lemma 4 with five reads for each column", "search", "candidates.h",
            "slc_search_candidates", "lemma_4", "6 * (a.length", "5 * (a.length"),
    Variant("a list keeps an interval one too wide", "groundwork", "interval_list.c", "list_next",
            "next", "found.begin) <= span", "found.begin - 1) <= span"),
    Variant("a reversed copy starts one symbol late", "groundwork", "text_copies.c", "slc_new_copy",
            "copied", "length - 1 - next :", "length - 2 - next :"),
    Variant("a table stops one diagonal short", "groundwork", "table_growth.c", "slc_extend_table",
            "stops", "while (built.diagonals < most", "while (built.diagonals + 1 < most"),
    Variant("every solution is shorter than the best pair", "formula", "interval_formula.h",
            "slc_lemma_none_longer", "longest", "K <= best.prefix", "K < best.prefix"),
    Variant("the witness is one longer than the score", "formula", "formula_witness.c",
            "slc_ghost_suffix", "none", "count + L(x, y, i, j) ==", "count + L(x, y, i, j) + 1 =="),
    Variant("an answer without the last sweep", "formula", "best_match.c", "sweep_all", "",
            "{x == a_count, best}", "{x + 2 >= a_count, best}"),
)  # fmt: skip


def changed_text(variant: Variant) -> str:
    text = (CSRC / "paper" / variant.file).read_text(encoding="utf-8")
    assert text.count(variant.old) == 1, f"{variant.old!r} has no one place in {variant.file}"
    return text.replace(variant.old, variant.new)


def _is_refused(variant: Variant) -> bool:
    with copy_with(f"paper/{variant.file}", changed_text(variant)) as copy:
        is_refused = loses_a_goal(copy, variant.part, variant.function, variant.clause)
    print(f"{variant.name}: the proof {'fails' if is_refused else 'DID NOT FAIL'}", flush=True)
    return is_refused


if __name__ == "__main__":
    with ThreadPoolExecutor(2) as pool:
        refused = list(pool.map(_is_refused, VARIANTS))
    print(f"{sum(refused)} passed, {refused.count(False)} failed")
    sys.exit(not all(refused))
