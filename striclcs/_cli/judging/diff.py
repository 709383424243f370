"""Judges a unified diff: it must turn A into B, and keep as many lines as any diff can."""

import codecs
import os
import re
from itertools import product, zip_longest
from math import prod

from ..._base.display import shortened
from ..._base.errors import VerificationError
from ..._check.certify import certify_with
from ..._check.values import require
from ..._check.verify import verify_with
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._readers.unified_diff import Hunk, Line, shown_line
from ..._results.result import Result
from ..diagnosis.hints import whole_symbol_hint

Lines = list[bytes]
Opcode = tuple[str, int, int, int, int]

_TAGS = {b" ": "equal", b"-": "delete", b"+": "insert"}
_MOST_SPELLINGS = 64  # each costs a run of the certifier


def _require_line(line: Line, side: str, lines: Lines, at: int) -> None:
    if at >= len(lines) or lines[at] != line.text:
        actual = (
            f"line {at + 1} of {side} is {shown_line(lines[at])}"
            if at < len(lines)
            else f"{side} has no line {at + 1}"
        )
        raise VerificationError(
            f"line {line.number} of the diff has {shown_line(line.text)}, but {actual}"
        )


def _unchanged(a: Lines, b: Lines, i: int, a_end: int, j: int, b_end: int) -> Opcode:
    """Checks the lines between two hunks, which a diff claims to be the same in both files."""
    for k, (of_a, of_b) in enumerate(zip_longest(a[i:a_end], b[j:b_end]), 1):
        if of_a is None:
            raise VerificationError(f"no hunk adds line {j + k} of B")
        if of_b is None:
            raise VerificationError(f"no hunk removes line {i + k} of A")
        if of_a != of_b:
            raise VerificationError(
                f"no hunk changes line {i + k} of A, {shown_line(of_a)}, "
                f"but line {j + k} of B is {shown_line(of_b)}"
            )
    return "equal", i, a_end, j, b_end


def _opcodes(hunks: list[Hunk], a: Lines, b: Lines) -> list[Opcode]:
    """Applies each hunk exactly where its header says, without the offsets that `patch` allows."""
    opcodes, i, j = [], 0, 0
    for hunk in hunks:
        which = f"the hunk at line {hunk.number} of the diff"
        require(hunk.a_begin >= i, f"{which} begins before the last one ends")
        require(hunk.a_begin <= len(a) and hunk.b_begin <= len(b), f"{which} is past a file's end")
        require(
            hunk.a_begin - i == hunk.b_begin - j,
            f"{which} has a place in B that does not follow from its place in A",
        )
        opcodes.append(_unchanged(a, b, i, hunk.a_begin, j, hunk.b_begin))
        i, j = hunk.a_begin, hunk.b_begin
        for line in hunk.lines:
            in_a, in_b = line.sign != b"+", line.sign != b"-"
            if in_a:
                _require_line(line, "A", a, i)
            if in_b:
                _require_line(line, "B", b, j)
            opcodes.append((_TAGS[line.sign], i, i + in_a, j, j + in_b))
            i, j = i + in_a, j + in_b
    return [*opcodes, _unchanged(a, b, i, len(a), j, len(b))]


def _bare(line: bytes) -> bytes:
    return re.sub(rb"\r?\n\Z", b"", line).removeprefix(codecs.BOM_UTF8)


def _spellings(problem: Problem, a: Lines, b: Lines) -> list[Problem]:
    """Returns one problem per combination of endings that the pattern's lines have in both files.

    A pattern's line has no ending of its own, and matches a line with any ending, or with none.
    """
    shared, forms = set(a) & set(b), []
    for k, line in enumerate(map(_bare, problem.pattern), 1):
        starts = (b"", codecs.BOM_UTF8)
        ends = (b"\n", b"\r\n", b"") if k == len(problem.pattern) else (b"\n", b"\r\n")
        stored = [start + line + end for start, end in product(starts, ends)]
        forms.append([x for x in stored if x in shared] or stored[:1])
    if prod(map(len, forms)) > (_MOST_SPELLINGS if problem.needs_its_pattern else 1):
        raise ValueError(
            "the pattern's lines stand in both files with several kinds of line ending; "
            "make the endings alike"
        )
    return [problem._replace(pattern=list(lines)) for lines in product(*forms)]


def unshared_line(problem: Problem, a: Lines, b: Lines) -> str | None:
    """Describes the first line of the pattern that no diff can keep, if there is one."""
    if not problem.pattern:
        return None
    in_a, in_b, shared = (
        dict.fromkeys(os.fsdecode(_bare(x)) for x in lines) for lines in (a, b, set(a) & set(b))
    )
    for line in (os.fsdecode(_bare(x)) for x in problem.pattern):
        if line in shared:
            continue
        which = f"the pattern's line '{shortened(line, 60)}'"
        lacking = [side for side, lines in (("A", in_a), ("B", in_b)) if line not in lines]
        if not lacking:
            return f"{which} differs between A and B in its line ending or byte-order mark"
        hint = whole_symbol_hint(line, in_a | in_b, "line") if line else None
        return f"{which} is missing from {' and '.join(lacking)}" + (f"; {hint}" if hint else "")
    return None


def _is_valid(a: Lines, b: Lines, kept: Result | None, problem: Problem) -> bool:
    """None is valid only if the problem has no solution."""
    try:
        verify_with(a, b, kept, problem, ((), ()))
    except VerificationError:
        return False
    return True


def _broken(problems: list[Problem], a: Lines, b: Lines) -> str:
    """Says why a diff breaks the constraint, and blames the pattern if every diff would."""
    problem = problems[0]
    within = "" if problem.max_span is None else f", within {problem.max_span} lines of each file"
    if all(_is_valid(a, b, None, x) for x in problems):
        apart = f"A and B do not both have the pattern's lines in order{within}"
        return f"no diff could pass: {unshared_line(problem, a, b) or apart}"
    verb = "lack" if problem.needs_its_pattern else "have"
    how = "in a row" if problem.constraint.startswith("str") else "in order"
    fault = f"the lines that it keeps {verb} the pattern's lines {how}{within}"
    return f"it turns A into B, but {fault}"


def _applies(hunks: list[Hunk], a: Lines, b: Lines) -> bool:
    try:
        _opcodes(hunks, a, b)
    except VerificationError:
        return False
    return True


def kept_lines(hunks: list[Hunk], a: Lines, b: Lines, problem: Problem, settings: Settings) -> int:
    """Returns how many lines the diff keeps. Raises VerificationError unless it is minimal."""
    try:
        kept = Result.from_opcodes(a, b, _opcodes(hunks, a, b))
    except VerificationError as fault:
        hint = "; it turns B into A, so swap the two files" if _applies(hunks, b, a) else ""
        raise VerificationError(f"it does not turn A into B: {fault}{hint}") from None
    problems = _spellings(problem, a, b)
    own = next((x for x in problems if not x.pattern or _is_valid(a, b, kept, x)), None)
    if own is None:
        raise VerificationError(_broken(problems, a, b))
    longer = []
    for k, one in enumerate(problems):
        beating, part = one._replace(score_cutoff=kept.length + 1), settings.step(k, len(problems))
        try:
            certify_with(a, b, kept if one is own else None, beating, part)
        except VerificationError as fault:
            longer.append(fault.longest)
    if longer:
        total = len(a) + len(b)
        best = ""
        if None not in longer:
            most = max(filter(None, longer))
            best = f"; a minimal diff keeps {most:,} and changes {total - 2 * most:,}"
        raise VerificationError(
            f"it turns A into B, but is not minimal: of the lines, it keeps {kept.length:,} and "
            f"changes {total - 2 * kept.length:,}{best}"
        )
    return kept.length
