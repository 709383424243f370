"""The cffi builder. Its declarations are read from the headers, so they stand once."""

import re
import sys
import sysconfig
from pathlib import Path

from cffi import FFI

ROOT = Path(__file__).resolve().parent

GLUE_DECLARATIONS = """
extern "Python" int report_progress(void *state, double fraction);
void default_options(striclcs_options *options);
void export_functions(uintptr_t address);
striclcs_status measure_pairs(const striclcs_sequence *, const striclcs_sequence *, size_t count,
    const striclcs_sequence *, const striclcs_site *, size_t, const striclcs_options *, int32_t *);
void take_bytes(const char *text, const int32_t *positions, size_t count, char *out);
size_t list_positions(const int32_t *positions, size_t count, char *out);
size_t list_cigar(const int32_t *, const int32_t *, size_t count, int32_t m, int32_t n, char *out);
"""


def declarations(header: str) -> str:
    """A header without the preprocessor lines that cffi cannot read."""
    text = (ROOT / "csrc" / header).read_text(encoding="utf-8").replace("\\\n", "")
    text = re.sub(r"#ifdef __cplusplus.*?#endif", "", text, flags=re.DOTALL)
    text = re.sub(r"^(#define STRICLCS_\w+) (?:\(?-?\d|SIZE_MAX).*", r"\1 ...", text, flags=re.M)
    text = re.sub(r"^#(?!.* \.\.\.$).*", "", text, flags=re.M)
    return text.replace("STRICLCS_API", "")


posix = sys.platform != "win32"
free_threaded = bool(sysconfig.get_config_var("Py_GIL_DISABLED"))
macros = {"STRICLCS_THREADS": "1"}
macros |= {} if posix else {"STRICLCS_BUILD_DLL": "1"}
macros |= {"_CFFI_NO_LIMITED_API": "1"} if free_threaded else {"Py_LIMITED_API": "0x030A0000"}
builder = FFI()
HEADERS = "striclcs.h", "base/probe.h", "base/motif_search.h"
builder.cdef("".join(map(declarations, HEADERS)) + GLUE_DECLARATIONS)
builder.set_source(
    "striclcs._native",
    '#include "base/motif_search.h"\n'
    + "".join(f'#include "_{x}.h"\n' for x in ("glue", "listings", "pairs")),
    sources=["csrc/striclcs.c"],
    depends=sorted(
        x.relative_to(ROOT).as_posix()
        for x in (*ROOT.glob("csrc/**/*.[ch]"), *ROOT.glob("striclcs/*.h"))
    ),
    include_dirs=["csrc", "striclcs"],
    define_macros=list(macros.items()),
    extra_compile_args=["-O3", "-fvisibility=hidden", "-pthread"] if posix else [],
    extra_link_args=["-pthread"] if posix else [],
    py_limited_api=not free_threaded,
)
