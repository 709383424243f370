"""Reads the formats in `signatures.py` with Biopython, and catches damage that it overlooks."""

import io
import re
import tempfile
import warnings
from typing import IO, Any

from .._base.display import warn
from .decoding import Document
from .residues import read_residues
from .signatures import Signature
from .source import MAX_FILE_BYTES, InputError

# Odd annotations do not matter here, but these warnings mean that a sequence is not whole.
_GRAVE_WARNINGS = (
    "Expected sequence length|Premature end|Segment line has incorrect length|Ignoring out-of-order"
)
_LONGEST_REASON = 200

_Entries = list[tuple[str, str]]  # each record's id and letters


def _check_stated_sizes(parser: str, text: str, entries: list[Any]) -> None:
    if parser in ("embl", "imgt", "swiss"):
        stated = re.findall(r"^ID   .*?(?:(\d+) +(?:BP|AA)\.?)?[ \t]*$", text, re.M)
    elif parser == "pdb-seqres":
        chains = dict(re.findall(r"^SEQRES.{5}(.) +(\d+)", text, re.M))
        stated = [chains[chain] for chain in sorted(chains)]
    elif parser == "ace":
        stated = re.findall(r"^CO +\S+ +(\d+)", text, re.M)
        if (contigs := int(text.split(None, 2)[1])) != len(entries):
            raise ValueError(f"it has {len(entries):,} contigs, and states {contigs:,}")
    else:
        return
    for entry, length in zip(entries, stated, strict=False):
        if length and int(length) != len(entry):
            raise ValueError(f"{entry.id} has {len(entry):,} residues, and states {length}")


def _stream(parser: str, content: str | bytes) -> IO[Any]:
    if isinstance(content, str):
        return io.StringIO(content)
    if parser != "twobit":
        return io.BytesIO(content)
    file = tempfile.TemporaryFile()  # noqa: SIM115 (Biopython reads 2bit only from a real file)
    file.write(content)
    file.seek(0)
    return file


def _parsed(library: Any, signature: Signature, parser: str, content: str | bytes) -> _Entries:
    with _stream(parser, content) as stream, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.filterwarnings("error", _GRAVE_WARNINGS)
        entries = list(library.parse(stream, parser))
        if isinstance(content, str):
            mark = signature.record_mark
            if mark and len(entries) != len(re.findall(mark, content, re.M)):
                raise ValueError("a record cannot be read")
            _check_stated_sizes(parser, content, entries)
        # A 2bit file is unpacked on demand, and a small one may hold too much.
        if sum(map(len, filter(_has_sequence, entries))) > MAX_FILE_BYTES:
            raise ValueError(f"its sequences pass the limit of {MAX_FILE_BYTES // 2**20} MiB")
        return [(entry.id, str(entry.seq) if _has_sequence(entry) else "") for entry in entries]


def _has_sequence(entry: Any) -> bool:
    return entry.seq is not None and bool(entry.seq.defined)


def _content(document: Document, signature: Signature, start: int) -> str | bytes:
    if signature.name == "UniProt XML":  # Biopython knows only the older of its two namespaces
        return document.data.replace(b'"https://uniprot.org/', b'"http://uniprot.org/')
    if isinstance(signature.pattern, bytes) or signature.name == "SeqXML":
        return document.data
    # A PDB file is known by lines that may come after the ones that name its chains.
    text = document.text[0 if signature.name == "PDB" else start :]
    text = text.replace("\xa0", " ")  # as pasted from a web page
    if "embl" in signature.parsers and not text.rstrip().endswith("//"):
        raise InputError(f"{document.name}: the last EMBL record has no '//'; is it cut short?")
    if signature.name == "IntelliGenetics":  # Biopython leaves in the 2 that ends a circle
        return re.sub(r"(?<=[A-Za-z])2(?=\s*(?:^;|\Z))", "", text, flags=re.M)
    if signature.name == "mmCIF" and not text.startswith("data_"):
        return f"data_\n{text}"
    return text


def _entries(document: Document, signature: Signature, start: int) -> tuple[str, _Entries]:
    """Returns the first parser that finds records, and their ids and letters."""
    try:
        from Bio import SeqIO
    except ImportError:
        raise InputError(
            f"{document.name} is {signature.description}, which needs Biopython: install "
            "striclcs's 'bio' extra, or run `pip install biopython`"
        ) from None
    content = _content(document, signature, start)
    reasons = []
    for parser in signature.parsers:
        try:
            if entries := _parsed(SeqIO, signature, parser, content):
                return parser, entries
        except Exception as error:  # Biopython's parsers raise many kinds
            is_clear = str(error) and not isinstance(error, LookupError)
            reasons.append(" ".join(str(error).split()) if is_clear else "a part of it is missing")
            if parser.endswith("-seqres"):  # the atoms would hide the damage
                break
    if not reasons:
        raise InputError(
            f"{document.name} is {signature.description} in which Biopython finds no sequence; "
            "export the sequence as FASTA"
        )
    if reasons[0].startswith("Unknown format"):
        raise InputError(
            f"{document.name} is {signature.description}, which needs a newer Biopython: run "
            "`pip install --upgrade biopython`"
        )
    raise InputError(
        f"{document.name} is not valid {signature.name} to Biopython "
        f"({reasons[0][:_LONGEST_REASON]}); fetch it again, or export it as FASTA"
    )


def _protein_chains(name: str, parser: str, entries: _Entries) -> _Entries:
    """Leaves out a structure's DNA and RNA, which Biopython reads as runs of X that would match."""
    kept = [entry for entry in entries if entry[1].strip("X")]
    if not kept:
        raise InputError(f"{name} has no protein chain; export its DNA or RNA as FASTA")
    if others := ", ".join(chain for chain, letters in entries if not letters.strip("X")):
        warn(f"note: {name}: only protein chains are read, so not {others}")
    if parser.endswith("-atom"):
        warn(f"note: {name} lists no sequence, so its atoms are read, with X for a missing residue")
    return [(chain.removeprefix("????:"), letters) for chain, letters in kept]


def biopython_records(
    document: Document, signature: Signature, start: int
) -> list[tuple[str, str]]:
    parser, entries = _entries(document, signature, start)
    if parser.startswith(("pdb-", "cif-")):
        entries = _protein_chains(document.name, parser, entries)
    records = []
    for number, (identity, letters) in enumerate(entries, 1):
        name = "" if identity == "<unknown id>" else "_".join(str(identity or "").split())
        label = name or f"#{number}"
        if not letters:
            raise InputError(
                f"{document.name}: the record {label} holds no sequence; export the file with its "
                "sequences, or as FASTA"
            )
        own = document._replace(name=f"{document.name}, {label}", text=letters)
        records.append((name, read_residues(own, 0, len(letters))))
    return records
