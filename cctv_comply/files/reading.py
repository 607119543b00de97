"""Reading a file's bytes within a limit, and decoding them."""

from __future__ import annotations

import codecs
import os
import stat
from pathlib import Path

from cctv_comply.files.code_pages import WESTERN, code_page_doubt
from cctv_comply.files.limits import MIB
from cctv_comply.files.problems import Place, refusal

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Without O_NONBLOCK, opening a named pipe would wait for a writer.
_OPEN_FLAGS = os.O_RDONLY | getattr(os, "O_NONBLOCK", 0) | getattr(os, "O_BINARY", 0)


def data_folder(name: str) -> Path:
    """`rules` or `specs`: at the top of a checkout, or inside the installed package."""
    package = Path(__file__).parent.parent
    installed = package / "data" / name
    return installed if installed.is_dir() else package.parent / name


def read_bytes(path: str | Path, limit: int) -> bytes:
    """The content of an ordinary file of at most `limit` bytes."""
    try:
        with open(path, "rb", buffering=0, opener=_open) as file:
            status = os.fstat(file.fileno())
            if not stat.S_ISREG(status.st_mode):
                raise refusal("this is not an ordinary file", Place(str(path)))
            if status.st_size > limit:
                message = f"the file is larger than the limit of {limit // MIB} MiB"
                raise refusal(message, Place(str(path)))
            return file.readall()
    except OSError as error:
        raise refusal(f"cannot read the file: {error.strerror}", Place(str(path))) from None
    except ValueError:
        raise refusal("cannot read the file: its name is not valid", Place(str(path))) from None


def _open(path: str, _flags: int) -> int:
    return os.open(path, _OPEN_FLAGS)


def read_text(path: str | Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, source: str) -> str:
    """Text by its byte order mark, else as UTF-8, else as Windows-1252, with `\\n` line ends."""
    for encoding in likely_encodings(data):
        if encoding == WESTERN and b"\0" not in data:
            _refuse_other_code_pages(data, source)
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            break
        return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
    hint = "save it as UTF-8 text"
    raise refusal("the file is not text in UTF-8, UTF-16 or Windows-1252", Place(source), hint)


def _refuse_other_code_pages(data: bytes, source: str) -> None:
    if doubt := code_page_doubt(data):
        offset, cause = doubt
        place = Place(source, data.count(b"\n", 0, offset) + 1)
        raise refusal(cause, place, "save it as UTF-8; in Excel, as CSV UTF-8 or as a workbook")


def likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    if b"\0" in data:
        # UTF-16 with no mark: in Latin text, every other byte is zero.
        start = data[:200]
        even, odd = start[0::2].count(0), start[1::2].count(0)
        if max(even, odd) * 4 > len(start):
            return ("utf-16-be" if even > odd else "utf-16-le",)
    return ("utf-8", WESTERN)


def sha256_of(path: str | Path) -> str:
    """The digest by which a document records an input."""
    import hashlib

    try:
        with Path(path).open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise refusal(f"cannot read the file: {error.strerror}", Place(str(path))) from None
