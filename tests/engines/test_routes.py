"""Every route of the kernel's plans is reached by its name, and gives the right length."""

import re

import numpy
import pytest

import striclcs
from specs.audit import kernel
from specs.filters import Thresholds
from striclcs import _kernel
from striclcs._base.symbols import encode
from striclcs._kernel.call import Call
from striclcs._problem.settings import Settings

from ..support import ROOT, dna, mutated

A, B = dna(3000), mutated(dna(3000), 0.1)
LONG = dna(20_000, 1)
MARKER = dna(24, 2)
MOVED = LONG[:4000] + MARKER + LONG[4000:], LONG[:9000] + MARKER + LONG[9000:]


def pair(a, b, pattern="", witness=False, **options):
    def reach():
        run = kernel.run(a, b, pattern, witness=witness, **options)
        cutoff = options.pop("score_cutoff", 0)
        options.pop("algorithm", None)
        best = kernel.certified_length(a, b, pattern, **options)
        assert run.length == (best if best >= cutoff else -1)
        return run.stats.route

    return reach


def matrix(columns, motif):
    def reach():
        texts = [dna(40, seed) for seed in range(16)]
        *encoded, pattern = encode([("", text) for text in texts], [("", motif)])
        call, found = Call(Settings()), numpy.empty((16, columns), numpy.int32)
        rows = call.sequences(encoded)
        fill = call.function("matrix", rows, 16, rows, columns, call.sequences([pattern]))
        call.finish(fill(_kernel.ffi.from_buffer("int32_t[]", found)))
        assert found[:, 0].tolist() == [kernel.certified_length(texts[0], x, motif) for x in texts]
        return call.counters().route

    return reach


def neighbors(query, choice, max_distance):
    def reach():
        thresholds = Thresholds(max_distance=max_distance)
        found, route = kernel.neighbors([query], [choice], "", thresholds, "auto")
        assert found == [(0, 0, kernel.certified_length(query, choice))]
        return route

    return reach


def anchored():
    result = striclcs.solve(A, B, anchors=["GAT", "TAC"])
    striclcs.certify(A, B, "", result, anchors=["GAT", "TAC"])
    return result.stats.route


def rotation(a, b):
    def reach():
        call, found = Call(Settings()), _kernel.ffi.new("size_t *")
        inputs = call.sequences(encode([("a", a), ("b", b)], []))
        turn = _kernel.lib.striclcs_best_rotation
        call.finish(turn(inputs, inputs + 1, call.options, found, _kernel.ffi.NULL))
        lengths = [striclcs.length(a, b[k:] + b[:k]) for k in range(len(b))]
        assert found[0] == lengths.index(max(lengths))
        return call.counters().route

    return reach


def finding(size):
    def reach():
        text = dna(size, 3) + MARKER
        call, hit, count = Call(Settings()), *map(_kernel.ffi.new, ("striclcs_hit *", "size_t *"))
        inputs = call.sequences(encode([("query", MARKER), ("text", text)], [("pattern", "")]))
        query = _kernel.ffi.new("striclcs_query *", (inputs[0], 1, inputs[2], (0, 0), 2))
        call.finish(call.function("find", query, inputs + 1)(hit, 1, count))
        assert (count[0], hit.begin, hit.end, hit.distance) == (1, size, len(text), 0)
        return call.counters().route

    return reach


CASES = {
    "filtered-scan": finding(3000),
    "scan": finding(100),
    "bisection": rotation(A, B[700:] + B[:700]),
    "seaweeds": rotation(dna(500), dna(600, 1)),
    "site-in-pattern": pair(A, B, "AGATCT", avoid=["GATC"]),
    "one-word": matrix(1, ""),
    "lanes": matrix(16, "GAT"),
    "symmetric-deletion": neighbors(MARKER, MARKER[:9] + MARKER[10:], 1),
    "near-copies": neighbors(A[:500], A[:200] + "N" + A[201:500], 2),
    "anchors": anchored,
    "common-affix": pair(A, A[:1000] + A[1010:], A[2000:2016]),
    "few-words": pair(dna(200), dna(150, 1), "GAT"),
    "algorithm-i": pair(A[:200], B[:200], "GAT", algorithm="I"),
    "algorithm-ii": pair(A[:200], B[:200], "GAT", algorithm="II"),
    "algorithm-iii": pair(A[:200], B[:200], "GAT", algorithm="III"),
    "deorowicz": pair(A[:200], B[:200], "GAT", algorithm="deorowicz"),
    "pattern-absent": pair(A, B, "GATN", constraint="seq-ic"),
    "plain-witness": pair(A, B, MARKER, constraint="str-ec"),
    "diagonal-transition": pair(LONG, mutated(LONG, 0.001), LONG[500:516]),
    "no-intervals": pair(A, B, "GATN"),
    "no-room": pair("N" + A, B + "N", "N", score_cutoff=2),
    "near-path": pair(A, A[:1000] + "N" + A[1001:], A[992:1008]),
    "flanks": pair(*MOVED, MARKER, max_span=24),
    "whole-rows": pair(dna(300), dna(300, 1), "GATTACA"),
    "below-cutoff": pair(A, B, "GAT", score_cutoff=2900),
    "ukkonen-band": pair(A, dna(3000, 1)),
    "spread": pair(LONG, mutated(LONG, 0.002), dna(300, 3), witness=True),
    "forward-backward": pair(A, B, dna(12, 4), witness=True),
    "substring": pair("xy" + A[:99], "yx" + A[:99], "y", witness=True, constraint="seq-ic"),
    "automaton-band": pair(A, B, "GATT", witness=True, avoid=["GATC", "AAAA"]),
    "automaton": pair(A[:99], B[:99], "GA", constraint="str-ec"),
}


@pytest.mark.parametrize("route", kernel.routes())
def test_the_route_is_reached(route):
    assert route in CASES, "this route has no case"
    assert CASES[route]() == route


def test_the_cases_and_the_manual_have_the_kernels_routes():
    page = (ROOT / "docs/how-it-works.md").read_text(encoding="utf-8").split("## The routes")[1]
    assert re.findall(r"^\| `([a-z-]+)` \|", page, re.M) == kernel.routes()
    assert sorted(CASES) == sorted(kernel.routes())


@pytest.mark.parametrize(("size", "route"), [(300, "automaton"), (3000, "automaton-band")])
def test_seq_ic_takes_the_band_only_where_it_repays_its_passes(size, route):
    a, b = dna(size), dna(size, seed=1)
    a, b = a[:10] + "NN" + a[10:], b[:40] + "NN" + b[40:]
    assert striclcs.solve(a, b, "NN", constraint="seq-ic").stats.route == route


@pytest.mark.parametrize("witness", [False, True])
@pytest.mark.parametrize("shift", [500, 700, 900])
def test_seq_ic_hands_a_costly_pattern_from_the_band_to_the_fronts(shift, witness):
    a, b = dna(2000), dna(2000, seed=1)
    a = a[:100] + "N" + a[100:400] + "N" + a[400:]
    b = b[: 100 + shift] + "N" + b[100 + shift : 400 + shift] + "N" + b[400 + shift :]
    assert pair(a, b, "NN", witness, constraint="seq-ic")() == "automaton"
