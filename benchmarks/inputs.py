"""Seeded inputs, and real ones where the shared data is present."""

import csv
import random
from collections.abc import Iterable
from functools import cache
from itertools import pairwise
from pathlib import Path
from string import ascii_lowercase

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
DNA = "ACGT"
PROTEIN = "ACDEFGHIKLMNPQRSTVWY"


def random_text(alphabet: str, length: int, seed: object) -> str:
    return "".join(random.Random(f"{length} {seed}").choices(alphabet, k=length))


@cache
def random_pair(alphabet: str, length: int) -> tuple[str, str]:
    return random_text(alphabet, length, "a"), random_text(alphabet, length, "b")


def random_words(count: int) -> list[str]:
    rng = random.Random(count)
    return ["".join(rng.choices(ascii_lowercase, k=rng.randint(6, 14))) for _ in range(count)]


def edited(text: str, edits: int, alphabet: str = DNA, seed: int | None = None) -> str:
    """Returns the text with random substitutions, insertions and deletions in equal shares."""
    rng = random.Random(edits if seed is None else f"{edits} {seed}")
    pieces, done = [], 0
    for position in sorted(rng.sample(range(len(text)), edits)):
        other = rng.choice(alphabet.replace(text[position], ""))
        pieces += [text[done:position], rng.choice((other, other + text[position], ""))]
        done = position + 1
    return "".join([*pieces, text[done:]])


@cache
def similar_pair(length: int, edits: int) -> tuple[str, str]:
    a = random_text(DNA, length, "a")
    return a, edited(a, edits)


@cache
def real(name: str) -> str:
    return "".join((DATA / f"{name}.fa").read_text().splitlines()[1:]).upper()


def common_motif(a: str, b: str, length: int) -> str:
    """Returns the first substring of `a`, from its middle on, that `b` has too."""
    places = (*range(len(a) // 2, len(a) - length), *range(len(a) // 2))
    return next(a[i : i + length] for i in places if a[i : i + length] in b)


def with_markers(text: str, marker: str, places: Iterable[int]) -> str:
    edges = [0, *places, len(text)]
    return marker.join(text[begin:end] for begin, end in pairwise(edges))


@cache
def known_lengths() -> dict[tuple[str, str, str], int]:
    with (DATA / "expected.tsv").open() as table:
        return {
            (real(row["a"][:-3]), real(row["b"][:-3]), row["pattern"]): int(row["length"])
            for row in csv.DictReader(table, delimiter="\t")
            if not row["max_span"]
        }


def proteins(count: int = 500) -> list[str]:
    rng = random.Random(count)
    return [random_text(PROTEIN, rng.randint(250, 350), number) for number in range(count)]


def changed_lines(count: int) -> tuple[list[str], list[str], list[str]]:
    """Returns distinct lines, a copy with 1% of them changed, and three lines that both have."""
    rng = random.Random(count)
    a = [f"line {number}: {rng.random()}" for number in range(count)]
    b = [f"new {number}" if rng.random() < 0.01 else line for number, line in enumerate(a)]
    start = next(i for i in range(count // 2, count) if a[i : i + 3] == b[i : i + 3])
    return a, b, a[start : start + 3]
