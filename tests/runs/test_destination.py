import pytest

from tests.gate_helpers import FORMATS, NOISY, camera, row, system, table, waiver


@pytest.fixture(autouse=True)
def catalog(tmp_path, monkeypatch, write):
    monkeypatch.chdir(tmp_path)
    write("cat/a.yaml", camera(**NOISY))


@pytest.mark.parametrize("form", FORMATS)
def test_a_report_inside_the_folder_can_be_written_again(cli, tmp_path, form):
    report = tmp_path / "cat" / ("report.csv" if form == "csv" else "report.json")
    assert cli("check", "cat", "--format", form, "-o", report).code == 1
    first = report.read_bytes()
    assert cli("check", "cat", "--format", form, "-o", report).code == 1
    assert report.read_bytes() == first
    assert cli("check", "cat").code == 1


@pytest.mark.parametrize(
    ("name", "content", "arguments"),
    [
        ("cat/b.yaml", camera(), []),
        ("cat/broken.json", '{"specs": [', []),
        ("cat/t.csv", table(row("A")) + "1 item\n", []),
        ("cat/decisions.yaml", waiver(), []),
        ("elsewhere.yaml", camera(), []),
        ("named.txt", "notes", ["named.txt"]),
        ("d.yaml", waiver(), ["--decisions", "d.yaml"]),
        ("old.json", '{"format": 1, "items": [], "problems": []}', ["--baseline", "old.json"]),
        ("part.yaml", "specs: [", ["system.yaml"]),
        ("part.yaml", "decisions: []", ["system.yaml"]),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 20 else "",
)
def test_an_input_is_never_overwritten(cli, write, tmp_path, name, content, arguments):
    write("system.yaml", system(("gate", "part.yaml")))
    path = write(name, content)
    run = cli("check", "cat", *arguments, "--format", "json", "-o", name)
    assert (run.code, path.read_text()) == (2, content)
    assert "the output would overwrite" in run.err
    assert not list(tmp_path.rglob("*.part"))


def test_an_input_is_known_through_a_link(cli, tmp_path):
    (tmp_path / "report.txt").symlink_to("cat/a.yaml")
    assert "would overwrite an input" in cli("check", "cat", "-o", "report.txt").err


def test_any_other_file_is_replaced(cli, write):
    report = write("report.json", "stale")
    assert cli("check", "cat", "--format", "json", "-o", report).code == 1
    assert report.read_text(encoding="utf-8").startswith('{"format": 1')


@pytest.mark.parametrize(
    ("name", "opening"), [("r.JSON", '{"format"'), ("r.xml", "<?xml"), ("r.txt", "NON-COMPLIANT")]
)
def test_the_extension_picks_the_format(cli, tmp_path, name, opening):
    cli("check", "cat", "-o", name)
    assert (tmp_path / name).read_text(encoding="utf-8").startswith(opening)


def test_a_workbook_is_left_to_matrix(cli, tmp_path):
    run = cli("check", "cat", "-o", "r.xlsx")
    assert (run.code, (tmp_path / "r.xlsx").exists()) == (2, False)
    assert "cctv-comply matrix" in run.err
