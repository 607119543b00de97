"""A matrix as one page that needs no network, and no script: its filter is a style sheet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cache
from importlib.resources import files

import jinja2
from markupsafe import Markup, escape

from cctv_comply.judging.findings import Verdict
from cctv_comply.reports import wording
from cctv_comply.reports.matrix import palette
from cctv_comply.reports.matrix.model import Cell, Line, Matrix, Row, Table
from cctv_comply.reports.matrix.scales import Scale, scale_of

_OFFERS_IN_A_TABLE = 6  # more would not print
_SCALE_SHARE = 0.13
# A scale's geometry, in its own pixels.
_LEFT, _LENGTH, _TOP, _LANE = 16, 132, 14, 11


def render(matrix: Matrix) -> bytes:
    tables = matrix.banded(_OFFERS_IN_A_TABLE)
    counts = Counter(
        content.tone
        for table in tables
        if table.role == "offer"
        for row in table.rows
        for content in row.cells
    )
    filters = [(v, wording.verdict_words(v), counts[v]) for v in Verdict if counts[v]]
    page = _template().render(
        matrix=matrix, tables=tables, filters=filters, palette=palette, rows=_rows, widths=_widths
    )
    return page.encode()


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(lambda name: (files(__package__) / name).read_text("utf-8")),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters["line"] = lambda each: Markup(_line(each))
    return environment.get_template("page.html.j2")


def _widths(table: Table) -> list[float]:
    """Percentages. Side by side, the scales have a column after the requirement."""
    shares = table.shares()
    if table.role == "comparison":
        shares = [share * (1 - _SCALE_SHARE) for share in shares]
        shares.insert(2, _SCALE_SHARE)
    return [round(share * 100, 2) for share in shares]


def _rows(table: Table) -> Iterator[Markup]:
    """Put together here, since a template's macros are too slow for a large tender."""
    for row in table.rows:
        drawn = _drawing(table, row)
        cells = [_cell(content) for content in row.cells]
        if table.role == "comparison":
            cells.insert(2, f"<td>{drawn}</td>")
        elif drawn:
            cells[2] = _cell(row.cells[2], drawn)
        tones = " ".join(dict.fromkeys(content.tone for content in row.cells if content.tone))
        verdicts = f' data-verdicts="{tones}"' if row.results else ""
        yield Markup(f"<tr{verdicts}>{''.join(cells)}</tr>")


def _line(each: Line) -> str:
    style = "" if each.style == "plain" else f' class="{each.style}"'
    return f"<p{style}>{escape(each.text)}</p>"


def _cell(content: Cell, after: str = "") -> str:
    parts = [_line(each) for each in content.lines]
    if content.link and parts:
        parts[0] = f'<a href="#{escape(content.link)}">{parts[0]}</a>'
    if content.verdict:
        parts.insert(0, f'<p class="verdict">{escape(content.verdict)}</p>')
    tone = f' class="{content.tone}"' if content.tone else ""
    return f"<td{tone}>{' '.join(parts)}{after}</td>"


def _drawing(table: Table, row: Row) -> str:
    alone = table.role == "offer"
    scale = row.results and scale_of(row.results, ["" if alone else o.number for o in table.offers])
    return _svg(scale) if scale else ""


def _x(position: float) -> float:
    return round(_LEFT + position * _LENGTH, 1)


def _svg(scale: Scale) -> str:
    """The allowed zone is shaded, the limit is a line, and each offer has a lane."""
    bottom = _TOP + _LANE * len(scale.marks) + 2
    left, width = _x(scale.start), round((scale.end - scale.start) * _LENGTH, 1)
    shapes = [f'<rect x="{left}" y="{_TOP}" width="{width}" height="{bottom - _TOP}"/>']
    shapes += (f'<path class="limit" d="M{_x(at)} {_TOP - 3}V{bottom}"/>' for at, _ in scale.limits)
    for lane, mark in enumerate(scale.marks):
        y = _TOP + _LANE * lane + 6.5
        whose = f"Offer {mark.offer}: " if mark.offer else ""
        shapes += (
            f'<g class="{mark.tone}"><title>{escape(whose + mark.text)}</title>',
            f'<path class="lane" d="M{_LEFT} {y}h{_LENGTH}"/>',
            f'<text x="{_LEFT - 3}" y="{y + 3}" text-anchor="end">{mark.offer}</text>',
            f'<path class="span" d="M{_x(mark.start)} {y}H{_x(mark.end)}"/>',
            *(f'<circle cx="{_x(point)}" cy="{y}" r="3.4"/>' for point in mark.points),
            "</g>",
        )
    label = " to ".join(text for _, text in scale.limits) + (" (log)" if scale.logarithmic else "")
    middle = sum(at for at, _ in scale.limits) / len(scale.limits)
    # About five pixels a character: enough to keep the label inside the picture.
    half = min(len(label) * 2.6, _x(1) / 2)
    x = round(min(max(_x(middle), half), _x(1) - half), 1)
    shapes.append(f'<text x="{x}" y="9" text-anchor="middle">{escape(label)}</text>')
    described = escape(f"Limit {label}; offered {', '.join(mark.text for mark in scale.marks)}")
    box = f"0 0 {_LEFT + _LENGTH + 2} {bottom}"
    return f'<svg viewBox="{box}" role="img" aria-label="{described}">{"".join(shapes)}</svg>'
