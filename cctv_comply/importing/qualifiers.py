"""The words of a label or heading that travel with its value."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from cctv_comply.importing import pieces, wording
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.figures import read_unit

_NUMBER = re.compile(r"(?<![\w.,])\d[\d.,]{0,12}(?![\w.,])")


def of_headings(headings: Sequence[str]) -> Iterator[str]:
    """The qualifiers in the headings above a row."""
    for heading in headings:
        bare = wording.BRACKETS.sub("", heading).strip()
        if wording.words("condition_headings").search(bare) and not wording.is_facets(bare):
            yield bare
        else:
            yield from wording.TYPICAL_WORDS.findall(bare)
        notes = (note[1:-1] for note in wording.BRACKETS.findall(heading))
        yield from (note for note in notes if not wording.is_facets(note))


def without_filler(text: str) -> str:
    """The words of a label that say something. What stands in brackets is kept whole."""
    notes = wording.spans_of(wording.BRACKETS, text)
    outside = wording.blanked(text, notes)
    keep = [mark[2:] for mark in wording.marks(outside)]
    filler = wording.spans_of(wording.words("label_words"), wording.blanked(outside, keep))
    words = [wording.blanked(outside, filler), *(text[start + 1 : end - 1] for start, end in notes)]
    words = [re.sub(r"(?i) signal$", "", w) if wording.is_facets(w) else w for w in words]
    words = [each for each in words if re.search(r"[\w*†]", each)]
    return ", ".join(filter(None, (wording.tidy(each).strip(" .") for each in words)))


def qualified(text: str, qualifiers: Sequence[str], parameter: Parameter) -> str:
    """The value with its label's words behind it. A unit among them goes to the bare figure."""
    notes = []
    for qualifier in filter(None, dict.fromkeys(map(wording.tidy, qualifiers))):
        for note in qualifier.split(", "):
            unit = note.removeprefix("in ")
            if not (parameter.measure and is_unit(unit, parameter)):
                notes.append(note)
            elif not pieces.figure_spans(text, parameter.measure):
                end = number.end() if (number := _NUMBER.search(text)) else len(text)
                text = f"{text[:end]} {unit}{text[end:]}"
    return f"{text} ({', '.join(notes)})" if notes else text


def is_unit(text: str, parameter: Parameter) -> bool:
    units, end = read_unit(text, 0, parameter.measure) if parameter.measure else ([], 0)
    return bool(units) and end == len(text)
