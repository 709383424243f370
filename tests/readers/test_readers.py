"""Files as people save them give the clean file's result, or an error that names the cause."""

import bz2
import codecs
import gzip
import io
import json
import shlex
import textwrap
import unicodedata
import zlib

import pytest
from Bio import SeqIO
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord
from hypothesis import given, settings
from hypothesis import strategies as st

from striclcs._readers import source

from ..support import SHARED, dna, linux_only, peak_megabytes, shared_table

BASES = dna(150)
ZIPPED = gzip.compress(b">a\nACGT\n", mtime=0)  # mtime is fixed, as these bytes are in a test's id
PROTEIN = "MKVLAAGIVGLLLASPEFQWERTYHNDCMKVLAAGIVGLLLASPEFQWERTYHNDC"
TEXT = "Le café coûte trois euros.\nÀ bientôt !\n"


@pytest.fixture
def read(cli, write):
    """Gives a function that returns a file's unit and symbols, by comparing it with itself."""

    def symbols(content, *options):
        ran = cli("compare", write("input", content), "input", "--format", "json", *options)
        assert ran.status == 0, ran.err
        report = json.loads(ran.out)
        return report["unit"], report["sequence"]

    return symbols


@pytest.mark.parametrize(
    "case",
    [row for x in ("", "-2", "-3", "-4") for row in shared_table(f"inputs/cases{x}.tsv")],
    ids=lambda c: c and c["what"],
)
def test_the_shared_cases(cli, monkeypatch, case):
    monkeypatch.chdir(SHARED / "inputs")
    ran = cli("compare", "--length", *shlex.split(case["arguments"]))
    if case["status"] == "2":
        assert ran.refused(case["result"])
    else:
        assert (ran.status, ran.out) == (int(case["status"]), case["result"] + "\n")
    assert (case.get("says") or "") in ran.err


@st.composite
def saved(draw, text):
    """Draws the text as a file: any line ending and Unicode encoding, and perhaps gzipped."""
    text = text.replace("\n", draw(st.sampled_from(["\n", "\r\n", "\r", "\r\r\n"])))
    mark, encoding = draw(
        st.sampled_from(
            [
                ("", "utf-8"),
                *(("\ufeff", e) for e in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le")),
            ]
        )
    )
    data = (mark + text).encode(encoding)
    cut = draw(st.integers(0, len(data)))
    return draw(st.sampled_from([data, gzip.compress(data[:cut]) + gzip.compress(data[cut:])]))


@st.composite
def sequence_files(draw):
    residues = draw(st.sampled_from([BASES, BASES[:61], PROTEIN]))
    header = draw(st.sampled_from([">a", ">a c.76A>T é <b>", "> a\t", "  >a", ">a\n;note", ">"]))
    title = draw(st.sampled_from(["", "\n\n", "Batch 4, plate 2\n\n", "# exported\n"]))
    lines = textwrap.wrap(
        draw(st.sampled_from([residues, residues.lower()])), draw(st.sampled_from([20, 60, 999]))
    )
    style = draw(
        st.sampled_from(
            [
                lambda line: line,
                lambda line: f"{line} \t\n",
                lambda line: f"   61 {' '.join(textwrap.wrap(line, 10))}",
                lambda line: f"--{line[:7]}.~\u2013{line[7:]}  120",
                lambda line: f"{line[:5]}\xa0\u200b{line[5:]}\xad",
            ]
        )
    )
    body = "\n".join(map(style, lines)) + draw(st.sampled_from(["", "\n", "\n\n\n", "\n//\n"]))
    return residues, draw(saved(f"{title}{header}\n{body}"))


@settings(max_examples=300)
@given(sequence_files())
def test_fasta_however_it_is_saved(read, file):
    assert read(file[1]) == ("residue", file[0])


@given(st.data(), st.text("@+>I#;!~", min_size=60, max_size=60), st.sampled_from([13, 60]))
def test_fastq_whatever_its_qualities(read, data, qualities, width):
    wrapped = [
        "\n".join(text[k : k + width] for k in range(0, 60, width))
        for text in (BASES[:60], qualities)
    ]
    content = data.draw(saved("@first\n{}\n+first\n{}\n@second\nAC\n+\n@@\n".format(*wrapped)))
    assert read(content, "--record-a", "first", "--record-b", "1") == ("residue", BASES[:60])


@given(
    st.data(),
    st.sampled_from(["NFC", "NFD"]),
    st.sampled_from([TEXT, "사과나무 숲\n", "a \U0001f600 b"]),
)
def test_text_however_it_is_saved(read, data, form, text):
    assert read(data.draw(saved(unicodedata.normalize(form, text)))) == ("char", text)


@settings(max_examples=400)
@given(
    st.lists(
        st.binary(max_size=3)
        | st.sampled_from(
            [
                b">",
                b"@",
                b"+",
                b"\n",
                b"\n",
                b"ACGT" * 6,
                b"\x1f\x8b",
                b"\xff\xfe",
                b"LOCUS       x 4 bp",
                b"\n//\n",
            ]
        )
    )
)
def test_no_bytes_crash_the_readers(cli, write, pieces):
    ran = cli("compare", write("input", b"".join(pieces)), "input", "-p", "A")
    assert ran.status in (0, 1) or ran.refused()
    assert "\x1b" not in ran.out + ran.err


@given(st.integers(2, 80))
def test_a_gzip_file_cut_anywhere_is_refused(cli, write, kept):
    data = gzip.compress(f">a\n{BASES}\n".encode())
    assert cli("compare", write("cut", data[: min(kept, len(data) - 1)]), "cut").refused(
        "cut is a truncated gzip"
    )


def flat_file(kind):
    text = io.StringIO()
    SeqIO.write(
        SeqRecord(Seq(BASES), "X1.1", "X1", annotations={"molecule_type": "DNA"}), text, kind
    )
    return text.getvalue()


def embl(identity, residues):
    lines = [
        f"     {' '.join(textwrap.wrap(residues[at : at + 60], 10)):65}"
        f"{min(at + 60, len(residues)):10}"
        for at in range(0, len(residues), 60)
    ]
    size = f"{len(residues)} {'BP' if residues == BASES else 'AA'}"
    return "\n".join([f"ID   {identity}", "AC   X1;", f"SQ   Sequence {size};", *lines, "//\n"])


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (flat_file("genbank"), BASES),
        (flat_file("genbank").replace(" 61 ", " 61\xa0"), BASES),
        ("Downloaded on Monday\n" + flat_file("embl"), BASES),
        (textwrap.fill(BASES.lower(), 60), BASES),
        (f"ORIGIN\n  1 {' '.join(textwrap.wrap(BASES, 10))}\n//\n", BASES),
        (" ".join(textwrap.wrap(BASES, 3)), BASES),
        (textwrap.fill(PROTEIN, 20), PROTEIN),
        (f">p\n{PROTEIN}*\n", PROTEIN + "*"),
        (f">a\n{BASES}\n! read again\n{BASES}\n!end\n", BASES * 2),
        (embl("X1; SV 1; standard; DNA; HUM; 150 BP.", BASES), BASES),
        (embl("X1   standard; DNA; HUM; 150 BP.", BASES), BASES),
        (embl("X1; SV 1; linear; protein; PAT; SYN; 56 AA.", PROTEIN), PROTEIN),
        (embl("X1       STANDARD;      PRT;   56 AA.", PROTEIN), PROTEIN),
        (embl("NRP_X1; PRT; NR1; 56 SQ", PROTEIN), PROTEIN),
        (f">a\n{BASES}\n".encode("utf-16-le"), BASES),
        (f">caf\xe9\n{BASES}\n\x1a".encode("cp1252"), BASES),
    ],
)
def test_other_sequence_files(read, content, expected):
    assert read(content) == ("residue", expected)


@pytest.mark.parametrize(
    "text",
    [
        "a cat\n",
        "HELLO THERE WORLD\n",
        "one\ntwo\nthree\nfour\n",
        "12 34\n",
        "",
        "He wrote:\n> no\nand left.\n",
        "@alice\nsee you there\n",
    ],
)
def test_prose_is_not_taken_for_sequence(read, text):
    assert read(text) == ("char", text)


@pytest.mark.parametrize(
    ("content", "causes"),
    [
        (f">a\n{BASES}>b\n{BASES}\n", ["line 2", "'>'"]),
        (f">a\n{BASES}\nseq2\n{BASES}\n", ["line 3", "seq2"]),
        (f">a\n{BASES}\nEnd of report\n", ["line 3", "is not sequence"]),
        (f">a\n{BASES}\nEND\n", ["line 3", "is not sequence"]),
        (f">p\n{PROTEIN}\nTotal of one sequence\n", ["line 3", "is not sequence"]),
        (">a\n40 40 38 12\n", ["QUAL"]),
        (f">a {BASES}\n", ["sequence on its header line"]),
        (f"{BASES}\n>b\n{BASES}\n", ["line 1", "above the first header"]),
        (f"My gene\n{BASES}\n", ["line 1", "put '>' before it", "--unit char"]),
        (f"{BASES}\n{BASES}?\n", ["line 2", "--unit char"]),
        ("> quoted, at the top\nReally?\n", ["line 2", "--unit char"]),
        (f">a\n{BASES}\u0410\n", ["line 2", "not a residue"]),
        (f">a\n{BASES}\xa0\n".encode("cp1252"), ["line 2", "--encoding-a"]),
        (f"@a\n{BASES}\n", ["no qualities"]),
        ("@a\nACGT\n+\nIIIII\n", ["5 qualities for 4"]),
        ("@a\nACGT\n+\nIIII\nACGT\n", ["line 5", "'@'"]),
        (flat_file("genbank")[:-30], ["cut short"]),
        (flat_file("genbank").replace(BASES[20:30].lower(), ""), ["not valid GenBank"]),
        (embl("X1       STANDARD;      PRT;   57 AA.", PROTEIN), ["not valid EMBL"]),
        (flat_file("genbank") * 2, ["2 records", "--record-a"]),
        (f">P1;a\nhemoglobin\n{PROTEIN}\n", ["not valid PIR"]),
        (f"CLUSTAL W multiple sequence alignment\n\na {BASES}\n", ["Clustal"]),
        (TEXT.encode("cp1252"), ["line 1 is not UTF-8", "--encoding-a"]),
        (codecs.BOM_UTF16_LE + b"a\0b", ["not valid utf-16-le"]),
        (bytes(range(256)), ["binary", "--unit byte"]),
        (bz2.compress(ZIPPED), ["compressed twice"]),
        (gzip.compress(ZIPPED, mtime=0), ["compressed twice"]),
        (ZIPPED + b"junk", ["damaged gzip"]),
    ],
)
def test_what_is_unclear_is_refused(cli, write, content, causes):
    assert cli("compare", write("input", content), "input").refused("input", *causes)


def test_a_sequence_file_beside_text_needs_a_unit(cli, write):
    fasta = write("a.fa", ">a\nCAT\n")
    assert cli("compare", fasta, write("b", "a cat\n")).refused(
        "b does not look like", "--unit residue"
    )
    assert cli("compare", fasta, "b", "--unit", "residue", "--length").out == "3\n"
    assert cli("compare", fasta, write("empty", "")).refused("empty is empty")


def test_named_encodings(cli, read, write):
    assert read(
        "Привет\n".encode("koi8-r"), "--encoding-a", "koi8-r", "--encoding-b", "koi8_r"
    ) == ("char", "Привет\n")
    assert cli("compare", "input", "input", "--encoding-a", "rot13").refused(
        "unknown text encoding"
    )
    assert cli("compare", write("marked", "\ufeffé"), "marked", "--encoding-b", "cp1252").refused(
        "marked as utf-8"
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("a plain line of text\n" * 5000 + "café\n", "cp1252"),
        *((("a" * odd + "これは日本語の文章です。" * 4000), "shift_jis") for odd in (0, 1)),
        ("plain\n" * 20_000 + "Съешь же ещё этих мягких французских булок.\n" * 9, "cp1251"),
    ],
    ids=["late", "cut", "cut inside a character", "Cyrillic"],
)
def test_the_advised_encoding_reads_the_file(cli, write, text, encoding):
    ran = cli("compare", write("input", text.encode(encoding)), "input")
    assert ran.refused("as in --encoding-a")
    assert text.encode(encoding).decode(ran.err.split()[-1]) == text


def test_no_encoding_is_advised_that_fails_later(cli, write):
    data = "café\n".encode("cp1252") + b"plain\n" * 20_000 + b"\x81\n"
    advice = cli("compare", write("input", data), "input").err.split()[-1]
    assert advice == "--encoding-a" or data.decode(advice).startswith("caf")


def test_typed_text_in_an_ascii_locale(cli):
    undecoded = "é".encode().decode("ascii", "surrogateescape")
    assert cli("compare", "--strings", "thé", "café", "-p", undecoded, "--length").out == "1\n"
    assert cli("compare", "--strings", "a", "a", "-p", undecoded[0]).refused("not valid UTF-8")


def test_units(read):
    assert read(b"a\0\xff\r\n", "--unit", "byte") == ("byte", "a\0\xff\r\n")
    assert read("a  b\tc\n", "--unit", "word") == ("word", ["a", "b", "c"])
    assert read("a\r\n\r\nb\x0cc", "--unit", "line") == ("line", ["a", "", "b\x0cc"])
    assert read(">a\nacGT\n", "--case-sensitive") == ("residue", "acGT")


def test_choosing_records(cli, write):
    file = write("many.fa", ">2\nAAAA\n>x\nCCC\n>x\nGG\n")

    def length_of(choice):
        return cli("compare", file, "--record-a", choice, "--record-b", choice, "--length")

    assert [length_of(choice).out for choice in ("1", "#2", "3")] == ["4\n", "3\n", "2\n"]
    assert length_of("2").refused("could mean several", "'#1' or '#2'")
    assert length_of("x").refused("'#2' or '#3'")
    assert length_of("4").refused("no record '4'", "(2, x, x)")
    assert cli("compare", file).refused("3 records", "--record-a and --record-b")
    assert cli("compare", file, file, "--unit", "line", "--record-a", "1").refused(
        "needs a sequence file"
    )


def test_standard_input(cli, write):
    pair = gzip.compress(b">a\nGATTACA\n>b\nGACCA\n")
    assert cli("compare", "-", "--length", stdin=pair).out == "4\n"
    assert (
        cli("compare", "-", "-", "--record-a", "a", "--record-b", "b", "--length", stdin=pair).out
        == "4\n"
    )
    assert cli("compare", "-", write("b", "GACCA"), "--length", stdin=b"GATTACA\n").out == "4\n"


@pytest.mark.parametrize("pattern", ["GA?C", "G.C", "[AG]T", "123", "A4"])
def test_a_pattern_has_no_wildcards(cli, pattern):
    assert cli("compare", "--strings", "GATC", "GATC", "-p", pattern).refused("no wildcards")


def test_files_that_are_not_there_or_too_large(cli, tmp_path, monkeypatch):
    assert cli("compare", "absent", "absent").refused("absent: no such file", "--strings")
    assert cli("compare", ".", ".").refused("is a directory")
    with (tmp_path / "huge").open("wb") as sparse:
        sparse.truncate(source.MAX_FILE_BYTES + 1)
    assert cli("compare", "huge", "huge").refused("huge is larger than the limit")
    monkeypatch.setattr(source, "MAX_FILE_BYTES", 10)
    assert cli("compare", "-", stdin=b"A" * 11).refused("standard input is larger")


@linux_only
def test_a_gzip_bomb_is_refused_in_little_memory(tmp_path):
    bomb = tmp_path / "bomb.fa.gz"
    squeezer = zlib.compressobj(9, wbits=31)
    bomb.write_bytes((squeezer.compress(b"A" * 2**24) + squeezer.flush()) * 640)  # 10 GB
    script = f"from striclcs._cli import main; assert main(['compare', {str(bomb)!r}]) == 2"
    assert peak_megabytes(script) < 150
