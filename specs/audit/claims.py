"""Every claim, the paper's first, and a row for each piece of evidence for it."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from hypothesis import strategies as st

from .. import (
    anchors,
    avoiding,
    bands,
    constraints,
    errata,
    filters,
    finding,
    intervals,
    near_identical,
    pair_bounds,
    rotations,
)
from ..proofs import (
    columns,
    episodes,
    indels,
    recurrence,
    subsequences,
    words,
)
from ..proofs.obligations import Obligation, fault_in
from . import (
    built,
    kernel_anchors,
    kernel_constraints,
    kernel_filters,
    kernel_finding,
    kernel_rotations,
    kernel_rows,
    kernel_short_routes,
    kernel_tables,
    sampled,
    strategies,
)
from .claim import Claim, OnKernel
from .evidence import Depth, Outcome
from .paper_claims import PAPER_CLAIMS
from .recorded import look_up
from .strategies import Sizes, Triple

_MEDIUM = strategies.triples(10)
_LONG = st.tuples(strategies.long_triples(), strategies.sizes)
_WIDE = st.tuples(strategies.long_triples(20), strategies.sizes)
_CLOSE = st.tuples(strategies.long_triples(edits=(1, 3, 8)), strategies.sizes)
_PERIODIC = st.tuples(strategies.periodic_triples(), strategies.sizes)
_PLATEAU = st.tuples(strategies.plateau_triples(), strategies.sizes)
_MARKED = st.tuples(strategies.marked_triples(), strategies.sizes)
_SIMILAR = st.tuples(strategies.long_triples(edits=(8, 20, 40)), strategies.sizes)
_MOVED = st.one_of(_MEDIUM, strategies.lopsided_triples())
_STRUCK, _STRUCK_OFTEN = strategies.struck_triples(), strategies.struck_triples(4)
_TWO_WORDS = strategies.long_triples(2)
_COSTLY, _COSTLY_SHORT = built.costly_pattern(130, 260), built.costly_pattern(9, 12)
_GENERAL = st.just(Sizes(short_words=-1, diagonal_length=-1, flank_length=-1))  # no shortcut
_COSTLY_CASE = st.tuples(_COSTLY, strategies.sizes)
_SCATTERED = st.tuples(built.scattered_edits(), strategies.sizes)

_OURS = "this project"
_HYYRO = "Hyyro et al."

CLAIMS = (
    *PAPER_CLAIMS,
    Claim(
        "episode matching",
        _OURS,
        intervals.episode_matching,
        OnKernel(kernel_tables.intervals, _MEDIUM),
        episodes.episode_matching,
    ),
    Claim(
        "packed row is a column",
        _OURS,
        bands.packed_row_is_column,
        OnKernel(kernel_rows.whole_rows, _WIDE, 0.3),
    ),
    Claim("word step", _OURS, proof=words.step_is_recurrence),
    Claim(
        "carry look-ahead",
        _OURS,
        kernel=OnKernel(kernel_rows.row_steps, _WIDE, 0.5),
        proof=words.look_ahead_is_ripple,
    ),
    Claim("carry from the top bit", _OURS, proof=words.top_bit_is_carry),
    Claim(
        "fields of a lane",
        _OURS,
        kernel=OnKernel(kernel_rows.lanes, _LONG, 0.2, [_SCATTERED]),
        proof=words.fields_are_words,
    ),
    Claim(
        "Ukkonen band",
        _OURS,
        bands.ukkonen_band,
        OnKernel(kernel_rows.ukkonen_band, _LONG, 0.5, [_SCATTERED]),
    ),
    Claim("pruning bound", _OURS, proof=recurrence.pruning_bound),
    Claim(
        "forward-backward band",
        _OURS,
        bands.forward_backward_band,
        OnKernel(kernel_rows.forward_backward_band, _LONG, 0.5, [st.tuples(_COSTLY, _GENERAL)]),
    ),
    Claim("replay window", _OURS, bands.replay_window, OnKernel(kernel_rows.replays, _LONG, 0.5)),
    Claim(
        "block bound",
        _OURS,
        pair_bounds.block_bound,
        OnKernel(kernel_rows.bounds, _LONG, 0.5, [_COSTLY_CASE]),
        recurrence.block_bound,
    ),
    Claim(
        "room bound",
        _OURS,
        pair_bounds.room_bound,
        OnKernel(kernel_rows.bounds, st.tuples(strategies.lopsided_triples(), strategies.sizes)),
    ),
    Claim(
        "least loss",
        _OURS,
        pair_bounds.least_loss,
        OnKernel(kernel_rows.bounds, _PERIODIC, 0.1, [_COSTLY_CASE]),
    ),
    Claim(
        "periodic stretch",
        _OURS,
        pair_bounds.periodic_stretch,
        OnKernel(kernel_rows.periods, _PLATEAU, 0.2, [st.tuples(built.plateau(), _GENERAL)]),
        built=[built.runs()],
    ),
    Claim(
        "diagonal transition",
        _OURS,
        near_identical.diagonal_transition,
        OnKernel(kernel_rows.plain_diagonals, _CLOSE, 0.3),
    ),
    Claim(
        "pattern on the path",
        _OURS,
        near_identical.pattern_on_path,
        OnKernel(kernel_rows.diagonals, _CLOSE, 0.5),
    ),
    Claim(
        "common affixes",
        _OURS,
        near_identical.common_affixes,
        OnKernel(kernel_short_routes.affixes, _STRUCK, 0.2, [built.pattern_before_the_edit()]),
    ),
    Claim(
        "pattern in an affix",
        _OURS,
        near_identical.pattern_in_affix,
        OnKernel(
            kernel_short_routes.pattern_in_affix, _STRUCK, 0.3, [built.pattern_before_the_edit()]
        ),
    ),
    Claim(
        "stretch on the path",
        _OURS,
        near_identical.stretch_on_path,
        OnKernel(
            kernel_short_routes.stretch_on_path,
            _STRUCK_OFTEN,
            0.2,
            [built.pattern_across_an_edit(0)],
        ),
    ),
    Claim(
        "near the path",
        _OURS,
        kernel=OnKernel(
            kernel_short_routes.near_path, _STRUCK_OFTEN, 0.3, [built.pattern_across_an_edit(1)]
        ),
    ),
    Claim(
        "marker scan",
        _OURS,
        intervals.marker_scan,
        OnKernel(kernel_short_routes.few_words, strategies.long_triples(3), 0.3),
    ),
    Claim("missed seeds", _OURS, bands.missed_seeds, proof=indels.missed_seeds),
    Claim(
        "seed heuristic",
        _OURS,
        bands.seed_heuristic,
        OnKernel(kernel_rows.seed_heuristic, _SIMILAR, 0.6, [_SCATTERED]),
        indels.seed_heuristic,
    ),
    Claim("room of a pair", _OURS, pair_bounds.pair_room, proof=indels.pair_room),
    Claim(
        "flank allowance",
        _OURS,
        pair_bounds.flank_allowance,
        OnKernel(kernel_rows.flanks, _MARKED, 0.4),
        indels.flank_allowance,
    ),
    Claim("wide episode matching", _OURS, kernel=OnKernel(kernel_rows.wide_episodes, _LONG, 0.3)),
    Claim(
        "anchors: one literal",
        _OURS,
        anchors.one_literal,
        OnKernel(kernel_anchors.literal, _MOVED, built=[_COSTLY_SHORT]),
    ),
    Claim(
        "anchors: layers",
        _OURS,
        anchors.layers,
        OnKernel(kernel_anchors.anchored, _MOVED, built=[_COSTLY_SHORT]),
    ),
    Claim("anchors: cuts on a path", _OURS, anchors.cut_on_path),
    Claim(
        "anchors: jumps",
        _OURS,
        anchors.jumps_absorb_carries,
        OnKernel(
            kernel_anchors.layered,
            strategies.long_triples(2),
            0.25,
            [built.costly_pattern(65, 130)],
        ),
    ),
    Claim("constraints: automata", _OURS, constraints.automata, proof=subsequences.leftmost_match),
    Claim(
        "constraints: order",
        "section 1",
        constraints.order_of_answers,
        OnKernel(kernel_constraints.constrained, _MEDIUM),
    ),
    Claim(
        "constraints: fronts",
        _OURS,
        constraints.fronts,
        OnKernel(kernel_constraints.walked, strategies.long_triples(1), 0.25),
    ),
    Claim(
        "sites: automaton",
        _OURS,
        avoiding.site_automaton,
        OnKernel(kernel_constraints.avoided, _MEDIUM),
    ),
    Claim(
        "sites: band",
        _OURS,
        avoiding.automaton_band,
        OnKernel(kernel_constraints.banded, _LONG, 0.5),
    ),
    Claim("rotations: unit turns", _OURS, rotations.unit_turns),
    Claim(
        "rotations: seaweeds",
        _OURS,
        rotations.seaweeds,
        OnKernel(kernel_rotations.turned, _MEDIUM, built=[built.distinct_symbols()]),
    ),
    Claim("find: word step", _HYYRO, proof=columns.step_is_recurrence),
    Claim(
        "find: free start",
        _HYYRO,
        finding.free_start,
        OnKernel(kernel_finding.unfiltered, share=0.5),
    ),
    Claim(
        "find: filter", _OURS, finding.filter_bound, OnKernel(kernel_finding.filtered, share=0.5)
    ),
    Claim(
        "find: pattern",
        _OURS,
        finding.free_ends_with_pattern,
        OnKernel(kernel_finding.with_pattern, share=0.5),
    ),
    Claim(
        "find: exact part",
        _OURS,
        finding.free_ends_with_exact_part,
        OnKernel(kernel_finding.with_exact_part, share=0.3),
    ),
    Claim(
        "find: backward scan",
        _OURS,
        finding.backward_scan,
        OnKernel(kernel_finding.long_begins, strategies.long_triples(3), 0.3),
    ),
    Claim(
        "find: splitting",
        _OURS,
        finding.hits_by_splitting,
        OnKernel(kernel_finding.in_stretches, share=0.5),
    ),
    Claim("many: floor", _OURS, filters.pair_floor, OnKernel(kernel_filters.floors)),
    Claim(
        "many: length filter",
        _OURS,
        filters.length_filter,
        OnKernel(kernel_filters.lengths, share=0.5),
    ),
    Claim("many: signature", _OURS, filters.signature_bound, OnKernel(kernel_filters.signatures)),
    Claim(
        "many: profile",
        "Ukkonen",
        filters.profile_bound,
        OnKernel(kernel_filters.profiles, _TWO_WORDS, 0.3),
    ),
    Claim(
        "many: symmetric deletion",
        "Mor, Fraenkel",
        filters.symmetric_deletion,
        OnKernel(kernel_filters.deletions, share=0.3),
    ),
    Claim(
        "many: plain bound",
        _OURS,
        filters.plain_bound,
        OnKernel(kernel_filters.plain_bounds, share=0.5),
    ),
    Claim(
        "many: lane band",
        "Ukkonen",
        filters.lane_band,
        OnKernel(kernel_filters.lane_bands, _TWO_WORDS, 0.07),
    ),
    Claim(
        "many: early stop",
        _OURS,
        filters.early_stop,
        OnKernel(kernel_filters.early_stops, _TWO_WORDS, 0.3),
    ),
)

_FIGURE = (errata.PRINTED_A, errata.PRINTED_B, errata.PRINTED_P)

MISPRINTS: tuple[tuple[int, Callable[..., bool], Triple | None], ...] = (
    (1, errata.figure_answer, _FIGURE),
    (1, errata.figure_cell, _FIGURE),
    (1, errata.figure_prefix, _FIGURE),
    (2, errata.later_dominates, None),
    (3, errata.column_comes_first, None),
    (3, errata.best_starts_at_zero, None),
    (3, errata.printed_top_row, None),
    (4, errata.one_count_of_diagonals, None),
    (4, errata.without_last_diagonal, None),
    (5, errata.trimming_is_enough, errata.erratum_5_family(10)),
    (6, errata.empty_pattern_has_an_interval, None),
)


class Row(NamedTuple):
    claim: str
    source: str
    subject: str  # "spec", "kernel" for the one that is loaded, or "C" for the text of csrc/
    evidence: str  # "tested", "checked", "proved" or "refuted"
    run: Callable[[], Outcome]


def _prove(proof: Callable[[], list[Obligation]]) -> Outcome:
    obligations = proof()
    faults = [fault for fault in map(fault_in, obligations) if fault]
    counts = f"all lengths: {len(obligations) - len(faults)} of {len(obligations)} obligations"
    return Outcome(counts, "; ".join(faults) or (None if obligations else "nothing to prove"))


def _check(contract: Callable[..., bool], depth: Depth) -> Outcome:
    from .symbolic import check_contract  # CrossHair takes a second to import

    return check_contract(contract, depth)


def rows(depth: Depth) -> Iterator[Row]:
    for claim in CLAIMS:
        row = partial(Row, claim.name, claim.source)
        if claim.contract:
            yield row(
                "spec",
                "tested",
                partial(
                    sampled.sample_contract,
                    claim.contract,
                    claim.inputs,
                    depth.examples,
                    claim.built,
                    depth.seed,
                ),
            )
            yield row("spec", "checked", partial(_check, claim.contract, depth))
        if claim.proof:
            yield row("spec", "proved", partial(_prove, claim.proof))
        if claim.clauses:
            yield row("C", "proved", partial(look_up, claim.clauses))
        if claim.kernel:
            check, inputs, share, more = claim.kernel
            yield row(
                "kernel",
                "tested",
                partial(
                    sampled.sample, check, inputs, int(share * depth.examples), more, depth.seed
                ),
            )
    for number, statement, hint in MISPRINTS:
        name = statement.__name__.replace("_", " ")
        yield Row(
            name, f"erratum {number}", "spec", "refuted", partial(sampled.refute, statement, hint)
        )
