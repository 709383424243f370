"""The search for queries inside texts."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from .._base.limits import MAX_LENGTH
from .._base.symbols import Encoded
from .._base.types import Interval
from . import ffi, lib
from .call import Call, keep_exception
from .inputs import EncodedProblem, Inputs

if TYPE_CHECKING:
    from .._problem.settings import Settings

HIT_FIELDS = ("query", "text", "begin", "end", "distance")  # those of striclcs_hit; all are int32


class Shape(NamedTuple):
    """What a query has besides its symbols."""

    choices: int  # how many of the query's symbols stand for each place; 1 if it is literal
    exact: Interval


@ffi.def_extern(error=1, onerror=keep_exception)  # type: ignore[untyped-decorator]
def take_hits(state: Any, hits: Any, count: int) -> int:
    ffi.from_handle(state)(ffi.buffer(hits, count * ffi.sizeof("striclcs_hit")))
    return 0


class Search(NamedTuple):
    """Queries and texts in the kernel's form. Several threads may call `run` at once."""

    owner: Inputs
    inputs: Any  # the queries, the texts and then the pattern, as an array of striclcs_sequence
    shapes: Sequence[Shape]
    max_distance: int | None
    max_span: int | None

    @classmethod
    def encoded(cls, sequences: Sequence[Encoded], *rest: Any) -> "Search":
        owner = Inputs()
        return cls(owner, owner.sequences(sequences), *rest)

    @property
    def text_count(self) -> int:
        return len(self.inputs) - len(self.shapes) - 1

    def run(
        self, queries: range, texts: range, settings: "Settings", take: Callable[[Any], object]
    ) -> None:
        """Gives `take` the hits as buffers, whose indices count from the ranges' starts."""
        call, pattern = Call(settings, EncodedProblem(max_span=self.max_span)), len(self.inputs) - 1
        limit = lib.STRICLCS_BEST_WINDOW if self.max_distance is None else self.max_distance
        fields = [
            (self.inputs[k], choices, self.inputs[pattern], exact, min(limit, MAX_LENGTH))
            for k, (choices, exact) in zip(
                queries, self.shapes[queries.start : queries.stop], strict=True
            )
        ]
        asked, first_text = ffi.new("striclcs_query[]", fields), len(self.shapes) + texts.start
        find = call.function("find_many", asked, len(asked), self.inputs + first_text, len(texts))
        call.finish(find(lib.take_hits, ffi.new_handle(take)))
