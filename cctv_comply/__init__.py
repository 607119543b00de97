"""Judge video equipment datasheets against MIL-STD-188-318 and CNS 7653.

    >>> import cctv_comply
    >>> report = cctv_comply.check("camera.yaml")
    >>> report.items[0].verdict
    <ItemVerdict.COMPLIANT: 'compliant'>

The names in `__all__` are public, with the attributes that docs/python-api.md lists.
Every module of the package is internal.
"""

from cctv_comply.api import Report, check, check_text
from cctv_comply.files.problems import InputError, Problem
from cctv_comply.judging.findings import Verdict
from cctv_comply.judging.results import CheckResult, Item, ItemVerdict, ParagraphResult
from cctv_comply.version import __version__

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
