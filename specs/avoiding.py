"""Sites to avoid: the problem, its automaton, and the band to which the automaton is kept."""

from collections.abc import Sequence
from itertools import product

from .constraints import move
from .definitions import S, String, common_subsequences, is_substring

Site = Sequence[String]  # the symbols allowed at each place of a site
# The sites that are partly matched, as (site, places matched), and the state of the pattern.
State = tuple[frozenset[tuple[int, int]], int]

_START: State = frozenset(), 0


def literal(site: String) -> Site:
    return [[symbol] for symbol in site]


def has_site(z: String, site: Site) -> bool:
    starts = range(len(z) - len(site) + 1)
    return any(all(z[k + x] in place for x, place in enumerate(site)) for k in starts)


def obeys(z: String, p: String, sites: Sequence[Site]) -> bool:
    return is_substring(p, z) and not any(has_site(z, site) for site in sites)


def avoiding_lcs(a: String, b: String, p: String, sites: Sequence[Site]) -> int:
    """The answer that has P and none of the sites, by enumeration, or -1."""
    return max((len(z) for z in common_subsequences(a, b) if obeys(z, p, sites)), default=-1)


def step(state: State, symbol: object, p: String, sites: Sequence[Site]) -> State | None:
    """Returns the state after the symbol, or None if the symbol completes a site."""
    begun = [*state[0], *((s, 0) for s in range(len(sites)))]
    prefixes = frozenset((s, k + 1) for s, k in begun if symbol in sites[s][k])
    if any(k == len(sites[s]) for s, k in prefixes):
        return None
    return prefixes, move(p, "str-ec", state[1], symbol)


def in_band(a: String, b: String, p: String, sites: Sequence[Site], target: int) -> int:
    """The answer, or -1 if it is below `target`.

    A cell keeps a state only if the state's length plus S reaches the target.
    """
    table: dict[tuple[int, int], dict[State, int]] = {}
    for i, j in product(range(len(a) + 1), range(len(b) + 1)):
        offers = [*table.get((i - 1, j), {}).items(), *table.get((i, j - 1), {}).items()]
        if i and j and a[i - 1] == b[j - 1]:
            for state, length in table[i - 1, j - 1].items():
                if after := step(state, a[i - 1], p, sites):
                    offers.append((after, length + 1))
        need = target - S(a, b, i, j)
        offers = sorted(offers if i or j else [(_START, 0)], key=lambda offer: offer[1])
        table[i, j] = {state: length for state, length in offers if length >= need}
    last = table[len(a), len(b)]
    return max((length for state, length in last.items() if state[1] == len(p)), default=-1)


def site_automaton(a: String, b: String, p: String) -> bool:
    """The automaton accepts A exactly if A has P, and has neither of two sites made from B.

    pre: len(b) >= 2
    post: __return__
    """
    sites = [literal(b), [b[1:], b[:1]]]
    state: State | None = _START
    for symbol in a:
        state = state and step(state, symbol, p, sites)
    return (state is not None and state[1] == len(p)) == obeys(a, p, sites)


def automaton_band(a: String, b: String, p: String, t: int) -> bool:
    """`in_band` gives the answer if that reaches the target t, and -1 otherwise. Here P is the
    site, and the pattern is P without its first symbol.

    pre: len(p) >= 1 and 0 <= t <= min(len(a), len(b))
    post: __return__
    """
    best = avoiding_lcs(a, b, p[1:], [literal(p)])
    return in_band(a, b, p[1:], [literal(p)], t) == (best if best >= t else -1)
