"""The phrases that the parser knows for one parameter, and what each means."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from cctv_comply.files.nodes import YES_NO
from cctv_comply.values.bounds import BOUNDS, TYPICAL, Bound
from cctv_comply.values.definitions import Condition, Parameter
from cctv_comply.values.model import Figure
from cctv_comply.values.phrases import Phrases


class Option(NamedTuple):
    condition: Condition
    value: str | Figure


class Label(NamedTuple):
    condition: Condition


class Member(NamedTuple):
    name: str


class Answer(NamedTuple):
    yes: bool


class Word(NamedTuple):
    role: str


NEUTRAL, APPROXIMATE, INTRODUCER = Word("neutral"), Word("approximate"), Word("introducer")
Meaning = Option | Label | Member | Answer | Bound | Word

# Shared by all parameters, so that each one's own table stays small.
COMMON: Phrases[Meaning] = Phrases(
    [
        *BOUNDS.items(),
        *((word, APPROXIMATE) for word in TYPICAL),
        ("@", INTRODUCER),
        ("at", INTRODUCER),
    ]
)
_ANSWERS = YES_NO | {"none": False, "✓": True, "✔": True, "✗": False, "✘": False}


@lru_cache(maxsize=1024)
def lexicon(parameter: Parameter) -> Phrases[Meaning]:
    return Phrases(_meanings(parameter))


@lru_cache(maxsize=1024)
def neutral_words(words: tuple[str, ...]) -> Phrases[Meaning]:
    return Phrases((word, NEUTRAL) for word in words)


def _meanings(parameter: Parameter) -> Iterator[tuple[str, Meaning]]:
    for name, spellings in parameter.options.items():
        yield from ((phrase, Member(name)) for phrase in (name, *spellings))
    for condition in parameter.conditions.values():
        for name, spellings in condition.options.items():
            yield from ((phrase, Option(condition, name)) for phrase in spellings)
        yield from ((word, Option(condition, figure)) for word, figure in condition.words.items())
        yield from ((label, Label(condition)) for label in condition.labels)
    if parameter.type == "feature" or parameter.yes_no:
        yield from ((word, Answer(yes)) for word, yes in _ANSWERS.items())
    elif parameter.type == "choice":
        yield "none", Answer(False)
    yield from ((word, NEUTRAL) for word in parameter.neutral)
