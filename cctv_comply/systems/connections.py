"""A system's `connections`, to advice on its signal chain."""

from __future__ import annotations

from collections.abc import Sequence

from cctv_comply.files.models import locate, validate
from cctv_comply.files.names import closest, listed, quoted
from cctv_comply.files.nodes import Node
from cctv_comply.files.problems import InputError, Problem
from cctv_comply.judging.results import Advice, Part
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.systems.chains import chain_advice
from cctv_comply.systems.devices import Device, Link
from cctv_comply.systems.lines import line_advice
from cctv_comply.systems.lists import Connection
from cctv_comply.values.typography import same_text
from cctv_comply.vocabulary.units import Units

_FEW = 30  # names, which are quick to compare and short enough to list


def advise(
    connections: Node, parts: Sequence[Part], system: EquipmentClass, units: Units
) -> tuple[tuple[Advice, ...], list[Problem]]:
    devices = {same_text(part.name): Device(part) for part in parts}
    links: list[Link] = []
    problems: list[Problem] = []
    for node in connections.items():
        try:
            links.append(_link(node, devices, units))
        except InputError as error:
            problems += error.problems
    advice = [*line_advice(links), *chain_advice(links, system)]
    if problems:
        message = "a connection could not be read, so the advice on the others may be incomplete"
        advice.append(Advice("unknown", "other connections", "input", message))
    by_subject: dict[str, dict[Advice, None]] = {}
    for each in advice:
        by_subject.setdefault(each.subject, {})[each] = None
    return tuple(each for group in by_subject.values() for each in group), problems


def _link(node: Node, devices: dict[str, Device], units: Units) -> Link:
    written = validate(Connection, node, units)
    source = _device(written.source, locate(node, ["from"]), devices)
    to = _device(written.to, locate(node, ["to"]), devices)
    if source is to:
        hint = "to connect two of a kind, list them as two components"
        raise node.error(f"{quoted(to.name)} is connected to itself", hint)
    looped = written.loop_through
    if looped is None:
        looped = source.is_display or source.is_passive
    return Link(source, to, written.terminated, looped, written.cable)


def _device(name: str, node: Node, devices: dict[str, Device]) -> Device:
    if same_text(name) in devices:
        return devices[same_text(name)]
    hint = "list it under `components`"
    if 0 < len(devices) <= _FEW:
        names = [device.name for device in devices.values()]
        near = closest(name, names, cutoff=0.7)
        hint = f"did you mean {near}?" if near else f"the parts are {listed(names)}"
    raise node.error(f"{quoted(name)} is not a part of this system", hint)
