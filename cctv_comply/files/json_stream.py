"""Reading a JSON file that is too large for memory, one value at a time."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from cctv_comply.files.limits import MIB, REPORT_BYTES, REPORT_ENTRY, REPORT_NESTS
from cctv_comply.files.problems import InputError, Place, refusal

_NOT_SPACE = re.compile(r"[^ \t\n\r]")
_CUT_TOKEN = 16  # an error this near the end of what has been read may be no error


@contextmanager
def open_json(path: Path) -> Iterator[JsonStream]:
    """In UTF-8, or in the UTF-16 that PowerShell gives a redirected output."""
    place = Place(str(path))
    try:
        if path.exists() and not path.is_file():
            raise refusal("this is not an ordinary file", place)
        if path.stat().st_size > REPORT_BYTES:
            raise refusal(f"the file is larger than the limit of {REPORT_BYTES // MIB} MiB", place)
        with path.open("rb") as file:
            encoding = json.detect_encoding(file.read(4))
            file.seek(0)
            with io.TextIOWrapper(file, encoding) as text:
                yield JsonStream(text, str(path))
    except OSError as error:
        raise refusal(f"cannot read the file: {error.strerror}", place) from None
    except UnicodeError:
        raise refusal("the file is not text in UTF-8 or UTF-16", place) from None


class JsonStream:
    """The caller walks the outer objects and lists, and takes the values inside them whole."""

    def __init__(self, file: TextIO, source: str) -> None:
        self._file = file
        self._source = source
        self._decode = json.JSONDecoder().raw_decode
        self._text = ""
        self._at = 0
        self._line = 1  # of the place that `_counted` points to
        self._counted = 0

    @property
    def place(self) -> Place:
        self._line += self._text.count("\n", self._counted, self._at)
        self._counted = self._at
        return Place(self._source, self._line)

    def peek(self) -> str:
        """The next character that is no space, or nothing at the end of the file."""
        while not (found := _NOT_SPACE.search(self._text, self._at)):
            self._at = len(self._text)
            if not self._read_on():
                return ""
        self._at = found.start()
        return found[0]

    def value(self) -> Any:
        self.peek()
        while True:
            self._refuse_if_crowded()
            try:
                value, end = self._decode(self._text, self._at)
            except json.JSONDecodeError as error:
                cut = error.pos > len(self._text) - _CUT_TOKEN or "Unterminated" in error.msg
                if cut and self._read_on():
                    continue
                self._at = error.pos
                raise self._invalid(error.msg.removesuffix(" at").lower()) from None
            except (RecursionError, ValueError):
                raise self._invalid("a value is nested too deeply, or is too long") from None
            if end < len(self._text) or not self._read_on():  # a number may go on
                self._at = end
                return value

    def keys(self) -> Iterator[str]:
        """The keys of an object. After each, the caller must take its value."""
        for _ in self._members("{", "}"):
            if self.peek() != '"':
                raise self._invalid("expecting a key in double quotes")
            key = self.value()
            self._take(":")
            yield key

    def values(self) -> Iterator[tuple[Place, Any]]:
        """The values of a list."""
        for _ in self._members("[", "]"):
            self.peek()
            yield self.place, self.value()

    def _members(self, opening: str, closing: str) -> Iterator[None]:
        self._take(opening)
        if self.peek() != closing:
            yield
            while self.peek() == ",":
                self._take(",")
                yield
        self._take(closing)

    def _take(self, sign: str) -> None:
        if self.peek() != sign:
            raise self._invalid(f"expecting '{sign}'")
        self._at += 1

    def _read_on(self) -> bool:
        """Drop what has been taken, and at least double the rest. False at the end of the file."""
        place, left = self.place, len(self._text) - self._at
        if left >= REPORT_ENTRY:
            raise refusal(f"a value is larger than the limit of {REPORT_ENTRY // MIB} MiB", place)
        more = self._file.read(max(left, MIB))
        if more:
            self._text, self._at, self._counted = self._text[self._at :] + more, 0, 0
        return bool(more)

    def _refuse_if_crowded(self) -> None:
        """Three characters can make a list, which takes twenty times that in memory."""
        if len(self._text) > REPORT_NESTS and self._at == 0:
            nests = self._text.count("[") + self._text.count("{")
            if nests > REPORT_NESTS:
                message = f"a value has more lists and objects than the limit of {REPORT_NESTS:,}"
                raise refusal(message, self.place)

    def _invalid(self, cause: str) -> InputError:
        return refusal(f"this is not valid JSON: {cause}", self.place)
