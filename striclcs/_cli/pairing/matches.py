"""The search for the pairs that --top, --min-ratio and --max-distance list, in bands of rows."""

from argparse import Namespace
from collections.abc import Iterator
from concurrent.futures import Executor

import numpy

from ..._api.neighbors import best_first, reaching
from ..._api.prepared import Searcher
from ..._api.ratios import least_score
from ..._base.display import shortened
from ..._base.errors import MemoryLimitError
from ..._kernel.neighbors import NEIGHBOR, Neighbors, Selection
from ..._problem.settings import Settings
from .cluster import running
from .job import Job

# A neighbor, with the index of its choice of strands. `Matches` stands for an array of this type.
_MATCH = numpy.dtype([*NEIGHBOR.descr, ("strand", numpy.int32)])
Matches = Neighbors

# Tall bands let the kernel use its fastest join. If one band holds a whole file that is compared
# with itself, the kernel also computes each pair only once.
_BAND_ROWS = 2**17
# A band that needs more memory is halved, so that a loose threshold does not fill the machine.
_BAND_BYTES = 2**28
# The next band is twice as tall if the memory limit left more than this many bytes for each match.
_SPARSE_BYTES_PER_MATCH = 512


def _on_best_strands(found: list[Neighbors]) -> Matches:
    """Merges the strands' neighbors. A pair keeps its greatest length, on the earliest strand."""
    merged = numpy.empty(sum(map(len, found)), _MATCH)
    merged[list(NEIGHBOR.names or ())] = numpy.concatenate(found)
    merged["strand"] = numpy.repeat(range(len(found)), list(map(len, found)))
    if len(found) == 1:
        return merged
    pairs = merged["query"].astype(numpy.int64) << 32 | merged["choice"]
    order = numpy.lexsort((-merged["length"], pairs))  # stable, so the strands keep their order
    return merged[order[numpy.diff(pairs[order], prepend=-1) != 0]]


def omits_self(arguments: Namespace, job: Job) -> bool:
    """Returns whether a record's match with itself is left out.

    With --strand reverse, --top ranks a record's own reverse complement like any other.
    """
    return job.is_one_file and not (arguments.top and arguments.strand == "reverse")


class _Search:
    def __init__(
        self, arguments: Namespace, job: Job, settings: Settings, executor: Executor | None
    ) -> None:
        self._job, self._executor = job, executor
        self._min_ratio, self._omits_self = arguments.min_ratio or 0.0, omits_self(arguments, job)
        self._top = arguments.top and min(arguments.top, len(job.sides[1]))
        # A pair among a row's best is also among the best on the strand that gives its length.
        limit = self._top and self._top + self._omits_self
        self._selection = Selection(least_score(self._min_ratio), arguments.max_distance, limit)
        self._searchers: dict[bool, Searcher] = {}  # by whether the columns are reversed
        for _, columns in job.strands:
            if columns[0].is_reversed not in self._searchers:
                searcher = Searcher(tuple(x.symbols for x in columns), job.problem, settings)
                self._searchers[columns[0].is_reversed] = searcher
                if executor is None:  # built now, since no smaller band would mend its failure
                    searcher.prepared.build()

    def _on_strand(self, strand: int, band: range, settings: Settings) -> Neighbors:
        rows, columns = self._job.strands[strand]
        is_whole = rows is columns and len(band) == len(rows)
        queries = None if is_whole else tuple(x.symbols for x in rows[band.start : band.stop])
        searcher = self._searchers[columns[0].is_reversed]
        found = searcher.search(queries, self._selection, settings, self._executor)
        found["query"] += band.start
        return found

    def _wanted(self, found: Neighbors) -> Neighbors:
        if self._omits_self:
            query, choice = found["query"], found["choice"]
            found = found[query != choice if self._top else query < choice]
        return reaching(found, self._min_ratio) if self._min_ratio else found

    def matches_in(self, band: range, settings: Settings) -> tuple[Matches, int]:
        """Returns the band's matches, and the most neighbors that one strand's search held."""
        count, found, held = len(self._job.strands), [], 0
        for strand in range(count):
            neighbors = self._on_strand(strand, band, settings.step(strand, count))
            found.append(self._wanted(neighbors))
            held = max(held, len(neighbors))
        matches = _on_best_strands(found)
        return best_first(matches, self._top) if self._top else matches, held


def _row_too_large(error: MemoryLimitError, name: str, arguments: Namespace) -> MemoryLimitError:
    ways_out = ["lower --top" if arguments.top else "tighten the threshold"]
    ways_out += ["raise --max-memory"] * (arguments.max_memory is not None)
    ways_out += ["use --algorithm auto"] * (arguments.algorithm not in ("auto", "packed"))
    advice = f"that is for the matches of {shortened(name, 60)} alone; {', or '.join(ways_out)}"
    return MemoryLimitError(error.needed, error.limit, advice)


def bands_of_matches(arguments: Namespace, job: Job) -> Iterator[Matches]:
    """Yields the matches of one band of rows after another, in the order of the output."""
    rows = job.sides[0]
    with running(arguments) as (settings, executor):
        search, first, height = _Search(arguments, job, settings, executor), 0, _BAND_ROWS
        while band := range(first, min(first + height, len(rows))):
            limit = min(settings.memory_limit() or _BAND_BYTES, _BAND_BYTES)
            own = settings if len(band) == 1 else settings._replace(max_memory=limit)
            try:
                matches, held = search.matches_in(
                    band, own.part(band.start / len(rows), band.stop / len(rows))
                )
            except MemoryLimitError as error:
                if len(band) == 1:
                    raise _row_too_large(error, rows[first].name, arguments) from None
                height = len(band) // 2
                continue
            yield matches
            first = band.stop
            if held * _SPARSE_BYTES_PER_MATCH < limit:
                height = min(2 * height, _BAND_ROWS)
