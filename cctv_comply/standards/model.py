"""Rules as the judge sees them: classes of equipment, their paragraphs and their checks."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from cctv_comply.files.nodes import Fields
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Figure, Setting, Window
from cctv_comply.vocabulary.kinds import Kind

Level = Literal["shall", "should"]
Settings = Mapping[str, Setting]  # by the name of the condition


@dataclass(frozen=True, eq=False)
class Pack:
    """A folder of rules."""

    id: str
    version: str
    standard: str
    title: str
    scope: str  # the part of the standard that the rules cover, if not the whole
    folder: Path
    files: list[Fields]
    built_in: bool

    @property
    def label(self) -> str:
        return f"{self.standard}, {self.scope}" if self.scope else self.standard


class Reference(NamedTuple):
    """Another stated figure, which a limit is a share of."""

    parameter: Parameter
    under: Settings


@dataclass(frozen=True, slots=True, eq=False)
class Limit:
    """What a check requires. Which fields count depends on `kind`, the key in the rule."""

    kind: str
    text: str  # as reports print it: "≥ 40 dB"
    figure: Figure | None = None  # the values allowed, or the range or band required
    window: Window | None = None
    members: tuple[str, ...] = ()  # of a set, as written
    numbers: tuple[Fraction, ...] = ()  # the same, where the members are figures
    answer: bool | None = None
    of: Reference | None = None  # `figure` is then a share of this
    inconclusive_if_rounded: bool = False
    inconclusive_up_to: Fraction | None = None
    unstated_tolerance: Fraction | None = None  # a share
    in_steps_of: Fraction | None = None


class Derivation(NamedTuple):
    """A named way to reach the limited figure from others."""

    by: str
    sources: tuple[Parameter, ...]


class Precondition(NamedTuple):
    """An answer or option that must be stated for a check to apply."""

    parameter: Parameter
    expected: bool | str


class Tailoring(NamedTuple):
    """A buyer's change to a check, for one line item."""

    action: Literal["changed", "added", "removed"]
    reason: str
    original: str | None = None  # the standard's own limit


@dataclass(frozen=True, eq=False)
class Check:
    """One requirement on one parameter."""

    paragraph: str
    parameter: Parameter
    level: Level
    limit: Limit
    name: str = ""  # tells apart the checks of one parameter in one paragraph
    under: Settings = field(default_factory=dict)  # the conditions that the paragraph names
    implied: Settings = field(default_factory=dict)  # those that go without saying
    must_state: frozenset[str] = frozenset()
    valid_within: Settings = field(default_factory=dict)
    worst_within: Settings = field(default_factory=dict)
    same_setting: tuple[str, Parameter] | None = None  # a condition, and whose setting it takes
    derive: Derivation | None = None
    implied_by: Parameter | None = None
    if_stated: tuple[Parameter, ...] = ()
    when: tuple[Precondition, ...] = ()
    declares: str = ""  # another document, which the vendor's word stands in for
    tailoring: Tailoring | None = None

    @cached_property
    def id(self) -> str:
        return "/".join(filter(None, (self.paragraph, self.parameter.name, self.name)))

    @cached_property
    def sources(self) -> tuple[Parameter, ...]:
        """The parameters whose values may answer this check, its own first."""
        derived = self.derive.sources if self.derive else ()
        return (self.parameter, *derived, *filter(None, [self.implied_by]))

    @cached_property
    def inputs(self) -> tuple[Parameter, ...]:
        """Every parameter that bears on the verdict, its own first."""
        relative = [self.limit.of.parameter] if self.limit.of else []
        gates = (*self.if_stated, *(precondition.parameter for precondition in self.when))
        return tuple(dict.fromkeys((*self.sources, *relative, *gates)))

    @property
    def is_numeric(self) -> bool:
        """Whether only a figure can show it."""
        return self.parameter.measure is not None and self.limit.kind != "absent"

    @cached_property
    def conditions(self) -> tuple[str, ...]:
        """The paragraph's test conditions in words: `at gamma 1.0`."""
        named = {**self.under, **self.worst_within}
        return tuple(self.parameter.conditions[n].describe(s) for n, s in named.items())

    @cached_property
    def required(self) -> str:
        """The limit with its conditions: `≥ 40 dB at gamma 1.0`."""
        where = ", ".join(self.conditions)
        if self.limit.of and where:  # else it would read as a condition of the other figure
            return f"{where}, {self.limit.text}"
        return f"{self.limit.text} {where}".strip()

    @cached_property
    def subject(self) -> str:
        """The parameter's title, ready to start a line."""
        title = self.parameter.title
        return title[:1].upper() + title[1:]

    @cached_property
    def requirement(self) -> str:
        """The whole requirement: `Signal-to-noise ratio: ≥ 40 dB at gamma 1.0`."""
        return f"{self.subject}: {self.required}"


@dataclass(frozen=True, slots=True, eq=False)
class Paragraph:
    number: str
    title: str
    checks: tuple[Check, ...]
    pack: Pack
    ruling: str = ""  # how unclear text was read
    method: str = ""  # how the figures are measured


@dataclass(frozen=True, eq=False)
class EquipmentClass:
    """A class with all that it inherits."""

    name: str
    title: str
    purpose: str  # in a buyer's words
    kind: Kind
    pack: Pack
    paragraphs: tuple[Paragraph, ...]
    parents: tuple[str, ...] = ()

    def checks(self) -> Iterator[Check]:
        return (check for paragraph in self.paragraphs for check in paragraph.checks)

    @cached_property
    def packs(self) -> tuple[Pack, ...]:
        """Its own pack, then those that it inherits from."""
        return tuple(dict.fromkeys((self.pack, *(p.pack for p in self.paragraphs))))

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        """What a datasheet of this class may need to state, in the order of the paragraphs."""
        return tuple(dict.fromkeys(p for check in self.checks() for p in check.inputs))
