"""Sites to avoid, beside our own plain `solve`."""

from collections.abc import Iterator
from functools import partial

import striclcs

from .answers import certified_length
from .case import Case
from .inputs import DATA, real

_ONE_SITE = ("GAATTC",)
_ASSEMBLY_SITES = ("GGTCTC", "GAGACC", "CGTCTC", "GAGACG", "GAAGAC", "GTCTTC", "GAATTC", "GGATCC")


def _cases(name: str, a: str, b: str, sites: tuple[str, ...], target: float) -> Iterator[Case]:
    def is_right(found: int) -> bool:
        return found == certified_length(a, b, "", avoid=sites)

    length, solve = (partial(x, a, b, avoid=sites) for x in (striclcs.length, striclcs.solve))
    plain, triple, options = partial(striclcs.solve, a, b), (a, b, ""), {"avoid": sites}
    listed = f"{len(sites)} site{'s' * (len(sites) > 1)}"
    yield Case(
        f"avoid, {name}",
        listed,
        length,
        is_right,
        "ours, plain solve",
        plain,
        target,
        triple,
        options,
    )
    yield Case(
        f"avoid, solve, {name}",
        listed,
        solve,
        lambda x: is_right(x.length),
        "ours, length",
        length,
        3,
        triple,
        options,
    )


def avoiding_cases() -> Iterator[Case]:
    if DATA.is_dir():
        viruses = real("sars-cov-2"), real("sars-cov")
        yield from _cases("coronaviruses", *viruses, _ONE_SITE, 4)
        yield from _cases("phages", real("phage-p1"), real("phage-p1-80"), _ONE_SITE, 4)
        yield from _cases("coronaviruses", *viruses, _ASSEMBLY_SITES, 12)
        yield from _cases("1 Mb at 99%", real("chromosome"), real("chromosome-99"), _ONE_SITE, 30)
