"""The rows of matrix --top, --min-ratio and --max-distance, against the full table; and --lines."""

import csv
import gzip
import io
from pathlib import Path

import pytest
from Bio.Seq import reverse_complement

import striclcs
from striclcs._cli.pairing import listing, matches

from ..support import dna, mutated

TEXTS = [mutated(dna(24 + k % 4, k % 3), 0.15, k) for k in range(18)]
TEXTS += [*map(reverse_complement, TEXTS[:4]), TEXTS[0], TEXTS[0], "ACGTACGT", "ACGTACGT"]
RECORDS = {f"r{k}": text for k, text in enumerate(TEXTS)}
NAMES = "Smith\n\nSmyth\nsmith\n  \nSmith\n"


def fasta(records):
    return "".join(f">{name}\n{text}\n" for name, text in records.items())


def cells(text):
    return list(csv.reader(io.StringIO(text), delimiter="\t"))


def pairs_in_table(cli, files, flags):
    """Returns the solved pairs of the full table, each with its cells by their headings."""
    has_rivals = "both" in flags or "any" in flags
    header, *rows = cells(cli("matrix", *files, *flags, *["--strand-table=s"] * has_rivals).out)
    strands = cells(Path("s").read_text())[1:] if has_rivals else None
    pairs = []
    for i, (name, *lengths) in enumerate(rows):
        for j, (other, length) in enumerate(zip(header[1:], map(int, lengths), strict=True)):
            total = len(RECORDS[name]) + len(RECORDS[other])
            pair = {"i": i, "j": j, "id": name, "match": other, "length": length}
            pair |= {"distance": total - 2 * length, "exact": 2 * length / total}
            pair["ratio"] = round(1 - pair["distance"] / total, 6)
            pair["strand"] = strands[i][j + 1] if strands else "reverse"
            pairs += [pair] * (length >= 0)
    return pairs


def best_of_each_row(pairs, count):
    rows = ([x for x in pairs if x["i"] == i] for i in range(len(RECORDS)))
    ranked = (sorted(row, key=lambda x: -x["exact"])[:count] for row in rows)
    return [x | {"rank": rank} for row in ranked for rank, x in enumerate(row, 1)]


@pytest.mark.parametrize("files", [["all.fa"], ["some.fa", "all.fa"]], ids=["one", "two"])
@pytest.mark.parametrize(
    "flags",
    [
        "",
        "-p GAT --max-span 6 --workers 2",
        "--score-cutoff 21",
        "--strand reverse",
        "--strand both",
        "--strand any -p AC --score-cutoff 18",
        "--avoid GC",
        "-p TT --constraint seq-ec",
        "--anchor AC",
        "--anchor A --iupac GN --score-cutoff 19 --strand both",
    ],
)
def test_the_rows_are_those_of_the_table(cli, write, monkeypatch, files, flags):
    write("all.fa", fasta(RECORDS))
    write("some.fa", fasta(dict(list(RECORDS.items())[::3])))
    flags = flags.split()
    solved = pairs_in_table(cli, files, flags)
    for top, ratio, distance, height in [
        (3, None, None, 100),
        (1, None, None, 4),
        (99, None, None, 100),
        (None, 0.8, None, 100),
        (None, 0, None, 5),
        (None, None, 9, 7),
        (2, 0.8, None, 7),
        (2, None, 9, 100),
    ]:
        monkeypatch.setattr(matches, "_BAND_ROWS", height)
        monkeypatch.setattr(listing, "_CHARACTERS_PER_WRITE", 50 * height)
        kept = [
            x for x in solved if x["exact"] >= (ratio or 0) and x["distance"] <= (distance or 99)
        ]
        if len(files) == 1 and not (top and "reverse" in flags):
            kept = [x for x in kept if x["i"] < x["j"] or (top and x["i"] > x["j"])]
        header = ("id rank match length ratio" if top else "id match length distance ratio").split()
        header += ["strand"] * ("--strand" in flags)
        rows = [[str(x[y]) for y in header] for x in (best_of_each_row(kept, top) if top else kept)]
        asked = {"--top": top, "--min-ratio": ratio, "--max-distance": distance}
        ran = cli(
            "matrix", *files, *flags, *(f"{x}={y}" for x, y in asked.items() if y is not None)
        )
        assert rows and (ran.status, cells(ran.out)) == (0, [header, *rows]), asked


def test_a_cluster_gives_the_same_rows(cli, write):
    distributed = pytest.importorskip("distributed")
    write("all.fa", fasta(RECORDS))
    with distributed.LocalCluster(
        n_workers=1, protocol="tcp", host="127.0.0.1", processes=False, dashboard_address=None
    ) as cluster:
        for flags in ("--top 2 --strand both --score-cutoff 21", "--max-distance 9"):
            command = "matrix", "all.fa", *flags.split()
            there = cli(*command, "--scheduler", cluster.scheduler_address)
            assert (there.status, there.out) == (0, cli(*command).out)


def test_a_ratio_passes_by_the_rule_of_the_library(cli, write):
    assert 0 < striclcs.ratio("abcde", "avwxy", score_cutoff=0.2) < 0.2
    command = "matrix", write("two.txt", "abcde\navwxy\n"), "--lines", "--min-ratio"
    assert cells(cli(*command, 0.2).out)[1:] == [["abcde", "avwxy", "1", "8", "0.2", "1", "2"]]
    assert cli(*command, "0.2000000000000001").status == 1


def test_a_band_is_halved_until_its_matches_fit(cli, write):
    command = "matrix", write("same.txt", "same\n" * 400), "--lines", "--max-distance", 0
    tight = cli(*command, "--max-memory", "1M")
    assert tight == cli(*command) and tight.out.count("\n") == 1 + 400 * 399 // 2


def test_a_row_whose_matches_do_not_fit_is_refused(cli, write, monkeypatch):
    monkeypatch.setattr("striclcs._kernel.neighbors._BYTES_PER_NEIGHBOR", 10**6)
    command = "matrix", write("same.txt", "same\n" * 40), "--lines", "--max-distance", 0
    assert cli(*command, "--max-memory", "9M").refused("matches of same alone", "--max-memory")
    assert cli(*command, "--max-memory", 100).refused("for an index")


@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        ("--min-ratio 0.99", "no pair has a ratio of at least 0.99\n"),
        ("--max-distance 0 -p GA", "no pair has a solution with a distance of at most 0\n"),
        ("--max-distance 9 --score-cutoff 9", "at most 9 and a length of at least 9\n"),
        ("--min-ratio 0.1 -p GG", "lacks the pattern"),
        ("--min-ratio 0.1 -p CC", "lacks the pattern"),
        ("--min-ratio 0.1 --anchor CC --anchor A", "lacks the anchors"),
    ],
)
def test_no_match_has_its_true_reason(cli, write, flags, reason):
    ran = cli("matrix", write("two.fa", ">a\nGATTACA\n>b\nGATTACCA\n"), *flags.split())
    assert (ran.status, ran.out.count("\n")) == (1, 1) and reason in ran.err


def test_one_item_has_no_pair(cli):
    ran = cli("matrix", "-", "--lines", "--min-ratio", 0, stdin=b"alone\n")
    assert ran.status == 1 and "has one line" in ran.err


def test_a_note_says_when_the_order_of_a_pair_matters(cli, write):
    command = "matrix", write("all.fa", fasta(RECORDS)), "--min-ratio", 0.8, "--strand"
    assert "--strand any turns either" in cli(*command, "both", "-p", "AAC").err
    assert cli(*command, "any", "-p", "AAC").err == cli(*command, "both").err == ""


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        *((f"--min-ratio={x}", "from 0 to 1") for x in ("90", "90%", "-0.1", "nan", "0,9", "")),
        ("--max-distance 0.5", "whole number"),
        ("--min-ratio 0.5 --max-distance 1", "not allowed with"),
        ("--min-ratio 0.5 --strand both --strand-table s", "strands in a column"),
        ("--min-ratio 0.5 --avoid GG --algorithm I", "--algorithm"),
        *(
            (f"--lines {x}", f"{x.split()[0]} is for biological sequences")
            for x in ("--strand both", "--u-as-t", "--iupac GN", "--prosite G-x", "--mismatches 1")
        ),
    ],
)
def test_bad_options_are_refused(cli, write, flags, cause):
    assert cli("matrix", write("all.fa", fasta(RECORDS)), *flags.split()).refused(cause)


def test_lines_are_numbered_with_the_blank_ones_and_keep_their_case(cli, write):
    command = "matrix", write("names.txt", NAMES), "--lines"
    assert cells(cli(*command, "--max-distance", 0).out) == [
        ["id", "match", "length", "distance", "ratio", "id_line", "match_line"],
        ["Smith", "Smith", "5", "0", "1.0", "1", "6"],
    ]
    assert cells(cli(*command, write("one.txt", "\nSmythe"), "--top", 1, "-p", "Smy").out) == [
        ["id", "rank", "match", "length", "ratio", "id_line", "match_line"],
        ["Smyth", "1", "Smythe", "5", "0.909091", "3", "2"],
    ]
    assert cells(cli(*command).out)[:2] == [
        ["id", "Smith", "Smyth", "smith", "Smith"],
        ["Smith", "5", "4", "4", "5"],
    ]


@pytest.mark.parametrize(
    "data",
    [
        NAMES.replace("\n", "\r\n").encode("utf-8-sig"),
        NAMES.replace("\n", "\r").encode(),
        NAMES.encode("utf-16"),
        NAMES.rstrip().encode(),
        gzip.compress(NAMES.encode(), mtime=0),
    ],
)
def test_lines_are_read_however_they_were_saved(cli, write, data):
    plain = cli("matrix", write("names.txt", NAMES), "--lines", "--top", 2)
    assert plain.status == 0 and cli("matrix", "-", "--lines", "--top", 2, stdin=data) == plain


def test_lines_are_compared_in_one_normal_form_and_named_as_written(cli, write):
    ran = cli("matrix", write("a.txt", "Zo\xeb\nZoe\u0308\n"), "--lines", "--max-distance", 0)
    assert cells(ran.out)[1][:3] == ["Zo\xeb", "Zoe\u0308", "3"]


def test_a_line_stays_one_cell_of_text(cli, write):
    file = write("odd.txt", '=1+1\na\tb\n"x" y\n\x1b[0m\u2028\n')
    safe = ["'=1+1", "a\\tb", '"x" y', "\\x1b[0m\\u2028"]
    assert cells(cli("matrix", file, "--lines").out)[0][1:] == safe
    assert [x[0] for x in cells(cli("matrix", file, "--lines", "--top", 1).out)[1:]] == safe
    assert [x[1] for x in cells(cli("matrix", file, "--lines", "--min-ratio=0").out)[1:4]] == safe[
        1:
    ]


def test_blanks_at_a_lines_end_count_and_get_a_note(cli, write):
    ran = cli("matrix", write("a.txt", "Ann\n\nAnn \n"), "--lines", "--max-distance", 1)
    assert cells(ran.out)[1][:4] == ["Ann", "Ann ", "3", "1"] and "as on line 3" in ran.err


def test_text_gets_no_notes_on_residues(cli, write):
    file = write("bases.txt", "ACGUNNNNNN\nACGTNNNNNN\n")
    ran = cli("matrix", file, "--lines", "-p", "ACGN")
    assert (ran.status, ran.err) == (0, "")


def test_the_wrong_kind_of_file_is_pointed_out(cli, write):
    assert cli("matrix", write("names.txt", NAMES)).refused("add --lines")
    assert "leave out --lines" in cli("matrix", write("all.fa", fasta(RECORDS)), "--lines").err
    assert cli("matrix", write("blank.txt", "\n \n"), "--lines").refused("only blank lines")
    assert cli("matrix", write("old.txt", b"a\nZo\xeb\n"), "--lines").refused(
        "line 2", "--encoding-a"
    )


def test_a_table_that_is_too_large_names_the_lists(cli, write, monkeypatch):
    monkeypatch.setattr("striclcs._api.cdist.default_limit", lambda: 2**20)
    ran = cli("matrix", write("many.txt", "x\n" * 1000), "--lines")
    assert ran.refused("--top K", "--min-ratio R", "--max-distance K")


def test_ignore_case_folds_the_lines_and_the_pattern(cli, write):
    names = write("names.txt", "Straße AG\nSTRASSE ag\nother\n")
    assert cli("matrix", names, "--lines", "--min-ratio", 1).status == 1
    ran = cli("matrix", names, "--lines", "--ignore-case", "--min-ratio", 1, "-p", "Ag")
    assert ran.out.splitlines()[1].split("\t")[:4] == ["Straße AG", "STRASSE ag", "10", "0"]
    assert cli("matrix", names, "--ignore-case").refused("only with --lines")
    assert "use --min-ratio" in cli("matrix", names, "--lines", "--score-cutoff", 90).err
