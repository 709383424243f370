import io
import signal
import sys
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from striclcs import _kernel
from striclcs._cli import main

# A shell starts background jobs with Ctrl-C ignored, and the tests that send it would never end.
signal.signal(signal.SIGINT, signal.default_int_handler)

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(params=["scalar", "avx2", "avx512", "neon"])
def simd(request, monkeypatch):
    number = _kernel.simd_named(request.param)
    if not number:
        pytest.skip(f"this CPU has no {request.param}")
    monkeypatch.setattr(_kernel, "simd", number)
    return request.param


class Ran(NamedTuple):
    status: int
    data: bytes
    err: str

    @property
    def out(self):
        return self.data.decode()

    def refused(self, *causes):
        """One line on standard error that names each cause, and nothing else."""
        assert (self.status, self.data) == (2, b""), self
        assert self.err.startswith("striclcs: ") and self.err.count("\n") == 1, self.err
        assert all(cause in self.err for cause in causes), self.err
        return True


@pytest.fixture
def cli(capsysbinary, monkeypatch, tmp_path):
    """Runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main([str(argument) for argument in arguments])
        out, err = capsysbinary.readouterr()
        return Ran(status, out, err.decode())

    return run


@pytest.fixture
def write(tmp_path):
    def to_file(name, content):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return to_file
