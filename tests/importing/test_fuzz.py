"""Seeded random sheets: no crash, always a valid datasheet, and never a flattered figure."""

import random

import pytest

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


def random_sheet(chance):
    def row():
        cell = chance.choice(["", " "]).join(chance.choices(BITS.split("|"), k=chance.randrange(8)))
        label = chance.choice(LABELS.split("|"))
        return chance.choice(["", "", "  ", "| "]) + label + chance.choice(SEPARATORS) + cell

    return "\n".join(row() for _ in range(12))


@pytest.mark.parametrize("class_name", [CAMERA, SWITCHER, AUDIO, MONITOR, PROJECTOR])
def test_any_text_gives_a_valid_datasheet(write, class_name):
    chance = random.Random(class_name)
    for number in range(25):
        text = random_sheet(chance)
        draft = drafted(write(f"a.{'md' if number % 3 else 'txt'}", text), class_name)
        report = cctv_comply.check_text(draft_text(draft))
        assert (len(report.items), list(report.problems)) == (1, []), text


def test_a_hedge_is_never_lost(write):
    """Each figure would pass if it stood alone. Wherever its hedge is put, it must not."""
    chance = random.Random(7653)
    forms = [
        "{label}{gap}{figure} {hedge}",
        "{label}{gap}{figure} ({hedge})",
        "{label}{gap}{figure}, {hedge}",
        "{label}{gap}{figure}\n      ({hedge})",
        "{label} ({hedge}){gap}{figure}",
        "{label}{gap}{figure} (composite), 70 dB (Y/C) {hedge}",
        "{label}{gap}Video: {figure} {hedge}; Audio: 80 dB",
        "Video ({hedge})\n  {label}{gap}{figure}",
    ]
    hedges = ["typical", "approx.", "max", "or less", "weighted", "DNR on", "optional", "*1"]
    for _ in range(150):
        text = chance.choice(forms).format(
            label=chance.choice(["S/N", "Signal-to-noise ratio", "SNR", "Video S/N ratio"]),
            gap=chance.choice(SEPARATORS),
            figure=chance.choice(["66 dB", "66dB", "68.5 db"]),
            hedge=chance.choice(hedges),
        )
        item = cctv_comply.check_text(draft_text(drafted(write("a.txt", text), SWITCHER))).items[0]
        verdicts = {check.verdict.value for check in checks_of(item, "signal_to_noise")}
        assert verdicts <= {"inconclusive", "not-stated"}, text
