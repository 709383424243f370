"""The audit's command line. Exit status: 0 all passed, 1 a row failed, 2 it could not run."""

import argparse
import json
import os
import sys
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool

from .evidence import DEEP, DEFAULT, Depth, Outcome

_COLUMNS = ("claim", "source", "subject", "evidence", "verdict", "counts")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m specs", description=__doc__, allow_abbrev=False
    )
    parser.add_argument("--json", action="store_true", help="print the rows as JSON")
    parser.add_argument("--deep", action="store_true", help="more examples and longer strings")
    parser.add_argument("--only", metavar="TEXT", help="just the claims whose name has this in it")
    parser.add_argument("--quick", action="store_true", help="leave out the 'checked' rows")
    subject = parser.add_mutually_exclusive_group()
    subject.add_argument(
        "--against", metavar="MODULE:FUNCTION", help="audit (a, b, pattern) -> length"
    )
    subject.add_argument(
        "--library", metavar="PATH", help="audit a shared library built from csrc/"
    )
    return parser


def _run_row(number: int, depth: Depth, library: str | None) -> Outcome:
    from . import claims, kernel

    if library:
        kernel.use_library(library)
    return list(claims.rows(depth))[number].run()


def _run_rows(numbers: list[int], depth: Depth, library: str | None) -> list[Outcome]:
    """Runs the rows in other processes, so that a kernel's crash fails rows and not the audit."""
    with ProcessPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        futures = [pool.submit(_run_row, number, depth, library) for number in numbers]
    return [
        Outcome("not finished", "the process crashed, in this row or another")
        if isinstance(future.exception(), BrokenProcessPool)
        else future.result()
        for future in futures
    ]


def audit(arguments: argparse.Namespace) -> list[dict[str, str | None]]:
    from . import against, claims, kernel

    depth = DEEP if arguments.deep else DEFAULT
    if arguments.library:
        try:
            kernel.use_library(arguments.library)
        except (OSError, AttributeError) as error:
            raise ValueError(f"cannot use {arguments.library} as the kernel: {error}") from None
    rows = against.rows(arguments.against, depth) if arguments.against else claims.rows(depth)
    chosen = {
        number: row
        for number, row in enumerate(rows)
        if (arguments.only or "").lower() in row.claim.lower()
        and (not arguments.library or row.subject == "kernel")
        and not (arguments.quick and row.evidence == "checked")
    }
    if not chosen:
        raise ValueError(f"no claim has {arguments.only!r} in its name")
    if arguments.against:
        outcomes = [row.run() for row in chosen.values()]
    else:
        outcomes = _run_rows(list(chosen), depth, arguments.library)
    return [
        dict(zip(_COLUMNS, (*row[:4], "FAIL" if fault else "pass", counts), strict=True))
        | {"fault": fault}
        for row, (counts, fault) in zip(chosen.values(), outcomes, strict=True)
    ]


def _print_table(records: list[dict[str, str | None]]) -> None:
    lines = [_COLUMNS, *([str(record[column]) for column in _COLUMNS] for record in records)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())
    failed = [record for record in records if record["fault"]]
    for record in failed:
        print(f"\n{record['claim']} ({record['subject']}, {record['evidence']}): {record['fault']}")
    print(f"\naudit: {len(records) - len(failed)} passed, {len(failed)} failed")


def main() -> int:
    arguments = _parser().parse_args()
    if not __debug__:
        print("specs: the checks are assertions; run Python without -O", file=sys.stderr)
        return 2
    try:
        records = audit(arguments)
    except (ValueError, ImportError) as error:
        advice = "; `make build` installs all it needs" if isinstance(error, ImportError) else ""
        print(f"specs: {error}{advice}", file=sys.stderr)
        return 2
    passed = not any(record["fault"] for record in records)
    if arguments.json:
        print(json.dumps({"passed": passed, "rows": records}, indent=1))
    else:
        _print_table(records)
    return 0 if passed else 1
