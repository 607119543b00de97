import re
import shlex

import pytest

from tests.gate_helpers import NOISY, camera
from tests.helpers import ROOT

PAGE = (ROOT / "docs" / "ci.md").read_text(encoding="utf-8")
COMMANDS = re.findall(r"^ +(?:run:|-) cctv-comply (check [^>|\n]+)", PAGE, re.MULTILINE)


def test_both_recipes_are_found():
    assert len(COMMANDS) == 5


@pytest.mark.parametrize("command", COMMANDS)
def test_a_recipe_passes_a_known_failure_and_stops_a_new_one(
    cli, write, tmp_path, monkeypatch, command
):
    monkeypatch.chdir(tmp_path)
    write("catalog/old.yaml", camera("OLD", **NOISY))
    cli("check", "catalog", "--format", "json", "-o", "baseline.json")
    assert cli(*shlex.split(command)).code == 0
    write("catalog/new.yaml", camera("NEW", **NOISY))
    assert cli(*shlex.split(command)).code == 1
