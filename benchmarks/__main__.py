"""`make bench`: times striclcs beside its peers, and checks every answer."""

import argparse
import json
import re
import statistics
from functools import partial
from importlib.metadata import version
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import striclcs

from . import figures, gaps, resources, sweep, table
from .case import Case
from .cases import all_cases
from .everyday import everyday_cases
from .finding import finding_cases
from .inputs import DATA
from .many import many_cases
from .plots import plot_sweep
from .timing import Work, machine, main_path, measure, on_path, ratio, simd_paths, twice_at_once

_LARGEST_TABLES = 3 * 10**8  # bytes; an engine that needs more is not in the race with `auto`
_LONGEST_RACED = 40_000
_LONGEST_SPARSE = 500_000


def _other_engines(case: Case) -> dict[str, Work]:
    """Returns calls of the paper's engines whose tables are small enough that they might win."""
    if case.triple is None or not case.work.startswith("length") or case.is_parallel:
        return {}
    if case.options or len(case.triple[0]) > _LONGEST_SPARSE:
        return {}
    a, b, _ = case.triple
    engines: dict[str, Work] = {}
    for engine in ("I", "II", "III", "deorowicz"):
        work = partial(striclcs.length, *case.triple, algorithm=engine, max_memory=_LARGEST_TABLES)
        if engine == "II" or max(len(a), len(b)) <= _LONGEST_RACED:
            try:
                assert case.is_right(work()), f"{engine} is wrong on {case.work}"
                engines[engine] = work
            except striclcs.MemoryLimitError:
                pass
    return engines


def _run(
    case: Case, usual_path: str, rounds: int, seen: dict[tuple[str, int], list[float]]
) -> dict[str, Any]:
    path = case.path or usual_path
    paths = [path] if case.path or case.is_parallel or case.is_peer_slow else simd_paths()
    for name in paths:
        with on_path(name):
            assert case.is_right(case.ours()), f"a wrong answer on {case.work}, on the {name} path"
    engines = _other_engines(case)
    # The other peers ignore the pattern, so a slow one is timed once for each pair.
    pair = hash(case.triple and case.triple[:2])
    others = {name: work for name, work in case.others.items() if (name, pair) not in seen}
    contenders = {**dict.fromkeys(paths, case.ours), case.peer_name: case.peer, **others, **engines}
    if case.is_parallel:
        contenders["control"] = partial(twice_at_once, case.peer)
    with on_path(path):
        times = measure(contenders, rounds, {path} if case.is_peer_slow else {path, case.peer_name})
    seen.update({(name, pair): times[name] for name in others if min(times[name]) > 0.1})
    times = {name: seen[name, pair] for name in case.others if name not in others} | times
    result = ratio(times[path], times[case.peer_name])
    solution = case.triple and striclcs.solve(*case.triple, **case.options)
    return {
        "work": case.work,
        "pattern": case.pattern,
        "cost": striclcs.length(*case.triple[:2]) - solution.length
        if case.triple and solution
        else None,
        "ms": 1000 * statistics.median(times[path]) / case.calls,
        "peer": case.peer_name,
        "control": ratio(times["control"], times[case.peer_name]).median / 2
        if case.is_parallel
        else None,
        "ratio": result,
        "paths": {
            name: ratio(times[name], times[case.peer_name]).median
            for name in paths
            if name != path and not case.peer_name.startswith("ours")
        },
        "others": {name: ratio(times[path], times[name]).median for name in case.others},
        "engines": max((ratio(times[path], times[name]).median for name in engines), default=None),
        "peak_mb": solution.stats.peak_bytes / 1e6 if solution else None,
    }


def _verdict(is_met: bool, target: object) -> str:
    return f"{'met' if is_met else 'MISSED'}: {target}"


class Report(NamedTuple):
    lines: list[str]  # of results.md
    rows: list[dict[str, Any]]  # of results.json
    samples: list[sweep.Sample]


def _report(only: str, rounds: int) -> Report:
    """Runs the benchmarks whose names match `only`, and prints each line as it is measured."""
    lines: list[str] = []
    rows: list[dict[str, Any]] = []
    samples: list[sweep.Sample] = []

    def show(line: str, verdict: str = "") -> None:
        print(line, verdict, flush=True)  # targets are for developers, and stay off the page
        lines.append(line)

    path = main_path()
    paths = [name for name in reversed(simd_paths()) if name != path]
    peers = ", ".join(
        f"{x} {version(x)}"
        for x in ("rapidfuzz", "edlib", "pywfa", "sassy-rs", "symscan", "biopython")
    )
    show("# Benchmark results\n")
    show("`make bench-docs` writes this page. [Performance](../performance.md) has the method.\n")
    show(f"{machine(path)}.")
    show(f"The peers are {peers}.")
    show("They ignore the pattern; edlib, Sassy and symscan find edit distance.")
    if not DATA.is_dir():
        show("The real genomes are absent, so their rows are left out.")
    show(f"\n## Speed\n\n{table.speed_heading(paths)}")
    seen: dict[tuple[str, int], list[float]] = {}
    is_wanted = partial(re.search, only)
    for case in chain(
        finding_cases(), everyday_cases(is_wanted), many_cases(is_wanted), all_cases()
    ):
        if re.search(only, case.work):
            rows.append(_run(case, path, rounds, seen))
            is_met = rows[-1]["ratio"].median <= case.target
            show(table.speed_line(rows[-1], paths), _verdict(is_met, case.target))
    if re.search(only, "resources"):
        show(f"\n## Memory, growth and waits\n\n{table.heading('measure', 'result')}")
        with on_path(path):
            for measure_name, result, verdict in resources.measures():
                show(table.line((measure_name, result)), verdict)
    if re.search(only, "gaps"):
        names: tuple[str, ...] = ("pair", "untidied", "tidied", "RapidFuzz", "`diff --minimal`")
        show(f"\n## Gaps in a plain witness\n\n{table.heading(*names)}")
        for counts in gaps.rows():
            show(table.line(counts))
    if re.search(only, "sweep"):
        with on_path(path):
            samples = list(sweep.samples())
        names = ("curve", "pattern", "worst ratio", "at length", "largest step up", "to length")
        show(f"\n## The sweep of lengths\n\n{table.heading(*names)}")
        for extremes in sweep.extremes(samples):
            show(table.line(extremes))
    return Report(lines, rows, samples)


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("--only", default="", metavar="REGEX", help="just the rows that match")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("build/bench"),
        help="the folder for the results; docs/results also rewrites the docs' tables",
    )
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    lines, rows, samples = _report(arguments.only, arguments.rounds)
    if rows:
        (arguments.out / "results.md").write_text("\n".join(lines) + "\n", encoding="utf-8")
        (arguments.out / "results.json").write_text(
            "[\n" + ",\n".join(map(json.dumps, rows)) + "\n]\n"
        )
    if samples:
        plot_sweep(samples, arguments.out / "sweep.png")
    if arguments.out.resolve() == figures.RESULTS:
        figures.write()


if __name__ == "__main__":
    main()
