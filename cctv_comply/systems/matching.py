"""Whether an input suits the output that drives it: signal standard, level and impedance."""

from __future__ import annotations

from typing import Literal

from cctv_comply.files.names import listed
from cctv_comply.systems.amounts import shown
from cctv_comply.systems.devices import Device, Link, Stated, is_close, nominal, terminations
from cctv_comply.systems.guidance import chain_guidance
from cctv_comply.values.model import Figure, Form

Status = Literal["ok", "warning", "unknown"]
Remark = tuple[Status, str]
_BEST_FIRST: tuple[Status, ...] = ("ok", "unknown", "warning")


def unknown(*wanted: tuple[Device, str, object]) -> Remark:
    """Names each parameter for which nothing was found."""
    lacking = [f"the {name} of {device.name}" for device, name, found in wanted if not found]
    return "unknown", f"{listed(lacking)} {'is' if len(lacking) == 1 else 'are'} unknown"


def signal_standard(driver: Device, to: Device) -> Remark:
    given, taken = driver.standards, to.standards
    if not (given and taken):
        return unknown((driver, "signal_standard", given), (to, "signal_standard", taken))
    if given & taken:
        return "ok", f"both work in {listed(sorted(given & taken))}"
    both = (
        f"{driver.name} puts out {listed(sorted(given), 'or')}, "
        f"and {to.name} takes {listed(sorted(taken), 'or')}"
    )
    if any(given & pair and taken & pair for pair in chain_guidance().monochrome_together):
        return "ok", f"{both}, which gives a monochrome picture"
    return "warning", f"{both}: they do not match"


def level(driver: Device, to: Device) -> Remark:
    given, taken = driver.figures("output_level"), to.figures("input_level")
    if given and taken:
        # Several levels are settings or connectors to choose from, so the best pair counts.
        remarks = (_level(driver, out, to, accepted) for out in given for accepted in taken)
        return min(remarks, key=lambda remark: _BEST_FIRST.index(remark[0]))
    for least in to.figures("minimum_input_level"):
        if given and all(nominal(out.figure) < nominal(least.figure) for out in given):
            return "warning", (
                f"{driver.name} puts out {given[0].text}, and {to.name} needs {least.text}: "
                "the level is too low"
            )
    return unknown((driver, "output_level", given), (to, "input_level", taken))


def _level(driver: Device, given: Stated, to: Device, taken: Stated) -> Remark:
    both = f"{driver.name} puts out {given.text}, and {to.name} takes {taken.text}"
    out, accepted = given.figure, taken.figure
    if accepted.holds(out) or (out.nominal and accepted.holds(Figure.exact(out.nominal))):
        return "ok", both
    if out.overlaps(accepted):
        if out.form is Form.RANGE:
            return "ok", f"{both}, once the output is set to suit"
        return "unknown", f"{both}: the figures overlap, and do not settle it"
    if accepted.form is Form.EXACT and is_close(nominal(out), nominal(accepted)):
        return "unknown", f"{both}: that is close, but the input's tolerance is unknown"
    return "warning", (
        f"{both}: the level is too {'high' if nominal(out) > nominal(accepted) else 'low'}"
    )


def impedance(driver: Device, link: Link, *, bridges: bool) -> Remark:
    """An input that `bridges` leaves the line to be ended elsewhere, so it need not match."""
    given, taken = driver.figures("output_impedance"), terminations(link.to)
    stated = [(f"{driver.name} drives from", given)]
    if link.cable.impedance:
        cable = Stated(Figure.exact(link.cable.impedance), shown(link.cable.impedance, "Ω"))
        stated.append(("the cable is", [cable]))
    if not bridges:
        # A high-impedance input that is said to end the line is a mismatch, not an unknown.
        taken = taken or link.to.figures("termination")
        stated.append((f"{link.to.name} terminates in", taken))
    known = [(words, figures) for words, figures in stated if figures]
    facts = listed(f"{words} {listed((f.text for f in found), 'or')}" for words, found in known)
    if known and not any(
        all(any(_suits(first.figure, f.figure) for f in others) for _, others in known[1:])
        for first in known[0][1]
    ):
        return "warning", f"{facts}: they do not match, so a terminated line will reflect"
    if len(known) < len(stated):
        return unknown(
            (driver, "output_impedance", given), (link.to, "termination", bridges or taken)
        )
    return "ok", f"{facts}, and {link.to.name} only bridges the line" if bridges else facts


def _suits(one: Figure, other: Figure) -> bool:
    return one.overlaps(other) or is_close(nominal(one), nominal(other))
