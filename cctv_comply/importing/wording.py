"""The importer's own words, from `specs/importing.toml`."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterable
from functools import cache, lru_cache
from typing import Any, NamedTuple

from cctv_comply.files.reading import data_folder
from cctv_comply.values.bounds import BOUNDS, TYPICAL

Span = tuple[int, int]
Facets = dict[str, frozenset[str]]  # the options named, by facet

BRACKETS = re.compile(r"\([^()]{0,200}\)|\[[^\[\]]{0,200}\]")
_LOOSE_SPACE = re.compile(r"(\\.|\[(?:\\.|[^\]\\])*\])| \??")
_GROUP = re.compile(
    r"(\\.|\[(?:\\.|[^\]\\])*\])|\((?!\?)"
)  # none captures, so findall gives whole matches
_EDGE = r"(?:(?<![^\W\d_])|(?![^\W\d_]))"  # not between two letters


class Mark(NamedTuple):
    """A phrase that names an option of a facet: `S-Video` is the `separate` kind of `signal`."""

    facet: str
    option: str
    start: int
    end: int


@cache
def data() -> dict[str, Any]:
    return tomllib.loads((data_folder("specs") / "importing.toml").read_text(encoding="utf-8"))


def _any_of(patterns: Iterable[str]) -> re.Pattern[str]:
    longest_first = sorted(patterns, key=len, reverse=True)
    loose = (_LOOSE_SPACE.sub(lambda found: found[1] or "[ -]?", p) for p in longest_first)
    either = _GROUP.sub(lambda found: found[1] or "(?:", "|".join(loose))
    return re.compile(f"{_EDGE}(?:{either or '(?!)'}){_EDGE}", re.IGNORECASE)


@cache
def words(*path: str) -> re.Pattern[str]:
    """The list at this path in the file, as one pattern. A missing list matches nothing."""
    found: Any = data()
    for key in path:
        found = found.get(key, {})
    return _any_of(found)


def reworded(text: str, parameter: str) -> str:
    """A cell in the words that the judge knows, and without those that describe the product."""
    for key in ("any", parameter):
        for meant in data()["rewordings"].get(key, ()):
            text = words("rewordings", key, meant).sub(meant, text)
    return words("descriptions", parameter).sub(" ", text)


def _literal(phrases: Iterable[str]) -> re.Pattern[str]:
    return _any_of(r"\s".join(map(re.escape, phrase.split())) for phrase in phrases)


TYPICAL_WORDS = _literal(word for word in TYPICAL if word != "~")
_BEFORE = _literal(w for w, bound in BOUNDS.items() if bound.before and w != "to")
_AFTER = _literal(w for w, bound in BOUNDS.items() if bound.after)
# What hedges the figure that follows, and the one before.
LEADING_HEDGE = re.compile(rf"(?:(?:{_BEFORE.pattern}|{TYPICAL_WORDS.pattern})\.? ?){{1,3}}$", re.I)
TRAILING_HEDGE = re.compile(f"{_AFTER.pattern}|{TYPICAL_WORDS.pattern}", re.I)


@lru_cache(maxsize=4096)
def marks(text: str) -> tuple[Mark, ...]:
    """The facets' phrases in a text. `Video` inside `S-Video` is not one."""
    found = [
        Mark(facet, option, *match.span())
        for facet, options in data()["facets"].items()
        for option in options
        for match in words("facets", facet, option).finditer(text)
    ]
    kept: list[Mark] = []
    for mark in sorted(found, key=lambda mark: (mark.start, -mark.end)):
        if not kept or mark.end > kept[-1].end or mark[2:] == kept[-1][2:]:
            kept.append(mark)
    return tuple(kept)


def facets_of(found: Iterable[Mark]) -> Facets:
    facets: Facets = {}
    for mark in found:
        facets[mark.facet] = facets.get(mark.facet, frozenset()) | {mark.option}
    return facets


def facets_in(text: str) -> Facets:
    return facets_of(marks(text))


def names_medium(text: str) -> bool:
    """Asked of every line, so the other facets are looked for only once a medium's word is seen."""
    media = (words("facets", "medium", option) for option in data()["facets"]["medium"])
    return any(each.search(text) for each in media) and "medium" in facets_in(text)


def media_of(text: str) -> frozenset[str]:
    facets = facets_in(text)
    return facets.get("medium", frozenset({"video"} if "signal" in facets else ()))


def blanked(text: str, spans: Iterable[Span]) -> str:
    """The text with spaces in place of these spans, so that positions still hold."""
    letters = list(text)
    for start, end in spans:
        letters[start:end] = " " * (end - start)
    return "".join(letters)


def masked_brackets(text: str) -> str:
    """The text with filler for what stands in brackets, so that nothing there separates."""
    return BRACKETS.sub(lambda found: "(" * (len(found[0]) - 1) + ")", text)


def spans_of(pattern: re.Pattern[str], text: str) -> list[Span]:
    return [match.span() for match in pattern.finditer(text)]


def unexplained(text: str, *lists: str) -> str:
    """What is left of a text without its facets and the words of these lists."""
    spans = [(mark.start, mark.end) for mark in marks(text)]
    spans += [span for name in lists for span in spans_of(words(name), text)]
    return " ".join(re.findall(r"[^\W_]+", blanked(text, spans)))


def is_facets(text: str) -> bool:
    """Whether a text only says which figure is meant: `Audio`, `Composite output`."""
    return len(text) < 60 and bool(marks(text)) and not unexplained(text)


def tidy(text: str) -> str:
    """A value without the punctuation and little words that removed phrases leave behind."""
    text = " ".join(text.split())
    for _ in range(3):
        text = re.sub(r"(?<=[(\[])[ ,/:&-]+(?=[^\d. ]|$)|(?<=[(\[])[ ,/:]+", "", text)
        text = re.sub(r"(?<![ ,/:])[ ,/:]+(?=[)\]])| ?(?:\(\)|\[\])", "", text)
        text = re.sub(r" ?([,/:])(?: ?[,/:])+", r"\1", text).replace(" ,", ",")
        text = re.sub(
            r"(?:[ ,/:&]{1,4}(?:and|or|for|of|with|on an?|[-&])){1,9}[ ,.]{0,4}$", "", text
        )
        text = re.sub(r"^(?:[ ,/:=&]|\.(?!\d)|-(?= )|(?:of|or|and) )+", "", text).rstrip(" ,/:;")
        text = re.sub(r"^@ ?|[ ,]\.$|(?<=dB)\.$", "", text)
        text = text[1:-1] if BRACKETS.fullmatch(text) else text
    return text
