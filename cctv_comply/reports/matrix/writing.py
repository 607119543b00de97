"""Paths, to their matrix on disk."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

from cctv_comply.files.names import listed
from cctv_comply.files.problems import Place, Problem, refusal
from cctv_comply.files.writing import write_whole
from cctv_comply.judging.results import Item
from cctv_comply.reports.matrix import EXTENSIONS, build_matrix, known_extension, matrix_bytes
from cctv_comply.reports.record import make_record
from cctv_comply.runs.checker import Checker, Settings
from cctv_comply.runs.overwriting import protect
from cctv_comply.runs.summary import Summary


def write_matrix(
    paths: Sequence[Path],
    output: Path,
    settings: Settings,
    show: Callable[[Iterable[Problem]], None],
) -> Summary:
    """`show` gets the problems first, since writing may still be refused."""
    extension = known_extension(output.suffix)
    if extension is None:
        message = f"a matrix's name ends in {listed(EXTENSIONS, 'or')}"
        raise refusal(message, Place(str(output)), "the extension picks the format")
    checker = Checker(settings)
    results = list(checker.check(paths))
    problems = [result for result in results if isinstance(result, Problem)]
    show(problems)
    record = make_record(settings, checker.library, _files_read(results))
    matrix = build_matrix((r for r in results if isinstance(r, Item)), problems, record)
    protect(output, checker.library, [*record.paths, *paths, *checker.inputs()])
    write_whole(output, matrix_bytes(matrix, extension))
    summary = Summary()
    for result in results:
        summary.add(result)
    return summary


def _files_read(results: Iterable[Item | Problem]) -> Iterator[str]:
    """A file that was passed over, such as an earlier matrix, is no input."""
    for result in results:
        if isinstance(result, Item):
            yield from (item.source for item in result.walk())
        elif result.source:
            yield result.source
