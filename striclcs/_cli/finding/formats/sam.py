"""The hits as SAM, with the texts as the references."""

import tempfile
from collections.abc import Iterable, Iterator
from typing import IO

from ...._problem.settings import Settings
from ...._readers.texts import Batch
from ...formats.mapping import read_name, reference_name
from ...formats.sam import (
    REVERSE,
    SECONDARY,
    header_lines,
    mapped_line,
    reference_line,
    unmapped_line,
)
from ..alignment import mapping_of_hit
from ..hits import Found
from ..job import Job

_SPOOLED_IN_MEMORY = 2**22


def _add_references(lengths: dict[str, int], batch: Batch) -> None:
    for name, symbols in zip(map(reference_name, batch.names), batch.symbols, strict=True):
        if name in lengths:
            raise ValueError(
                f"--format sam needs a name of its own for each text, and two are {name!r:.60}; "
                "rename one, or use --format paf"
            )
        if symbols:  # SAM cannot hold an empty reference
            lengths[name] = len(symbols)


def _spool(
    records: IO[str], job: Job, results: Iterable[Found], settings: Settings
) -> dict[str, int]:
    """Writes the records, and returns the length of each reference."""
    lengths: dict[str, int] = {}
    names = [read_name(query.name) for query in job.queries]
    mapped = set()
    for found in results:
        _add_references(lengths, found.batch)
        for row in found.rows():
            read, is_reversed, (segment,) = mapping_of_hit(job, found, row, settings)
            name, reference = names[row.query], reference_name(found.batch.names[row.text])
            flag = REVERSE * is_reversed + SECONDARY * (name in mapped)
            line = mapped_line(name, flag, reference, read, segment, f"ZD:i:{row.distance}")
            print(line, file=records)
            mapped.add(name)
    for name, query in zip(names, job.queries, strict=True):
        if name not in mapped:
            print(unmapped_line(name, str(query.symbols).upper()), file=records)
    return lengths


def lines(job: Job, results: Iterable[Found], settings: Settings) -> Iterator[str]:
    # The header lists every reference, so the records wait until the last text is read.
    with tempfile.SpooledTemporaryFile(_SPOOLED_IN_MEMORY, "w+", encoding="ascii") as records:
        lengths = _spool(records, job, results, settings)
        yield from header_lines(reference_line(*reference) for reference in lengths.items())
        records.seek(0)
        yield from (line.removesuffix("\n") for line in records)
