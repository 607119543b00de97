"""Whether a datasheet lists parts. Every datasheet is asked, so this imports little."""

from __future__ import annotations

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import closest

SYSTEM = "system"  # the kind of equipment that has parts
_NAMES_OF_THE_LIST = ("components", "parts")


def has_parts(sheet: Datasheet) -> bool:
    return bool(sheet.components or sheet.connections or mislaid_list(sheet))


def mislaid_list(sheet: Datasheet) -> str | None:
    """An unused key that seems to hold a system's parts: misspelled, or indented under `specs`."""
    if not sheet.unused or sheet.components or sheet.classes[0].kind.name != SYSTEM:
        return None
    return next((key for key in sheet.unused if closest(key, _NAMES_OF_THE_LIST, 0.85)), None)
