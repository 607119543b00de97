"""A system's parts as the signal sees them, and the links between them."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.judging.results import Part
from cctv_comply.systems.guidance import chain_guidance
from cctv_comply.systems.lists import Cable
from cctv_comply.values.model import Figure, Statement

_MOST_CHOICES = 12  # each is compared with each at the link's other end


class Stated(NamedTuple):
    figure: Figure
    text: str


class Device:
    def __init__(self, part: Part) -> None:
        guidance = chain_guidance()
        self.name = part.name
        self.quantity = part.quantity
        # The audio side of a switcher has a signal-to-noise ratio too, which is not the picture's.
        video = [i for i in part.items if i.equipment_class.kind.name not in guidance.not_video]
        self._items = video or list(part.items)
        names = {n for i in self._items for n in (i.class_name, i.equipment_class.kind.name)}
        self.is_known = bool(part.items)
        self.is_display = bool(names & guidance.displays)
        self.is_passive = bool(names & guidance.passive)
        self.puts_out_video = not names & guidance.not_video
        self.has_picture = not names & guidance.without_picture
        self._said: dict[str, list[Statement]] = {}

    def can_state(self, parameter: str) -> bool:
        return any(parameter in item.equipment_class.kind for item in self._items)

    def said(self, parameter: str) -> list[Statement]:
        """Its statements of a parameter, without those that are not fully understood."""
        if parameter not in self._said:
            entries = (e for i in self._items for e in i.datasheet.specs.get(parameter, ()))
            found = {s.text: s for entry in entries for s in entry.value.statements}
            self._said[parameter] = [s for s in found.values() if not (s.remarks or s.doubt)]
        return self._said[parameter]

    def figures(self, parameter: str) -> list[Stated]:
        """Settings or connectors to choose from. Too many of them say nothing."""
        found = [Stated(said.figure, said.text) for said in self.said(parameter) if said.figure]
        return found if len(found) <= _MOST_CHOICES else []

    @property
    def has_one_output(self) -> bool:
        """As a camera has. A switcher, a sync generator or a whole system may have many."""
        is_source = self.has_picture and self.can_state("output_level")
        return is_source and self.quantity == 1 and not self.can_state("outputs")

    @property
    def standards(self) -> frozenset[str]:
        return frozenset(m for said in self.said("signal_standard") for m in said.members)


@dataclass(frozen=True, eq=False)
class Link:
    source: Device
    to: Device
    terminated: bool | None
    looped: bool  # it carries on the line that feeds its source
    cable: Cable

    @property
    def subject(self) -> str:
        return f"{self.source.name} -> {self.to.name}"


def nominal(figure: Figure) -> Fraction:
    """The one value that stands for a figure."""
    return (figure.ends[0] + figure.ends[-1]) / 2 if figure.nominal is None else figure.nominal


def is_close(one: Fraction, other: Fraction) -> bool:
    return abs(one - other) <= other * chain_guidance().nominal_tolerance


def terminations(device: Device) -> list[Stated]:
    """The impedances with which its input can end a line."""
    bridging = chain_guidance().bridging_from
    return [stated for stated in device.figures("termination") if nominal(stated.figure) < bridging]


def leaving(links: list[Link]) -> dict[Device, list[Link]]:
    found: dict[Device, list[Link]] = {}
    for link in links:
        found.setdefault(link.source, []).append(link)
    return found
