"""Plants a fault in the specification or in a copy of the kernel, and runs a row of the audit."""

import ctypes
import inspect
import shutil
import textwrap

from specs.audit import claims, kernel
from specs.audit.evidence import DEFAULT
from striclcs import _kernel

from ..support import ROOT, run


def audit_row(claim, subject, evidence="tested", depth=DEFAULT):
    wanted = (claim, subject, evidence)
    (row,) = (x for x in claims.rows(depth) if (x.claim, x.subject, x.evidence) == wanted)
    return row.run()


def plant(monkeypatch, function, old, new):
    """Replaces a text in a function's source, for all its callers, until the test ends."""
    source, made = textwrap.dedent(inspect.getsource(function)), {}
    assert source.count(old) == 1, old
    exec(source.replace(old, new), function.__globals__, made)
    monkeypatch.setattr(function, "__code__", made[function.__name__].__code__)


def switched_kernel(faults, folder, monkeypatch):
    """Builds one kernel with all the faults, and sends calls to it until the test ends.

    A fault is a list of (file, old text, new text). In a new text, ON is 1 while that fault is
    chosen, and otherwise 0. Returns the C variable that chooses a fault, counting from 1.
    """
    copy = shutil.copytree(ROOT / "csrc", folder / "csrc")
    for number, changes in enumerate(faults, 1):
        for name, old, new in changes:
            text = (copy / name).read_text()
            assert text.count(old) == 1, old
            (copy / name).write_text(text.replace(old, new.replace("ON", f"(fault == {number})")))
    (copy / "switched.c").write_text('int fault;\n#include "striclcs.c"\n')
    quickly = "-Dalways_inline=unused"  # inlining the vector code takes most of a build's time
    run("cc", quickly, "-shared", "-fPIC", "switched.c", "-o", "switched.so", cwd=copy)
    for name in ("lib", "simd"):  # so that the package gets its own kernel back afterwards
        monkeypatch.setattr(_kernel, name, getattr(_kernel, name))
    kernel.use_library(str(copy / "switched.so"))
    return ctypes.c_int.in_dll(ctypes.CDLL(str(copy / "switched.so")), "fault")
