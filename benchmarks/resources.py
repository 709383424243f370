"""The measures outside the speed table: memory, growth, the command line, and Ctrl-C."""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import get_args

import numpy as np
from Bio.SeqIO.QualityIO import FastqGeneralIterator

import striclcs
from striclcs._base.types import Algorithm
from striclcs._cli.arguments import build_parser
from striclcs._cli.commands import compare, matrix

from .inputs import DATA, DNA, common_motif, random_pair, random_text, real, similar_pair
from .real_lists import two_languages
from .timing import Work, measure, ratio

Cells = tuple[str, str, str]


def _judged(measure: str, value: float, most: float, unit: str) -> Cells:
    verdict = "met" if value <= most else "MISSED"
    return measure, f"{value:.3g}{unit}", f"{verdict}: {most:.3g}{unit}"


def _process_megabytes(statement: str) -> float:
    script = (
        "import striclcs; from benchmarks.inputs import *; from benchmarks.real_lists import *\n"
        f"assert {statement}\n"
        "print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    return int(subprocess.check_output([sys.executable, "-c", script])) * 1024 / 1e6


def _growth(name: str, pairs: list[tuple[str, str]]) -> Iterator[Cells]:
    pattern = random_text(DNA, 16, "pattern")
    works = {
        size: partial(striclcs.solve, *pair, pattern)
        for size, pair in zip(("small", "large"), pairs, strict=True)
    }
    small, large = (work() for work in works.values())
    assert small is not None and large is not None
    areas = [
        len(a) * (len(a) - found.length + 1)
        for (a, _), found in zip(pairs, (small, large), strict=True)
    ]
    times = measure(works, 3, set(works))
    slowdown = ratio(times["large"], times["small"]).median
    yield _judged(f"time at ten times the size, {name}", slowdown, areas[1] / areas[0], "×")
    yield _judged("memory, the same", large.stats.peak_bytes / small.stats.peak_bytes, 10**1.5, "×")


def _avoiding_memory() -> Cells:
    solve = "striclcs.solve(real('chromosome'), real('chromosome-99'), avoid=['GAATTC'])"
    return _judged(
        "`solve`, 1 Mb at 99%, one site: whole process", _process_megabytes(solve), 256, " MB"
    )


def _join_memory() -> Iterator[Cells]:
    lists = {"random strings": "random_words(10**6)"}
    lists |= {"words": "two_languages()[:10**6]"} if two_languages() else {}
    for kind, texts in lists.items():
        megabytes = _process_megabytes(f"striclcs.Matcher({texts}).within(max_distance=2)")
        yield _judged(
            f"`within`, a million {kind}, distance 2: whole process", megabytes, 1000, " MB"
        )


def _tight_memory() -> Cells:
    triple = (*random_pair(DNA, 100_000), random_text(DNA, 16, "pattern"))
    roomy = partial(striclcs.solve, *triple)
    times = measure({"roomy": roomy, "tight": partial(roomy, max_memory=600_000)}, 3, set())
    return (
        "`solve`, random DNA, 100 kb, in 3 bytes a symbol: time",
        f"{ratio(times['tight'], times['roomy']).median:.2g}×",
        "",
    )


def _longest_deaf_spell(engine: Algorithm) -> float:
    """The longest time in which Ctrl-C would not be heard, or would not yet have taken effect."""
    a, b = random_pair(DNA, 5 * 10**6 if engine == "packed" else 12_000)
    moments = [time.perf_counter()]

    def note(_: float) -> None:
        moments.append(time.perf_counter())
        if moments[-1] - moments[0] > 1.5:
            raise KeyboardInterrupt

    with suppress(KeyboardInterrupt):
        striclcs.solve(a, b, "GATC", algorithm=engine, progress=note)
    return max(later - earlier for earlier, later in pairwise([*moments, time.perf_counter()]))


def _start_up() -> Cells:
    commands = {"python": ("-c", "pass"), "help": ("-m", "striclcs", "--help")}
    works = {
        name: partial(subprocess.check_output, [sys.executable, *x]) for name, x in commands.items()
    }
    times = measure(works, 15, set())
    result = (
        f"{1000 * min(times['help']):.0f} ms; Python alone, {1000 * min(times['python']):.0f} ms"
    )
    return "`striclcs --help`", result, ""


def _command_line() -> Iterator[Cells]:
    for names in (("sars-cov-2", "sars-cov"), ("chromosome", "chromosome-99")):
        a, b = map(real, names)
        pattern = common_motif(a, b, 16)
        command = ["compare", *(f"{DATA}/{name}.fa" for name in names), "-p", pattern]
        works: dict[str, Work] = {"solve": partial(striclcs.solve, a, b, pattern)}
        for form in ("text", "json"):
            works[form] = _run_command(*command, "--format", form)
        times = measure(works, 9, set(works))
        for form in ("text", "json"):
            over = ratio(times[form], times["solve"]).median
            yield _judged(f"`compare` in {form} over `solve`, {names[0]}", over, 1.3, "×")


def _run_command(*words: object) -> Work:
    parsed = build_parser().parse_args([*map(str, words), "-o", os.devnull])
    return partial({"compare": compare, "matrix": matrix}[parsed.command].run, parsed)


def _diff(folder: Path) -> Cells:
    rng = random.Random(0)
    old, new = folder / "old.txt", folder / "new.txt"
    lines = [f"line {number}: {rng.random()}\n" for number in range(100_000)]
    old.write_text("".join(lines))
    for number in rng.sample(range(len(lines)), 100):
        lines[number] = f"new {number}\n"
    new.write_text("".join(lines))
    theirs = ["diff", "-u", "--minimal", old, new]
    works: dict[str, Work] = {
        "ours": _run_command("compare", old, new, "--format", "diff"),
        "diff": partial(subprocess.run, theirs, stdout=subprocess.DEVNULL),
    }
    times = measure(works, 9, set(works))
    name = "`compare --format diff`, 100,000 lines, 100 changed, over `diff -u --minimal`"
    return _judged(name, ratio(times["ours"], times["diff"]).median, 2.5, "×")


def _reads(folder: Path) -> Iterator[Cells]:
    genome, reads, adapter = random_text(DNA, 10**6, 0), folder / "reads.fq", folder / "adapter.fa"
    with reads.open("w") as file:
        for k in range(300_000):
            bases = genome[3 * k : 3 * k + 150]
            file.write(f"@A00123:45:HXXXX:1:1101:{k}:1000 1:N:0:ACGT\n{bases}\n+\n{'F' * 150}\n")
    adapter.write_text(f">adapter\n{random_text(DNA, 33, 0)}\n")

    def list_reads() -> int:
        with reads.open() as file:
            return len(list(FastqGeneralIterator(file)))

    works = {"ours": _run_command("matrix", reads, adapter), "Biopython": list_reads}
    times = measure(works, 5, set(works))
    name = "`matrix`, 300,000 reads against one"
    over = ratio(times["ours"], times["Biopython"]).median
    yield _judged(f"{name}, over Biopython's listing them", over, 4, "×")
    if sys.platform == "linux":
        command = ["matrix", str(reads), str(adapter), "-o", os.devnull]
        peak = _process_megabytes(f"__import__('striclcs._cli')._cli.main({command}) == 0")
        yield _judged(f"{name}: whole process", peak, 200, " MB")


def _vocabulary() -> Cells:
    """Times one `cdist` of short sequences, with an extra query of few or many distinct symbols."""
    rng = np.random.default_rng(0)
    rows = list(rng.integers(300, 600, size=(300, 30)))
    works = {
        str(size): partial(striclcs.cdist, [*rows, np.arange(200_000) % size + 600], rows, [300])
        for size in (1000, 200_000)
    }
    times = measure(works, 5, set(works))
    over = ratio(times["200000"], times["1000"]).median
    return _judged("`cdist` with 200 times the vocabulary", over, 2, "×")


def measures() -> Iterator[Cells]:
    if sys.platform == "linux":
        lines = _process_megabytes("striclcs.solve(*changed_lines(200_000))")
        yield _judged("`solve`, 200,000 lines, 1% changed: whole process", lines, 200, " MB")
        yield from _join_memory()
    if sys.platform == "linux" and DATA.is_dir():
        genome = _process_megabytes(
            "striclcs.solve(real('chromosome'), real('chromosome-99'), 'ACGT' * 16)"
        )
        yield _judged("`solve`, 1 Mb at 99%: whole process", genome, 64, " MB")
        absent = _process_megabytes(
            "striclcs.solve(real('sars-cov-2'), real('sars-cov'), 'GGATCC', constraint='seq-ec')"
        )
        yield _judged("`solve`, `seq-ec`, coronaviruses: whole process", absent, 256, " MB")
        yield _avoiding_memory()
    yield from _growth("random DNA from 30 kb", [random_pair(DNA, n) for n in (30_000, 300_000)])
    yield from _growth(
        "1% apart from 200 kb", [similar_pair(n, n // 100) for n in (200_000, 2_000_000)]
    )
    yield from _command_line() if DATA.is_dir() else ()
    with tempfile.TemporaryDirectory() as folder:
        yield _diff(Path(folder))
        yield from _reads(Path(folder))
    yield _vocabulary()
    yield _tight_memory()
    spell = max(map(_longest_deaf_spell, get_args(Algorithm)[1:]))
    yield _judged("longest wait for Ctrl-C, over all five engines", spell, 0.2, " s")
    yield _start_up()
