"""`make prove`: proves the ACSL contracts of the files that ship, and fails unless every goal is.

Usage: python -m specs.proofs.prove [PART [FRAMA-C OPTION]...]. Only a run of all the parts, with no
options, records their digests.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .assumptions import faults
from .parts import CSRC, PARTS, RECORD, SHOWN, code_of, digest

BUILD = CSRC.parent / "build"
# Smoke tests try to prove `false` from each precondition and invariant, and after each call.
_OPTIONS = """
    -wp -wp-rte -wp-prover cvc4,z3 -wp-timeout 60 -wp-par 2 -wp-cache none
    -wp-smoke-tests -wp-no-smoke-dead-code -wp-smoke-timeout 1
    -wp-warn-key pedantic-assigns=inactive
"""


def _configure_provers() -> None:
    why3 = shutil.which("why3")
    if why3 is None or shutil.which("frama-c") is None:
        sys.exit("the proofs need Frama-C and Why3, which .ci/install installs")
    BUILD.mkdir(exist_ok=True)
    os.environ["WHY3CONFIG"] = str(BUILD / "why3.conf")
    # The z3-solver package puts a Z3 on the path that is too new for this Why3.
    os.environ["PATH"] = f"{Path(why3).parent}{os.pathsep}{os.environ['PATH']}"
    subprocess.run([why3, "config", "detect"], capture_output=True, check=True)


def goals_proved(log: str) -> int:
    """0 unless all were, with no warning."""
    total = re.search(r"Proved goals: +(\d+) / \1$", log, re.M)
    return int(total[1]) if total and not re.search("Failed|Warning", log) else 0


def _defined_in(names: list[str]) -> set[str]:
    code = " ".join(line for x in names for line in code_of((CSRC / x).read_text(encoding="utf-8")))
    code = re.sub(r"/\*@ ghost \(.*?\) \*/", "", code)
    heads = re.findall(r"(\w+) ?\([^(){};]*\) *\{", code)
    return set(heads) - {"if", "while", "switch"}


def _prove(part: str, *options: str) -> int:
    source = BUILD / f"prove-{part}.c"
    shown = SHOWN.get(part, [])
    source.write_text("".join(f'#include "../csrc/{name}"\n' for name in PARTS[part] + shown))
    if shown and "-wp-fct" not in options:
        options = (*options, "-wp-skip-fct", ",".join(sorted(_defined_in(shown))))
    with source.with_suffix(".log").open("w+") as stream:
        command = ["frama-c", str(source), *_OPTIONS.split(), *options]
        status = subprocess.run(command, stdout=stream, stderr=subprocess.STDOUT).returncode
        stream.seek(0)
        log = stream.read()
    notable = re.findall(r".*(?:\[Failed\]|Warning|Proved goals).*", log)
    print(log if status else "\n".join(f"{part}: {line}" for line in notable), flush=True)
    return 0 if status else goals_proved(log)


def main(arguments: list[str]) -> int:
    if refused := "\n".join(faults(CSRC)):
        sys.exit(refused)
    if arguments and arguments[0] not in PARTS:
        sys.exit(f"{arguments[0]!r} is no part; choose from {', '.join(PARTS)}")
    _configure_provers()
    if arguments:
        return 0 if _prove(*arguments) else 1
    digests = {part: digest(part) for part in PARTS}
    with ThreadPoolExecutor(2) as pool:
        counts = list(pool.map(_prove, PARTS))
    if not all(counts):
        return 1
    if digests != {part: digest(part) for part in PARTS}:
        sys.exit("the C changed during the proof; run it again")
    RECORD.write_text(json.dumps(digests, indent=1) + "\n")
    print(f"all {sum(counts):,} goals are proved")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
