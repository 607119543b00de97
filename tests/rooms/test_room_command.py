import json
from xml.etree import ElementTree

import pytest

from cctv_comply.files import limits
from tests.helpers import SAMPLES, sheet

THEATER = SAMPLES / "rooms" / "briefing-theater.yaml"
ROOM = {
    "projector": "{light_output: 700 lm, throw: 7.5 ft}",
    "screen": "{type: lenslet, width: 5 ft, gain: 4, reflectance: 10%}",
    "room": "{ambient_light: 20 fc, reflectance: 20%}",
    "seats": "[{name: A1, x: 3 ft, y: 0 ft, z: 20 ft}]",
}
FIGURES = ("brightness_min_fl", "brightness_max_fl", "contrast_min", "contrast_max")
SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def room(cli, write):
    def run(*arguments, **changes):
        path = write("room.yaml", "".join(f"{k}: {v}\n" for k, v in (ROOM | changes).items()))
        return cli("room", path, *(arguments or ("--format", "json")))

    return run


def figures(run):
    return [run.json["seats"][0][key] for key in FIGURES]


def advice(run, topic):
    return next(f"{a['status']}: {a['message']}" for a in run.json["advice"] if a["topic"] == topic)


def test_a_lenslet_screen_is_dimmest_in_its_corners(room):
    run = room()
    corner = 149.3333 * 7.5**2 / (7.5**2 + 2.5**2 + 1.875**2)
    assert figures(run) == pytest.approx([corner, 149.3333, corner / 0.4 + 1, 374.3333], rel=1e-6)
    assert (run.code, run.json["format"], run.json["assumptions"]) == (0, 1, [])


def test_metric_units_give_the_same_answers(room):
    metric = room(
        projector="{light_output: 0.7 klm, throw: 2286 mm}",
        screen="{type: Lenslet, width: 1.524 m, gain: 4, reflectance: 10 percent}",
        room="{ambient_light: 215.278208 lx, reflectance: 20%}",
        seats="[{name: A1, x: 91.44 cm, y: 0, z: 6.096 m}]",
    )
    assert figures(metric) == pytest.approx(figures(room()), rel=1e-8)


def test_the_briefing_theater_falls_short_as_in_the_appendix(cli):
    run = cli("room", THEATER, "--format", "json")
    assert (run.code, run.json["worst_seat"]) == (0, "A1")
    assert figures(run)[2] == pytest.approx(6.14, abs=0.01)
    assert advice(run, "screen width").startswith("ok")
    assert "1,226 lm or with room light of at most 11.4 fc" in advice(run, "worst seat")
    assert advice(run, "best seat").startswith("warning")
    assert "A1     41.1 to 69.2     6.1:1 to 9.6:1     below 10:1\n" in cli("room", THEATER).out


@pytest.mark.parametrize(
    ("old", "key", "unit"),
    [("700 lm", "light_output_needed_lm", "lm"), ("20 fc", "ambient_light_allowed_fc", "fc")],
)
def test_either_remedy_brings_the_worst_seat_to_ten_to_one(cli, write, old, key, unit):
    remedy = cli("room", THEATER, "--format", "json").json[key]
    path = write("better.yaml", THEATER.read_text("utf-8").replace(old, f"{remedy} {unit}"))
    assert figures(cli("room", path, "--format", "json"))[2] == pytest.approx(10)


def test_a_makers_curve_sets_the_gain(room):
    run = room(
        screen="{type: beaded, width: 4 ft, height: 2 ft, curve: {30 deg: 1, 0°: 2.5}}",
        seats="[{z: 10 ft}]",
    )
    corner = 2.5 - 1.5 * 12.604382 / 30  # at arctan(√5 / 10)
    assert figures(run) == pytest.approx([87.5 * corner, 218.75, 8.75 * corner + 1, 22.875])


@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({"screen": "{type: lenticular, width: 5 ft}"}, "reaches 48.5°, and the data end at 40°"),
        ({"seats": "[{y: -9 ft, z: 20 ft}]"}, "up or down reaches 28.5°"),
        ({"screen": "{type: matte, width: 5 ft, curve: {45 deg: 1, 60 deg: 1}}"}, "start at 45°"),
    ],
)
def test_a_seat_beyond_the_gain_data_gets_null_and_a_note(room, changes, note):
    run = room(**{"seats": "[{x: 20 ft, z: 20 ft}]"} | changes)
    assert figures(run) == [None] * 4
    assert note in run.json["seats"][0]["note"]
    assert advice(run, "worst seat").startswith("unknown")


def test_a_seat_without_figures_keeps_the_advice_open(room):
    run = room(seats="[{name: A, z: 20 ft}, {name: B, x: 90 ft, z: 20 ft}]")
    assert advice(run, "worst seat").startswith("unknown: A sees 319:1")
    assert "no gain data for B" in advice(run, "worst seat")


@pytest.mark.parametrize(
    "light", ["{ambient_light: 0 fc}", "{ambient_light: 5 fc, reflectance: 0%}"]
)
def test_a_dark_room_has_no_limit_on_contrast(room, tmp_path, light):
    run = room(room=light)
    assert figures(run)[1:] == [pytest.approx(149.3333), None, None]
    assert advice(run, "worst seat").startswith("ok: with no room light")
    assert "unlimited" in room("-o", tmp_path / "plan.svg", room=light).out


def test_no_light_helps_a_seat_that_gets_none(room):
    run = room(screen="{type: matte, width: 5 ft, curve: {0 deg: 1, 5 deg: 0, 80 deg: 0}}")
    assert (figures(run)[2], run.json["light_output_needed_lm"]) == (1, None)
    assert "only moving it will help" in advice(run, "worst seat")


@pytest.mark.parametrize(
    ("z", "status"), [("50 ft", "ok"), ("15.24 m", "ok"), ("601 in", "warning")]
)
def test_the_screen_is_a_tenth_of_the_farthest_distance(room, z, status):
    assert advice(room(seats=f"[{{z: {z}}}]"), "screen width").startswith(status)


@pytest.mark.parametrize(
    ("width", "light", "number", "fits"),
    [
        ("5.2 ft", 5, 1, True),
        ("5.21 ft", 5, 2, False),
        ("5.2 ft", 6, 2, False),
        ("6 ft", 6, 2, True),
    ],
)
def test_the_projector_class_follows_the_diagonal_and_the_light(room, width, light, number, fits):
    run = room(screen=f"{{type: matte, width: {width}}}", room=f"{{ambient_light: {light} fc}}")
    assert run.json["projector_class"] == f"color/projector-{number}"
    assert run.json["fits_projector_class"] is fits
    assert ("fits neither class" in advice(run, "projector class")) is not fits


def test_the_projector_may_be_a_datasheet(room, write):
    path = write("p.yaml", sheet("color/projector-1", light_output="1,400 lm; 350 to 400 lm"))
    run = room(projector="p.yaml", screen="{type: matte, width: 5 ft}")
    assert figures(run)[1] == pytest.approx(350 / 18.75)
    assert '"350 to 400 lm", the least' in run.json["assumptions"][-1]
    write("p.yaml", sheet("color/projector-1", light_output="350 lm"))
    given = {"projector": "{datasheet: p.yaml, throw: 8 ft}"}
    assert advice(room(**given), "projector").endswith("Class 2 projector: it fails 5.2.6.7.2.1")
    assert "overwrite an input" in room("--format", "text", "-o", path, **given).err
    write("p.yaml", sheet("color/projector-2", light_output="up to 900 lm"))
    assert "no light_output that can be counted on" in " ".join(room(**given).err.split())


@pytest.mark.parametrize(
    ("changes", "line", "message"),
    [
        ({"seats": "[{name: X, z: -2 ft}]"}, 4, 'the seat "X" is behind the screen'),
        ({"seats": "[{z: 0 ft}]"}, 4, "behind the screen"),
        (
            {"screen": "{type: matte, width: 5 ft, tilt: 30°}", "seats": "[{y: 9 ft, z: 5 ft}]"},
            4,
            "tilt turns it away",
        ),
        ({"seats": "[]"}, 4, "no seats"),
        ({"seats": "[{name: A, z: 9 ft}, {name: A, z: 8 ft}]"}, 4, "two seats are named"),
        ({"seats": "[{z: 20}]"}, 4, "z: expected a figure in"),
        ({"seats": f"[{'a, ' * limits.SEATS}a]"}, 4, "limit of 10,000"),
        ({"screen": "{type: matte, width: 0 ft}"}, 2, "width: it must be more than zero"),
        ({"screen": "{type: mate, width: 5 ft}"}, 2, "did you mean matte?"),
        ({"screen": "{type: beaded, width: 5 ft}"}, 2, "no gain curve for a beaded"),
        ({"screen": "{type: diffusion, width: 5 ft, gain: 2}"}, 2, "gain of 1.3, not 2"),
        ({"screen": "{type: matte, width: 5 ft, tilt: 90 deg}"}, 2, "less than 90°"),
        ({"screen": "{type: matte, width: 5 ft, curve: {0 deg: 1, 9 deg: -1}}"}, 2, "negative"),
        ({"room": "{ambient_light: -1 fc}"}, 3, "ambient_light: it cannot be negative"),
        ({"room": "{ambient_light: 1 fc, reflectance: 120%}"}, 3, "from 0 to 100%"),
        ({"projector": "{light_output: -700 lm}"}, 1, "more than zero"),
        ({"projector": "{light_output: 700 lm}"}, 1, "throw is missing"),
        ({"projector": "{throw: 7 ft}"}, 1, "light_output is missing"),
        ({"projector": "{throw: 7 ft, datasheet: gone.yaml}"}, 1, "no such file"),
        ({"format": "2"}, 5, "upgrade"),
    ],
)
def test_bad_input_gets_an_error_at_its_line(room, changes, line, message):
    run = room(**changes)
    assert (run.code, run.out) == (2, "")
    assert f"room.yaml:{line}:" in run.err
    assert message in " ".join(run.err.split())


def drawn_seats(path):
    groups = ElementTree.parse(path).iter(f"{SVG}g")
    return [group for group in groups if group.find(f"{SVG}title") is not None]


def test_the_plan_colors_and_labels_each_seat(cli, tmp_path):
    run = cli("room", THEATER, "-o", tmp_path / "plan.svg", "--format", "json")
    drawn = {}
    for group in drawn_seats(tmp_path / "plan.svg"):
        name, label = (text.text for text in group.iter(f"{SVG}text"))
        drawn[name] = label, group.find(f"{SVG}rect").get("fill")
    assert list(drawn) == [seat["name"] for seat in run.json["seats"]]
    assert (drawn["A1"][0], drawn["E1"][0]) == ("6.1:1", "10.2:1")
    assert drawn["A1"][1] == drawn["B1"][1] != drawn["E1"][1]


def test_close_seats_and_a_balcony_do_not_cover_each_other(room, tmp_path):
    seats = [f"{{x: {x * 2} ft, z: {z * 3} ft}}" for x in range(-9, 10) for z in range(9, 20)]
    room("-o", tmp_path / "plan.svg", seats=f"[{', '.join(seats)}, {{y: 9 ft, z: 57 ft}}]")
    places = [
        tuple(map(float, group.get("transform")[10:-1].split()))
        for group in drawn_seats(tmp_path / "plan.svg")
    ]
    assert len(places) == 210
    for n, (x, y) in enumerate(places):
        assert all(abs(x - u) > 45 or abs(y - v) > 31 for u, v in places[:n])


def test_a_name_stays_text_in_the_plan_and_the_page(room, tmp_path):
    name = json.dumps("<script>&\x1b")
    for file in ("plan.svg", "plan.html"):
        run = room("-o", tmp_path / file, title=name, seats=f"[{{name: {name}, z: 20 ft}}]")
        written = (tmp_path / file).read_text("utf-8")
        assert "&lt;script&gt;&amp;" in written
        assert "<script>" not in written
        assert "\x1b" not in written + run.out
    assert len(drawn_seats(tmp_path / "plan.svg")) == 1
    assert "<svg" in written
    assert "screen width" in written


def test_the_outputs_name_picks_its_format(room, tmp_path):
    assert room("-o", tmp_path / "r.json").out == ""
    assert json.loads((tmp_path / "r.json").read_text("utf-8"))["worst_seat"] == "A1"
    run = room("-o", tmp_path / "plan.png")
    assert (run.code, (tmp_path / "plan.png").exists()) == (2, False)
    assert ".svg, .html" in run.err
