"""Whether a datasheet lists parts. Every datasheet is asked, so this imports little."""

from __future__ import annotations

from cctv_comply.datasheets.mislaid import SYSTEM, is_mislaid_list
from cctv_comply.datasheets.model import Datasheet


def has_parts(sheet: Datasheet) -> bool:
    return bool(sheet.components or sheet.connections or mislaid_list(sheet))


def mislaid_list(sheet: Datasheet) -> str | None:
    if sheet.classes[0].kind.name != SYSTEM:
        return None
    return next((key for key in sheet.unused if is_mislaid_list(sheet, key)), None)
