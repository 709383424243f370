"""The binding: the one package that touches cffi. This module loads the library."""

import os
from collections.abc import Callable
from typing import Any

from .._base.limits import SIMD_PATHS

try:
    from .._native import ffi as ffi
    from .._native import lib as lib
except ModuleNotFoundError as error:
    if not (error.name or "").endswith("._native"):
        raise
    raise ImportError(
        "striclcs's C kernel is not built in this folder. In a checkout, run `make build`; "
        "to use an installed copy, start Python from another folder."
    ) from None

# cffi has no type for a Python object, so the list is passed by its address.
_glue: list[Callable[..., Any]] = []
lib.export_functions(ffi.cast("void *", id(_glue)))
_claim_process, configure_quick_calls, read_sequences, read_column, best_choices = _glue
_claim_process()  # raises ImportError in a subinterpreter, or on a second import

uncleared = ffi.new_allocator(should_clear_after_alloc=False)


def exported(name: str) -> Any:
    """Returns the C function striclcs_NAME. Do not cache it: the audit may replace `lib`."""
    return getattr(lib, f"striclcs_{name}")


def simd_named(name: str) -> int:
    """Returns striclcs.h's number for the named SIMD path, or 0 if the path cannot run here."""
    chosen = lib.striclcs_simd_name(SIMD_PATHS.index(name)) if name in SIMD_PATHS else ffi.NULL
    return SIMD_PATHS.index(ffi.string(chosen).decode()) if chosen else 0


# STRICLCS_SIMD is read once, here. If the kernel read it at each call, its getenv could race with
# another thread that sets a variable.
_SIMD_REQUEST = os.environ.get("STRICLCS_SIMD") or "auto"
simd = simd_named(_SIMD_REQUEST)


def version() -> str:
    return str(ffi.string(lib.striclcs_version()).decode())


def chosen_simd() -> int:
    if not simd:
        usable = ", ".join(name for name in SIMD_PATHS[1:] if simd_named(name))
        raise ValueError(f"STRICLCS_SIMD={_SIMD_REQUEST!r} cannot run here; choose from {usable}")
    return simd


def simd_name() -> str:
    return SIMD_PATHS[chosen_simd()]
