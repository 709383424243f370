"""The hits as PAF, with the text as the target."""

from collections.abc import Iterable, Iterator

from ...._problem.settings import Settings
from ...formats.mapping import read_name, reference_name
from ...formats.paf import paf_lines
from ..alignment import mapping_of_hit
from ..hits import Found
from ..job import Job


def lines(job: Job, results: Iterable[Found], settings: Settings) -> Iterator[str]:
    if job.unit != "residue":
        raise ValueError(
            f"--format paf needs residues, and the unit is {job.unit}; use --unit residue, or "
            "another format"
        )
    mapped = set()
    for found in results:
        for row in found.rows():
            name = read_name(job.queries[row.query].name)
            reference = reference_name(found.batch.names[row.text])
            length = len(found.batch.symbols[row.text])
            mapping = mapping_of_hit(job, found, row, settings)
            tags = f"tp:A:{'PS'[name in mapped]}", f"ZD:i:{row.distance}"
            yield from paf_lines(name, reference, length, mapping, job.is_nucleic, *tags)
            mapped.add(name)
