"""Lines of tab-separated cells that are safe to open in a spreadsheet."""

import csv
import io
from collections.abc import Iterable

from ..._base.display import spreadsheet_cell

Cell = str | int | float | None


def ratio_cell(ratio: float) -> float:
    return round(ratio, 6)


def tsv_line(cells: Iterable[Cell]) -> str:
    line = io.StringIO()
    safe = (spreadsheet_cell(cell) if isinstance(cell, str) else cell for cell in cells)
    csv.writer(line, csv.excel_tab, lineterminator="").writerow(safe)
    return line.getvalue()


def tsv_cells(names: Iterable[str]) -> list[str]:
    """Returns each name as `tsv_line` would write it, for rows that are then joined with tabs."""
    lines = io.StringIO()
    csv.writer(lines, csv.excel_tab, lineterminator="\n").writerows(
        zip(map(spreadsheet_cell, names))
    )
    return lines.getvalue().split("\n")[:-1]


def tsv_rows(names: Iterable[str], rows: Iterable[list[Cell]]) -> str:
    """Returns lines of a name and its cells. Only names are escaped: the cells are our own."""
    lines = io.StringIO()
    csv.writer(lines, csv.excel_tab, lineterminator="\n").writerows(
        [name, *row] for name, row in zip(map(spreadsheet_cell, names), rows, strict=True)
    )
    return lines.getvalue().removesuffix("\n")
