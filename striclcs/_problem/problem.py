"""What is asked of a pair of sequences.

The code that encodes a problem for the kernel is kept apart, in `encoding.py`, so that `verify` can
use this module and still share nothing with the engines.
"""

from collections.abc import Iterable, Mapping, Set
from typing import TYPE_CHECKING, Any, NamedTuple

from .._base.checks import integer, one_of, optional_count
from .._base.limits import CONSTRAINTS
from .._base.types import Constraint, SequenceLike

if TYPE_CHECKING:
    from .._motifs.motif import Motif
    from .places import Places

    Anchors = Iterable[SequenceLike | Motif | Places]
    Sites = Iterable[SequenceLike | Motif]
else:
    Anchors = Sites = Iterable[Any]


class Problem(NamedTuple):
    """What a solution must satisfy. The defaults ask for the plain LCS."""

    pattern: Any = ""
    constraint: Constraint = "str-ic"
    max_span: int | None = None
    anchors: tuple[Any, ...] = ()
    sites: tuple[Any, ...] = ()
    score_cutoff: int | None = None
    max_distance: int | None = None  # this and `exact` are for `find` alone
    exact: tuple[int | None, int | None] | None = None  # a slice of the query

    @classmethod
    def read(cls, given: Mapping[str, Any]) -> "Problem":
        """Reads and checks the problem's parts, from a mapping of a call's arguments by name."""
        return cls(
            given.get("pattern", ""),
            one_of("constraint", given.get("constraint", "str-ic"), CONSTRAINTS),
            optional_count("max_span", given.get("max_span")),
            _anchors(given.get("anchors")),
            _sites(given.get("avoid")),
            optional_count("score_cutoff", given.get("score_cutoff")),
            optional_count("max_distance", given.get("max_distance")),
            _exact(given.get("exact")),
        )

    @property
    def has_pattern(self) -> bool:
        pattern = self.pattern
        return pattern is not None and (not hasattr(pattern, "__len__") or len(pattern) > 0)

    @property
    def is_plain(self) -> bool:
        return not (self.has_pattern or self.anchors or self.sites)

    @property
    def needs_its_pattern(self) -> bool:
        """Whether a solution must include the pattern, rather than exclude it."""
        return self.constraint.endswith("-ic")

    @property
    def has_pattern_as_site(self) -> bool:
        """Whether the pattern is treated as one more site, as a str-ec pattern beside sites is."""
        return self.constraint == "str-ec" and bool(self.sites)


def _is_list(value: Any) -> bool:
    """Returns whether the value is a collection of sequences, and not itself one sequence."""
    is_one_sequence = isinstance(value, str | bytes | bytearray) or hasattr(value, "translate")
    return isinstance(value, Iterable) and not (is_one_sequence or isinstance(value, Mapping))


def _anchors(anchors: Any) -> tuple[Any, ...]:
    if anchors is None:
        return ()
    if not _is_list(anchors) or isinstance(anchors, Set):
        raise TypeError(f"anchors must be a list, in their order, not {type(anchors).__name__}")
    return tuple(anchors)


def _sites(avoid: Any) -> tuple[Any, ...]:
    if avoid is None:
        return ()
    if not _is_list(avoid):
        raise TypeError(f"avoid must be a list of sites, not {type(avoid).__name__}")
    sites = tuple(avoid)
    for number, site in enumerate(sites):
        if not (hasattr(site, "__len__") or hasattr(site, "iupac") or hasattr(site, "as_py")):
            raise TypeError(
                f"avoid[{number}] must be a sequence or a Motif, not {type(site).__name__}"
            )
        if hasattr(site, "__len__") and len(site) == 0:
            raise ValueError(f"avoid[{number}] is empty, and every sequence has an empty site")
    return sites


def _exact(exact: Any) -> tuple[int | None, int | None] | None:
    if exact is None:
        return None
    if not _is_list(exact) or isinstance(exact, Set) or len(bounds := tuple(exact)) != 2:
        raise TypeError(f"exact must be a pair (begin, end), not {exact!r:.40}")
    begin, end = (None if x is None else integer("each bound of exact", x) for x in bounds)
    return begin, end
