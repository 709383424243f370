"""`striclcs find`."""

from argparse import Namespace
from collections.abc import Iterable, Iterator
from importlib import import_module
from itertools import chain

from ..._problem.conflicts import KEYWORDS, refuse_conflicts
from ..._problem.problem import Problem
from ..._problem.settings import Settings
from ..._readers.inputs import Argument
from ..._readers.texts import Batch, read_texts
from ..finding import formats
from ..finding.chance import Chance
from ..finding.hits import Found, chosen, parts_of, search
from ..finding.job import Job, job_of, prepared
from ..finding.queries import source_of_queries
from ..inputs.request import settings_of
from ..output.progress import progress_bar
from ..output.sink import open_output


def _check(arguments: Namespace) -> None:
    """Refuses options that conflict, before any file is read."""
    problem = Problem(arguments.pattern or "", max_span=arguments.max_span, exact=arguments.exact)
    flags = {"exact": "--exact", "max_span": "--max-span"}
    refuse_conflicts(problem, settings_of(arguments), KEYWORDS | flags)
    if arguments.max_span is not None and not arguments.pattern:
        raise ValueError("--max-span limits a pattern; give one with -p, or limit a hit with -k")
    if arguments.queries == arguments.texts == "-" and not (arguments.literal or arguments.strings):
        raise ValueError("QUERIES and TEXTS cannot both be standard input")
    if arguments.strings and arguments.encoding_texts:
        raise ValueError("--encoding-texts is for a file, not for --strings")
    if arguments.unit == "byte" and (arguments.encoding_queries or arguments.encoding_texts):
        raise ValueError("an encoding has no meaning with --unit byte")


class _Search:
    """A lazy search: each batch of texts is searched when `results` reaches it."""

    def __init__(self, job: Job, settings: Settings) -> None:
        self._job, self._settings = job, settings
        self.has_hit = False

    def results(self, batches: Iterable[Batch]) -> Iterator[Found]:
        job, chance, done = self._job, Chance(self._job, self._settings), 0.0
        for whole in batches:
            for batch in parts_of(job, whole, done):
                chance.refuse_flood(batch)
                settings = self._settings.part(done, batch.done)
                hits = search(
                    job.strands, batch.symbols, settings if batch.done else settings.silent()
                )
                chance.note_if_mostly_chance(batch, hits)
                self.has_hit, done = self.has_hit or len(hits) > 0, batch.done
                yield Found(batch, chosen(job, hits))


def run(arguments: Namespace) -> int:
    _check(arguments)
    queries = source_of_queries(arguments)
    source = Argument(arguments.texts, "texts", arguments.strings, arguments.encoding_texts)
    lines = import_module(f".{arguments.format}", formats.__name__).lines
    files = [one.value for one in (queries, source) if not one.literal]
    with open_output(arguments.output, files) as sink, progress_bar() as progress:
        texts = read_texts(source, arguments.unit, arguments.case_sensitive)
        batches = (prepared(arguments, batch, texts.unit) for batch in texts.batches)
        first = next(batches)
        job = job_of(arguments, queries, texts, first)
        # A bar would be drawn among the rows if they went to the terminal too.
        settings = settings_of(arguments, None if sink.is_terminal else progress)
        searching = _Search(job, settings)
        results = searching.results(chain([first], batches))
        # The first batch is searched before the heading is written, so a refusal writes nothing.
        results = chain([next(results)], results)
        sink.write_lines(lines(job, results, settings.silent()._replace(threads=1)))
    return 0 if searching.has_hit else 1
