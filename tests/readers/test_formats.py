"""A file that holds sequences is read, or named and refused. It never passes for prose."""

import gzip
import io
import json
import sys
import tarfile
import textwrap

import pytest
from Bio import Align, AlignIO, bgzf
from Bio.Align import MultipleSeqAlignment
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord

from ..support import COMMAND, ENVIRONMENT, dna, linux_only, run

ONE, TWO = dna(130, 1), dna(130, 2)
PROTEIN = "MKTAYIAKQRQISFVKSHFSRQLEERLGLIEVQ"
FEATURE = "c1\tpredictor\tgene\t1\t9\t.\t+\t.\tID=g\n"


def origin(residues):
    lines = (
        f"{at + 1:9} {' '.join(textwrap.wrap(residues[at : at + 60].lower(), 10))}\n"
        for at in range(0, len(residues), 60)
    )
    return f"ORIGIN\n{''.join(lines)}//\n"


def records_in(cli, write, content):
    """Returns each record's label and length, as `matrix` reads them from this content."""
    ran = cli("matrix", write("input", content))
    assert ran.status == 0, ran.err
    rows = [line.split("\t") for line in ran.out.splitlines()[1:]]
    return [(row[0], int(row[1 + k])) for k, row in enumerate(rows)]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (f"##gff-version 3\n{FEATURE}##FASTA\n>c1\nACGT\n", [("c1", 4)]),
        (f"{FEATURE * 3000}>c1\nACGT\n>c2\n{ONE}\n", [("c1", 4), ("c2", 130)]),
        ("; a remark\n" * 9000 + f">c1\n{ONE}\n", [("c1", 130)]),
        (f"id,sequence,note\na 1,{ONE},x\nb,{TWO[:20]},\n,,\n", [("a_1", 130), ("b", 20)]),
        (
            f'Order form\n\n"Name";"Seq"\n"a;b";"{ONE.lower()}"\nc;{TWO}\nd;{TWO}\n',
            [("a;b", 130), ("c", 130), ("d", 130)],
        ),
        (f"{ONE}\ta\n{TWO}\tb\n", [("a", 130), ("b", 130)]),
        (f"r1\t{ONE}\t\nr2\t{TWO}\t\n", [("r1", 130), ("r2", 130)]),
        (f"P53\t{PROTEIN}\n", [("P53", 33)]),
        (f"seq1 {ONE}\nsequence2   {TWO[:50]}\n", [("seq1", 130), ("sequence2", 50)]),
        (f"long\t{dna(140_000)}\n", [("long", 140_000)]),
        (
            f"LOCUS p1 130bp\n{origin(ONE)}LOCUS\nDEFINITION x\n{origin(TWO)}",
            [("p1", 130), ("#2", 130)],
        ),
        (f"LOCUS       NODE_1_length_130130 bp\n{origin(ONE)}", [("NODE_1_length_130", 130)]),
        (f"LOCUS  p  0 bp\nACCESSION   <unknown id>\n{origin(ONE)}", [("p", 130)]),
        (f"LOCUS  p  130 bp\nACCESSION   X1 X2\nVERSION\n{origin(ONE)}"[:-3], [("X1", 130)]),
        (
            f'LOCUS  p  130 bp\nFEATURES\n  gene  join(\n /note="a\nLOCUS b\n"\n{origin(ONE)}',
            [("p", 130)],
        ),
        (f"LOCUS  p  33 aa\nVERSION     P1.2  GI:7\n{origin(PROTEIN)}", [("P1.2", 33)]),
        (
            f'id,seq\n"a\nb",{ONE}\n5" c,{ONE}\n',
            [("a_b", 130), ('"5""_c"', 130)],  # as TSV quotes them
        ),
        (">a\nA\n>a\nAC\n>a#2\nACG\n>a\nACGT\n", [("a", 1), ("a#2#2", 2), ("a#2", 3), ("a#4", 4)]),
    ],
    ids=lambda _: "",
)
def test_records_are_read(cli, write, content, expected):
    assert records_in(cli, write, content) == expected


@pytest.mark.parametrize(
    "content",
    [
        "EcoRI\tGAATTC\nBamHI\tGGATCC\n",
        "name,sequence\nEcoRI,GAA TTC\nBamHI,ggatcc\n",
        "ENZYME;SITE\nE1;GAATTC\nB1;GGATCC\n",
        "EcoRI GAATTC\nBamHI   GGATCC\n",
        "GAA TTC\n# a remark, with a comma\nGGATCC\n",
    ],
)
def test_patterns_from_a_table(cli, write, content):
    ran = cli(
        "compare", "--strings", ONE, TWO, "--patterns", write("p", content), "--format", "json"
    )
    assert [x["pattern"] for x in json.loads(ran.out)["results"]] == ["GAATTC", "GGATCC"]


def written(form):
    records = [
        SeqRecord(Seq(text), name, annotations={"molecule_type": "DNA"})
        for name, text in (("first_name", ONE), ("second", TWO))
    ]
    if form in ("maf", "sam"):
        return format(Align.Alignment(records), form)
    text = io.StringIO()
    AlignIO.write(MultipleSeqAlignment(records), text, form)
    return text.getvalue()


def packed(compression):
    data = io.BytesIO()
    with tarfile.open(fileobj=data, mode=f"w:{compression}") as archive:
        archive.addfile(tarfile.TarInfo("a.fa"))
    return data.getvalue()


BLOCKS = written("clustal").partition("\n")[2]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        *((written(x), "alignment") for x in ("phylip", "phylip-sequential", "phylip-relaxed")),
        *((written(x), "alignment") for x in ("stockholm", "maf", "mauve")),
        (written("sam"), "SAM"),
        (BLOCKS, "alignment in blocks"),
        (f"Kalign (3.3)\n{BLOCKS}", "alignment in blocks"),
        (f"a   {ONE[:30]}\nb   {TWO[:30]}\n     *  *\n", "alignment in blocks"),
        (f"PileUp\n\n  MSF: 130  Type: N  Check: 1 ..\n\n//\n\na  {ONE}\n", "MSF"),
        (f"Query  1  {ONE[:30]}  30\n          ||\nSbjct  1  {TWO[:30]}  30\n", "pairwise"),
        (json.dumps({"id": "a", "seq": ONE}), "sequence"),
        (f"<entry><name>a protein</name><sequence>{PROTEIN * 3}</sequence></entry>", "sequence"),
        (f"pair\t{ONE}\t{TWO}\n", "columns 2 and 3"),
        (f"a\t{ONE}\nb\t{TWO}\nc\tnot yet\nd\t{ONE}\n", "line 3"),
        ("LOCUS  p  130 bp\nCONTIG  join(X1:1..130)\n//\n", "holds no sequence"),
        *((packed(x), "tar archive") for x in ("", "bz2", "xz")),
        (b"7z\xbc\xaf\x27\x1c\0\4", "7-Zip"),
        (gzip.compress(b"BAM\1\0\0", mtime=0), "BAM"),
    ],
    ids=lambda _: "",
)
def test_other_formats_are_named(cli, write, content, cause):
    assert cli("compare", write("input", content), "input").refused("input", cause)


@pytest.mark.parametrize(
    "text",
    [
        "name,town\nAnna,Cambridge\nTANGUY,STRASBOURG\n",
        f"##gff-version 3\n{FEATURE}",
        "LOCUS of control is a term in psychology.\nIt has 2 kinds.\n",
        "WARNING  ----------\nWARNING  ----------\n",
        "a cat at a gate, a tan cat at a tan gate\n",
    ],
)
def test_text_stays_text(cli, write, text):
    assert (
        json.loads(cli("compare", write("a", text), "a", "--format", "json").out)["unit"] == "char"
    )


def test_bgzf_without_its_end_marker_gets_a_note(cli, write, tmp_path):
    with bgzf.BgzfWriter(tmp_path / "whole") as file:
        file.write(f">a\n{ONE}\n")
    write("cut", (tmp_path / "whole").read_bytes()[:-28])
    assert cli("compare", "whole", "whole", "--length") == (0, b"130\n", "")
    for command in (("compare", "cut", "whole", "--length"), ("matrix", "cut")):
        assert cli(*command).err.count("may be truncated") == 1


def test_a_formula_inside_a_name_stays_text(cli, write):
    names = [name for name, _ in records_in(cli, write, ">a,=1+1;@SUM(A1);b\nA\n>x-y,z\nA\n")]
    assert names == ["a,'=1+1;'@SUM(A1);b", "x-y,z"]


@linux_only
def test_a_huge_matrix_is_refused_under_a_cap_on_memory_and_time(write, tmp_path):
    write("reads.fq", "".join(f"@r{k}\nACGT\n+\nIIII\n" for k in range(300_000)))
    capped = 'ulimit -v 2000000 -t 30; "$@" matrix reads.fq 2>&1; test $? = 2'
    said = run(
        "bash",
        "-c",
        capped,
        "-",
        *COMMAND,
        cwd=tmp_path,
        env={**ENVIRONMENT, "OPENBLAS_NUM_THREADS": "1"},
    )
    assert "360.0 GB" in said and "300,000 by 300,000" in said and "--top K" in said
    script = "import striclcs, pytest; many = ['a'] * 10**6\n"
    script += "with pytest.raises(striclcs.MemoryLimitError, match='in parts'):\n"
    script += "    striclcs.cdist(many, many)"
    run(sys.executable, "-c", script)


@pytest.mark.parametrize("name", ["amplicon_500bp", "amplicon_130bp", "x_1rc", "10aa", "500bp"])
@pytest.mark.parametrize("rest", ["  130 bp  DNA", " 130bp", "130 bp", "  DNA  linear", ""])
def test_a_locus_name_may_look_like_a_length(cli, write, name, rest):
    record = f"LOCUS       {name}{rest}\n{origin(ONE)}"
    assert records_in(cli, write, record) == [(name, 130)]
    if "130" in rest:
        assert records_in(cli, write, record[:-3]) == [(name, 130)]
    else:
        assert cli("matrix", write("cut", record[:-3])).refused("cut short")


def test_a_length_in_the_name_does_not_excuse_a_wrong_one(cli, write):
    record = f"LOCUS       amplicon_130bp  512 bp\n{origin(ONE)}"
    assert cli("matrix", write("input", record)).refused("states another length")
    assert cli("matrix", write("input", record[:-3])).refused("cut short")
