import pytest

from tests.helpers import SAMPLES, sheet

CAMERA = SAMPLES / "cameras/compliant.yaml"
SWITCH = {"termination": "75 Ω", "unterminated_pass_through": "yes", "immediate_switching": "yes"}


@pytest.fixture
def verdicts(cli):
    def classify(*arguments):
        run = cli("classify", *arguments, "--format", "json")
        assert (run.code, run.json["problems"]) == (0, [])
        return {item["class"]: item["verdict"] for item in run.json["items"]}

    return classify


def test_text_says_what_is_met_and_what_stops_the_rest(cli, write):
    specs = {**SWITCH, "signal_standard": "NTSC", "remote_control": "yes", "tilt": "0.5% typ"}
    run = cli("classify", write("a.yaml", sheet("color/switcher-i", **specs)))
    meets, rest = " ".join(run.out.split()).split("Might meet")
    might, fails = rest.split("Does not meet")
    assert run.code == 0
    assert "Meets color/switcher-v:" in meets
    assert "color/switcher-ii:" in might
    assert "inconclusive 5.2.3.1.1.12 Low-frequency tilt:" in might
    assert "not stated inputs, busses" in might
    assert "color/switcher-iii: Type III" in fails
    assert "fail 5.2.3.3" in fails
    assert "NTSC does not include RS-170" in fails
    assert "not stated" not in fails


def test_json_has_every_class_of_the_kind_with_the_best_first(cli):
    items = cli("classify", CAMERA, "--format", "json").json["items"]
    found = [(item["class"], item["verdict"], item["stopped_by"]) for item in items]
    assert len(found) == 7
    assert found[:2] == [
        ("monochrome/camera-i", "compliant", []),
        ("monochrome/camera-ii", "non-compliant", ["5.1.2.2.1/faceplate_sensitivity"]),
    ]
    (checked,) = cli("check", CAMERA, "--format", "json").json["items"]
    assert items[0] == checked | {"stopped_by": []}


def test_the_keys_show_the_kind(verdicts, write):
    path = write("a.yaml", "specs:\n" + "".join(f"  {k}: {v}\n" for k, v in SWITCH.items()))
    found = verdicts(path)
    assert len(found) == 10
    assert found["monochrome/switcher-v"] == found["color/switcher-v"] == "compliant"


def test_the_columns_show_the_kind(verdicts, write):
    path = write("a.csv", "model,light_output (lm),contrast_ratio\nP-1,600,80:1\n")
    assert verdicts(path) == {
        "color/projector-1": "undetermined",
        "color/projector-2": "non-compliant",
    }


def test_check_never_takes_the_kind_from_the_keys(cli, write):
    path = write("a.yaml", "specs: {light_output: 700 lm}")
    assert cli("classify", path).code == 0
    assert "the class is missing" in cli("check", path).err


def test_keys_that_fit_several_kinds_need_as(cli, verdicts, write):
    path = write("a.yaml", "specs: {signal_to_noise: 64 dB}")
    run = cli("classify", path)
    assert run.code == 2
    assert "the keys fit" in run.err
    assert "--as" in run.err
    assert set(verdicts(path, "--as", "color/talkback").values()) == {"non-compliant"}


def test_strict_and_accept_typical(verdicts, write):
    assert verdicts(CAMERA, "--strict")["monochrome/camera-i"] == "undetermined"
    path = write("a.yaml", CAMERA.read_text().replace("more than 46 dB", "46 dB typical"))
    assert verdicts(path)["monochrome/camera-i"] == "undetermined"
    assert verdicts(path, "--accept-typical")["monochrome/camera-i"] == "compliant"


def test_a_bad_file_hides_no_other(cli, write, tmp_path):
    bad = write("bad.yaml", sheet("monochrome/camera-i", signal_to_noise="50 Hz"))
    run = cli("classify", bad, tmp_path / "missing.yaml", CAMERA, "--format", "json")
    assert run.code == 2
    assert len(run.json["items"]) == 14
    assert len(run.json["problems"]) == 2  # the bad value once, not once for each class


def test_wrong_settings_write_no_report(cli):
    run = cli("classify", CAMERA, "--as", "nonsense", "--format", "json")
    assert (run.code, run.out) == (2, "")


def test_an_empty_folder(cli, tmp_path):
    run = cli("classify", tmp_path)
    assert run.code == 2
    assert "no datasheet was found" in run.err


def test_output_never_replaces_an_input(cli, write, tmp_path):
    path = write("in/a.yaml", CAMERA.read_text())
    assert cli("classify", path.parent, "-o", path).code == 2
    assert path.read_text() == CAMERA.read_text()
    assert cli("classify", path, "-o", tmp_path / "out.txt").code == 0
    assert "Meets" in (tmp_path / "out.txt").read_text(encoding="utf-8")


def test_a_column_map_names_the_keys_that_show_the_kind(verdicts, write):
    columns = write("map.yaml", "columns: {Article: model, Flux: light_output (lm)}")
    found = verdicts(write("a.csv", "Article,Flux\nP-1,600\n"), "--columns", columns)
    assert found == {"color/projector-1": "undetermined", "color/projector-2": "non-compliant"}


def test_a_system_is_stopped_by_its_parts(cli, write):
    write("camera.yaml", sheet("monochrome/camera-i", signal_to_noise="38 dB"))
    parts = "components: [{name: gate, datasheet: camera.yaml}]"
    run = cli("classify", write("system.yaml", f"class: monochrome/system\n{parts}"))
    assert "fail Example Video X-1: 5.1.2.1.2" in " ".join(run.out.split())
