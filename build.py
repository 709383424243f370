"""The cffi builder. It reads its declarations from the C headers, so each is written only once."""

import re
import sys
import sysconfig
from pathlib import Path

from cffi import FFI

ROOT = Path(__file__).resolve().parent
GLUE = "striclcs/_kernel/glue"
HEADERS = (
    *(f"csrc/{name}.h" for name in ("striclcs", "base/probe", "base/motif_search")),
    *(f"{GLUE}/{name}.h" for name in ("exports", "listings")),
)
CALLBACKS = """
extern "Python" int report_progress(void *state, double fraction);
extern "Python" int take_hits(void *state, const striclcs_hit *hits, size_t count);
extern "Python" int take_neighbors(void *state, const striclcs_neighbor *found, size_t count);
"""


def declarations(header: str) -> str:
    """Returns a header's text without the preprocessor lines that cffi cannot read."""
    text = (ROOT / header).read_text(encoding="utf-8").replace("\\\n", "")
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
builder.cdef("".join(map(declarations, HEADERS)) + CALLBACKS)
builder.set_source(
    "striclcs._native",
    "".join(f'#include "{header}"\n' for header in HEADERS),
    sources=["csrc/striclcs.c", f"{GLUE}/glue.c"],
    depends=sorted(
        path.relative_to(ROOT).as_posix()
        for folder in ("csrc", GLUE)
        for path in (ROOT / folder).rglob("*.[ch]")
    ),
    include_dirs=[".", "csrc"],
    define_macros=list(macros.items()),
    extra_compile_args=["-O3", "-fvisibility=hidden", "-pthread"] if posix else [],
    extra_link_args=["-pthread"] if posix else [],
    py_limited_api=not free_threaded,
)
