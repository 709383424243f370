"""The layering check can fail. `make lint` shows that it passes."""

import shutil

import pytest

from tools.layers import faults

from ..support import ROOT


@pytest.mark.parametrize(
    ("file", "line", "fault"),
    [
        ("base/text.c", '#include "../rows/step.h"', "base/text.c may not include rows/step.h"),
        ("plain/lcs.c", '#include "packed/flanks.h"', "may not include packed/flanks.h"),
        ("packed/flanks.c", "#include <api/plan.h>", "may not include api/plan.h"),
        ("certify/witness.c", '#include "../base/bits.h"', "may not include base/bits.h"),
        ("api/plan.c", '#include "../certify/witness.h"', "may not include certify/witness.h"),
        ("certify/sweep/row.c", '#include "../../base/bits.h"', "may not include base/bits.h"),
        ("certify/sweep/row.c", '#include "../automata/machine.h"', "may not include certify/auto"),
        ("certify/definitions/symbol.h", '#include "../host.h"', "may not include certify/host.h"),
        ("certify/sweep/word.h", '#include "row.h"', "a circle of includes"),
        ("base/memory.c", '#include "thread_pool.h"', "a circle of includes"),
        ("base/text.c", "bool slc_search(void);", "declares slc_search"),
        ("plain/adaptive_band.h", "slc_engine slc_deorowicz;", "declares slc_deorowicz"),
        ("base/new.c", "", "striclcs.c leaves out base/new.c"),
        ("certify/sweep/new.c", "", "striclcs.c leaves out certify/sweep/new.c"),
        ("extra/new.h", "", "has no layer"),
        ("certify/extra/new.h", "", "has no layer"),
    ],
)
def test_a_breach_is_named(tmp_path, file, line, fault):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    assert list(faults(copy)) == []
    (copy / file).parent.mkdir(exist_ok=True)
    with (copy / file).open("a") as source:
        print(line, file=source)
    assert any(fault in found for found in faults(copy))
