"""The reader for plain FASTQ gives what the general one does, wherever its chunks end."""

import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from striclcs._readers import source
from striclcs._readers.inputs import Argument, read_collection

PLAIN = ["@r1 x\nACGT\n+\n@+II\n", "@\nacgn\n+r\nIIII\n", "@r3\r\nAC\r\n+\r\nII\r\n"]
ODD = [
    "@wrapped\nAC\nGT\n+\nII\nII\n",
    "@empty\n\n+\n\n",
    "\n",
    "@é\nAC\n+\nII\n",
    "@codes\nARYT\n+\nIIII\n",
    "@short\nACGT\n+\nII\n",
    "@spaced\nACG\n+\nII \n",
    "@mac\rAC\r+\rII\r",
    "@no end\nAC\n+\nII",
]


def outcome(read):
    try:
        return read()
    except ValueError as error:
        return str(error)


@given(
    st.lists(st.sampled_from(PLAIN * 6 + ODD), max_size=8),
    st.sampled_from([7, 20, 64, 2**20]),
    st.booleans(),
)
def test_both_readers_agree(tmp_path_factory, records, chunk_bytes, is_zipped):
    path = tmp_path_factory.mktemp("reads") / "reads.fq"
    data = "".join([PLAIN[0], *records]).encode()
    path.write_bytes(gzip.compress(data) if is_zipped else data)

    def generally():
        found = Argument(str(path), "a").records
        return [(x.id, x.residues) for x in found]

    def in_chunks():
        return [
            (x.name.partition("#")[0], x.symbols)
            for x in read_collection(Argument(str(path), "a"), True)
        ]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(source, "CHUNK_BYTES", chunk_bytes)
        assert outcome(in_chunks) == outcome(generally)
