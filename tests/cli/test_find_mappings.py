"""The windows and alignments of `striclcs find`, as samtools and RapidFuzz read them."""

import random
import re

import pysam
import pytest
from Bio.Seq import reverse_complement
from rapidfuzz.distance import Indel

from ..support import dna, mutated, require, run
from .test_find import rows

QUERIES = {"short": dna(24, 7) + "GATC", "long": dna(90, 8) + "GATC"}
DEGENERATE = {name: re.sub("(?<=C)A|(?<=T)G", "R", "N" + x[1:]) for name, x in QUERIES.items()}
PROBLEMS = [(), ("--exact", "last:4"), ("--exact", "9-14"), ("-p", "GATC", "--max-span", 5)]


def planted(seed):
    rng, copies = random.Random(seed), [*QUERIES.values()] * 8
    copies = [mutated(x, 0.08, rng.random()) for x in copies]
    return "".join(dna(50, rng.random()) + rng.choice([x, reverse_complement(x)]) for x in copies)


TEXTS = {"one": planted(1), "two": planted(2).lower(), "three": "ACGTNNNN"}


def fasta(records):
    return "".join(f">{name}\n{text}\n" for name, text in records.items())


@pytest.fixture
def find(cli, write):
    def found(queries, *options):
        files = write("q.fa", fasta(queries)), write("t.fa", fasta(TEXTS))
        ran = cli("find", *files, "-k", 9, "--strand", "both", *options)
        assert ran.status == 0, ran.err
        return ran

    return found


def test_samtools_cuts_windows_of_the_reported_distance(find):
    require("samtools")
    bed = [line.split("\t") for line in find(QUERIES, "--format", "bed").out.splitlines()]
    assert len(bed) > 20 and {line[5] for line in bed} == {"+", "-"}
    for line, (match,) in zip(bed, rows(find(QUERIES), "match"), strict=True):
        text, begin, end, query, distance, strand = line
        region = f"{text}:{int(begin) + 1}-{end}"
        cut = run("samtools", "faidx", *["-i"] * (strand == "-"), "t.fa", region)
        window = "".join(cut.splitlines()[1:])
        assert window == match
        assert Indel.distance(window.upper(), QUERIES[query]) == int(distance)


@pytest.mark.parametrize("queries", [QUERIES, DEGENERATE], ids=["literal", "degenerate"])
@pytest.mark.parametrize("problem", PROBLEMS)
def test_sam_and_paf(find, write, queries, problem):
    require("samtools")
    write("hits.sam", find(queries, *problem, "--format", "sam").out)
    write("calmd.sam", run("samtools", "calmd", "hits.sam", "t.fa"))
    bed, paf = (find(queries, *problem, "--format", x).out.splitlines() for x in ("bed", "paf"))
    assert int(run("samtools", "view", "-c", "hits.sam")) == len(bed) > 10
    seen = set()
    with pysam.AlignmentFile("hits.sam") as ours, pysam.AlignmentFile("calmd.sam") as theirs:
        assert ours.lengths == tuple(map(len, TEXTS.values()))
        for read, checked, bed_line, paf_line in zip(ours, theirs, bed, paf, strict=True):
            name, size, strand = read.query_name, read.query_length, "+-"[read.is_reverse]
            place = [read.reference_name, read.reference_start, read.reference_end]
            distance = size + read.reference_length - 2 * read.get_tag("AS")
            assert bed_line.split("\t") == list(map(str, [*place, name, distance, strand]))
            assert (read.get_tag("ZD"), read.get_tag("NM")) == (distance, checked.get_tag("NM"))
            assert read.is_secondary == (name in seen)
            seen.add(name)
            cells = paf_line.split("\t")
            assert [cells[k] for k in (5, 7, 8, 4)] == list(map(str, [*place, strand]))
            assert cells[13] == "cg:Z:" + re.sub(r"\d+S", "", read.cigarstring)
            check_constraint(read, problem)


def check_constraint(read, problem):
    text, bases = TEXTS[read.reference_name].upper(), read.query_sequence
    matched = {j: i for j, i in read.get_aligned_pairs(True) if bases[j] == text[i]}
    assert len(matched) == read.get_tag("AS")
    if "-p" in problem:
        assert "GATC" in "".join(bases[j] for j in matched)
    elif problem:
        places = range(len(bases))[:: -1 if read.is_reverse else 1]
        exact = places[-4:] if problem[1] == "last:4" else places[8:14]
        assert len({matched[j] - j for j in exact}) == 1


def test_unmatched_ends_are_clipped_and_a_query_with_no_hit_is_unmapped(cli, write):
    queries = write("q.fa", ">in\nTTGACGACAGCAT\n>out\nTTTTTTTTTT\n")
    ran = cli("find", queries, write("t.fa", ">t\nCCGACGACAGCACC\n"), "-k", 3, "--format", "sam")
    records = [line.split("\t")[:6] for line in ran.out.splitlines() if line[0] != "@"]
    assert records == [["in", "0", "t", "3", "255", "2S10=1S"], ["out", "4", "*", "0", "0", "*"]]


def test_what_sam_cannot_hold(cli, write):
    twice = write("t.fa", ">a\nGATTACA\n>a\nGATTACA\n")
    assert cli("find", "GATT", twice, "--format", "sam").refused("two are 'a'")
    protein = ("find", "--strings", "KRN", "MEEKRNFLE", "--format")
    assert cli(*protein, "sam").refused("for DNA and RNA")
    assert "cg:Z:3=" in cli(*protein, "paf").out
