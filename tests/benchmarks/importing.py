"""Time `import` on a manual of 100 pages, and on texts near the limits.

Run from the repository's root: python -m tests.benchmarks.importing
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.importing.documents import SPECIFICATIONS, SWITCHER, manual, pdf, prose

TARGET = 5.0  # seconds, for each manual
DOCUMENTS = {
    "manual-100-pages.pdf": lambda: manual(100, 97),
    "tables-100-pages.pdf": lambda: pdf(*[SPECIFICATIONS + prose(1)[12:]] * 100),
    "rows-10000.txt": lambda: b"".join(b"Part %d weight: %d kg\n" % (n, n) for n in range(10_000)),
    "rows-20000.txt": lambda: b"".join(b"Part %d weight: %d kg\n" % (n, n) for n in range(20_000)),
}


def timed(path: Path) -> tuple[float, float]:
    """The wall and CPU seconds of the whole command."""
    command = [sys.executable, "-m", "cctv_comply", "import", str(path), "--as", SWITCHER]
    wall, cpu = time.perf_counter(), sum(os.times()[2:4])
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - wall, sum(os.times()[2:4]) - cpu


def main() -> int:
    missed = False
    with tempfile.TemporaryDirectory() as folder:
        for name, make in DOCUMENTS.items():
            path = Path(folder, name)
            path.write_bytes(make())
            wall, cpu = min(timed(path) for _ in range(3))
            print(f"{name:24}{wall:6.2f} s, CPU {cpu:5.2f} s")
            missed |= path.suffix == ".pdf" and wall > TARGET
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
