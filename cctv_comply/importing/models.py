"""The models that a document covers."""

from __future__ import annotations

import re
from collections.abc import Iterable

from cctv_comply.files.names import fold
from cctv_comply.importing import wording

MOST_MODELS = 100
_NAME = re.compile(r"[A-Za-z][A-Za-z-]{0,20} ?[0-9][\w/.+-]{0,30}|[0-9]+-?[A-Z]+-?[0-9][\w-]{0,20}")
_BETWEEN = re.compile(r"[\n,;]| {2,}| / | (?:and|or|&) |/(?=[A-Za-z]{2,}-?[0-9])")


def is_model_name(text: str) -> bool:
    """Letters and digits, as in `MC-750N`, perhaps with a note in brackets."""
    name = wording.BRACKETS.sub("", text).strip()
    return (
        bool(_NAME.fullmatch(name))
        and wording.unexplained(name, "not_models").strip("0123456789 ") != ""
    )


def model_names(text: str) -> list[str]:
    """The models in the value of a row labelled "Model"."""
    names: list[str] = []
    for part in _BETWEEN.split(wording.BRACKETS.sub("", text[:2000])):
        words = part.split()
        names += words if all(map(is_model_name, words)) else [" ".join(words)]
    several = [name for name in names if any(map(str.isdigit, name))]
    return several or names[:1]


class Models:
    def __init__(self, names: Iterable[str]) -> None:
        unique = {fold(name): name for name in names if fold(name) and len(name) <= 60}
        self.names = list(unique.values())[:MOST_MODELS]
        self._by_fold = {fold(name): name for name in self.names}
        spellings = map(_spelled, sorted(self.names, key=len, reverse=True))
        self._pattern = re.compile(rf"(?<!\w)(?:{'|'.join(spellings) or '(?!)'})(?!\w)", re.I)

    def find(self, name: str) -> str | None:
        return self._by_fold.get(fold(name))

    def marks(self, text: str) -> list[wording.Mark]:
        """The phrases of the facets in a text, with the models as one more facet."""
        found = [
            wording.Mark("model", self.find(match[0]) or match[0], *match.span())
            for match in self._pattern.finditer(text)
        ]
        others = wording.marks(wording.blanked(text, (mark[2:] for mark in found)))
        return sorted([*found, *others], key=lambda mark: mark.start)


def _spelled(name: str) -> str:
    return r"[\W_]{0,2}".join(map(re.escape, re.findall(r"[^\W\d_]+|\d+", name))) or "(?!)"
