"""Fails if under 95% of the mutants die, or if a survivor is not explained in survivors.txt."""

import argparse
import os
import re
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from ..audit.kernel import simd_paths
from .changes import Change, choose
from .trial import NATIVE, NEON, NO_CHANGE, NOT_COMPILED, ROOT, SURVIVED, Bench

_LEAST_MUTANTS, _LEAST_KILLED = 150, 0.95
_SEED = "third"
_CANNOT_RUN = "not for this CPU"


def _explanations() -> dict[str, str]:
    """Paragraphs of a mutant's name, and why no check can tell it from the original."""
    paragraphs = (Path(__file__).parent / "survivors.txt").read_text().strip().split("\n\n")
    return {name: reason for name, _, reason in (x.partition("\n") for x in paragraphs)}


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m specs.mutants", description=__doc__)
    parser.add_argument(
        "--one-in", type=int, default=64, metavar="N", help="of all possible changes"
    )
    parser.add_argument("--only", default="", metavar="REGEX", help="mutants whose name matches")
    parser.add_argument("--seed", default=_SEED, help="another draws a fresh sample")
    arguments = parser.parse_args()
    changes = [
        x
        for x in choose(ROOT / "csrc", arguments.one_in, arguments.seed)
        if re.search(arguments.only, x.name)
    ]
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        native = pool.submit(Bench, Path(scratch, "native"), NATIVE, simd_paths())
        neon = pool.submit(Bench, Path(scratch, "neon"), NEON, ["neon"])

        def trial(number: int, change: Change) -> str:
            if change.path.stem in ("avx2", "avx512") and change.path.stem not in simd_paths():
                return _CANNOT_RUN
            bench = (neon if "neon" in change.path.name else native).result()
            verdict = bench.trial(change, Path(scratch, str(number)))
            print(f"{verdict:18} {change.name}", flush=True)
            return verdict

        verdicts = list(pool.map(trial, range(len(changes)), changes))
    counts, explanations = Counter(verdicts), _explanations()
    survivors = [
        x.name for x, verdict in zip(changes, verdicts, strict=True) if verdict == SURVIVED
    ]
    for name in survivors:
        print(f"\n{name}\n{explanations.get(name, '    NOT EXPLAINED')}")
    tried = len(changes) - counts[NOT_COMPILED] - counts[NO_CHANGE] - counts[_CANNOT_RUN]
    share = 1 - len(survivors) / max(1, tried)
    print("", *(f"{count:4} {verdict}" for verdict, count in counts.most_common()), sep="\n")
    files = len({change.path for change in changes})
    print(f"killed {tried - len(survivors)} of {tried} ({share:.1%}), in {files} files")
    enough = bool(arguments.only) or (tried >= _LEAST_MUTANTS and share >= _LEAST_KILLED)
    return 0 if enough and all(name in explanations for name in survivors) else 1


if __name__ == "__main__":
    raise SystemExit(main())
