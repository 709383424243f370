"""Which files each run of Frama-C proves, with which options, and a digest of each such part.

The proofs take too long to repeat for every change. So `make prove` records the digest of each part
that passes, and a test fails if a digest no longer matches.
"""

import hashlib
import json
import re
from pathlib import Path
from typing import TypedDict

from .source import CSRC, Texts, code_in, used_statements, with_includes

RECORD = Path(__file__).with_name("proved.json")


def _files(folder: str, modules: str) -> list[str]:
    return [f"{folder}/{module}.c" for module in modules.split()]


# The slowest parts come first, so that two parts at a time end together.
PARTS = {
    "paper": _files("paper", "lcs_logic sparse_table interval_scan"),
    "search": _files("paper", "resumed_scans column_search candidates"),
    "sweep": _files("paper", "sparse_query sweep"),
    "formula": _files("paper", "interval_formula formula_witness best_match"),
    "groundwork": _files("paper", "interval_list text_copies table_growth"),
    "band": _files("certify/sweep", "checkpoints band"),
    "anchored": _files("certify", "certify_anchored")
    + _files("certify/anchors", "chain_check candidate_survey transition layered_pass"),
    "words": _files("certify/definitions", "rival_path")
    + _files("certify/sweep", "texts word match_masks row diagonals"),
    "substring": _files("certify", "witness")
    + _files("certify/sweep", "pattern_starts substring_pass substring"),
    "related": _files("certify", "certify_related")
    + _files("certify/automata", "constraint_check constraint_moves")
    + _files("certify/sweep", "instance layers interval_lcs")
    + _files("certify/automata", "state_pass"),
    "avoiding": _files("certify", "certify_avoiding")
    + _files("certify/automata", "site_check subsets soundness automata"),
    "certify": _files("certify", "certify ladder"),
}
# A function that takes memory has no `assigns`, and without its body Frama-C would assume that it
# assigns nothing. So a part that calls one is also shown these files, which other parts prove.
_TAKING_MEMORY = _files(
    "certify",
    "ladder certify_related automata/automata automata/state_pass anchors/layered_pass "
    "sweep/substring",
)
SHOWN = {
    part: [name for name in _TAKING_MEMORY if name not in PARTS[part]]
    for part in ("anchored", "related", "avoiding", "certify")
}
# The contract of slc_table_build stands with its body.
SHOWN["groundwork"] = _files("paper", "sparse_table")
# Smoke tests try to prove `false` from each precondition and invariant, and after each call.
OPTIONS = """
    -wp -wp-rte -wp-prover cvc4,z3 -wp-timeout 60 -wp-par 2 -wp-cache none
    -wp-smoke-tests -wp-no-smoke-dead-code -wp-smoke-timeout 1
    -wp-warn-key pedantic-assigns=inactive
"""


class Proof(TypedDict):
    """What the record holds for a part that passed."""

    digest: str
    provers: dict[str, str]  # each tool's version
    goals: int
    valid: list[str]  # the lemmas and function contracts that the log lists as valid


def read_record() -> dict[str, Proof]:
    record: dict[str, Proof] = json.loads(RECORD.read_text(encoding="utf-8"))
    return record


def files_of(part: str) -> list[str]:
    """Returns the files that the part proves, and then those that it is only shown."""
    return PARTS[part] + SHOWN.get(part, [])


def texts_of(part: str, root: Path = CSRC) -> Texts:
    """Returns the code of the files that Frama-C reads for the part, and of all their includes."""
    return with_includes(files_of(part), root)


def _compiled_around(part: str, root: Path) -> Texts:
    """Returns the code that the compiler reads with the part, and that Frama-C does not see.

    The lines that only include another part's file, or an engine's after the certifier, are left
    out. `assumptions.py` refuses a macro in any such file that could reach the part.
    """
    texts = {x: code_in(root / x) for x in ("base/features.h", "certify/host.c")}
    others = {x for other in PARTS.keys() - {part} for x in PARTS[other]}
    texts["certify/certifier.c"] = [
        line
        for line in code_in(root / "certify/certifier.c")
        if line.replace('#include "', "certify/").removesuffix('"') not in others
    ]
    library = code_in(root / "striclcs.c")
    last = max((k for k, line in enumerate(library) if "certify/" in line), default=len(library))
    texts["striclcs.c"] = [
        line
        for k, line in enumerate(library)
        if k <= last or not re.fullmatch(r'#include "[\w/]+\.c"', line)
    ]
    return texts


def digest(part: str, provers: dict[str, str], root: Path = CSRC) -> str:
    """Returns a hash of all that the part's proof depends on, given the provers' versions."""
    texts = texts_of(part, root) | _compiled_around(part, root)
    header = texts.pop("striclcs.h")
    texts["striclcs.h"] = used_statements(header, texts)
    inputs = [PARTS[part], SHOWN.get(part), OPTIONS.split(), provers, texts]
    return hashlib.sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()


def stale_parts(
    record: dict[str, Proof], provers: dict[str, str] | None = None, root: Path = CSRC
) -> list[str]:
    """Returns the parts that the record does not hold as they are now.

    Without `provers`, each part is taken with the versions that it was proved by.
    """
    return [
        part
        for part in PARTS
        if part not in record
        or record[part]["digest"] != digest(part, provers or record[part]["provers"], root)
    ]
