"""Each compression is read whole, or refused."""

import bz2
import gzip
import lzma
import sys

import pytest

from striclcs._readers import compression, source

from ..support import dna

if sys.version_info >= (3, 14):
    from compression import zstd
else:
    from backports import zstd

PACKERS = {"gzip": gzip, "bzip2": bz2, "xz": lzma, "zstd": zstd}
FIRST, SECOND = (f">{name}\n{dna(90_000)}\n".encode() for name in "ab")

each_kind = pytest.mark.parametrize("kind", PACKERS)


@each_kind
def test_several_streams_from_a_pipe(cli, kind):
    pack = PACKERS[kind].compress
    data = pack(FIRST) + pack(b"") + pack(SECOND) + bytes(8)
    assert cli("compare", "-", "--length", stdin=data) == (0, b"90000\n", "")


@each_kind
def test_every_cut_is_refused(kind):
    first = PACKERS[kind].compress(b">a\nGATTACA\n")
    for size in range(10, 2 * len(first)):
        if size != len(first):
            cause = "truncated|damaged" if size == len(first) + 1 else "truncated"
            with pytest.raises(source.InputError, match=f"({cause}) {kind}"):
                compression.unzipped("x", (first * 2)[:size])


@each_kind
def test_damage_in_a_later_stream(cli, write, kind):
    pack = PACKERS[kind].compress
    damaged = write("x", pack(FIRST) + b"junk" + pack(SECOND)[4:])
    assert cli("compare", damaged, damaged).refused(f"damaged {kind}")


@each_kind
def test_the_size_limit(cli, write, monkeypatch, kind):
    packed = write("x", PACKERS[kind].compress(FIRST + SECOND))
    monkeypatch.setattr(compression, "_TRUSTED_BYTES", 1000)
    assert cli("compare", packed, "--length").out == "90000\n"
    monkeypatch.setattr(source, "MAX_FILE_BYTES", 150_000)
    assert cli("compare", packed).refused("x, unzipped, is larger than the limit")


def test_a_zstd_frame_to_skip_may_come_first():
    assert compression.unzipped("x", b"\x50\x2a\x4d\x18\2\0\0\0ab" + zstd.compress(FIRST)) == FIRST
