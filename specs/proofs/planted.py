"""`make prove-faults`: can the certifier's proof fail?

Each fault is planted in a copy of the C, with the contracts left alone. It must make the certifier
accept a wrong answer in tests/csrc/verdicts.c, and it must make the proof fail.
"""

import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Fault(NamedTuple):
    name: str
    file: str
    function: str
    old: str
    new: str


FAULTS = (
    Fault("band one cell short on the left", "longest.c", "band_low",
          "return i > c.m - c.goal ? i - (c.m - c.goal) : 0;",
          "return i >= c.m - c.goal && i < c.m ? i + 1 - (c.m - c.goal) : 0;"),
    Fault("band one cell short on the right", "longest.c", "band_high",
          "i < c.goal ? i + (c.n - c.goal) : c.n",
          "0 < i && i < c.goal ? i - 1 + (c.n - c.goal) : c.n"),
    Fault("a cell forgets its left neighbour", "longest.c", "step_cells",
          "left = larger(left, larger(", "left = larger(above, larger("),
    Fault("the pattern counts one short", "longest.c", "enter_pattern",
          "prefix + c.r);", "prefix + c.r - 1);"),
    Fault("the prefix row lags too far", "longest.c", "end_pattern",
          "larger(lag, start - 1)", "larger(lag, start - 2)"),
    Fault("a tie with the goal passes", "longest.c", "slc_rule_out_goal",
          "longest < c.goal ?", "longest <= c.goal ?"),
    Fault("the span is one too tight", "starts.c", "next_start",
          "position - latest[r] < span", "position - latest[r] + 1 < span"),
    Fault("order in A is not checked", "valid.c", "slc_witness_solves",
          "i <= last_i ||", "i < 0 ||"),
    Fault("a position of B may repeat", "valid.c", "slc_witness_solves",
          "j <= last_j ||", "j < last_j || j < 0 ||"),
    Fault("the pattern's last symbol is not checked", "valid.c", "spells",
          "k < (int32_t)p.length;", "k + 1 < (int32_t)p.length;"),
    Fault("the witness's span is not checked", "valid.c", "spans",
          "interval.begin) <= span;", "interval.begin) - 1 <= span;"),
    Fault("a symbol's top byte is dropped", "symbol.h", "slc_read_symbol",
          "0x1000000U *", "0U *"),
    Fault("a goal of all of A is out of reach", "certify.c", "judge",
          "if (goal > m ||", "if (goal >= m ||"),
    Fault("the goal is one too high", "certify.c", "striclcs_certify",
          "claim.length + 1);", "claim.length + 2);"),
)  # fmt: skip


def _try(fault: Fault) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(scratch)
        for folder in ("csrc", "specs/proofs"):
            shutil.copytree(ROOT / folder, copy / folder)
        source = copy / "csrc/certify" / fault.file
        text = source.read_text(encoding="utf-8")
        assert text.count(fault.old) == 1, f"{fault.name}: its place is not in {fault.file}"
        source.write_text(text.replace(fault.old, fault.new), encoding="utf-8")
        build = ["cc", "-O1", "-Icsrc", "csrc/striclcs.c", str(ROOT / "tests/csrc/verdicts.c")]
        subprocess.run(build, cwd=copy, check=True)
        tested = subprocess.run(["./a.out", "20000"], cwd=copy, capture_output=True, text=True)
        # Its function's goals are among those of `make prove`, under the same time limit.
        prove = ["sh", "specs/proofs/prove.sh", "certify", "-wp-fct", fault.function]
        proof = subprocess.run(prove, cwd=copy, capture_output=True, text=True)
    is_harmful = "accepted a wrong answer" in tested.stderr
    is_caught = proof.returncode != 0 and "Proved goals" in proof.stdout
    harm = "accepts a wrong answer" if is_harmful else "SHOWS NO HARM"
    print(f"{fault.name}: {harm}; the proof {'fails' if is_caught else 'DID NOT FAIL'}", flush=True)
    return is_harmful and is_caught


if __name__ == "__main__":
    with ThreadPoolExecutor(2) as pool:
        caught = sum(pool.map(_try, FAULTS))
    print(f"{caught} passed, {len(FAULTS) - caught} failed")
    sys.exit(caught < len(FAULTS))
