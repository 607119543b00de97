"""A file, to the reader that its content or name calls for."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from cctv_comply.files import limits
from cctv_comply.files.problems import Place, refusal
from cctv_comply.files.reading import decode, read_bytes
from cctv_comply.importing.labels import Labels
from cctv_comply.importing.lines import Text

Progress = Callable[[str, int], AbstractContextManager[Callable[[int], None]]]

_HTML = re.compile(r"\s*(?:<\?xml|<!doctype html|<!--|<(?:html|head|body|table|div)\b)", re.I)
_CHARSET = re.compile(rb"<meta [^<>]{0,100}charset ?= ?[\"']?([\w-]{2,20})", re.IGNORECASE)
_EAST_ASIAN = ("big5", "gb2312", "gbk", "gb18030", "shift_jis", "euc-jp", "euc-kr")
_OTHER_FORMATS = (b"\x89PNG", b"\xff\xd8\xff", b"II*\0", b"MM\0*", b"GIF8", b"{\\rtf")
_FORMATS = "import reads PDF, DOCX, HTML, Markdown and plain text"


def no_progress(_description: str, _total: int) -> AbstractContextManager[Callable[[int], None]]:
    return nullcontext(lambda _steps: None)


def document_bytes(path: Path) -> bytes:
    data = read_bytes(path, limits.DOCUMENT_BYTES)
    if not data or data.isspace():
        raise refusal("the file is empty", Place(str(path)))
    return data


def read_document(data: bytes, path: Path, labels: Labels, progress: Progress) -> Text:
    source, suffix = str(path), path.suffix.lower()
    if b"%PDF-" in data[:1024] or suffix == ".pdf":
        from cctv_comply.importing.readers.pdf import read_pdf

        return read_pdf(data, source, labels, progress)
    if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")) or suffix == ".docx":
        from cctv_comply.importing.readers.word import read_docx

        return Text(read_docx(data, source))
    if data.startswith(_OTHER_FORMATS):
        raise refusal("this kind of file is not read", Place(source), f"{_FORMATS}: save it as PDF")
    if len(data) > limits.DOCUMENT_TEXT_BYTES:
        most = limits.DOCUMENT_TEXT_BYTES // limits.MIB
        raise refusal(f"the text is larger than the limit of {most} MiB", Place(source))
    text = _as_declared(data) or decode(data, source)
    if not text.strip():
        raise refusal("the file is empty", Place(source))
    if suffix in (".html", ".htm", ".xhtml") or _HTML.match(text[:1000]):
        from cctv_comply.importing.readers.web import read_html

        return Text(read_html(text, source))
    from cctv_comply.importing.readers.plain import read_plain

    return Text(read_plain(text, source, labels, markdown=suffix in (".md", ".markdown")))


def _as_declared(data: bytes) -> str:
    """A web page in the East Asian encoding that it declares, unless it was saved as UTF-8."""
    declared = _CHARSET.search(data[:4096])
    encoding = declared[1].decode().lower() if declared else ""
    if encoding not in _EAST_ASIAN:
        return ""
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("gb18030" if encoding.startswith("gb") else encoding, "replace")
