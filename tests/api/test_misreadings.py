"""Text that could be meant otherwise is refused as IUPAC codes, and enzymes are known by name."""

import pickle
import re
import sys

import pytest
from Bio import Restriction
from Bio.Restriction.Restriction_Dictionary import rest_dict
from Bio.Seq import Seq

import striclcs
from striclcs import Motif
from striclcs._motifs import enzymes
from striclcs._motifs.iupac import BASES

from ..support import dna


@pytest.fixture
def without_biopython(monkeypatch):
    monkeypatch.setitem(sys.modules, "Bio.Restriction.Restriction_Dictionary", None)
    enzymes._sites.cache_clear()


@pytest.mark.parametrize("case", [str, str.upper, str.lower])
def test_no_rebase_name_parses_as_codes_even_without_biopython(case, without_biopython):
    for name in rest_dict:
        with pytest.raises(ValueError, match=r"Motif\.enzyme"):
            Motif.iupac(case(name))


def test_every_enzyme_finds_what_biopython_finds():
    background = dna(1500)
    for name, facts in rest_dict.items():
        enzyme = getattr(Restriction, name)
        sites = ["".join(BASES[x][-1] for x in site) for site in facts["site"].split("|")]
        planted = [*sites, *(str(Seq(site).reverse_complement()) for site in sites)]
        text = background[:200].join(["", *planted, background])
        ours = Motif.enzyme(name.lower()).find(text)
        # Biopython's expression for the one enzyme with two sites lacks brackets round them.
        if len(sites) == 1:
            assert [x for x, _ in ours] == [x.start() for x in enzyme.compsite.finditer(text)], name
        assert all((text.index(x, 200), text.index(x, 200) + len(x)) in ours for x in planted), name
        if enzyme.cut_once() and enzyme.is_palindromic():
            cuts = enzyme.search(Seq(text), linear=False)
            assert {(x + facts["fst5"]) % len(text) + 1 for x, _ in ours} <= set(cuts), name


@pytest.mark.parametrize(
    ("printed", "name"),
    [
        *((x, "BsaI") for x in ("bsai", "BSAI", "Bsa I", "BsaI-HF\u00aev2", "BsaI-HFv2", "Bsa1")),
        *((x, "EcoRI") for x in ("Eco RI", "EcoR I", "Eco R I", "EcoRI-HF", "EcoR1", " R.EcoRI\n")),
        *((x, "HindIII") for x in ("Hind III", "Hind\u2162", "HIND3", "FastDigest HindIII")),
        ("Anza\u2122 11 EcoRI", "EcoRI"),
        ("Esp3I (BsmBI)", "Esp3I"),
        ("Eco31I (BsaI) (10 U/\u00b5L)", "Eco31I"),
        ("NotI-HF (R3189S)", "NotI"),
        ("BsmBI-v2", "BsmBI"),
        ("Taq\u03b1I", "TaqI"),
        ("CviKI-1", "CviKI_1"),
        ("Nt.BsmAI", "BsmAI"),
        ("NotI (10 U/\u00b5L)", "NotI"),
    ],
)
def test_names_as_catalogues_print_them(printed, name):
    assert repr(Motif.enzyme(printed)) == f"Motif.enzyme({name!r})"
    with pytest.raises(ValueError, match=r"Motif\.enzyme"):
        Motif.iupac(printed)


@pytest.mark.parametrize(("typed", "meant"), [("BamHII", "BamHI"), ("Hpall", "HpaII")])
def test_an_unknown_name_gets_the_nearest(typed, meant):
    with pytest.raises(ValueError, match=rf"nearest are .*\b{meant}\b"):
        Motif.enzyme(typed)


def test_two_names_in_one_must_have_one_site():
    with pytest.raises(ValueError, match="two enzymes"):
        Motif.enzyme("BsaI (EcoRI)")


def test_an_enzyme_is_a_site_or_an_anchor_on_both_strands():
    text, bsa = "AAGGTCTCAATTGAGACCAA", Motif.enzyme("BsaI")
    assert bsa.find(text) == [(2, 8), (12, 18)]
    assert Motif.enzyme("BsaI", 1).find("GAGTCC") == [(0, 6)]
    assert Motif.enzyme("EcoRI") == Motif.iupac("GAATTC") and bsa != Motif.iupac("GGTCTC")
    result = striclcs.solve(text, text, avoid=[bsa])
    assert result.length == 18 and bsa.find(result.sequence) == []
    striclcs.certify(text, text, "", result, avoid=[bsa])
    assert striclcs.solve(text[8:], text[8:], anchors=[bsa]).anchors == (((4, 10), (4, 10)),)
    with pytest.warns(UserWarning, match=r"Motif\.enzyme\('BsaI'\)"):
        striclcs.length(text, text, avoid=["BsaI"])


def test_without_biopython_the_site_is_asked_for_and_pickles_still_load(request):
    stored = pickle.dumps(Motif.enzyme("BsaI"))
    request.getfixturevalue("without_biopython")
    with pytest.raises(ImportError, match="give its site"):
        Motif.enzyme("BsaI")
    assert pickle.loads(stored).find("GAGACC") == [(0, 6)]


def test_a_stored_motif_loads_though_its_text_is_now_refused():
    stored = pickle.dumps(Motif.iupac("GAATTCGGATCCA"), 0).replace(b"CGGATCCA", b"C|GGATCC")
    assert pickle.loads(stored) == Motif.iupac("GAATTCGGATCC")


@pytest.mark.parametrize(
    "text",
    [
        *(
            f"GAATTC{x}GGATCC"
            for x in ("|", " ", "/", ",", ", ", ";", "+", " or ", "_", "\n", "\t")
        ),
        *("GGTCTC/GAGACC", "CCGC|GCGG", "TAA|TAG|TGA", "TAA TAG TGA", "TAA/TAG", "GATC TAA"),
        *("G^AATTC G^GATCC", "GGWCC CCWGG", "GGATG CATCC GCAGC", "AAAAAAAAAA TTTTTTTTTT", "A8 T8"),
        *("GAATTC GGATCC AAGCTT CTGCAG", "(GAATTC|GGATCC)", "BsaI,EcoRI", "BsaI BsmBI", "CG|GATC"),
        *("GGTCTC(1/5) CGTCTC(1/5)", "GCN5GC GAATTC", "GTGYCAGCMGCCGCGGTAA GGACTACNVGGGTWTCTAAT"),
        f"{dna(20, 1)} {dna(20, 2)}",
    ],
)
def test_several_sites_are_not_joined(text):
    with pytest.raises(ValueError, match="several sites; make a Motif of each"):
        Motif.iupac(text)


@pytest.mark.parametrize(
    "text",
    [
        *("GTG YCA GCM GCC GCG GTA A", "GT GYC AGC MGC", "GTGYCAGCMG CCGCGGTAA", "GAA TTC"),
        *("GTGYC AGCMG CCGCG GTAA", "5'-CGC GGATCC ATGGCTAGCAAAGG-3'", "CC GAATTC ATG GCT AGC"),
        *("GCC NNNNN GGC", "GGTCTC N NNNN", "CCC|GGG", "GAT/ATC", "GTTT/AAAC", "TTAAT/TAA"),
        *("CC/TCAGC", "GAANN/NNTTC", "GGTCTCN|NNNN", "G|AATT|C", "GAATTC|", "ggGAATTCcc", "GGwCC"),
        *(
            "TTTV",
            "TYCV",
            "NGG",
            "NNGRRT",
            "GCNGGITAYGGI",
            "gcrtcmgd",
            "Gaattc",
            "G gwcc",
            "N A",
            "A*C*GTACGTA*C*G",
        ),
    ],
)
def test_one_site_keeps_its_meaning(text):
    assert Motif.iupac(text) == Motif("iupac", re.sub("5'-|-3'|[ |/*]", "", text))


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        *((x, "GGAUCC") for x in ("rGrGrArUrCrC", "r(GGAUCC)", "5'-rGrGrA rUrCrC-3'")),
        *((x, "ACG") for x in ("mA*mC*mG", "AmCmGm", "AsCsG", "dAdCdG", "A(5mC)G", "A[hmC]G")),
        *((x, "GATC") for x in ("Gm6ATC", "G6mATC", "GmATC", "GATddC", "GAT m5C")),
        *((x, "T18") for x in ("(dT)18", "dT18", "oligo(dT)18")),
        *(
            (x, "ACGTTGCA")
            for x in (
                *("TAMRA ACGTTGCA", "[TAMRA]ACGTTGCA", "ACGTTGCATAMRA", "Cy5ACGTTGCA"),
                *("[HEX]ACGTTGCA[TAM]", "[Btn]ACGTTGCA", "5'-NH2-C6-ACGTTGCA"),
                *("5'-VIC-ACGTTGCA-MGB-3'", "6-FAM-ACGTTGCA-BHQ1", "ACGTTGCA MGB", "NH2 ACGTTGCA"),
            )
        ),
        ("/5deoxyU/ACGT", "U"),
        ("ACGT/3ddC/", "C"),
    ],
)
def test_prefixes_and_labels_get_their_plain_spelling(text, plain):
    with pytest.raises(ValueError, match=rf"write (that as )?{plain}(;|$)"):
        Motif.iupac(text)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("GATTACAGAT 10 CCAT", "number after a blank"),
        ("T3 ATTAACCCTCACTAAAG", "several sites|a name"),
        ("R1 ATTAACCCTCACTAAAG", "a name"),
        ("5'ACGTTGCA3", "would be a count"),
        ("GAATTC3' GGA", "several sites|an end inside"),
        ("GAATTCN*GGATCC", "no wildcard"),
        ("GAATTC*GGATCC", "no wildcard"),
        ("GTAAAACGACGGCCAGT (17)", "a length"),
        ("CCA/TGG", "a choice or a cut"),
        ("GA_TC", "N for any base"),
        ("GG A/T CC", "a choice or a cut"),
        ("[GAATTC]", "brackets"),
        *((x, "a word or a name") for x in ("Bam", "Hind", "dam", "nan", "NA")),
    ],
)
def test_other_meanings_are_named(text, cause):
    with pytest.raises(ValueError, match=cause):
        Motif.iupac(text)


def test_a_leading_caret_gets_a_warning():
    with pytest.warns(UserWarning, match="does not tie the motif to the start"):
        assert Motif.iupac("^GATC").find("AGATC") == [(1, 5)]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((x, "write R-G-D$") for x in ("Arg-Gly-Asp", "ARG-GLY-ASP", "arg-gly-asp")),
        ("Asn-x-[SerThr]", r"write N-x-\[ST\]$"),
        *((x, "write DEVD$") for x in ("Ac-DEVD-AMC", "H-DEVD-OH", "DEVD-COOH")),
        ("CaaX", "aliphatic"),
        ("R-x-x-pS-x-P", "write R-x-x-S-x-P$"),
        *((x, "several signatures") for x in ("C-x-C H-x-H", "KDEL HDEL")),
    ],
)
def test_other_meanings_of_a_signature_are_named(text, cause):
    with pytest.raises(ValueError, match=cause):
        Motif.prosite(text)


@pytest.mark.parametrize("text", ["ARGGLY", "G x G x(2, 4) G", "G - x - G", "gxpsg", "H-E-x (2)-H"])
def test_one_signature_keeps_its_meaning(text):
    assert Motif.prosite(text) == Motif("prosite", text.replace(" ", "").upper())
