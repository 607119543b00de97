"""A vendor's document, to a draft datasheet."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from cctv_comply.datasheets.model import Document
from cctv_comply.files import limits
from cctv_comply.files.names import closest, fold, listed, quoted
from cctv_comply.files.problems import Place, refusal, warning
from cctv_comply.importing import wording
from cctv_comply.importing.choosing import Chooser, Rejected, wants
from cctv_comply.importing.drafts import Draft, Imported, LeftOut
from cctv_comply.importing.labels import Labels, is_one_of
from cctv_comply.importing.mending import mended
from cctv_comply.importing.models import Models, model_names
from cctv_comply.importing.pages import count_figures, page_list
from cctv_comply.importing.plausibility import NOT_A_VALUE
from cctv_comply.importing.readers.cells import Tally
from cctv_comply.importing.readers.opening import (
    Progress,
    document_bytes,
    no_progress,
    read_document,
)
from cctv_comply.importing.rows import read_rows
from cctv_comply.importing.statements import Candidate, RowReader
from cctv_comply.standards.library import Library
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value
from cctv_comply.vocabulary.kinds import Kind

_LONGEST_QUOTE = 400
_SHIFTED = 3  # so many figures under the wrong label, and no row of the table can be trusted


class VendorDocument:
    """A document that has been read, and can be drafted as any class."""

    def __init__(self, path: Path, library: Library, progress: Progress = no_progress) -> None:
        data = document_bytes(path)
        self.place = Place(str(path))
        self.library = library
        self.identity = Document(path.name, hashlib.sha256(data).hexdigest())
        every_label = Labels(library.vocabulary, library.vocabulary.kinds.values())
        self.text = read_document(data, path, every_label, progress)
        lines = Tally(str(path)).counted(mended(self.text.lines, every_label))
        self.rows = read_rows(lines, every_label)
        self.content = "\n".join(line.text for line in self.text.lines)
        self.models = Models(self._assign_models())

    def _assign_models(self) -> list[str]:
        """The models named. Where each has a block of its own, its rows are marked as its."""
        names: list[str] = []
        current: list[str] = []
        for row in self.rows:
            if is_one_of(row.path[-1], "model_labels"):
                current = model_names(row.value)
                names += current
            elif len(current) == 1 and not row.column:
                row.model = current[0]
        return names

    def draft(self, classes: Sequence[EquipmentClass], model: str | None = None) -> Draft:
        models, chosen = self._with_model(model)
        draft = Draft(self.identity, tuple(classes), warnings=list(self.text.warnings))
        vendors = (row.value for row in self.rows if is_one_of(row.path[-1], "vendor_labels"))
        draft.vendor = next((name for name in vendors if len(name) <= 60), None)
        draft.model = chosen
        if not chosen and models.names:
            names = listed(models.names[:12] + ["others"] * (len(models.names) > 12))
            message = f"the document covers {names}, so the draft keeps only what they share"
            draft.warnings.append(warning(message, self.place, "pick one with --model"))
        wanted = list(dict.fromkeys(p for each in classes for p in each.parameters))
        taken, rejected = self.statements(classes[0].kind, classes, models, chosen)
        if self._is_shifted(taken, rejected):
            message = "the values seem to be shifted against their labels, so none is taken"
            draft.warnings.append(warning(message, self.place, "type them from the original"))
            rejected += [Rejected(each, "the table's rows seem to be shifted") for each in taken]
            taken = []
        draft.values = [self._imported(c) for p in wanted for c in taken if c.parameter is p]
        left_out = (_left_out(each) for each in rejected if each.candidate.parameter in wanted)
        draft.left_out = list(dict.fromkeys([*left_out, *self._near_misses(wanted)]))
        if by_ocr := self.text.recognized.intersection(each.page for each in draft.values):
            message = f"{page_list(by_ocr)} went through OCR, which can misread a digit or a sign"
            draft.warnings.append(warning(message, self.place, "compare each value with the page"))
        return draft

    def _with_model(self, model: str | None) -> tuple[Models, str | None]:
        names = self.models.names
        if model is None:
            return self.models, names[0] if len(names) == 1 else None
        if found := self.models.find(model):
            return self.models, found
        begun = [name for name in names if fold(model) and fold(name).startswith(fold(model))]
        widened = Models([*names, model])
        is_named = any(m.option == model for m in widened.marks(self.content[:100_000]))
        if not fold(model) or (len(names) > 1 and not is_named) or len(begun) > 1:
            hint = f"it covers {listed(names[:12])}" if names else None
            raise refusal(f"the document has no model {quoted(model)}", self.place, hint)
        if len(names) == 1 and not is_named:
            if not begun:
                message = f"the document is of {names[0]}, not of {quoted(model)}"
                raise refusal(message, self.place, "leave out --model")
            return self.models, names[0]
        return widened, model

    def statements(
        self, kind: Kind, classes: Sequence[EquipmentClass], models: Models, model: str | None
    ) -> tuple[list[Candidate], list[Rejected]]:
        """What the classes take from the document, and what they leave."""
        found = self._candidates(kind, models)
        taken: list[Candidate] = []
        rejected: list[Rejected] = []
        for parameter, candidates in found.items():
            wanted = wants(parameter, kind.name, [each.name for each in classes])
            chooser = Chooser(parameter, wanted, models)
            kept = chooser.plausible(candidates, mixed=self._is_mixed(parameter, kind, wanted))
            kept = chooser.of_model(chooser.preferred(kept), model)
            taken += self._settled(kept, chooser.rejected)
            rejected += chooser.rejected
        # A cell that two parameters share is no fault of the one that it does not fit.
        used = {(id(each.row), each.position) for each in taken}
        unused = [r for r in rejected if (id(r.candidate.row), r.candidate.position) not in used]
        return taken, unused

    def _candidates(self, kind: Kind, models: Models) -> dict[Parameter, list[Candidate]]:
        reader = RowReader(kind, Labels(self.library.vocabulary, [kind]), models)
        typical = bool(wording.words("all_typical").search(self.content[-200_000:]))
        found: dict[Parameter, list[Candidate]] = {}
        every = (candidate for row in self.rows for candidate in reader.candidates(row))
        for count, candidate in enumerate(every):
            if count == limits.DOCUMENT_FIGURES:
                message = f"the document has more figures than the limit of {count:,}"
                raise refusal(message, self.place, "import the pages of one product")
            measure = candidate.parameter.measure
            is_performance = measure is not None and measure.better is not None
            if typical and is_performance and not wording.TYPICAL_WORDS.search(candidate.text):
                candidate.text += " (typical)"
            found.setdefault(candidate.parameter, []).append(candidate)
        return found

    def _is_mixed(self, parameter: Parameter, kind: Kind, wanted: dict[str, str]) -> bool:
        """Whether a figure that names no medium could be the other medium's."""
        if parameter.name not in wording.data()["either_medium"] or "medium" not in wanted:
            return False
        other = "video" if wanted["medium"] == "audio" else "audio"
        signs = (wording.words("performance", *path) for path in ([other], ["kinds", kind.name]))
        return any(each.search(self.content[:200_000]) for each in signs)

    def _settled(self, kept: list[Candidate], rejected: list[Rejected]) -> list[Candidate]:
        """Each statement once, unless together they cannot be trusted."""
        by_wording: dict[str, Candidate] = {}
        for each in kept:
            by_wording.setdefault(each.wording, each)
        unique = list(by_wording.values())
        reason = ""
        if len(unique) > limits.STATEMENTS // 2:
            reason = "the document gives too many different figures"
        elif unique and all(each.in_passing for each in unique):
            reason = self._contradiction(unique)
        rejected += [Rejected(each, reason) for each in unique if reason]
        return [] if reason else unique

    def _contradiction(self, mentions: list[Candidate]) -> str:
        """Options named in passing are a complete list only if the document names no other."""
        parameter = mentions[0].parameter
        needed = set(wording.data()["whole_lists"].get(parameter.name, ()))

        def members(texts: Iterable[str]) -> set[str]:
            said = (each for text in texts for each in parse_value(text, parameter).statements)
            return needed & {member for each in said for member in each.members}

        if not needed or members(each.text for each in mentions):
            return ""
        elsewhere = members(set(wording.words("mentions", parameter.name).findall(self.content)))
        return f"the document also names {listed(sorted(elsewhere))}" if elsewhere else ""

    def _is_shifted(self, taken: list[Candidate], rejected: list[Rejected]) -> bool:
        misplaced = {
            id(each.row)
            for each, reason in rejected
            if reason == NOT_A_VALUE and each.parameter.measure and count_figures(each.row.value)
        }
        return len(misplaced) >= _SHIFTED and len(misplaced) > len({id(c.row) for c in taken})

    def _imported(self, candidate: Candidate) -> Imported:
        row = candidate.row
        return Imported(candidate.parameter, candidate.text, row.page, _shortened(row.quote))

    def _near_misses(self, wanted: list[Parameter]) -> Iterator[LeftOut]:
        """Rows whose label may be a slip for a parameter's. They are named, and never mapped."""
        labels = Labels(self.library.vocabulary, self.library.vocabulary.kinds.values())
        names = {name: p for p in wanted for name in (p.name, *p.aliases)}
        unknown = [row for row in self.rows[:1000] if not labels.find(row.path[-1])]
        for row in unknown:
            near = closest(row.path[-1], names, cutoff=0.88)
            if near and not parse_value(row.value, names[near]).error:
                reason = "the label is close to this parameter's, but not the same"
                yield LeftOut(names[near].name, _shortened(row.quote), row.page, reason)


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}..."


def _left_out(rejected: Rejected) -> LeftOut:
    candidate, reason = rejected
    text = candidate.text if candidate.position[1] > 1 else candidate.row.quote
    return LeftOut(candidate.parameter.name, _shortened(text), candidate.row.page, reason)
