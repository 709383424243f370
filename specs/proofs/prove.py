"""`make prove`: proves the ACSL contracts of the files that ship, and fails unless all hold.

A part is skipped if the record has it with the same code, options and provers. Each part is
recorded as soon as it passes. The proof reads a copy of csrc/, so edits cannot disturb it.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .assumptions import faults
from .coverage import assumed_lemmas, listed_as_valid, unproved
from .parts import OPTIONS, PARTS, RECORD, SHOWN, Proof, digest, files_of, read_record, stale_parts
from .source import CSRC, code_in, without_ghost_arguments

BUILD = CSRC.parent / "build"
_RECORD_LOCK = threading.Lock()


def _output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, check=True, text=True).stdout.strip()


def _configure_provers(scratch: Path) -> dict[str, str]:
    """Lets Why3 find the solvers, and returns the version of each tool."""
    why3 = shutil.which("why3")
    if why3 is None or shutil.which("frama-c") is None:
        sys.exit("the proofs need Frama-C and Why3, which .ci/install installs")
    os.environ["WHY3CONFIG"] = str(scratch / "why3.conf")
    # The z3-solver package puts a Z3 on the path that is too new for this Why3.
    os.environ["PATH"] = f"{Path(why3).parent}{os.pathsep}{os.environ['PATH']}"
    _output(why3, "config", "detect")
    solvers = dict(re.findall(r"^(CVC4|Z3) (\S+)$", _output(why3, "config", "list-provers"), re.M))
    if len(solvers) < 2:
        sys.exit("the proofs need CVC4 and Z3, which .ci/install installs")
    why3_version = _output(why3, "--version").split()[-1]
    return {"Frama-C": _output("frama-c", "-version"), "Why3": why3_version, **solvers}


def goals_proved(log: str) -> int:
    """Returns the number of goals, or 0 if one was not proved or Frama-C gave a warning."""
    total = re.search(r"Proved goals: +(\d+) / \1$", log, re.M)
    return int(total[1]) if total and not re.search("Failed|Warning", log) else 0


def _defined_in(names: list[str], root: Path) -> set[str]:
    code = without_ghost_arguments(line for x in names for line in code_in(root / x))
    heads = re.findall(r"(\w+)\s?\([^(){};]*\)\s*\{", code)
    return set(heads) - {"if", "while", "switch"}


def _selections(part: str, root: Path) -> list[list[str]]:
    """Returns the options that select the goals, for each run of Frama-C that the part needs."""
    if part not in SHOWN:
        return [[]]
    # With -wp-skip-fct, WP uses the lemmas and makes no goal for them, so they get their own run.
    skipped = ",".join(sorted(_defined_in(SHOWN[part], root)))
    return [["-wp-prop", "@lemma"], ["-wp-skip-fct", skipped]]


def _prove(part: str, root: Path, options: list[str]) -> tuple[int, list[str]]:
    """Returns the number of goals, which is 0 after a failure, and what was listed as valid."""
    source = root.parent / f"prove-{part}.c"
    source.write_text("".join(f'#include "csrc/{name}"\n' for name in files_of(part)))
    is_narrowed = "-wp-fct" in options or "-wp-prop" in options
    goals, log_file, began = 0, BUILD / f"prove-{part}.log", time.monotonic()
    with log_file.open("w+") as stream:
        for selection in [[]] if is_narrowed else _selections(part, root):
            command = ["frama-c", str(source), *OPTIONS.split(), *selection, *options]
            start = stream.tell()
            run = subprocess.run(command, stdout=stream, stderr=subprocess.STDOUT)
            stream.seek(start)
            log = stream.read()
            if run.returncode or not goals_proved(log):
                notable = re.findall(r".*(?:\[Failed\]|Warning|Proved goals).*", log)
                summary = "\n".join(f"{part}: {line}" for line in notable)
                print(log if run.returncode else summary, flush=True)
                return 0, []
            goals += goals_proved(log)
    valid = listed_as_valid(log_file.read_text())
    if not is_narrowed and (assumed := assumed_lemmas(part, valid, root)):
        print(f"{part}: these lemmas were used and not proved: {', '.join(assumed)}", flush=True)
        return 0, []
    print(f"{part}: {goals:,} goals are proved, in {time.monotonic() - began:.0f} s", flush=True)
    return goals, valid


def _prove_and_record(part: str, root: Path, provers: dict[str, str]) -> bool:
    """Records the part if it passes, and drops it from the record if it fails."""
    goals, valid = _prove(part, root, [])
    proof = Proof(digest=digest(part, provers, root), provers=provers, goals=goals, valid=valid)
    with _RECORD_LOCK:
        record = read_record() | {part: proof}
        passed = {x: record[x] for x in PARTS if x in record and record[x]["goals"]}
        draft = RECORD.with_suffix(".draft")
        draft.write_text(json.dumps(passed, indent=1) + "\n", encoding="utf-8")
        draft.replace(RECORD)
    return goals > 0


def _prove_all(root: Path, provers: dict[str, str], is_afresh: bool) -> bool:
    parts = list(PARTS) if is_afresh else stale_parts(read_record(), provers, root)
    print(f"parts to prove: {', '.join(parts) or 'none'}", flush=True)
    with ThreadPoolExecutor(2) as pool:
        passed = list(pool.map(lambda part: _prove_and_record(part, root, provers), parts))
    if not all(passed):
        return False
    record = read_record()
    if gaps := "\n".join(unproved(record, root)):
        sys.exit(gaps)
    if stale_parts(record, provers):
        sys.exit("the C changed during the proof; run it again")
    print(f"all {sum(proof['goals'] for proof in record.values()):,} goals are proved")
    return True


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m specs.proofs.prove", description=__doc__)
    parser.add_argument("--afresh", action="store_true", help="skip no part")
    parser.add_argument("part", nargs="?", choices=PARTS, help="prove this part alone")
    parser.add_argument(
        "options", nargs=argparse.REMAINDER, help="for Frama-C; with any, nothing is recorded"
    )
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(shutil.copytree(CSRC, Path(scratch, "csrc")))
        if refused := "\n".join(faults(root)):
            sys.exit(refused)
        provers = _configure_provers(root.parent)
        BUILD.mkdir(exist_ok=True)
        if arguments.options:
            return 0 if _prove(arguments.part, root, arguments.options)[0] else 1
        if arguments.part:
            return 0 if _prove_and_record(arguments.part, root, provers) else 1
        return 0 if _prove_all(root, provers, arguments.afresh) else 1


if __name__ == "__main__":
    sys.exit(main())
