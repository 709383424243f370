"""Evidence by Frama-C: *proved* of the C, as specs/proofs/proved.json records. No prover is run."""

import re
from typing import NamedTuple

from ..proofs import parts
from ..proofs.source import CSRC, without_ghost_arguments
from .evidence import Outcome


class Clause(NamedTuple):
    """A named `ensures` clause of a function's contract, and the part that proves it."""

    part: str
    function: str
    name: str


def _is_stated(clause: Clause) -> bool:
    texts = parts.texts_of(clause.part, CSRC).values()
    code = without_ghost_arguments(line for lines in texts for line in lines)
    up_to_the_end = r"(?:(?!\*/).)*\*/"
    return bool(
        re.search(
            rf"ensures {clause.name}:{up_to_the_end}[\w\s*]*\b{clause.function}\(", code, re.S
        )
    )


def _fault_in(clause: Clause, record: dict[str, parts.Proof]) -> str | None:
    part, function, name = clause
    if part not in parts.PARTS or part not in record:
        return f"the record has no part {part!r}; run `make prove`"
    if record[part]["digest"] != parts.digest(part, record[part]["provers"], CSRC):
        return f"the part {part!r} has changed since it was proved; run `make prove`"
    if function not in record[part]["valid"]:
        return f"the part {part!r} does not list {function} as valid"
    return None if _is_stated(clause) else f"the contract of {function} has no clause {name}"


def look_up(clauses: tuple[Clause, ...]) -> Outcome:
    """Passes only if each clause is in a contract that was proved of the C as it is now."""
    try:
        record = parts.read_record()
        faults = dict.fromkeys(filter(None, (_fault_in(x, record) for x in clauses)))
    except (OSError, ValueError) as error:
        return Outcome("nothing read", f"this row needs a checkout's csrc/ and record: {error}")
    named = ", ".join(f"{x.name} of {x.function}" for x in clauses)
    return Outcome(f"all lengths: {named}", "; ".join(faults) or None)
