import json
from pathlib import Path
from typing import NamedTuple

import pytest

from tests.tenders.helpers import tender_text


class Outcome(NamedTuple):
    code: int
    out: str
    err: str
    folder: Path

    @property
    def results(self):
        return json.loads((self.folder / "results.json").read_text(encoding="utf-8"))

    @property
    def items(self):
        return self.results["items"]

    @property
    def offers(self):
        return [(o["offeror"], *o["models"], o["verdict"]) for o in self.results["offers"]]

    @property
    def files(self):
        found = (path for path in self.folder.rglob("[!.]*") if path.is_file())
        return sorted(path.relative_to(self.folder).as_posix() for path in found)


@pytest.fixture
def tender(cli, write, tmp_path):
    """Run a tender of these line items, or of this text. CSV is the quickest format to write."""

    def run(*lines, options=("--format", "csv"), output="out"):
        text = lines[0] if isinstance(lines[0], str) else tender_text(*lines)
        path, folder = write("tender.yaml", text), tmp_path / output
        return Outcome(
            *cli("tender", path, "-o", folder, "--today", "2027-02-01", *options), folder
        )

    return run
