"""Requires every lemma and every function contract to be listed as valid in a log of Frama-C.

A count of the proved goals is not enough: WP also relies on what it makes no goal for.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from .assumptions import TRUSTED
from .parts import PARTS, Proof, texts_of
from .source import all_texts, contracts_in, lemmas_in


def listed_as_valid(log: str) -> list[str]:
    """Returns the log's valid lemmas, as "lemma NAME", and the functions with a valid clause."""
    goals = "\n".join(re.findall(r"\bGoal (?:typed_)?(\w+) : Valid\b", log))
    lemmas = re.findall(r"^lemma_(\w+)$", goals, re.M)
    clause = r"^(?!\w+_loop_assigns|\w+_call_)(\w+?)_(?:ensures|assigns|terminates)(?:_\w+)?$"
    return sorted({*(f"lemma {x}" for x in lemmas), *re.findall(clause, goals, re.M)})


def assumed_lemmas(part: str, valid: list[str], root: Path) -> list[str]:
    """Returns the lemmas that the part can use and did not prove.

    A proof in another part will not do: WP proves a lemma from those before it, so two parts that
    order two lemmas differently could prove each from the other.
    """
    declared = (x for lines in texts_of(part, root).values() for x in lemmas_in(lines))
    return [x for x in declared if f"lemma {x}" not in valid]


def unproved(record: dict[str, Proof], root: Path) -> Iterator[str]:
    """Yields a message for each lemma or contract that no part which reads its file has proved."""
    read = {part: texts_of(part, root) for part in PARTS if part in record}
    for name, lines in all_texts(root).items():
        valid = {x for part in read if name in read[part] for x in record[part]["valid"]}
        contracts = [] if name in TRUSTED else [function for function, _ in contracts_in(lines)]
        for claim in (*(f"lemma {x}" for x in lemmas_in(lines)), *contracts):
            if claim not in valid:
                yield f"{name}: no log lists {claim} as valid"
