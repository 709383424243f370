"""A file that is read in pieces gives the records, or the error, that it gives when read whole."""

import gzip
import random
import textwrap

import pytest

from striclcs._readers import pieces, source
from striclcs._readers.inputs import Argument
from striclcs._readers.texts import read_texts

from ..support import dna
from .test_compression import PACKERS

RECORDS = {f"r{k}": dna(30 + 37 * k % 200 + 3000 * (k == 20), k) for k in range(60)}


def wrapped(text, width):
    return "\n".join(textwrap.wrap(text, width))


def qualities(bases):
    return "".join(random.Random(bases).choices("@+>I", k=len(bases)))


FORMS = {
    "fasta": lambda name, x: f">{name} a > b\n{wrapped(x, 60)}\n",
    "indented fasta": lambda name, x: f" >{name} é\n{x}\n\n",
    "fastq": lambda name, x: f"@{name}\n{x}\n+\n{qualities(x)}\n",
    "wrapped fastq": lambda name, x: f"@{name}\n{wrapped(x, 25)}\n+\n{wrapped(qualities(x), 25)}\n",
    "genbank": lambda name, x: f"LOCUS  {name}  {len(x)} bp\nORIGIN\n{wrapped(x, 60)}\n//\n\n",
}
SAVINGS = {
    "plain": str.encode,
    "no last line end": lambda text: text.rstrip().encode(),
    "titled": lambda text: f"Our samples\n\n{text}".encode(),
    "windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "doubled returns": lambda text: text.replace("\n", "\r\r\n").encode(),
    "returns": lambda text: text.replace("\n", "\r").encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    **{kind: lambda text, x=x: x.compress(text.encode()) for kind, x in PACKERS.items()},
}
each_form = pytest.mark.parametrize("form", FORMS)


@pytest.fixture(autouse=True)
def small_pieces(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(pieces, "PIECE_SIZE", 500)
    monkeypatch.setattr(source, "CHUNK_BYTES", 37)
    monkeypatch.setattr("striclcs._readers.compression.CHUNK_BYTES", 37)


def text_in(form, records=RECORDS):
    return "".join(FORMS[form](*record) for record in records.items())


def batches_of(path):
    return list(read_texts(Argument(path, "texts"), "auto", False).batches)


@each_form
@pytest.mark.parametrize("saving", SAVINGS)
def test_records(write, form, saving):
    batches = batches_of(write("x", SAVINGS[saving](text_in(form))))
    assert len(batches) > 5
    read = [record for x in batches for record in zip(x.names, x.symbols, strict=True)]
    assert read == list(RECORDS.items())


@each_form
@pytest.mark.parametrize("saving", ["plain", "titled", "windows", "utf-16", "gzip"])
def test_a_fault_keeps_its_line(write, form, saving):
    path = write("x", SAVINGS[saving](text_in(form, RECORDS | {"r50": "ACGT?ACGT"})))
    with pytest.raises(source.InputError, match=r"line \d{3}") as whole:
        assert Argument(path, "texts").records
    with pytest.raises(source.InputError) as streamed:
        batches_of(path)
    assert str(streamed.value) == str(whole.value)


@each_form
def test_the_limit_is_on_a_record(write, monkeypatch, form):
    text = text_in(form)
    monkeypatch.setattr(source, "MAX_FILE_BYTES", 7000)
    assert len(text) > 7000 and batches_of(write("x", text))
    monkeypatch.setattr(source, "MAX_FILE_BYTES", 2000)
    with pytest.raises(source.InputError, match=r"record at line \d+ is larger than the limit"):
        batches_of("x")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (text_in("fastq").encode()[:-9], "cut short"),
        (text_in("genbank").encode()[:-19], "cut short"),
        (gzip.compress(text_in("fasta").encode())[:-9], "truncated gzip"),
        (text_in("fasta").encode("utf-16")[:-1], "not valid utf-16-le at byte 2"),
    ],
    ids=["fastq", "genbank", "gzip", "utf-16"],
)
def test_a_cut_file_is_refused(write, data, cause):
    with pytest.raises(source.InputError, match=cause):
        batches_of(write("x", data))


def test_a_table_is_read_whole(write):
    (batch,) = batches_of(write("x", "".join(f"{x},{y}\n" for x, y in RECORDS.items())))
    assert dict(zip(batch.names, batch.symbols, strict=True)) == RECORDS
