"""Matching the names that people type."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_NOT_A_LETTER = re.compile(r"[\W_]+")


@lru_cache(maxsize=4096)
def fold(name: str) -> str:
    """A name without its case, width, spaces and punctuation: `S/N Ratio` is `snratio`."""
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFKC", name).casefold())


def caseless(name: str) -> str:
    """A name without its case and width. Its punctuation stays, as an id needs."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def closest(name: str, known: Iterable[str], cutoff: float = 0.8) -> str | None:
    """The known name that this may be a slip for. For hints only: never map by it."""
    from difflib import get_close_matches

    by_fold = {fold(candidate): candidate for candidate in known}
    matches = get_close_matches(fold(name[:100]), by_fold, n=1, cutoff=cutoff)
    return by_fold[matches[0]] if matches else None


def suggest(name: str, known: Iterable[str]) -> str:
    """A hint for an unknown name: the close one, or else the choices."""
    choices = list(known)
    match = closest(name, choices, cutoff=0.7)
    return f"did you mean {match}?" if match else f"expected one of: {', '.join(choices)}"


def listed(words: Iterable[str], last: str = "and") -> str:
    """Words as a list in a sentence: `a, b and c`."""
    *first, final = list(words) or [""]
    return f"{', '.join(first)} {last} {final}" if first else final


def counted(number: int, noun: str, plural: str | None = None) -> str:
    """`1 item`, `2,000 items`."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def quoted(text: str, limit: int = 60) -> str:
    """A user's text, cut short, for use inside a message."""
    return f'"{text}"' if len(text) <= limit else f'"{text[:limit]}..."'
