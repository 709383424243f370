"""What `compare` writes, and where."""

import csv
import io
import json
import os
import re
import shutil
import signal
import subprocess
import sys

import pytest
from Bio import Align
from hypothesis import given
from hypothesis import strategies as st

from specs.audit import strategies
from striclcs._cli.formats import excerpts

from ..support import COMMAND, ENVIRONMENT, SHARED, dna, linux_only, mutated, needs_shared, run

PAPER = ("compare", "--strings", "bcdababcb", "cbacbabbc")


def test_text(cli):
    assert cli(*PAPER, "-p", "abb") == (
        0,
        b"""\
length     6
sequence   cababb
plain LCS  6 (the pattern costs 0)
pattern    abb
A          9 characters; pattern at 6-9
B          9 characters; pattern at 6-8
unit       char
ratio      0.6667

Around the pattern (*):

A 1 bcda-babcb-
     | | |** *
B 1 -cbacbab-bc

Positions start at 1, and a range includes both ends.
""",
        "",
    )


@needs_shared
def test_the_main_job(cli):
    ran = cli(
        "compare", SHARED / "data/mt-human.fa", SHARED / "data/mt-orangutan.fa", "-p", "GATCACAGGT"
    )
    assert ran.out.startswith("length     13962\nplain LCS  13966 (the pattern costs 4)\n")


@given(strategies.triples(30))
def test_the_alignment_shows_the_whole_pattern_and_only_true_text(cli, triple):
    a, b, p = triple
    ran = cli("compare", "--strings", "--unit", "char", "-p", p, a, b)
    rows = re.findall(r"^A [ \d]+(\S+)\n(.*)\nB [ \d]+(\S+)$", ran.out, re.M)
    assert "".join(row[1] for row in rows).count("*") == (len(p) if ran.status == 0 else 0)
    assert "".join(row[0] for row in rows).replace("-", "") in a
    assert "".join(row[2] for row in rows).replace("-", "") in b


def test_a_long_pattern_is_shown_by_its_ends(cli):
    text = dna(3000)
    ran = cli("compare", "--strings", text, text, "-p", text[500:2500])
    assert "\n...\n" in ran.out and ran.out.count("*") < excerpts._LONGEST_SHOWN + 9


@given(strategies.triples(20))
def test_json_positions_and_cigar_agree(cli, triple):
    a, b, p = triple
    report = json.loads(
        cli("compare", "--strings", "--unit", "char", "--format", "json", "-p", p, a, b).out
    )
    assert report["positions"] == "0-based, half-open"
    if report["length"] < 0:
        assert report["sequence"] is None and "lack" in report["reason"]
        return
    steps = "".join(step * int(count) for count, step in re.findall(r"(\d+)(.)", report["cigar"]))
    for text, positions, gap in ((a, report["a_positions"], "I"), (b, report["b_positions"], "D")):
        own = steps.replace(gap, "")
        assert len(own) == len(text) and positions == [
            k for k, step in enumerate(own) if step == "="
        ]
        assert "".join(text[k] for k in positions) == report["sequence"]
    assert report["sequence"][report["pattern_start"] :].startswith(p)
    assert report["cost"] == report["lcs_length"] - report["length"]


def test_many_patterns(cli, write):
    patterns = ("-p", "abb", "--patterns", write("patterns", "\ufeffcc\r\n\r\nd\r\n"))
    assert cli(*PAPER, *patterns, "--length")[:2] == (0, b"6\n3\n-1\n")
    rows = list(
        csv.DictReader(io.StringIO(cli(*PAPER, *patterns, "--format", "tsv").out), delimiter="\t")
    )
    assert [(r["cost"], r["a_first_1based"], r["a_last_1based"]) for r in rows] == [
        ("0", "6", "9"),
        ("3", "2", "8"),
        ("", "", ""),
    ]
    assert rows[2]["reason"].startswith("B lacks")
    assert [
        r["length"] for r in json.loads(cli(*PAPER, *patterns, "--format", "json").out)["results"]
    ] == [6, 3, -1]
    assert re.search(r"^cc +3 +3 +2-8 +\d-\d +0\.3333$", cli(*PAPER, *patterns).out, re.M)
    motifs = write("motifs.fa", ">one\nga\nt\n>two\nTT\n")
    assert (
        cli("compare", "--strings", "GATTACA", "GATACA", "--patterns", motifs, "--length").out
        == "6\n-1\n"
    )


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        (("-p", "d"), "B lacks the pattern"),
        (("-p", "z"), "A and B lack the pattern"),
        (("-p", "abb", "--max-span", "3"), "spans at least 4 in A; --max-span is 3"),
        (("-p", "abb", "--score-cutoff", "7"), "below --score-cutoff 7"),
    ],
)
def test_no_solution_says_why(cli, options, reason):
    text, number = cli(*PAPER, *options), cli(*PAPER, *options, "--length")
    assert text.status == number.status == 1 and number.out == "-1\n"
    assert reason in text.out and reason in number.err and "plain LCS  6" in text.out


def test_biopython_opens_the_fasta(cli, write):
    a, b = dna(200), mutated(dna(200), 0.2)
    ran = cli(
        "compare", write("pair.fa", f">a\n{a}\n>b\n{b}\n"), "-p", "GATTA", "--format", "fasta"
    )
    alignment = Align.read(io.StringIO(ran.out), "fasta")
    assert [str(record.seq) for record in alignment.sequences] == [a, b]
    assert "GATTA" in "".join(x for x, y in zip(alignment[0], alignment[1], strict=True) if x == y)
    assert alignment.counts().identities == int(
        cli("compare", "pair.fa", "-p", "GATTA", "--length").out
    )


LINES = st.lists(
    st.sampled_from(["x", "y", "", "--- z", "e\u0301", "\xe9", "\\ w", "\t"]), max_size=9
)


@pytest.mark.skipif(not shutil.which("patch"), reason="patch is not installed")
@given(
    st.tuples(LINES, LINES, LINES, LINES),
    st.sampled_from(["\n", "\r\n"]),
    st.booleans(),
    st.booleans(),
)
def test_patch_applies_the_diff_and_the_pattern_is_kept(
    cli, write, tmp_path, parts, ending, a_ends, b_ends
):
    a = ending.join([*parts[0], "keep", "this", *parts[1], "a"]) + ending * a_ends
    b = ending.join([*parts[2], "keep", "this", *parts[3], "a"]) + ending * b_ends
    ran = cli(
        "compare", write("old file", a), write("new", b), "--format", "diff", "-p", "keep\nthis"
    )
    assert ran.status == 0 and not re.search(r"^[-+](keep|this)", ran.out, re.M)
    subprocess.run(
        ["patch", "--binary", "--fuzz=0", "old file"],
        input=ran.data,
        check=True,
        capture_output=True,
    )
    assert (tmp_path / "old file").read_bytes() == b.encode()


def test_names_stay_text(cli, write):
    pair = write("pair.fa", '>=HYPERLINK("x")\nACGT\n>\x1b[2J\u202eb\nACGT\n')
    for form in ("text", "tsv", "fasta", "json"):
        assert not {"\x1b", "\u202e"} & set(cli("compare", pair, "--format", form).out)
    (row,) = csv.DictReader(
        io.StringIO(cli("compare", pair, "--format", "tsv").out), delimiter="\t"
    )
    assert (row["a"], row["b"]) == ('\'=HYPERLINK("x")', "\\x1b[2J\\u202eb")
    assert cli("compare", "no\x1b[2J\nfile", "x").refused("no\\x1b[2J\\nfile")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--format", "xml"), "invalid choice: 'xml'"),
        (("--algorithm", "IV"), "--algorithm"),
        (("--max-span", "-1"), "--max-span"),
        (("--max-memory", "lots"), "not a size"),
        (("--max-memory", "0.1K"), "the limit is 100 bytes"),
        (("--length", "--format", "json"), "not allowed with"),
        (("--format", "diff", "--unit", "char"), "compares lines"),
        (("--format", "fasta", "--unit", "word"), "needs residues"),
        (("--format", "fasta", "-p", "a", "-p", "b"), "one pattern"),
        (("-o", "no/such/folder"), "cannot write no/such/folder"),
        (("-o", "."), "cannot write ."),
    ],
)
def test_bad_options(cli, options, cause):
    assert cli(*PAPER, *options).refused(cause)


def test_options_may_stand_between_the_inputs(cli):
    assert cli("compare", "abc", "-p", "b", "--strings", "xbc", "--length").out == "2\n"
    assert cli("compare", "--strings", "--length", "--", "-ab", "-b").out == "2\n"


def test_output_is_all_or_nothing(cli, write, tmp_path):
    out = tmp_path / write("out", "earlier")
    out.chmod(0o640)
    assert cli(*PAPER, "-o", out, "--max-memory", "1").refused("needs at least")
    assert cli(*PAPER, "-o", out, "-p", "z", "--format", "fasta").status == 1
    assert cli("compare", out, out, "-o", out).refused("one of the inputs")
    assert out.read_text() == "earlier"
    (tmp_path / "link").symlink_to(out)
    assert cli(*PAPER, "-o", "link", "--length") == (0, b"", "")
    assert (out.read_text(), out.stat().st_mode & 0o777) == ("6\n", 0o640)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["link", "out"]


def test_a_closed_pipe_ends_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*COMMAND, *PAPER], stdout=writer, stderr=subprocess.PIPE, env=ENVIRONMENT
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


@linux_only
def test_a_full_disk_is_an_error():
    with open("/dev/full", "wb") as full:  # noqa: PTH123
        done = subprocess.run(
            [*COMMAND, *PAPER], stdout=full, stderr=subprocess.PIPE, env=ENVIRONMENT
        )
    assert (done.returncode, done.stderr) == (2, b"striclcs: No space left on device\n")


def on_terminal(arguments, until, **variables):
    """Starts the command on a pseudo-terminal, and reads until some bytes appear."""
    import fcntl
    import pty
    import struct
    import termios

    screen, terminal = pty.openpty()
    fcntl.ioctl(terminal, termios.TIOCSWINSZ, struct.pack("4H", 24, 80, 0, 0))
    environment = {**ENVIRONMENT, "TERM": "xterm", "NO_COLOR": "", **variables}
    process = subprocess.Popen(
        [*COMMAND, *arguments], stdout=terminal, stderr=terminal, env=environment
    )
    os.close(terminal)
    shown = b""
    while until not in shown:
        shown += os.read(screen, 4096)
    return process, shown


@linux_only
@pytest.mark.parametrize("no_colour", ["", "1"])
def test_colour_is_for_terminals_that_want_it(no_colour):
    process, shown = on_terminal((*PAPER, "-p", "abb"), b"both ends", NO_COLOR=no_colour)
    assert process.wait() == 0 and (b"\x1b[" in shown) == (not no_colour)


@linux_only
@pytest.mark.parametrize(("stop", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_long_work_shows_progress_and_can_be_stopped(tmp_path, stop, status):
    pair = tmp_path / "pair.fa"
    pair.write_text(f">a\n{dna(10**6) * 4}\n>b\n{dna(10**6, 1) * 4}\n")
    process, _ = on_terminal(("compare", pair, "-o", tmp_path / "out"), b"%|")
    process.send_signal(stop)
    assert process.wait() == status and list(tmp_path.iterdir()) == [pair]


def test_help_and_the_main_job_import_nothing_heavy():
    script = (
        "import sys; from striclcs._cli import main\n"
        "try: main(sys.argv[1:])\n"
        "finally: print(*sys.modules)"
    )
    heavy = {"numpy", "Bio", "dask", "distributed", "tqdm", "charset_normalizer"}
    assert not (heavy | {"_cffi_backend", "dataclasses"}) & set(
        run(sys.executable, "-c", script, "--help").split()
    )
    assert not heavy & set(run(sys.executable, "-c", script, *PAPER).split())
