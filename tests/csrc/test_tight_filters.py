"""Each filter for many pairs is made too tight by 1 in a copy of the C. The audit must notice."""

import pytest

from ..specs.planting import audit_row, switched_kernel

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


def test_the_audit_rejects_each_tight_filter(tmp_path, monkeypatch):
    chosen = switched_kernel([[change] for _, *change in FAULTS.values()], tmp_path, monkeypatch)
    for claim in {claim for claim, *_ in FAULTS.values()}:
        assert audit_row(f"many: {claim}", "kernel").fault is None
    for chosen.value, (name, (claim, *_)) in enumerate(FAULTS.items(), 1):
        fault = audit_row(f"many: {claim}", "kernel").fault
        assert "wrong (query, choice, length)" in (fault or ""), name
