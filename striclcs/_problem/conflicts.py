"""Which parts of a problem cannot go together, and why."""

from collections.abc import Mapping
from typing import Any

from .problem import Problem
from .settings import Settings

_NO_SPAN = "a span limits only a 'str-ic' pattern that stands alone"
_NO_ENGINE = "that algorithm solves only 'str-ic', for a pattern alone"
_OTHER_CONSTRAINTS = ("seq-ic", "str-ec", "seq-ec")

# In each row, any part in the first tuple conflicts with any in the second. The text gives the
# reason or the way out.
_CONFLICTS = (
    (("anchors",), ("pattern",), "make it one more anchor"),
    (("anchors",), ("sites",), "a site could form across an anchor's edge"),
    (("anchors",), _OTHER_CONSTRAINTS, "a constraint is on a pattern, and anchors replace that"),
    (("sites",), ("seq-ic", "seq-ec"), "sites go only with a pattern that is a substring"),
    (("exact",), ("pattern",), "the exact part is itself a pattern, at one place of the query"),
    (("anchors", "sites", "exact", *_OTHER_CONSTRAINTS), ("max_span",), _NO_SPAN),
    (("anchors", "sites", *_OTHER_CONSTRAINTS), ("algorithm",), _NO_ENGINE),
)
KEYWORDS = {
    "pattern": "a pattern",
    "anchors": "anchors",
    "sites": "avoid",
    "exact": "exact",
    "constraint": "the constraint {!r}",
    "max_span": "max_span",
    "algorithm": "the algorithm {!r}",
}


def refuse_conflicts(problem: Problem, settings: Settings, names: Mapping[str, str]) -> None:
    """Raises ValueError if two parts of the call cannot go together.

    `names` has the user's word for each part: `KEYWORDS`, or the command line's flags.
    """
    if problem.constraint == "str-ic" and not (problem.anchors or problem.sites or problem.exact):
        return
    is_given = {
        "pattern": problem.has_pattern,
        "anchors": problem.anchors,
        "sites": problem.sites,
        "exact": problem.exact,
        "max_span": problem.max_span is not None,
        "algorithm": settings.algorithm not in ("auto", "packed"),
    }
    given = {part: names[part].format(settings.algorithm) for part in is_given if is_given[part]}
    given[problem.constraint] = names["constraint"].format(problem.constraint)
    for parts, rivals, reason in _CONFLICTS:
        one, other = (
            next((given[x] for x in side if x in given), None) for side in (parts, rivals)
        )
        if one and other:
            raise ValueError(f"{one} cannot go with {other}; {reason}")


def read_call(given: Mapping[str, Any]) -> tuple[Problem, Settings]:
    """Reads a public function's arguments, as its `locals()` has them on entry."""
    problem, settings = Problem.read(given), Settings.read(given)
    refuse_conflicts(problem, settings, KEYWORDS)
    return problem, settings
