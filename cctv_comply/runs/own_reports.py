"""Knowing a report of `check` by its first and last bytes, whatever its size and its name."""

from __future__ import annotations

import os
import re
from pathlib import Path

_LOOK = 2048
_OPENING = re.compile(
    rb"(\xef\xbb\xbf)?("
    rb'\{\s*"format": ?1,\s*"items": ?\[\s*(\]|\{\s*"source":)'
    rb'|\{"type": "(item|problem)", "format": 1,'
    rb'|\{\s*"\$schema": "[^"]*sarif[^"]*",\s*"version"'
    rb"|source,line,cell,vendor,model,class,standard,component,item_verdict,"
    rb'|<\?xml [^>]*>\s*<testsuites name="cctv-comply"'
    rb"|## cctv-comply: [a-z -]+\n\n\*\*"
    rb"|::(error|warning|notice) (file|title)="
    rb")"
)
# The counts that end a text report.
_ENDING = re.compile(
    rb"\n(0 items; [0-9,]+ error|[0-9,]+ items?: [0-9,]+ (non-compl|compl|undeterm|accept))"
    rb"[0-9a-z,;\s-]*\Z"
)


def is_own_report(path: str) -> bool:
    if not Path(path).is_file():
        return False
    try:
        with Path(path).open("rb") as file:
            if _OPENING.match(file.read(_LOOK)):
                return True
            file.seek(max(file.seek(0, os.SEEK_END) - _LOOK // 8, 0))
            return bool(_ENDING.search(file.read()))
    except OSError:
        return False
