"""The installed C library, as an embedder meets it."""

import os
import re
import shutil
import subprocess
import sys

import pytest

import striclcs

from ..support import ROOT, require, run

pytestmark = pytest.mark.toolchains

ARGUMENTS, ANSWER = ("a cart", "a chart", "cat"), "5 a cat\n"


@pytest.mark.parametrize(
    "settings",
    [["-DCMAKE_BUILD_TYPE=Debug"], pytest.param([], marks=pytest.mark.thorough)],
    ids=["debug", "default"],
)
def test_an_installed_copy(tmp_path, settings):
    require("cmake", "pkg-config", "c++")
    run("cmake", "-S", ROOT, "-B", tmp_path / "build", "-DCMAKE_INSTALL_LIBDIR=lib", *settings)
    run("cmake", "--build", tmp_path / "build", "-j2")
    run("cmake", "--install", tmp_path / "build", "--prefix", tmp_path / "prefix")
    shutil.rmtree(tmp_path / "build")
    prefix, example = tmp_path / "prefix", ROOT / "examples/solve.c"
    library = prefix / "lib/libstriclcs.so"

    assert [path.name for path in (prefix / "include").iterdir()] == ["striclcs.h"]
    declared = set(re.findall(r"\b(striclcs_\w+)\(", (prefix / "include/striclcs.h").read_text()))
    exported = {
        line.split()[-1] for line in run("nm", "-D", "--defined-only", library).splitlines()
    }
    assert exported == declared | {
        f"striclcs_probe_{x}" for x in ("solve", "avoiding", "anchored", "route")
    }

    run("cmake", "-S", ROOT / "examples", "-B", tmp_path / "user", f"-DCMAKE_PREFIX_PATH={prefix}")
    run("cmake", "--build", tmp_path / "user")
    assert (
        run(tmp_path / "user/solve", *ARGUMENTS)
        == run(tmp_path / "user/solve_static", *ARGUMENTS)
        == ANSWER
    )

    paths = {
        **os.environ,
        "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig"),
        "LD_LIBRARY_PATH": str(prefix / "lib"),
    }
    assert run("pkg-config", "--modversion", "striclcs", env=paths).strip() == striclcs.__version__
    flags = run("pkg-config", "--cflags", "--libs", "striclcs", env=paths).split()
    for compiler in ("cc -std=c99", "c++ -x c++ -std=c++11"):
        run(
            *compiler.split(),
            "-pedantic",
            "-Wall",
            "-Wextra",
            "-Werror",
            example,
            *flags,
            "-o",
            tmp_path / "solve",
        )
        assert run(tmp_path / "solve", *ARGUMENTS, env=paths) == ANSWER

    assert (
        run(sys.executable, "-I", "-S", ROOT / "examples/with_ctypes.py", library, *ARGUMENTS)
        == ANSWER
    )
    assert " 0 failed" in run(
        sys.executable, "-m", "specs", "--library", library, "--only", "Lemma", cwd=ROOT
    )


def test_copying_the_folder_is_enough(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    run(
        "cc",
        "-std=c99",
        "-I.",
        ROOT / "examples/solve.c",
        *copy.glob("*.c"),
        cwd=copy,
    )
    assert run(copy / "a.out", *ARGUMENTS) == ANSWER


def test_the_audit_refutes_a_faulty_library(tmp_path):
    copy = shutil.copytree(ROOT / "csrc", tmp_path / "csrc")
    query = copy / "paper/sparse_query.c"
    query.write_text(
        query.read_text().replace(
            "slc_cell(table, middle, i) <= j", "slc_cell(table, middle, i) < j"
        )
    )
    run("cc", "-shared", "-fPIC", *copy.glob("*.c"), "-o", tmp_path / "faulty.so")
    audit = [
        sys.executable,
        "-m",
        "specs",
        "--library",
        tmp_path / "faulty.so",
        "--only",
        "Observation 1",
    ]
    done = subprocess.run(audit, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 1 and "_lcs(" in done.stdout
