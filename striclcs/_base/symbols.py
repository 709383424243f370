"""Encodes the sequences of one call as integer buffers, in which only equal symbols are equal."""

import sys
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count
from mmap import mmap
from typing import Any, NamedTuple

from .containers import is_biological, is_numpy, plain, values_in
from .lookalikes import refuse_lookalikes
from .times import refuse_mixed_times

_UTF_32 = f"utf-32-{sys.byteorder[0]}e"
_BYTES_TYPES = (bytes, bytearray, mmap)

Named = Sequence[tuple[str, Any]]  # each sequence with the name that an error gives it


class Encoded(NamedTuple):
    data: Any  # a contiguous buffer
    width: int  # bytes in a symbol: 1 or 4

    @property
    def length(self) -> int:
        return memoryview(self.data).nbytes // self.width

    def frozen(self) -> "Encoded":
        """The same symbols as bytes, which can be pickled and compared, and cannot change."""
        return self if type(self.data) is bytes else Encoded(bytes(self.data), self.width)


def _as_text(text: str) -> Encoded:
    try:
        return Encoded(text.encode("latin-1"), 1)
    except UnicodeEncodeError:
        return Encoded(text.encode(_UTF_32, "surrogatepass"), 4)


def _as_integers(value: Any) -> Encoded | None:
    """Encodes bytes, or an array whose values fit 32 unsigned bits. Returns None otherwise."""
    if isinstance(value, _BYTES_TYPES):
        return Encoded(value, 1)
    if len(value) == 0:
        return Encoded(b"", 1)
    if is_numpy(value):
        if value.dtype.kind not in "iub" or value.min() < 0 or value.max() >= 2**32:
            return None
        width = 1 if value.max() < 256 else 4
        return Encoded(value.astype(f"=u{width}", order="C"), width)
    if isinstance(value, array | memoryview):
        if memoryview(value).format == "B":
            return Encoded(bytes(value), 1)
        try:
            return Encoded(array("I", iter(value)), 4)
        except (OverflowError, TypeError, NotImplementedError):
            return None
    return None


def _refuse_mixtures(named: Named, symbols: Iterable[Any]) -> None:
    """Refuses a str or bytes beside symbols that it could never match, such as whole words."""
    for kind, symbol_name in ((str, "characters"), (_BYTES_TYPES, "integers")):
        whole = next((name for name, value in named if isinstance(value, kind)), None)
        for symbol in symbols if whole else ():
            fits = (
                isinstance(symbol, str) and len(symbol) == 1
                if kind is str
                else hasattr(symbol, "__index__")
            )
            if not fits:
                raise TypeError(
                    f"{whole} is {'a str' if kind is str else 'bytes'}, so its symbols are "
                    f"{symbol_name}, but another argument holds the {type(symbol).__name__} "
                    f"{symbol!r:.40}; pass the same kind of sequence for all"
                )


def _refuse_text_beside_bytes(valued: Sequence[tuple[str, Sequence[Any]]]) -> None:
    text, raw = (
        next((name for name, x in valued if x and all(isinstance(s, kind) for s in x)), None)
        for kind in (str, bytes)
    )
    if text and raw:
        raise TypeError(
            f"the symbols of {text} are str and those of {raw} are bytes, which never match; "
            "encode or decode one of them"
        )


def _by_equality(named: Named) -> list[Encoded]:
    numbers: defaultdict[Any, int] = defaultdict(count().__next__)
    refuse_mixed_times(value for _, value in named)
    valued = [(name, values_in(name, value)) for name, value in named]
    encoded = []
    for name, items in valued:
        try:
            encoded.append(Encoded(array("I", map(numbers.__getitem__, items)), 4))
        except TypeError as error:
            raise TypeError(
                f"the symbols of {name} must be hashable: {error}; pass one dimension of numbers, "
                "strings or tuples"
            ) from None
    refuse_lookalikes(numbers)
    _refuse_mixtures(named, numbers)
    _refuse_text_beside_bytes(valued)
    return encoded


def encode(texts: Named, patterns: Named) -> list[Encoded]:
    """Encodes (name, value) pairs, in order. An empty pattern goes with any kind of text."""
    named = [(name, plain(name, value)) for name, value in texts]
    for name, value in patterns:
        pattern = plain(name, value)
        named.append((name, pattern if len(pattern) else ()))
    text_name = next((name for name, value in named if isinstance(value, str)), None)
    if text_name is None:
        integers = [_as_integers(value) for _, value in named]
        if all(integers):
            return [buffer for buffer in integers if buffer]
        return _by_equality(named)
    for name, value in named:
        if isinstance(value, (*_BYTES_TYPES, memoryview)):
            raise TypeError(
                f"cannot mix str and bytes: {text_name} is str and {name} is "
                f"{type(value).__name__}; encode or decode one of them"
            )
    if all(isinstance(value, str) or len(value) == 0 for _, value in named):
        return [_as_text(value if len(value) else "") for _, value in named]
    return _by_equality(named)


def take(source: Any, positions: "array[int]") -> Any:
    """The symbols at these positions, in the source's type if that is known, or else as a list."""
    if type(source) in (list, tuple):
        return type(source)(map(source.__getitem__, positions))
    if is_numpy(source):
        return source[sys.modules["numpy"].asarray(positions)]
    values = plain("a", source)
    if is_numpy(values):
        return take(values, positions).tolist()
    symbols = map(values.__getitem__, positions)
    if isinstance(values, str):
        text = "".join(symbols)
        return type(getattr(source, "seq", source))(text) if is_biological(source) else text
    if isinstance(source, bytearray):
        return bytearray(symbols)
    if isinstance(values, bytes) or (isinstance(values, memoryview) and values.format == "B"):
        return bytes(symbols)
    if isinstance(source, array):
        return array(source.typecode, symbols)
    return tuple(symbols) if isinstance(source, tuple) else list(symbols)
