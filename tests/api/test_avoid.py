"""Sites to avoid, against the definition and on real sequences."""

import random
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import numpy as np
import pytest
from Bio.Seq import Seq
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs
from specs.audit import kernel, strategies
from specs.avoiding import avoiding_lcs, literal
from striclcs import Motif, VerificationError
from striclcs._motifs.iupac import BASES

from ..support import dna, mutated, shared_sequence, shared_table

certified = kernel.certified_length


@pytest.mark.parametrize("row", shared_table("data/avoided.tsv"), ids=lambda row: str(row)[:90])
def test_real_sequences(row):
    triple = shared_sequence(row["a"]), shared_sequence(row["b"]), row["pattern"]
    sites = list(map(Motif.iupac, row["avoid"].split()))
    assert certified(*triple, avoid=sites) == int(row["length"])
    assert striclcs.length(*triple, avoid=sites) == int(row["length"])


runs = st.builds(
    lambda unit, n: (unit * 9)[:n], st.text("ab", min_size=1, max_size=3), st.integers(0, 9)
)
triples = strategies.triples(9) | st.tuples(runs, runs, st.text("ab", max_size=2))


def test_against_enumeration_with_the_band_forced():
    routes = set()

    @settings(max_examples=400)
    @given(triples, st.lists(st.text("abc", min_size=1, max_size=4), max_size=3), strategies.sizes)
    def check(triple, sites, sizes):
        expected = avoiding_lcs(*triple, list(map(literal, sites)))
        assert certified(*triple, avoid=sites) == expected
        for witness in (True, False):
            run = kernel.run(
                *triple, sizes._replace(automaton_band=1), witness=witness, avoid=sites
            )
            assert run.length == expected
            routes.add(run.stats.route)

    check()
    assert routes >= {"automaton-band", "site-in-pattern", "plain-witness", "pattern-absent"}


@pytest.mark.parametrize(
    ("text", "sites", "length"),
    [
        ("aaxbb", ["x", "ab"], 2),  # dropping the x creates the site ab
        ("abababa", ["aba"], 5),  # the site overlaps itself
        ("xabcx", ["xabc", "ab"], 4),  # one site lies inside the other
        ("aaaaabaaaaa", ["aaa"], 5),
        ("abc", ["a", "b", "c"], 0),
    ],
)
def test_sites_that_interact(text, sites, length):
    assert certified(text, text, avoid=sites) == length
    assert avoiding_lcs(text, text, "", list(map(literal, sites))) == length


@given(
    *[st.text("ACGT", max_size=9)] * 2,
    st.lists(st.text("ACRWN", min_size=1, max_size=3), max_size=2),
)
def test_degenerate_sites(a, b, codes):
    expected = avoiding_lcs(a, b, "", [[BASES[x] for x in site] for site in codes])
    assert certified(a, b, avoid=list(map(Motif.iupac, codes))) == expected


def test_each_row_step_gives_the_same_witness(simd):
    a = dna(2500)
    triple, sites = (a, mutated(a, 0.15), a[900:906]), ["GATC", "TTT", "CGCG"]
    run = kernel.run(*triple, avoid=sites)
    assert run.stats.route == "automaton-band"
    assert run.result == kernel.run(*triple, avoid=sites, simd="scalar").result


@pytest.mark.large
def test_a_row_too_wide_for_16_bits_goes_to_the_fronts():
    text, sizes = "d" * 66_000 + "c" * 66_000, strategies.Sizes(automaton_band=1)
    run = kernel.run(text, text, "", sizes, witness=False, avoid=["c"])
    assert (run.length, run.stats.route) == (66_000, "automaton")


@pytest.mark.parametrize(
    "kind", [str, str.encode, list, Seq, str.lower, lambda x: np.frombuffer(x.encode(), np.uint8)]
)
def test_each_kind_of_input_and_every_entry_point(kind):
    a, b, p = dna(90), mutated(dna(90), 0.2), "GT"
    spelled = [f"G{x}C" for x in "AT"] + [
        f"A{''.join(x)}A" for n in (0, 1) for x in product("CG", repeat=n)
    ]
    expected = certified(a, b, p, avoid=["TTT", *spelled])
    assert 0 < expected < striclcs.length(a, b, p)
    a, b, p = map(kind, (a, b, p))
    sites = {"avoid": [kind("TTT"), Motif.iupac("GWC"), Motif.iupac("AS(0,1)A")]}
    assert certified(a, b, p, **sites) == striclcs.length(a, b, p, **sites) == expected
    striclcs.verify(a, b, p, striclcs.solve(a, b, p, **sites), **sites)
    assert striclcs.lengths(a, b, [p, kind("GAC"), p], **sites) == [expected, -1, expected]
    assert striclcs.cpdist([a], [b], p, **sites).tolist() == [expected]
    with ThreadPoolExecutor(2) as pool:
        for how in ({"workers": 2}, {"executor": pool}):
            assert striclcs.cdist([a, b], [a, b], p, **sites, **how)[0, 1] == expected


def test_lines_in_a_matrix():
    rng = random.Random(2)
    base = [f"line {rng.randrange(900)}" for _ in range(700)]
    texts = [[line for line in base if rng.random() < 0.9] for _ in range(3)]
    sites = [base[k : k + 2] for k in range(0, 700, 30)] + [["absent"]]
    expected = [[certified(a, b, base[9:10], avoid=sites) for b in texts] for a in texts]
    assert striclcs.cdist(texts, texts, base[9:10], avoid=sites).tolist() == expected
    assert expected[0][0] < len(texts[0])


def test_limits_progress_and_cancelling():
    a, seen = dna(40_000), []
    pair, options = (a, mutated(a, 0.2)), {"avoid": ["GATC", "TTTT"]}
    roomy = striclcs.solve(*pair, **options, progress=seen.append)
    assert len(seen) > 2 and seen == sorted(seen) and seen[-1] == 1
    tight = striclcs.solve(*pair, **options, max_memory=roomy.stats.peak_bytes * 3 // 4)
    assert tight == roomy and tight.stats.peak_bytes <= roomy.stats.peak_bytes * 3 // 4
    assert striclcs.length(*pair, **options, score_cutoff=roomy.length) == roomy.length
    assert striclcs.solve(*pair, **options, score_cutoff=roomy.length + 1) is None
    with pytest.raises(ZeroDivisionError):
        striclcs.solve(*pair, **options, progress=lambda done: 1 / (done == 1))
    with pytest.raises(striclcs.MemoryLimitError):
        striclcs.length(*pair, **options, max_memory=100_000)


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"avoid": "GATC"}, TypeError, "list of sites"),
        ({"avoid": Motif.iupac("GATC")}, TypeError, "list of sites"),
        ({"avoid": ["GA", 7]}, TypeError, r"avoid\[1\]"),
        ({"avoid": [b"GA"]}, TypeError, r"avoid\[0\] is bytes"),
        ({"avoid": ["GA", ""]}, ValueError, r"avoid\[1\] is empty"),
        ({"avoid": [Motif.iupac("N(0,2)")]}, ValueError, "can be empty"),
        ({"avoid": [Motif.iupac("G{N}")]}, ValueError, "allows no symbol"),
        ({"avoid": [Motif.iupac("GATC", 1)]}, ValueError, "mismatches"),
        ({"avoid": [Motif.prosite("<M-K")]}, ValueError, "tied to an end"),
        ({"avoid": [Motif.iupac("AN(1,9999)")]}, ValueError, "65,536 states"),
        ({"avoid": [Motif.iupac("AN30C")]}, ValueError, "65,536 states"),
        ({"avoid": ["GA"], "max_span": 3}, ValueError, "max_span"),
        ({"avoid": ["GA"], "constraint": "seq-ic"}, ValueError, "seq-ic"),
        ({"avoid": ["GA"], "algorithm": "II"}, ValueError, "'II'"),
        ({"avoid": ["GA"], "anchors": ["T"]}, ValueError, "anchors cannot go with avoid"),
    ],
)
def test_what_cannot_be_served(options, error, cause):
    for call in (striclcs.length, striclcs.solve):
        with pytest.raises(error, match=cause):
            call("GATTACA", "GACTATA", **options)


def test_wrong_answers_are_refused():
    text, sites = "xGATCx", {"avoid": ["TT", Motif.iupac("GWTC")]}
    for check in (striclcs.verify, striclcs.certify):
        with pytest.raises(VerificationError, match=r"avoid\[1\] is at offset 1"):
            check(text, text, "", striclcs.solve(text, text), **sites)
        with pytest.raises(VerificationError, match="None"):
            check(text, text, "GAT", None, **sites)
        check(text, text, "GATC", None, **sites)
    with pytest.raises(VerificationError, match="not the longest"):
        striclcs.certify(text, text, "", striclcs.solve(text, text, avoid=["x", "G"]), **sites)


@given(
    *[st.text("ab", max_size=7)] * 2,
    st.text("ab", max_size=3),
    st.text("ab", min_size=1, max_size=3),
)
def test_an_excluded_substring_beside_sites_is_one_more_site(a, b, pattern, site):
    problem = {"constraint": "str-ec", "avoid": [site]}
    expected = striclcs.length(a, b, avoid=[site, pattern or site])
    result = striclcs.solve(a, b, pattern, **problem)
    assert result.length == striclcs.length(a, b, pattern, **problem) == expected
    assert (result.pattern_start, result.a_interval, result.b_interval) == (0, (0, 0), (0, 0))
    alone = striclcs.length(a, b, avoid=[site])
    assert striclcs.lengths(a, b, [pattern, "", pattern], **problem) == [expected, alone, expected]
    assert striclcs.cdist([a], [b], pattern, **problem).tolist() == [[expected]]
    assert striclcs.cpdist([a], [b], pattern, **problem).tolist() == [expected]
    for check in (striclcs.verify, striclcs.certify):
        check(a, b, pattern, result, **problem)
        with pytest.raises(VerificationError):
            check(a, b, pattern, None, **problem)
        if expected < alone:
            with pytest.raises(VerificationError, match="the pattern is at offset"):
                check(a, b, pattern, striclcs.solve(a, b, avoid=[site]), **problem)
