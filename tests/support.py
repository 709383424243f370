import csv
import os
import random
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
ENGINES = ("packed", "I", "II", "III", "deorowicz")
COMMAND = (sys.executable, "-m", "striclcs")
ENVIRONMENT = {**os.environ, "PYTHONPATH": str(ROOT)}

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared is absent")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="it reads Linux's own counters")


def require(*tools):
    """CI installs every tool, so there a missing one is a failure."""
    for tool in tools:
        if not shutil.which(tool):
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{tool} is not installed")


def shared_table(name):
    if not SHARED.is_dir():
        return [pytest.param(None, marks=needs_shared)]
    with (SHARED / name).open(encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t"))


@cache
def shared_sequence(name):
    return "".join((SHARED / "data" / name).read_text().splitlines()[1:]).upper()


def dna(length, seed=0):
    return "".join(random.Random(seed).choices("ACGT", k=length))


def mutated(text, share, seed=0):
    rng = random.Random(f"edits {seed}")
    return "".join(c if rng.random() > share else dna(rng.randrange(3), rng.random()) for c in text)


def run(*command, **options):
    """Runs a program that must succeed, and returns what it printed."""
    options.setdefault("env", ENVIRONMENT)
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, f"{command}\n{done.stdout[-3000:]}\n{done.stderr[-3000:]}"
    return done.stdout


def peak_megabytes(script):
    """The peak resident size of a new Python that runs the script."""
    report = "\nprint(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    return int(run(sys.executable, "-c", script + report, cwd=ROOT).split()[-1]) * 1024 / 1e6
