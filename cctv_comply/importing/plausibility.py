"""Whether a statement is a plausible value of its parameter."""

from __future__ import annotations

import re

from cctv_comply.files import limits
from cctv_comply.files.names import fold, listed, quoted
from cctv_comply.importing import pieces, wording
from cctv_comply.importing.statements import Candidate
from cctv_comply.values.definitions import Measure
from cctv_comply.values.model import Statement
from cctv_comply.values.parser import parse_value

NOT_A_VALUE = "it is not a value of this parameter"
_PROSE = 12  # words that are not understood


def fault(candidate: Candidate) -> str:
    """Why the statement cannot be taken, or nothing."""
    if len(candidate.text) > limits.VALUE_LENGTH:
        return f"it is longer than the limit of {limits.VALUE_LENGTH:,} characters"
    parameter = candidate.parameter
    statements = parse_value(candidate.text, parameter).statements
    if not statements:
        return NOT_A_VALUE
    is_boast = wording.words("boasts", parameter.name).search(candidate.text)
    for said in statements:
        if said.doubt and not (is_boast or _claims_zero(said, parameter.measure)):
            return said.doubt.removesuffix(", so check it")
    if candidate.of_port and _is_without_sync(candidate):
        return "it is the level of the picture alone, without its sync"
    first = statements[0]
    if _hints_at_more(candidate, first):
        return "its figures suggest a further option that it does not name"
    if len(" ".join(first.remarks).split()) > _PROSE:
        return "it is a sentence rather than a figure"
    if first.figure is None or parameter.measure is None:
        return NOT_A_VALUE if first.remarks and not first.members else ""
    may_be_pixels = parameter.pixels and "tv" not in fold(candidate.label + candidate.text)
    if may_be_pixels and first.figure.ends[0] in wording.data()["raster_counts"]:
        return "it may be a count of pixels or of scanning lines"
    return _without_unit(candidate, first, parameter.measure)


def _is_without_sync(candidate: Candidate) -> bool:
    """`Video 0.714 V p-p, sync 0.286 V p-p` is a signal of 1 V."""
    parts = (("picture", candidate.text), ("sync", candidate.row.value))
    return all(wording.words("signal_parts", name).search(text) for name, text in parts)


def _hints_at_more(candidate: Candidate, said: Statement) -> bool:
    """`525/60, 625/50 (PAL)` is not PAL alone."""
    name = candidate.parameter.name
    needed = wording.data()["whole_lists"].get(name, ())
    is_named = any(member in needed for member in said.members)
    return not is_named and bool(wording.words("hints", name).search(candidate.row.value))


def _claims_zero(said: Statement, measure: Measure | None) -> bool:
    """`0 lux (IR on)` is a claim and no misreading. The judge says what it is worth."""
    return bool(measure and measure.better == "lower" and said.figure and said.figure.nominal == 0)


def _without_unit(candidate: Candidate, said: Statement, measure: Measure) -> str:
    """A bare number is easily something else: a menu's setting, a pin, a page."""
    spans = pieces.figure_spans(candidate.text, measure)
    # "20 to 20 kHz ±3 dB" has decibels, but as a tolerance only.
    is_tolerance = measure.bare and all(candidate.text[start] == "±" for start, _ in spans)
    if spans and not is_tolerance:
        return ""
    if said.remarks:
        return f"the number has no unit, and stands with {listed(map(quoted, said.remarks[:3]))}"
    if not measure.unit.symbol:
        return "it counts one kind of signal only" if "signal" in candidate.facets else ""
    is_exact = len(re.findall(r"\w+", candidate.label)) > 1 or "axis" in candidate.facets
    return "" if is_exact else "the number has no unit"
