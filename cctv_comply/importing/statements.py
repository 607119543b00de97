"""A row, to what it says of each parameter of one kind of equipment."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.importing import pieces, wording
from cctv_comply.importing.labels import Labels, Name, is_plain, is_port
from cctv_comply.importing.models import Models
from cctv_comply.importing.qualifiers import is_unit, of_headings, qualified, without_filler
from cctv_comply.importing.rows import Row
from cctv_comply.importing.wording import Facets, Mark
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value, read_amount, says_nothing
from cctv_comply.vocabulary.kinds import Kind


@dataclass(slots=True)
class Candidate:
    """One statement, before the class has chosen among them."""

    parameter: Parameter
    text: str
    row: Row
    facets: Facets
    named: dict[str, str]  # by facet, the words outside the text that name its option
    label: str = ""  # the parameter's name as the document has it
    prefix: str = ""  # words before that name, which may make it something else
    of_port: bool = False
    in_passing: bool = False  # an option that a connector's cell mentions
    position: tuple[int, int] = (0, 1)  # among the cell's statements, and how many those are

    @property
    def wording(self) -> str:
        return "".join(self.text.lower().split())


class _Subject(NamedTuple):
    """What a row's labels say."""

    parameters: Sequence[Parameter]
    levels: Sequence[str]  # the texts that may name facets, the widest first
    qualifiers: Sequence[str]  # words that travel with the value
    label: str = ""
    prefix: str = ""
    of_port: bool = False


class RowReader:
    def __init__(self, kind: Kind, labels: Labels, models: Models) -> None:
        self.kind = kind
        self.labels = labels
        self.models = models
        ports = wording.data()["ports"]
        self.ports = {way: port for way, port in ports.items() if port["figures"][0] in kind}

    def candidates(self, row: Row) -> Iterator[Candidate]:
        if says_nothing(row.value[: limits.VALUE_LENGTH]):
            return
        port, named = self._port(row), self._named(row)
        if port:
            yield from self._of_subject(row, port)
            yield from self._mentions(row, port)
        if named:
            taken = port.parameters if port else ()
            rest = [parameter for parameter in named.parameters if parameter not in taken]
            yield from self._of_subject(row, named._replace(parameters=rest))
        yield from self._shown_by_label(row)
        yield from self._under_vague_label(row)

    def _named(self, row: Row) -> _Subject | None:
        """The nearest label that names a parameter. Those below it narrow it."""
        for depth in reversed(range(len(row.path))):
            label = row.path[depth]
            if name := self.labels.find(label):
                above, below = row.path[:depth], row.path[depth + 1 :]
                before, after = label[: name.start], label[name.end :]
                if below and not is_plain(wording.BRACKETS.sub("", f"{before} {after}")):
                    continue  # a heading that only mentions a parameter
                after = after.replace(")", " ", 1) if "(" in label[name.start : name.end] else after
                own = [before.strip(), self._without_name(after, name).strip(), *below]
                travelling = [*of_headings(above), *map(without_filler, own), row.column]
                return _Subject(
                    [self.kind[each] for each in name.parameters],
                    [row.model, *above, *_medium_in(label, name), *own, row.column],
                    travelling,
                    label[name.start : name.end],
                    "" if is_plain(before) else before.strip(),
                )
        return None

    def _without_name(self, text: str, name: Name) -> str:
        """`Signal to noise ratio S/N` says it twice. `Resolution TV lines` gives a unit."""
        again = self.labels.find(text.replace("(", " "))  # `Light output (brightness)`
        if not again or again.parameters != name.parameters:
            return text
        gives_unit = is_unit(text[again.start : again.end], self.kind[name.parameters[0]])
        return text if gives_unit else wording.blanked(text, [(again.start, again.end)])

    def _port(self, row: Row) -> _Subject | None:
        label = self._without_models(row.path[-1])
        if not is_port(label):
            return None
        levels = [row.model, *row.path, row.column]
        facets = self._facets(levels)[0]
        ways = facets.get("direction") or (self.ports.keys() if len(self.ports) == 1 else ())
        names = [n for way in self.ports if way in ways for n in self.ports[way]["figures"]]
        if not names or ("direction" not in facets and "medium" not in facets):
            return None
        notes = [note[1:-1] for note in wording.BRACKETS.findall(label)]
        travelling = [*of_headings(row.path[:-1]), *notes, row.column]
        return _Subject([self.kind[n] for n in names], levels, travelling, label, of_port=True)

    def _without_models(self, text: str) -> str:
        return wording.blanked(text, (m[2:] for m in self.models.marks(text) if m.facet == "model"))

    def _facets(self, levels: Sequence[str]) -> tuple[Facets, dict[str, str]]:
        """What the texts name, where a narrower one overrides a wider one."""
        facets: Facets = {}
        named: dict[str, str] = {}
        for text in levels:
            found = self.models.marks(text)
            facets |= _with_medium(wording.facets_of(found), facets)
            named |= {mark.facet: text[mark.start : mark.end] for mark in found}
        return facets, named

    def _of_subject(self, row: Row, subject: _Subject) -> Iterator[Candidate]:
        for parameter in subject.parameters:
            parts = self._parts(row, subject, parameter)
            for index, part in enumerate(parts):
                levels, qualifiers = (
                    [pieces.nth(text, index, len(parts)) for text in texts]
                    for texts in (subject.levels, subject.qualifiers)
                )
                facets, named = self._facets(levels)
                found = self._of_part(part, parameter, facets)
                unit = [subject.label] if is_unit(subject.label, parameter) else []
                text = qualified(part, [*unit, *map(self._without_models, qualifiers)], parameter)
                yield Candidate(
                    _redirected(parameter, subject.label, text, self.kind),
                    text,
                    row,
                    found,
                    {
                        facet: words
                        for facet, words in named.items()
                        if found[facet] == facets[facet]
                    },
                    subject.label,
                    subject.prefix,
                    subject.of_port,
                    position=(index, len(parts)),
                )

    def _parts(self, row: Row, subject: _Subject, parameter: Parameter) -> list[str]:
        text, measure = row.value, parameter.measure
        if len(text) > limits.VALUE_LENGTH:
            return [text]
        text = wording.reworded(text, parameter.name)
        if measure is None:
            return [text]
        parts = []
        for segment in (pieces.by_signal if subject.of_port else pieces.by_medium)(text):
            if subject.of_port and not pieces.figure_spans(segment, measure):
                continue
            for other in subject.parameters:
                if other.measure and other.measure.quantity is not measure.quantity:
                    segment = pieces.without_figures(segment, measure, other.measure)
            parts += pieces.pieces(segment, parameter, self.models.marks)
        return parts

    def _of_part(self, part: str, parameter: Parameter, inherited: Facets) -> Facets:
        if parameter.measure is None or len(part) > limits.VALUE_LENGTH:
            return dict(inherited)  # the options of a choice are its value, and no facets
        figures = pieces.figure_spans(part, parameter.measure)
        found = [m for m in self.models.marks(part) if _counts(m, figures)]
        own = wording.facets_of(found)
        facets = inherited | _with_medium(own, inherited)
        medium = facets.get("medium", frozenset())
        if "medium" not in own and "other" not in medium:
            if wording.words("cues", "audio").search(part):
                facets["medium"] = frozenset({"audio"})
            elif len(medium) != 1 and wording.words("cues", "video").search(part):
                facets["medium"] = frozenset({"video"})
        return facets

    def _mentions(self, row: Row, port: _Subject) -> Iterator[Candidate]:
        """The options that a connector's cell names: `NTSC, 1 V p-p, unbalanced`."""
        facets, _ = self._facets(port.levels)
        text = row.value[: limits.VALUE_LENGTH]
        if "audio" in wording.facets_in(text).get("medium", ()):
            return
        ways = [
            way for way in self.ports if self.kind[self.ports[way]["figures"][0]] in port.parameters
        ]
        for name in dict.fromkeys(n for way in ways for n in self.ports[way]["mentions"]):
            if name in self.kind:
                yield from _mentioned(self.kind[name], row, facets)

    def _under_vague_label(self, row: Row) -> Iterator[Candidate]:
        """`System: NTSC`, `Audio: 2 W`: only the value shows which parameter is meant."""
        for name, labels in wording.data()["vague_labels"].items():
            if name not in self.kind or not any(x.lower() in labels for x in row.path[-2:]):
                continue
            parameter, levels = self.kind[name], [row.model, *row.path, row.column]
            if row.path[-1].lower() not in labels:
                # In `Scanning system: NTSC: 525 lines` the option is a label of its own.
                if parameter.measure is None and wording.is_facets(row.path[-1]):
                    whole = replace(row, value=f"{row.path[-1]} {row.value}")
                    yield from _mentioned(parameter, whole, self._facets(levels)[0])
            elif parameter.measure is None:
                yield from _mentioned(parameter, row, self._facets(levels)[0])
            elif pieces.figure_spans(row.value[: limits.VALUE_LENGTH], parameter.measure):
                travelling = [*of_headings(row.path[:-1]), row.column]
                yield from self._of_subject(row, _Subject([parameter], levels, travelling))

    def _shown_by_label(self, row: Row) -> Iterator[Candidate]:
        """`Genlock: yes` adds external sync. Any other value is kept as a remark on it."""
        for name, options in wording.data()["option_labels"].items():
            for option in options if name in self.kind else ():
                answer = row.value.strip(" .").lower()
                shows = wording.words("option_labels", name, option).search(row.path[-1])
                if shows and answer not in ("no", "none"):
                    text = option if answer == "yes" else f"{option} ({row.value})"
                    yield Candidate(self.kind[name], text, row, {}, {})


def _mentioned(parameter: Parameter, row: Row, facets: Facets) -> Iterator[Candidate]:
    text = row.value[: limits.VALUE_LENGTH]
    if said := ", ".join(dict.fromkeys(wording.words("mentions", parameter.name).findall(text))):
        said += "".join(f" ({hedge})" for hedge in wording.words("optional").findall(text)[:1])
        yield Candidate(parameter, said, row, facets, {}, in_passing=True)


def _counts(mark: Mark, figures: list[wording.Span]) -> bool:
    """After the figure, `input` is part of a condition; inside it, `V` is a unit."""
    if mark.facet == "direction":
        return bool(figures) and mark.end <= figures[0][0]
    return not any(start <= mark.start < end for start, end in figures)


def _with_medium(own: Facets, wider: Facets) -> Facets:
    """A kind of video signal implies video, except for the sync that comes with it."""
    implies = own.get("signal", frozenset()) - {"digital"} and "medium" not in own
    if implies and "other" not in wider.get("medium", ()):
        return own | {"medium": frozenset({"video"})}
    return own


def _medium_in(label: str, name: Name) -> list[str]:
    """The facets that are part of the name itself: `Audio S/N`, `Horizontal resolution`."""
    inside = [m for m in wording.marks(label) if name.start <= m.start and m.end <= name.end]
    telling = [m for m in inside if m.facet in ("medium", "axis") and m.option != "other"]
    return [label[mark.start : mark.end] for mark in telling]


def _redirected(parameter: Parameter, label: str, text: str, kind: Kind) -> Parameter:
    """The parameter that a vague label means, where the value shows it."""
    for name, rule in wording.data()["redirects"].items():
        if parameter.name != rule["source"] or label.lower() != rule["label"]:
            continue
        if "words" in rule and wording.words("redirects", name, "words").search(text):
            return kind[name]
        figures = [said.figure for said in parse_value(text, parameter).statements if said.figure]
        if "from" in rule and figures and parameter.measure:
            least = read_amount(rule["from"], parameter.measure)
            if figures[0].ends[0] >= least:
                return kind[name]
    return parameter
