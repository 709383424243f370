"""Notes on answers that are easy to misread, and the status when standard error is unwritable."""

import os
import subprocess
import sys
from contextlib import contextmanager

import pytest

from striclcs._cli import search
from striclcs._cli.inputs.nucleotides import reverse_complement

from ..support import COMMAND, ENVIRONMENT, dna, mutated, needs_shared, shared_sequence

CIRCLE = "TTCACGTTAGCCATGACCTGATCGGTACAGGAA"
CHANCE = "unrelated DNA"


def fasta(**records):
    return "".join(f">{name}\n{text}\n" for name, text in records.items())


@pytest.fixture
def compare(cli, write):
    return lambda a, b, *options: cli("compare", write("pair.fa", fasta(a=a, b=b)), *options)


@pytest.mark.parametrize("form", ["--length", "--format=text", "--format=json", "--format=tsv"])
@pytest.mark.parametrize(
    "site", ["--avoid GAATTC", "--avoid gaRYtc", "--avoid AAT", "--constraint str-ec -p GAATTC"]
)
def test_a_site_across_the_origin_is_named_as_typed(compare, form, site):
    ran = compare(CIRCLE, CIRCLE, "--circular", form, *site.split())
    assert ran.status == 0 and f"has {site.split()[-1]} across its origin" in ran.err
    assert "origin" not in compare(CIRCLE, CIRCLE, form, *site.split()).err


@pytest.mark.parametrize(
    ("circle", "site"), [(CIRCLE, "GGATCC"), (CIRCLE, "N" * 40), ("AC", "ACA")]
)
def test_a_site_that_the_circle_lacks_gets_no_note(compare, circle, site):
    assert compare(circle, circle, "--circular", "--avoid", site).err == ""


def test_a_site_of_words_across_the_origin(cli):
    options = "--strings", "--unit=word", "--circular", "--avoid", "c a"
    assert "has c a across" in cli("compare", "a b c", "b c a", *options).err


def test_certify_notes_the_origin(cli, compare):
    compare(CIRCLE, CIRCLE, "--circular", "--avoid=GAATTC", "--format=json", "-o", "answer.json")
    ran = cli("certify", "pair.fa", "--result", "answer.json")
    assert ran.status == 0 and "GAATTC across its origin" in ran.err


@pytest.mark.parametrize("form", ["--length", "--format=text", "--format=json"])
@pytest.mark.parametrize(
    ("a", "b", "says"),
    [
        ("ACNNNNNNGT", "ACNNNNNGT", "5 of the 9 matches are N with N"),
        ("acnnnnnngt", "acnnnnngt", "5 of the 9 matches are N with N"),
        ("MEXXXXXLF", "MEXXXXXLF", "5 of the 9 matches are X with X"),
        ("MENNNNNLF", "MENNNNNLF", None),
        ("ACNNNNNNGT", "ACNNNNGT", None),
        ("NNNNNACGTACGT", "ACGTACGTNNNNN", None),
    ],
)
def test_unknown_residues_that_match_are_counted(compare, form, a, b, says):
    for case in ((), ("--case-sensitive",)):
        err = compare(a, b, form, *case).err
        assert says in err if says else err == ""


def test_a_witness_that_does_not_fit_changes_no_answer(compare, monkeypatch):
    def refuse(*_):
        raise MemoryError

    monkeypatch.setattr(search, "solve_with", refuse)
    ran = compare("TCNNNNNGA", "TCNNNNNGA", "--length", "--circular", "--avoid=GATC")
    assert (ran.status, ran.out) == (0, "9\n")
    assert "too little memory to look for GATC" in ran.err and "runs of N" in ran.err


@pytest.mark.parametrize("options", [(), ("--top", 1), ("--strand", "both")])
def test_a_matrix_counts_its_masked_pairs(cli, write, options):
    write("all.fa", fasta(**{f"n{k}": f"AC{'N' * k}GT" for k in (5, 9, 0, 7)}))
    err = cli("matrix", "all.fa", *options).err
    assert "in 3 pairs" in err and "for n9 and n7, 7 of the 11 matches are N with N" in err
    write("one.fa", fasta(x="ACNNNNNNGT", y="ACGT"))
    assert "for x and n9, 6 of the 10" in cli("matrix", "one.fa", "all.fa", *options).err
    assert "runs of" not in cli("matrix", "one.fa", *options).err


@pytest.mark.parametrize("size", [150, 1000, 5000])
def test_chance_is_told_from_kinship(compare, size):
    for seed in range(5):
        a = dna(size, seed)
        for b in (dna(size, seed + 10), dna(2 * size, seed + 10), dna(9 * size, seed + 10)):
            err = compare(a, b, "--length").err
            assert CHANCE in err and "try" not in err
        assert compare(a, mutated(a, 0.25, seed), "--length").err == ""


def test_chance_is_not_claimed_for_related_or_short_inputs_or_for_text(compare, cli):
    a = dna(1000)
    assert compare(a, a[:500] + "N" * 500).err == ""
    assert compare(a, a, "--length", "--avoid=R").err == ""
    assert compare("A" * 200, "A" * 200).err == compare("A" * 200, "C" * 200).err == ""
    assert compare(a[:99], dna(99, 1)).err == compare("", a).err == ""
    assert compare(a + "EF" * 100, dna(1000, 1) + "LP" * 100).err == ""
    assert cli("compare", "--strings", "--unit=char", a, dna(1000, 1)).err == ""


@pytest.mark.parametrize("turn", [0, 300, 1000, 1700])
@pytest.mark.parametrize("is_reversed", [False, True])
@pytest.mark.parametrize("given", ["", "--circular", "--strand both", "--strand both --circular"])
def test_just_the_missing_options_are_named(compare, turn, is_reversed, given):
    a = dna(2000)
    b = mutated(a[turn:] + a[:turn], 0.08)
    err = compare(a, reverse_complement(b) if is_reversed else b, *given.split()).err
    assert ("--strand both" in err) == (is_reversed and "--strand" not in given)
    assert ("--circular" in err) == (turn > 0 and "--circular" not in given)


def test_a_chosen_strand_or_an_overlap_gets_no_advice(compare):
    a = dna(2000)
    assert "try" not in compare(a, reverse_complement(a), "--strand=forward").err
    assert "try" not in compare(a, a[500:] + dna(500, 1)).err


@needs_shared
def test_real_genomes(compare):
    def notes(*names):
        return compare(*(shared_sequence(f"{x}.fa") for x in names), "--length").err

    assert "try --circular" in notes("mt-human", "mt-orangutan")
    assert CHANCE in notes("mt-human", "sars-cov")
    assert notes("sars-cov", "sars-cov-2") == notes("sars-cov", "mers-cov") == ""


@contextmanager
def unwritable(kind):
    """Yields the options that give a subprocess this kind of standard error."""
    if kind == "closed":
        yield {"preexec_fn": lambda: os.close(2)}
        return
    if kind == "pipe":
        reader, descriptor = os.pipe()
        os.close(reader)
    else:
        descriptor = os.open("/dev/full", os.O_WRONLY)
    try:
        yield {"stderr": descriptor}
    finally:
        os.close(descriptor)


BUFFERED = {name: value for name, value in ENVIRONMENT.items() if name != "PYTHONUNBUFFERED"}
needs_dev_full = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="needs /dev/full")


def outcome(*command, **options):
    done = subprocess.run(command, env=BUFFERED, **{"stdout": subprocess.PIPE, **options})
    return done.returncode, done.stdout


def patched(code):
    main = "from striclcs._cli import main; raise SystemExit(main())"
    return sys.executable, "-c", f"{code}\n{main}"


@needs_dev_full
@pytest.mark.parametrize("kind", ["closed", "full", "pipe"])
def test_the_status_is_true_with_standard_error_unwritable(kind, write, tmp_path):
    path = tmp_path / write("pair.fa", fasta(a="ACNNNNNGU", b="ACNNNNNGT"))
    length = "compare", path, "--length"
    warning = patched("import warnings; warnings.warn('early')")
    with unwritable(kind) as options:
        assert outcome(*COMMAND, *length, **options) == (0, b"8\n")
        assert outcome(*warning, *length, **options) == (0, b"8\n")
        assert outcome(*COMMAND, *length, "-p", "CCC", **options) == (1, b"-1\n")
        assert outcome(*COMMAND, *length, "--no-such-option", **options) == (2, b"")
        assert outcome(*COMMAND, "matrix", path, **options) == (0, b"id\ta\tb\na\t9\t8\nb\t8\t9\n")


@needs_dev_full
def test_a_progress_bar_that_cannot_be_drawn_is_dropped():
    at_once = patched(
        "import striclcs._cli.output.progress as p, striclcs._cli.commands.compare as c\n"
        "p._DELAY_SECONDS, build = 0, c.build_report\n"
        "c.build_report = lambda *x, **y: x[2].progress(0.1) or build(*x, **y)"
    )
    master, terminal = os.openpty()
    read_only = os.open(os.ttyname(terminal), os.O_RDONLY | os.O_NOCTTY)
    try:
        arguments = "compare", "--strings", "ab", "ab", "--length"
        assert outcome(*at_once, *arguments, stderr=read_only) == (0, b"2\n")
    finally:
        for descriptor in (master, terminal, read_only):
            os.close(descriptor)


@needs_dev_full
def test_help_that_cannot_be_written_is_an_error():
    with unwritable("full") as options:
        assert outcome(*COMMAND, "--version", stdout=options["stderr"])[0] == 2


def test_an_unexpected_exception_is_an_error(compare, monkeypatch):
    monkeypatch.setattr(search, "orientations", lambda *_: 1 / 0)
    assert compare("AC", "AC").refused("a fault in striclcs", "ZeroDivisionError")
