"""Which pages of a manual hold its specifications."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from cctv_comply.importing import wording
from cctv_comply.importing.labels import Labels

LEAFLET = 4  # pages; so short a document is read whole
_MOST_PAGES = 60
_FIGURE = re.compile(
    r"\d ?(?:dB|[kM]?Hz|m?V|k? ?ohm|k?[ΩΩ]|lu?x|TV|lines|cd/|nit|ANSI|lm|lumen|%|: ?1\b|W\b|kg|mm)",
    re.IGNORECASE,
)


def count_figures(text: str) -> int:
    return len(_FIGURE.findall(text))


def specification_pages(texts: Mapping[int, str], labels: Labels) -> list[int]:
    """Pages under a title such as "Specifications", and others that are plainly such a table."""
    scores: dict[int, int] = {}
    titled: set[int] = set()
    for number in sorted(texts):
        figures = count_figures(texts[number])
        lines = texts[number].splitlines()[:400]
        if any(map(is_title, lines)) or (number - 1 in titled and figures >= 3):
            titled.add(number)
        if figures:
            rows = {name.parameters for x in lines if (name := labels.opens(x.lstrip(" *•-")))}
            if (number in titled and (rows or figures >= 3)) or min(len(rows), figures) >= 3:
                scores[number] = figures + 5 * len(rows)
    # A manual mentions its specifications, and a few figures, in other places too.
    strong = {number for number in scores if scores[number] * 2 >= max(scores.values())}
    for number in (*sorted(scores), *sorted(scores, reverse=True)):
        if strong & {number - 1, number + 1}:
            strong.add(number)
    return sorted(sorted(strong, key=lambda number: -scores[number])[:_MOST_PAGES])


def pages_to_read(texts: Mapping[int, str], labels: Labels) -> list[int]:
    if len(texts) <= LEAFLET:
        return sorted(texts)
    with_figures = [number for number in sorted(texts) if count_figures(texts[number])]
    return specification_pages(texts, labels) or with_figures[:_MOST_PAGES]


def is_title(line: str) -> bool:
    short = len(line) < 200 and len(line.split()) <= 6 and not line.rstrip().endswith(".")
    return short and bool(wording.words("titles").search(line))


def page_list(numbers: Iterable[int]) -> str:
    """`page 3`, `pages 1-4, 7`."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    noun = "page" if len(runs) == 1 and len(runs[0]) == 1 else "pages"
    return f"{noun} {', '.join('-'.join(map(str, run)) for run in runs)}"
