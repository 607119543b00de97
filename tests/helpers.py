"""Shorthands for running the command and for judging a few values."""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

from typer.testing import CliRunner

import cctv_comply
from cctv_comply.cli.main import build_app
from cctv_comply.judging.findings import worst

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"


class Run(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


_app = cache(build_app)


def run_cli(*arguments, input=None):
    result = CliRunner().invoke(_app(), list(map(str, arguments)), input, catch_exceptions=False)
    return Run(result.exit_code, result.stdout, result.stderr)


def sheet(class_name, model="X-1", vendor="Example Video", **specs):
    """The text of a datasheet."""
    lines = [f"vendor: {json.dumps(vendor)}", f"model: {json.dumps(model)}", f"class: {class_name}"]
    lines += ["specs:", *(f"  {k}: {json.dumps(v, ensure_ascii=False)}" for k, v in specs.items())]
    return "\n".join(lines) + "\n"


def judged(class_name, specs, **options):
    """The report on one datasheet."""
    return cctv_comply.check_text(sheet(class_name, **specs), **options)


def checks_of(item, parameter, paragraph=None):
    return [
        check
        for each in item.paragraphs
        for check in each.checks
        if check.parameter == parameter and paragraph in (None, each.paragraph)
    ]


def check_of(class_name, parameter, specs, paragraph=None, **options):
    """The worst check of a parameter."""
    checks = checks_of(judged(class_name, specs, **options).items[0], parameter, paragraph)
    verdict = worst(check.verdict for check in checks)
    return next(check for check in checks if check.verdict is verdict)
