"""Draws the worked example of docs/how-it-works.md. Usage: python -m tools.band_picture"""

from itertools import product
from pathlib import Path

import matplotlib.pyplot as plt
from matplotlib.patches import Patch, Rectangle

import striclcs

A, B, PATTERN = "CTGAACTTCGCATGCC", "CTAACGTTAGCTGATC", "GAT"
_UKKONEN, _FORWARD_BACKWARD, _PAIR, _BEST = "#dbe7f3", "#8fb6dc", "#777777", "#c8372d"


def main() -> None:
    result, tables = striclcs.solve(A, B, PATTERN), striclcs.SparseTables(A, B)
    assert result is not None
    m, n, target = len(A), len(B), result.length
    figure, axes = plt.subplots(figsize=(8.6, 5.6), layout="constrained")
    for i, j in product(range(m + 1), range(n + 1)):
        prefix = tables.prefix_lcs(i, j)
        if prefix + min(m - i, n - j) >= target:
            is_inner = prefix + tables.suffix_lcs(i, j) >= target
            colour = _FORWARD_BACKWARD if is_inner else _UKKONEN
            axes.add_patch(Rectangle((j - 0.5, i - 0.5), 1, 1, color=colour, linewidth=0))
    for in_a, in_b in product(*(striclcs.minimal_intervals(text, PATTERN) for text in (A, B))):
        is_best = (in_a, in_b) == (result.a_interval, result.b_interval)
        size = in_b[1] - in_b[0], in_a[1] - in_a[0]
        colour, width = (_BEST, 2.5) if is_best else (_PAIR, 1)
        axes.add_patch(Rectangle((in_b[0], in_a[0]), *size, fill=False, color=colour, lw=width))
    for i, j in zip(result.a_positions, result.b_positions, strict=True):
        (match,) = axes.plot([j, j + 1], [i, i + 1], color="black", linewidth=2)
    axes.set_xticks([j + 0.5 for j in range(n)], list(B))
    axes.set_yticks([i + 0.5 for i in range(m)], list(A))
    axes.set(xlim=(-0.5, n + 0.5), ylim=(m + 0.5, -0.5), xlabel="B", ylabel="A", aspect="equal")
    axes.tick_params(length=0, labeltop=True, labelbottom=False)
    axes.xaxis.set_label_position("top")
    key = {
        "the Ukkonen band": Patch(color=_UKKONEN),
        "the forward-backward band": Patch(color=_FORWARD_BACKWARD),
        "a pair of minimal intervals": Patch(fill=False, color=_PAIR),
        "the best pair": Patch(fill=False, color=_BEST, linewidth=2.5),
        "a match of the answer": match,
    }
    figure.legend(key.values(), key, loc="outside right center", frameon=False)
    figure.savefig(Path(__file__).parents[1] / "docs/images/band.png", dpi=90)


if __name__ == "__main__":
    main()
