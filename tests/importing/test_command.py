import hashlib

import pytest
import yaml

from tests.helpers import SAMPLES
from tests.importing.documents import CAMERA, SWITCHER, manual

SAMPLE = SAMPLES / "importing" / "av-switcher.md"
SHEET = "Resolution: 540 TVL\nS/N ratio: 52 dB\nSync: internal\n"


def test_the_draft_carries_its_evidence_into_check(cli, write, tmp_path):
    document, target = write("manual.pdf", manual(6, 5)), tmp_path / "draft.yaml"
    run = cli("import", document, "--as", SWITCHER, "-o", target)
    assert run.code == 0
    assert "Found 5 values" in run.out
    assert "crosstalk" in run.out.partition("Still missing")[2]
    draft = yaml.safe_load(target.read_text(encoding="utf-8"))
    digest = hashlib.sha256(document.read_bytes()).hexdigest()
    assert draft["document"] == {"name": "manual.pdf", "sha256": digest}
    assert draft["specs"]["differential_gain"] == {
        "value": "Less than 1%",
        "page": 5,
        "quote": "DG/DP Less than 1%/2°",
        "confirmed": False,
    }
    assert "  # crosstalk:\n" in target.read_text(encoding="utf-8")
    checked = cli("check", target, "--format", "json")
    assert checked.json["problems"] == []
    assert "imported, not confirmed" in checked.out


def test_the_sample(cli):
    run = cli("import", SAMPLE, "--as", SWITCHER, "--model", "AVS-808")
    draft = yaml.safe_load(run.out)
    assert (draft["vendor"], draft["model"]) == ("Example Video", "AVS-808")
    assert draft["specs"]["crosstalk"]["value"] == "-54 dB @ 3.58 MHz"
    assert draft["specs"]["crosstalk"]["quote"].endswith("Crosstalk -54 dB @ 3.58 MHz")
    assert draft["specs"]["signal_to_noise"]["value"] == "64 dB (typical)"
    assert draft["specs"]["inputs"]["value"] == 8
    assert 'Tilt See the service manual": it is not a value' in run.out


def test_an_unknown_model_is_refused(cli):
    run = cli("import", SAMPLE, "--as", SWITCHER, "--model", "AVS-900")
    assert run.code == 2
    assert "AVS-804 and AVS-808" in run.err


def test_without_a_class_it_names_the_likely_ones(cli, write):
    run = cli("import", write("a.txt", SHEET))
    assert run.code == 2
    assert CAMERA in run.err
    assert SWITCHER not in run.err


def test_no_figures_give_an_empty_draft(cli, write, tmp_path):
    target = tmp_path / "draft.yaml"
    run = cli("import", write("a.txt", "Thank you for your order."), "--as", CAMERA, "-o", target)
    assert run.code == 0
    assert "Found no figures" in run.out
    assert cli("check", target).code == 3


def test_nothing_is_overwritten_unasked(cli, write):
    document, target = write("a.txt", SHEET), write("draft.yaml", "mine")
    run = cli("import", document, "--as", CAMERA, "-o", target)
    assert (run.code, target.read_text()) == (2, "mine")
    assert "--force" in run.err
    assert cli("import", document, "--as", CAMERA, "-o", target, "--force").code == 0
    assert "52 dB" in target.read_text(encoding="utf-8")
    assert cli("import", document, "--as", CAMERA, "-o", document, "--force").code == 2
    assert document.read_text() == SHEET


def test_the_parameters_of_a_users_pack(cli, write):
    write("pack/pack.yaml", "format: 1\nid: own\nversion: 1\nstandard: Own\n")
    rules = write(
        "pack/rules.yaml",
        """
        kinds:
          camera:
            parameters:
              power_draw: {unit: W, better: lower, aliases: [consumption]}
        classes:
          own/camera:
            title: Own camera
            kind: camera
            paragraphs:
              - {paragraph: "1", title: Power, shall: [{parameter: power_draw, at_most: 5 W}]}
        """,
    )
    document = write("a.txt", "Consumption ...... 4 W max")
    run = cli("import", document, "--as", "own/camera", "--rules", rules.parent)
    assert yaml.safe_load(run.out)["specs"]["power_draw"]["value"] == "4 W max"


@pytest.fixture
def review(cli, write):
    def run(keys):
        done = cli("import", write("a.txt", SHEET), "--as", CAMERA, "--review", input=keys)
        return done, yaml.safe_load(done.out)["specs"]

    return run


def test_review_accepts_edits_and_drops(review):
    run, specs = review("d\n\na\ne\nloud\n50 dB\n")
    assert specs == {
        "horizontal_resolution": {"value": "540 TVL", "quote": "Resolution: 540 TVL"},
        "signal_to_noise": {"value": "50 dB", "quote": "S/N ratio: 52 dB"},
    }
    assert "Quote  S/N ratio: 52 dB" in run.err
    assert '"loud" is not a value' in run.err
    assert "dropped in review" in run.out


@pytest.mark.parametrize("keys", ["a\nq\n", "a\ns\ne\n\n", "a\n"])
def test_what_review_does_not_settle_stays_unconfirmed(review, keys):
    _, specs = review(keys)
    assert [entry.get("confirmed", True) for entry in specs.values()] == [True, False, False]
