"""The commands, code and links in the README and the docs keep working."""

import re
import shlex
import shutil

import pytest

from tests.helpers import ROOT, SAMPLES

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def commands(page):
    lines = "".join(blocks(page, "sh")).replace("\\\n", " ").splitlines()
    for command in (part for line in lines for part in line.split(" && ")):
        words = shlex.split(command, comments=True)
        if words and words[0].removeprefix(".venv/bin/") == "cctv-comply":
            yield words[1:]


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    for folder in ("out", "docs", "specs"):
        (tmp_path / folder).mkdir()
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [p for p in PAGES if any(commands(p))], ids=lambda page: page.name)
def test_the_commands_run(cli, checkout, page):
    for arguments in commands(page):
        run = cli(*arguments)
        assert run.code in (0, 1, 3), (arguments, run.err)


def test_the_python_example_runs(checkout, capsys):
    exec(blocks(ROOT / "docs" / "python-api.md", "python")[0])
    assert "5.1.2.1.2/signal_to_noise 38 dB misses ≥ 40 dB." in capsys.readouterr().out


@each_page
def test_the_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
