"""The file that describes one product, named in another file."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from pathlib import Path

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files import limits
from cctv_comply.files.names import quoted
from cctv_comply.files.problems import Place, Problem, has_errors, refusal
from cctv_comply.values.typography import same_text

Load = Callable[[str], Iterable[Datasheet | Problem]]


def find_file(name: str, named_at: Place) -> str:
    """The path of a file that is named relative to the file that names it."""
    origin = named_at.source or ""
    folder = Path(os.path.realpath(origin) if os.path.islink(origin) else origin).parent  # noqa: PTH114
    for spelling in (name, name.replace("\\", "/")):  # as written on Windows
        path = str(folder / spelling)
        # Unlike pathlib's, these take any name, however long or odd.
        if os.path.isdir(path):  # noqa: PTH112
            raise refusal(f"{quoted(name, 200)} is a folder", named_at, "name one product's file")
        if os.path.exists(path):  # noqa: PTH110
            short = os.path.normpath(path)  # which is another file if `..` follows a link
            return short if os.path.realpath(short) == os.path.realpath(path) else path
    hint = "a path is relative to the file that it stands in"
    raise refusal(f"there is no such file: {quoted(name, 200)}", named_at, hint)


def load_product(path: str, named_at: Place, load: Load) -> tuple[list[Datasheet], list[Problem]]:
    """A product may take several datasheets, as a switcher with audio does."""
    sheets: list[Datasheet] = []
    problems: list[Problem] = []
    for found in load(path):
        if isinstance(found, Problem):
            problems.append(found)
            continue
        sheets.append(found)
        if len(sheets) > limits.PRODUCT_SHEETS:
            message = f"{path} holds more datasheets than the limit of {limits.PRODUCT_SHEETS}"
            return [], [*problems, Problem(message, named_at, "give the product a file of its own")]
        if same_text(found.name) != same_text(sheets[0].name):
            message = f"{path} holds several products, such as {sheets[0].name} and {found.name}"
            return [], [*problems, Problem(message, named_at, "give the product a file of its own")]
    if not sheets and not has_errors(problems):
        problems.append(Problem(f"{path} holds no datasheet", named_at))
    return sheets, problems
