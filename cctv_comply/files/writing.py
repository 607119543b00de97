"""Writing an output whole or not at all, and never over an input."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from cctv_comply.files.problems import Place, refusal


def protect_inputs(output: Path, inputs: Iterable[str | Path]) -> None:
    """Refuse an output that is one of the inputs, under any name or link."""
    if not output.is_file():
        return
    for source in inputs:
        if Path(source).exists() and output.samefile(source):
            hint = "give -o another name"
            raise refusal("the output would overwrite an input", Place(str(output)), hint)


@contextmanager
def whole_file(path: Path, inputs: Iterable[str | Path] = ()) -> Iterator[BinaryIO]:
    """A stream whose bytes replace `path` only when the block ends without an error."""
    try:
        protect_inputs(path, inputs)
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as stream:
                yield stream
        else:
            yield from _replacing(Path(os.path.realpath(path)))
    except OSError as error:
        message = f"cannot write the file: {error.strerror or error}"
        raise refusal(message, Place(str(path))) from None


def _replacing(target: Path) -> Iterator[BinaryIO]:
    draft = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.part")
    try:
        with draft.open("xb") as stream:
            yield stream
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def write_whole(path: Path, content: bytes | str, inputs: Iterable[str | Path] = ()) -> None:
    with whole_file(path, inputs) as stream:
        stream.write(content.encode(errors="replace") if isinstance(content, str) else content)
