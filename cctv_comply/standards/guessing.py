"""Which classes a mistyped name, or a datasheet's keys, may mean. For hints only."""

from __future__ import annotations

import re
from collections.abc import Iterable
from difflib import SequenceMatcher

from cctv_comply.files.names import fold
from cctv_comply.standards.model import EquipmentClass

_MOST = 8


def likely(classes: Iterable[EquipmentClass], name: str, keys: list[str]) -> list[EquipmentClass]:
    words = re.findall(r"[^\W_]+", name[:100].casefold().replace("colour", "color"))
    scores = {found: _by_name(found, words) or _by_keys(found, keys[:100]) for found in classes}
    best = max(scores.values(), default=0)
    close = [found for found, score in scores.items() if score > 0 and score >= 0.75 * best]
    return sorted(close, key=lambda found: -scores[found])[:_MOST]


def _by_name(candidate: EquipmentClass, words: list[str]) -> float:
    """Above any score by keys, since a name says more."""
    own = set(re.findall(r"[^\W_]+", f"{candidate.name} {candidate.purpose}".casefold()))
    shared = sum(word in own for word in words if len(word) > 2)
    likeness = SequenceMatcher(None, "".join(words), fold(candidate.name)).ratio()
    return 1000 * (shared + likeness) if shared or likeness > 0.7 else 0


def _by_keys(candidate: EquipmentClass, keys: list[str]) -> float:
    found = [parameter for key in keys if (parameter := candidate.kind.find(key))]
    return len(found) + sum(parameter in candidate.parameters for parameter in found) / 4
