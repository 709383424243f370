"""Installing from a wheel, an sdist or git works in a new environment outside the checkout."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from ..audit import subjects
from ..support import ROOT, require, run

pytestmark = pytest.mark.toolchains

PLAIN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


@pytest.fixture
def source(tmp_path):
    require("git")
    copy = tmp_path / "source"
    for name in run(
        "git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT
    ).splitlines():
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    return copy


def wheel(source):
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "-w", source.parent, source, env=PLAIN)
    (built,) = source.parent.glob("striclcs-*-cp310-abi3-*.whl")
    names = zipfile.ZipFile(built).namelist()
    assert {name.split("/")[0] for name in names if ".dist-info" not in name} == {"striclcs"}
    assert "striclcs/py.typed" in names
    assert not [name for name in names if name.endswith((".c", ".h"))]
    return built


def sdist(source):
    run(
        sys.executable,
        "-c",
        "from setuptools.build_meta import build_sdist as b; b('..')",
        cwd=source,
        env=PLAIN,
    )
    return next(source.parent.glob("striclcs-*.tar.gz"))


def git_url(source):
    run("git", "init", "-q", cwd=source)
    run("git", "add", ".", cwd=source)
    run(
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "commit",
        "-qm",
        "Copy",
        cwd=source,
    )
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(
    "package", [wheel, *(pytest.param(x, marks=pytest.mark.thorough) for x in (sdist, git_url))]
)
def test_install_and_run(tmp_path, source, package):
    target, environment = package(source), tmp_path / "environment"
    run(sys.executable, "-m", "venv", "--without-pip", environment)
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        environment / "bin/python",
        "install",
        "--no-compile",
        target,
        env=PLAIN,
    )
    shutil.rmtree(source)
    command = (
        environment / "bin/striclcs",
        "compare",
        ROOT / "examples/pair.fa",
        "-p",
        "TATAAAAGGC",
    )
    assert run(*command, cwd=tmp_path, env=PLAIN) == run(
        sys.executable, "-m", "striclcs", *command[1:]
    )
    assert "<svg" in run(
        command[0], "explain", "--strings", "ab", "b", "--format", "html", cwd=tmp_path, env=PLAIN
    )


@pytest.mark.thorough
def test_the_audit_from_a_wheel(tmp_path, source):
    built, environment = wheel(source), tmp_path / "environment"
    shutil.rmtree(source)
    shutil.copy(subjects.__file__, tmp_path)
    run(sys.executable, "-m", "venv", "--without-pip", environment)
    install = sys.executable, "-m", "pip", "--python", environment / "bin/python", "install"

    def audit(function):
        options = "--plain", "--seconds", "100000", "--timeout", "600"
        command = environment / "bin/striclcs", "audit", function, *options
        return subprocess.run(command, cwd=tmp_path, env=PLAIN, capture_output=True, text=True)

    run(*install, built, env=PLAIN)
    assert "striclcs[audit]" in audit("subjects:pairs").stderr
    run(*install, f"{built}[audit]", "rapidfuzz", env=PLAIN)
    for function in ("rapidfuzz.distance.LCSseq:similarity", "rapidfuzz.distance:LCSseq.opcodes"):
        done = audit(function)
        assert done.returncode == 0 and "up to 65,600 symbols" in done.stdout, done
    for fault in subjects.PLANTED:
        done = audit(f"subjects:{fault.__name__}")
        assert done.returncode == 1 and ", not " in done.stdout.split("counterexample")[1], done


@pytest.mark.thorough
def test_a_free_threaded_python_is_not_asked_for_the_limited_api(source):
    """The usual Python poses as a free-threaded one, so only the build's settings are tested."""
    script = (
        "import sysconfig; sysconfig.get_config_vars()['Py_GIL_DISABLED'] = 1\n"
        "import setuptools; from setuptools.build_meta import build_wheel; build_wheel('..')"
    )
    run(sys.executable, "-c", script, cwd=source, env={**PLAIN, "CFLAGS": "-O0"})
    (built,) = source.parent.glob("striclcs-*.whl")
    assert not [x for x in (built.name, *zipfile.ZipFile(built).namelist()) if "abi3" in x]


def test_free_threaded_3_13_is_told_which_pythons_work():
    script = (
        "import sys, sysconfig, setuptools, runpy, pytest\n"
        "sysconfig.get_config_vars()['Py_GIL_DISABLED'] = 1; sys.version_info = (3, 13, 0)\n"
        "with pytest.raises(SystemExit, match='free-threaded build of 3.14'):\n"
        "    runpy.run_path('setup.py')"
    )
    run(sys.executable, "-c", script, cwd=ROOT)
