import pytest
from hypothesis import settings

from tests.helpers import run_cli

QUIET = {"database": None, "deadline": None}
settings.register_profile("seeded", derandomize=True, max_examples=100, **QUIET)
# For a run by hand: pytest -m fuzz --hypothesis-profile=long
settings.register_profile("long", derandomize=False, max_examples=20_000, **QUIET)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def cli():
    """Run the command line in this process: `cli("check", path).code`."""
    return run_cli


@pytest.fixture
def write(tmp_path):
    """Put a file into the test's folder: `write("offers/a.yaml", text)`."""

    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return write_file
