"""Which classes a document seems to describe. For a hint only."""

from __future__ import annotations

import re

from cctv_comply.importing import wording
from cctv_comply.importing.importer import VendorDocument
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.definitions import Parameter
from cctv_comply.vocabulary.kinds import Kind

_CLOSE = 0.6  # of the best score


def likely_kinds(document: VendorDocument) -> dict[Kind, list[EquipmentClass]]:
    """The kinds of equipment whose figures the document gives, the likeliest first."""
    by_kind: dict[Kind, list[EquipmentClass]] = {}
    for each in document.library:
        by_kind.setdefault(each.kind, []).append(each)
    scores = {kind: _score(document, kind, by_kind) for kind in by_kind}
    best = max(scores.values(), default=0)
    close = [kind for kind, score in scores.items() if score > 0 and score >= _CLOSE * best]
    return {kind: by_kind[kind] for kind in sorted(close, key=lambda kind: -scores[kind])}


def _score(
    document: VendorDocument, kind: Kind, by_kind: dict[Kind, list[EquipmentClass]]
) -> float:
    """A parameter counts for less, the more kinds have it. The kind's own name counts too."""
    limited = {parameter for each in by_kind[kind] for parameter in each.parameters}
    first_model = next(iter(document.models.names), None)
    taken, _ = document.statements(kind, (), document.models, first_model)
    found: set[Parameter] = {each.parameter for each in taken} & limited
    telling = wording.data()["telling"].get(kind.name)
    if telling and not any(parameter.name in telling for parameter in found):
        return 0
    score = sum(1 / sum(parameter.name in other for other in by_kind) for parameter in found)
    noun = re.escape(kind.name.rpartition("-")[2])
    return score * (1.5 if re.search(rf"\b{noun}", document.content, re.IGNORECASE) else 1)
