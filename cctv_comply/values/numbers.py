"""Written numbers as exact fractions, and fractions as text."""

from __future__ import annotations

import re
from decimal import Context, Decimal
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.values.errors import UnreadableError

_NUMBER = re.compile(
    r"""(?P<sign>[+-])?(?(sign)\ ?)
    (?: 10\^\(?(?P<power>[+-]?[0-9]+)\)?
      | (?: (?P<grouped>[1-9][0-9]{0,2}(?P<mark>[,\ '])[0-9]{3}(?:(?P=mark)[0-9]{3})*(?![0-9]))
            (?:(?!(?P=mark))[.,](?P<decimals>[0-9]+))?
          | (?P<whole>[0-9]+)(?:[.,](?P<fraction>[0-9]+))?
          | \.(?P<bare_fraction>[0-9]+) )
        (?: [eE](?P<e>[+-]?[0-9]+)
          | \ ?[xX*·]\ ?10(?:\^\(?|(?=-[0-9]))(?P<times>[+-]?[0-9]+)\)? )? )""",
    re.VERBOSE,
)
# Logarithms cannot be exact. Fifty digits are more than any value may have.
_PRECISE = Context(prec=50)
_SHORT = 7  # digits, as in 3.579545


class Reading(NamedTuple):
    """One way to read a number."""

    value: Fraction
    step: Fraction  # the place value of its last significant digit


class Number(NamedTuple):
    readings: tuple[Reading, ...]  # the likeliest first: `15,734` has two
    sign: str
    end: int


def read_number(text: str, start: int) -> Number | None:
    found = _NUMBER.match(text, start)
    if not found:
        return None
    sign = found["sign"] or ""
    exponent = _exponent(found["power"] or found["e"] or found["times"])
    if grouped := found["grouped"]:
        groups = grouped.split(found["mark"])
        forms = [("".join(groups), found["decimals"] or "")]
        if found["mark"] == "," and len(groups) == 2 and not found["decimals"]:
            forms.append((groups[0], groups[1]))
    elif found["power"]:
        forms = [("1", "")]
    else:
        forms = [(found["whole"] or "0", found["fraction"] or found["bare_fraction"] or "")]
    readings = tuple(_reading(sign, whole, decimals, exponent) for whole, decimals in forms)
    return Number(readings, sign, found.end())


def _exponent(text: str | None) -> int:
    if text and (len(text) > 6 or abs(int(text)) > limits.EXPONENT):
        raise UnreadableError(f"the exponent is beyond the limit of ±{limits.EXPONENT}")
    return int(text or 0)


def _reading(sign: str, whole: str, decimals: str, exponent: int) -> Reading:
    if len(whole) + len(decimals) > limits.DIGITS:
        raise UnreadableError(f"the number has more digits than the limit of {limits.DIGITS}")
    digits, power = int(sign + whole + decimals), exponent - len(decimals)
    zeros = 0 if decimals else len(whole) - len(whole.rstrip("0"))
    return Reading(_shifted(digits, power), _shifted(1, power + zeros))


def _shifted(digits: int, power: int) -> Fraction:
    return Fraction(digits * 10**power) if power >= 0 else Fraction(digits, 10**-power)


def plain_number(text: str, suffix: str = "") -> Fraction:
    """A text that is one number, followed by `suffix` and nothing else."""
    number = read_number(text.strip(), 0)
    if number is None or text.strip()[number.end :].strip() != suffix:
        raise UnreadableError(f'expected a number such as 10{suffix}, not "{text[:60]}"')
    return number.readings[0].value


def _decimal(value: Fraction, context: Context = _PRECISE) -> Decimal:
    return context.divide(Decimal(value.numerator), Decimal(value.denominator))


def to_decibels(amplitude_ratio: Fraction) -> Fraction:
    return 20 * Fraction(_PRECISE.log10(_decimal(amplitude_ratio)))


def from_decibels(decibels: Fraction) -> Fraction:
    """The ratio of amplitudes that a figure in decibels stands for."""
    return Fraction(_PRECISE.power(Decimal(10), _decimal(decibels / 20)))


def show_number(value: Fraction, digits: int | None = None) -> str:
    """To `digits` significant digits. Without them: in full if that is short, else to four."""
    decimal = _decimal(value).normalize(_PRECISE)
    if len(decimal.as_tuple().digits) > (digits or _SHORT):
        kept = max(digits or 4, decimal.adjusted() + 1)  # whole digits are never rounded away
        decimal = _decimal(value, Context(prec=kept)).normalize(_PRECISE)
    return f"{decimal:,f}" if decimal.adjusted() >= 4 else f"{decimal:f}"
