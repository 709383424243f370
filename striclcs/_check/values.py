"""How `verify` and `certify` read a sequence's symbols. The engines use separate code."""

from collections.abc import Mapping
from typing import Any

from .._base.errors import VerificationError


def _long_number(x: Any) -> Any:
    """Returns an exact stand-in for a NumPy long double, which has no Python type."""
    from fractions import Fraction

    if x != x or complex(x) == x:
        return complex(x)
    real, imaginary = (
        Fraction(*part.as_integer_ratio()) if part - part == 0 else float(part)
        for part in (x.real, x.imag)
    )
    return (complex, real, imaginary) if imaginary else real


def _held(x: Any) -> Any:
    """Unwraps a tensor or an Arrow array, or one of its elements, to plain Python values."""
    if isinstance(x, tuple | frozenset):
        return (tuple if isinstance(x, tuple) else frozenset)(map(_held, x))
    if isinstance(x, str | bytes):
        return x
    if getattr(x, "shape", None) == () and getattr(getattr(x, "dtype", 0), "char", "") in (
        "g",
        "G",
    ):
        return _long_number(x[()])
    for method in ("as_py", "to_pylist", "tolist", "to_list", "__array__"):
        if hasattr(type(x), method) and not isinstance(x, memoryview):
            return _held(getattr(x, method)())
    return x


def symbols_of(value: Any) -> Any:
    if hasattr(value, "has_metadata"):  # scikit-bio's letters are sequences themselves
        return str(value)
    if hasattr(value, "read_byte") or (isinstance(value, memoryview) and value.format == "c"):
        return bytes(value)  # an mmap or such a view yields bytes, but `solve` sees integers
    if isinstance(value, Mapping):
        raise TypeError(f"a {type(value).__name__} is a mapping, not a sequence of symbols")
    if type(value) in (list, tuple) and set(map(type, value)) <= {str, bytes, int}:
        return list(value)
    value = _held(value)
    try:
        return value if isinstance(value, str | bytes) else list(map(_held, value))
    except UnicodeDecodeError:  # StringZilla's Str decodes one byte at a time
        raise TypeError(
            f"a {type(value).__name__} cannot be read symbol by symbol; convert it to str or bytes"
        ) from None


def same(x: object, y: object) -> bool:
    return x is y or bool(x == y)


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise VerificationError(fault)
