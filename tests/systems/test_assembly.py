import subprocess
import sys

import pytest

import cctv_comply
from cctv_comply.files import limits
from tests.helpers import SAMPLES, checks_of, sheet

CONTROL_ROOM = SAMPLES / "systems" / "control-room"
GOOD, BAD, OPEN = (
    SAMPLES / "cameras" / f"{name}.yaml" for name in ("compliant", "non-compliant", "undetermined")
)
MEASURED = {
    "signal_standard": "RS-170",
    "classified_traffic": "no",
    "control_room": "no",
    "horizontal_resolution": "500",
    "vertical_resolution": "350",
    "signal_to_noise": "43 dB",
}


def system(*files, class_name="monochrome/system", **specs):
    parts = (f"  - {{name: p{n}, datasheet: '{file}'}}\n" for n, file in enumerate(files))
    return sheet(class_name, "S-1", **MEASURED | specs) + "components:\n" + "".join(parts)


def verdict_of(item, parameter):
    return checks_of(item, parameter)[0].verdict


@pytest.mark.parametrize(
    ("parts", "specs", "code"),
    [
        ([GOOD], {}, 0),
        ([GOOD, OPEN], {}, 3),
        ([OPEN, BAD], {}, 1),
        ([GOOD], {"signal_to_noise": "41 dB"}, 1),
        ([GOOD], {"horizontal_resolution": ""}, 3),  # the camera's 800 lines do not show it
        ([GOOD], {"classified_traffic": "yes"}, 3),
        ([GOOD], {"classified_traffic": "yes", "emanation_protection": "no"}, 1),
        ([GOOD], {"control_room": "yes"}, 3),
    ],
)
def test_the_verdict_is_the_worst_of_the_system_and_its_parts(write, parts, specs, code):
    assert cctv_comply.check(write("s.yaml", system(*parts, **specs))).exit_code == code


def test_the_control_room_complies_and_its_parts_show_its_monitors():
    report = cctv_comply.check(CONTROL_ROOM / "control-room.yaml")
    (item,) = report.items
    assert (report.exit_code, report.problems) == (0, ())
    assert [(p.name, p.quantity) for p in item.parts][:2] == [("gate", 4), ("switcher", 1)]
    (waveform,) = checks_of(item, "waveform_monitor")
    assert (waveform.verdict, waveform.line) == ("pass", 16)
    assert "shown by the part waveform" in waveform.entries[0].note
    assert {advice.status for advice in item.advice} == {"ok"}


def test_the_shuttle_fails_on_its_tube_camera_alone():
    report = cctv_comply.check(SAMPLES / "systems" / "shuttle" / "shuttle-cctv.yaml")
    failing = [p.name for p in report.items[0].parts if p.items[0].verdict == "non-compliant"]
    assert (report.exit_code, failing) == (1, ["tube camera"])


def test_a_part_at_any_depth_shows_a_monitor(write):
    write("racks/rack.yaml", system("../wave.yaml"))
    write("wave.yaml", (CONTROL_ROOM / "waveform-monitor.yaml").read_text("utf-8"))
    (item,) = cctv_comply.check(
        write("s.yaml", system("racks\\rack.yaml", control_room="yes"))
    ).items
    assert verdict_of(item, "waveform_monitor") == "pass"
    assert verdict_of(item, "control_room_monitor") == "not-stated"


@pytest.mark.parametrize(
    ("class_name", "verdict"),
    [
        ("color/monitor-i", "pass"),
        ("color/monitor-iii", "pass"),
        ("color/monitor-iv", "not-stated"),  # it inherits Type I, with exceptions
        ("own/heir", "pass"),
        ("own/grandchild", "pass"),
        ("own/receiver", "not-stated"),
    ],
)
def test_which_classes_count_as_the_studio_monitor(write, class_name, verdict):
    pack = write(
        "pack/pack.yaml",
        "format: 1\nid: own\nversion: '1'\nstandard: Own\nclasses:\n"
        "  own/heir: {title: A, kind: monitor, inherits: color/monitor-i}\n"
        "  own/base: {abstract: yes, inherits: color/monitor-i}\n"
        "  own/grandchild: {title: B, kind: monitor, inherits: own/base}\n"
        "  own/receiver: {title: C, kind: monitor, inherits: color/monitor-iv}\n",
    )
    write("m.yaml", sheet(class_name))
    path = write("s.yaml", system("m.yaml", class_name="color/system", control_room="yes"))
    (item,) = cctv_comply.check(path, rules=[pack.parent]).items
    assert verdict_of(item, "studio_monitor") == verdict


def test_a_modulator_shows_rf_distribution_whatever_the_system_says(write):
    write("rf.yaml", sheet("color/modulator"))
    specs = {"classified_traffic": "yes", "rf_carries_clear_classified": "yes"}
    text = system("rf.yaml", class_name="color/system", rf_distribution="no", **specs)
    (item,) = cctv_comply.check(write("s.yaml", text)).items
    assert verdict_of(item, "rf_carries_clear_classified") == "fail"


def test_parts_keep_their_class_and_take_the_options_of_the_run(write):
    path = write("s.yaml", system(GOOD, class_name="color/system"))
    (item,) = cctv_comply.check(path, as_class="monochrome/system", strict=True).items
    (camera,) = item.parts[0].items
    assert (camera.class_name, camera.verdict) == ("monochrome/camera-i", "undetermined")


def test_a_switcher_with_audio_is_one_part(write):
    write("sw.yaml", sheet("color/switcher-ii") + "---\n" + sheet("color/audio-switcher"))
    report = cctv_comply.check(write("s.yaml", system("sw.yaml")))
    assert report.problems == ()
    classes = [item.class_name for item in report.items[0].parts[0].items]
    assert classes == ["color/switcher-ii", "color/audio-switcher"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "there is no such file"),
        ("", "the file is empty"),
        ("specs: [", "not valid YAML"),
        ("decisions: []", "holds no datasheet"),
        ("specs: {}", "the class is missing"),
        (
            sheet("general/recorder") + "---\n" + sheet("general/recorder", "X-2"),
            "several products",
        ),
        (GOOD.read_text("utf-8") + "---\nspecs: [", "not valid YAML"),
        (GOOD.read_text("utf-8") + "components: [{datasheet: x.yaml}]", "only a system has"),
        (system("s.yaml"), "contains itself"),
        (system("gone.yaml"), "there is no such file"),
    ],
    ids=range(10),
)
def test_a_part_with_an_error_never_leaves_the_system_compliant(write, content, message):
    if content is not None:
        write("part.yaml", content)
    report = cctv_comply.check(write("s.yaml", system(GOOD, "part.yaml")))
    (item,) = report.items
    assert message in report.problems[0].message
    assert (report.exit_code, item.verdict) == (2, "undetermined")
    assert item.parts[0].items[0].verdict == "compliant"


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{name: a}", "datasheet is missing"),
        ("{datasheet: a.yaml, quantity: 0}", "whole number of 1 or more"),
        ("{datasheet: a.yaml, quantity: 1.5}", "whole number of 1 or more"),
        ("{datasheet: a.yaml, qty: 2}", 'unknown key "qty"'),
        ("{datasheet: .}", "is a folder"),
        ('{datasheet: "a\\0.yaml"}', "no such file"),
        ("a.yaml", "expected keys with values"),
    ],
)
def test_a_mistake_in_the_list_is_reported_at_its_line(write, entry, message):
    report = cctv_comply.check(write("s.yaml", f"{system(GOOD)}  - {entry}\n"))
    (problem,) = report.problems
    assert message in problem.message
    assert (problem.line, report.items[0].verdict) == (13, "undetermined")


def test_two_parts_of_one_name_are_an_error_and_both_are_judged(write):
    report = cctv_comply.check(write("s.yaml", system(GOOD, BAD).replace("name: p1", "name: P0")))
    assert "two parts are named" in report.problems[0].message
    assert report.items[0].verdict == "non-compliant"


def test_a_cycle_through_a_link_is_found(write, tmp_path):
    path = write("s.yaml", system("again/s.yaml"))
    (tmp_path / "again").symlink_to(tmp_path)
    (problem,) = cctv_comply.check(path).problems
    assert "contains itself" in problem.message


def nest(write, levels, width):
    for level in range(levels):
        top = write(f"{level}.yaml", system(*[f"{level - 1}.yaml" if level else GOOD] * width))
    return top


def test_nesting_has_a_limit_also_through_a_system_that_was_met_before(write):
    assert cctv_comply.check(nest(write, limits.SYSTEM_DEPTH, 1)).exit_code == 0
    report = cctv_comply.check(write("s.yaml", system("8.yaml", f"{limits.SYSTEM_DEPTH - 1}.yaml")))
    assert "nested deeper than the limit" in report.problems[0].message
    assert report.items[0].verdict == "undetermined"


def test_a_wide_diamond_is_refused_without_being_expanded(write):
    report = cctv_comply.check(nest(write, 12, 30))
    assert "than the limit of 10,000" in report.problems[0].message
    assert (report.items[0].parts, report.items[0].verdict) == ((), "undetermined")


def test_a_problem_of_a_part_is_told_once_for_a_system_of_two_classes(write):
    path = write("s.yaml", system("gone.yaml", class_name="[monochrome/system, color/system]"))
    report = cctv_comply.check(path)
    assert (len(report.items), len(report.problems)) == (2, 1)


def test_a_waiver_reaches_a_part(write):
    write("c.yaml", GOOD.read_text("utf-8").replace("more than 46 dB", "38 dB"))
    decisions = write(
        "d.yaml",
        "decisions:\n  - {vendor: Example Video, model: MC-750, paragraph: 5.1.2.1.2,\n"
        "     parameter: signal_to_noise, stated: 38 dB, kind: waiver, reason: Indoors}\n",
    )
    report = cctv_comply.check(write("s.yaml", system("c.yaml", "c.yaml")), decisions=decisions)
    assert (report.items[0].verdict, report.problems) == ("accepted", ())


def test_a_datasheet_without_parts_does_not_import_pydantic():
    code = "import sys, cctv_comply as c; c.check(sys.argv[1]); print('pydantic' in sys.modules)"
    run = subprocess.run([sys.executable, "-c", code, GOOD], capture_output=True, text=True)
    assert run.stdout == "False\n"


@pytest.mark.parametrize("key", ["component", "parts", "  components"])
def test_a_mislaid_list_of_parts_is_an_error(write, key):
    report = cctv_comply.check(write("s.yaml", system(BAD).replace("components", key)))
    assert f'the parts under "{key.strip()}"' in report.problems[-1].message
    assert (report.exit_code, report.items[0].verdict) == (2, "undetermined")
