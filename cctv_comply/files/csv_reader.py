"""CSV and TSV as spreadsheets save them, a row at a time."""

from __future__ import annotations

import csv
import io
import re
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TextIO

from cctv_comply.files import limits
from cctv_comply.files.code_pages import WESTERN, code_page_doubt
from cctv_comply.files.limits import MIB, ROW_LENGTH
from cctv_comply.files.problems import Place, Problem, refusal
from cctv_comply.files.reading import likely_encodings, read_text
from cctv_comply.files.tables import DecimalMark, Row, Table

HeaderScore = Callable[[list[str]], int]  # how many of a row's cells are known headers

_DELIMITERS = ",;\t|"
_SAMPLE_ROWS = 100
_DECLARED = re.compile(r'"?sep=([^"\n])"?[,;\t]*\n', re.IGNORECASE)  # Excel's first line
_DECIMAL_COMMA = re.compile(r"(?<![0-9.,])(?:0,[0-9]|[0-9]{1,9},(?![0-9]{3}(?![0-9]))[0-9])")
_DECIMAL_POINT = re.compile(r"(?<![0-9.,])(?:0\.[0-9]|[0-9]{1,9}\.(?![0-9]{3}(?![0-9]))[0-9])")
_NUMBER = re.compile(r"-?[0-9.,]+ ?%?")
_QUOTE_HINT = 'a cell that starts with " must end with one, and a " inside it is written ""'


def read_csv(path: str, score: HeaderScore) -> Iterator[Table]:
    """The file's one table. Its delimiter is the one under which `score` finds the best header."""
    try:
        with _open_text(path) as stream:
            sample = stream.read(ROW_LENGTH)
            stream.seek(0)
            declared = _DECLARED.match(sample)
            if declared:
                stream.readline()
            delimiter = declared[1] if declared else _delimiter(sample, score)
            rows = _rows(_Lines(stream, path, 1 if declared else 0), delimiter)
            yield Table(path, rows, None, delimiter, _decimal_mark(sample, delimiter))
    except OSError as error:
        raise refusal(f"cannot read the file: {error.strerror}", Place(path)) from None


def _open_text(path: str) -> TextIO:
    """A long file is never held in memory. Any other, and any refusal, is left to read_text."""
    file = Path(path)
    if file.is_file() and MIB < file.stat().st_size <= limits.TABLE_BYTES:
        with file.open("rb") as binary:
            start = binary.read(200)
        for encoding in likely_encodings(start):
            if _is_text(path, encoding):
                return file.open(encoding=encoding)
    return io.StringIO(read_text(path, limits.TABLE_BYTES))


def _is_text(path: str, encoding: str) -> bool:
    """It also counts the lines, so that too many are refused before any is judged."""
    lines = 0
    with suppress(UnicodeError), Path(path).open(encoding=encoding) as stream:
        while chunk := stream.read(MIB):
            if "\0" in chunk or (encoding == WESTERN and _is_in_doubt(chunk)):
                return False
            lines += chunk.count("\n")
            if lines > limits.TABLE_ROWS:
                message = f"the file has more lines than the limit of {limits.TABLE_ROWS:,}"
                raise refusal(message, Place(path))
        return True
    return False


def _is_in_doubt(chunk: str) -> bool:
    # The byte at the end stands for the one, perhaps in another chunk, that is not UTF-8.
    return not chunk.isascii() and bool(code_page_doubt(chunk.encode(WESTERN) + b"\xff"))


def _sample_rows(sample: str, delimiter: str) -> list[list[str]]:
    rows = csv.reader(io.StringIO(sample), delimiter=delimiter, skipinitialspace=True)
    return list(islice(filter(any, rows), _SAMPLE_ROWS))


def _delimiter(sample: str, score: HeaderScore) -> str:
    def merit(delimiter: str) -> tuple[int, int]:
        rows = _sample_rows(sample, delimiter)
        return max(map(score, rows), default=0), sum(map(len, rows))

    return max((each for each in _DELIMITERS if each in sample), key=merit, default=",")


def _decimal_mark(sample: str, delimiter: str) -> DecimalMark:
    """Cells that hold only a number show how the spreadsheet writes one."""
    if delimiter == ",":
        return "point"
    numbers = " ".join(
        cell for row in _sample_rows(sample, delimiter) for cell in row if _NUMBER.fullmatch(cell)
    )
    if _DECIMAL_COMMA.search(numbers):
        return "either" if _DECIMAL_POINT.search(numbers) else "comma"
    if _DECIMAL_COMMA.search(sample) or (delimiter == ";" and not _DECIMAL_POINT.search(sample)):
        return "either"
    return "point"


class _Lines:
    """The lines of a file. Those of the current record are kept, and can be read again."""

    def __init__(self, stream: TextIO, source: str, skipped: int) -> None:
        self.source = source
        self.record: list[str] = []
        self.first = skipped + 1  # the number of the record's first line
        self._stream = stream
        self._again: deque[str] = deque()
        self._length = 0

    def __iter__(self) -> _Lines:
        return self

    def __next__(self) -> str:
        line = self._again.popleft() if self._again else self._stream.readline(ROW_LENGTH + 1)
        if not line:
            raise StopIteration
        if len(line) > ROW_LENGTH:
            message = f"the line is longer than the limit of {ROW_LENGTH:,} characters"
            raise refusal(message, Place(self.source, self.first + len(self.record)))
        self.record.append(line)
        self._length += len(line)
        if self._length > ROW_LENGTH:
            raise csv.Error
        return line

    def next_record(self) -> None:
        self.first += len(self.record)
        self.record, self._length = [], 0

    def keep_first_only(self) -> None:
        self._again.extendleft(reversed(self.record[1:]))
        del self.record[1:]


def _rows(lines: _Lines, delimiter: str) -> Iterator[Row | Problem]:
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    width = broken = 0
    while True:
        lines.next_record()
        try:
            cells: list[str] | None = next(reader)
        except StopIteration:
            return
        except csv.Error:
            cells = _leniently(lines.record, delimiter)
        if cells is None or (len(lines.record) > 1 and _are_rows(lines.record, delimiter, width)):
            lines.keep_first_only()  # the open quote must not swallow the rows below
            place, broken = Place(lines.source, lines.first), broken + 1
            if broken > limits.MISTAKES:
                message = f"more rows than the limit of {limits.MISTAKES} have a quote left open"
                raise refusal(f"{message}, so the rest is not read", place, _QUOTE_HINT)
            yield Problem("a quote is not closed, so the row is not read", place, _QUOTE_HINT)
        elif any(cells) and any(cells := [cell.strip() for cell in cells]):
            width = len(cells)
            if any(cells[limits.TABLE_COLUMNS :]):
                message = f"the row has more columns than the limit of {limits.TABLE_COLUMNS:,}"
                raise refusal(message, Place(lines.source, lines.first))
            yield Row(lines.first, cells[: limits.TABLE_COLUMNS], "".join(lines.record))


def _leniently(record: list[str], delimiter: str) -> list[str] | None:
    """Text after a closing quote, as in `"Mark" IX`, which spreadsheets also take."""
    if len(record) > 1 or record[0].count('"') % 2:
        return None
    cells = next(csv.reader(record, delimiter=delimiter, skipinitialspace=True))
    return None if any(delimiter in cell and '"' in cell for cell in cells) else cells


def _are_rows(record: list[str], delimiter: str, width: int) -> bool:
    """Whether the lines of one record are whole rows, joined by a stray quote and an inch mark."""
    return width > 2 and all(line.count(delimiter) >= width - 1 for line in (record[0], record[-1]))
