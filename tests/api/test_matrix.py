"""Many pairs: threads, executors and a real Dask cluster on loopback."""

import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from concurrent.futures import CancelledError, ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest
from distributed import Client, LocalCluster

import striclcs
from striclcs import Matcher, cdist
from striclcs._api.prepared import Prepared

from ..support import COMMAND, ENGINES, ENVIRONMENT, dna, mutated

QUERIES = [dna(length, length) for length in (0, 1, *range(20, 330, 11))]
CHOICES = [dna(length, 1) for length in (3, 63, 64, 65, 200, 128, 0, 90, 1500, 40, 70)]


def one_by_one(queries, choices, pattern, **options):
    return [[striclcs.length(q, c, pattern, **options) for c in choices] for q in queries]


@pytest.mark.parametrize("pattern", ["", "G", "GATTACAGAT"])
@pytest.mark.parametrize("choices", [CHOICES, QUERIES], ids=["others", "symmetric"])
def test_each_cell_is_a_length(simd, choices, pattern):
    for options in ({}, {"max_span": 25}, {"score_cutoff": 60}):
        matrix = cdist(QUERIES, choices, pattern, workers=2, **options)
        assert matrix.dtype == "int32"
        assert matrix.tolist() == one_by_one(QUERIES, choices, pattern, **options)


@pytest.mark.parametrize("engine", ENGINES)
def test_every_engine_and_other_symbols(engine):
    texts = [[f"{c}{k % 90}" for k, c in enumerate(text)] for text in QUERIES[-4:]]
    assert cdist(
        texts, texts[:2], texts[0][5:6], algorithm=engine, workers=-1
    ).tolist() == one_by_one(texts, texts[:2], texts[0][5:6])


def test_empty_lists_and_bad_arguments():
    assert cdist([], CHOICES).shape == (0, 11) and cdist(CHOICES, []).shape == (11, 0)
    with pytest.raises(TypeError, match="queries must be a list"):
        cdist("ACGT", CHOICES)
    with pytest.raises(TypeError, match=r"choices\[1\] must be"):
        cdist(["a"], ["a", 3])
    with pytest.raises(ValueError, match="workers must be at least 1"):
        cdist(QUERIES, CHOICES, workers=0)
    with pytest.raises(striclcs.MemoryLimitError):
        cdist(QUERIES, CHOICES, "G", workers=2, algorithm="deorowicz", max_memory=500_000)


def test_an_exception_in_progress_stops_the_workers():
    texts = [dna(60_000, seed) for seed in range(60)]
    with pytest.raises(ZeroDivisionError):
        cdist(texts, texts, "G", workers=2, progress=lambda _: 1 / 0)


class Counting(ThreadPoolExecutor):
    pairs = 0

    def submit(self, function, queries, choices, *rest):
        self.pairs += (
            len(queries) * (len(queries) + 1) // 2
            if choices is None
            else len(queries) * len(choices)
        )
        return super().submit(function, queries, choices, *rest)


def test_an_executor_gets_each_pair_of_a_symmetric_matrix_once():
    with Counting(2) as executor:
        matrix = cdist(QUERIES, list(QUERIES), "GAT", executor=executor)
    assert matrix.tolist() == one_by_one(QUERIES, QUERIES, "GAT")
    assert executor.pairs == len(QUERIES) * (len(QUERIES) + 1) // 2


def test_a_process_pool_returns_results_and_errors():
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        assert cdist(QUERIES, CHOICES, "GAT", executor=executor).tolist() == one_by_one(
            QUERIES, CHOICES, "GAT"
        )
        with pytest.raises(striclcs.MemoryLimitError, match="needs at least"):
            cdist(QUERIES, CHOICES, executor=executor, max_memory=10)


@pytest.fixture
def cluster(tmp_path):
    settings = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": tmp_path,
    }
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **settings) as local,
        Client(local) as client,
    ):
        yield client


def test_dask_survives_a_worker_killed_mid_run(cluster, cli, write):
    texts = [dna(9000, seed) for seed in range(32)]
    victim = next(iter(cluster.run(os.getpid).values()))
    killed_at = []

    def kill_once(fraction):
        if not killed_at:
            killed_at.append(fraction)
            os.kill(victim, signal.SIGKILL)

    matrix = cdist(texts, texts, "GATTACA", executor=cluster, progress=kill_once)
    assert killed_at[0] < 0.5 and victim not in cluster.run(os.getpid, on_error="ignore").values()
    assert matrix.tolist() == cdist(texts, texts, "GATTACA", workers=2).tolist()

    many = write("many.fa", "".join(f">s{k}\n{text}\n" for k, text in enumerate(QUERIES)))
    remote = cli("matrix", many, "-p", "GAT", "--scheduler", cluster.scheduler.address)
    assert (remote.status, remote.out) == (0, cli("matrix", many, "-p", "GAT").out)


def test_a_matcher_sends_its_choices_once_and_survives_a_worker(cluster, monkeypatch):
    texts = [mutated(dna(3000, seed % 8), seed / 1000) for seed in range(96)]
    victim, killed_at, sent = next(iter(cluster.run(os.getpid).values())), [], []

    def kill_once(fraction):
        if not killed_at and 0 < fraction < 1:
            killed_at.append(fraction)
            os.kill(victim, signal.SIGKILL)

    def submit(function, *arguments, **options):
        sent.extend(x for x in arguments if isinstance(x, Prepared))
        return Client.submit(cluster, function, *arguments, **options)

    monkeypatch.setattr(cluster, "submit", submit)
    here, remote = Matcher(texts, "GATTACA"), Matcher(texts, "GATTACA", progress=kill_once)
    for search in (
        lambda matcher, **how: matcher.topk(k=14, exclude_self=True, **how),
        lambda matcher, **how: matcher.within(score_cutoff=0.93, **how),
        lambda matcher, **how: matcher.within(texts[::-1], max_distance=300, **how),
    ):
        found = search(remote, executor=cluster), search(here), search(here, workers=2)
        assert len({pickle.dumps([x.tolist() for x in arrays]) for arrays in found}) == 1
        assert len(found[0].indices) > 0
    assert killed_at[0] < 0.5 and victim not in cluster.run(os.getpid, on_error="ignore").values()
    assert len(sent) == 1


@pytest.mark.parametrize("is_client", [True, False])
def test_cancelling_on_dask_logs_no_error(cluster, caplog, is_client):
    texts = [dna(300, seed) for seed in range(64)]
    executor = cluster if is_client else cluster.get_executor(pure=False)

    def stop(fraction):
        if fraction > 0.2:
            raise KeyboardInterrupt

    for _ in range(3):
        with pytest.raises(KeyboardInterrupt):
            cdist(texts, texts, "GAT", executor=executor, progress=stop)
    assert cdist(texts[:2], texts[:2], executor=executor)[0, 0] == 300
    assert "InvalidStateError" not in caplog.text


def test_a_shutdown_that_cancels_the_tiles_is_an_error():
    executor, released = ThreadPoolExecutor(1), threading.Event()
    executor.submit(released.wait)
    threading.Timer(0.5, executor.shutdown, [False], {"cancel_futures": True}).start()
    try:
        with pytest.raises(
            (CancelledError, RuntimeError), match=r"cancelled a part|after shutdown"
        ):
            cdist(QUERIES, QUERIES, "GAT", executor=executor)
    finally:
        released.set()


def test_a_scheduler_that_dies_is_one_line(write, tmp_path):
    many = write("many.fa", "".join(f">s{k}\n{text}\n" for k, text in enumerate(QUERIES)))
    serve = [sys.executable, "-m", "distributed.cli.dask_scheduler", "--host", "127.0.0.1"]
    serve += ["--port", "0", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    piped = {"stderr": subprocess.PIPE, "text": True, "cwd": tmp_path, "env": ENVIRONMENT}
    with subprocess.Popen(serve, **piped) as scheduler:
        try:
            address = next(x for x in scheduler.stderr if "Scheduler at:" in x).split()[-1]
            command = subprocess.Popen([*COMMAND, "matrix", many, "--scheduler", address], **piped)
            assert "no workers yet" in command.stderr.readline()
        finally:
            scheduler.kill()
    message = command.communicate(timeout=120)[1]
    assert (command.returncode, message.count("\n")) == (2, 1), message
    assert "lost the job" in message


def test_the_command_writes_a_table(cli, write):
    rows = write("rows.fa", ">=SUM(A1) x\nGATTACA\n>b\ncatgat\n>\nTTTT\n")
    ran = cli(
        "matrix", rows, write("columns.fq", "@c\nGACAT\n+\nIIIII\n"), "-p", "ga", "--workers", 2
    )
    assert (ran.status, ran.out) == (0, "id\tc\n'=SUM(A1)\t4\nb\t3\n#3\t-1\n")
    assert cli("matrix", rows, "-p", "W").status == 1
    assert cli("matrix", write("notes.txt", "some notes\n")).refused("has no records")
    assert cli("matrix", rows, "-p", "A", "-p", "C").refused("only once")
    assert cli("matrix", rows, "--scheduler", "nonsense://127.0.0.1:1").refused("cannot reach")


def test_an_array_of_one_token_is_not_that_tokens_letters():
    with pytest.raises(TypeError, match="symbols are characters"):
        cdist([np.array(["ab"])], ["ab"])
    assert cdist([np.array([7])], [[7, 7]]).tolist() == [[1]]
    assert cdist([[7, 7], [8]], [np.array([7]), np.array([8])]).tolist() == [[1, 0], [0, 1]]
