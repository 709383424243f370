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
int32_t quick_length(const char *a, size_t m, const char *b, size_t n,
                     const char *pattern, size_t r, int32_t simd);
"""

GLUE = """
#include "base/probe.h"

static void default_options(striclcs_options *options) {
    const striclcs_options defaults = STRICLCS_OPTIONS_INIT;
    *options = defaults;
}

/* On short inputs, building structs in Python would cost more than the search. -2 is a failure. */
static int32_t quick_length(const char *a, size_t m, const char *b, size_t n,
                            const char *pattern, size_t r, int32_t simd) {
    const striclcs_sequence inputs[3] = {{a, m, 1}, {b, n, 1}, {pattern, r, 1}};
    striclcs_options options = STRICLCS_OPTIONS_INIT;
    int32_t length;
    options.simd = simd;
    return striclcs_length(&inputs[0], &inputs[1], &inputs[2], &options, &length) ? -2 : length;
}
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
macros = ["STRICLCS_THREADS"]
macros += [] if posix else ["STRICLCS_BUILD_DLL"]
macros += ["_CFFI_NO_LIMITED_API"] if free_threaded else []
builder = FFI()
builder.cdef(declarations("striclcs.h") + declarations("base/probe.h") + GLUE_DECLARATIONS)
builder.set_source(
    "striclcs._native",
    GLUE,
    sources=["csrc/striclcs.c"],
    depends=sorted(x.relative_to(ROOT).as_posix() for x in (ROOT / "csrc").rglob("*.[ch]")),
    include_dirs=["csrc"],
    define_macros=[(name, "1") for name in macros],
    extra_compile_args=["-O3", "-fvisibility=hidden", "-pthread"] if posix else [],
    extra_link_args=["-pthread"] if posix else [],
    py_limited_api=not free_threaded,
)
