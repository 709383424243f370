"""Witnesses have few gaps. `run` certifies each one."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs
from specs.audit import strategies
from specs.audit.kernel import run

from ..support import ENGINES, dna

engines = st.sampled_from(ENGINES)


def gaps(result):
    return [opcode for opcode in result.opcodes() if opcode[0] != "equal"]


def one_sided_gaps(result):
    return [sum(gap[k] < gap[k + 1] for gap in gaps(result)) for k in (1, 3)]


@settings(max_examples=400)
@given(st.text("abc", max_size=40), st.text("abc", min_size=1, max_size=40), st.data(), engines)
def test_one_block_put_in_is_one_gap(a, block, data, engine):
    at = data.draw(st.integers(0, len(a)))
    b = a[:at] + block + a[at:]
    assert [gap[0] for gap in gaps(run(a, b, "", algorithm=engine).result)] == ["insert"]
    assert [gap[0] for gap in gaps(run(b, a, "", algorithm=engine).result)] == ["delete"]


@pytest.mark.parametrize(("length", "block"), [(3000, 20), (3000, 900), (50_000, 5000)])
def test_one_block_in_long_inputs(length, block):
    a = dna(length)
    assert len(gaps(striclcs.solve(a, a[:1000] + dna(block, 1) + a[1000:]))) == 1


@settings(max_examples=600)
@given(strategies.triples() | strategies.long_triples(), engines)
def test_tidying_adds_no_gap_and_changes_nothing_else(triple, engine):
    before, after = (run(*triple, algorithm=engine, tidy=tidy).result for tidy in (False, True))
    assert (before is None) == (after is None)
    if after:
        assert (after._summary(), after.sequence) == (before._summary(), before.sequence)
        assert len(gaps(after)) <= len(gaps(before))
        for now, earlier in zip(one_sided_gaps(after), one_sided_gaps(before), strict=True):
            assert now <= earlier


@pytest.mark.parametrize("engine", ENGINES)
def test_the_cat(engine):
    found = striclcs.solve("the cat", "the cat sat on the mat", algorithm=engine)
    assert found.opcodes() == [("equal", 0, 7, 0, 7), ("insert", 7, 7, 7, 22)]


def test_a_block_slides_in_one_input_alone():
    found = striclcs.solve("<?ab!>", "<ab-ab=>")
    assert (list(found.b_positions), one_sided_gaps(found)) == ([0, 1, 2, 7], [2, 1])
