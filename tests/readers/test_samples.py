"""Biopython's own sample files give its sequences, or a refusal that names the cause."""

import gzip
import re
import warnings
from collections import Counter

import pytest
from Bio import SeqIO

from striclcs._readers.inputs import Argument
from striclcs._readers.source import InputError
from tools.debian_data import unpacked

# Maps the paths of the samples to Biopython's parsers for them. The first pattern that fits counts.
# A file with no parser is an alignment, or has no sequence, and must be refused.
PARSERS = {
    r"Abi/(?!fake).*\.(ab1|fsa)": ["abi"],  # fake.ab1 is a line of prose
    r"Ace/.*": ["ace"],
    r"EMBL/.*": ["embl", "imgt"],
    r"Gck/.*": ["gck"],
    r"IntelliGenetics/.*": ["ig"],
    r"NBRF/.*": ["pir"],
    r"Phd/.*": ["phd"],
    r"SeqXML/.*": ["seqxml"],
    r"SnapGene/.*": ["snapgene"],
    r"Xdna/.*": ["xdna"],
    r"SwissProt/.*\.xml": ["uniprot-xml"],
    r"SwissProt/([A-Z]\w{5}\.txt|multi_ex\.txt|sp\d+|uni\d+)": ["swiss"],
    r"PDB/.*\.(pdb|ent)": ["pdb-seqres", "pdb-atom"],
    r"PDB/.*\.cif": ["cif-seqres", "cif-atom"],
    r"GenBank/.*\.tsv": ["tab"],
    r".*\.(gb|gbk|gp|gbwithparts|seq)": ["genbank"],
    r".*\.(fa|fasta|fna|faa|ffn|pro|nu|a2m)|Fasta/fa?\d+": ["fasta", "fasta-blast"],
    r".*\.fastq": ["fastq", "fastq-solexa"],
    r".*\.sff": ["sff"],
    r".*\.nib": ["nib"],
    r".*\.2bit": ["twobit"],
    r".*\.(qual|aln|maf|xmfa|nex|phyx?|msf|sam|bam|m10|pair)|Stockholm/.*|Phylip/.*\.dat": [],
    r"Emboss/(alignret|emboss_pair|matcher|needle|water).*": [],
}
FOLDERS = """Abi Ace Align BioSQL BWA Clustalw codonalign EMBL Emboss ExtendedPhylip Fasta Gck
GenBank GFF IntelliGenetics MAF Mauve msf NBRF Nexus Nib PDB Phd Phylip Quality Registry Roche
SamBam SeqXML SnapGene Stockholm SwissProt TreeConstruction TwoBit Xdna"""
# What a refusal must say, if Biopython reads the file.
CAUSES = "holds no sequence|not a residue|states|cut short|no protein chain|out-of-order"


def biopython_reads(path, parsers):
    for parser in parsers:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                found = [str(record.seq).upper() for record in SeqIO.parse(path, parser)]
        except Exception:
            continue
        if found:
            is_structure = parser.startswith(("pdb", "cif"))
            return [re.sub("[-.~]", "", x) for x in found if x.strip("X") or not is_structure]
    return None


def outcome(path, parsers, scratch):
    data = path.read_bytes()
    if path.suffix == ".gz":  # Debian's own layer, which may cover the sample's
        data = gzip.decompress(data)
    argument = Argument(path.name, "a")
    argument.data = data
    scratch.write_bytes(gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data)
    expected = biopython_reads(scratch, parsers)
    try:
        if argument.format.kind == "text":
            return "WRONG: compared as text"
        found = [record.residues.upper() for record in argument.records]
    except InputError as error:
        if not expected:
            return "refused"
        return "refused, though Biopython reads it" if re.search(CAUSES, str(error)) else str(error)
    if expected is None and parsers:
        return "read, though Biopython refuses it"
    return "read" if found == expected else "WRONG: other sequences"


@pytest.mark.large
def test_biopythons_samples(tmp_path):
    root = unpacked("python-biopython-doc")
    if root is None:
        pytest.skip("python-biopython-doc cannot be fetched")
    tests = root / "usr/share/doc/python-biopython-doc/Tests"
    outcomes = {}
    for path in (path for folder in FOLDERS.split() for path in sorted(tests.glob(f"{folder}/*"))):
        name = path.relative_to(tests).as_posix().removesuffix(".gz")
        fitting = [x for key, x in PARSERS.items() if re.fullmatch(key, name.removesuffix(".bgz"))]
        if fitting:
            outcomes[name] = outcome(path, fitting[0], tmp_path / "sample")
    print(Counter(outcomes.values()), {k: x for k, x in outcomes.items() if "though" in x})
    assert {k: x for k, x in outcomes.items() if not x.startswith(("read", "refused"))} == {}
    for key, parsers in PARSERS.items():
        assert not parsers or "read" in {x for k, x in outcomes.items() if re.fullmatch(key, k)}, (
            key
        )
