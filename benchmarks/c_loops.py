"""The rows for the C index, beside a loop of rapidfuzz-cpp's cached scorer."""

import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np
from cffi import FFI

from striclcs import _kernel, _native
from striclcs._kernel.batches import Column

from .case import Case
from .real_lists import english, misspelt

_ROOT = Path(__file__).resolve().parents[1]
_LOOPS = ("peer_lengths", "peer_best", "our_lengths", "our_best")


def _peer_headers() -> Path | None:
    """Returns rapidfuzz-cpp's folder, from RapidFuzz's sdist, which is fetched once."""
    folder = _ROOT / "build" / f"rapidfuzz-{version('rapidfuzz')}"
    if not folder.is_dir():
        command = [sys.executable, "-m", "pip", "download", "--no-deps", "--no-binary", "rapidfuzz"]
        command += ["--dest", str(folder.parent), f"rapidfuzz=={version('rapidfuzz')}"]
        without_compiling = {**os.environ, "SKBUILD_WHEEL_CMAKE": "false"}
        if subprocess.run(command, env=without_compiling, capture_output=True).returncode:
            return None
        with tarfile.open(f"{folder}.tar.gz") as archive:
            archive.extractall(folder.parent, filter="data")
    return folder / "extern" / "rapidfuzz-cpp"


def _compiled(ffi: FFI, headers: Path) -> Any:
    ffi.cdef("".join(f"void {name}(void *, void *, void *);" for name in _LOOPS))
    ffi.cdef("void *our_index(void *);")
    with tempfile.TemporaryDirectory() as folder:
        library, source = Path(folder, "loops.so"), Path(__file__).with_suffix(".cpp")
        flags = ["-std=c++17", "-O3", "-march=native", "-DNDEBUG", "-shared", "-fPIC"]
        includes = [f"-I{headers}", f"-I{_ROOT / 'csrc'}"]
        subprocess.run(
            ["c++", *flags, *includes, source, _native.__file__, "-o", library], check=True
        )
        return ffi.dlopen(str(library))


def c_cases() -> Iterator[Case]:
    words, headers = tuple(x.encode() for x in english()), _peer_headers()
    if not words or headers is None:
        return
    ffi = FFI()
    loops = _compiled(ffi, headers)
    choices = Column.read(words, is_text=False)
    queries = Column.read(tuple(x.encode() for x in misspelt(english(), 20, 2)), is_text=False)
    assert choices and queries
    listed = _kernel.ffi.new("striclcs_choices *", (choices.items, len(words), (ffi.NULL, 0, 1)))
    index = loops.our_index(listed)

    def each_query(loop: Any, prepared: Any, width: int) -> Any:
        answers = np.empty((len(queries.items), width), np.int32)
        for k, row in enumerate(answers):
            loop(queries.items + k, prepared, ffi.from_buffer(row.data))
        return answers

    for name, kind, width in (
        ("best", "the best word", 1),
        ("lengths", "every length", len(words)),
    ):
        peer = partial(each_query, getattr(loops, f"peer_{name}"), listed, width)
        ours = partial(each_query, getattr(loops, f"our_{name}"), index, width)
        work, is_right = (
            f"the C index, {kind} for one query among {len(words):,}",
            partial(np.array_equal, peer()),
        )
        yield Case(work, "0", ours, is_right, "rapidfuzz-cpp", peer, 1, calls=len(queries.items))
