"""Reads a signature as PROSITE's manual defines it. Dashes, blanks and the period are optional."""

from .syntax import NOT_RESIDUES, Element, Reader, Syntax, either_case

_ANY = frozenset(range(256)) - frozenset(NOT_RESIDUES)
_PAIRS = {"B": "BDN", "Z": "ZEQ", "J": "JIL"}
_CLOSERS = {"[": "]", "{": "}"}


def _residues(letters: str) -> frozenset[int]:
    return either_case("".join(_PAIRS.get(x, x) for x in letters.upper()))


def _choice(reader: Reader, opener: str, is_first: bool) -> Element:
    marks = ("<>" if is_first else ">") if opener == "[" else ""
    inside = reader.take(f"[A-Za-z {marks}]*")
    typed = inside[0] if inside else ""
    letters, edges = ("".join(x for x in typed if test(x)) for test in (str.isalpha, marks.count))
    if not letters or len(edges) > 1:
        reader.fail("a residue must come here" if not letters else "one end at most may be marked")
    if not reader.take(f"\\{_CLOSERS[opener]}"):
        reader.fail(f"a residue or {_CLOSERS[opener]!r} must come here")
    return Element(_residues(letters) if opener == "[" else _ANY - _residues(letters), edge=edges)


def _element(reader: Reader, is_first: bool) -> Element:
    if opener := reader.take(r"[\[{]"):
        element = _choice(reader, opener[0], is_first)
    elif letter := reader.take("[A-Za-z]"):
        element = Element(_ANY if letter[0] in "xX" else _residues(letter[0]))
    else:
        reader.fail("a residue, x, [ or { must come here")
    if element.edge or not reader.take(r"(?=\()"):
        return element
    counts = reader.take(r"\( *[0-9]{1,12} *(?:, *[0-9]{1,12} *)?\)")
    return reader.repeated(element, counts) if counts else reader.fail("a repeat is (n) or (n,m)")


def read_prosite(motif: str) -> Syntax:
    reader = Reader("PROSITE", motif)
    reader.blank(r"^PA {3}|(?<=- )PA {3}|(?<=-  )PA {3}")  # the database's line code
    at_start = bool(reader.take("< *-?"))
    elements = [_element(reader, is_first=True)]
    while elements[-1].edge != ">" and not reader.take(r"(?=-? *>|\.|$)"):
        reader.take("-")
        elements.append(_element(reader, is_first=False))
    at_end = bool(reader.take("-? *>"))
    reader.take(r"\.")
    if not reader.take("$"):
        reader.fail("nothing may follow '>' or the final period")
    return Syntax(tuple(elements), at_start, at_end)
