"""`find`: its hits against the definition and a plain recurrence, its inputs and its limits."""

import pickle
import random
import re
import sys
from array import array
from functools import cache

import numpy as np
import pytest
from Bio.Data.IUPACData import ambiguous_dna_values
from Bio.Seq import MutableSeq, Seq
from Bio.SeqRecord import SeqRecord
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs
from specs import finding
from specs.finding import Query
from striclcs import Hit, Motif, Places, find, find_many

from ..support import dna, mutated
from .find_recurrence import by_recurrence, codes_of

OPTIONS = ("none", "pattern", "max_span", "exact")


def places_of(codes):
    return [ambiguous_dna_values[code] for code in codes]


def sought(codes):
    return codes if set(codes) <= set("ACGT") else Motif.iupac(codes)


@st.composite
def searches(draw, option, degenerate=False):
    """A query's IUPAC codes, a text that often has damaged copies of it, and the options."""
    bases = draw(st.sampled_from(["AC", "ACG", "ACGT"]))
    plain = codes = draw(st.text(bases, min_size=draw(st.sampled_from([4, 2, 1])), max_size=7))
    for at in draw(st.sets(st.integers(0, len(plain) - 1), max_size=2 * degenerate)):
        codes = codes[:at] + draw(st.sampled_from("RYMKSWB")) + codes[at + 1 :]
    copies = st.builds(mutated, st.just(plain), st.sampled_from([0.3, 0]), st.integers(0, 99))
    text = "".join(draw(st.lists(copies | st.text(bases, max_size=4), min_size=1, max_size=4)))
    options = {}
    if option in ("pattern", "max_span"):
        options["pattern"] = draw(st.text(plain, min_size=1, max_size=3))
    if option == "max_span":
        options["max_span"] = len(options["pattern"]) + draw(st.integers(0, 2))
    if option == "exact":
        i = draw(st.integers(0, len(codes) - 1))
        options["exact"] = (i, draw(st.integers(i + 1, len(codes))))
    return codes, text[:16], options


@pytest.mark.parametrize("degenerate", [False, True], ids=["literal", "motif"])
@pytest.mark.parametrize("option", OPTIONS)
def test_the_hits_are_those_of_the_definition(simd, option, degenerate):
    @settings(max_examples=60)
    @given(searches(option, degenerate))
    def check(search):
        codes, text, options = search
        ranked = finding.ranking(Query(places_of(codes), **options), text)
        query = Motif.iupac(codes) if degenerate else codes
        for k in (None, *range(len(codes) + 2)):
            assert find(query, text, max_distance=k, **options) == finding.hits(ranked, k)

    check()


@given(st.sampled_from(OPTIONS).flatmap(lambda option: searches(option, degenerate=True)))
def test_the_plain_recurrence_gives_the_hits_of_the_definition(search):
    codes, text, options = search
    query = Query(places_of(codes), **options)
    ranked = finding.ranking(query, text)
    for k in (None, 0, 1, 3, 9):
        assert by_recurrence(query, text, k) == finding.hits(ranked, k)


def test_no_distance_gives_what_finditer_gives(simd):
    @given(st.text("ab", min_size=1, max_size=9), st.integers(0, 3000), st.integers(0, 999))
    def check(query, length, seed):
        text = "".join(random.Random(seed).choices(["a", "b", query], [9, 9, 1], k=length))
        expected = [(*match.span(), 0) for match in re.finditer(query, text)]
        assert find(query, text, max_distance=0) == expected

    check()


def planted(query, length, copies, share):
    """Random bases with a whole copy of the query at each end, and damaged ones between."""
    rng, text = random.Random(length), dna(length, "background")
    for at in rng.sample(range(length - 2 * len(query)), copies):
        copy = mutated(query, rng.uniform(0, share), at)
        text = text[:at] + copy + text[at + len(copy) :]
    return query + text[len(query) : -len(query)] + query


def options_for(option, query):
    middle = len(query) // 2
    return {
        "none": {},
        "pattern": {"pattern": query[middle : middle + 6 : 2]},
        "max_span": {"pattern": query[middle - 2 : middle + 3], "max_span": 6},
        "exact": {"exact": (len(query) - 5, len(query))},
    }[option]


@cache
def long_search(m, length, option, degenerate=False):
    """Returns the query, the text, the options, and the hits for some distances."""
    codes = plain = dna(m, m)
    if degenerate:
        wider = {"A": "RN", "C": "YB", "G": "SD", "T": "WH"}
        codes = "".join(x if k % 4 else wider[x][k % 8 // 4] for k, x in enumerate(plain))
    text, options = planted(plain, length, 12, 0.2), options_for(option, plain)
    query = Query(places_of(codes), **options)
    distances = (m // 12, m // 4)
    return sought(codes), text, options, {k: by_recurrence(query, text, k) for k in distances}


def assert_found(query, text, options, expected):
    for k, hits in expected.items():
        assert find(query, text, max_distance=k, **options) == hits
        assert hits or k is None, "the planted copies are missing"


@pytest.mark.parametrize("option", OPTIONS)
@pytest.mark.parametrize("m", [12, 30, 31, 32, 61, 62, 63, 64, 93, 94, 125, 126, 127, 190])
def test_queries_on_both_sides_of_each_word(simd, m, option):
    assert_found(*long_search(m, 6000 + m, option))


@pytest.mark.parametrize("option", OPTIONS)
@pytest.mark.parametrize("m", [23, 32, 64])
def test_motifs_in_long_texts(simd, m, option):
    assert_found(*long_search(m, 9000, option, degenerate=True))


@pytest.mark.parametrize(
    ("m", "length", "option"),
    [(23, 300_000, "none"), (31, 65_537, "exact"), (63, 131_071, "none"), (40, 70_001, "pattern")],
)
def test_texts_of_many_stages(simd, m, length, option):
    assert_found(*long_search(m, length, option))


@cache
def best_window_search(m, option):
    query = dna(m, m)
    options, text = options_for(option, query), planted(query, 20_000, 5, 0.4)[m:-m]
    texts = (text, dna(3000, "unrelated"), query[1:] + text[:3000], text[:3000] + query[:-1])
    reference = Query(list(query), **options)
    return [(query, x, options, {None: by_recurrence(reference, x, None)}) for x in texts]


@pytest.mark.parametrize("option", OPTIONS)
@pytest.mark.parametrize("m", [20, 31, 32, 63, 64, 127, 300])
def test_the_best_window_of_a_long_text(simd, m, option):
    for search in best_window_search(m, option):
        assert_found(*search)


@pytest.mark.parametrize(("m", "k"), [(8, 1), (23, 4), (31, 3), (32, 9), (63, 2), (100, 26)])
def test_a_copy_is_found_at_every_offset(simd, m, k):
    """The copy is stretched by k symbols that match nothing, so its window is the longest."""
    query, length = dna(m, m), 2500
    copy = query[: m // 2] + "-" * k + query[m // 2 :]
    expected = by_recurrence(Query(list(query)), copy, k)
    assert expected == [(0, m + k, k)]
    for at in range(length - len(copy) + 1):
        text = ("-" * at + copy).ljust(length, "-")
        assert find(query, text, max_distance=k) == [(at, at + m + k, k)]
        assert find(query, text, max_distance=k - 1) == []


@pytest.mark.parametrize("m", [23, 70])
def test_copies_all_along_a_long_text(simd, m):
    query = dna(m, m)
    copy, rng = query[:9] + "-" + query[10:], random.Random(m)
    for most_apart in (3, 300, 9000):
        text = copy
        while len(text) < 300_000:
            text += "-" * rng.randint(2, most_apart) + copy
        expected = [(*match.span(), 2) for match in re.finditer(copy, text)]
        assert find(query, text, max_distance=2) == expected
        assert find(query, text) == expected[:1]


@cache
def periodic_search(unit, m, option):
    query = (unit * m)[: m - 3] + "T" + (unit * 2)[:2]
    text, options = mutated((unit * 700)[:700], 0.01), options_for(option, query)
    reference = Query(list(query), **options)
    return query, text, options, {k: by_recurrence(reference, text, k) for k in (None, 2, 7)}


@pytest.mark.parametrize("option", OPTIONS)
@pytest.mark.parametrize(("unit", "m"), [("A", 20), ("A", 64), ("AC", 33), ("AACAG", 65)])
def test_runs_and_periodic_texts(simd, unit, m, option):
    query, text, options, expected = periodic_search(unit, m, option)
    assert {k: find(query, text, max_distance=k, **options) for k in expected} == expected


@pytest.mark.parametrize("options", [{}, {"pattern": "AA"}, {"exact": (3, 9)}], ids=str)
def test_a_long_run_is_tiled_from_its_start(simd, options):
    tiles = [(at, at + 40, 0) for at in range(0, 100_000, 40)]
    assert find("A" * 40, "A" * 100_038, max_distance=1, **options) == tiles
    assert find("A" * 40, "A" * 100_038, max_distance=2, **options) == [
        *tiles,
        (100_000, 100_038, 2),
    ]


def spelled(*symbols):
    return lambda text: [symbols["ACGT".index(base)] for base in text]


KINDS = {
    "bytes": str.encode,
    "bytearray": lambda text: bytearray(text.encode()),
    "memoryview": lambda text: memoryview(text.encode()),
    "high bytes": lambda text: bytes(spelled(0, 127, 128, 255)(text)),
    "two bytes": lambda text: "".join(spelled(*"A\u0141\u0241\ud800")(text)),
    "four bytes": lambda text: "".join(spelled(*"\0\U00010000\U00100000\U0010ffff")(text)),
    "words": spelled("to", "be", "or", "not"),
    "tuples": lambda text: tuple(spelled((), (1,), 2.5, "x")(text)),
    "array": lambda text: array("i", spelled(-1, 0, 256, 2**31 - 1)(text)),
    "numpy": lambda text: np.array(spelled(1, 2**32 + 1, 2**40 + 1, -1)(text)),
    "strided": lambda text: np.repeat(codes_of(text), 2)[::2],
    "Seq": Seq,
    "MutableSeq": MutableSeq,
    "SeqRecord": lambda text: SeqRecord(Seq(text)),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("m", [30, 64])
def test_every_kind_of_input(simd, kind, m):
    convert = KINDS[kind]
    query, text, options, expected = long_search(m, 6000 + m, "pattern")
    assert_found(convert(query), convert(text), {"pattern": convert(options["pattern"])}, expected)
    table = find_many([convert(query)], [convert(text), convert(query)])
    assert table.tolist() == [(0, 0, 0, m, 0), (0, 1, 0, m, 0)]


@pytest.mark.parametrize("m", [20, 120, 400])
def test_a_query_with_many_distinct_symbols(simd, m):
    rng, alphabet = random.Random(m), [chr(0x4E00 + 64 * k) for k in range(600)]
    query = "".join(rng.sample(alphabet, m))
    copy = query[:7] + "?" + query[8:]
    before, after = ("".join(rng.choices(alphabet, k=4000)) for _ in "ab")
    for convert in (str, list):
        for k in (None, 2, m // 3):
            found = find(convert(query), convert(before + copy + after), max_distance=k)
            assert found == [(4000, 4000 + m, 2)]


def test_a_query_and_a_text_of_different_widths(simd):
    assert find("abc", "\u0161bc abc \U00010061" * 200, max_distance=0) == [
        (at, at + 3, 0) for at in range(4, 1800, 9)
    ]
    assert find("\u0161bcd", "abcd" * 300) == [(1, 4, 1)]


def test_a_motif_matches_either_case():
    text = "ggacc GGTCC gGtCc GGGCC"
    expected = [(0, 5, 0), (6, 11, 0), (12, 17, 0)]
    assert find(Motif.iupac("GGWCC"), text, max_distance=0) == expected
    assert find(Motif.iupac("GGWCC"), text.encode(), max_distance=0) == expected
    assert find(Motif.iupac("GGWCC"), text, "t", max_distance=0) == expected[2:]


def test_a_hit_is_a_named_tuple_of_integers():
    (hit,) = find("needle", "a haystack with a nedle in it")
    assert hit == Hit(begin=18, end=23, distance=1) == pickle.loads(pickle.dumps(hit))
    assert isinstance(hit, Hit) and {type(field) for field in hit} == {int}


def test_what_has_no_hit():
    for query, text, pattern in (("", "a", ""), ("a", "", ""), ("ab", "cd", ""), ("a", "ab", "b")):
        assert find(query, text, pattern) == find(query, text, pattern, max_distance=10**30) == []


def test_exact_is_a_slice():
    query, text = "GATTACA", "GATTAGA CATTACA"
    for exact in ((-3, None), (4, 7), (-3, 7), (4, None), (-2, -1)):
        assert find(query, text, exact=exact) == [(9, 15, 1)]
    for exact in ((None, 2), (0, -5), (-7, 2)):
        assert find(query, text, exact=exact) == [(0, 5, 2)]
    assert find(query, text, exact=(None, None)) == []


@pytest.mark.parametrize("option", OPTIONS)
@pytest.mark.parametrize("m", [12, 64, 127])
def test_each_hit_is_certified_as_a_pair(m, option):
    query, text, options, _ = long_search(m, 6000 + m, option)
    hits = find(query, text, max_distance=m // 4, **options)
    assert any(hit.distance for hit in hits)
    for hit in hits:
        window, pattern = text[hit.begin : hit.end], options.get("pattern", "")
        problem = {"max_span": options.get("max_span")}
        if option == "exact":
            copies = re.finditer(f"(?=({query[slice(*options['exact'])]}))", window)
            problem = {"anchors": [Places([options["exact"]], [x.span(1) for x in copies])]}
        result = striclcs.solve(query, window, pattern, **problem)
        striclcs.certify(query, window, pattern, result, **problem)
        assert hit.distance == m + len(window) - 2 * result.length


SLOW_SEARCHES = {
    "find": lambda **options: find(dna(3000, 1), dna(100_000) * 30, **options),
    "one thread": lambda **options: find_many([dna(3000, 1)], [dna(100_000)] * 30, **options),
    "two": lambda **options: find_many([dna(3000, 1)], [dna(100_000)] * 30, workers=2, **options),
}


@pytest.mark.parametrize("name", SLOW_SEARCHES)
def test_progress_rises_to_one_and_can_cancel(name):
    reports = []
    SLOW_SEARCHES[name](progress=reports.append)
    assert reports == sorted(reports) and reports[0] >= 0 and reports[-1] == 1
    assert any(0 < fraction < 1 for fraction in reports)

    def cancel(fraction):
        raise KeyboardInterrupt(fraction)

    with pytest.raises(KeyboardInterrupt) as cancelled:
        SLOW_SEARCHES[name](progress=cancel)
    assert cancelled.value.args[0] < 1


@pytest.mark.parametrize("option", OPTIONS)
def test_a_memory_limit_refuses_or_changes_nothing(option):
    query, text, options, expected = long_search(127, 6127, option)
    refused = []
    for limit in (1 << bits for bits in range(4, 24)):
        try:
            assert_found(query, text, options | {"max_memory": limit}, expected)
        except striclcs.MemoryLimitError:
            refused.append(limit)
    assert refused[0] == 16 and refused[-1] < 1 << 20
    with pytest.raises(striclcs.MemoryLimitError):
        find_many([query], [text] * 4, workers=2, max_memory=16, **options)


def test_memory_does_not_grow_with_the_text():
    query = dna(40, 1)
    text = dna(100_000) * 200 + query
    assert find(query, text, max_distance=3, max_memory=1 << 20) == [(20_000_000, 20_000_040, 0)]


def test_too_many_hits_are_refused(monkeypatch):
    for name, module in list(sys.modules.items()):
        if name.startswith("striclcs.") and "MAX_HITS" in vars(module):
            monkeypatch.setattr(module, "MAX_HITS", 100)
    assert len(find("a", "a" * 100, max_distance=0)) == 100
    with pytest.raises(ValueError, match="limit of 100;"):
        find("a", "a" * 101, max_distance=0)
    for workers in (1, 2):
        assert len(find_many(["a", "b"], ["ab"] * 50, max_distance=0, workers=workers)) == 100
        with pytest.raises(ValueError, match="limit of 100;"):
            find_many(["a", "b"], ["ab"] * 51, max_distance=0, workers=workers)


@pytest.mark.parametrize(
    ("query", "text", "options", "error", "cause"),
    [
        (5, "abc", {}, TypeError, "quer"),
        ("abc", 5, {}, TypeError, "text"),
        ("abc", {"a"}, {}, TypeError, "text"),
        ("abc", b"abc", {}, TypeError, "bytes"),
        ("abc", Motif.iupac("N"), {}, TypeError, "text"),
        ("abc", "abc", {"max_distance": -1}, ValueError, "max_distance"),
        ("abc", "abc", {"max_distance": 1.5}, TypeError, "max_distance"),
        ("abc", "abc", {"max_distance": "1"}, TypeError, "max_distance"),
        ("abc", "abc", {"exact": (0, 4)}, ValueError, "exact"),
        ("abc", "abc", {"exact": (-4, None)}, ValueError, "exact"),
        ("abc", "abc", {"exact": (2, 1)}, ValueError, "exact"),
        ("abc", "abc", {"exact": 1}, TypeError, "exact"),
        ("abc", "abc", {"exact": "ab"}, TypeError, "exact"),
        ("abc", "abc", {"exact": (0, 1.5)}, TypeError, "exact"),
        ("abc", "abc", {"exact": (0, 1, 2)}, (TypeError, ValueError), "exact"),
        ("abc", "abc", {"exact": (0, 1), "pattern": "a"}, ValueError, "cannot go with"),
        ("abc", "abc", {"pattern": "a", "max_span": -1}, ValueError, "max_span"),
        ("abc", "abc", {"max_memory": -1}, ValueError, "max_memory"),
        ("abc", "abc", {"progress": 5}, TypeError, "progress"),
        (Motif.prosite("A-x(1,3)-C"), "ABC", {}, ValueError, "length"),
        (Motif.iupac("GGWCC", mismatches=1), "GGACC", {}, ValueError, "mismatches"),
    ],
)
def test_bad_arguments_are_named(query, text, options, error, cause):
    with pytest.raises(error, match=cause):
        find(query, text, **options)
    with pytest.raises(error, match=cause):
        find_many([query], [text], **options)
