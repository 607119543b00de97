"""The header of a table that has several columns of values."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from cctv_comply.importing import wording
from cctv_comply.importing.labels import Labels, is_one_of
from cctv_comply.importing.lines import Cell, Line
from cctv_comply.importing.models import is_model_name


@dataclass(frozen=True, slots=True)
class Header:
    corner: Cell | None
    columns: tuple[Cell, ...]
    ruled: bool
    of_models: bool = False
    of_parameters: bool = False  # with a model on each row

    def fits(self, line: Line) -> bool:
        return len(line.cells) > 1 and is_model_name(line.cells[0].text)

    def values(self, cells: tuple[Cell, ...]) -> Iterator[tuple[str, str]]:
        """Each column's header and value. Nothing, for a value that holds for all the columns."""
        if self.of_models and len(cells) == 1 and not self.ruled:
            return
        placed = list(self._placed(cells))
        shared = [text for column, text in placed if _is(column, "remark_columns")]
        units = [text for column, text in placed if _is(column, "unit_columns")]
        for column, text in placed:
            if not (_is(column, "remark_columns") or _is(column, "unit_columns")):
                value = " ".join([text, *units, *(f"({remark})" for remark in shared)])
                yield "" if _is(column, "value_columns") else column, value

    def _placed(self, cells: tuple[Cell, ...]) -> Iterator[tuple[str, str]]:
        if len(cells) == len(self.columns):
            yield from ((c.text, cell.text) for c, cell in zip(self.columns, cells, strict=True))
            return
        under: dict[str, list[str]] = {}
        for cell in cells:
            covered = [c for c in self.columns if cell.left < c.right and c.left < cell.right]
            for column in covered or [min(self.columns, key=lambda c: abs(c.left - cell.left))]:
                under.setdefault(column.text, []).append(cell.text)
        yield from ((column, "  ".join(texts)) for column, texts in under.items())


def read_header(line: Line, labels: Labels) -> Header | None:
    cells = line.cells
    if len(cells) < 2 or any(len(cell.text) > 60 for cell in cells):
        return None
    names_models = is_one_of(cells[0].text, "model_labels")
    # "Signal system | NTSC | PAL" is a row. A header's corner is empty, or one of these.
    has_corner = names_models or is_one_of(cells[0].text, "corner_labels")
    for corner, columns in ((None, cells), (cells[0], cells[1:])):
        texts = [cell.text for cell in columns]
        if len(columns) < 2:
            break
        if corner and names_models and sum(bool(labels.opens(text)) for text in texts) > 1:
            return Header(corner, columns, line.ruled, of_parameters=True)
        open_corner = has_corner or (corner is None and cells[0].left > 0)
        if all(map(is_model_name, texts)) and open_corner and (corner or not has_corner):
            return Header(corner, columns, line.ruled, of_models=True)
        if all(map(_is_role, texts)) or (open_corner and _are_variants(texts)):
            return Header(corner, columns, line.ruled)
    return None


def _is(text: str, name: str) -> bool:
    return bool(wording.words(name).fullmatch(text.rstrip(".")))


def _is_role(text: str) -> bool:
    roles = ("bound_columns", "value_columns", "unit_columns", "remark_columns")
    return any(_is(text, role) for role in roles)


def _are_variants(texts: list[str]) -> bool:
    """`NTSC | PAL`, `Video | Audio`: different options of one facet."""
    facets = [wording.facets_in(text) for text in texts]
    alike = all(each.keys() == facets[0].keys() for each in facets)
    return alike and all(map(wording.is_facets, texts)) and facets[0] != facets[1]
