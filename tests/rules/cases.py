"""What each row of the table is tried with, and the verdict that the text then demands."""

import re
from decimal import Decimal as D
from pathlib import Path

import cctv_comply
from tests.helpers import judged

COMPLETE = Path(__file__).parent / "complete"
PASS, FAIL, OPEN = {"pass"}, {"fail"}, {"inconclusive"}
NOT_STATED, NOT_APPLICABLE = {"not-stated"}, {"not-applicable"}
NO_PASS = FAIL | OPEN | NOT_STATED
HAIR = D("1e-7")
COUNTS = {
    *("grey_scale", "inputs", "busses", "outputs_per_bus", "vhf_channels", "uhf_channels"),
    *("fonts", "type_sizes", "colors", "stored_pages", "lines_per_page", "characters_per_line"),
}
# For each choice, the options that no requirement asks for, unless its row names them.
OTHER_OPTIONS = {
    "signal_standard": ["PAL", "CCIR", "NTSC", "RS-170"],
    "sync": ["line lock", "internal"],
    "sync_polarity": ["positive"],
    "video_polarity": ["black positive"],
    "line_balance": ["balanced"],
    "borders": ["colored"],
    "character_formation": ["dot matrix"],
    "gamma": ["0.45"],
}


def _in(unit, *numbers):
    return " to ".join(f"{number:f}" for number in numbers) + f" {unit}".replace(" :", ":").rstrip()


# Each of these yields (value, verdicts). The first that passes and the first that fails are the
# nearest to the limit, and are tried again under other conditions.


def _bound(step, sign, number, unit):
    limit, inward = D(number), step if sign[0] == ">" else -step
    yield _in(unit, limit), PASS if sign.endswith("=") else FAIL
    yield _in(unit, limit + inward), PASS
    yield _in(unit, limit - inward), FAIL
    yield f"{sign} {_in(unit, limit)}", PASS


def _between(step, low, high, unit):
    def end(text, rounding):
        number, _, divisor = text.partition("/")
        return (D(number) / D(divisor)).quantize(HAIR, rounding) if divisor else D(number)

    low, high = end(low, "ROUND_CEILING"), end(high, "ROUND_FLOOR")
    for number in (low, low - step, low + step, high, high - step, high + step):
        yield _in(unit, number), PASS if low <= number <= high else FAIL


def _covers(step, low, high, unit):
    low, high = D(low), D(high)
    yield _in(unit, low, high), PASS
    yield _in(unit, low - step, high + step), PASS
    yield _in(unit, low + step, high), FAIL
    yield _in(unit, low, high - step), FAIL


def _covers_in_steps(step, low, high, size):
    yield from _covers(step, low, high, "")
    settings = [D(low) + n * D(size) for n in range(int((D(high) - D(low)) / D(size)) + 1)]
    yield "/".join(map(str, settings)), PASS
    settings[1] += step
    yield "/".join(map(str, settings)), FAIL


def _rated(step, low, high, unit):
    """A range to cover, where a rating that would cover it at ±10% is left open."""
    low, high = D(low), D(high)
    middle, half = (low + high) / 2, (high - low) / 2
    yield f"{middle} {unit} ±{half} {unit}", PASS
    yield f"{middle} {unit} ±{half - step} {unit}", FAIL
    for value, verdicts in _covers(step, low, high, unit):
        yield value, PASS if verdicts is PASS else OPEN
    top = (low / D("0.9")).quantize(HAIR, "ROUND_FLOOR")
    yield _in(unit, top, high * 2), OPEN
    yield _in(unit, top + step, high * 2), FAIL


def _nominal(step, number, unit):
    nominal = D(number)
    yield _in(unit, nominal), PASS
    for side in (1, -1):
        edge = nominal + side * nominal / 10
        yield _in(unit, nominal + side * step), OPEN
        yield _in(unit, edge), OPEN
        yield _in(unit, edge + side * step), FAIL


def _response(step, low, high, unit, rise, fall):
    def band(up=0, out=0, wider=0):
        start = f"{D(low) + up} Hz to " if low else ""
        return f"{start}{D(high) + out} {unit} +{rise}/-{D(fall) + wider} dB"

    yield band(), PASS
    yield band(up=-step, out=step, wider=-step), PASS
    yield band(out=-step), FAIL
    yield band(wider=step), FAIL
    yield band(out=step, wider=step), OPEN
    if low:
        yield band(up=step), FAIL


def _absent(step, millivolts):
    yield from ((value, PASS) for value in ("no", "none", "0 V"))
    yield _in("mV", step), OPEN
    yield _in("mV", D(millivolts)), OPEN
    yield _in("mV", D(millivolts) + step), FAIL
    yield "yes", FAIL


def _share(step, percent):
    for center in (D(600), D(1000)):
        for value, verdicts in _bound(step, ">=", center * D(percent) / 100, "TVL"):
            yield f"{center} TVL (zone 1); {value} (zone 2)", verdicts
    yield "600 TVL (zone 1)", NOT_STATED


def _declared(_, unit):
    yield f"1 {unit}", PASS
    yield f"1000 {unit}", PASS


def _answer(_, answer):
    yield answer, PASS
    yield {"yes": "no", "no": "yes"}[answer], FAIL


_NUMBER = r"(-?[\d./]+)"
_KINDS = {
    rf"([<>]=?) {_NUMBER} ?(.*)": _bound,
    rf"between {_NUMBER} and {_NUMBER} ?(.*)": _between,
    rf"covers {_NUMBER} to {_NUMBER} in steps of {_NUMBER}": _covers_in_steps,
    rf"covers {_NUMBER} to {_NUMBER} ?(.*)": _covers,
    rf"rated {_NUMBER} to {_NUMBER} (.*)": _rated,
    rf"nominal {_NUMBER} (.*)": _nominal,
    r"response (?:(\d+) Hz to )?(\d+) (\w+) \+(.*)/-(.*) dB": _response,
    r"none, and open up to (\d+) mV": _absent,
    r"zone 2 at least (\d+)% of zone 1": _share,
    r"declared in (.*)": _declared,
    r"(yes|no)": _answer,
}


def _set(kind, members, others):
    if kind == "one of":
        yield from ((member, PASS) for member in members)
    else:
        yield members, PASS
        if others:
            yield [*members, *others], FAIL if kind == "only" else PASS
    if kind == "includes" and len(members) > 1:
        yield from (([m for m in members if m != left_out], FAIL) for left_out in members)
    yield from ((other, FAIL) for other in others)
    if not others:
        yield "none", FAIL


def _values(row):
    if found := re.fullmatch(r"(includes|one of|only) (.*)", row.limit):
        members = found[2].split(", ")
        others = [o for o in OTHER_OPTIONS.get(row.parameter, ()) if o not in members]
        return list(_set(found[1], members, others))
    step = D(1) if row.parameter in COUNTS else HAIR
    pattern = next(pattern for pattern in _KINDS if re.fullmatch(pattern, row.limit))
    return list(_KINDS[pattern](step, *re.fullmatch(pattern, row.limit).groups()))


def _under(value, settings):
    settings = [setting for setting in settings if setting]
    return f"{value} ({', '.join(settings)})" if settings else value


def _worst_in_band(band, good, bad):
    low, high, unit = re.fullmatch(r"worst from (\d+) Hz to (\d+) (\w+)", band).groups()
    for edge, outward, each in ((D(low), -HAIR, "Hz"), (D(high), HAIR, unit)):
        yield f"{good} @ 1 kHz; {bad} @ {edge} {each}", FAIL
        yield f"{good} @ 1 kHz; {bad} @ {edge + outward} {each}", PASS
    yield f"{good} @ {D(high) + HAIR} {unit}", PASS
    yield f"{bad} @ {D(high) + HAIR} {unit}", OPEN


def _in_every_zone(good, bad):
    for worst in (1, 2, 3):
        others = [f"{good} (zone {zone})" for zone in (1, 2, 3) if zone != worst]
        yield others, NOT_STATED
        yield [*others, f"{good} (zone {worst})"], PASS
        yield [*others, f"{bad} (zone {worst})"], FAIL


def _other_settings(condition, good, bad):
    for setting in condition.easier:
        yield good, setting, NO_PASS
    for setting in condition.harder:
        yield good, setting, PASS
        yield bad, setting, OPEN
    for setting in condition.same:
        yield good, setting, PASS
    yield good, "", PASS if condition.assumed else NO_PASS


def _statements(row):
    values = _values(row)
    good, bad = (next((v for v, want in values if want is w), None) for w in (PASS, FAIL))
    standard = [condition.standard for condition in row.conditions]
    if standard == ["in every zone"]:
        return [*values, *_in_every_zone(good, bad)]
    if standard and standard[0].startswith("worst from"):
        return [*values, *_worst_in_band(standard[0], good, bad)]
    return [(_under(value, standard), verdicts) for value, verdicts in values] + [
        (_under(value, [*standard[:index], setting, *standard[index + 1 :]]), verdicts)
        for index, condition in enumerate(row.conditions)
        for value, setting, verdicts in _other_settings(condition, good, bad)
    ]


def cases(row):
    """Each case's specs, and the verdicts that are right for it."""
    for value, verdicts in [] if row.part else _statements(row):
        yield {**row.given, row.parameter: value}, verdicts
    yield {}, NOT_APPLICABLE if row.optional else NOT_STATED
    if row.given:
        yield row.given, NOT_STATED
    for name, value in row.lifted_by.items():
        yield {**row.given, name: value}, NOT_APPLICABLE


def _trials(row):
    for specs, verdicts in cases(row):
        yield specs, judged(row.class_name, specs), verdicts
    if row.part:
        system = COMPLETE / f"{row.class_name.replace('/', '-')}.yaml"
        yield system.name, cctv_comply.check(system), PASS


def mistakes(row):
    """A line for each case that the product gets wrong."""
    for specs, report, verdicts in _trials(row):
        found = next((check for check in report.items[0].checks() if check.id == row.id), None)
        if report.problems or found is None:
            yield f"{row.id}: {specs} gives {report.problems or 'no such check'}"
        elif found.verdict not in verdicts:
            yield f"{row.id}: {specs} is {found.verdict}, not {sorted(verdicts)}: {found.reason}"
