"""The docs' examples run as printed, and the references are complete."""

import doctest
import inspect
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import striclcs
from striclcs._cli.arguments import build_parser

from ..support import ENVIRONMENT, ROOT

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]


def pages_with(text):
    chosen = [page for page in PAGES if text in page.read_text(encoding="utf-8")]
    return pytest.mark.parametrize("page", chosen, ids=lambda page: page.name)


@pages_with("```pycon")
def test_python_examples(page):
    failed, attempted = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
    assert attempted and not failed


@pytest.mark.parametrize(
    "name", [x for x in striclcs.__all__ if not x.endswith(("Error", "Stats"))] + [""]
)
def test_the_package_and_each_public_function_have_an_example_that_runs(name):
    text = inspect.getdoc(getattr(striclcs, name) if name else striclcs)
    example = doctest.DocTestParser().get_doctest(text, {"striclcs": striclcs}, name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(example)
    assert attempted and not failed


def shell_blocks():
    for page in PAGES:
        blocks = re.findall(r"```console\n(.*?)```", page.read_text(encoding="utf-8"), re.S)
        for number, block in enumerate(blocks, 1):
            yield pytest.param(block, id=f"{page.name}-{number}")


@pytest.mark.parametrize("block", list(shell_blocks()))
def test_shell_examples(block, tmp_path):
    for folder in ("examples", "csrc"):
        (tmp_path / folder).symlink_to(ROOT / folder)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    commands = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M)
    assert commands
    for command, expected in commands:
        done = subprocess.run(
            command,
            shell=True,
            cwd=tmp_path,
            env={**ENVIRONMENT, "PATH": path},
            capture_output=True,
            text=True,
        )
        # Memory use differs between platforms.
        printed, shown = (
            re.sub(r'"peak_bytes": \d+', "", x) for x in (done.stdout + done.stderr, expected)
        )
        assert printed == shown, command


@pages_with("](")
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists(), target


def test_no_command_is_shown_without_being_run():
    for page in PAGES:
        assert not re.search(r"^    striclcs \w+ [^A-Z\[]", page.read_text("utf-8"), re.M), page


def test_the_kernels_files_that_are_named_exist():
    for page in PAGES:
        for name in re.findall(r"`(?:csrc/)?(\w+/\w+\.[ch])`", page.read_text("utf-8")):
            assert (ROOT / "csrc" / name).exists() or (ROOT / name).exists(), f"{page}: {name}"


def test_the_references_name_every_flag_and_public_name():
    commands = build_parser()._subparsers._group_actions[0].choices.values()
    flags = {flag for command in commands for flag in command._option_string_actions} - {
        "-h",
        "--help",
    }
    for page, names in (("command-line.md", flags), ("python.md", striclcs.__all__)):
        text = (ROOT / "docs" / page).read_text(encoding="utf-8")
        assert [name for name in names if f"`{name}" not in text] == []


def test_the_map_of_the_paper_names_real_code():
    table = (ROOT / "docs/paper.md").read_text(encoding="utf-8").split("## Map")[1].split("\n\n")[1]
    kernel = "".join(path.as_posix() + path.read_text() for path in (ROOT / "csrc").rglob("*.[ch]"))
    for name in re.findall(r"`([\w./]*\w)`", table):
        module, _, function = name.partition(".")
        spec = ROOT / "specs" / f"{module}.py"
        assert f"def {function}(" in spec.read_text() if spec.exists() else name in kernel, name
