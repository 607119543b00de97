"""Which of a document's statements a class takes, and why it leaves the others out."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cctv_comply.files import limits
from cctv_comply.files.names import listed
from cctv_comply.importing import pieces, wording
from cctv_comply.importing.models import Models
from cctv_comply.importing.plausibility import NOT_A_VALUE, fault
from cctv_comply.importing.statements import Candidate
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value

_EXCLUSIVE = ("medium", "direction", "axis")  # another option is another parameter
_PREFERRED = ("signal", "standard", "picture")  # another option serves if there is no better


class Rejected(NamedTuple):
    candidate: Candidate
    reason: str


def wants(parameter: Parameter, kind: str, class_names: Sequence[str]) -> dict[str, str]:
    """The option of each facet that a parameter of these classes asks for."""
    data = wording.data()["wants"]
    by_class = [
        {f: o for word in re.split(r"\W", name) for f, o in data["classes"].get(word, {}).items()}
        for name in class_names
    ]
    agreed = by_class[0] if by_class and all(each == by_class[0] for each in by_class) else {}
    known = kind in data["kinds"]
    wanted: dict[str, str] = data["usual"] | agreed | data["kinds"].get(kind, {})
    if not known:  # a kind from the user's own pack may be of any medium
        wanted["medium"] = ""
    for key in (parameter.name, f"{kind}.{parameter.name}"):
        wanted |= data["parameters"].get(key, {})
    if wanted["medium"] == "audio":  # where "mono" is no kind of picture
        wanted |= dict.fromkeys(_PREFERRED, "")
    return {facet: option for facet, option in wanted.items() if option}


class Chooser:
    """Chooses for one parameter."""

    def __init__(self, parameter: Parameter, wanted: dict[str, str], models: Models) -> None:
        self.parameter = parameter
        self.wanted = wanted
        self.models = models
        self.rejected: list[Rejected] = []

    def plausible(self, candidates: Sequence[Candidate], *, mixed: bool) -> list[Candidate]:
        """Those that are values of the parameter, in their final wording.

        `mixed` says that the document also gives figures of another medium.
        """
        ours = [each for each in candidates if not any(self._differs(each, f) for f in _EXCLUSIVE)]
        unsure = mixed and not any(self._differs(each, "medium") for each in candidates)
        twice = _given_twice(ours) if unsure else set()
        kept = []
        for each in ours:
            if len(each.text) <= limits.VALUE_LENGTH:
                each.text = self._worded(each)
            each.prefix = "" if self._understands(each.prefix) else each.prefix
            reason = fault(each) or self._unclear_medium(each, unsure)
            if not reason and each.row.path in twice:
                reason = "the label stands twice, and one figure may be of the other medium"
            if not reason:
                kept.append(each)
            elif not (each.prefix and reason == NOT_A_VALUE):
                self.rejected.append(Rejected(each, reason))
        return kept

    def of_model(self, candidates: list[Candidate], model: str | None) -> list[Candidate]:
        """The model's statements; with no model, those that hold for all of them."""
        names = self.models.names
        if len(names) < 2:
            return candidates
        for each in candidates:
            index, count = each.position
            # A row of figures as long as the row of models, with nothing else to tell them apart.
            if (
                count == len(names)
                and "model" not in each.facets
                and not wording.marks(each.row.value)
            ):
                each.facets["model"] = frozenset({names[index]})
        holders: dict[str, set[str]] = {}
        for each in candidates:
            holders.setdefault(each.wording, set()).update(each.facets.get("model", names))
        needed = {model} if model else set(names)
        kept = [each for each in candidates if holders[each.wording] >= needed]
        if model:
            return [each for each in kept if model in each.facets.get("model", names)]
        differing = [each for each in candidates if not holders[each.wording] >= needed]
        for each in differing:
            whose = listed(sorted(each.facets["model"]))
            self.rejected.append(Rejected(each, f"it is given for {whose} only"))
        # One model's own figure may be an exception to the common one.
        if differing:
            self.rejected += [Rejected(each, "some models have another figure") for each in kept]
        return [] if differing else kept

    def preferred(self, candidates: list[Candidate]) -> list[Candidate]:
        if any(not each.in_passing for each in candidates):
            candidates = [each for each in candidates if not each.in_passing]
        for facet in _PREFERRED:
            better = [each for each in candidates if not self._differs(each, facet)]
            # In black and white a camera does better than in color, so that figure cannot serve.
            if better or (facet == "picture" and self.wanted.get(facet) == "color"):
                reason = f"the class takes the {self.wanted.get(facet)} figure"
                reason = reason.replace("ntsc", "NTSC")
                others = (c for c in candidates if self._differs(c, facet) and not c.of_port)
                self.rejected += [Rejected(each, reason) for each in others]
                candidates = better
        if all(each.prefix for each in candidates):
            for each in candidates:
                reason = f'with "{each.prefix}" the label may mean something else'
                self.rejected.append(Rejected(each, reason))
            return []
        return candidates

    def _understands(self, words: str) -> bool:
        """Whether the words are conditions of the parameter, as in `Center resolution`."""
        example = self.parameter.example.partition(";")[0].partition("(")[0]
        said = parse_value(f"{example} ({words})", self.parameter).statements
        return bool(said) and not said[0].remarks

    def _differs(self, candidate: Candidate, facet: str) -> bool:
        options = candidate.facets.get(facet)
        return bool(options and facet in self.wanted and self.wanted[facet] not in options)

    def _unclear_medium(self, candidate: Candidate, unsure: bool) -> str:
        named = candidate.facets.get("medium", frozenset())
        if "medium" not in self.wanted or len(named) == 1 or self.parameter.measure is None:
            return ""
        if candidate.of_port and wording.words("cues", "video").search(candidate.row.value):
            return ""
        if unsure or candidate.of_port:
            return f"the document does not say that it is the {self.wanted['medium']} figure"
        return ""

    def _worded(self, candidate: Candidate) -> str:
        """The text without the words that only say that it is the figure wanted."""
        text = _one_line(candidate.text, self.parameter)
        # A level and an impedance are the same in every standard.
        said = {mark.facet for mark in wording.marks(text)}
        said |= {"standard"} if candidate.of_port else set()
        for facet, words in candidate.named.items():
            if facet in _PREFERRED and facet not in said and self._differs(candidate, facet):
                text += f" ({words})"
        spans = sorted(self._spent(text, candidate), key=lambda span: span[0] - span[1])
        for span in spans:
            shorter = wording.blanked(text, [span])
            if self._loses_nothing(text, shorter):
                text = shorter
        return wording.tidy(text)

    def _spent(self, text: str, candidate: Candidate) -> Iterator[wording.Span]:
        measure = self.parameter.measure
        figures = pieces.figure_spans(text, measure) if measure else []
        free = wording.blanked(text, figures)
        for mark in self.models.marks(free):
            options = candidate.facets.get(mark.facet, frozenset())
            of_port = candidate.of_port and mark.facet in ("standard", "direction")
            if mark.facet == "model" or (measure and of_port):
                yield mark[2:]
            elif measure and self.wanted.get(mark.facet) in options:
                yield from [] if _says_more(mark, text) else [mark[2:]]
        if candidate.of_port:
            yield from wording.spans_of(wording.words("port_words"), free)

    def _loses_nothing(self, text: str, shorter: str) -> bool:
        """Whether the removed words were part of no phrase, as "video" is of "50% video"."""
        before, after = (parse_value(wording.tidy(t), self.parameter) for t in (text, shorter))
        if not before.statements:
            return True
        if not after.statements:
            return False
        was, now = before.statements[0], after.statements[0]
        left = re.findall(r"\w+", " ".join(was.remarks))
        no_new_remark = set(re.findall(r"\w+", " ".join(now.remarks))) <= set(left)
        return no_new_remark and now.conditions.keys() >= was.conditions.keys()


def _given_twice(candidates: Sequence[Candidate]) -> set[tuple[str, ...]]:
    """Labels with two values in one section, which shows that the section's end was missed."""
    values: dict[tuple[tuple[str, ...], str, str], set[str]] = {}
    for row in (each.row for each in candidates):
        values.setdefault((row.path, row.model, row.column), set()).add(row.value)
    return {key[0] for key, texts in values.items() if len(texts) > 1}


def _says_more(mark: wording.Mark, text: str) -> bool:
    """`mic` is audio, and a condition too. So is the `input` of `with input shorted`."""
    if mark.facet == "medium":
        return not text[mark.start : mark.end].lower().startswith(mark.option)
    return mark.facet == "direction" and text[: mark.start].endswith("with ")


def _one_line(text: str, parameter: Parameter) -> str:
    """A semicolon would part a remark from its figure."""
    text = text.replace(";", ",")
    if (note := wording.BRACKETS.match(text)) and re.match(r"\s+[<>≤≥±]? ?\d", text[note.end() :]):
        text = f"{text[note.end() :]} {note[0]}"  # the wrapped end of its label
    return text.replace("\n", " " if parameter.measure and parameter.type != "settings" else ", ")
