"""What a picture goes through from its source to its end: noise and resolution."""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.files.names import listed
from cctv_comply.judging.results import Advice
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.systems import matching
from cctv_comply.systems.devices import Device, Link, leaving
from cctv_comply.systems.matching import Remark
from cctv_comply.values.model import Statement

MOST_CHAINS = 200  # switchers in series multiply them
_NOISE, _RESOLUTION = "signal_to_noise", "horizontal_resolution"
_CENTER = "1"  # the zone


class _Figure(NamedTuple):
    value: Fraction
    text: str
    name: str  # of the part


def chain_advice(links: list[Link], system: EquipmentClass) -> Iterator[Advice]:
    chains = _chains([k for k in links if k.source.has_picture and _carries_picture(k.source)])
    followed = 0
    for done, chain in enumerate(chains):
        followed += len(chain)
        if done == MOST_CHAINS or followed > limits.SYSTEM_PARTS:
            message = f"noise and resolution were estimated for the first {done} chains only"
            yield Advice("unknown", "other chains", "limit", message)
            return
        subject = " -> ".join(link.source.name for link in chain) + f" -> {chain[-1].to.name}"
        # A part that the line only loops through does nothing to the picture.
        parts = [link.source for link in chain if not link.looped] + [chain[-1].to]
        parts = [part for part in parts if not part.is_passive] or parts
        remarks = {"noise": _noise(parts, system), "resolution": _resolution(parts, system)}
        status, message = matching.signal_standard(parts[0], parts[-1])
        if len(parts) > 2 and status == "warning":  # each link may match, and the ends not
            remarks["signal standard"] = status, f"{message}, unless a part converts it"
        for topic, (status, message) in remarks.items():
            yield Advice(status, subject, topic, message)


def _carries_picture(device: Device) -> bool:
    return device.puts_out_video or device.can_state("input_level")


def _chains(links: list[Link]) -> Iterator[list[Link]]:
    """Each way from a source to a display or a dead end, through no part twice."""
    onward = leaving(links)
    fed = {link.to for link in links}
    reached: set[Device] = set()
    # Parts that feed each other in a ring have no source, so they come last.
    for source in sorted(onward, key=lambda device: device in fed):
        if source in reached:
            continue
        path: list[Link] = []
        on_path = {source}
        pending = [(link, 0) for link in reversed(onward[source])]
        while pending:
            link, depth = pending.pop()
            on_path.difference_update(step.to for step in path[depth:])
            path[depth:] = [link]
            on_path.add(link.to)
            reached.add(link.to)
            following = [k for k in onward.get(link.to, ()) if k.to not in on_path]
            if link.to.is_display or not following:
                yield list(path)
            pending += ((k, depth + 1) for k in reversed(following))


def _least(device: Device, parameter: str) -> _Figure | None:
    """The worst figure that the part states, at the center of the picture."""
    stated = (
        _Figure(said.figure.low, said.text, device.name)
        for said in device.said(parameter)
        if said.figure and said.figure.low is not None and _at_center(said)
    )
    return min(stated, default=None)


def _at_center(said: Statement) -> bool:
    zone = said.conditions.get("zone")
    return zone is None or _CENTER in zone.value


def _figures(parts: list[Device], parameter: str) -> tuple[list[_Figure], str]:
    """The figures that are known, and a sentence on those that are not."""
    found = {part.name: _least(part, parameter) for part in parts}
    lacking = listed(name for name, figure in found.items() if figure is None)
    return list(
        filter(None, found.values())
    ), lacking and f"the {parameter} of {lacking} is unknown"


def _noise(parts: list[Device], system: EquipmentClass) -> Remark:
    # A display's datasheet has no noise figure: the estimate is of the signal at its input.
    noisy = [part for part in parts if not part.is_display] or parts
    figures, lacking = _figures(noisy, _NOISE)
    if not figures:
        return "unknown", lacking
    ratio = -10 * math.log10(sum(10 ** (-float(figure.value) / 10) for figure in figures))
    estimate = f"the signal-to-noise ratio is {'at best' if lacking else 'about'} {ratio:.1f} dB"
    return _remark(estimate, ratio + 1e-9, figures, lacking, system, _NOISE)


def _resolution(parts: list[Device], system: EquipmentClass) -> Remark:
    # A switcher has a bandwidth and no TV lines. A source always has a resolution, stated or not.
    resolving = [p for p in parts if p is parts[0] or p.can_state(_RESOLUTION) or not p.is_known]
    figures, lacking = _figures(resolving, _RESOLUTION)
    if not figures:
        return "unknown", lacking
    lines = min(figures).value
    estimate = f"the resolution is at best {float(lines):g} TVL"
    return _remark(estimate, float(lines), figures, lacking, system, _RESOLUTION)


def _remark(
    estimate: str,
    value: float,
    figures: list[_Figure],
    lacking: str,
    system: EquipmentClass,
    parameter: str,
) -> Remark:
    least = min(figures).value
    limiting = listed(f"{f.name} ({f.text})" for f in figures if f.value == least)
    message = "; ".join(filter(None, (f"{estimate}, limited by {limiting}", lacking)))
    for check in system.checks():
        required = check.limit.figure if check.parameter.name == parameter else None
        if required and required.low and not check.limit.of and value < required.low:
            asked = f"{check.paragraph} asks {check.limit.text} of the measured system"
            return "warning", f"{message}; {asked}"
    return "unknown" if lacking else "ok", message
