"""The explanation as one HTML page that loads nothing."""

from collections.abc import Iterator
from html import escape
from importlib.resources import files

from .drawing import interval_bars, table_cells, table_outline
from .model import POSITIONS, Candidate, Explanation, interval_label, interval_list

_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"


def _asset(name: str) -> str:
    return files(__name__.rpartition(".")[0]).joinpath(name).read_text(encoding="utf-8")


def _button(candidate: Candidate) -> str:
    in_a, in_b = candidate.a_interval, candidate.b_interval
    targets = [f"{q.table}-{q.s}-{q.column}" for q in (candidate.prefix, candidate.suffix) if q.s]
    story = (
        f"{interval_label(in_a)} of A with {interval_label(in_b)} of B scores {candidate.score}.\n"
        f"Prefix: {candidate.prefix}.\nSuffix: {candidate.suffix}."
    )
    style = "winner" if candidate.wins else "pair"
    return (
        f'<td><button class="{style}" aria-label="{escape(story)}" '
        f'data-targets="{" ".join(targets)} in-A-{in_a[0]} in-B-{in_b[0]}">{candidate.score}'
        "</button></td>"
    )


def _scores(model: Explanation) -> Iterator[str]:
    yield "<h2>Score of each pair</h2>"
    yield '<p id="story" aria-live="polite">Point at a score, or tab to it, to see its cells.</p>'
    yield '<div class="scroll"><table><tr><th>A \\ B</th>'
    yield from (f'<th scope="col">{interval_label(y)}</th>' for y in model.intervals[1])
    for x, row in zip(model.intervals[0], model.candidates, strict=True):
        yield f'</tr><tr><th scope="row">{interval_label(x)}</th>{"".join(map(_button, row))}'
    yield "</tr></table></div>"


def _intervals(model: Explanation) -> Iterator[str]:
    result = model.result
    winners = (result.a_interval, result.b_interval) if result else (None, None)
    sides = zip("AB", model.inputs, model.intervals, winners, strict=True)
    yield "<h2>Minimal intervals</h2>"
    for side, symbols, intervals, winner in sides:
        best = f"; the winner is {interval_label(winner)}" if winner and model.is_outline else ""
        yield f"<p>I<sub>{side}</sub>: {interval_list(intervals)}{best}</p>"
        if not model.is_outline:
            yield interval_bars(side, symbols, intervals, winner)


def _tables(model: Explanation) -> Iterator[str]:
    yield "<h2>Sparse tables</h2>"
    yield (
        "<p>F<sub>A</sub>(s, i), in row s and column i, is the shortest prefix of B that has s "
        "symbols in common with the first i of A.</p>"
        '<p class="legend"><span class="defined"></span>stored <span class="undefined"></span>'
        'undefined <span class="path"></span>winning path'
    )
    if model.is_outline:
        yield "</p><p>The inputs are too long to draw cell by cell, so these are outlines.</p>"
    else:
        yield '<span class="lit"></span>answers the chosen pair</p>'
    yield '<div class="tables">'
    for table in model.tables:
        title = f"F<sub>{table.name[0]}{'<sup>R</sup>' if 'R' in table.name else ''}</sub>"
        use = "suffixes" if "R" in table.name else "prefixes"
        size = f"{model.lcs_length:,} rows, {table.diagonals:,} diagonals"
        picture = table_outline(table, model.lcs_length) if model.is_outline else table_cells(table)
        yield f"<figure><figcaption><b>{title}</b> {use}; {size}</figcaption>{picture}</figure>"
    yield "</div>"


def as_page(model: Explanation) -> Iterator[str]:
    yield '<!doctype html><html lang="en"><head><meta charset="utf-8">'
    yield f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield '<link rel="icon" href="data:,"><title>striclcs explain</title>'
    yield f"<style>{_asset('page.css')}</style></head><body><main><section>"
    yield "<h1>STR-IC-LCS, step by step</h1><dl>"
    yield from (f"<dt>{name}</dt><dd>{escape(value)}</dd>" for name, value in model.summary)
    yield "</dl>"
    yield from _intervals(model)
    if model.candidates:
        yield from _scores(model)
    yield f'<p class="note">{POSITIONS}</p></section><section class="beside">'
    yield from _tables(model)
    yield f"</section></main><script>{_asset('page.js')}</script></body></html>"
