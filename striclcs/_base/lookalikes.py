"""Refuses lookalikes: symbols that are equal but hash differently, as StringZilla's Str and str do.

A dict keeps two such symbols apart, so numbering would treat them as a mismatch. Symbols of one
type are trusted to hash as they compare.
"""

from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import chain, combinations, islice, product
from typing import Any

_GROUPS = (tuple, frozenset)
_NEVER_EQUAL_TO_TEXT: list[object] = [x.__eq__ for x in (object, int, float, complex, *_GROUPS)]
_TRUSTED_MODULES = ("numpy", "datetime", "decimal", "fractions")
_MOST_BLIND_COMPARISONS = 2**12  # comparing every pair would take quadratic time


def _is_foreign(kind: type) -> bool:
    """Returns whether this type has its own equality, under which it might equal a string."""
    is_known = kind in (str, bytes) or kind.__module__ in _TRUSTED_MODULES
    return not is_known and kind.__eq__ not in _NEVER_EQUAL_TO_TEXT


def _kinds_in(symbols: Collection[Any]) -> set[type]:
    kinds = set(map(type, symbols))
    if any(issubclass(kind, _GROUPS) for kind in kinds):
        kinds |= _kinds_in(list(chain.from_iterable(x for x in symbols if isinstance(x, _GROUPS))))
    return kinds


def _spelling(symbol: Any, foreign: set[type]) -> Any:
    """Returns the symbol with each string or foreign value in it replaced by its UTF-8 text."""
    if isinstance(symbol, _GROUPS):
        group = tuple if isinstance(symbol, tuple) else frozenset
        return group(_spelling(x, foreign) for x in symbol)
    if isinstance(symbol, str):
        return str.encode(symbol, errors="surrogatepass")
    if type(symbol) in foreign:
        with suppress(Exception):
            return bytes(symbol if hasattr(symbol, "__bytes__") else memoryview(symbol))
        with suppress(Exception):
            return str(symbol).encode(errors="surrogatepass")
    return symbol


def _layout(symbol: Any) -> Any:
    return tuple(map(_layout, symbol)) if isinstance(symbol, _GROUPS) else type(symbol)


def _suspects(symbols: Collection[Any], foreign: set[type]) -> Iterator[tuple[Any, Any]]:
    """Yields the pairs that have the same text in different types, and then some other pairs.

    The other pairs catch a type whose `str` and `bytes` do not give the text that it compares by.
    """
    by_text: defaultdict[Any, dict[Any, list[Any]]] = defaultdict(dict)
    for symbol in symbols:
        by_text[_spelling(symbol, foreign)].setdefault(_layout(symbol), []).append(symbol)
    for by_layout in by_text.values():
        for some, others in combinations(by_layout.values(), 2):
            yield from product(some, others)
    tokens = (x for x in symbols if type(x) in foreign)
    strings = (x for x in symbols if type(x) in (str, bytes))
    yield from islice(product(tokens, strings), _MOST_BLIND_COMPARISONS)


def _are_equal(x: Any, y: Any) -> bool:
    with suppress(Exception):  # a type's `==` need not expect another type
        return bool(x == y)
    return False


def refuse_lookalikes(symbols: Collection[Any]) -> None:
    """Raises TypeError if two of these symbols, which a dict or a set holds apart, are equal."""
    kinds = _kinds_in(symbols)
    foreign = set(filter(_is_foreign, kinds))
    if not foreign or sum(x in foreign or issubclass(x, str | bytes) for x in kinds) < 2:
        return
    for x, y in _suspects(symbols, foreign):
        if _are_equal(x, y):
            raise TypeError(
                f"the {type(x).__name__} {x!r:.40} and the {type(y).__name__} {y!r:.40} are equal "
                "but hash differently; convert all the symbols to one type, such as str"
            )
