"""Each mistake of a pack's author is an error at its line, which `# here` marks."""

import pytest

from cctv_comply.files import limits
from cctv_comply.files.problems import InputError
from cctv_comply.standards.library import Library

MANIFEST = "format: 1\nid: mine\nversion: 1\nstandard: Mine\n"
SNR = "parameter: signal_to_noise, at_least: 50 dB"
LINES = "parameter: horizontal_resolution"
PARAGRAPH = f"paragraphs: [{{paragraph: A, title: T, shall: [{{{SNR}}}]}}]"


@pytest.fixture
def refused(write):
    def load(text, message, name="rules.yaml"):
        folder = write("mine/pack.yaml", MANIFEST).parent
        path = write(f"mine/{name}", text)
        with pytest.raises(InputError) as caught:
            Library([folder])
        (problem,) = caught.value.problems
        assert message in str(problem)
        line = text[: text.index("# here")].count("\n") + 1
        assert (problem.source, problem.line) == (str(path), line)

    return load


def with_check(check, kind="camera"):
    return (
        f"classes:\n  mine/x:\n    kind: {kind}\n    paragraphs:\n      - paragraph: A\n"
        f"        title: T\n        shall:\n          - {{{check}}} # here\n"
    )


@pytest.mark.parametrize(
    ("check", "message"),
    [
        ("parameter: signal_to_noise, at_lest: 50 dB", "did you mean at_least?"),
        ("parameter: signal_to_nose, at_least: 50 dB", "did you mean signal_to_noise?"),
        ("parameter: light_output, at_least: 50 lm", "not a parameter of a camera"),
        ("at_least: 50 dB", "parameter is missing"),
        ("parameter: signal_to_noise", "one limit, and none is given"),
        (f"{SNR}, at_most: 60 dB", "at_least and at_most are given"),
        ("parameter: signal_to_noise, at_least: 50 Hz", '"50 Hz" is not a value of signal_to'),
        ("parameter: faceplate_sensitivity, at_most: 5 fL", '"5 fL" is not a value of faceplate'),
        ("parameter: faceplate_sensitivity, at_most: 5", '"5" has no unit'),
        ("parameter: signal_to_noise, at_least: ''", "`at_least` is empty"),
        ("parameter: signal_to_noise, at_least: 500 dB", "cannot be a limit"),
        ("parameter: signal_to_noise, at_least: 50 dB weighted", "not a plain figure"),
        ("parameter: signal_to_noise, between: 50 dB", "expected a range"),
        ("parameter: signal_to_noise, is: yes", "is cannot limit signal_to_noise"),
        ("parameter: signal_to_noise, stated: no", "would check nothing"),
        ("parameter: registration, at_least: 0%", "every plausible registration meets ≥ 0%"),
        ("parameter: registration, less_than: 0%", "no plausible registration meets < 0%"),
        ("parameter: bandwidth, response: 10 MHz", "needs a band and a window"),
        ("parameter: sync, includes: []", "`includes` is empty"),
        ("parameter: sync, includes: extrnal", "did you mean external?"),
        ("parameter: interphone, is: maybe", "expected yes or no"),
        (f"{SNR}, in_steps_of: 1", "goes only with covers"),
        ("parameter: gamma, covers: 0.5 to 1, unstated_tolerance: 100%", "under 100%"),
        (f"{SNR}, name: a/b", "cannot be part of a check's id"),
        (f"{SNR}, when: {{}}", "`when` is empty"),
        (f"{SNR}, when: ''", "`when` is empty"),
        (f"{SNR}, when: interphone", "expected keys with values"),
        (f"{SNR}, when: {{gamma: 1}}", "gamma is a figure"),
        (f"{SNR}, when: {{sync: sometimes}}", '"sometimes" is not known'),
        ("parameter: interphone, is: yes, when: {interphone: yes}", "already decides interphone"),
        ("parameter: sync, includes: external, when: {sync: external}", "already decides sync"),
        (f"{SNR}, if_stated: []", "`if_stated` is empty"),
        (f"{SNR}, under: {{}}", "`under` is empty"),
        (f"{SNR}, under: {{gamma: ''}}", "gamma has no setting"),
        (f"{SNR}, under: {{zone: 1}}", '"zone" is not a condition of signal_to_noise'),
        (f"{SNR}, under: {{gain: 5 Hz}}", '"5 Hz"'),
        (f"{SNR}, under: {{gamma: 45}}", "outside the plausible gamma"),
        (f"{SNR}, under: {{weighting: heavy}}", '"heavy" is not known'),
        (f"{SNR}, under: {{gamma: 1}}, valid_within: {{gamma: 2 to 3}}", "nothing passes"),
        (f"{SNR}, valid_within: {{weighting: weighted}}", "expected a range of weighting"),
        (f"{SNR}, must_state: gamma", "not in `under`"),
        (f"{LINES}, at_least: 400, under: {{zone: 1}}, must_state: zone", "which selects checks"),
        (f"{SNR}, same_setting: {{gain: signal_to_noise}}", "must name another parameter"),
        ("parameter: interphone, is: yes, implied_by: interphone", "must name another parameter"),
        (f"{LINES}, at_least: 80%, of: {{{LINES}}}", "a share of the very"),
        (f"{LINES}, at_least: 80%, of: {{{LINES}, under: {{zone: 1}}}}", "a share of the very"),
        (f"{LINES}, at_least: 80%, of: {{{LINES}, under: {{zone: [2, 3]}}}}", "not pick one"),
        (f"{LINES}, at_least: 0%, of: {{{LINES}, under: {{zone: 2}}}}", "above zero"),
        (f"{LINES}, at_least: 0.8, of: {{{LINES}, under: {{zone: 2}}}}", "is a percentage"),
        (f"{LINES}, at_least: 80%, of: {{parameter: registration}}", "not a figure in the unit"),
        (f"{SNR}, derive: {{by: magic}}", '"magic" is not known'),
        (f"{SNR}, derive: {{by: decibel_ratio, from: output_level}}", "takes 2 parameters"),
        (f"{SNR}, derive: {{by: decibel_ratio, from: [line_rate, line_rate]}}", "reading twice"),
        (f"{SNR}, derive: {{by: ratio, from: [line_rate, field_rate]}}", "ratio gives ratio"),
        (f"{SNR}, derive: {{by: faceplate_light, from: signal_to_noise}}", "condition aperture"),
        (f"{SNR}, replaces: 5.1.2/signal_standard", "is not inherited"),
        (f"{SNR}, replaces: []", "`replaces` is empty"),
    ],
)
def test_a_mistake_in_a_check(refused, check, message):
    refused(with_check(check), message)


@pytest.mark.parametrize("limit", ["at_least: -50 dB", "at_most: 50 dB"])
def test_a_limit_on_crosstalk_that_faces_the_wrong_way(refused, limit):
    refused(with_check(f"parameter: crosstalk, {limit}", "audio"), "only a worse crosstalk")


def test_conditions_on_a_set_would_not_count(refused):
    check = "parameter: supply_voltage, includes: [110 V], under: {frequency: 60 Hz}"
    refused(with_check(check, "monitor"), "`under` would not count")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("inherit: monochrome/camera-i", "did you mean inherits?"),
        ("inherits: monochrome/camera-1", "did you mean monochrome/camera-i?"),
        ("inherits: mine/x", "cycle: mine/x -> mine/x"),
        (f"kind: camera, inherits: [], {PARAGRAPH}", "`inherits` is empty"),
        ("inherits: monochrome/camera-i, paragraphs: []", "`paragraphs` is empty"),
        ("inherits: {from: monochrome/camera-i, only: []}", "`only` is empty"),
        ("inherits: {from: monochrome/camera-i, without: 5.9}", '"5.9" is not inherited'),
        ("inherits: {from: monochrome/camera-i, renumber: {6: 7}}", "no inherited paragraph"),
        ("inherits: {from: general/recorder, without: ['4.4', '5.2']}", "mine/x checks nothing"),
        ("inherits: [monochrome/camera-i, color/monitor-i]", "color/monitor-i is not a camera"),
        ("kind: monitor, inherits: color/timing", "a picture monitor cannot inherit color/timing"),
        (PARAGRAPH, "needs a `kind`"),
        (f"kind: camra, {PARAGRAPH}", "did you mean camera?"),
        ("kind: camera", "mine/x checks nothing"),
        (f"abstract: yes, {PARAGRAPH}", "no class inherits mine/x"),
        (f"kind: camera, implied: {{zone: 1}}, {PARAGRAPH}", "a condition of no check"),
        ("kind: camera, paragraphs: [{paragraph: A, title: T}]", "this paragraph checks nothing"),
        ("kind: camera, " + PARAGRAPH.replace("shall", "shal"), "did you mean shall?"),
        ("kind: camera, " + PARAGRAPH.replace("T,", "T, should: [],"), "`should` is empty"),
        ("kind: camera, " + PARAGRAPH.replace("dB}", f"dB}}, {{{SNR}}}"), "two checks have the id"),
        (
            f"kind: camera, {PARAGRAPH[:-1]}, {PARAGRAPH.partition('[')[2]}",
            "two paragraphs numbered A",
        ),
        (
            "inherits: monochrome/camera-i, " + PARAGRAPH.replace(": A", ": 5.1.2"),
            "already a paragraph of MIL-STD-188-318",
        ),
        (
            "inherits: monochrome/character-generator, paragraphs: [{paragraph: A, title: T, "
            "shall: [{parameter: lines_per_page, at_least: 24}]}]",
            "no product could meet both 5.1.6.4/lines_per_page (10 to 20) and A/lines_per_page",
        ),
        ("inherits: [color/switcher-ii, color/switcher-iii]", "no product could meet both"),
    ],
)
def test_a_mistake_in_a_class(refused, body, message):
    refused(f"classes:\n  mine/x: {{{body}}} # here\n", message)


def parameter(definition):
    return f"kinds:\n  camera:\n    parameters:\n      {definition} # here\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("clases: # here\n  a: b\n", "did you mean classes?"),
        ("classes: # here\n", "`classes` is empty"),
        ("classes: [a] # here\n", "expected keys with values"),
        ("format: 2 # here\n", "upgrade cctv-comply"),
        ("classes:\n  a: {kind: camera}\n  a: {kind: audio} # here\n", "twice"),
        ("classes:\n  a, b: {inherits: color/system} # here\n", "cannot be a class's name"),
        ("classes:\n  Colour/System: {inherits: color/system} # here\n", "already defined"),
        ("classes:\n  a: {inherits: b}\n  b: {inherits: a, abstract: yes} # here\n", "a -> b -> a"),
        ("kinds:\n  camra: {parameters: {a: }} # here\n", "not a kind of equipment"),
        ("kinds:\n  lens: {title: lens} # here\n", "gives lens no parameters"),
        ("parameter_sets:\n  optics: {zoom: {unit: nonsense}} # here\n", 'no kind uses "optics"'),
        ("spellings:\n  Metre: meter # here\n", "cannot be a spelling"),
        ("units:\n  mass: # here\n", "mass has no units"),
        ("units:\n  mass:\n    kg:\n    lb: # here\n", "needs its size"),
        ("units:\n  mass:\n    kg:\n    lb: {equals: 2 m} # here\n", "not an amount of mass"),
        ("units:\n  mass:\n    kg:\n    lb: {equals: 0 kg} # here\n", "above zero"),
        ("units:\n  length:\n    yd: {equals: 3 ft, spellings: [foot]} # here\n", "not be read"),
        ("conditions:\n  wind: {harder: higher} # here\n", "no datasheet could state wind"),
        ("conditions:\n  wind: {options: {calm: []}} # here\n", 'could state wind as "calm"'),
        ("conditions:\n  wind: {options: {}} # here\n", "wind has no options"),
        ("conditions:\n  span: {unit: m, known_by: [kg]} # here\n", '"kg" is not known'),
        ("conditions:\n  span: {unit: m, phrase: over} # here\n", "needs {}"),
        (parameter("mass: {unit: kg}"), '"kg" is not a known unit'),
        (parameter("mass: {unti: W}"), "did you mean unit?"),
        (parameter("mass: {unit: ''}"), "`unit` is empty"),
        (parameter("reach: {quantity: length}"), "needs a `unit`"),
        (parameter("reach: {unit: m, plausible: 1 to 5 W}"), '"1 to 5 W"'),
        (parameter("reach: {unit: m, example: 5 W}"), "not a value of reach"),
        (parameter("reach: {unit: m, conditions: [wind]}"), '"wind" is not known'),
        (parameter("Reach: {unit: m}"), "cannot be a parameter's name"),
        (parameter("gamma: {}"), "already a parameter of camera"),
        (parameter("noise: {aliases: [SNR]}"), "already a name of signal_to_noise"),
        (parameter("mount: {type: choice}"), "has no options"),
        (parameter("mount: {type: choice, options: {unknown: []}}"), "not be read as this option"),
        (parameter("lens: {type: feature, shown_by: [mine/lens]}"), "is not a class"),
    ],
)
def test_a_mistake_elsewhere(refused, text, message):
    refused(text, message)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("ledger.yaml", "classes: {a: b} # here\n", 'unknown key "classes"'),
        ("ledger.yaml", "ledger:\n  A: {title: T, status: done} # here\n", '"done" is not known'),
        ("ledger.yaml", "ledger:\n  A: {title: T, status: pointer} # here\n", "has no `see`"),
        ("ledger.yaml", "ledger:\n  A: {title: T, status: pointer, see: B} # here\n", "to B"),
        ("more/ledger.yaml", "clases: {a: b} # here\n", "did you mean classes?"),
        ("more/pack.yaml", "id: inner # here\n", "cannot lie inside another"),
        ("pack.yaml", MANIFEST.replace("Mine", "' ' # here"), "standard is blank"),
        ("pack.yaml", MANIFEST.replace("mine", "cns-7653 # here"), "already has the id"),
    ],
)
def test_no_file_of_a_pack_is_passed_over(refused, write, name, text, message):
    write("mine/good.yaml", "classes: {mine/x: {inherits: color/system}}")
    refused(text, message, name)


def test_a_pack_of_nothing(refused):
    refused("# here\n".join(["format: 1 ", MANIFEST.partition("\n")[2]]), "nothing", "pack.yaml")


def test_too_many_units(refused):
    units = "".join(f"  q{n}: {{u: }}\n" for n in range(500))
    refused(f"units:\n{units}  last: {{u: }} # here\n", "more units than the limit of 500")


@pytest.mark.parametrize("step", [1, -1])
def test_limits(write, monkeypatch, step):
    chain = "".join(f"  c{n}: {{inherits: c{n + 1}}}\n" for n in range(40)[::step])
    folder = write(
        "mine/pack.yaml", f"{MANIFEST}classes:\n{chain}  c40: {{inherits: color/system}}"
    )
    with pytest.raises(InputError, match="deeper than the limit of 32"):
        Library([folder.parent])
    write("mine/pack.yaml", f"{MANIFEST}classes: {{a: {{inherits: color/system}}}}")
    monkeypatch.setattr(limits, "INHERITED_CHECKS", 5)
    with pytest.raises(InputError, match="more checks than the limit of 5"):
        Library([folder.parent])
    write("mine/long.yaml", "#" * limits.PACK_BYTES)
    with pytest.raises(InputError, match="larger than the limit of 1 MiB"):
        Library([folder.parent])


def test_the_command_shows_every_mistake_and_judges_nothing(cli, write):
    text = with_check("parameter: gama, at_least: 1") + "          - {parameter: sync, is: yes}\n"
    folder = write("mine/pack.yaml", MANIFEST + text).parent
    run = cli("check", write("a.yaml", "class: general/recorder"), "--rules", folder)
    assert (run.code, run.out) == (2, "")
    assert 'pack.yaml:12:25: error: "gama" is not a parameter' in run.err
    assert "pack.yaml:13:35: error: is cannot limit sync" in run.err


@pytest.mark.parametrize(
    ("name", "cause"),
    [("a/b.yaml", "it is a file"), ("a", "it has no pack.yaml"), ("c", "there is no such folder")],
)
def test_a_path_that_is_no_pack(cli, write, tmp_path, name, cause):
    write("a/b.yaml", MANIFEST)
    run = cli("rules", "list", "--rules", tmp_path / name)
    assert run.code == 2
    assert f"this is not a rule pack: {cause}" in run.err
