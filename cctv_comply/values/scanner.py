"""One pass over a statement, in which every word is understood or kept as a remark."""

from __future__ import annotations

import re
from fractions import Fraction

from cctv_comply.values.bounds import Bound
from cctv_comply.values.definitions import Condition, Measure, Parameter
from cctv_comply.values.figures import FigureReader, Read, read_window
from cctv_comply.values.lexicon import (
    APPROXIMATE,
    COMMON,
    INTRODUCER,
    Answer,
    Label,
    Meaning,
    Member,
    Option,
    lexicon,
    neutral_words,
)
from cctv_comply.values.model import Figure, Setting, Window
from cctv_comply.values.settings import read_settings

_GAP = re.compile(r"(?:[ ,:=/&()\[\]]|\.(?![0-9])|(?<=[\w)] )-(?= )|-(?=[^\W\d]))*")
_UNKNOWN = re.compile(r"[+-]?[0-9][0-9.,]*(?<![.,])|[^\W\d]+|.")
_MOST_UNKNOWN = 32
_ROUNDING = Fraction(1, 20)
_ZERO = Fraction(0)


class Scanner:
    """What one statement holds, before its bound and signs are applied."""

    def __init__(self, text: str, parameter: Parameter) -> None:
        self.text = text
        self.parameter = parameter
        self.figures: list[Read] = []  # several only for settings
        self.bound: Bound | None = None
        self.window: Window | None = None
        self.answer: bool | None = None
        self.members: set[str] = set()
        self.conditions: dict[str, Setting] = {}
        self.typical = False
        self.assumptions: list[str] = []
        self.unknown: list[tuple[int, int]] = []
        self._tables = lexicon(parameter), COMMON, neutral_words(parameter.common_words)
        self._pending: tuple[Bound, int, int] | None = None  # a bound that awaits its number
        self._introduced = False  # by "@" or "at"
        self._after_figure = False

    def scan(self) -> Scanner:
        position = self._skip(0)
        while position < len(self.text):
            if len(self.unknown) > _MOST_UNKNOWN:  # this is prose, and the rest cannot save it
                self.unknown.append((position, len(self.text)))
                break
            position = self._skip(self._step(position))
        self._drop_pending()
        return self

    def _skip(self, position: int) -> int:
        gap = _GAP.match(self.text, position)
        return gap.end() if gap else position

    def _step(self, start: int) -> int:
        """Take whatever stands at `start`, and return where it ends."""
        phrase = self._phrase(start)
        numeric = self.text[start] in "0123456789.+-±"
        if numeric and not phrase and (end := self._number(start)):
            return end
        if phrase and (end := self._apply(phrase[0], start, phrase[1])):
            return end
        self._drop_pending()
        self._after_figure = False
        word = _UNKNOWN.match(self.text, start)
        end = word.end() if word else start + 1
        self.unknown.append((start, end))
        return end

    def _phrase(self, start: int) -> tuple[list[Meaning], int] | None:
        best = None
        for table in self._tables:
            found = table.match(self.text, start)
            if found and (best is None or found[1] > best[1]):
                best = found
        return best

    def _apply(self, meanings: list[Meaning], start: int, end: int) -> int | None:
        meaning = meanings[0]
        if isinstance(meaning, Bound):
            return end if self._take_bound(meaning, start, end) else None
        if meaning is APPROXIMATE:
            self.typical = True
            return end
        if isinstance(meaning, Label):
            return self._labelled(meanings, start, end)
        if self.answer is False and self.parameter.type == "feature":
            return None  # "no RS-232" denies less than "no" does
        self._introduced = meaning is INTRODUCER
        self._after_figure = self._after_figure and not self._introduced
        if isinstance(meaning, Answer):
            if self.answer is not None or self.figures or self.members:
                return None
            self.answer = meaning.yes
        self.members.update(m.name for m in meanings if isinstance(m, Member))
        options = [m for m in meanings if isinstance(m, Option)]
        understood = all(self._take_option(option, self.text[start:end]) for option in options)
        return end if understood else None

    def _take_bound(self, bound: Bound, start: int, end: int) -> bool:
        if self._after_figure and bound.after:
            if self.bound is not None:
                return self.bound.side == bound.side  # ">46 dB min" says it twice
            self.bound = bound
            return True
        if bound.before and self._pending is None:
            self._pending = bound, start, end
            return True
        return False

    def _drop_pending(self) -> None:
        if self._pending:
            self.unknown.append(self._pending[1:])
            self._pending = None

    def _take_option(self, option: Option, text: str) -> bool:
        condition, value = option
        if isinstance(value, Figure):
            return self._take_condition(condition, Setting(value, text))
        earlier = self.conditions.get(condition.name)
        if condition.selects and earlier and isinstance(earlier.value, frozenset):
            self.conditions[condition.name] = Setting(earlier.value | {value}, earlier.text)
            return True
        return self._take_condition(condition, Setting(frozenset({value}), text))

    def _take_condition(self, condition: Condition, setting: Setting) -> bool:
        """Record a condition. False if it was already stated, and differently."""
        figure = setting.value
        if isinstance(figure, Figure):
            nominal = None if figure.nominal is None else condition.same_as.get(figure.nominal)
            figure = figure._replace(step=None) if nominal is None else Figure.exact(nominal)
        kept = self.conditions.setdefault(condition.name, Setting(figure, setting.text))
        return kept.value == figure

    def _reader(self, measure: Measure) -> FigureReader:
        return FigureReader(self.text, measure, self._is_foreign)

    def _is_foreign(self, position: int) -> bool:
        position += self.text.startswith(" ", position)
        if position >= len(self.text):
            return False
        if self.text[position] in "/,(-+±0123456789":
            return False
        units = (quantity.match(self.text, position) for quantity in self.parameter.quantities)
        phrase = self._phrase(position)
        if phrase and (phrase[1] < len(self.text) or self.text[position:] != "in"):
            return False
        return any(units)

    def _number(self, start: int) -> int | None:
        if self.parameter.type == "response" and (end := self._window(start)):
            return end
        measure = self.parameter.measure
        if measure and not self.figures:
            heading = self._condition(start, heading_only=True) if ":" in self.text else None
            if end := heading or self._figures(start, measure):
                return end
        return self._condition(start) or self._restatement(start)

    def _restatement(self, start: int) -> int | None:
        """The same figure in another unit, as in `9 in (23 cm)`."""
        measure = self.parameter.measure
        again = self._reader(measure).read(start) if measure and self._after_figure else None
        first = self.figures[-1] if self.figures else None
        if not (
            again and again.unit and first and first.unit and first.unit.root != again.unit.root
        ):
            return None
        pairs = zip(first.figure.ends, again.figure.ends, strict=False)
        return again.end if all(abs(a - b) <= abs(a) * _ROUNDING for a, b in pairs) else None

    def _window(self, start: int) -> int | None:
        found = None if self.window else read_window(self.text, start)
        if found is None:
            return None
        self.window = found[0]
        if self._pending and self._pending[0].side in ("up to", "below"):
            self._pending = None  # "within ±1 dB"
        self._drop_pending()
        self._after_figure = False
        return found[1]

    def _figures(self, start: int, measure: Measure) -> int | None:
        reader = self._reader(measure)
        if self.parameter.type == "settings":
            self.figures = read_settings(reader, start)
        elif found := reader.read(start, tolerance=self.parameter.type != "response"):
            self.figures = [found]
        if not self.figures:
            return None
        self.bound = self._pending[0] if self._pending else None
        if self.window and self.bound and self.bound.side == "up to":
            self.bound = None  # "±1 dB up to 10 MHz" names the band's edge
        self._pending, self._introduced, self._after_figure = None, False, True
        return self.figures[-1].end

    def _labelled(self, meanings: list[Meaning], start: int, end: int) -> int | None:
        """A condition whose label stands before its figure: `gamma 1.0`, `f/1.4`."""
        position = self._skip(end)
        bound = COMMON.match(self.text, position)
        if bound and isinstance(bound[0][0], Bound) and bound[0][0].side in ("up to", "below"):
            self._drop_pending()
            self._pending, position = (bound[0][0], start, bound[1]), self._skip(bound[1])
        for label in meanings:
            if isinstance(label, Label) and label.condition.measure:
                found = self._reader(label.condition.measure).read(position)
                if found:
                    return self._finish_condition(label.condition, found, start, found.end)
        return None

    def _condition(self, start: int, *, heading_only: bool = False) -> int | None:
        """A condition that starts with its figure: `60% reflectance`, or `3.58 MHz` alone."""
        unlabelled = None
        for condition in self.parameter.conditions.values():
            found = condition.measure and self._reader(condition.measure).read(start)
            if not found:
                continue
            label = self._phrase(found.end + self.text.startswith(" ", found.end))
            if label and Label(condition) in label[0]:
                if not heading_only or self.text.startswith(":", label[1]):
                    return self._finish_condition(condition, found, start, label[1])
            elif unlabelled is None and self._needs_no_label(condition, found):
                unlabelled = condition, found
        if unlabelled is None or heading_only:
            return None
        return self._finish_condition(*unlabelled, start, unlabelled[1].end)

    def _needs_no_label(self, condition: Condition, found: Read) -> bool:
        if found.unit is None or condition.measure is None:
            return False
        if condition.known_by is not None and found.unit.symbol not in condition.known_by:
            return False
        own = self.parameter.measure
        if own and own.quantity is condition.measure.quantity:
            # In "50 dB / 38 dB" the second figure is no gain setting.
            return self._introduced or found.sign == "+" or found.figure.high == 0
        return True

    def _finish_condition(self, condition: Condition, found: Read, start: int, end: int) -> int:
        figure = found.figure
        if self._pending and self._pending[0].side in ("up to", "below") and figure.ends[0] > 0:
            figure, start = Figure.spanning(_ZERO, figure.ends[-1]), self._pending[1]
            self._pending = None
        self._drop_pending()
        plausible = condition.measure is None or condition.measure.is_plausible(figure.ends[-1])
        setting = Setting(figure, self.text[start:end])
        if not (plausible and self._take_condition(condition, setting)):
            self.unknown.append((start, end))
        if found.unit and found.unit.assumes:
            self.assumptions.append(found.unit.assumes)
        self._introduced = self._after_figure = False
        return end
