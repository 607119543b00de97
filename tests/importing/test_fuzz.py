"""Random sheets: no crash, always a valid datasheet, and never a flattered figure."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import cctv_comply
from cctv_comply.reports.draft import draft_text
from tests.helpers import checks_of
from tests.importing.documents import AUDIO, CAMERA, MONITOR, PROJECTOR, SWITCHER, drafted

LABELS = (
    "S/N|Resolution|Video output|DG/DP|Gamma|Model|Sync|Brightness|Frequency response|Crosstalk"
    "|Inputs|Sensitivity|Speaker|Scanning frequency|Power supply|VIDEO|Audio|Specifications|Min|Typ"
)
BITS = (
    "52 dB|-3 dB|700 TVL|1.0 Vp-p|75 Ω|0.1 lux|F1.2|4%|2°|10 MHz|20 Hz|500:1|250 cd/mÂ²"
    "|7 W|0|1/3|XC-1|XC-2|NTSC|PAL|color|B/W|composite|Y/C|video|audio|typical|more than|max|to|at"
    "|yes|±|<|@|(|)|[|]"
    "|/|,|;|:|-|.|#|\"|'|\\|{|*|\x1b|\x85|\u2028|\ufeff|以上|\n|\n    |\t|   |....."
)
SEPARATORS = [": ", " : ", " ...... ", "   ", " - ", " ", "\n", "\t"]


HEDGED = [
    "{label}{gap}{figure} {hedge}",
    "{label}{gap}{figure} ({hedge})",
    "{label}{gap}{figure}, {hedge}",
    "{label}{gap}{figure}\n      ({hedge})",
    "{label} ({hedge}){gap}{figure}",
    "{label}{gap}{figure} (composite), 70 dB (Y/C) {hedge}",
    "{label}{gap}Video: {figure} {hedge}; Audio: 80 dB",
    "Video ({hedge})\n  {label}{gap}{figure}",
]

pytestmark = pytest.mark.fuzz

one_of = st.sampled_from
cells = st.builds(str.join, one_of(["", " "]), st.lists(one_of(BITS.split("|")), max_size=8))
rows = st.tuples(one_of(["", "  ", "| "]), one_of(LABELS.split("|")), one_of(SEPARATORS), cells)
sheets = st.lists(rows.map("".join), min_size=3, max_size=12).map("\n".join)


@pytest.fixture(scope="module")
def checked(tmp_path_factory):
    """The report on the draft of a text."""
    folder = tmp_path_factory.mktemp("fuzz")

    def check(text, class_name, suffix="txt"):
        path = folder / f"sheet.{suffix}"
        path.write_text(text, encoding="utf-8")
        return cctv_comply.check_text(draft_text(drafted(path, class_name)))

    return check


@given(sheets, one_of([CAMERA, SWITCHER, AUDIO, MONITOR, PROJECTOR]), one_of(["txt", "md", "html"]))
def test_any_text_gives_a_valid_datasheet(checked, text, class_name, suffix):
    if suffix == "html":
        text = "<table><tr><td>" + text.replace("\n", "<tr><td>").replace("   ", "<td>")
    report = checked(text, class_name, suffix)
    assert (len(report.items), list(report.problems)) == (1, [])


@given(
    form=one_of(HEDGED),
    label=one_of(["S/N", "Signal-to-noise ratio", "SNR", "Video S/N ratio"]),
    gap=one_of(SEPARATORS),
    figure=one_of(["66 dB", "66dB", "68.5 db"]),
    hedge=one_of(["typical", "approx.", "max", "or less", "weighted", "DNR on", "optional", "*1"]),
)
def test_a_hedge_is_never_lost(checked, form, label, gap, figure, hedge):
    """Each figure would pass if it stood alone. Wherever its hedge is put, it must not."""
    text = form.format(label=label, gap=gap, figure=figure, hedge=hedge)
    checks = checks_of(checked(text, SWITCHER).items[0], "signal_to_noise")
    assert {check.verdict.value for check in checks} in ({"inconclusive"}, {"not-stated"})
