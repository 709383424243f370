"""Bytes to text. Only what the file itself marks is detected; a code page is never guessed."""

import codecs
import re
from typing import NamedTuple

from .source import InputError

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OTHER_FILES = (
    (rb"\x1f\x8b", "gzipped twice; unzip it once"),
    (rb"BZh\d1AY&SY", "compressed with bzip2; decompress it first"),
    (rb"\xfd7zXZ\x00", "compressed with xz; decompress it first"),
    (rb"\x28\xb5\x2f\xfd", "compressed with zstd; decompress it first"),
    (rb"PK\x03\x04", "a zip archive or an office document, which is binary; save it as plain text"),
    (rb"%PDF-", "a PDF, which is binary; save it as plain text"),
)
_SAMPLE_BYTES = 2**16
_CONTROL_BYTES = re.compile(rb"[\x01-\x08\x0e-\x19\x1c-\x1f]")
UNDECODED = re.compile("[\udc80-\udcff]")


class Document(NamedTuple):
    """A file's text, with every line end as \\n.

    Bytes that are not UTF-8 stand as lone surrogates, because they do no harm in a FASTA header.
    """

    name: str
    text: str
    data: bytes
    encoding: str
    encoding_flag: str

    def line_number(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + 1

    def undecodable(self, line: int) -> InputError:
        from charset_normalizer import from_bytes

        likely = [match.encoding for match in from_bytes(self.data[:_SAMPLE_BYTES])]
        # Short files fit many code pages, and this is the commonest.
        example = "cp1252" if "cp1252" in likely or not likely else likely[0]
        return InputError(
            f"{self.name}: line {line} is not UTF-8; name the file's encoding, as in "
            f"{self.encoding_flag} {example}"
        )

    def clean_text(self) -> str:
        if found := None if self.text.isascii() else UNDECODED.search(self.text):
            raise self.undecodable(self.line_number(found.start()))
        return self.text


def _unmarked_utf_16(sample: bytes) -> str | None:
    """Mostly-Latin UTF-16 has a zero in every other byte."""
    for high_bytes, low_bytes, encoding in (
        (sample[1::2], sample[::2], "utf-16-le"),
        (sample[::2], sample[1::2], "utf-16-be"),
    ):
        if (
            len(sample) % 2 == 0
            and high_bytes.count(0) > 0.7 * len(high_bytes)
            and low_bytes.count(0) <= 0.01 * len(low_bytes)
            and len(_CONTROL_BYTES.findall(low_bytes)) <= 0.05 * len(low_bytes)
        ):
            return encoding
    return None


def _choose_encoding(name: str, data: bytes, named: str | None, flag: str) -> str | None:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if named is None:
        return marked or _unmarked_utf_16(data[:_SAMPLE_BYTES])
    try:
        "".encode(named)
        b"\0\0\0\0".decode(named, "ignore")
    except (LookupError, ValueError):
        raise InputError(f"{flag}: unknown text encoding {named!r}") from None
    if marked and not marked.startswith(codecs.lookup(named).name.removesuffix("-sig")):
        raise InputError(f"{name} is marked as {marked}, not {named}; leave out {flag}")
    return marked or named


def decode(name: str, data: bytes, named: str | None, flag: str) -> Document:
    for magic, problem in _OTHER_FILES:
        if re.match(magic, data):
            raise InputError(f"{name} is {problem}")
    encoding = _choose_encoding(name, data, named, flag)
    try:
        text = data.decode(encoding) if encoding else data.decode("utf-8", "surrogateescape")
    except UnicodeError as error:
        place = f" at byte {error.start + 1:,}" if isinstance(error, UnicodeDecodeError) else ""
        raise InputError(
            f"{name} is not valid {encoding}{place}; it may be cut short, or need another {flag}"
        ) from None
    sample = data[:_SAMPLE_BYTES]
    if "\0" in text or (
        UNDECODED.search(text, 0, _SAMPLE_BYTES)
        and len(_CONTROL_BYTES.findall(sample)) > 0.02 * len(sample)
    ):
        raise InputError(
            f"{name} is a binary file; compare its bytes with --unit byte, or if it is text, name "
            f"its encoding with {flag}"
        )
    return Document(name, with_plain_line_ends(text), data, encoding or "utf-8", flag)


def with_plain_line_ends(text: str) -> str:
    """Also drops byte-order marks that begin a line, as `cat` leaves them, and DOS's end mark."""
    if "\r" in text:
        # CR CR LF is what a Windows program writes when it translates line ends twice.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\n\ufeff", "\n").lstrip("\ufeff").removesuffix("\x1a")
