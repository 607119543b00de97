"""A quick look at a workbook's XML, for what openpyxl would tell too late or not at all."""

from __future__ import annotations

import io
import re
from collections import Counter
from collections.abc import Iterator
from typing import IO, Any
from zipfile import ZipFile, ZipInfo

from cctv_comply.files import limits
from cctv_comply.files.problems import Place, refusal

LONG_CELL = f"a cell is longer than the limit of {limits.CELL_LENGTH:,} characters"

_MERGED = re.compile(rb'mergeCell +ref=["\']([A-Z]{1,3})([0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})')
_UNCALCULATED = re.compile(rb'fullCalcOnLoad=["\'](?:1|true)')
_STREAMED = re.compile(rb"[/:](?:row|si)>")  # the elements that openpyxl reads one at a time
_PREFIX = re.compile(rb"<(\w{1,20}:)?(?:worksheet|workbook|sst)\b")
_CHUNK = limits.MIB // 4  # more than the longest cell takes
_COUNTED = {
    b"row": (limits.TABLE_ROWS, "a sheet has more rows"),
    b"si": (limits.SHARED_STRINGS, "the workbook has more different texts"),
    b"sheet": (limits.SHEETS, "the workbook has more sheets"),
}


class SurveyedArchive(ZipFile):
    """Looks through each part before openpyxl first reads it, whatever the part's name."""

    def __init__(self, data: bytes, source: str) -> None:
        super().__init__(io.BytesIO(data))
        self._place = Place(source)
        self._elements = 0
        self._counts: dict[str, Counter[bytes]] = {}
        # By part, then by the row and the column's letters of a merged cell: its last row.
        self.merged: dict[str, dict[tuple[int, str], int]] = {}
        # Programs that write formulas without working them out store 0, and ask for a calculation.
        self.uncalculated = False

    def open(self, name: str | ZipInfo, *args: Any, **kwargs: Any) -> IO[bytes]:
        if isinstance(name, str) and name not in self.merged:
            self._survey(name)
        return super().open(name, *args, **kwargs)

    def rows_in(self, name: str) -> int:
        return self._counts[name][b"row"]

    def _survey(self, name: str) -> None:
        merged = self.merged[name] = {}
        counts = self._counts[name] = Counter()
        depth = held = 0
        prefix = None
        for text in self._whole_tags(name):
            if prefix is None:
                root = _PREFIX.search(text)
                prefix = (root and root[1]) or b""
            if b"<!DOCTYPE" in text:
                raise refusal("the file's XML has a DOCTYPE, which is not allowed", self._place)
            closed = text.count(b"</")
            opened = text.count(b"<") - closed
            depth += opened - closed - sum(map(text.count, (b"/>", b"<?", b"<!")))
            held = opened if _STREAMED.search(text) else held + opened
            self._elements += opened
            self._within(depth, limits.XML_DEPTH, "the file's XML is nested deeper")
            self._within(held, limits.XML_ELEMENTS, "a part of the file has more elements")
            self._within(self._elements, limits.WORKBOOK_ELEMENTS, "the workbook has more elements")
            for tag, (limit, excess) in _COUNTED.items():
                start = b"<" + prefix + tag
                if start in text:
                    counts[tag] += text.count(start + b" ") + text.count(start + b">")
                    self._within(counts[tag], limit, excess)
            self.uncalculated |= bool(_UNCALCULATED.search(text))
            for letters, first, last in _MERGED.findall(text):
                if int(last) > int(first):
                    merged[int(first), letters.decode()] = int(last)

    def _whole_tags(self, name: str) -> Iterator[bytes]:
        """The part in chunks, each cut after a tag."""
        rest = b""
        with super().open(name) as part:
            while chunk := part.read(_CHUNK):
                text, mark, rest = (rest + chunk).rpartition(b">")
                if len(rest) > _CHUNK or (len(text) > _CHUNK and b"<" not in text):
                    raise refusal(LONG_CELL, self._place)
                yield text + mark

    def _within(self, count: int, limit: int, excess: str) -> None:
        if count > limit:
            raise refusal(f"{excess} than the limit of {limit:,}", self._place)
