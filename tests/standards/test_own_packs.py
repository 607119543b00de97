import re

import pytest

from cctv_comply.standards.checks import CHECK_KEYS
from cctv_comply.standards.classes import CLASS_KEYS
from cctv_comply.standards.derivations import DERIVATIONS
from cctv_comply.standards.library import Library
from cctv_comply.standards.packs import SECTIONS
from tests.helpers import ROOT, SAMPLES

PACK = SAMPLES / "packs/spacecraft-cameras"
MANIFEST = "format: 1\nid: mine\nversion: 1\nstandard: Mine\n"
CLASS = """classes:
  mine/recorder:
    inherits: general/recorder
    paragraphs:
      - {paragraph: SOW-10, title: Noise, shall: [{parameter: signal_to_noise, at_least: 50 dB}]}
      - {paragraph: SOW-9, title: "A | <b>", should: [{parameter: termination, nominal: 75 Ω}]}
"""
GUIDE = (ROOT / "docs/rule-packs.md").read_text(encoding="utf-8")


@pytest.fixture
def pack(write):
    return lambda more="": write("mine/pack.yaml", MANIFEST + CLASS + more).parent


def example(text):
    return f"examples:\n  - {{class: mine/recorder, {text}}}\n"


def test_the_shuttle_cameras_against_the_example_pack(cli):
    options = ("--rules", PACK, "--as", "spacecraft/color-camera", "--format", "json")
    run = cli("check", SAMPLES / "packs/shuttle", *options)
    found = {
        item["model"]: [p["verdict"] for p in item["paragraphs"] if p["paragraph"][0] == "S"]
        for item in run.json["items"]
    }
    assert (run.code, run.json["problems"]) == (1, [])
    assert found == {
        "Shuttle CTVC": ["pass", "pass", "inconclusive", "inconclusive"],
        "Shuttle TVC with the color lens": ["fail", "pass", "pass", "not-stated"],
        "Shuttle TVC with the wide-angle color lens": [
            *("fail", "fail", "design-objective", "not-stated")
        ],
        "Shuttle TVC with the monochrome lens": ["fail", "pass", "pass", "not-stated"],
    }


@pytest.mark.parametrize(
    ("arguments", "summary"),
    [((), "7 examples: 7 passed"), ((PACK,), "3 passed"), (("--rules", PACK), "3 passed")],
)
def test_the_shipped_examples_pass(cli, arguments, summary):
    run = cli("rules", "test", *arguments)
    assert (run.code, run.err) == (0, "")
    assert summary in run.out
    assert ("cns-7653" in run.out) == (not arguments)


def test_a_built_in_pack_can_be_named(cli):
    run = cli("rules", "test", ROOT / "rules/cns-7653")
    assert run.code == 0
    assert run.out.startswith("cns-7653")


def test_a_failing_example_exits_1_and_says_why(cli, pack):
    text = "name: Too noisy, specs: {SNR: 49 dB}, verdict: compliant, expect: {SOW-10: pass}"
    run = cli("rules", "test", pack(example(text)))
    out = " ".join(run.out.split())
    assert run.code == 1
    assert "fail Too noisy" in out
    assert "expected compliant, and the item is non-compliant because of SOW-10/signal_to" in out
    assert "pack.yaml:12:" in out
    assert "expected pass for SOW-10, and it is fail 49 dB misses ≥ 50 dB." in out
    assert "1 example: 0 passed, 1 failed" in out


def test_a_pack_with_no_examples_says_so(cli, pack):
    run = cli("rules", "test", pack())
    assert run.code == 0
    assert "it has no examples" in run.out


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("specs: {SNR: 49 dB}", "this example expects nothing"),
        ("expect: {}", "`expect` is empty"),
        ("expects: {SOW-10: pass}", "did you mean expect?"),
        ("expect: {SOW-11: pass}", "not a paragraph or a check of mine/recorder"),
        ("expect: {SOW-10: passed}", "did you mean pass?"),
        ("verdict: pass", '"pass" is not known'),
        ("specs: {signal_to_nose: 9 dB}, verdict: undetermined", "did you mean signal_to_noise?"),
        ("specs: {SNR: 9 Hz}, verdict: undetermined", "is not a value of signal_to_noise"),
    ],
)
def test_a_mistake_in_an_example_exits_2(cli, pack, text, message):
    run = cli("rules", "test", pack(example(text)))
    assert run.code == 2
    assert "pack.yaml:12:" in run.err
    assert message in run.err


def test_an_own_class_reaches_every_command(cli, pack, write):
    rules = ("--rules", pack())
    assert "mine/recorder" in cli("rules", "list", *rules).out
    coverage = cli("rules", "coverage", "mine", *rules).out
    assert "has no ledger" in coverage
    assert re.findall(r"^(\S+) +checked", coverage, re.MULTILINE) == ["SOW-9", "SOW-10"]
    assert "≥ 50 dB" in cli("explain", "sow-10", *rules).out
    assert "Mine and MIL-STD-188-318" in cli("explain", "mine/recorder", *rules).out
    sheet = write("a.yaml", "class: general/recorder\nspecs: {SNR: 49 dB}")
    assert "Does not meet\n  mine/recorder" in cli("classify", sheet, *rules).out


def test_markdown_keeps_an_authors_text_as_text(cli, write):
    text = CLASS.replace("    inherits", '    title: "A | <b> *c*"\n    inherits')
    folder = write("mine/pack.yaml", MANIFEST + text).parent
    run = cli("rules", "list", "mine", "--rules", folder, "--format", "markdown")
    assert r"| A \| \<b\> \*c\* |" in run.out


def test_a_listing_never_replaces_a_rule_file(cli, pack):
    folder = pack()
    run = cli("rules", "list", "--rules", folder, "-o", folder / "pack.yaml")
    assert run.code == 2
    assert (folder / "pack.yaml").read_text(encoding="utf-8") == MANIFEST + CLASS


def test_an_own_spelling_keeps_the_built_in_classes(pack):
    library = Library([pack("spellings: {monochrome: mono}")])
    assert library.named("monochrome/camera-i") is library.named("mono/camera-i")


def test_rules_behind_a_link_are_read_once(write):
    folder = write("mine/pack.yaml", MANIFEST).parent
    (folder / "linked").symlink_to(write("elsewhere/rules.yaml", CLASS).parent)
    (folder / "loop").symlink_to(folder)
    assert Library([folder]).find("mine/recorder")


def test_the_guides_yaml_is_a_pack_that_passes(cli, write):
    for name, text in re.findall(r"```yaml\n# (\S+)\n(.*?)```", GUIDE, re.DOTALL):
        folder = write(f"guide/{name}", text).parent
    run = cli("rules", "test", folder)
    assert (run.code, run.err) == (0, "")
    assert "The ledger agrees" in run.out
    assert "2 passed" in run.out


def test_the_guide_names_every_key():
    keys = (*SECTIONS, *CLASS_KEYS, *CHECK_KEYS, *DERIVATIONS)
    assert [key for key in keys if f"`{key}`" not in GUIDE] == []
