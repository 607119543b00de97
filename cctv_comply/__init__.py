"""Judge video equipment datasheets against MIL-STD-188-318 and CNS 7653.

    >>> import cctv_comply
    >>> report = cctv_comply.check("camera.yaml")
    >>> report.items[0].verdict
    <ItemVerdict.COMPLIANT: 'compliant'>

The names in `__all__` are public, with the attributes that docs/python-api.md lists.
Every module of the package is internal.
"""

from typing import TYPE_CHECKING

from cctv_comply.version import __version__

if TYPE_CHECKING:
    from cctv_comply.api import (
        CheckResult,
        InputError,
        Item,
        ItemVerdict,
        ParagraphResult,
        Problem,
        Report,
        Verdict,
        check,
        check_text,
    )

__all__ = [
    "CheckResult",
    "InputError",
    "Item",
    "ItemVerdict",
    "ParagraphResult",
    "Problem",
    "Report",
    "Verdict",
    "__version__",
    "check",
    "check_text",
]


def __getattr__(name: str) -> object:
    """The engine loads on first use, so that the command can set the process up before it does."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from cctv_comply import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
