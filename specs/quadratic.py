"""A plain quadratic solver, for inputs too long to enumerate. Tests hold it to the definition."""

from .definitions import String
from .definitions import lcs_table as lcs_table


def suffix_table(a: String, b: String) -> list[list[int]]:
    """table[i][j] is S(i, j)."""
    return [row[::-1] for row in reversed(lcs_table(a[::-1], b[::-1]))]


def occurrences(text: String, p: String, max_span: int | None) -> list[tuple[int, int]]:
    """Matches P greedily from each P[1] in the text. Returns the matches as half-open ranges."""
    found = []
    for before in (k for k, symbol in enumerate(text) if symbol == p[0]):
        rest = iter(range(before, len(text)))
        ends = [next((k + 1 for k in rest if text[k] == symbol), None) for symbol in p]
        if ends[-1] is not None and (max_span is None or ends[-1] - before <= max_span):
            found.append((before, ends[-1]))
    return found


def length(a: String, b: String, p: String, max_span: int | None = None) -> int:
    prefixes = lcs_table(a, b)
    if len(p) == 0:
        return prefixes[-1][-1]
    suffixes, in_b = suffix_table(a, b), occurrences(b, p, max_span)
    return max(
        (
            prefixes[i][j] + len(p) + suffixes[end_i][end_j]
            for i, end_i in occurrences(a, p, max_span)
            for j, end_j in in_b
        ),
        default=-1,
    )
