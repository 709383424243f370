"""A table's row is read or refused by its content, wherever it stands."""

import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from striclcs._readers.decoding import decode
from striclcs._readers.detection import detect
from striclcs._readers.records import read_records
from striclcs._readers.source import InputError

from ..support import dna

ONE, TWO = dna(40, 1), dna(30, 2)
GOOD = [
    ONE,
    TWO,
    ONE.lower(),
    "MKTAYIAKQRQISFVKSHFSRQ",
    "AAHEIEYEV",
    "PEPTIDE",
    "GAATTC",
    "M",
    "ac",
]
BAD = [
    "",
    "pending",
    "mutant",
    "NA",
    "N/A",
    "NaN",
    "TBD",
    "NONE",
    "NOT YET",
    "G^AATTC",
    "12",
    "未定",
]


def records_of(text):
    """Returns the records, or "refused", or the kind of a file that has no records."""
    document = decode("input", text.encode(), None, "--encoding-a")
    try:
        found = detect(document)
        return read_records(document, found) if found.has_records else found.kind
    except InputError:
        return "refused"


@settings(max_examples=600)
@given(
    st.data(),
    st.lists(st.sampled_from(GOOD), min_size=1, max_size=6),
    st.lists(st.sampled_from(BAD), max_size=2),
    st.sampled_from("\t,;| "),
    st.sampled_from([None, ("name", "sequence"), ("ID", "Oligo"), ("名前", "配列")]),
    st.booleans(),
)
def test_the_order_of_the_rows_changes_nothing(data, good, bad, delimiter, heading, is_name_first):
    def read(rows):
        lines = [heading, *rows] if heading else rows
        step = 1 if is_name_first else -1
        found = records_of("".join(delimiter.join(row[::step]) + "\n" for row in lines))
        return found if isinstance(found, str) else sorted(found)

    rows = [(f"r{k}", cell) for k, cell in enumerate(good + bad)]
    found = read(rows)
    assert read(data.draw(st.permutations(rows))) == found
    if isinstance(found, list) or (heading == ("name", "sequence") and delimiter != " "):
        assert found == ("refused" if bad else sorted(rows))


def test_the_order_changes_nothing_in_a_long_table():
    rows = [(f"r{k}", "MKV" if k < 3000 else dna(30, k)) for k in range(9000)]
    for order in (rows, random.Random(1).sample(rows, len(rows))):
        assert records_of("".join(f"{name},{cell}\n" for name, cell in order)) == order


@pytest.mark.parametrize("cell", BAD)
@pytest.mark.parametrize("heading", ["name,sequence\n", "# no heading\n"])
def test_a_bad_first_row_is_refused_with_its_line(cli, write, heading, cell):
    table = write("t", f"{heading}first,{cell}\nb,{ONE}\nc,{TWO}\n")
    assert cli("matrix", table).refused("line 2", cell)


@pytest.mark.parametrize(
    "form",
    [
        "name,sequence\na,{}\nb,{}\n",
        "Oligo Name;Sequence (5'-3')\na;{}\nb;{}\n",
        "Nom\tSéquence 5'->3'\na\t{}\nb\t{}\n",
        "Primer,Secuencia\na,{}\nb,{}\n",
        "Имя,Последовательность\na,{}\nb,{}\n",
        "NAME,INSERT\na,{}\nb,{}\n",
        "name,construct_v2\na,{}\nb,{}\n",
        "Order form,\nCustomer,ACME\nType,DNA\n\nWell,Name,Sequenz\nA1,a,{}\nA2,b,{}\n",
        "Primers for the screen\na,{}\nb,{}\n",
        ",name,sequence\n0,a,{}\n1,b,{}\n",
        "Unnamed: 0,gene,seq\n0,a,{}\n1,b,{}\n",
        ",sequence\na,{}\nb,{}\n",
        ",0,1\n0,a,{}\n1,b,{}\n",
        "#,seq,note,id\n1,{},x,a\n2,{},y,b\n",
        '"name"\t"sequence"\n"1"\t"a"\t"{}"\n"2"\t"b"\t"{}"\n',
        "a,{}\nname,sequence\nb,{}\nname,sequence\n",
        "name sequence\na {}\nb {}\n",
    ],
)
def test_headings_titles_and_names(form):
    assert records_of(form.format(ONE, TWO)) == [("a", ONE), ("b", TWO)]


def test_the_headed_column_is_taken_whatever_the_lengths():
    assert records_of(f"name,sequence,context\na,MK,{ONE}\nb,W,{TWO}\n") == [
        ("a", "MK"),
        ("b", "W"),
    ]
    assert records_of(f"primer,sequence\nFWD,{ONE}\n") == [("FWD", ONE)]
    assert records_of(f"name,forward primer,reverse primer\na,{ONE},{TWO}\n") == "refused"


def test_a_numbered_name_is_no_heading():
    assert records_of(f"id_3,MKV\nid_4,{ONE}\n") == [("id_3", "MKV"), ("id_4", ONE)]
    assert records_of(f"sample 5,later\nb,{ONE}\n") == "refused"


def test_an_index_gives_no_names():
    assert records_of(f",sequence\n0,{ONE}\n1,{TWO}\n") == [("", ONE), ("", TWO)]


@pytest.mark.parametrize(
    "heading", ["sequence", "SEQUENCE", '"Primers"', "Sequence (5'-3')", "SITE"]
)
def test_one_column_under_a_heading(cli, write, heading):
    text = f"{heading}\nGAATTC\n{TWO}\n"
    assert records_of(text) == [("", "GAATTC"), ("", TWO)]
    ran = cli("compare", "--strings", ONE, TWO, "--patterns", write("p", text), "--format", "json")
    assert [x["pattern"] for x in json.loads(ran.out)["results"]] == ["GAATTC", TWO]


def test_a_wrapped_sequence_under_a_heading_is_not_cut_into_rows(cli, write):
    assert cli("compare", write("t", f"Sequence\n{dna(60)}\n{ONE}\n")).refused("wrapped", "'>'")


@pytest.mark.parametrize(
    "text",
    [
        "name,sequence\nfirst,1\nsecond,2\n",
        "name,site\nAnna,LONDON\nBo,PARIS\n",
        "def f(\n    name, sequence,\n):\n    x, Y\n    pass\n    return\n",
        "the sequence\nof events\nis A\n",
    ],
)
def test_a_heading_alone_makes_no_table(text):
    assert records_of(text) == "text"
