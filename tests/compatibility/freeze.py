"""Before a release, add its new names and results: `python -m tests.compatibility.freeze`."""

import json
import os

from tests.compatibility.surface import RUNS, STORED, names, result_of
from tests.helpers import run_cli


def main():
    here = STORED.parent.resolve()
    listing = here / "names.txt"
    released = listing.read_text("utf-8").splitlines() if listing.exists() else []
    listing.write_text("\n".join(sorted({*released, *names()})) + "\n", "utf-8")
    os.chdir(STORED)
    for name, command in RUNS.items():
        path = here / "results" / f"{name}.json"
        if not path.exists():
            result = result_of(command, run_cli)
            # A line for each check keeps these files short and their changes readable.
            text = json.dumps(result, ensure_ascii=False).replace(' {"id"', '{"id"')
            path.write_text(text.replace('{"id"', '\n{"id"') + "\n", "utf-8")


if __name__ == "__main__":
    main()
