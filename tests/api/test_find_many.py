"""`find_many` gives what `find` gives for each pair, however the work is shared out."""

import multiprocessing
import random
from concurrent.futures import ProcessPoolExecutor
from functools import cache

import pytest
from distributed import Client, LocalCluster

from striclcs import Motif, find, find_many

from ..support import dna, mutated

ADAPTERS = [dna(28, 1), dna(9, 2), Motif.iupac("GATNNCAYRTTGCA"), dna(70, 3)]


@cache
def reads():
    """Short texts, some empty or None, and a long one. Some copies straddle two texts."""
    rng = random.Random(0)
    pieces = [dna(28, 1), dna(9, 2), "GATTACACGTTGCA", dna(70, 3)]
    joined = "".join(
        dna(rng.randrange(80), k) + mutated(rng.choice(pieces), 0.05, k) for k in range(900)
    )
    cuts = sorted(rng.sample(range(len(joined) - 9000), 700))
    texts = [joined[i:j] for i, j in zip([0, *cuts], [*cuts, None], strict=True)]
    for at in (0, 1, 40, 41, 300, 650, 9999):
        texts[at:at] = ["", None]
    return texts


def one_by_one(queries, texts, **options):
    return [
        (q, t, *hit)
        for q, query in enumerate(queries)
        for t, text in enumerate(texts)
        if text is not None
        for hit in find(query, text, **options)
    ]


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("max_distance", [None, 0, 4])
@pytest.mark.parametrize(
    "options", [{}, {"pattern": "CA"}, {"pattern": "CA", "max_span": 3}, {"exact": (-4, None)}]
)
def test_find_many_is_find_on_each_pair(simd, workers, max_distance, options):
    table = find_many(ADAPTERS, reads(), max_distance=max_distance, workers=workers, **options)
    expected = one_by_one(ADAPTERS, reads(), max_distance=max_distance, **options)
    assert expected and table.tolist() == expected


def test_find_many_gives_a_record_array():
    table = find_many(iter(["ab", "b"]), (text for text in ("b", None, "xab")), max_distance=0)
    assert table.dtype.names == ("query", "text", "begin", "end", "distance")
    assert (table.query.tolist(), table["text"].tolist()) == ([0, 1, 1], [2, 0, 2])
    for queries, texts in (([], ["a"]), (["a"], []), (["a"], [None, ""]), (["a"], ["b"])):
        empty = find_many(queries, texts)
        assert len(empty) == 0 and empty.dtype == table.dtype


def assert_shared_out(**where):
    for options in ({"max_distance": 4}, {"pattern": "CA"}, {"max_distance": 3, "exact": (0, 4)}):
        table = find_many(ADAPTERS, reads(), **options, **where)
        assert table.tolist() == one_by_one(ADAPTERS, reads(), **options)
    words = [text and list(text) for text in reads()[2:200] if text != ""]
    table = find_many([list(ADAPTERS[0])], words, max_distance=4, **where)
    assert table.tolist() == one_by_one([list(ADAPTERS[0])], words, max_distance=4)


def test_find_many_on_a_process_pool():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as pool:
        assert_shared_out(executor=pool)


def test_find_many_on_a_dask_cluster(tmp_path):
    where = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "local_directory": tmp_path}
    with LocalCluster(n_workers=2, threads_per_worker=1, **where) as local, Client(local) as client:
        assert_shared_out(executor=client)


def test_find_many_refuses_a_lone_string_for_a_list():
    with pytest.raises(TypeError, match="queries"):
        find_many("abc", ["abc"])
    with pytest.raises(TypeError, match="texts"):
        find_many(["abc"], "abc")
