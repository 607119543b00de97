"""Finding a parameter's name or alias inside a label."""

from __future__ import annotations

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import NamedTuple

from cctv_comply.files.names import fold
from cctv_comply.importing import wording
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.parser import parse_value
from cctv_comply.vocabulary.kinds import Kind, Vocabulary

LONGEST_LABEL = 90
_WORD = re.compile(r"[^\W\d_]+|\d+")


class Name(NamedTuple):
    """A known phrase in a text, and the parameters that it stands for."""

    parameters: tuple[str, ...]
    start: int
    end: int


class Labels:
    """The labels of some kinds of equipment."""

    def __init__(self, vocabulary: Vocabulary, kinds: Iterable[Kind]) -> None:
        misspellings: dict[str, list[str]] = wording.data()["misspellings"]
        slips = {slip: word for word, each in misspellings.items() for slip in each}

        def respell(word: str) -> str:
            return vocabulary.respell(slips.get(word.lower(), word))

        self._respell = lru_cache(maxsize=4096)(respell)
        self._names: dict[str, dict[str, None]] = {}
        self._choices: dict[str, Parameter] = {}
        for kind in kinds:
            self._choices |= {p.name: p for p in kind if p.type == "choice" and not p.open}
            for key, names in self._of(kind).items():
                self._names.setdefault(key, {}).update(dict.fromkeys(names))
        self._starts = {key[:end] for key in self._names for end in range(1, len(key) + 1)}
        self.find = lru_cache(maxsize=4096)(self._find)

    def _of(self, kind: Kind) -> dict[str, list[str]]:
        own: dict[str, list[str]] = {}
        for key, labels in wording.data()["labels"].items():
            name = key.removeprefix(f"{kind.name}.")
            for label in labels if name in kind else ():
                own.setdefault(self._respell(label), []).append(name)
        typed = [p for p in kind if p.may_be_stated or not p.shown_by]
        names = ((a, p.name) for p in typed for a in (p.name, *p.aliases))
        return {self._respell(alias): [name] for alias, name in names} | own

    def _find(self, text: str) -> Name | None:
        """The longest name in the text. One in brackets counts only as part of one outside."""
        text = text[: 2 * LONGEST_LABEL]
        outside = wording.blanked(text, wording.spans_of(wording.BRACKETS, text))
        found = list(_WORD.finditer(text))
        best, longest = None, 0
        for index, first in enumerate(found):
            key = ""
            for last in found[index:] if outside[first.start()] != " " else ():
                key += self._respell(last[0])
                if key not in self._starts:
                    break
                if key in self._names and len(key) > longest:
                    best = Name(tuple(self._names[key]), first.start(), last.end())
                    longest = len(key)
        return best

    def opens(self, text: str) -> Name | None:
        """The name with which a text starts, after nothing but words that belong in a label."""
        head = re.split(r"[0-9<>≥≤±]", text[:LONGEST_LABEL], maxsplit=1)[0]
        name = self.find(head)
        return name if name and is_plain(head[: name.start]) else None

    def is_option(self, name: Name, text: str) -> bool:
        """Whether a text is nothing but options of the named choice: `Internal / Line lock`."""
        choices = (self._choices[each] for each in name.parameters if each in self._choices)
        said = [s for choice in choices for s in parse_value(text, choice).statements]
        return bool(said) and not any(each.remarks for each in said)


def is_plain(text: str) -> bool:
    """Whether words before a parameter's name leave it that parameter."""
    if not text:
        return True
    for known in (wording.words("loose", "qualifiers"), wording.TYPICAL_WORDS):
        text = known.sub(" ", text)
    return not wording.unexplained(text, "label_words")


def is_port(label: str) -> bool:
    """Whether a label may name a connector, or its level or impedance."""
    bare = wording.BRACKETS.sub(" ", label)
    return len(label) <= LONGEST_LABEL and not wording.unexplained(
        bare, "port_labels", "label_words"
    )


def is_one_of(label: str, name: str) -> bool:
    """Whether a label is in a list of plain labels, such as `model_labels`."""
    return fold(label[:LONGEST_LABEL]) in _folded(name)


@cache
def _folded(name: str) -> frozenset[str]:
    return frozenset(map(fold, wording.data()[name]))
