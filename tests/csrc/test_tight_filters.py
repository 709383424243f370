"""Each filter for many pairs is made too tight by 1 in a copy of the C. The audit must notice."""

import ctypes
import shutil

import pytest

from specs.audit import claims, kernel
from specs.audit.evidence import DEFAULT
from striclcs import _kernel

from ..support import ROOT, run

pytestmark = pytest.mark.toolchains

# For each fault: the claim that must fail, a file, and a text to replace. One build holds them all:
# ON is 1 while that fault is chosen, and otherwise 0.
FAULTS = {
    "cutoff": ("floor", "many/pairing.h", "(pairing->cutoff,", "(pairing->cutoff + ON,"),
    "ratio": ("floor", "many/pairing.h", "(1 - 1e-6)", "(ON ? 1 : 1 - 1e-6)"),
    "distance": ("floor", "many/pairing.h", "distance + 1) / 2", "distance + 1 + ON) / 2"),
    "length": ("length filter", "many/group.c", "floor <= slc_min(", "floor + ON <= slc_min("),
    "signature": ("signature", "filters/signature.c", "<= distance)", "<= distance - ON)"),
    "profile": ("profile", "filters/profile.c", "<= most_bits)", "<= most_bits - ON)"),
    "last deletion": ("symmetric deletion", "filters/deletions.c",
                      "j < text.length;", "j < text.length - ON;"),
    "first of two deletions": ("symmetric deletion", "filters/deletions.c",
                               "i = 0; deletions == 2", "i = ON; deletions == 2"),
    "plain LCS in the lanes": ("plain bound", "short/lanes.c",
                               "(uint64_t)floor << shift", "(uint64_t)(floor + ON) << shift"),
    "band's left edge": ("lane band", "short/lanes.c", "slc_max(0, first_column)",
                         "slc_clamp(first_column + ON, 0, masks->longest - 1)"),
    "band's right edge": ("lane band", "short/lanes.c", "last_column / ", "(last_column - ON) / "),
    "stop's rows": ("early stop", "short/lanes.c",
                    "(uint64_t)rows_left;", "(uint64_t)(rows_left - (ON && rows_left));"),
    "stop's column": ("early stop", "short/lanes.c",
                      "longest - rows_left;", "longest - rows_left - ON;"),
}  # fmt: skip


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    copy = shutil.copytree(ROOT / "csrc", tmp_path_factory.mktemp("tight") / "csrc")
    for number, (_, name, old, new) in enumerate(FAULTS.values(), 1):
        text = (copy / name).read_text()
        assert text.count(old) == 1, old
        (copy / name).write_text(text.replace(old, new.replace("ON", f"(fault == {number})")))
    (copy / "tight.c").write_text('int fault;\n#include "striclcs.c"\n')
    quickly = "-Dalways_inline=unused"  # inlining the vector code takes most of a build's time
    run("cc", quickly, "-shared", "-fPIC", "tight.c", "-o", "tight.so", cwd=copy)
    return str(copy / "tight.so")


def audit_row(claim):
    rows = claims.rows(DEFAULT)
    (row,) = (x for x in rows if (x.claim, x.subject) == (f"many: {claim}", "kernel"))
    return row.run()


def test_the_audit_rejects_each_tight_filter(library, monkeypatch):
    for name in ("lib", "simd"):  # so that the package gets its own kernel back afterwards
        monkeypatch.setattr(_kernel, name, getattr(_kernel, name))
    kernel.use_library(library)
    chosen = ctypes.c_int.in_dll(ctypes.CDLL(library), "fault")
    for claim in {claim for claim, *_ in FAULTS.values()}:
        assert audit_row(claim).fault is None
    for chosen.value, (name, (claim, *_)) in enumerate(FAULTS.items(), 1):
        assert "wrong (query, choice, length)" in (audit_row(claim).fault or ""), name
