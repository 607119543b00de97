"""Video lines: an output, the inputs that it is looped through, and how the line is ended."""

from __future__ import annotations

import math
from collections.abc import Iterator
from fractions import Fraction

from cctv_comply.files import limits
from cctv_comply.files.names import listed
from cctv_comply.judging.results import Advice
from cctv_comply.systems import matching
from cctv_comply.systems.amounts import shown
from cctv_comply.systems.devices import Device, Link, leaving, terminations
from cctv_comply.systems.guidance import chain_guidance
from cctv_comply.systems.matching import Remark


def line_advice(links: list[Link]) -> Iterator[Advice]:
    checked = 0
    for line in _lines(links):
        # Each input of a passive switch has a line of its own through all that follows it.
        checked += len(line.links)
        if checked > limits.SYSTEM_PARTS:
            message = f"only the first {limits.SYSTEM_PARTS:,} links of the lines were checked"
            yield Advice("unknown", "other lines", "limit", message)
            return
        yield from line.advice()


def _lines(links: list[Link]) -> Iterator[_Line]:
    driven = leaving([link for link in links if not link.looped])
    looped = leaving([link for link in links if link.looped])
    covered: set[Link] = set()
    # Last come the loop-throughs that nothing feeds.
    for start in sorted(links, key=lambda link: link.looped):
        if start in covered:
            continue
        source = start.source
        found = list(driven[source]) if source.has_one_output and not start.looped else [start]
        reached = {source}
        for link in found:  # which grows as the line is followed
            if link.to not in reached:
                reached.add(link.to)
                found += looped.get(link.to, ())
        covered.update(found)
        yield _Line(found)


class _Line:
    def __init__(self, links: list[Link]) -> None:
        self.links = links
        self.driver = links[0].source
        self.passed: set[Device] = {link.source for link in links[1:] if link.looped}
        self.terminated = {link: self._is_terminated(link) for link in links}
        in_series = len(self.passed) == len(links) - 1
        inputs = (" -> " if in_series else ", ").join(link.to.name for link in links)
        self.subject = f"{self.driver.name} -> {inputs}"

    def _is_terminated(self, link: Link) -> bool | None:
        """As the connection says, or else as far as the input's datasheet shows."""
        if link.terminated is not None:
            return link.terminated
        if link.to.is_passive and link.to in self.passed:
            return False
        if terminations(link.to):  # which inside a loop-through may be switched off
            return None if link.to in self.passed else True
        said = link.to.said("termination")
        return False if said and not any(statement.answer for statement in said) else None

    def advice(self) -> Iterator[Advice]:
        if not self.driver.puts_out_video:
            message = f"{self.driver.name} puts out no baseband video, so this is not checked"
            yield Advice("unknown", self.subject, "signal", message)
            return
        for link in self.links:
            subject = link.subject
            if link.source is not self.driver:
                subject = f"{self.driver.name} -> {link.to.name} (through {link.source.name})"
            for topic, (status, message) in self._matches(link):
                yield Advice(status, subject, topic, message)
        for topic, (status, message) in self._ending():
            yield Advice(status, self.subject, topic, message)

    def _matches(self, link: Link) -> Iterator[tuple[str, Remark]]:
        if not link.to.is_passive:  # a bare switch takes any signal
            yield "signal standard", matching.signal_standard(self.driver, link.to)
            yield "level", matching.level(self.driver, link.to)
        high = bool(link.to.said("termination")) and not terminations(link.to)
        bridges = not self.terminated[link] and (link.to in self.passed or high)
        yield "impedance", matching.impedance(self.driver, link, bridges=bridges)

    def _ending(self) -> Iterator[tuple[str, Remark]]:
        is_open = all(state is False for state in self.terminated.values())
        if not is_open or len(self.links) > 1:
            yield "termination", self._termination()
        if is_open:
            yield "cable", self._capacitance()

    def _termination(self) -> Remark:
        ended = [link.to for link, state in self.terminated.items() if state]
        unsure = [link.to.name for link, state in self.terminated.items() if state is None]
        if len(ended) > 1:
            shared = any(not link.looped for link in self.links[1:])
            unless = f", unless {self.driver.name} has an output for each" if shared else ""
            return "warning", (
                f"the line is terminated more than once, at {listed(d.name for d in ended)}, "
                f"which lowers its level: terminate only the last input{unless}"
            )
        if ended and ended[0] in self.passed:
            return "warning", (
                f"the line is terminated at {ended[0].name}, before the end of the loop-through: "
                "terminate only the last input"
            )
        if unsure:
            return "unknown", (
                f"it is unknown whether the line is terminated at {listed(unsure)}: "
                "give the connection `terminated`"
            )
        if not ended:
            return "warning", "the loop-through has no termination: terminate its last input"
        return "ok", f"the line has one termination, at its end ({ended[0].name})"

    def _capacitance(self) -> Remark:
        limit = chain_guidance().unterminated_run_under
        advised = f"an unterminated run should stay under {shown(limit, 'pF')}"
        each = [link.cable.picofarads for link in self.links]
        total = sum(filter(None, each), Fraction(0))
        if None in each and total < limit:
            return "unknown", (
                f"the cable's capacitance is unknown, and {advised}: "
                "give the cable's `length` and `capacitance`"
            )
        has = f"the cable has {'at least ' if None in each else ''}{shown(total, 'pF', 4)}"
        if total < limit:
            return "ok", f"{has}, and {advised}"
        shorter = "shorten it"
        lengths = [link.cable.length for link in self.links if link.cable.length]
        if None not in each and len(lengths) == len(each):
            longest = Fraction(math.floor(sum(lengths) * limit / total * 10), 10)
            shorter = f"keep it under {shown(longest, 'ft', 4)}"
        return "warning", f"{has}, and {advised}. It is too long: {shorter}, or terminate it"
