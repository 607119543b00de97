"""Finding known phrases in text, whatever their case, spaces and punctuation."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Generic, TypeVar

from cctv_comply.values.typography import normalize

T = TypeVar("T")

_WORD = r"[^\W\d_]+|\d+(?:\.\d+)?"
_FIRST = re.compile(rf"{_WORD}|\S")
# Punctuation inside a phrase is passed over, except between digits: "1-3" is not "1, 3".
_NEXT = re.compile(rf"(?<=\d) ?([-,/:] ?\d+(?:\.\d+)?)|[-_.,:=/ ()\[\]]{{0,4}}({_WORD}|\S)")


def _keys(text: str, start: int) -> Iterator[tuple[str, int]]:
    """The folded text from `start` to the end of each word or sign, and where that end is."""
    token = _FIRST.match(text, start)
    key = token[0].casefold() if token else ""
    while token:
        yield key, token.end()
        last_was_digit = key[-1].isdigit()
        if token := _NEXT.match(text, token.end()):
            piece = (token[1] or token[2]).replace(" ", "").casefold()
            key += f" {piece}" if last_was_digit and piece[0].isdigit() else piece


def phrase_key(phrase: str) -> str:
    if phrase.isascii() and phrase.isalpha():
        return phrase.lower()
    keys = [key for key, _ in _keys(normalize(phrase).rstrip(".)]") or phrase, 0)]
    return keys[-1] if keys else ""


class Phrases(Generic[T]):
    """Phrases with their meanings. The longest one that starts at a position wins."""

    def __init__(self, pairs: Iterable[tuple[str, T]] = ()) -> None:
        self._meanings: dict[str, list[T]] = {}
        self._starts: set[str] = set()
        for phrase, meaning in pairs:
            key = phrase_key(phrase)
            self._meanings.setdefault(key, []).append(meaning)
            self._starts.update(key[:length] for length in range(1, len(key) + 1))

    def match(self, text: str, start: int) -> tuple[list[T], int] | None:
        """The meanings of the phrase at `start`, and where it ends."""
        if text[start : start + 1].casefold()[:1] not in self._starts:
            return None
        found = None
        for key, end in _keys(text, start):
            if key not in self._starts:
                break
            if key in self._meanings:
                found = self._meanings[key], end
        return found

    def whole(self, text: str) -> list[T]:
        """The meanings of a text that is one phrase and no more."""
        return self._meanings.get(phrase_key(text), [])
