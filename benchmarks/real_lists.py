"""Real lists of names, words and amplicons, from Debian's packages. Each is empty if its package
cannot be fetched."""

import csv
import gzip
import random
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from string import ascii_lowercase

from tools.debian_data import unpacked

from .inputs import edited


def _file(package: str, name: str) -> Path | None:
    folder = unpacked(package)
    return folder and next(x for x in folder.rglob(name) if not x.is_symlink() and x.is_file())


def _lines(package: str, name: str) -> list[str]:
    path = _file(package, name)
    return path.read_text(encoding="utf-8").splitlines() if path else []


@cache
def names() -> list[str]:
    """The distinct names of the companies in the IEEE's register of MAC addresses."""
    rows = csv.DictReader(_lines("ieee-data", "oui.csv"))
    return list(dict.fromkeys(row["Organization Name"] for row in rows))


@cache
def english() -> list[str]:
    return _lines("wamerican", "american-english")


@cache
def german() -> list[str]:
    return _lines("wngerman", "ngerman")


@cache
def two_languages() -> list[str]:
    """Over a million distinct words: Debian's largest English list, and the German one."""
    larger = _lines("wamerican-insane", "american-english-insane")
    return list(dict.fromkeys(larger + german())) if larger and german() else []


@cache
def amplicons() -> list[str]:
    """The BioMarKs 18S amplicons, of about 380 bases, with the most abundant first."""
    path = _file("vsearch-examples", "BioMarKs50k.fsa.gz")
    records = gzip.decompress(path.read_bytes()).decode().split(">")[1:] if path else []
    return ["".join(record.splitlines()[1:]) for record in records]


def misspelt(texts: Sequence[str], count: int, edits: int) -> list[str]:
    """Returns copies of some of the texts, each with up to this many edits."""
    rng = random.Random(count)
    picked = rng.sample([x for x in texts if len(x) > edits], count)
    return [edited(x, rng.randint(1, edits), ascii_lowercase, k) for k, x in enumerate(picked)]
