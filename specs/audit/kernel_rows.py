"""Checks the packed engine's contracts on the rows that the kernel really computed.

Each check asserts its claim, and returns how often the claim's premise was met.
"""

from itertools import accumulate

from .. import quadratic
from ..definitions import is_subsequence
from . import kernel
from .strategies import Sizes, Triple

Case = tuple[Triple, Sizes]


def _values(first_value: int, bits: int, width: int) -> list[int]:
    return list(accumulate((~bits >> k & 1 for k in range(width)), initial=first_value))


def whole_rows(case: Case) -> int:
    """With a band as wide as the input, nothing is pruned: every row is a column of f_A."""
    (a, b, _), sizes = case
    table, rows = quadratic.lcs_table(a, b), 0
    for simd in kernel.simd_paths():
        run = kernel.run(
            a,
            b,
            "",
            sizes._replace(band_words=100, seed_length=0, short_words=-1, diagonal_length=-1),
            simd=simd,
            watch=True,
            witness=False,
        )
        for _, i, first, value, _, bits, width in run.events["ukkonen"]:
            assert first == 0 and _values(value, bits, width)[: len(b) + 1] == table[i], f"row {i}"
            rows += 1
    return rows


def ukkonen_band(case: Case) -> int:
    """No computed value is above L, and every cell of the Ukkonen band is computed exactly."""
    (a, b, _), sizes = case
    table, pruned = quadratic.lcs_table(a, b), 0
    cutoff = max(0, table[-1][-1] - len(a) % 5)
    sizes = sizes._replace(seed_length=0)  # a seed heuristic narrows the band further
    sizes = sizes._replace(short_words=-1, diagonal_length=-1)
    run = kernel.run(a, b, "", sizes, watch=True, witness=False, score_cutoff=cutoff)
    for _, i, first, value, target, bits, width in run.events["ukkonen"]:
        built = dict(enumerate(_values(value, bits, width), first))
        for j, true in enumerate(table[i]):
            in_band = true + min(len(a) - i, len(b) - j) >= target
            assert built.get(j) == true if in_band else built.get(j, 0) <= true, f"cell {i, j}"
        pruned += width < len(b)
    return pruned


def forward_backward_band(case: Case) -> int:
    """Each row's two edges are exactly the outermost columns with L + S >= T."""
    (a, b, p), sizes = case
    prefixes, suffixes = quadratic.lcs_table(a, b), quadratic.suffix_table(a, b)
    events = kernel.run(a, b, p, sizes, watch=True).events["forward-backward"]
    for i, left, right, target in events:
        js = [j for j in range(len(b) + 1) if prefixes[i][j] + suffixes[i][j] >= target]
        assert (left, right) == (js[0], js[-1]), f"row {i} has the edges {left, right}"
    return len(events)


def _agree(case: Case) -> int:
    """Asserts that every SIMD path gives the right length, and the same witness whatever the block
    sizes. Returns that length."""
    triple, sizes = case
    expected = quadratic.length(*triple)
    usual = kernel.run(*triple, Sizes(diagonal_length=sizes.diagonal_length), algorithm="packed")
    assert usual.length == expected, f"it gives {usual.length}, not {expected}"
    for simd in kernel.simd_paths():
        assert kernel.run(*triple, sizes, simd=simd).result == usual.result, f"{simd} differs"
        assert kernel.run(*triple, sizes, simd=simd, witness=False).length == expected, simd
    return expected


def row_steps(case: Case) -> int:
    return int(_agree(case) >= 0)


def replays(case: Case) -> int:
    """Allows one checkpoint, so that every row is reached through all the levels of a replay."""
    return row_steps((case[0], case[1]._replace(checkpoints=1, short_words=-1)))


def bounds(case: Case) -> int:
    """Returns 1 if the pattern costs a match; otherwise an early exit at l can hide a bad bound."""
    a, b, _ = case[0]
    return int(0 <= _agree(case) < quadratic.length(a, b, ""))


def diagonals(case: Case) -> int:
    """Returns 1 if diagonal transition gave the answer."""
    triple, sizes = case[0], case[1]._replace(diagonal_length=1)
    solved = _agree((triple, sizes)) >= 0
    return int(solved and kernel.run(*triple, sizes).stats.route == "diagonal-transition")


def lanes(case: Case) -> int:
    """Uses enough pairs that `cdist` puts several choices in one vector."""
    (a, b, p), _ = case
    queries = [a[k : k + 20 + k] for k in range(12)]
    choices = [b[k:] for k in range(0, 63, 9)] + [b[:k] for k in (15, 16, 31, 32)]
    expected = [[quadratic.length(x, y, p) for y in choices] for x in queries]
    assert kernel.cdist(queries, choices, p).tolist() == expected, "the matrix is wrong"
    return sum(len(p) > 0 and is_subsequence(p, x) for x in queries)


def plain_diagonals(case: Case) -> int:
    (a, b, _), sizes = case
    return diagonals(((a, b, ""), sizes))


def periods(case: Case) -> int:
    """Returns how many repeating stretches the scorer passed over."""
    _agree(case)
    return len(kernel.run(*case[0], case[1], watch=True).events["stretch"])


def seed_heuristic(case: Case) -> int:
    """The heuristic never overstates the indels that remain on a path that reaches the target."""
    (a, b, _), sizes = case
    prefixes, suffixes = quadratic.lcs_table(a, b), quadratic.suffix_table(a, b)
    sizes = sizes._replace(seed_length=1, short_words=-1, diagonal_length=-1)
    # For the length alone the pass may run on the reversed inputs, so only a witness's is watched.
    run, alone = kernel.run(a, b, "", sizes, watch=True), kernel.run(a, b, "", sizes, witness=False)
    assert run.length == alone.length == suffixes[0][0], f"it gives {run.length}, {alone.length}"
    for i, indels, target in run.events["seed heuristic"]:
        for j in (j for j in range(len(b) + 1) if prefixes[i][j] + suffixes[i][j] >= target):
            assert indels <= len(a) - i + len(b) - j - 2 * suffixes[i][j], f"cell {i, j}"
    return sum(indels > 0 for _, indels, _ in run.events["seed heuristic"])


def flanks(case: Case) -> int:
    """The route by flanks, for a costly pattern, gives the same witness as the general route."""
    return bounds((case[0], case[1]._replace(flank_length=1, short_words=-1)))


def wide_episodes(case: Case) -> int:
    return row_steps((case[0], case[1]._replace(wide_pattern=1)))
