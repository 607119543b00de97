"""No command's -o replaces a file that the run depends on."""

import shutil

import pytest

from tests.helpers import SAMPLES
from tests.tenders.helpers import CAMERA, NOISE, camera, fill, line, tender_text

INPUT = "the output would overwrite an input"
FILLED = "the output would overwrite a datasheet or form that is filled in"
SYSTEM = "model: S\nclass: monochrome/system\nspecs: {}\ncomponents: [{datasheet: %s}]\n"
HEADER = "model,class,gamma\n"
PARTS = {
    "one product": f"{HEADER}A,{CAMERA},1.0\n",
    "several products": f"{HEADER}A,{CAMERA},1.0\nB,{CAMERA},1.0\n",
    "no product": HEADER,
}
COMMANDS = {
    "matrix": "matrix IN",
    "questions": "questions IN --format text",
    "diff": "diff IN IN",
    "classify": "classify IN",
}
each_command = pytest.mark.parametrize("command", COMMANDS.values(), ids=COMMANDS)


@pytest.fixture(autouse=True)
def in_its_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def refused(cli):
    def check(command, output, kept, message=INPUT):
        before = kept.read_bytes()
        run = cli(*command.split(), "-o", output)
        assert (run.code, kept.read_bytes()) == (2, before)
        assert message in " ".join(run.err.split())

    return check


@each_command
@pytest.mark.parametrize("content", PARTS.values(), ids=PARTS)
def test_a_part_of_a_system(refused, write, command, content):
    write("system.yaml", SYSTEM % "part.csv")
    refused(command.replace("IN", "system.yaml"), "part.csv", write("part.csv", content))


@pytest.mark.parametrize("content", PARTS.values(), ids=PARTS)
def test_a_part_in_the_folder_of_a_tender(refused, write, content):
    write("system.yaml", SYSTEM % "out/grid.csv")
    write("tender.yaml", tender_text(line(["system.yaml"], classes="monochrome/system")))
    refused("tender tender.yaml --format csv", "out", write("out/grid.csv", content))


@pytest.mark.parametrize(
    "command",
    [
        *COMMANDS.values(),
        "room room.yaml --format text",
        "schema",
        "rules list",
        "rules coverage",
    ],
    ids=[*COMMANDS, "room", "schema", "list", "coverage"],
)
def test_a_file_of_a_pack_under_another_name(refused, write, tmp_path, command):
    shutil.copytree(SAMPLES / "packs" / "spacecraft-cameras", "pack")
    shutil.copy(SAMPLES / "rooms" / "briefing-theater.yaml", "room.yaml")
    write("a.yaml", camera())
    kept = tmp_path / "pack" / "cameras.yaml"
    (tmp_path / "link.md").symlink_to(kept)
    refused(f"{command.replace('IN', 'a.yaml')} --rules pack", "link.md", kept)


@each_command
def test_a_file_in_a_folder_that_is_read(refused, write, command):
    kept = write("offers/a.csv", PARTS["one product"])
    refused(command.replace("IN", "offers"), kept, kept)


@each_command
def test_a_datasheet_that_is_no_input(refused, write, command):
    write("a.yaml", camera())
    refused(command.replace("IN", "a.yaml"), "b.csv", write("b.csv", PARTS["one product"]), FILLED)


def test_the_projector_of_a_room(refused, tmp_path):
    for name in ("rooms", "projectors"):
        shutil.copytree(SAMPLES / name, name)
    kept = tmp_path / "projectors" / "hitachi-cp-x201.yaml"
    refused("room rooms/command-center.yaml --format json", kept, kept)


def test_a_form_of_questions_is_replaced_only_until_it_is_answered(cli, refused, write, tmp_path):
    write("a.yaml", camera(signal_to_noise=None))
    form = tmp_path / "questions.xlsx"
    assert [cli("questions", "a.yaml", "-o", form).code for _ in range(2)] == [0, 0]
    refused("questions a.yaml", form, fill(form, form, {NOISE: "46 dB"}), FILLED)


@pytest.mark.parametrize(
    "command",
    [
        "matrix a.yaml -o out.xlsx",
        "matrix a.yaml -o out.csv",
        "matrix . -o out.xlsx",
        "matrix . -o out.csv",
        "diff a.yaml a.yaml --format json -o out.json",
        "classify a.yaml --format json -o out.json",
        "rules list --format json -o out.json",
        "schema -o out.json",
        f"template {CAMERA} -o out.yaml",
        f"template {CAMERA} -o out.xlsx",
    ],
)
def test_an_earlier_output_is_replaced(cli, write, command):
    write("a.yaml", camera())
    assert [cli(*command.split()).code for _ in range(2)] == [0, 0]
