"""Writes the speed tables of the README and docs/performance.md, from docs/results/results.json.

A table's line is a kind of benchmark row, and shows the worst ratio among the rows of that kind.
To add a kind, add a title and a regular expression to a table below. The expression must match
the start of a row's name, which is "WORK [PATTERN]" from the first two columns of results.md.
"""

import json
import re
from pathlib import Path
from typing import Any, NamedTuple

from . import table

ROOT = Path(__file__).resolve().parents[1]
RESULTS = ROOT / "docs" / "results"

Row = dict[str, Any]


class Table(NamedTuple):
    columns: dict[str, str]  # by heading: an expression that a row's name must contain
    kinds: dict[str, str]  # by title: an expression that a row's name must start with


_BY_PATTERN = {"no pattern": r"\[0\]", "with a pattern": r"\[(?!0\])"}
_GENOMES = "mitochondria|coronaviruses"

_HEADLINES = {
    "`length`, 20 to 150 symbols": "length, (20 symbols|40 Cyrillic|150 symbols)",
    "`length`, 1,000 symbols, or lists of words": "length, (1,000 symbols|lists of)",
    "`length`, 10 kb to 1 Mb, up to 1% edited": r"length, (10 kb|30 kb|1 Mb), [\d,]+ edits",
    "`length`, genomes and random sequences, 16 kb to 1 Mb": (
        rf"length, ({_GENOMES}|random \w+, 100 kb|1 Mb at \d+%(, a 40 kb .*|, a pattern .*)?) \["
    ),
    "`solve`, reads of 150 bases": "solve, 150 symbols",
    "`find`, a query of 23 to 1,000 symbols in a genome, reads or prose": "find(_many)?, (?!ten)",
    "`cdist`, `cpdist` and `extract`": "cdist, (?!.*near copies).* (by|against) |cpdist|extract",
    "`Matcher`, real words, names and amplicons": r"(topk|within), (?!ten).*\[0\]",
}
_SHORT = {
    "`length`, 20 symbols, unrelated": "length, 20 symbols",
    "`length`, 40 Cyrillic letters, 4 edits": "length, 40 Cyrillic",
    "`length`, 150 symbols, 2 and 8 edits": r"length, 150 symbols, \d+ edits \[",
    "`length`, 150 symbols, 8 edits, with a cutoff that the peer gets too": "length, 150 .*cutoff",
    "`solve`, 150 symbols, 8 edits": "solve, 150 symbols",
    "`length`, 1,000 symbols, 1 edit": "length, 1,000 symbols, 1 edit",
    "`length`, 1,000 symbols, 10 and 50 edits": r"length, 1,000 symbols, \d+ edits",
    "`length`, 1,000 symbols, unrelated": r"length, 1,000 symbols(, unrelated)? \[",
    "`length`, 10 and 30 kb, 10 to 300 edits": "length, [13]0 kb,",
    "`length`, 1 Mb, 100 and 1,000 edits": "length, 1 Mb,",
    "`length`, lists of 30, 300 and 3,000 words": "length, lists of",
}
_MANY = {
    "`extract`, 18,753 names: a list, with a `None`, an array, a dict": r"extract, [\d,]+ names,",
    "`extract`, 10 and 100 names": r"extract, 100? names \[",
    "`extract` and `cpdist`, 356,010 German words": "(extract|cpdist), .* German",
    "`extract`, the best of 2,000 amplicons, cutoff 0.97": "extract, the best",
    "`extract`, 60 random symbols against 20,000 of 40 to 80": "extract, (DNA|protein)",
    "`cpdist`, 100,000 random pairs of 150, similar and unrelated": "cpdist, 100,000",
    "`cdist`, up to 8, 20 and 60 random symbols": "cdist, .* up to (8|20|60) symbols",
    "`cdist`, up to 150 and 300 random symbols": "cdist, .* up to (150|300) symbols",
    "`cdist`, random DNA and proteins, with a cutoff that the peer gets too": "cdist, .* cutoff",
    "`cdist`, one word against 104,334": "cdist, one word",
    "`cdist`, near copies of 1,000 bases": "cdist, .* near copies",
    "`topk`, 500 misspelt words among 104,334": "topk, 500",
    "`topk`, 200 amplicons among 10,000": "topk, 200",
    "`within`, the names against themselves, cutoff 0.9": r"within, .* names .*\[0\]",
    "`within`, 4,000 amplicons against themselves, cutoff 0.97": r"within, .* amplicons .*\[0\]",
    "`within`, the 104,334 words against themselves, distance 2": r"within, 1.* words .*\[0\]",
    "those three with a pattern": r"within, .*\[(?!0\])",
    "`within`, a million random strings, distance 2": "within, ten times .* random",
    "`within`, a million words, distance 2": "within, ten times .* words",
    "the C index, the best word for one query": "the C index, the best",
    "the C index, one query's length with every word": "the C index, every",
}
_LONG = {
    "`length`, random DNA, 100 kb": r"length, random DNA, 100 kb \[(?!1000)",
    "`length`, random DNA, 100 kb, a pattern of 1,000": r"length, random DNA, 100 kb \[1000",
    "`length`, random protein, 100 kb": "length, random protein",
    "`length`, mitochondrial and coronavirus genomes": f"length, ({_GENOMES})",
    "`length`, 1 Mb, 99% and 94% alike": r"length, 1 Mb at \d+% \[",
    "`length`, 1 Mb, a pattern of 10 kb": "length, 1 Mb at 99%, a pattern cut",
    "`length`, 1 Mb, a 40 kb insertion in each": "length, 1 Mb at 99%, a 40 kb",
    "`length`, 1 Mb, a marker 5 to 500 kb out of place": "length, 1 Mb at 99%, a marker",
    "`length`, 1 Mb, five markers 50 kb out of place": "length, 1 Mb at 99%, five",
    "`solve`, 1 Mb, a marker 50 kb out of place": "solve, 1 Mb at 99%, a marker",
    "`length`, periodic inputs, 100 kb": "length, [abc]+×",
    "`solve`, from 16 to 100 kb": f"solve, (random|{_GENOMES})",
    "`cdist`, 500 proteins": "cdist, 500 proteins against",
    "`solve` through up to five anchors on an optimal path": "anchors, solve",
    "`str-ec` and `seq-ec`, the two genome pairs": "(str|seq)-ec, (mt-human|sars)",
    "`length`, one site to avoid, from 30 kb to 1 Mb": r"avoid, (?!solve).*\[1 site",
    "`length`, eight sites to avoid, 30 kb": r"avoid, (?!solve).*\[8 sites",
    "`solve`, one or eight sites to avoid": "avoid, solve",
    "`best_rotation`, mitochondria": "best_rotation, mitochondria",
    "`best_rotation`, unrelated or periodic, 10 kb": "best_rotation, .*10 kb",
}
_FINDING = {
    "`find`, 23 bases in E. coli, within 4": "find, 23 bases",
    "`find`, 100 bases in E. coli, within 7": r"find, 100 bases.* 7 \[",
    "`find`, 100 bases in E. coli, within 26": r"find, 100 bases.* 26 \[",
    "`find_many`, an adapter of 28 in 200,000 reads of 150, within 4": "find_many",
    "the best window for 1,000 bases in E. coli, 1% and 10% edited": "find, the best window, 1,000",
    "the best window for 120 characters in 200 kB of prose, 5% and 20% edited": "find, .* prose",
    "`find`, ten times the text: a genome, a run and a repeat": "find, ten times",
}
_CERTIFYING = {
    "`certify`, mitochondria and coronaviruses, with a pattern or none": (
        "certify, (mitochondria|coronaviruses, (GAATTC|a pattern))"
    ),
    "`certify`, coronaviruses, two anchors": "certify, coronaviruses, two anchors",
    "`certify`, coronaviruses, `str-ec`": "certify, coronaviruses, str-ec",
    "`certify`, 1 Mb, 99% alike": "certify, 1 Mb",
    "`certify`, 20,000 lines": "certify, 20,000 lines",
}
_BY_COST = {"as long as the plain LCS": "^(?!.*(costs|str-ec))", "shorter": "costs|str-ec"}

# By page, then by the name in the table's marker comment.
PAGES = {
    "README.md": {"headlines": Table(_BY_PATTERN, _HEADLINES)},
    "docs/performance.md": {
        "short": Table(_BY_PATTERN, _SHORT),
        "many": Table(_BY_PATTERN, _MANY),
        "long": Table({"ratio": ""}, _LONG),
        "finding": Table(_BY_PATTERN, _FINDING),
        "certifying": Table(_BY_COST, _CERTIFYING),
    },
}

# The docs' names for the peers, where they differ from the results' names.
_PEERS = {
    "BiWFA": "WFA2",
    **{f"Sassy, {edits} edits": "Sassy" for edits in (3, 5, 20)},
    "ours, a tenth": "our `find` in a tenth of it",
    "ours, a tenth of the strings": "our `within` on 100,000",
    "ours, a loop of length": "a Python loop of our `length`",
    "ours, no pattern": "ours with no pattern",
    "editops": "RapidFuzz's `editops`",
    "RapidFuzz, one call": "one RapidFuzz call on random DNA",
    "the recurrence": "the plain recurrence in C",
    "ours, length": "our `length` with those sites",
    "ours, on the flanks": "our plain calls on its flanks",
    "ours, one length": "one call of our `length`",
    "ours, one marker's length": "our `length` with one marker",
    "ours, plain": "our plain `solve`",
    "ours, plain solve": "our plain `solve`",
    "ours, random DNA": "our `length` on random DNA",
}


def _name(row: Row) -> str:
    return f"{row['work']} [{row['pattern']}]"


def markdown(layout: Table, rows: list[Row]) -> str:
    lines = [table.heading("work", "peer", *layout.columns)]
    for title, kind in layout.kinds.items():
        own = [row for row in rows if re.match(kind, _name(row))]
        if not own:
            raise ValueError(f"the results have no row for {title!r}; run all the benchmarks")
        names: set[str] = {row["peer"] for row in own}
        peers = sorted({_PEERS.get(name, name) for name in names})
        worst = (
            max((row["ratio"][0] for row in own if re.search(column, _name(row))), default=None)
            for column in layout.columns.values()
        )
        lines.append(table.line([title, ", ".join(peers), *map(table.number, worst)]))
    return "\n".join(lines)


def generated(page: str) -> str:
    """The page's text, with its tables as the recorded results give them."""
    rows = json.loads((RESULTS / "results.json").read_text(encoding="utf-8"))
    text = (ROOT / page).read_text(encoding="utf-8")
    for name, layout in PAGES[page].items():
        text = table.with_block(text, name, markdown(layout, rows))
    return text


def write() -> None:
    for page in PAGES:
        (ROOT / page).write_text(generated(page), encoding="utf-8")


if __name__ == "__main__":
    write()
