"""The formats that Biopython reads for this package, and the content that each is known by."""

import re
from typing import NamedTuple


class Signature(NamedTuple):
    name: str
    parsers: tuple[str, ...]  # Bio.SeqIO's formats, tried in turn until one finds records
    pattern: bytes | str  # a regex: bytes match at the file's start; a str is searched for
    record_mark: str = ""  # a regex that matches once per record, to catch records a parser drops

    @property
    def description(self) -> str:
        article = "an" if re.match("[AEIX]|SFF|mm", self.name) else "a"
        return f"{article} {self.name} file"


_XML = r"\A\s*(?:<[?!][^>]*>\s*)*"
_EMBL = r"^ID   \S.*;.*[ ;]\d+ +{}\.?[ \t]*$"
# IntelliGenetics has comments, a name and a sequence. A name of letters alone could be the first
# line of a bare sequence, so then the sequence must end in the format's digit.
_INTELLIGENETICS = (
    r"\A(?:;.*\n)+(?![>@#!])(?:(?=\S*(?:[\d_]|[b-z]-[b-z]))\S+ *\n(?=[A-Za-z?*.~-]{10})"
    r"(?:[A-Z?*.~ -]+|[a-z?*.~ -]+|[ACGTUNacgtun?.~ -]+)[12]?$|\S+ *\n[A-Za-z\n -]*[A-Za-z][12]$)"
)
_PDB = (
    r"^(?:HEADER {4}.{40}\d\d-[A-Z]{3}-\d\d|EXPDTA {4}[A-Z]|SEQRES [ \d]{3} . [ \d]{4}  "
    r"|(?:ATOM  |HETATM)[ \d]{5} .{18}[ \d-]{4}\.\d{3}[ \d-]{4}\.\d{3})"
)
# A table's rows may begin with S too, so every whole line must be a line of GFA.
_GFA = r"\A(?!(?s:.*)^(?!#|$|H\t\w\w:|[SU]\t|[A-Z]\t.*[-+<>]).*\n)(?=(?s:.*)^{})"

SIGNATURES = (
    Signature("SnapGene", ("snapgene",), rb"\t\0\0\0\x0eSnapGene"),
    Signature("ABI", ("abi",), rb"ABIF\0"),
    Signature("SFF", ("sff",), rb"\.sff\0"),
    Signature("2bit", ("twobit",), rb"\x43\x27\x41\x1a|\x1a\x41\x27\x43"),
    Signature("nib", ("nib",), rb"\x3a\x3d\xe9\x6b|\x6b\xe9\x3d\x3a"),
    Signature("Xdna", ("xdna",), rb"\0[\0-\4][\0\1](?:\0{25}.{84}[A-Za-z]|.{109}[A-Za-z]{20})"),
    Signature("GCK", ("gck",), rb"\0\0\0\x0c\0\0\0\x0c.{24}[A-Za-z]"),
    # UniProt, EMBL and IMGT files can look alike.
    Signature("EMBL", ("embl", "imgt"), _EMBL.format("(?:BP|SQ)"), "^//"),
    Signature("EMBL or UniProt", ("swiss", "embl", "imgt"), _EMBL.format("AA"), "^//"),
    Signature("PHD", ("phd",), r"^BEGIN_SEQUENCE .*\s+BEGIN_(?:COMMENT|DNA)", "^BEGIN_SEQUENCE"),
    Signature("ACE", ("ace",), r"^AS +\d+ +\d+\s+(?:CO |\w\w\{)", "^CO "),
    Signature("PIR", ("pir",), r"^>(?:P1|F1|D[1LC]|R[LC]|N[13]|XX);", "^>"),
    Signature("IntelliGenetics", ("ig",), _INTELLIGENETICS),
    Signature("SeqXML", ("seqxml",), _XML + r"<seqXML\b"),
    Signature("UniProt XML", ("uniprot-xml",), _XML + r"<uniprot\b"),
    Signature("PDB", ("pdb-seqres", "pdb-atom"), _PDB),
    Signature(
        "mmCIF",
        ("cif-seqres", "cif-atom"),
        r"^data_\S*\s+(?:#.*\n\s*)*(?:loop_\s+)?_\w+\.\w|^loop_\s+_atom_site\.",
    ),
    Signature("GFA 2", ("gfa2",), _GFA.format(r"S\t\S+\t\d+\t[A-Za-z*]+(?:\t|$)"), r"^S\t"),
    Signature("GFA", ("gfa1",), _GFA.format(r"(?:H\tVN:Z:|S\t\S+\t[A-Za-z*]+(?:\t|$))"), r"^S\t"),
)


def binary_signature(data: bytes) -> Signature | None:
    for signature in SIGNATURES:
        if isinstance(signature.pattern, bytes) and re.match(signature.pattern, data, re.S):
            return signature
    return None


def text_signatures(head: str) -> list[tuple[Signature, int]]:
    """Returns each text format that is found in `head`, with the offset where it begins."""
    return [
        (signature, found.start())
        for signature in SIGNATURES
        if isinstance(signature.pattern, str)
        and (found := re.search(signature.pattern, head, re.M))
    ]
