"""No sampled row of the audit owes its verdict to the seed."""

import pytest
from hypothesis import strategies as st

from specs.audit import claims, sampled
from specs.audit.evidence import DEFAULT


def test_built_inputs_meet_a_premise_that_chance_misses():
    def is_negative(number):
        return int(number < 0)

    never, always = st.integers(0, 999), st.integers(-999, -1)
    for examples in (8, DEFAULT.examples, 600):
        assert "vacuous" in sampled.sample(is_negative, never, examples, [never]).fault
        assert sampled.sample(is_negative, never, examples, [always]).fault is None


def test_the_seed_chooses_the_examples():
    def drawn(seed):
        return sampled.sample(abs, st.integers(0, 10**6), 20, start=seed).counts

    assert drawn(1) == drawn(1) != drawn(2)


@pytest.mark.thorough
@pytest.mark.parametrize("seed", [1, 2, 3])
def test_every_sampled_row_passes_under_another_seed(seed):
    rows = [row for row in claims.rows(DEFAULT._replace(seed=seed)) if row.evidence == "tested"]
    assert [(row.claim, fault) for row in rows if (fault := row.run().fault)] == []
