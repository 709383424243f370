"""`-o` loses nothing, whatever its path turns out to be."""

import os
import shlex
import sys

import pytest

from ..support import COMMAND, linux_only, run

FIVE = ("compare", "--strings", "GATTACA", "GACTATA", "--length")


@linux_only
@pytest.mark.parametrize(
    "path", ["/dev/stdout", "/dev/stderr", "/dev/fd/1", "/proc/self/fd/2", "/dev/fd/7", "link"]
)
def test_a_descriptor_is_written_where_it_stands(tmp_path, path):
    (tmp_path / "link").symlink_to("/dev/stdout")
    command = shlex.join([*COMMAND, *FIVE, "-o", path])
    run("sh", "-c", f"(echo before; {command}; echo after) > log 2>&1 7>&1", cwd=tmp_path)
    assert (tmp_path / "log").read_text() == "before\n5\nafter\n"


@linux_only
def test_a_descriptor_that_cannot_be_written(cli, write, tmp_path):
    assert cli(*FIVE, "-o", "/dev/fd/987").refused("/dev/fd/987", "Bad file descriptor")
    with (tmp_path / write("kept", "text")).open() as reading:
        assert cli(*FIVE, "-o", f"/dev/fd/{reading.fileno()}").refused("Bad file descriptor")
    assert (tmp_path / "kept").read_text() == "text"


def test_paths_that_name_no_file(cli, tmp_path):
    (tmp_path / "one").symlink_to("other")
    (tmp_path / "other").symlink_to("one")
    for path in ("one", "one/out"):
        assert cli(*FIVE, "-o", path).refused(path, "symbolic links")
    for path in ("newdir/", "newdir/.", ".", ""):
        assert cli(*FIVE, "-o", path).refused("names a directory")
    assert cli(*FIVE, "-o", "absent/out").refused("No such file")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["one", "other"]


@pytest.mark.parametrize("earlier", ["", "a longer text"])
def test_hard_links_see_the_new_content_or_the_old(cli, write, tmp_path, earlier):
    os.link(tmp_path / write("out", earlier), tmp_path / "twin")
    assert cli(*FIVE, "-o", "out", "--max-memory", "1").refused("needs at least")
    assert (tmp_path / "twin").read_text() == earlier
    assert cli(*FIVE, "-o", "out").status == 0
    assert (tmp_path / "twin").read_text() == "5\n" and (tmp_path / "twin").samefile("out")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["out", "twin"]


@pytest.mark.skipif(sys.platform == "win32" or os.geteuid(), reason="only root can give files away")
@pytest.mark.parametrize("may_give_away", [True, False])
def test_the_owner_stays(cli, write, tmp_path, monkeypatch, may_give_away):
    out = tmp_path / write("out", "earlier")
    os.chown(out, 1234, 5678)

    def refuse(*_):
        raise PermissionError

    if not may_give_away:
        monkeypatch.setattr(os, "chown", refuse)
    assert cli(*FIVE, "-o", out).status == 0
    assert (out.read_text(), out.stat().st_uid, out.stat().st_gid) == ("5\n", 1234, 5678)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"one\ntwo\rthree\n", "has a lone carriage return in line 2"),
        (b"\xef\xbb\xbf", "holds only a byte-order mark"),
        (b"one\r\n\x1a", "ends in Ctrl-Z"),
        ("one\n".encode("utf-16"), "is in UTF-16"),
        ("one\n".encode("utf-32"), "is in UTF-32"),
    ],
)
def test_a_diff_names_its_one_obstacle(cli, write, content, reason):
    ran = cli("compare", write("a", content), write("b", "one\n"), "--format", "diff")
    assert ran.refused(f"a, which {reason}")
