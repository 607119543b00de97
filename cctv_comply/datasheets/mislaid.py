"""Knowing a system's list of parts under a wrong key."""

from __future__ import annotations

from cctv_comply.datasheets.model import Datasheet
from cctv_comply.files.names import closest

SYSTEM = "system"  # the kind of equipment that has parts
_NAMES_OF_THE_LIST = ("components", "parts")


def is_mislaid_list(sheet: Datasheet, key: str) -> bool:
    """Whether an unused key seems to hold the parts: misspelled, or indented under `specs`."""
    if sheet.components or sheet.classes[0].kind.name != SYSTEM:
        return False
    return closest(key, _NAMES_OF_THE_LIST, 0.85) is not None
