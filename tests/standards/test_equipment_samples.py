import pytest

import cctv_comply
from tests.helpers import SAMPLES

COMPLIANT, FAILS, OPEN = "compliant", "non-compliant", "undetermined"


@pytest.mark.parametrize(
    ("name", "verdicts"),
    [
        ("audio/datavideo-se-200", [OPEN]),
        ("audio/studio-mixer", [COMPLIANT, COMPLIANT]),
        ("audio/talkback", [FAILS]),
        ("character-generators/broadcast-titler", [COMPLIANT]),
        ("character-generators/tv-typewriter", [OPEN]),
        ("modulators/channel-modulator", [COMPLIANT]),
        ("monitors/cns-7653-bench-test", [COMPLIANT]),
        ("monitors/control-room-monitor", [COMPLIANT, COMPLIANT]),
        ("monitors/marshall-m-lynx-10", [OPEN]),
        ("monitors/pelco-pmcl317", [OPEN]),
        ("monitors/sony-bvm-d32e1wu", [OPEN]),
        ("packs/shuttle/ctvc", [OPEN]),
        ("packs/shuttle/tvc", [FAILS, FAILS, OPEN]),
        ("projectors/hitachi-cp-x201", [OPEN]),
        ("recorders/tape-recorder", [COMPLIANT]),
        ("switchers/extron-crosspoint-hva", [OPEN, OPEN]),
        ("switchers/panasonic-ag-mx70", [FAILS]),
        ("switchers/panasonic-wj-mx12", [FAILS]),
        ("switchers/passive-switcher", [COMPLIANT, COMPLIANT]),
        ("sync-generators/master-sync", [COMPLIANT]),
        ("test-monitors/waveform-vector-monitor", [COMPLIANT, COMPLIANT]),
    ],
)
def test_each_sample_reads_cleanly_and_names_its_source(name, verdicts):
    report = cctv_comply.check(SAMPLES / f"{name}.yaml")
    assert report.problems == ()
    assert [item.verdict for item in report.items] == verdicts
    for item in report.items:
        assert ("invented" in item.datasheet.citation) == item.name.startswith("Example")


def test_the_bench_test_carries_its_uncertainty_through():
    (item,) = cctv_comply.check(SAMPLES / "monitors/cns-7653-bench-test.yaml").items
    reasons = {check.id: check.reason for check in item.checks()}
    assert "= 37.69:1 to 46.36:1" in reasons["10.2/contrast_ratio"]  # 49/1.3 and 51/1.1
