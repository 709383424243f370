"""`--length`: a number for each pattern."""

from ..output.sink import Sink
from ..report import Report
from .format import Format


def _write(sink: Sink, report: Report) -> None:
    sink.write_lines(str(finding.match.length) for finding in report.findings)


FORMAT = Format(_write, shows="length", takes_many=True)
