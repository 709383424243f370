"""`make prove-faults`: can the certifier's proof fail?

Each fault is planted in a copy of the C, with the contracts left alone. It must make the certifier
accept a wrong answer in the C tests, and it must make the proof fail.
"""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from .changed import ROOT, copy_with, loses_a_goal
from .parts import PARTS


class Fault(NamedTuple):
    name: str
    file: str
    function: str
    old: str
    new: str


FAULTS = (
    Fault("band one cell short on the left", "instance.h", "slc_band_low",
          "return i > c.m - c.goal ? i - (c.m - c.goal) : 0;",
          "return i >= c.m - c.goal && i < c.m ? i + 1 - (c.m - c.goal) : 0;"),
    Fault("band one cell short on the right", "instance.h", "slc_band_high",
          "i < c.goal ? i + (c.n - c.goal) : c.n",
          "0 < i && i < c.goal ? i - 1 + (c.n - c.goal) : c.n"),
    Fault("a cell forgets its left neighbour", "longest.c", "step_cells",
          "left = larger(left, larger(", "left = larger(above, larger("),
    Fault("the pattern counts one short", "longest.c", "enter_pattern",
          "prefix + c.r);", "prefix + c.r - 1);"),
    Fault("the prefix row lags too far", "longest.c", "end_pattern",
          "larger(lag, start - 1)", "larger(lag, start - 2)"),
    Fault("a tie with the goal passes", "longest.c", "slc_rule_out_goal",
          "longest < c.goal ?", "longest <= c.goal ?"),
    Fault("the span is one too tight", "starts.c", "next_start",
          "position - latest[r] < span", "position - latest[r] + 1 < span"),
    Fault("order in A is not checked", "valid.c", "slc_is_common",
          "i <= last_i ||", "i < 0 ||"),
    Fault("a position of B may repeat", "valid.c", "slc_is_common",
          "j <= last_j ||", "j < last_j || j < 0 ||"),
    Fault("the pattern's last symbol is not checked", "valid.c", "spells",
          "k < (int32_t)p.length;", "k + 1 < (int32_t)p.length;"),
    Fault("the witness's span is not checked", "valid.c", "spans",
          "interval.begin) <= span;", "interval.begin) - 1 <= span;"),
    Fault("a symbol's top byte is dropped", "symbol.h", "slc_read_symbol",
          "0x1000000U *", "0U *"),
    Fault("a goal of all of A is out of reach", "certify.c", "judge",
          "if (goal > m ||", "if (goal >= m ||"),
    Fault("the goal is one too high", "certify.c", "striclcs_certify",
          "claim.length + 1);", "claim.length + 2);"),
    Fault("a match may cross an anchor's edge", "placed.c", "is_uncrossed",
          "(in_a[u] < i) != (in_b[u] < j)", "(in_a[u] < i) > (in_b[u] < j)"),
    Fault("anchors may overlap in B", "placed.c", "precedes",
          "one.b_interval.end <= next", "one.b_interval.begin <= next"),
    Fault("anchors may not touch", "placed.c", "earliest_end",
          "from <= one.begin &&", "from < one.begin &&"),
    Fault("an anchor's own matches do not count", "pairs.c", "cross_pair",
          "slc_higher(before, after);", "before;"),
    Fault("the last symbol may complete the pattern", "obeys.c", "slc_witness_obeys",
          "start <= length - r; start++", "start < length - r; start++"),
    Fault("the automaton matches without looking back", "moves.c", "extends",
          "shift > 0 && count > 0;", "shift < 0 && count > 0;"),
    Fault("the last accepting state is not read", "states.c", "slc_rule_out_states",
          "q <= most; q++", "q < most; q++"),
)  # fmt: skip


# By part of the proof: the program of tests/csrc that judges it, and its arguments.
_JUDGES = {
    "certify": "verdicts 20000",
    "anchored": "anchors 20000 16",
    "related": "constraints 20000 16",
}


def _part_of(fault: Fault) -> str:
    return next((x for x in PARTS if f"certify/{fault.file}" in PARTS[x]), "certify")


def _try(fault: Fault) -> bool:
    file = f"certify/{fault.file}"
    text = (ROOT / "csrc" / file).read_text(encoding="utf-8")
    assert text.count(fault.old) == 1, f"{fault.name}: its place is not in {fault.file}"
    with copy_with(file, text.replace(fault.old, fault.new)) as copy:
        program, *arguments = _JUDGES[_part_of(fault)].split()
        build = ["cc", "-Icsrc", "csrc/striclcs.c", str(ROOT / f"tests/csrc/{program}.c")]
        subprocess.run(build, cwd=copy, check=True)
        tested = subprocess.run(["./a.out", *arguments], cwd=copy, capture_output=True, text=True)
        is_caught = loses_a_goal(copy, _part_of(fault), fault.function)
    is_harmful = "accepted a wrong answer" in tested.stderr
    harm = "accepts a wrong answer" if is_harmful else "SHOWS NO HARM"
    print(f"{fault.name}: {harm}; the proof {'fails' if is_caught else 'DID NOT FAIL'}", flush=True)
    return is_harmful and is_caught


if __name__ == "__main__":
    with ThreadPoolExecutor(2) as pool:
        caught = sum(pool.map(_try, FAULTS))
    print(f"{caught} passed, {len(FAULTS) - caught} failed")
    sys.exit(caught < len(FAULTS))
