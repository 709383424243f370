"""`make prove-faults`: shows that the certifier's proof can fail.

Every fault is planted in its own copy of the C, with the contracts left alone. A fault must make
the certifier accept a wrong answer in the C tests, and must make the proof fail. One more copy
keeps the C and has a false lemma, which must make the proof fail too.
"""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from .changed import ROOT, copy_with, loses_a_goal, prove_in
from .parts import PARTS
from .source import CSRC, with_includes


class Fault(NamedTuple):
    name: str
    file: str
    function: str
    old: str
    new: str
    # A second edit (file, old, new), which spoils a guess that only the faulty check accepts.
    hint: tuple[str, str, str] | None = None


FAULTS = (
    Fault("band one cell short on the left", "sweep/instance.h", "slc_band_low",
          "diagonal = i - (c.m - c.goal);", "diagonal = i - (c.m - c.goal) + (i < c.m);"),
    Fault("band one cell short on the right", "sweep/instance.h", "slc_band_high",
          "diagonal = i + (c.n - c.goal);", "diagonal = i + (c.n - c.goal) - (i > 0);"),
    Fault("a word's carry does not count", "sweep/row.c", "step_checked_words",
          "top + (uint32_t)step.carry;", "top + (uint32_t)(w == 1 ? 0 : step.carry);"),
    Fault("a word is dropped too early", "sweep/row.c", "drop_words",
          "(int64_t)(t.m - i) < t.goal;", "(int64_t)(t.m - i) <= t.goal;"),
    Fault("the last column gets no mark", "sweep/match_masks.c", "mark_level",
          "j < t.n; j++", "j < t.n - 1; j++"),
    Fault("a tie passes the backward sweep", "sweep/checkpoints.c", "slc_sweep_back",
          "< (uint32_t)t.goal ?", "<= (uint32_t)t.goal ?"),
    Fault("a cell that just reaches the goal is left out", "sweep/band.c", "meet_words",
          "if (sum >= t.goal) {", "if (sum > t.goal) {"),
    Fault("a diagonal forgets its left neighbour", "sweep/diagonals.c", "next_diagonals",
          "above > left ? above : left;", "above > left || y > 0 ? above : left;"),
    Fault("the last diagonal is not run", "sweep/diagonals.c", "slc_rule_out_by_diagonals",
          "d <= t.m + t.n - 2 * t.goal; d++", "d < t.m + t.n - 2 * t.goal; d++"),
    Fault("a layer's match does not carry to the right", "sweep/layers.c", "slc_lift_cells",
          "best = offer > best ? offer : best;", "best = offer;"),
    Fault("a cell forgets its left neighbour", "sweep/substring_pass.c", "step_cells",
          "left = larger(left, larger(", "left = larger(above, larger("),
    Fault("the pattern counts one short", "sweep/substring_pass.c", "enter_pattern",
          "prefix + c.r);", "prefix + c.r - 1);"),
    Fault("the prefix row lags too far", "sweep/substring_pass.c", "end_pattern",
          "larger(lag, start - 1)", "larger(lag, start - 2)"),
    Fault("a tie with the goal passes", "sweep/substring_pass.c", "slc_rule_out_goal",
          "longest < c.goal ?", "longest <= c.goal ?"),
    Fault("the span is one too tight", "sweep/pattern_starts.c", "next_start",
          "position - latest[r] < span", "position - latest[r] + 1 < span"),
    Fault("order in A is not checked", "witness.c", "slc_is_common",
          "i <= last_i ||", "i < 0 ||"),
    Fault("a position of B may repeat", "witness.c", "slc_is_common",
          "j <= last_j ||", "j < last_j || j < 0 ||"),
    Fault("the pattern's last symbol is not checked", "witness.c", "spells",
          "k < (int32_t)p.length;", "k + 1 < (int32_t)p.length;"),
    Fault("the witness's span is not checked", "witness.c", "spans",
          "interval.begin) <= span;", "interval.begin) - 1 <= span;"),
    Fault("a symbol's top byte is dropped", "definitions/symbol.h", "slc_read_symbol",
          "0x1000000U *", "0U *"),
    Fault("a goal of all of A is out of reach", "ladder.c", "slc_rule_out",
          "if (goal > m ||", "if (goal >= m ||"),
    Fault("the goal is one too high", "certify.c", "striclcs_certify",
          "claim.length + 1);", "claim.length + 2);"),
    Fault("a match may cross an anchor's edge", "anchors/chain_check.c", "is_uncrossed",
          "(in_a[u] < i) != (in_b[u] < j)", "(in_a[u] < i) > (in_b[u] < j)"),
    Fault("anchors may overlap in B", "anchors/chain_check.c", "precedes",
          "one.b_interval.end <= next", "one.b_interval.begin <= next"),
    Fault("anchors may not touch", "anchors/chain_check.c", "earliest_end",
          "from <= one.begin &&", "from < one.begin &&"),
    Fault("an anchor's own matches do not count", "anchors/transition.c", "enter_pair",
          "slot_of(l, t, x, y), after);", "slot_of(l, t, x, y), before);"),
    Fault("the last symbol may complete the pattern", "automata/constraint_check.c",
          "slc_witness_obeys",
          "start <= length - r; start++", "start < length - r; start++"),
    Fault("the automaton matches without looking back", "automata/constraint_moves.c", "extends",
          "shift > 0 && count > 0;", "shift < 0 && count > 0;"),
    Fault("the last accepting state is not read", "automata/state_pass.c", "run_states",
          "q < a.states; q++", "q + 1 < a.states; q++"),
    Fault("a site may end the witness", "automata/site_check.c", "witness_lacks",
          "start <= length - places; start++", "start < length - places; start++"),
    Fault("a move may be refused one place early", "automata/soundness.c", "is_sound_move",
          "find_cause(t, q, symbol, s, places, 0) >= 0;",
          "find_cause(t, q, symbol, s, places - (places > 1), 0) >= 0;",
          hint=("automata/subsets.c", "k + 1 == slc_places_of", "k + 2 >= slc_places_of")),
)  # fmt: skip

# This lemma is in a part that WP proves with -wp-skip-fct, where it makes no goal for a lemma.
FALSE_LEMMA = Fault(
    "a site goes on with any symbol",
    "automata/soundness.c",
    "site_goes_on",
    " && Allows(t.sites[s], k, Z(u + 1)) ==>",
    " ==>",
)

# The programs of tests/csrc that can catch the certifier accepting a wrong answer, with arguments.
_JUDGES = (
    "one_short 300",
    "verdicts 20000",
    "anchors 20000 16",
    "constraints 20000 16",
    "sites 9000 16",
)


def _part_of(fault: Fault) -> str:
    """Returns a part that proves the fault's file. For a header, any that includes it will do."""
    name = f"certify/{fault.file}"
    return next(x for x in reversed(PARTS) if name in with_includes(PARTS[x], CSRC))


def _is_harmful(copy: Path) -> bool:
    subprocess.run(["cc", "-c", "csrc/striclcs.c"], cwd=copy, check=True)
    for program, *arguments in map(str.split, _JUDGES):
        build = ["cc", "-Icsrc", "striclcs.o", str(ROOT / f"tests/csrc/{program}.c")]
        subprocess.run(build, cwd=copy, check=True)
        tested = subprocess.run(["./a.out", *arguments], cwd=copy, capture_output=True, text=True)
        if "accepted a wrong answer" in tested.stderr:
            return True
    return False


def _changed(file: str, old: str, new: str) -> str:
    text = (ROOT / "csrc/certify" / file).read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{old!r} has no one place in {file}"
    return text.replace(old, new)


def _try(fault: Fault) -> bool:
    with copy_with(f"certify/{fault.file}", _changed(fault.file, fault.old, fault.new)) as copy:
        if fault.hint:
            (copy / "csrc/certify" / fault.hint[0]).write_text(_changed(*fault.hint), "utf-8")
        is_harmful = _is_harmful(copy)
        is_caught = loses_a_goal(copy, _part_of(fault), fault.function)
    harm = "accepts a wrong answer" if is_harmful else "SHOWS NO HARM"
    print(f"{fault.name}: {harm}; the proof {'fails' if is_caught else 'DID NOT FAIL'}", flush=True)
    return is_harmful and is_caught


def _try_lemma(fault: Fault) -> bool:
    """Proves the whole part, with no option, just as `make prove` does."""
    with copy_with(f"certify/{fault.file}", _changed(fault.file, fault.old, fault.new)) as copy:
        status, log = prove_in(copy, _part_of(fault))
    is_caught = status != 0 and f"[Failed] Goal typed_lemma_{fault.function}" in log
    verdict = "fails" if is_caught else "DID NOT FAIL"
    print(f"{fault.name}: a false lemma; the proof {verdict}", flush=True)
    return is_caught


if __name__ == "__main__":
    with ThreadPoolExecutor(2) as pool:
        lemma = pool.submit(_try_lemma, FALSE_LEMMA)
        caught = [*pool.map(_try, FAULTS), lemma.result()]
    print(f"{sum(caught)} passed, {caught.count(False)} failed")
    sys.exit(not all(caught))
