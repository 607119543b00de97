"""A quick look at a workbook's XML, for what openpyxl would tell too late or not at all."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from zipfile import ZipFile

from cctv_comply.files.limits import MIB
from cctv_comply.files.problems import Place, refusal

XML_DEPTH = 64
XML_ELEMENTS = 200_000  # that are held in memory at once: a row, a string, or a part of neither

_MERGED = re.compile(rb'mergeCell +ref=["\']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})')
_UNCALCULATED = re.compile(rb'fullCalcOnLoad=["\'](?:1|true)')
_STREAMED = re.compile(rb"[/:](?:row|si)>")  # the elements that openpyxl reads one at a time
_NEVER_READ = re.compile(r"xl/(?:calcChain|pivotCache|drawings|charts|externalLinks|comments)")
_CHUNK = MIB // 4


@dataclass
class Survey:
    # By part, then by the row and the column's letters of a merged cell: its last row.
    merged: dict[str, dict[tuple[int, str], int]] = field(default_factory=dict)
    # Programs that write formulas without working them out store 0, and ask for a calculation.
    uncalculated: bool = False


def survey(archive: ZipFile, source: str) -> Survey:
    found = Survey()
    for name in dict.fromkeys(archive.namelist()):
        if name.endswith((".xml", ".rels")) and not _NEVER_READ.match(name):
            _survey_part(archive, name, found, Place(source))
    return found


def _survey_part(archive: ZipFile, name: str, found: Survey, place: Place) -> None:
    merged = found.merged[name] = {}
    depth = held = 0
    rest = b""
    with archive.open(name) as part:
        while chunk := part.read(_CHUNK):
            # Cut after a whole tag, so that none is split between chunks.
            text, mark, rest = (rest[-1000:] + chunk).rpartition(b">")
            text += mark
            opened = text.count(b"<") - text.count(b"</")
            depth += opened - sum(map(text.count, (b"</", b"/>", b"<?", b"<!")))
            held = opened if _STREAMED.search(text) else held + opened
            if depth > XML_DEPTH:
                raise refusal(
                    f"the file's XML is nested deeper than the limit of {XML_DEPTH}", place
                )
            if held > XML_ELEMENTS:
                message = f"a part of the file has more elements than the limit of {XML_ELEMENTS:,}"
                raise refusal(message, place)
            found.uncalculated |= bool(_UNCALCULATED.search(text))
            for letters, first, last in _MERGED.findall(text):
                if int(last) > int(first):
                    merged[int(first), letters.decode()] = int(last)
