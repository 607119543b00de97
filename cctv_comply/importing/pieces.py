"""Cutting a cell that holds several figures into one statement for each."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from cctv_comply.importing import wording
from cctv_comply.importing.wording import Mark, Span
from cctv_comply.values.definitions import Measure, Parameter
from cctv_comply.values.errors import UnreadableError
from cctv_comply.values.figures import FigureReader, read_unit
from cctv_comply.values.parser import parse_value

Marker = Callable[[str], Sequence[Mark]]

_MOST_FIGURES = 24  # in a cell
_NUMBER = re.compile(r"(?:(?<![\w)%])[-+]|± ?)?(?<![\d^])(?<!\d[.,])(?:(?<![^\W_])\.)?\d")
_LISTED = re.compile(
    r"(?<![\w.,:/])(?P<number>\d[\d.,]{0,12})(?P<note> ?\([^()]{1,30}\))? ?/ ?(?=\d)"
)
_LAST_NUMBER = re.compile(r"\d[\d.,]{0,12}")
_INTRODUCED = re.compile(r"(?:@|\bat|\bgain|\bagc|\bre|\bref\.?|\bup to) ?[:=]? ?$", re.IGNORECASE)
_ITEM = r"(?i:b/w|y/c|s-video|[^\W\d_]{2,20}|[hv])\b"
_ALTERNATIVES = re.compile(rf"\b{_ITEM}(?: ?/ ?{_ITEM}){{1,4}}")
_LITTLE_WORDS = re.compile(r"\b(?:or|and|for)\b")
_SEPARATORS = [re.compile(p) for p in (r"\n", r";", r"  ", r",(?!\d{3}\b)", r"/", r" (?:or|and) ")]


def figure_spans(text: str, measure: Measure) -> list[Span]:
    """Where the text has a figure with one of the measure's units."""
    spans: list[Span] = []
    reader = FigureReader(text.replace("\n", "|"), measure, lambda _: False)
    for number in _NUMBER.finditer(text):
        if not spans or number.start() >= spans[-1][1]:
            try:
                found = reader.read(number.start())
            except UnreadableError:  # the parser will refuse the whole value for it
                continue
            if found and found.unit:
                written = text[number.start() : found.end]
                is_open = re.search(r"[(\[][^)\]]*$", written)  # as in "1 V[p-p]"
                closes = bool(is_open) and text.startswith((")", "]"), found.end)
                spans.append((number.start(), found.end + closes))
    return spans


def with_shared_units(text: str, measure: Measure) -> str:
    """`560 (color)/600 (B/W) TV lines` as `560 TV lines (color)/600 TV lines (B/W)`."""
    items = list(_LISTED.finditer(text))
    for item in reversed(items if len(items) < _MOST_FIGURES else []):
        last = _LAST_NUMBER.match(text, item.end())
        assert last
        note = wording.BRACKETS.match(text, last.end() + text.startswith(" ", last.end()))
        units, end = read_unit(text, last.end(), measure)
        if note and not units and item["note"]:
            units, end = read_unit(text, note.end(), measure)
            if units:
                moved = f" {text[note.end() : end].strip()} {note[0]}"
                text, end = text[: last.end()] + moved + text[end:], last.end() + len(moved)
                end -= len(note[0]) + 1
        if units:
            at = item.end("number")
            text = f"{text[:at]} {text[last.end() : end].strip()}{text[at:]}"
    return text


def without_figures(text: str, own: Measure, other: Measure) -> str:
    """The cell without another parameter's figures. A bound that opens the cell holds for both."""
    text = with_shared_units(text, other)
    mine = figure_spans(text, own)
    conditions = wording.spans_of(wording.words("condition_figures"), text)
    is_hedged = bool(mine) and all(_past_hedge(text, end) > end for _, end in mine)
    for start, stop in reversed(figure_spans(wording.blanked(text, conditions), other)):
        end = _past_hedge(text, stop) if is_hedged else stop  # "3% or less, 2° or less"
        hedge = wording.LEADING_HEDGE.search(text, max(start - 40, 0), start)
        shared = any(s > start and not _hedge_before(text, s) for s, _ in mine[:1])
        gone = hedge.start() if hedge and not shared else start
        text = text[:gone].rstrip(" ") + " " + text[end:].lstrip(" /," if shared and hedge else "")
        text = re.sub(r"(?:@|\b(?:at|into)) {1,3}(?=[,;)]|$)", "", text)
    return text


def _past_hedge(text: str, position: int) -> int:
    hedge = wording.TRAILING_HEDGE.match(text, position + text.startswith(" ", position))
    return hedge.end() if hedge and not re.match(r"\.? ?\d", text[hedge.end() :]) else position


def _hedge_before(text: str, position: int) -> str:
    hedge = wording.LEADING_HEDGE.search(text, max(position - 40, 0), position)
    return hedge[0] if hedge else ""


def pieces(text: str, parameter: Parameter, marker: Marker) -> list[str]:
    """The cell's statements, each with the words that belong to it and those that all share."""
    measure = parameter.measure
    if measure is None or parameter.type == "settings" or not measure.unit.symbol:
        return [text]
    if _is_understood(text, parameter):
        return [text]
    text = with_shared_units(text, measure)
    brackets = wording.spans_of(wording.BRACKETS, text)
    figures = [span for span in figure_spans(text, measure) if _is_own(text, span, parameter)]
    if not figures or len(figures) > _MOST_FIGURES:
        return _bare_pieces(text) if measure.bare else [text]
    outside = [f for f in figures if not any(start < f[0] < end for start, end in brackets)]
    parts = _cut(text, outside if outside else figures[:1], marker)
    if len(parts) > 1 and not marker(text):
        # Of figures to choose from, all must agree. A remark would let the others outvote one.
        parts = [wording.words("alternatives").sub("", part) for part in parts]
    if outside:
        parts = [each for part in parts for each in _with_asides(part, parameter)]
    return parts


def _is_understood(text: str, parameter: Parameter) -> bool:
    said = parse_value(text, parameter).statements
    return len(said) == 1 and not said[0].remarks and not said[0].doubt and "\n" not in text


def by_medium(text: str) -> list[str]:
    """`video, 1 V p-p/75 Ω; audio, +4 dBm/50 kΩ` as a part for each."""
    parts = re.split(r"[;\n]", text)
    media = [wording.media_of(part) for part in parts]
    return parts if all(media) and len(set(media)) > 1 else [text]


def by_signal(text: str) -> list[str]:
    """A connector's cell with a line for each kind of signal, as a part for each."""
    parts = re.split(r"[;\n]", text)
    signals = [wording.facets_in(part).get("signal") for part in parts]
    is_list = all(signals) and len(set(signals)) > 1 and all(map(_NUMBER.search, parts))
    return parts if is_list else by_medium(text)


def _is_own(text: str, span: Span, parameter: Parameter) -> bool:
    """Whether a figure is the parameter's, and not a condition in the same unit."""
    before = text[max(span[0] - 12, 0) : span[0]]
    if parameter.type == "response":  # "-3 dB at 60 MHz" names the band's edge
        return True
    if re.search(r"\d", text[: span[0]]) and _INTRODUCED.search(before):
        return False
    after = text[span[1] : span[1] + 25].strip().lower()
    assert parameter.measure
    quantity = parameter.measure.quantity
    alike = [
        c for c in parameter.conditions.values() if c.measure and c.measure.quantity is quantity
    ]
    is_setting = re.match(r"\+|0(?![.,\d])", text[span[0] : span[1]])  # "+18 dB", "0 dB"
    return not any(is_setting or after.startswith(condition.labels) for condition in alike)


def _bare_pieces(text: str) -> list[str]:
    """`540 horizontal; 400 vertical`."""
    parts = [part for part in re.split(r"[;\n]|, | / ", text) if part.strip()]
    each_named = all(re.search(r"\d", part) and wording.marks(part) for part in parts)
    return parts if each_named and parts else [text]


def _cut(text: str, figures: list[Span], marker: Marker) -> list[str]:
    if len(figures) == 1:
        return [text]
    flat = wording.masked_brackets(text)
    found = marker(flat)
    lead = _leading_marks(flat, 0, figures[0][0], found)
    named_first = lead < figures[0][0] - len(_hedge_before(flat, figures[0][0]))
    cuts = [_boundary(flat, a[1], b[0], found, named_first) for a, b in pairwise(figures)]
    edges = [0, *cuts, len(text)]
    parts = [
        (text[left:start], text[start:end], text[end:right])
        for (left, right), (start, end) in zip(pairwise(edges), figures, strict=True)
    ]
    return list(_with_shared_words(_with_own_notes(parts), marker))


def _leading_marks(flat: str, low: int, high: int, found: Sequence[Mark]) -> int:
    """Where the facets' phrases and the hedge that stand right before `high` begin."""
    start = high - len(_hedge_before(flat, high))
    reach = ":; ,=()"
    for mark in reversed(found):
        if low <= mark.start and mark.end <= start and not flat[mark.end : start].strip(reach):
            start, reach = mark.start, " /"
    return max(start, low)


def _boundary(flat: str, low: int, high: int, found: Sequence[Mark], named_first: bool) -> int:
    """Where, between two figures, the second one's statement begins."""
    colon = flat.rfind(":", low, high)
    end = colon if colon >= 0 else high
    masked = _masked(flat, found)
    lead = _leading_marks(flat, low, high, found)
    if named_first and any(lead <= mark.start < high for mark in found):
        end = min(end, lead)
    ends = [[match.end() for match in each.finditer(masked, low, end)] for each in _SEPARATORS]
    if any(ends):
        # A name opens its statement, so the nearest separator holds. Else the strongest does.
        return max(map(max, filter(None, ends))) if end < high else next(filter(None, ends))[-1]
    if end < high:
        return max(lead if lead <= end else flat.rfind(")", low, end) + 1, low)
    return max(high - len(_hedge_before(flat, high)), low)


def _masked(text: str, found: Sequence[Mark]) -> str:
    """The slash of `B/W` separates nothing."""
    for mark in found:
        text = text[: mark.start] + "_" * (mark.end - mark.start) + text[mark.end :]
    return text


def nth(label: str, index: int, count: int) -> str:
    """In `Brightness (normal/eco): 3000/2400 lm`, each word goes with its figure."""

    def pick(found: re.Match[str]) -> str:
        items = re.findall(_ITEM, found[0])
        return str(items[index]) if len(items) == count else found[0]

    return _ALTERNATIVES.sub(pick, label) if count > 1 else label


def _with_own_notes(parts: list[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    """`540/600 TVL (color/BW)` names its figures in their order."""
    ending = parts[-1][2]
    if nth(ending, 0, len(parts)) == ending or any(re.search(r"\w", p[2]) for p in parts[:-1]):
        return parts
    return [(*part[:2], nth(ending, index, len(parts))) for index, part in enumerate(parts)]


def _with_shared_words(parts: list[tuple[str, str, str]], marker: Marker) -> Iterator[str]:
    """Vendors write a heading, a bound or a condition once for a whole list of figures."""
    heading, hedge = "", _hedge_before(parts[0][0], len(parts[0][0]))
    ending = _plain_ending(parts[-1][2], marker)
    last_media = wording.media_of(parts[-1][0] + parts[-1][2])
    for before, figure, after in parts:
        if ":" in before:
            heading = before[: before.rindex(":") + 1]
        lead = "" if ":" in before or marker(before) else heading
        own_hedge = _hedge_before(before, len(before)) or wording.TRAILING_HEDGE.search(after)
        tail = ""
        rest = wording.blanked(after, (mark[2:] for mark in marker(after)))
        if not re.search(r"\w", _LITTLE_WORDS.sub("", rest)) and "\n" not in after:
            hedges = " ".join(wording.TRAILING_HEDGE.findall(ending))
            # Audio is not tested under video's conditions.
            is_alike = marker(before + after) and wording.media_of(before + after) == last_media
            tail = ending if is_alike else "" if own_hedge else hedges
        after = re.sub(r"(?:[\s,;/]| or| and)+$", "", after[:500])
        yield f"{lead} {before}{'' if own_hedge else hedge}{figure}{after} {tail}".strip()


def _plain_ending(after: str, marker: Marker) -> str:
    """The words after a figure, without those that say which figure it is."""
    notes = [
        span for span in wording.spans_of(wording.BRACKETS, after) if marker(after[slice(*span)])
    ]
    rest = wording.blanked(after, [*notes, *(mark[2:] for mark in marker(after))])
    return _LITTLE_WORDS.sub("", rest).strip(" ,;/\n")


def _with_asides(text: str, parameter: Parameter) -> list[str]:
    """A second figure in brackets is a statement of its own: `2200 lm (1700 lm in eco mode)`."""
    assert parameter.measure
    asides = []
    for start, end in reversed(wording.spans_of(wording.BRACKETS, text)):
        inner = figure_spans(text[:end], parameter.measure)
        is_second = len(inner) > 1 and inner[-1][0] > start and _is_own(text, inner[-1], parameter)
        if is_second and parameter.type != "response" and not _is_understood(text, parameter):
            asides.append(text[start + 1 : end - 1])
            text = text[:start] + text[end:]
    # It may be the same figure in another unit, so it has the same bounds and conditions.
    main = figure_spans(text, parameter.measure)
    if not main:
        return [text, *asides]
    return [text, *(text[: main[0][0]] + aside + text[main[0][1] :] for aside in asides)]
