"""SAM and PAF, as other tools read them; --circular; the plot; and matrix --top."""

import csv
import io
import json
import re
from xml.etree import ElementTree

import pysam
import pytest
from Bio import Align
from Bio.Seq import reverse_complement

import striclcs
from striclcs._cli.pairing import matches

from ..support import dna, mutated, require, run

A = dna(200) + "NNN" + dna(200, 1)
B = mutated(A, 0.1)
MOTIF = A[40:52]


def fasta(**records):
    return "".join(f">{name}\n{text}\n" for name, text in records.items())


def turned(text, by=150):
    return text[by:] + text[:by]


LAYOUTS = {
    "forward": (A, B, (), False),
    "reverse": (A, reverse_complement(B), ("--strand", "both"), True),
    "turned": (A, turned(B), ("--circular",), False),
    "turned reverse": (A, reverse_complement(turned(B)), ("--circular", "--strand", "both"), True),
    "A reversed": (reverse_complement(A), turned(B), ("--circular", "--strand", "any"), True),
}
PROBLEMS = [
    ("-p", MOTIF, "--max-span", 20),
    ("--avoid", "GATC", "--avoid", "TTW", "-p", "ACG"),
    ("--anchor", "GAT", "--iupac", "TRC"),
]


@pytest.fixture(params=LAYOUTS)
def layout(request, write):
    a, b, flags, is_reverse = LAYOUTS[request.param]
    return (
        a,
        b,
        ("compare", write("a.fa", fasta(ref=a)), write("b.fa", fasta(read=b)), *flags),
        is_reverse,
    )


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda x: x[0])
def test_samtools_and_pysam_read_the_sam(cli, layout, problem, tmp_path):
    require("samtools")
    a, b, command, is_reverse = layout
    assert cli(*command, *problem, "--format", "sam", "-o", "out.sam").status == 0
    with pysam.AlignmentFile(tmp_path / "out.sam") as sam:
        assert (sam.references, sam.lengths) == (("ref",), (len(a),))
        records = list(sam)
    assert [x.is_supplementary for x in records] == [False, True][: 1 + ("--circular" in command)]
    matches = 0
    for record in records:
        assert record.get_forward_sequence() == b
        assert record.is_reverse == is_reverse or "any" in command
        pairs = record.get_aligned_pairs(matches_only=True)
        equal = sum(record.query_sequence[q] == a[r] for q, r in pairs)
        assert equal == record.get_cigar_stats()[0][pysam.CEQUAL] == record.get_tag("AS")
        assert record.has_tag("ZA" if "--anchor" in problem else "ZP")
        matches += equal
    assert matches == int(cli(*command, *problem, "--length").out)
    bare = re.sub(r"\tNM:i:\d+", "", (tmp_path / "out.sam").read_text())
    filled = run("samtools", "calmd", "-", "a.fa", input=bare, cwd=tmp_path)
    assert re.findall(r"NM:i:(\d+)", filled) == [str(x.get_tag("NM")) for x in records]
    identities = [x.counts().identities for x in read_by_biopython(tmp_path / "out.sam", a)]
    assert sum(identities) == matches


def read_by_biopython(path, reference):
    for alignment in Align.parse(path, "sam"):
        alignment.sequences[0] = reference
        yield alignment


@pytest.mark.parametrize("problem", PROBLEMS, ids=lambda x: x[0])
def test_paf_and_json_are_on_the_inputs_as_supplied(cli, layout, problem):
    a, b, command, _ = layout
    stored = json.loads(cli(*command, *problem, "--format", "json").out)
    same = str if stored["a_strand"] == stored["b_strand"] else reverse_complement
    pairs = set(zip(stored["a_positions"], stored["b_positions"], strict=True))
    assert len(pairs) == stored["length"] and all(a[i] == same(b[j]) for i, j in pairs)
    found = set()
    for line in cli(*command, *problem, "--format", "paf").out.splitlines():
        name, n, begin, end, strand, reference, m, i, i_end, matches, width, _, _, cigar, *_ = (
            line.split("\t")
        )
        assert (name, int(n), reference, int(m)) == ("read", len(b), "ref", len(a))
        columns = "".join(int(x) * kind for x, kind in re.findall(r"(\d+)(\D)", cigar))
        assert (columns.count("="), len(columns)) == (int(matches), int(width))
        in_a, in_b = (
            iter(range(int(i), int(i_end))),
            iter(range(int(begin), int(end))[:: int(f"{strand}1")]),
        )
        steps = [(x != "I" and next(in_a), x != "D" and next(in_b), x) for x in columns]
        assert not [*in_a, *in_b]
        found |= {(i, j) for i, j, kind in steps if kind == "="}
    assert found == pairs


def test_no_solution_is_an_unmapped_record_and_names_are_made_legal(cli, write, tmp_path):
    files = write("a.fa", f">*chr(1),\u00e9\n{A}\n"), write("b.fa", f">@r\u00e9{'x' * 300}\n{B}\n")
    flags = "-p", "GATTACAGATTACA", "--max-span", 14, "--strand", "reverse", "--circular"
    assert cli("compare", *files, *flags, "--format", "sam", "-o", "out.sam").status == 1
    with pysam.AlignmentFile(tmp_path / "out.sam") as sam:
        (record,), names = list(sam), sam.references
    assert names == ("_chr_1___",) and record.query_name == "_r_" + "x" * 251
    assert record.flag == 4 and record.query_sequence == B and "no solution" in record.get_tag("CO")
    assert cli("compare", *files, *flags, "--format", "paf")[:2] == (1, b"")


def test_what_the_formats_cannot_hold(cli):
    for form in ("sam", "paf"):
        assert cli("compare", "--strings", "a b", "a c", "--format", form).refused("needs residues")
        assert cli("compare", "--strings", A, B, "-p", "A", "-p", "C", "--format", form).refused(
            "one pattern"
        )
    proteins = "compare", "--strings", "--unit", "residue", "MKLNE", "MKINE"
    assert cli(*proteins, "--format", "sam").refused("DNA and RNA", "paf")
    assert "NM:i:1\tcg:Z:2=1X2=" in cli(*proteins, "--format", "paf").out
    assert cli("compare", "--strings", A, B, "--circular", "--format", "diff").refused("--circular")


def test_circular_says_how_far_and_keeps_positions(cli):
    command = "compare", "--strings", "GGATTTACCC", "TACCCGGATT", "--circular"
    ran = cli(*command, "--length")
    assert ran.out == "10\n" and "B is turned by 5, as chosen by the plain LCS" in ran.err
    assert "pattern at 9-2" in cli(*command, "-p", "TTTA").out  # across the origin
    assert "rotation=5" in cli(*command, "--format", "fasta").out
    (row,) = csv.DictReader(
        io.StringIO(cli(*command, "-p", "GGA", "--format", "tsv").out), delimiter="\t"
    )
    assert [row[x] for x in ("b_first_1based", "b_last_1based", "rotation", "ratio")] == [
        "6",
        "8",
        "5",
        "1.0",
    ]
    assert cli(*command, "--anchor-at", "1-3:6-8", "--length").out == "10\n"
    assert cli(*command, "--anchor-at", "1-3:4-8").refused("cuts B", "before position 6")


def test_the_plot_has_both_paths_and_keeps_names_as_text(cli, write, browser, tmp_path):
    name = "</text><script>document.title=1</script>\x07"
    files = write("a.fa", fasta(**{name: A})), write("b.fa", fasta(b=turned(B)))
    assert (
        cli("compare", *files, "-p", MOTIF, "--circular", "--format", "svg", "-o", "p.svg").status
        == 0
    )
    assert len(ElementTree.parse(tmp_path / "p.svg").findall(".//{*}path[@stroke-linecap]")) == 2
    browser.get((tmp_path / "p.svg").as_uri())
    texts = browser.find_elements("tag name", "text")
    assert f"position in A: {name[:-1]}\\x07" in [x.text for x in texts]
    assert browser.title.startswith("Dot plot") and not browser.find_elements("tag name", "script")
    frame = browser.find_element("tag name", "svg").rect
    for box in (x.rect for x in texts):
        assert 0 <= box["x"] <= frame["width"] - box["width"]
        assert 0 <= box["y"] <= frame["height"] - box["height"]


@pytest.mark.parametrize("flags", [(), ("-p", "GATT", "--max-span", 5), ("--strand", "both")])
def test_top_lists_each_records_best_matches(cli, write, monkeypatch, flags):
    monkeypatch.setattr(matches, "_BAND_ROWS", 3)
    records = {f"r{k}": mutated(dna(30 + k % 7, k % 3), 0.2, k) for k in range(20)}
    write("all.fa", fasta(**records))
    whole = list(csv.reader(io.StringIO(cli("matrix", "all.fa", *flags).out), delimiter="\t"))
    expected = []
    for name, *lengths in whole[1:]:
        others = [
            (other, length, 2 * int(length) / (len(records[name]) + len(records[other])))
            for other, length in zip(records, lengths, strict=True)
            if other != name and length != "-1"
        ]
        best = sorted(others, key=lambda x: -x[2])[:3]
        expected += [[name, str(k), *x[:2], str(round(x[2], 6))] for k, x in enumerate(best, 1)]
    header, *rows = (
        x.split("\t") for x in cli("matrix", "all.fa", "--top", 3, *flags).out.splitlines()
    )
    assert header == ["id", "rank", "match", "length", "ratio", *["strand"] * ("both" in flags)]
    assert [row[:5] for row in rows] == expected and expected


def test_top_with_two_files_and_with_no_match(cli, write):
    files = write("q.fa", fasta(q=A)), write("c.fa", fasta(far=dna(400, 9), near=B))
    (row,) = cli("matrix", *files, "--top", 1).out.splitlines()[1:]
    assert row.split("\t")[:4] == ["q", "1", "near", str(striclcs.length(A, B))]
    assert cli("matrix", files[0], "--top", 1).status == 1
    assert cli("matrix", *files, "--top", 0).refused("at least 1")
