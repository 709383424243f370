"""Tries a fresh sample of mutants, and counts the kills of each kind."""

import argparse
import os
import re
import secrets
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from itertools import islice
from pathlib import Path

from ..audit.kernel import simd_paths
from .changes import Change, draw
from .trial import FAULT, NATIVE, NEON, PINNED, PROOF, SURVIVED, Bench

# The least shares of the mutants that must die. They are well below 1 because many mutants change
# only the speed, or nothing, and because a sample can be unlucky.
_LEAST_BY_FAULT, _LEAST_IN_ALL = 0.5, 0.7


def _can_run(change: Change) -> bool:
    return change.path.stem not in {"avx2", "avx512"} - set(simd_paths())


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m specs.mutants", description=__doc__)
    parser.add_argument("--count", type=int, default=120, metavar="N", help="mutants to draw")
    parser.add_argument("--only", default="", metavar="REGEX", help="those whose name matches")
    parser.add_argument("--seed", default=secrets.token_hex(4), help="to repeat an earlier sample")
    arguments = parser.parse_args()
    print(f"seed {arguments.seed}", flush=True)
    wanted = (x for x in draw(arguments.seed) if _can_run(x) and re.search(arguments.only, x.name))
    changes = list(islice(wanted, arguments.count))
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        native = pool.submit(Bench, Path(scratch, "native"), NATIVE, simd_paths())
        neon = native
        if any(x.path.stem == "neon" for x in changes):
            neon = pool.submit(Bench, Path(scratch, "neon"), NEON, ["neon"])

        def trial(number: int, change: Change) -> str:
            bench = (neon if change.path.stem == "neon" else native).result()
            verdict = bench.trial(change, Path(scratch, str(number)))
            print(f"{verdict:22} {change.name}", flush=True)
            return verdict

        counts = Counter(pool.map(trial, range(len(changes)), changes))
    killed = counts[FAULT] + counts[PINNED] + counts[PROOF]
    tried = max(1, killed + counts[SURVIVED])
    print("", *(f"{count:4} {verdict}" for verdict, count in counts.most_common()), sep="\n")
    print(
        f"of {tried}, {counts[FAULT]} ({counts[FAULT] / tried:.0%}) die by a wrong answer or a "
        f"memory fault; {killed} ({killed / tried:.0%}) with the pinned records and the proof"
    )
    return 0 if counts[FAULT] >= _LEAST_BY_FAULT * tried and killed >= _LEAST_IN_ALL * tried else 1


if __name__ == "__main__":
    raise SystemExit(main())
