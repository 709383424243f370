"""The hits as BED, with the distance as the score."""

from collections.abc import Iterable, Iterator

from ...._base.display import escaped
from ...._problem.settings import Settings
from ...formats.mapping import tab_line
from ..hits import Found
from ..job import Job


def lines(job: Job, results: Iterable[Found], settings: Settings) -> Iterator[str]:
    names = [escaped(query.name) for query in job.queries]
    signs = ["+-"[x.is_reversed] if job.is_nucleic else "." for x in job.strands]
    for found in results:
        for text, begin, end, query, strand, distance in found.rows():
            name = escaped(found.batch.names[text])
            yield tab_line(name, begin, end, names[query], distance, signs[strand])
