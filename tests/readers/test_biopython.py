"""The formats that Biopython reads are told by content, and never compared as text."""

import gzip
import io
import json
import struct
import sys

import pytest
from Bio import SeqIO
from Bio.Seq import Seq
from Bio.SeqRecord import SeqRecord
from Bio.SeqUtils import seq3

from striclcs._readers.signatures import SIGNATURES

from ..support import dna
from .test_readers import embl

BASES = dna(24)
PROTEIN = "MKTAYIAKQRQI"
TRIPLETS = [seq3(letter).upper() for letter in PROTEIN]


def written(form, stream):
    record = SeqRecord(Seq(BASES), "a", "a", "a", annotations={"molecule_type": "DNA"})
    record.letter_annotations["phred_quality"] = [30] * len(BASES)
    if form == "sff":
        record.annotations |= {
            "flow_key": "TCAG",
            "flow_chars": "TACG",
            "flow_values": [1] * 4,
            "flow_index": [0] * len(BASES),
        } | {f"clip_{x}_{y}": 0 for x in ("qual", "adapter") for y in ("left", "right")}
    SeqIO.write(record, stream, form)
    return stream.getvalue()


def packet(data):
    return struct.pack(">I", len(data)) + data


def abi():
    tags = [(b"PBAS", BASES.encode()), (b"PCON", b"\x1e" * 24)]
    header = b"ABIF" + struct.pack(">H4sI2H3I", 101, b"tdir", 1, 1023, 28, 2, 56, 78)
    directory = b"".join(
        struct.pack(">4sI2H4I", name, 2, 2, 1, 24, 24, 30 + 24 * k, 0)
        for k, (name, _) in enumerate(tags)
    )
    return header + b"".join(data for _, data in tags) + directory


def two_bit():
    packed = int(BASES.translate(str.maketrans("TCAG", "0123")), 4).to_bytes(6, "big")
    return struct.pack(">4IBc5I", 0x1A412743, 0, 1, 0, 1, b"a", 22, 24, 0, 0, 0) + packed


def gck():
    no_marks = packet(struct.pack(">IH", 24, 0))
    body = packet(packet(BASES.encode())) + packet(b"") + no_marks * 2 + packet(b"")
    return struct.pack(">2I16x", 12, 12) + body + bytes(708) + b"\1a" + bytes(17)


def seqres(chain, names):
    return f"SEQRES   1 {chain} {len(names):4}  {' '.join(f'{x:>3}' for x in names)}\n"


SNAPGENE = b"\t" + packet(b"SnapGene\0\1\0\1\0\1") + b"\0" + packet(b"\0" + BASES.encode())
ACE = f"AS 1 0\n\nCO a 25 0 0 U\n{BASES[:9]}*{BASES[9:]}\n\nBQ\n{' 30' * 24}\n\nAF r U 1\n\n"
READ = "RD r 4 0 0\nACGT\n\nQA 1 4 1 4\nDS \n"
FILES = {
    "SnapGene": (SNAPGENE, BASES),
    "ABI": (abi(), BASES),
    "SFF": (written("sff", io.BytesIO()), BASES),
    "2bit": (two_bit(), BASES),
    "nib": (written("nib", io.BytesIO()), BASES),
    "Xdna": (written("xdna", io.BytesIO()), BASES),
    "GCK": (gck(), BASES),
    "EMBL": (written("embl", io.StringIO()), BASES),
    "EMBL or UniProt": (embl("X1       STANDARD;      PRT;   12 AA.", PROTEIN), PROTEIN),
    "PHD": ("# called on Monday\n" + written("phd", io.StringIO()), BASES),
    "ACE": (ACE.replace("AS 1 0", "AS 1 1").replace("25 0", "25 1") + READ, BASES),
    "PIR": (f">P1;a\nan enzyme\n{PROTEIN}*\n", PROTEIN),
    "IntelliGenetics": (f"; a circle\nplasmid\n{BASES}2\n", BASES),
    "SeqXML": (written("seqxml", io.BytesIO()), BASES),
    "UniProt XML": (
        '<uniprot xmlns="https://uniprot.org/uniprot"><entry dataset="TrEMBL">'
        f'<accession>a</accession><sequence length="12">{PROTEIN}</sequence></entry></uniprot>',
        PROTEIN,
    ),
    "PDB": (seqres("A", TRIPLETS), PROTEIN),
    "mmCIF": (
        "data_a\nloop_\n_pdbx_poly_seq_scheme.asym_id\n_pdbx_poly_seq_scheme.mon_id\n"
        + "".join(f"A {x}\n" for x in TRIPLETS),
        PROTEIN,
    ),
    "GFA": (f"H\tVN:Z:1.0\nS\ta\t{BASES}\nL\ta\t+\ta\t-\t0M\n", BASES),
    "GFA 2": (f"H\tVN:Z:2.0\nS\ta\t24\t{BASES}\n", BASES),
}
each_format = pytest.mark.parametrize("name", [signature.name for signature in SIGNATURES])


def data_of(name):
    content = FILES[name][0]
    return content.encode() if isinstance(content, str) else content


@each_format
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_every_command_reads_the_format(cli, write, name, pack):
    file, residues = write("input", pack(data_of(name))), FILES[name][1]
    ran = cli("compare", file, file, "--patterns", file, "--format", "json")
    assert ran.status == 0, ran.err
    (result,) = json.loads(ran.out)["results"]
    assert result["pattern"].upper() == residues and result["length"] == len(residues)
    assert cli("matrix", file).out.split()[-1] == str(len(residues))


@each_format
def test_without_biopython_the_format_is_named(cli, write, monkeypatch, name):
    monkeypatch.setitem(sys.modules, "Bio", None)
    assert cli("compare", write("input", data_of(name)), "input").refused(name, "'bio' extra")


@pytest.mark.parametrize(
    "name", sorted(FILES.keys() - {"GFA", "GFA 2", "mmCIF", "IntelliGenetics"})
)
def test_a_file_cut_short_is_refused_or_has_its_whole_sequence(cli, write, name):
    data = data_of(name)
    for kept in range(len(data) * 2 // 3, len(data), 1 + len(data) // 60):
        ran = cli("compare", write("input", data[:kept]), "input", "--length")
        assert ran.out == f"{len(FILES[name][1])}\n" or ran.refused("input")


def test_a_binary_format_is_not_text(cli, write):
    assert cli("compare", write("a", SNAPGENE), "a", "--unit", "char").refused("SnapGene", "binary")


def test_the_nucleic_chains_of_a_structure_are_not_read_as_x(cli, write):
    nucleic = seqres("B", ["DA", "DC", "DG"])
    ran = cli("compare", write("a", seqres("A", TRIPLETS) + nucleic), "a", "--length")
    assert ran.out == "12\n" and "only protein chains are read, so not B" in ran.err
    assert cli("compare", write("b", nucleic), "b").refused("no protein chain")


@pytest.mark.parametrize(
    ("content", "length"),
    [(f"; a remark\n{BASES}\n{BASES}\n", 48), (f"; a remark\n>a\n{BASES}\n", 24)],
)
def test_a_comment_does_not_make_a_file_intelligenetics(cli, write, content, length):
    assert cli("compare", write("a", content), "a", "--length").out == f"{length}\n"


def test_a_table_of_strands_is_not_gfa(cli, write):
    table = write("a", f"S\tx\t{BASES}\nAS\ty\t{BASES}\n")
    assert cli("compare", table, "--length").out == "24\n"
