"""The search for motifs, against `re` and EMBOSS."""

import csv
import pickle
import random
import re
import sys
from itertools import combinations_with_replacement, product
from operator import ne

import pytest
from Bio.Seq import Seq
from hypothesis import given, settings
from hypothesis import strategies as st

import striclcs
from striclcs import Motif
from striclcs._motifs.motif import mismatches_at

from ..support import SHARED, dna, linux_only, needs_shared, require, run, shared_table

ELEMENTS = {"A": "A", "e": "E", "x": ".", "[AC]": "[AC]", "{E}": "[^E]"}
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
        text = "".join(rng.choices("AaEeC", k=rng.randrange(10)))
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
        (Motif.iupac, "GG(CT)A", "write a choice as [CT]"),
        (Motif.iupac, "GTGC/TCAGCAGCCGCGG", "write a choice as [CT], and a cut as ^"),
        (Motif.iupac, "5'-ACGT-5'", "both ends"),
        (Motif.iupac, "5'--3'", "at its end"),
        (Motif.iupac, "AN(3,2)", "n <= m"),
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


@pytest.mark.parametrize(
    ("printed", "plain"),
    [
        *(
            (x, "GAYTC")
            for x in (
                "5\u2032\u2013GAYTC\u20133\u2032",
                "5' GAY TC 3'",
                "5-GAYTC-3",
                "5\u00b4...GAYTC...3\u00b4",
            )
        ),
        *((x, "GAYTC") for x in ("3'-CTYAG-5'", "/5Phos/G*A*YTC/3BHQ_1/", "GA\u00a0YT\nC")),
        *((x, "GAYTC") for x in ("GA(C/T)TC", "GA[c/t]TC", "GA[CT]TC", "GA(T,C)TC", "GA{AG}TC")),
        *(
            (x, "GAATTC")
            for x in ("G/AATTC", "G\u2193AATT\u2191C", "G^AATT_C", "G|AATTC", "GAATTC(-5/-1)")
        ),
        *(
            (x, "CNNNG")
            for x in ("CN3G", "CN{3}G", "C(N)3G", "C(N3)G", "CN\u2083G", "CIi/ideoxyI/G")
        ),
        ("(8/13)GACNNNNNNTGG(12/7)", "GACN(6)TGG"),
        ("CCANNNNN/NNNNTGG", "CCAN9TGG"),
        ("GTG-YCA-GC", "GTGYCAGC"),
        ("T(CA)3G", "TCACACAG"),
        ("AN{1,2}C", "AN(1-2)C"),
    ],
)
def test_primers_and_sites_as_they_are_printed(printed, plain):
    text = dna(40_000) + "TCACACAG GTGCCAGC GACAAAAAATGG"
    assert Motif.iupac(printed).find(text) == Motif.iupac(plain).find(text) != []


@pytest.mark.parametrize(
    ("motif", "text", "expected"),
    [
        ("K-x>", "KAKL**", [(2, 4)]),
        ("K-x", "AK*K-K.K", []),
        ("K-{P}", "K*KA", [(2, 4)]),
        ("L-[G>]", "LG*L*", [(0, 2), (3, 4)]),
        ("<M", "--MM--", [(2, 3)]),
        ("< - M - K ->.", "MK-", [(0, 2)]),
        ("[M<]-K-[>G]", "K", [(0, 1)]),
        ("B-Z-J", "DEINQLBZJ", [(0, 3), (3, 6), (6, 9)]),
        ("{B}", "DNBA", [(3, 4)]),
        ("PA   C-x(1, 2)-\nPA   H.", "CAAH", [(0, 4)]),
    ],
)
def test_prosite_as_its_manual_has_it(motif, text, expected):
    assert Motif.prosite(motif).find(text) == expected


def fewest_mismatches(parts, word):
    """Returns the fewest mismatches of the word, by trying every length of every repeat."""
    choices = product(*(range(least, most + 1) for _, least, most in parts))
    spelled = (
        [x for (x, _, _), n in zip(parts, counts, strict=True) for _ in range(n)]
        for counts in choices
    )
    return min(
        (
            sum(letter not in allowed for letter, allowed in zip(word, classes, strict=True))
            for classes in spelled
            if len(classes) == len(word) and "*" not in word
        ),
        default=99,
    )


@settings(max_examples=400)
@given(
    st.lists(
        st.tuples(st.sampled_from(["A", "C", "AG", "ACGT"]), st.integers(0, 2), st.integers(0, 3)),
        min_size=1,
        max_size=4,
    ),
    st.text("AACGT*", max_size=10),
    st.integers(0, 3),
    st.sampled_from(["iupac", "prosite"]),
)
def test_mismatches_against_brute_force(parts, text, allowed, notation):
    parts = [(letters, least, least + extra) for letters, least, extra in parts]
    motif = getattr(Motif, notation)("".join("[{}]({},{})".format(*x) for x in parts), allowed)
    intervals = combinations_with_replacement(range(len(text) + 1), 2)
    costs = {(i, j): fewest_mismatches(parts, text[i:j]) for i, j in intervals}
    found = motif.find(text)
    assert found == [interval for interval, cost in costs.items() if cost <= allowed]
    assert [mismatches_at(motif, text, x) for x in found] == [costs[x] for x in found]
    assert pickle.loads(pickle.dumps(motif)) == motif == eval(repr(motif))
    result = striclcs.solve(text, text[::-1], anchors=[motif])
    striclcs.certify(text, text[::-1], "", result, anchors=[motif])


@pytest.mark.parametrize("width", [20, 63, 64, 65, 150])
@pytest.mark.parametrize("allowed", [1, 5, 70])
def test_mismatches_across_a_words_edge(width, allowed):
    site = dna(width, 5)
    text = dna(50) + site[:-2] + "NN" + dna(9) + "N" + site[1:]
    starts = range(len(text) - width + 1)
    expected = [(k, k + width) for k in starts if sum(map(ne, site, text[k:])) <= allowed]
    assert Motif.iupac(site, mismatches=allowed).find(text) == expected != []


@pytest.mark.parametrize("mismatches", [-1, 255, 1.0, True])
def test_a_bad_allowance(mismatches):
    with pytest.raises((TypeError, ValueError), match="mismatches must be"):
        Motif.iupac("ACGT", mismatches=mismatches)


@linux_only
@pytest.mark.parametrize(
    ("motif", "fault"),
    [("A-x(0,5000)-C", "occurs too often"), ("A-x(0,90000)-x(90000)-W", "takes too long")],
)
def test_a_wide_repeat_is_refused_under_a_cap_on_memory_and_time(motif, fault):
    script = (
        "import resource, pytest, striclcs; from tests.support import dna\n"
        "resource.setrlimit(resource.RLIMIT_AS, (2**31, 2**31))\n"
        "resource.setrlimit(resource.RLIMIT_CPU, (30, 30))\n"
        f"with pytest.raises((ValueError, MemoryError), match={fault!r}):\n"
        f"    striclcs.Motif.prosite({motif!r}).find(dna(400_000))"
    )
    run(sys.executable, "-c", script)


def test_what_is_not_text_is_refused():
    with pytest.raises(TypeError, match="must be a str"):
        Motif.iupac(b"ACG")
    with pytest.raises(TypeError, match="needs letters"):
        Motif.iupac("A").find(["one line", "another"])


def test_too_many_occurrences_are_refused_before_they_are_listed():
    with pytest.raises(striclcs.MemoryLimitError, match="occurs too often"):
        striclcs.length("A" * 10**5, "A", anchors=[Motif.prosite("x(1,9999)")], max_memory=10**6)


def emboss(program, path, motif, folder, mismatches):
    """Runs an EMBOSS program, and returns the half-open intervals that it finds in each record."""
    options = (
        "-pattern",
        motif,
        "-rformat",
        "excel",
        "-auto",
        "-outfile",
        folder / "found",
        "-pmismatch",
        mismatches,
    )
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
@pytest.mark.parametrize("mismatches", [0, 1, 2])
def test_agreement_with_emboss(tmp_path, syntax, mismatches):
    require("fuzznuc", "fuzzpro")
    rows = [row for row in shared_table("data/anchored.tsv") if row["syntax"] == syntax]
    motifs = {motif for row in rows for motif in row["anchors"].split()}
    motifs |= {"<M-x-[ST]", "{AG}(3)-W"} if syntax == "prosite" else {"BDHVKMSW"}
    if syntax == "prosite" and mismatches < 2:  # EMBOSS refuses as many mismatches as places
        motifs.add("[KR]-x>")
    names = {row[side] for row in rows for side in "ab"}
    names.add("chloroplast-proteins.fa" if syntax == "prosite" else "orchids.fa")
    texts = [text for name in sorted(names) for _, text in records(SHARED / "data" / name)]
    (tmp_path / "all.fa").write_text("".join(f">s{k}\n{x}\n" for k, x in enumerate(texts)))
    total = 0
    for source in sorted(motifs):
        motif = getattr(Motif, syntax)(source, mismatches)
        found = emboss(
            "fuzzpro" if syntax == "prosite" else "fuzznuc",
            tmp_path / "all.fa",
            source,
            tmp_path,
            mismatches,
        )
        for k, text in enumerate(texts):
            ours, theirs = set(motif.find(text)), found.get(f"s{k}", set())
            if syntax == "iupac":  # unlike EMBOSS, we let a code in the text match nothing
                plain = {(i, j) for i, j in theirs | ours if set(text[i:j].upper()) <= set("ACGT")}
                ours, theirs = ours & plain if mismatches else ours, theirs & plain
            assert ours == theirs, (source, k, sorted(ours ^ theirs)[:5])
            total += len(ours)
    assert total > 1000
