"""`striclcs find`: its queries, strands, prose, notes and streaming."""

import csv
import gzip
import io
import re

import pytest
from Bio.Seq import reverse_complement

from striclcs._cli.finding import chance, hits
from tools.debian_data import unpacked

from ..support import dna, linux_only, peak_megabytes

PRIMER = "GATTACAGGCTTACCGATCA"
DAMAGED = PRIMER[:-2] + "GA"
TEXT = dna(100) + PRIMER + dna(100, 1) + reverse_complement(DAMAGED) + dna(100, 2)


def rows(ran, *columns):
    table = csv.DictReader(io.StringIO(ran.out), delimiter="\t")
    return [tuple(int(row[x]) if row[x].isdigit() else row[x] for x in columns) for row in table]


def places(ran):
    return rows(ran, "strand", "text_first_1based", "text_last_1based", "distance")


@pytest.fixture
def genome(write):
    return write("genome.fa", f">chr\n{TEXT}\n")


def test_tsv_and_bed(cli, genome):
    asked = ("find", PRIMER, genome, "-k", 2, "--strand", "both")
    assert cli(*asked).out == (
        "text\tquery\tstrand\tdistance\ttext_first_1based\ttext_last_1based\tmatch\n"
        f"chr\t{PRIMER}\tforward\t0\t101\t120\t{PRIMER}\n"
        f"chr\t{PRIMER}\treverse\t2\t223\t240\t{PRIMER[:-2]}\n"
    )
    assert cli(*asked, "--format", "bed").out.startswith(f"chr\t100\t120\t{PRIMER}\t0\t+\nchr\t")


def test_no_hit_gives_status_1_and_an_output(cli, genome, tmp_path):
    assert cli("find", "C" * 20, genome, "-k", 1, "-o", "out") == (1, b"", "")
    assert (tmp_path / "out").read_text().count("\n") == 1


@pytest.mark.parametrize(
    ("part", "strands"),
    [("last:3", 1), ("18-20", 1), ("first:18", 2), ("1-18", 2), ("1-19", 1), ("last:20", 1)],
)
def test_the_exact_part_turns_with_the_query(cli, genome, part, strands):
    ran = cli("find", PRIMER, genome, "-k", 2, "--strand", "both", "--exact", part)
    assert rows(ran, "strand") == [("forward",), ("reverse",)][:strands]


def test_the_pattern_turns_with_the_query(cli, genome):
    asked = ("find", PRIMER, genome, "-k", 2, "--strand", "reverse", "-p")
    assert cli(*asked, "GATTAC").status == 0
    assert cli(*asked, "GATCA", "--max-span", 5).status == 1
    assert "can therefore have no hit" in cli(*asked, "G" * 9).err


def test_a_palindrome_gives_each_window_once(cli):
    for more in ((), ("--exact", "first:2")):
        ran = cli("find", "--strings", "GAATTC", "CCGAATTCCC", "-k", 0, "--strand", "both", *more)
        assert places(ran) == [("forward", 3, 8, 0)]


def test_the_best_window_is_over_both_strands(cli):
    def best(text):
        return places(cli("find", "--strings", PRIMER, text, "--strand", "both"))

    assert best(reverse_complement(PRIMER) + PRIMER) == [("forward", 21, 40, 0)]
    assert best(reverse_complement(PRIMER) + DAMAGED) == [("reverse", 1, 20, 0)]


def test_best_keeps_ties_in_the_texts_order(cli, write):
    queries = write("q.fa", f">good\n{PRIMER}\n>bad\n{DAMAGED}\n")
    texts = write("t.fa", f">z\n{DAMAGED}CC{PRIMER}\n>empty\n>a\n{TEXT[:200]}\n")
    assert len(rows(cli("find", queries, texts, "-k", 2))) == 6
    ran = cli("find", queries, texts, "-k", 2, "--best")
    assert rows(ran, "text", "query") == [("z", "bad"), ("z", "good"), ("a", "good")]


@pytest.mark.parametrize("options", [(), ("-k", 3), ("-k", 3, "--best", "--workers", 2)])
def test_small_calls_give_the_same_rows(cli, write, monkeypatch, options):
    texts = write("t.fa", "".join(f">r{k}\n{dna(20 + 9 * k, k)}\n" for k in range(30)))
    asked = ("find", write("q", "GATTACAG\nCCGTAGGT\n"), texts, "--strand", "both", *options)
    whole = cli(*asked)
    monkeypatch.setattr(hits, "HITS_PER_CALL", 7)
    assert whole.status == 0 and cli(*asked).out == whole.out


@pytest.mark.parametrize(
    ("listing", "names"),
    [
        (f">p x\n{PRIMER}\n>p\n{PRIMER.lower()}\n", ["p", "p#2"]),
        (f"name,sequence\n=p,{PRIMER}\n", ["'=p"]),
        (f"# primers\n{PRIMER}\n\nGATTACAGGNTTACC\n", ["GATTACAGGNTTACC", PRIMER]),
    ],
)
def test_a_file_of_queries(cli, genome, listing, names):
    ran = cli("find", "-", genome, "-k", 0, stdin=listing.encode())
    assert [name for (name,) in rows(ran, "query")] == names


@pytest.mark.parametrize(
    "query", ["GAYTACAGGNTTACCGATCR", "5'-GAT TAC AGG CTT ACC GAT CA-3'", "GAT(2)ACAN(3)TTACCGATCA"]
)
def test_iupac_notation(cli, genome, query):
    assert places(cli("find", query, genome, "-k", 0)) == [("forward", 101, 120, 0)]
    turned = cli("find", "--strings", query, reverse_complement(PRIMER), "--strand", "both")
    assert rows(turned, "strand", "distance", "match") == [("reverse", 0, PRIMER)]


def test_codes_are_literal_in_a_protein(cli):
    assert rows(cli("find", "--strings", "KRN", "MEEKAAPLKRNFLE"), "match") == [("KRN",)]


def test_rna_and_case(cli, genome):
    rna = PRIMER.replace("T", "U")
    ran = cli("find", rna, genome, "-k", 0)
    assert ran.status == 1 and "--u-as-t" in ran.err
    assert cli("find", rna, genome, "-k", 0, "--u-as-t").status == 0
    assert cli("find", PRIMER.lower(), genome, "-k", 0).status == 0
    assert cli("find", PRIMER.lower(), genome, "-k", 0, "--case-sensitive").status == 1


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("primers.fa",), "no such file; if it is the query itself, add --literal"),
        (("data/acgt",), "no such file"),
        ((".",), "is a directory"),
        (("primers",), "names no file"),
        (("",), "is empty"),
        (("EcoRI",), "enzyme's name"),
        (("GAATTC,GGATCC",), "several sites"),
        (("FAM-GATTACAGG",), "label"),
        (("GAN(2,4)TC",), "no fixed length"),
        ((PRIMER, "--exact", "last:21"), "needs 21 symbols"),
        ((PRIMER, "--exact", "0-3"), "from 1"),
        ((PRIMER, "--exact", "1-3", "-p", "GAT"), "cannot go with"),
        ((PRIMER, "--max-span", 3), "limits a pattern"),
        ((PRIMER, "--unit", "char", "--strand", "both"), "for DNA and RNA"),
        ((PRIMER, "--unit", "word", "--format", "paf"), "needs residues"),
        ((PRIMER, "-o", "genome.fa"), "one of the inputs"),
    ],
)
def test_refusals(cli, genome, arguments, cause):
    assert cli("find", arguments[0], genome, *arguments[1:]).refused(cause)


def test_an_empty_file_is_refused(cli):
    assert cli("find", PRIMER, "-", stdin=b"\n").refused("standard input is empty")


def test_literal_overrules_a_file(cli, write):
    notes = write("notes.txt", "See notes.txt, and/or ask.\n")
    for query in (notes, "and/or"):
        assert rows(cli("find", "--literal", query, notes), "match") == [(query,)]


@pytest.mark.parametrize(
    ("unit", "query", "expected"),
    [
        ("auto", "quick brwn fox", (2, 11, "quick\\nbrown fox")),
        ("word", "quick red brown fox", (2, 11, "quick brown fox")),
        ("line", "=café the quick\nbrown fox", (2, 1, "'=café the quick\\nbrown fox")),
        ("byte", "the quick", (2, 8, "the quick")),
    ],
)
def test_prose(cli, write, unit, query, expected):
    story = write("story", "A title\n=café the quick\nbrown fox\n")
    ran = cli("find", query, story, "--unit", unit)
    assert rows(ran, "line", "column", "match") == [expected]


def test_the_note_on_chance(cli, write):
    reads = write("r.fa", "".join(f">r{k}\n{dna(300, k)}{PRIMER}\n" for k in range(100)))
    assert cli("find", PRIMER, reads, "-k", 3).err == ""
    assert "mostly chance" in cli("find", PRIMER, reads, "-k", 9).err
    assert "mostly chance" in cli("find", PRIMER, reads, "-k", 11, "--exact", "last:3").err
    assert cli("find", "--strings", "A" * 9, "A" * 900, "-k", 1).err == ""


def test_a_flood_is_refused_before_the_search(cli, write, monkeypatch):
    monkeypatch.setattr(chance, "MAX_HITS", 5000)
    long = write("long.fa", f">chr\n{dna(200_000)}\n")
    assert cli("find", PRIMER, long, "-k", 12).refused("chance alone", "limit is 5,000")
    assert cli("find", PRIMER, long, "-k", 6).status == 0


def test_help_says_what_a_substitution_costs(cli, capsysbinary):
    with pytest.raises(SystemExit):
        cli("find", "--help")
    assert b"substitution counts as 2" in b" ".join(capsysbinary.readouterr().out.split())


def packed_reads(megabytes):
    """Returns a gzipped FASTQ that has the primer once in each megabyte."""
    bases = [PRIMER + dna(460), *(dna(480, k) for k in range(1, 1030))]
    reads = "".join(f"@r{k}\n{x}\n+\n{'I' * len(x)}\n" for k, x in enumerate(bases))
    return gzip.compress(reads.encode(), 1) * megabytes


@linux_only
def test_memory_does_not_grow_with_the_file(write, tmp_path):
    reads, out = tmp_path / write("r.fq.gz", packed_reads(400)), tmp_path / "out"
    asked = ["find", PRIMER, str(reads), "-k", "0", "--format", "bed", "-o", str(out)]
    assert peak_megabytes(f"from striclcs._cli import main; assert main({asked}) == 0") < 100
    assert out.read_text().count("\n") == 400


def test_a_late_fault_leaves_no_output(cli, tmp_path):
    data = packed_reads(6) + gzip.compress(b"@last\nACGT\n+\nII\n")
    ran = cli("find", PRIMER, "-", "-k", 0, "-o", "out", stdin=data)
    assert ran.refused(f"line {6 * 1030 * 4 + 1} has 2 qualities")
    assert not list(tmp_path.iterdir())


@pytest.mark.large
def test_nanopore_barcodes(cli, write):
    folders = [unpacked(package) for package in ("qcat-examples", "porechop")]
    if None in folders:
        pytest.skip("Debian's qcat-examples and porechop cannot be fetched")
    adapters = next(folders[1].rglob("adapters.py")).read_text()
    barcodes = dict(re.findall(r"'(BC0[1-9]|BC1[0-2])', '([ACGT]+)'", adapters))
    packed = next(folders[0].rglob("barcode_1k.fastq.gz")).read_bytes()
    lines = gzip.decompress(packed).decode().splitlines()
    truth = {x[1:].split()[0]: f"BC{int(x.split('truebc=')[1]):02}" for x in lines[::4]}
    starts = "".join(f">{name}\n{x[:150]}\n" for name, x in zip(truth, lines[1::4], strict=True))
    queries = write("q.fa", "".join(f">{name}\n{x}\n" for name, x in barcodes.items()))
    ran = cli("find", queries, write("t.fa", starts), "-k", 7, "--strand", "both", "--best")
    named = {}
    for read, barcode in rows(ran, "text", "query"):
        named.setdefault(read, set()).add(barcode)
    sure = {read: min(names) for read, names in named.items() if len(names) == 1}
    assert (len(barcodes), len(truth), len(sure), ran.err) == (12, 989, 801, "")
    assert sure.items() <= truth.items()


def test_a_newcomers_mistakes_point_to_what_find_offers(cli):
    assert "QUERIES comes before TEXTS" in cli("find", "--strings", TEXT, PRIMER).err
    assert "--exact pins" in cli("find", "--strings", "GATTWCA", TEXT, "-p", "TWC").err
    assert cli("find", "--strings", PRIMER, TEXT, "--mismatches=2").refused("striclcs find --help")
