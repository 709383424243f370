"""Samples k-mers, to tell whether two texts are related, and whether one is rotated."""

from math import ceil, log

Hit = tuple[int, int]  # where a k-mer starts in A and in B

FEWEST_HITS = 4  # fewer hits than this can come by chance
_MOST_KMERS = 64
_LONGEST_KMER = 32
_RARITY = 64  # k is such that about one unrelated k-mer in this many is found
_FEWEST_LETTERS = 3  # a k-mer with fewer different letters is of low complexity
# `_lookups` may scan _FREE_SCAN symbols, plus one for every _CELLS_PER_SCANNED cells of the LCS
# table, so it costs little beside the LCS search.
_FREE_SCAN = 2**21
_CELLS_PER_SCANNED = 2000
_NEIGHBOURS = 3
_MOST_DRIFT = 0.05  # indels change the distance between two hits by at most this share of it
_LEAST_OVERHANG = 0.01  # as a share of the shorter text; rotating by less gains too little


def _lookups(short: str, long: str, match: float) -> list[Hit]:
    k = min(_LONGEST_KMER, ceil(log(_RARITY * max(1, len(long))) / -log(match)))
    affordable = _FREE_SCAN // max(1, len(long)) + len(short) // _CELLS_PER_SCANNED
    count = min(_MOST_KMERS, len(short) // k, affordable)
    hits = []
    for start in (number * len(short) // count for number in range(count)):
        kmer = short[start : start + k]
        letters = set(kmer.upper())
        is_telling = len(letters) >= _FEWEST_LETTERS and letters <= set("ACGTU")
        if is_telling and (found := long.find(kmer)) >= 0:
            hits.append((start, found))
    return hits


def _agree(one: Hit, other: Hit) -> bool:
    in_a, in_b = other[0] - one[0], other[1] - one[1]
    return abs(in_a - in_b) <= 1 + _MOST_DRIFT * in_a


def shared_kmers(a: str, b: str, match: float) -> list[Hit]:
    """Returns where sampled k-mers occur in both texts, in A's order.

    A hit is kept only if a nearby hit lies on about the same diagonal.

    `match` is the probability that two unrelated bases are equal.
    """
    if len(a) <= len(b):
        hits = _lookups(a, b, match)
    else:
        hits = sorted((i, j) for j, i in _lookups(b, a, match))
    supported: set[Hit] = set()
    for k, one in enumerate(hits):
        for other in hits[k + 1 : k + 1 + _NEIGHBOURS]:
            if _agree(one, other):
                supported |= {one, other}
    return sorted(supported)


def _longest_chain(hits: list[Hit]) -> list[Hit]:
    chains: list[list[Hit]] = []
    for hit in hits:
        before = max((x for x in chains if x[-1][1] < hit[1]), key=len, default=[])
        chains.append([*before, hit])
    return max(chains, key=len)


def is_rotated(a: str, b: str, hits: list[Hit], match: float) -> bool:
    """Returns whether B looks like a rotation of A.

    Aligned by `hits`, each text must overhang the other at one end, and the two overhangs must
    share k-mers. They are sampled afresh, since a short overhang holds too few of the first sample.
    """
    if len(hits) < FEWEST_HITS:
        return False
    chain = _longest_chain(hits)
    lead = chain[0][0] - chain[0][1]  # how far A starts before B
    trail = (len(b) - chain[-1][1]) - (len(a) - chain[-1][0])  # how far B ends after A
    least = _LEAST_OVERHANG * min(len(a), len(b))
    if min(lead, trail) >= least:
        ends = a[:lead], b[-trail:]
    elif min(-lead, -trail) >= least:
        ends = a[trail:], b[:-lead]
    else:
        return False
    return len(shared_kmers(*ends, match)) >= FEWEST_HITS
