"""Long pairs with the edits that genomes have, at the usual thresholds. Each is certified."""

import random

import pytest

import striclcs
from specs.audit import kernel

from ..support import dna, mutated


def inserted(text, at, size):
    return text[:at] + dna(size, at) + text[at:]


def deleted(text, at, size):
    return text[:at] + text[at + size :]


def duplicated(text, at, size):
    return text[: at + size] + text[at:]


def inverted(text, at, size):
    turned = text[at : at + size][::-1].translate(str.maketrans("ACGT", "TGCA"))
    return text[:at] + turned + text[at + size :]


def repeated(text, at, size):
    unit = text[at : at + 3 + at % 170]
    return text[:at] + mutated(unit * (size // len(unit)), 0.01) + text[at:]


EDITS = (inserted, deleted, duplicated, inverted, repeated)


def pair(edit, n, seed):
    rng = random.Random(f"{edit.__name__} {n} {seed}")
    a = dna(n, seed)
    b = mutated(a, rng.choice([0.02, 0.06]), seed)
    return [edit(x, rng.randrange(n - n // 8), rng.randrange(n // 60, n // 20)) for x in (a, b)]


def certified(a, b, p, **options):
    result = striclcs.solve(a, b, p, **options)
    striclcs.certify(a, b, p, result, max_span=options.get("max_span"))
    assert striclcs.length(a, b, p, **options) == result.length
    return result


SIZES = [20_000, 40_000, *(pytest.param(n, marks=pytest.mark.large) for n in (70_000, 100_000))]


@pytest.mark.parametrize("n", SIZES)
@pytest.mark.parametrize("edit", EDITS)
def test_structural_edits(edit, n):
    a, b = pair(edit, n, 1)
    for pattern in ("", dna(12, 2), a[n // 2 : n // 2 + n // 30]):
        certified(a, b, pattern)


@pytest.mark.parametrize("copies", [1, 4])
@pytest.mark.parametrize("shift", [0, 300, -3000])
def test_a_marker_that_has_moved(copies, shift):
    marker, a = dna(24, 5), dna(36_000)
    b = mutated(a, 0.02)
    for at in range(30_000, 4000, -7000)[:copies]:
        a, b = a[:at] + marker + a[at:], b[: at + shift] + marker + b[at + shift :]
    result = certified(a, b, marker, max_span=24)
    assert striclcs.lengths(a, b, [marker, marker], max_span=24) == [result.length] * 2
    for cutoff, expected in ((1, result), (result.length, result), (result.length + 1, None)):
        assert striclcs.solve(a, b, marker, max_span=24, score_cutoff=cutoff) == expected
    one_band = kernel.Sizes(flank_length=10**6, seed_length=10**6)
    assert kernel.run(a, b, marker, one_band, max_span=24).result.a_positions == list(
        result.a_positions
    )


@pytest.mark.parametrize("symbols", [4, 300])
@pytest.mark.parametrize("longer", [0, 1])
def test_a_length_starts_from_the_end_that_has_the_insertion(symbols, longer):
    a = "".join(map(chr, random.Random(1).choices(range(65, 65 + symbols), k=60_000)))
    late = [a, "".join(a[k : k + 49] + a[k] for k in range(0, len(a), 50))]
    late[longer] += a[:9000][::-1]
    early = [text[::-1] for text in late]
    length = certified(*late, "").length
    runs = [kernel.run(*texts, "", witness=False, watch=True) for texts in (late, early)]
    assert [run.length for run in runs] == [length] * 2
    cells = [sum(x[-1] for x in run.events["ukkonen"]) for run in runs]
    assert max(cells) < 1.3 * min(cells)
    assert [striclcs.length(*late, score_cutoff=length + k) for k in (0, 1)] == [length, -1]
    need = runs[0].stats.peak_bytes
    for limit in range(need // 2, need, need // 16):
        assert striclcs.length(*late, max_memory=limit) == length


def test_the_seed_heuristic_finds_most_indels_and_keeps_to_the_limit():
    a = dna(200_000)
    b = mutated(a, 0.03)
    run = kernel.run(a, b, "", watch=True, witness=False)
    _, found, _ = run.events["seed heuristic"][-1]
    assert 0.95 <= found / (len(a) + len(b) - 2 * run.length) <= 1
    for limit in (800_000, 1_100_000, 2_000_000):
        tight = kernel.run(a, b, "", witness=False, max_memory=limit)
        assert tight.length == run.length and tight.stats.peak_bytes <= limit


@pytest.mark.parametrize("pair", [(dna(50_000), dna(50_000, 1)), ("abb" * 12_000, "ab" * 17_000)])
def test_unrelated_and_periodic_inputs_get_no_seed_heuristic(pair):
    assert not kernel.run(*pair, "", watch=True, witness=False).events["seed heuristic"]


@pytest.mark.parametrize("r", [193, 256, 257, 511, 1025])
def test_the_intervals_of_a_long_pattern(simd, r):
    text = dna(9000)
    pattern = text[3000 : 3000 + r]
    # These symbols do not fit a byte, so the pass that takes all places at once cannot run.
    wide = [*text, *range(300)]
    found = striclcs.minimal_intervals(text, pattern)
    assert (3000, 3000 + r) in found and found == striclcs.minimal_intervals(wide, list(pattern))


def test_algorithm_iii_is_refused_before_it_has_built_much():
    a = dna(60_000)
    with pytest.raises(striclcs.MemoryLimitError) as caught:
        striclcs.length(a, mutated(a, 0.3), "GATC", algorithm="III", max_memory=10**9)
    assert caught.value.needed > 4 * 10**9


def test_a_matrix_over_a_large_vocabulary():
    rng = random.Random(0)
    texts = [[rng.choice((1, 2, 3, rng.randrange(10**6))) for _ in range(90)] for _ in range(40)]
    expected = [[striclcs.length(x, y, [1, 2]) for y in texts] for x in texts]
    for options in ({}, {"workers": 2}, {"algorithm": "II"}):
        assert striclcs.cdist(texts, texts, [1, 2], **options).tolist() == expected
