import re
import shlex

import openpyxl
import pytest
import yaml

from tests.gate_helpers import NOISY, camera, row, table, waiver
from tests.helpers import ROOT

(HOOK,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())


@pytest.fixture
def commit(cli, write):
    """Run the hook's command on one file, as pre-commit would."""

    def run(name, content, *options):
        assert re.search(HOOK["files"], name)
        return cli(*shlex.split(HOOK["entry"])[1:], *options, write(name, content)).code

    return run


@pytest.mark.parametrize(
    ("name", "content", "code"),
    [
        ("good.yaml", camera(), 0),
        ("noisy.YML", camera(**NOISY), 1),
        ("catalog.csv", table(row("A", **NOISY)), 1),
        ("decisions.yaml", waiver(), 0),
        ("ci.yml", "on: push\njobs: {}\n", 0),
        ("stack.yaml", "Bucket: !Ref Name\n", 0),
        ("chart.yaml", "{{ if .Values.on }}\nspec: {class: x\n", 0),
        ("service.yaml", "class: Mailer\n", 0),
        ("package.json", '{"name": "x"}', 0),
        ("empty.yaml", "", 0),
        ("people.csv", "role,city\nbuyer,Taipei\n", 0),
        ("broken.yaml", camera() + "  gamma: [\n", 2),
        ("misspelt.yaml", camera().replace("camera-i", "kamera"), 2),
        ("classless.csv", "model,signal_to_noise\nA,38 dB\n", 2),
        ("damaged.xlsx", "not a workbook", 2),
    ],
    ids=lambda value: value if isinstance(value, str) and 0 < len(value) < 16 else "",
)
def test_the_hook_judges_datasheets_and_passes_over_the_rest(commit, name, content, code):
    assert commit(name, content) == code


def test_the_hook_passes_over_a_pack_and_an_unrelated_workbook(commit, write, tmp_path):
    write("pack/pack.yaml", "format: 1\nid: own\nversion: 1\nstandard: Own\n")
    assert commit("pack/rules.yaml", "classes:\n  own/camera: {inherits: monochrome/camera-i}") == 0
    book = openpyxl.Workbook()
    book.active.append(["month", "budget"])
    book.save(tmp_path / "made.xlsx")
    assert commit("budget.xlsx", (tmp_path / "made.xlsx").read_bytes()) == 0
