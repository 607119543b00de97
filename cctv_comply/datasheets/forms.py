"""A filled-in vendor form, to a datasheet. Rows are known by their ids, in any order."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain

from cctv_comply.datasheets import form_layout as words
from cctv_comply.datasheets.cells import at_cell, cell_value, plain_text
from cctv_comply.datasheets.entries import (
    Assigned,
    add_entry,
    add_unreadable,
    class_names,
    resolve_classes,
)
from cctv_comply.datasheets.form_rows import in_row, row_conditions, worded_conditions
from cctv_comply.datasheets.headers import LONGEST, Column
from cctv_comply.datasheets.model import Claim, Datasheet, Entry
from cctv_comply.files.names import fold, listed, quoted
from cctv_comply.files.problems import InputError, Place, Problem, refusal, warning
from cctv_comply.files.tables import Row, Spoiled, Table, column_letters
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import Check, EquipmentClass
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Value
from cctv_comply.values.parser import says_nothing
from cctv_comply.values.typography import normalize
from cctv_comply.vocabulary.kinds import Kind

Evidence = tuple[str | None, str | None]  # a row's page and note

_LABEL_OF = {fold(label): label for label in words.LABELS}
_CLAIM_OF = {fold(text): kind for text, kind in words.CLAIMS.items()} | {
    "complies": words.CLAIMS["Comply"],
    "compliant": words.CLAIMS["Comply"],
}
_FROM_WORST = ("exception", "not-addressed", "comply")
_START_AGAIN = "restore it from the blank form"


class Form:
    """One sheet. `shared` holds the vendor, model and source of the workbook's earlier sheets."""

    def __init__(
        self,
        table: Table,
        header: Row,
        library: Library,
        assigned: Assigned,
        shared: dict[str, str],
    ) -> None:
        self.table = table
        self.header = header
        self.library = library
        self.assigned = assigned
        self.shared = shared
        self.columns = words.form_columns(header.cells)
        self._accounted_for = set(chain.from_iterable(self.columns.values()))
        self.checks: dict[str, Check] = {}
        self.problems: list[Problem] = []

    def read(
        self, above: list[Row], below: Iterable[Row | Problem]
    ) -> Iterator[Datasheet | Problem]:
        try:
            self._require_columns()
            sheet = self._datasheet(above)
        except InputError as error:
            yield from error.problems
            return
        # Sorting can move the header down among the rows.
        for row in chain((row for row in above if self._cell(row, words.CHECK_ID)), below):
            if isinstance(row, Problem):
                self.problems.append(row)
            elif row.cells != self.header.cells:
                self._row(sheet, row)
                self._note_added_columns(row)
        yield from self.problems
        yield sheet

    def _note_added_columns(self, row: Row) -> None:
        """A vendor may have answered for a second model beside the first."""
        for index, cell in enumerate(row.cells):
            if cell[:1].isdigit() and index not in self._accounted_for:
                self._accounted_for.add(index)
                name = quoted(self.header.cell(index) or column_letters(index))
                message = f"the column {name} is not part of the form, and is left unused"
                hint = "each product needs a form of its own"
                self.problems.append(warning(message, self.table.place(row, index), hint))

    def _require_columns(self) -> None:
        for name in (words.VALUE, words.CLAIM, words.CHECK_ID):
            indexes = self.columns.get(name, [])
            if not indexes:
                place = self.table.place(self.header, 0)
                raise refusal(f"the form has lost its column {quoted(name)}", place, _START_AGAIN)
            if len(indexes) > 1:
                place = self.table.place(self.header, indexes[1])
                hint = "remove one; each product needs a form of its own"
                raise refusal(f"the column {quoted(name)} is given twice", place, hint)

    def _cell(self, row: Row, name: str) -> str:
        return row.cell(self.columns[name][0]) if name in self.columns else ""

    def _place(self, row: Row, name: str) -> Place:
        return self.table.place(row, self.columns[name][0])

    def _labelled(self, above: list[Row]) -> dict[str, tuple[str, Place]]:
        found: dict[str, tuple[str, Place]] = {}
        for row in above:
            index = next(i for i, cell in enumerate(row.cells) if cell)
            if label := _LABEL_OF.get(fold(row.cells[index][:LONGEST])):
                index = next(
                    (i for i in range(index + 1, len(row.cells)) if row.cells[i]), index + 1
                )
                cell, place = row.cell(index), self.table.place(row, index)
                if isinstance(cell, Spoiled):
                    self.problems.append(warning(cell.cause, place, cell.hint))
                found.setdefault(label, (plain_text(cell), place))
        return found

    def _datasheet(self, above: list[Row]) -> Datasheet:
        labelled = self._labelled(above)
        start = self.table.place(above[0] if above else self.header, 0)
        written, place = labelled.get(words.CLASS, ("", start))
        classes = resolve_classes(self.assigned.names(class_names(written)), place, self.library)
        made_for: Sequence[EquipmentClass] = ()  # under --as, these still say what the rows mean
        with suppress(InputError):
            made_for = resolve_classes(class_names(written), place, self.library)
        if made_for and made_for[0].kind is not classes[0].kind:
            message = f"the form is for a {made_for[0].kind.title}, not a {classes[0].kind.title}"
            raise refusal(message, place, "leave out --as")
        self.checks = {c.id: c for each in (*classes, *made_for) for c in each.checks()}
        self.shared.update({label: text for label, (text, _) in labelled.items() if text})
        vendor, model, source, line_item = (
            self.shared.get(label)
            for label in (words.VENDOR, words.MODEL, words.SOURCE, words.LINE_ITEM)
        )
        return Datasheet(start, classes, vendor, model, source, line_item=line_item)

    def _row(self, sheet: Datasheet, row: Row) -> None:
        value, claim = (self._cell(row, name) for name in (words.VALUE, words.CLAIM))
        page, note = (plain_text(self._cell(row, n)) or None for n in (words.PAGE, words.NOTES))
        if not (value or claim):
            if note:
                message = "the row has a note, but no value and no claim, so it states nothing"
                self.problems.append(warning(message, self._place(row, words.NOTES)))
            return
        check_id = normalize(plain_text(self._cell(row, words.CHECK_ID)))
        try:
            parameter = self._parameter(row, check_id, sheet.classes[0].kind)
        except InputError as error:
            self.problems += error.problems
            self._unsettle(sheet, row, error.problems[0])
            return
        if value:
            self._add_value(sheet, row, parameter, check_id, (page, note))
        if check_id == parameter.name:  # a supporting row has nothing to comply with
            if _CLAIM_OF.get(fold(claim[:LONGEST])) == "exception":
                message = "a supporting row is no requirement, so this exception has no effect"
                hint = "take it on the row of the requirement that is not met"
                self.problems.append(warning(message, self._place(row, words.CLAIM), hint))
        elif claim:
            try:
                self._add_claim(sheet, row, parameter, check_id, (page, note))
            except InputError as error:
                self.problems += error.problems

    def _unsettle(self, sheet: Datasheet, row: Row, problem: Problem) -> None:
        """A row that cannot be placed may still speak to the paragraph that it names."""
        paragraph = normalize(plain_text(self._cell(row, words.PARAGRAPH)))
        named = (c.parameter for c in self.checks.values() if c.paragraph == paragraph)
        for parameter in dict.fromkeys(named):
            add_unreadable(sheet, parameter, f"(row {row.line})", problem.message, problem.place)

    def _parameter(self, row: Row, check_id: str, kind: Kind) -> Parameter:
        """Also of a row that tailoring has added, whose id the plain class lacks."""
        place = self._place(row, words.CHECK_ID)
        if not check_id:
            raise refusal("the row has an answer, but no check id", place, _START_AGAIN)
        parts = check_id[:LONGEST].split("/")
        name = next((part for part in parts[1:] or parts if part in kind), None)
        if name is None:
            message = f"{quoted(check_id)} is not the id of a check of a {kind.title}"
            raise refusal(message, place, _START_AGAIN)
        paragraph = normalize(plain_text(self._cell(row, words.PARAGRAPH)))
        expected = check_id.partition(f"/{name}")[0] if parts[1:] else words.SUPPORTING
        if paragraph and paragraph != expected:
            message = f"the row is of paragraph {quoted(paragraph)}, but its id is {check_id}"
            hint = "a sort that leaves out a column mixes up the rows: undo it"
            raise refusal(message, place, hint)
        return kind[name]

    def _add_value(
        self, sheet: Datasheet, row: Row, parameter: Parameter, check_id: str, evidence: Evidence
    ) -> None:
        index = self.columns[words.VALUE][0]
        value = cell_value(row.cells[index], Column(parameter), self.table.decimal_mark)
        if check := self.checks.get(check_id):
            conditions = row_conditions(check, self.checks.values())
        else:
            conditions = worded_conditions(self._cell(row, words.REQUIREMENT), parameter)
        value = in_row(value, parameter, conditions)
        page, note = evidence
        for earlier in sheet.specs.get(parameter.name, ()):
            if earlier.value.text == value.text and not value.error:
                earlier.page, earlier.note = _both(earlier.page, page), _both(earlier.note, note)
                return
        place = self.table.place(row, index)
        entry = Entry(parameter.name, value, place, page, note=note, check=check_id)
        if problem := add_entry(sheet, parameter, entry):
            self.problems.append(at_cell(problem, self.table, row, index))

    def _add_claim(
        self, sheet: Datasheet, row: Row, parameter: Parameter, check_id: str, evidence: Evidence
    ) -> None:
        cell, place = self._cell(row, words.CLAIM), self._place(row, words.CLAIM)
        if says_nothing(cell[:LONGEST]) and not isinstance(cell, Spoiled):
            return
        kind = _CLAIM_OF.get(fold(cell[:LONGEST]))
        if kind is None:
            hint = f"choose {listed(words.CLAIMS, 'or')}, and put the rest under {words.NOTES}"
            message = cell.cause if isinstance(cell, Spoiled) else f"{quoted(cell)} is not a claim"
            # It may take back what the value shows, so the check must not pass.
            unreadable = Value(f"claim: {quoted(cell)}", error=message)
            add_entry(sheet, parameter, Entry(parameter.name, unreadable, place, check=check_id))
            raise refusal(message, place, hint)
        claim = Claim(kind, place, *evidence)
        earlier = sheet.claims.setdefault(check_id, claim)
        if earlier.kind != kind:
            sheet.claims[check_id] = min(earlier, claim, key=lambda c: _FROM_WORST.index(c.kind))
            message = f"row {earlier.place.line} makes another claim for {check_id}"
            raise refusal(message, place, "remove one of the two rows")


def _both(first: str | None, second: str | None) -> str | None:
    return ", ".join(dict.fromkeys(filter(None, (first, second)))) or None
