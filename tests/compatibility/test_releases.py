"""What a release offered keeps working. Add to these files, and never take from them."""

import json
from pathlib import Path

import pytest

from tests.compatibility.surface import RUNS, STORED, names, result_of

HERE = Path(__file__).parent


def kept_part(now, released):
    """Today's output, less the keys that were added after the release."""
    if isinstance(now, dict) and isinstance(released, dict):
        return {key: kept_part(now[key], released[key]) for key in now if key in released}
    if isinstance(now, list) and isinstance(released, list) and len(now) == len(released):
        return [kept_part(*pair) for pair in zip(now, released, strict=True)]
    return now


@pytest.mark.parametrize("name", RUNS)
def test_a_stored_file_gives_its_released_result(cli, monkeypatch, name):
    monkeypatch.chdir(STORED)
    released = json.loads((HERE / "results" / f"{name}.json").read_text("utf-8"))
    assert kept_part(result_of(RUNS[name], cli), released) == released


def test_every_released_name_is_still_offered():
    released = (HERE / "names.txt").read_text("utf-8").splitlines()
    assert sorted(set(released) - set(names())) == []
