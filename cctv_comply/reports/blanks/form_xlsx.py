"""The form that a vendor fills in, a row for each requirement. datasheets/forms.py reads it."""

from __future__ import annotations

import io
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import Any

from cctv_comply.datasheets import form_layout as words
from cctv_comply.files.names import listed
from cctv_comply.reports import wording
from cctv_comply.reports.workbook import add_sheet, new_workbook, write_text
from cctv_comply.standards.model import Check, EquipmentClass
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value

FormRow = dict[str, str]  # by header

_WIDTHS = {
    words.PARAGRAPH: 12,
    words.REQUIREMENT: 46,
    words.QUESTION: 38,
    words.EXAMPLE: 22,
    words.VALUE: 28,
    words.CLAIM: 13,
    words.PAGE: 7,
    words.NOTES: 22,
    words.CHECK_ID: 24,
}
_LINE_HEIGHT = 13.5  # points
_INSTRUCTIONS = (
    "Fill in the yellow cells. Give each value as your datasheet prints it, with its unit and its "
    'test conditions, and name the source and the page. "Comply" alone does not show a figure. '
    "You may sort the rows, but leave the other cells as they are."
)
# "@" is Text, in which Excel leaves 40:1 and 5.10 as they are typed.
_CELL = {"num_format": "@", "text_wrap": True, "valign": "top", "font_size": 10}
_RULED = _CELL | {"border": 1, "border_color": "#BFBFBF"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 14, "valign": "vcenter"},
    "remark": {"text_wrap": True, "valign": "top", "font_size": 10, "font_color": "#404040"},
    "label": _CELL | {"bold": True},
    "header": _RULED | {"bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3864"},
    "fixed": _RULED,
    # Older Excels show a long text in a Text cell as ####.
    "prose": _RULED | {"num_format": "General"},
    "quiet": _RULED | {"font_color": "#595959"},
    "input": _RULED | {"bg_color": "#FFF9DB", "locked": False},
    "closed": _RULED | {"bg_color": "#EDEDED"},
}
_STYLE_OF = {
    words.PARAGRAPH: "fixed",
    words.REQUIREMENT: "prose",
    words.QUESTION: "prose",
    words.EXAMPLE: "quiet",
    words.CHECK_ID: "quiet",
}


def form_bytes(
    classes: Sequence[EquipmentClass],
    *,
    today: date,
    vendor: str | None = None,
    model: str | None = None,
    line_item: str | None = None,
    questions: Mapping[str, str] | None = None,
) -> bytes:
    """A sheet for each kind of equipment. With `questions`, only the rows of those check ids."""
    buffer = io.BytesIO()
    title = "Vendor's form" if questions is None else "Questions to the vendor"
    workbook = new_workbook(buffer, title, today)
    styles = {name: workbook.add_format(style) for name, style in _STYLES.items()}
    headers = [h for h in words.HEADERS if h != words.QUESTION or questions is not None]
    kinds = dict.fromkeys(each.kind for each in classes)
    groups = [[each for each in classes if each.kind is kind] for kind in kinds]
    sheets = [(group, list(_rows(group, questions))) for group in groups]
    for group, rows in [each for each in sheets if each[1]] or sheets[:1]:
        labelled = {
            words.VENDOR: vendor or "",
            words.MODEL: model or "",
            words.SOURCE: "",
            words.CLASS: ", ".join(each.name for each in group),
        } | ({words.LINE_ITEM: line_item} if line_item else {})
        sheet = _Sheet(add_sheet(workbook, _capital(group[0].kind.title)), styles, headers)
        standards = listed(dict.fromkeys(map(wording.standards, group)))
        heading = f"{title}: {listed(each.title for each in group)} ({standards})"
        sheet.write_table(sheet.write_top(heading, labelled), rows)
    workbook.close()
    return buffer.getvalue()


def _rows(classes: Sequence[EquipmentClass], asked: Mapping[str, str] | None) -> Iterator[FormRow]:
    by_id: dict[str, list[Check]] = {}  # two classes may share a check, and tailor it apart
    for check in (check for each in classes for check in each.checks()):
        removed = check.tailoring is not None and check.tailoring.action == "removed"
        if not removed and (asked is None or check.id in asked):
            by_id.setdefault(check.id, []).append(check)
    for check_id, same in by_id.items():
        yield {
            words.PARAGRAPH: same[0].paragraph,
            words.REQUIREMENT: "\n".join(dict.fromkeys(map(_requirement, same))),
            words.QUESTION: asked[check_id] if asked else "",
            words.EXAMPLE: _example_for(same[0]),
            words.CHECK_ID: check_id,
        }
    checks = [same[0] for same in by_id.values()]
    answered = {check.parameter for check in checks}
    for parameter in dict.fromkeys(p for c in checks for p in _needs(c) if p not in answered):
        yield {
            words.PARAGRAPH: words.SUPPORTING,
            words.REQUIREMENT: _purpose(parameter, [c for c in checks if parameter in _needs(c)]),
            words.EXAMPLE: _example(parameter),
            words.CHECK_ID: parameter.name,
        }


def _gates(check: Check) -> list[Parameter]:
    return [*check.if_stated, *(precondition.parameter for precondition in check.when)]


def _needs(check: Check) -> list[Parameter]:
    """The other parameters that bear on a check. One that only implies its "yes" is not needed."""
    return [p for p in check.inputs[1:] if p is not check.implied_by or p in _gates(check)]


def _requirement(check: Check) -> str:
    lines = [check.requirement + " (design objective)" * (check.level == "should")]
    if check.declares:
        lines.append(f"Reference: {check.declares}")
    if gates := dict.fromkeys(gate.title for gate in _gates(check)):
        lines.append(f"Whether this applies depends on: {'; '.join(gates)}.")
    if check.tailoring:
        lines.append(f"Tailoring, {wording.tailoring_text(check)}")
    return "\n".join(lines)


def _purpose(parameter: Parameter, checks: list[Check]) -> str:
    def paragraphs(chosen: list[Check]) -> str:
        return listed(dict.fromkeys(check.paragraph for check in chosen))

    gated = [check for check in checks if parameter in _gates(check)]
    use = f"Optional: it can help to show {paragraphs(checks)}."
    if gated:
        use = f"It decides what applies in {paragraphs(gated)}."
    return " ".join(filter(None, (f"{_capital(parameter.title)}.", use, parameter.help)))


def _example(parameter: Parameter) -> str:
    if parameter.shown_by and not parameter.may_be_stated:
        return "shown by the system's parts"
    if parameter.type == "choice":
        return listed(parameter.options, "or")
    return "yes or no" if parameter.type == "feature" else parameter.example


def _example_for(check: Check) -> str:
    """In the row of one zone, the example is of that zone alone."""
    parameter = check.parameter
    if parameter.type == "choice" and check.limit.members:
        members = check.limit.members
        return ", ".join(members if check.limit.kind == "includes" else members[:1])
    selected = {n: s.value for n, s in check.under.items() if parameter.conditions[n].selects}
    statements = parse_value(parameter.example, parameter).statements
    for name, options in selected.items():
        stated = {s.text: s.conditions[name].value for s in statements if name in s.conditions}
        if stated:
            own = [text for text, value in stated.items() if value == options]
            return own[0] if own else list(stated)[-1].partition(" (")[0]
    return _example(parameter)


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def _lines(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(line, width)) or 1 for line in text.split("\n"))


class _Sheet:
    def __init__(self, sheet: Any, styles: dict[str, Any], headers: list[str]) -> None:
        self.sheet = sheet
        self.styles = styles
        self.headers = headers

    def write_top(self, heading: str, labelled: dict[str, str]) -> int:
        """The title and the labelled cells. Returns the row for the header."""
        sheet, styles = self.sheet, self.styles
        write_text(sheet, 0, 0, heading, styles["title"])
        sheet.set_row(0, 24)
        sheet.merge_range(1, 0, 1, self.headers.index(words.NOTES), "", styles["remark"])
        write_text(sheet, 1, 0, _INSTRUCTIONS, styles["remark"])
        sheet.set_row(1, 2 * _LINE_HEIGHT + 4)
        for row, (label, text) in enumerate(labelled.items(), start=2):
            write_text(sheet, row, 0, label, styles["label"])
            style = "fixed" if label in (words.CLASS, words.LINE_ITEM) else "input"
            write_text(sheet, row, 1, text, styles[style])
        # An empty row keeps a sort from taking in the cells above the header.
        sheet.set_row(len(labelled) + 2, 6)
        return len(labelled) + 3

    def write_table(self, top: int, rows: list[FormRow]) -> None:
        sheet = self.sheet
        for column, header in enumerate(self.headers):
            sheet.set_column(column, column, _WIDTHS[header])
            write_text(sheet, top, column, header, self.styles["header"])
        for number, row in enumerate(rows, start=top + 1):
            self._write_row(number, row)
        if rows:
            column = self.headers.index(words.CLAIM)
            choices = {"validate": "list", "source": list(words.CLAIMS)}
            message = {"error_message": f"Choose {listed(words.CLAIMS, 'or')}."}
            # Over every row, because a sort moves the cells and not their drop-downs.
            sheet.data_validation(top + 1, column, top + len(rows), column, choices | message)
        sheet.autofilter(top, 0, top + len(rows), len(self.headers) - 1)
        sheet.freeze_panes(top + 1, 0)
        sheet.set_selection(2, 1, 2, 1)
        sheet.ignore_errors({"number_stored_as_text": f"A1:Z{top + len(rows) + 1}"})
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_margins(0.4, 0.4, 0.5, 0.6)
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(top)
        sheet.set_footer("&L&A&RPage &P of &N")

    def _write_row(self, number: int, row: FormRow) -> None:
        for column, header in enumerate(self.headers):
            closed = header == words.CLAIM and row[words.PARAGRAPH] == words.SUPPORTING
            style = "closed" if closed else _STYLE_OF.get(header, "input")
            write_text(self.sheet, number, column, row.get(header), self.styles[style])
        lines = max(_lines(text, _WIDTHS[header] + 2) for header, text in row.items())
        self.sheet.set_row(number, max(lines, 2) * _LINE_HEIGHT + 3)
