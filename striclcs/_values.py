"""What `verify` and `certify` take a sequence's symbols to be. The engines have their own code."""

from typing import Any

from ._errors import VerificationError


def _held(x: Any) -> Any:
    """The value in an element of a tensor or an Arrow array, or in a whole one."""
    if isinstance(x, tuple | frozenset):
        return (tuple if isinstance(x, tuple) else frozenset)(map(_held, x))
    for method in ("as_py", "to_pylist", "tolist", "to_list", "__array__"):
        if hasattr(type(x), method) and not isinstance(x, memoryview):
            return _held(getattr(x, method)())
    return x


def symbols_of(value: Any) -> Any:
    if hasattr(value, "has_metadata"):  # scikit-bio's letters are sequences themselves
        return str(value)
    if hasattr(value, "read_byte") or (isinstance(value, memoryview) and value.format == "c"):
        return bytes(value)  # each yields bytes, but is compared as integers
    value = _held(value)
    return value if isinstance(value, str | bytes) else list(map(_held, value))


def same(x: object, y: object) -> bool:
    return x is y or bool(x == y)


def require(condition: bool, fault: str) -> None:
    if not condition:
        raise VerificationError(fault)
