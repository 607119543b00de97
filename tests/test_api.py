import pytest

import cctv_comply
from tests.helpers import SAMPLES

CAMERAS = SAMPLES / "cameras"


def test_the_api_gives_what_the_command_does(cli):
    run = cli("check", CAMERAS, "--format", "json")
    report = cctv_comply.check(CAMERAS)
    assert (report.to_dict(), report.exit_code) == (run.json, run.code)


def test_the_result_model():
    (item,) = cctv_comply.check(CAMERAS / "compliant.yaml").items
    assert (item.vendor, item.model, item.verdict) == ("Example Video", "MC-750", "compliant")
    check = item.paragraphs[2].checks[0]
    assert (check.id, check.required, check.stated, check.margin, check.line) == (
        "5.1.2.1.2/signal_to_noise",
        "≥ 40 dB",
        "more than 46 dB",
        "+6 dB",
        9,
    )


def test_a_wrong_class_raises():
    with pytest.raises(cctv_comply.InputError, match="is not a class"):
        cctv_comply.check(CAMERAS, as_class="toaster")


@pytest.mark.parametrize(
    ("name", "verdict", "failed"),
    [
        ("mark-ix-pal", "non-compliant", ["5.2"]),
        ("mark-ix-ntsc", "undetermined", []),
        ("shuttle-tvc", "non-compliant", ["5.2", "5.2.2.1.5"]),
        ("shuttle-ctvc", "undetermined", []),
        ("jvc-ky-d29w", "undetermined", []),
        ("non-compliant", "non-compliant", ["5.1.2.1.2", "5.1.2.1.6"]),
        ("undetermined", "undetermined", []),
    ],
)
def test_the_camera_samples(name, verdict, failed):
    (item,) = cctv_comply.check(CAMERAS / f"{name}.yaml").items
    assert item.verdict == verdict
    assert [p.paragraph for p in item.paragraphs if p.verdict == "fail"] == failed


def test_no_sample_has_an_input_problem():
    assert cctv_comply.check(SAMPLES).problems == ()
