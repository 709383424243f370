"""Decodes a file. Unicode encodings are detected; a code page is suggested, but never assumed."""

import codecs
import re
from typing import NamedTuple

from .compression import compression_of
from .signatures import binary_signature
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
    (rb"PK\x03\x04", "a zip archive or an office document, which is binary; save it as plain text"),
    (rb"(?s).{257}ustar[\0 ]", "a tar archive; unpack it, and name a file from it"),
    (rb"7z\xbc\xaf\x27\x1c", "a 7-Zip archive; unpack it, and name a file from it"),
    (rb"Rar!\x1a\x07", "a RAR archive; unpack it, and name a file from it"),
    (rb"BAM\x01|CRAM[\x01-\x04]", "BAM or CRAM, which is binary; convert it to FASTA"),
    (rb"%PDF-", "a PDF, which is binary; save it as plain text"),
)
_SAMPLE_BYTES = 2**16
_CONTEXT_BYTES = 200
_FEW_ACCENTS = 16  # too few to tell one code page from another
_CONTROL_BYTES = re.compile(rb"[\x01-\x08\x0e-\x19\x1c-\x1f]")
UNDECODED = re.compile("[\udc80-\udcff]")


class Document(NamedTuple):
    """A file's text, with every line end as \\n.

    Bytes that are not UTF-8 are kept as lone surrogates, not refused, because they do no harm in a
    FASTA header. A sequence file in a binary format has only its data, and no text.
    """

    name: str
    text: str
    data: bytes
    encoding: str
    encoding_flag: str
    first_line: int = 1  # the file's line number at which `text` starts

    def line_number(self, offset: int) -> int:
        return self.text.count("\n", 0, offset) + self.first_line

    def undecodable(self, line: int) -> InputError:
        likely = _likely_encoding(self.data)
        advice = (
            f", as in {self.encoding_flag} {likely}" if likely else f" with {self.encoding_flag}"
        )
        return InputError(
            f"{self.name}: line {line} is not UTF-8; name the file's encoding{advice}"
        )

    def clean_text(self) -> str:
        if signature := None if self.text else binary_signature(self.data):
            raise InputError(
                f"{self.name} is {signature.description}, which is binary; compare it with "
                "--unit residue or --unit byte"
            )
        if found := None if self.text.isascii() else UNDECODED.search(self.text):
            raise self.undecodable(self.line_number(found.start()))
        return self.text


def _reads(data: bytes, encoding: str) -> bool:
    """Returns whether the encoding decodes the whole file, and leaves ASCII unchanged."""
    try:
        data.decode(encoding)
        return b"Az>\n".decode(encoding) == "Az>\n"
    except UnicodeError:
        return False


def _likely_encoding(data: bytes) -> str | None:
    """Guesses an encoding to suggest in an error, from a sample of the non-ASCII lines."""
    from charset_normalizer import from_bytes

    first = re.search(rb"[\x80-\xff]", data)
    start = max(0, first.start() - _CONTEXT_BYTES) if first else 0
    lines = data[start : start + _SAMPLE_BYTES].splitlines()
    sample = b"\n".join(line for line in lines if not line.isascii())
    runs = re.findall(rb"[\x80-\xff]+", sample)
    is_telling = len(runs) > _FEW_ACCENTS or any(len(run) > 2 for run in runs)
    if not is_telling and _reads(data, "cp1252"):
        return "cp1252"
    for cut in range(4):  # the sample may end inside a character
        likely = [match.encoding for match in from_bytes(sample[: len(sample) - cut])]
        # Short files fit many code pages, so the commonest, cp1252, is tried first.
        for encoding in sorted(likely, key=lambda name: name != "cp1252"):
            if _reads(data, encoding):
                return encoding
    return "cp1252" if _reads(data, "cp1252") else None


def _unmarked_utf_16(sample: bytes) -> str | None:
    """Detects UTF-16 with no byte-order mark: mostly Latin text has a zero in every other byte."""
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


def choose_encoding(name: str, data: bytes, named: str | None, flag: str) -> str | None:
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


def invalid_text(
    name: str, encoding: str | None, flag: str, error: UnicodeError, offset: int = 0
) -> InputError:
    """Returns an InputError for a decoder's error. Its input began at `offset` in the file."""
    place = ""
    if isinstance(error, UnicodeDecodeError):
        place = f" at byte {offset + error.start + 1:,}"
    return InputError(
        f"{name} is not valid {encoding}{place}; it may be cut short, or need another {flag}"
    )


def decode(name: str, data: bytes, named: str | None, flag: str) -> Document:
    if kind := compression_of(data):
        raise InputError(f"{name} is compressed twice, the inner time with {kind}; undo one first")
    if binary_signature(data):
        return Document(name, "", data, "utf-8", flag)
    for magic, problem in _OTHER_FILES:
        if re.match(magic, data):
            raise InputError(f"{name} is {problem}")
    encoding = choose_encoding(name, data, named, flag)
    try:
        text = data.decode(encoding) if encoding else data.decode("utf-8", "surrogateescape")
    except UnicodeError as error:
        raise invalid_text(name, encoding, flag, error) from None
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
    """Makes every line end a line feed, and drops DOS's end mark.

    Byte-order marks that begin a line are dropped too, since `cat` leaves them in joined files.
    """
    if "\r" in text:
        # CR CR LF is what a Windows program writes when it translates line ends twice.
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.replace("\n\ufeff", "\n").lstrip("\ufeff").removesuffix("\x1a")
