"""The search for motifs, against `re` and EMBOSS."""

import csv
import pickle
import random
import re

import pytest
from Bio.Seq import Seq

import striclcs
from striclcs import Motif

from ..support import SHARED, needs_shared, require, run, shared_table

ELEMENTS = {"A": "A", "b": "B", "x": ".", "[AC]": "[AC]", "{B}": "[^B]"}
REPEATS = {"": "", "(2)": "{2}", "(0,2)": "{0,2}", "(1,3)": "{1,3}", "(0)": "{0}"}


def test_prosite_matches_what_a_regular_expression_does():
    rng = random.Random(0)
    total = 0
    for _ in range(1500):
        parts = [
            (rng.choice([*ELEMENTS]), rng.choice([*REPEATS])) for _ in range(rng.randint(1, 4))
        ]
        start, end = (rng.random() < 0.2 for _ in "<>")
        motif = "<" * start + "-".join(map("".join, parts)) + ">" * end + rng.choice(["", "."])
        expression = re.compile("".join(ELEMENTS[x] + REPEATS[y] for x, y in parts), re.I)
        text = "".join(rng.choices("AaBbC", k=rng.randrange(10)))
        expected = [
            (i, k)
            for i in range(1 if start else len(text) + 1)
            for k in range(len(text) if end else i, len(text) + 1)
            if expression.fullmatch(text, i, k)
        ]
        assert Motif.prosite(motif).find(text) == expected, (motif, text)
        total += len(expected)
    assert total > 3000


@pytest.mark.parametrize(
    ("motif", "text", "expected"),
    [
        (Motif.iupac("RYN"), "acgUAtN", [(0, 3), (2, 5)]),
        (Motif.iupac("u"), "TUtuA", [(0, 1), (1, 2), (2, 3), (3, 4)]),
        (Motif.iupac("N"), "NRé☃A", [(4, 5)]),
        (Motif.iupac("AA"), b"AAAA", [(0, 2), (1, 3), (2, 4)]),
        (Motif.iupac("GW"), Seq("GAGT"), [(0, 2), (2, 4)]),
        (Motif.iupac("GW"), list("GAGC"), [(0, 2)]),
        (Motif.iupac("A" * 64), "A" * 65, [(0, 64), (1, 65)]),
        (Motif.iupac("A" * 64 + "C"), "A" * 66 + "C", [(2, 67)]),
        (Motif.prosite("L-[G>]"), "LGLAL", [(0, 2), (4, 5)]),
        (Motif.prosite("[<M]-K"), "KAMK", [(0, 1), (2, 4)]),
        (Motif.prosite("Gx(2)G"), "GAAG", [(0, 4)]),
    ],
)
def test_examples(motif, text, expected):
    assert motif.find(text) == expected
    assert pickle.loads(pickle.dumps(motif)) == motif == eval(repr(motif))


@pytest.mark.parametrize(
    ("read", "motif", "place"),
    [
        (Motif.iupac, "ACZT", "character 3, 'Z'"),
        (Motif.iupac, "AC-T", "character 3, '-'"),
        (Motif.iupac, "A\u017f", "character 2"),
        (Motif.iupac, "", "is empty"),
        (Motif.prosite, " ", "is empty"),
        (Motif.prosite, "G--x", "character 3, '-'"),
        (Motif.prosite, "G-", "at its end"),
        (Motif.prosite, "G-[AB", "at its end"),
        (Motif.prosite, "G-[]", "character 4"),
        (Motif.prosite, "G-{A]", "character 5"),
        (Motif.prosite, "G-x(2", "character 4"),
        (Motif.prosite, "G-x(3,2)", "n <= m"),
        (Motif.prosite, "G>-A", "character 3"),
        (Motif.prosite, "G-<A", "character 3"),
        (Motif.prosite, "[G>]-A", "character 5"),
        (Motif.prosite, "G.A", "character 3"),
    ],
)
def test_a_malformed_motif_names_the_place(read, motif, place):
    with pytest.raises(ValueError, match=re.escape(place)):
        read(motif)


def test_what_is_not_text_is_refused():
    with pytest.raises(TypeError, match="must be a str"):
        Motif.iupac(b"ACG")
    with pytest.raises(TypeError, match="needs letters"):
        Motif.iupac("A").find(["one line", "another"])


def test_too_many_occurrences_are_refused_before_they_are_listed():
    with pytest.raises(striclcs.MemoryLimitError, match="occurs too often"):
        striclcs.length("A" * 10**5, "A", anchors=[Motif.prosite("x(1,9999)")], max_memory=10**6)


def emboss(program, path, motif, folder):
    """The half-open intervals that it finds, by record."""
    options = ("-pattern", motif, "-rformat", "excel", "-auto", "-outfile", folder / "found")
    run(program, "-sequence", path, *options)
    found = {}
    for row in csv.reader((folder / "found").read_text().splitlines(), csv.excel_tab):
        if row[0] != "SeqName":
            found.setdefault(row[0], set()).add((int(row[1]) - 1, int(row[2])))
    return found


def records(path):
    for record in path.read_text().lstrip(">").split("\n>"):
        header, *lines = record.splitlines()
        yield header.split()[0], "".join(lines)


@needs_shared
@pytest.mark.parametrize("syntax", ["iupac", "prosite"])
def test_agreement_with_emboss(tmp_path, syntax):
    require("fuzznuc", "fuzzpro")
    rows = [row for row in shared_table("data/anchored.tsv") if row["syntax"] == syntax]
    motifs = {motif for row in rows for motif in row["anchors"].split()}
    motifs |= {"<M-x-[ST]", "[KR]-x>", "{AG}(3)-W"} if syntax == "prosite" else {"BDHVKMSW"}
    names = {row[side] for row in rows for side in "ab"}
    names.add("chloroplast-proteins.fa" if syntax == "prosite" else "orchids.fa")
    texts = [text for name in sorted(names) for _, text in records(SHARED / "data" / name)]
    (tmp_path / "all.fa").write_text("".join(f">s{k}\n{x}\n" for k, x in enumerate(texts)))
    total = 0
    for source in sorted(motifs):
        motif = getattr(Motif, syntax)(source)
        found = emboss(
            "fuzzpro" if syntax == "prosite" else "fuzznuc", tmp_path / "all.fa", source, tmp_path
        )
        for k, text in enumerate(texts):
            ours, theirs = set(motif.find(text)), found.get(f"s{k}", set())
            if syntax == "iupac":  # to us, a code in the text matches nothing
                theirs = {(i, j) for i, j in theirs if set(text[i:j].upper()) <= set("ACGT")}
            assert ours == theirs, (source, k, sorted(ours ^ theirs)[:5])
            total += len(ours)
    assert total > 1000
