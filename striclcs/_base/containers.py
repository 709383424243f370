"""Reads other libraries' containers as plain sequences, without importing those libraries."""

import sys
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from math import inf
from mmap import mmap
from numbers import Number
from typing import Any

from .limits import MAX_LENGTH

_NULL_TYPES = ("NoneType", "NAType", "NaTType", "MaskedConstant")  # the last is numpy.ma.masked


def _is_instance(value: object, module: str, *names: str) -> bool:
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(value, tuple(getattr(loaded, n, ()) for n in names))


def is_numpy(value: object) -> bool:
    return _is_instance(value, "numpy", "ndarray")


def is_biopython(value: object) -> bool:
    return _is_instance(value, "Bio.Seq", "Seq", "MutableSeq") or _is_instance(
        value, "Bio.SeqRecord", "SeqRecord"
    )


def is_biological(value: object) -> bool:
    return is_biopython(value) or _is_instance(value, "skbio.sequence", "Sequence")


@lru_cache
def _can_be_missing(kind: type) -> bool:
    is_scalar = issubclass(kind, Number) or kind.__name__ == "datetime64"
    return is_scalar or kind.__name__ in _NULL_TYPES or hasattr(kind, "as_py")


def is_missing(value: Any) -> bool:
    """Returns whether the value is None, a NaN, or a null of NumPy, pandas or Arrow."""
    kind: type = type(value)
    if not _can_be_missing(kind):
        return False
    if hasattr(kind, "as_py"):
        if hasattr(kind, "as_buffer") or hasattr(kind, "__len__"):  # `as_py` would copy it whole
            return not getattr(value, "is_valid", True)
        return is_missing(value.as_py())
    if hasattr(kind, "is_nan"):  # comparing Decimal's signalling NaN raises
        return bool(value.is_nan())
    return kind.__name__ in _NULL_TYPES or bool(value != value)


def present(sequences: Sequence[Any]) -> Sequence[int]:
    """Returns the indices of the sequences that are not missing."""
    if not any(map(_can_be_missing, set(map(type, sequences)))):
        return range(len(sequences))
    return [k for k, sequence in enumerate(sequences) if not is_missing(sequence)]


def _check_length(name: str, value: Any) -> None:
    try:
        too_long = len(value) > MAX_LENGTH
    except OverflowError:
        too_long = True
    if too_long:
        raise ValueError(f"{name} is longer than the limit of {MAX_LENGTH:,} symbols")


def _refuse_table(name: str, value: object) -> None:
    """Refuses a data frame: some kinds iterate over their columns, and some over column names."""
    if hasattr(type(value), "columns"):
        raise TypeError(
            f"{name} is a {type(value).__name__}, a table; pass one of its columns, or a "
            "two-dimensional array where each row is a sequence"
        )


def _letters(name: str, value: Any) -> str:
    if is_biopython(value):
        value = getattr(value, "seq", value)
        if value is None or not value.defined:
            raise ValueError(f"{name} is a Biopython sequence whose content is undefined")
    _check_length(name, value)
    return str(value)


def _is_foreign_array(value: object) -> bool:
    offers = hasattr(type(value), "__array__") or hasattr(value, "__array_interface__")
    return offers and not is_numpy(value)


def _from_foreign_array(value: Any) -> Any:
    """Converts a tensor, an Arrow array or the like to a NumPy array or a list.

    NumPy's conversion is preferred only if it gives integers: it turns integers with a null among
    them into floats.
    """
    import numpy

    # NumPy gives a null in Arrow's dictionary or run-end encoding some other entry's value.
    is_encoded = hasattr(getattr(value, "type", None), "value_type")
    with suppress(TypeError, ValueError, RuntimeError, NotImplementedError):  # as on a GPU
        if not is_encoded and (converted := numpy.asarray(value)).dtype.kind in "iu":
            return converted
    for method in ("to_pylist", "tolist", "to_list"):
        if hasattr(value, method):
            return getattr(value, method)()
    return numpy.asarray(value)


def plain(name: str, value: Any) -> Any:
    """Checks a sequence, and returns it indexable by position. A biological one becomes a str."""
    if hasattr(type(value), "as_py"):
        value = value.as_py()
    if not isinstance(value, str | bytes):
        if is_biological(value):
            return _letters(name, value)
        _refuse_table(name, value)
        if getattr(value, "ndim", 1) == 1 and _is_foreign_array(value):
            value = _from_foreign_array(value)
        kind = type(value)
        if isinstance(value, Mapping) or not (
            hasattr(kind, "__len__") and hasattr(kind, "__getitem__")
        ):
            raise TypeError(
                f"{name} must be a str, bytes, an integer array or a sequence of hashables, "
                f"not {kind.__name__}"
            )
        if getattr(value, "ndim", 1) != 1:
            raise TypeError(f"{name} must have one dimension, not {value.ndim}")
        if _is_instance(value, "numpy.ma", "MaskedArray") and value.mask.any():
            raise ValueError(f"{name} has masked entries; fill or remove them first")
    _check_length(name, value)
    if isinstance(value, mmap) or (isinstance(value, memoryview) and value.format == "c"):
        return bytes(value)
    if isinstance(value, deque) or not (isinstance(value, Sequence) or is_numpy(value)):
        try:
            return list(value)
        except UnicodeDecodeError:  # StringZilla's Str decodes one byte at a time
            raise TypeError(
                f"{name} is a {type(value).__name__} that cannot be read symbol by symbol; "
                "convert it to str or bytes"
            ) from None
    return value


def members(name: str, sequences: Iterable[Any]) -> tuple[Any, ...]:
    """Returns a collection's sequences. A lone string is refused, not split into its letters."""
    _refuse_table(name, sequences)
    is_one = isinstance(sequences, str | bytes | bytearray) or is_biological(sequences)
    if is_one or not isinstance(sequences, Iterable):
        raise TypeError(f"{name} must be a list of sequences, not {type(sequences).__name__}")
    if isinstance(sequences, Mapping | set | frozenset):
        way_out = "; pass its values()" if isinstance(sequences, Mapping) else ""
        raise TypeError(
            f"{name} must be in order, and a {type(sequences).__name__} is ambiguous{way_out}"
        )
    return tuple(sequences)


def texts_in(name: str, sequences: Iterable[Any]) -> tuple[Any, ...]:
    """Does what `members` does, but gives a NumPy, pandas or Arrow column as Python's values.

    Converting such a column whole is many times as quick as iterating over it.
    """
    column: Any = sequences
    if _is_instance(column, "pyarrow", "Array", "ChunkedArray"):
        if str(column.type).removeprefix("large_") in ("string", "binary"):
            column = column.to_numpy(zero_copy_only=False)
    elif _is_instance(column, "pandas", "Series", "Index"):
        column = column.to_numpy(object)
    is_plain = is_numpy(column) and not _is_instance(column, "numpy.ma", "MaskedArray")
    if is_plain and column.ndim == 1 and column.dtype.kind in "OSTU":
        return tuple(column.tolist())
    return members(name, sequences)


def keys_and_values(choices: Any) -> tuple[Any, Any]:
    """Splits a mapping or a Series into its keys and values. Other choices have None as keys."""
    if isinstance(choices, set | frozenset):
        return None, tuple(choices)
    if isinstance(choices, Mapping):
        return choices.keys(), tuple(choices.values())
    if not hasattr(choices, "items") or hasattr(type(choices), "columns"):
        return None, choices
    if hasattr(choices, "to_numpy"):
        return choices.index, texts_in("choices", choices)
    items = list(choices.items())
    return [key for key, _ in items], [choice for _, choice in items]


def as_string(value: Any) -> Any:
    """Returns the str or bytes that the value stands for, None if it is missing, or else False."""
    with suppress(Exception):  # whoever reads the value in full will name its fault
        if is_missing(value):
            return None
        if isinstance(value, bytearray | mmap):
            return bytes(value)
        if isinstance(value, str | bytes) or hasattr(value, "as_py") or is_biological(value):
            return text if isinstance(text := plain("", value), str | bytes) else False
    return False


def each(name: str, sequences: Iterable[Any]) -> list[tuple[str, Any]]:
    """Returns a collection's sequences, each with its name for errors, such as "queries[3]"."""
    listed = members(name, sequences)
    return each_at(name, listed, range(len(listed)))


def each_at(name: str, sequences: Sequence[Any], indices: Iterable[int]) -> list[tuple[str, Any]]:
    """Does what `each` does, for only the sequences at these indices."""
    return [(f"{name}[{k}]", sequences[k]) for k in indices]


def _is_wrapper(kind: type) -> bool:
    """Returns whether this type wraps a value but hashes differently, as tensor elements do."""
    is_plain = issubclass(kind, str | bytes)  # unwrapping NumPy's strings would drop trailing NULs
    return not is_plain and (hasattr(kind, "as_py") or hasattr(kind, "__array__"))


def _has_wrappers(items: Sequence[Any]) -> bool:
    kinds = set(map(type, items))
    if any(map(_is_wrapper, kinds)):
        return True
    nested = tuple(kind for kind in kinds if issubclass(kind, tuple | frozenset))
    return bool(nested) and _has_wrappers(
        list(chain.from_iterable(x for x in items if isinstance(x, nested)))
    )


def _unwrapped(symbol: Any) -> Any:
    if isinstance(symbol, tuple | frozenset):
        return (tuple if isinstance(symbol, tuple) else frozenset)(map(_unwrapped, symbol))
    if not _is_wrapper(type(symbol)):
        return symbol
    if hasattr(symbol, "as_py"):
        return symbol.as_py()
    value = (symbol if hasattr(symbol, "tolist") else symbol.__array__()).tolist()
    return _exactly(value) if _is_instance(value, "numpy", "inexact") else value


def _exactly(number: Any) -> Any:
    """Returns an exact stand-in for a NumPy long double, which hashes as the nearest float."""
    from fractions import Fraction

    if number == complex(number) or number != number:
        return complex(number)
    parts = [
        Fraction(*x.as_integer_ratio()) if abs(x) < inf else float(x)
        for x in (number.real, number.imag)
    ]
    return (complex, *parts) if number.imag else parts[0]


def values_in(name: str, sequence: Any) -> Sequence[Any]:
    """Returns the symbols of a sequence from `plain`, unwrapped so that each hashes by value."""
    if is_numpy(sequence) or isinstance(sequence, memoryview):
        try:
            sequence = sequence.tolist()
        except NotImplementedError:
            raise TypeError(
                f"{name} has the unsupported buffer format {sequence.format!r}"
            ) from None
    return list(map(_unwrapped, sequence)) if _has_wrappers(sequence) else sequence
