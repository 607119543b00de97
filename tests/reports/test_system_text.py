import cctv_comply
from cctv_comply.reports.item_text import item_text
from cctv_comply.reports.terminal import Terminal
from tests.helpers import SAMPLES, sheet


def text_of(path, **options):
    return item_text(cctv_comply.check(path).items[0], Terminal(), **options)


def test_the_tree_has_quantities_and_each_product_is_reported_once(write):
    write("vtr.yaml", sheet("general/recorder", "R-1", "Acme"))
    write("rack.yaml", "class: color/system\ncomponents: [{datasheet: vtr.yaml, quantity: 2}]")
    parts = "[{datasheet: rack.yaml, quantity: 3}, {datasheet: vtr.yaml}, {datasheet: gone.yaml}]"
    text = text_of(write("s.yaml", f"class: color/system\ncomponents: {parts}"))
    assert (
        "Parts\n"
        "  UNDETERMINED  ├─ 3 × rack: rack.yaml, color/system\n"
        "  UNDETERMINED  │  └─ 2 × vtr: Acme R-1, general/recorder\n"
        "  UNDETERMINED  ├─ 1 × vtr: Acme R-1, general/recorder\n"
        "  NOT JUDGED    └─ 1 × gone\n"
    ) in text
    assert text.count("UNDETERMINED    Acme R-1\n") == 1
    assert "part of s.yaml, as rack / vtr and vtr\n" in text
    assert "An input error keeps gone from being judged" in text


def test_advice_stands_apart_and_the_short_form_keeps_what_needs_attention():
    path = SAMPLES / "systems" / "tv-typewriter" / "tv-typewriter.yaml"
    paragraphs, advice = text_of(path, everything=False).split("Engineering advice, which changes")
    assert "WARNING" not in paragraphs
    assert "  typewriter -> monitor\n" in advice
    assert "WARNING     level: typewriter puts out 2 V p-p" in advice
    assert "COMPLIANT       Example Video MM-12" not in advice
    assert "COMPLIANT       Example Video MM-12" in text_of(path)


def test_a_product_among_others_is_named_with_its_line(write):
    path = write("two.yaml", "---\n".join([sheet("general/recorder", signal_standard="NTSC")] * 2))
    first, second = (item_text(item, Terminal()) for item in cctv_comply.check(path).items)
    assert "two.yaml\n" in first
    assert "two.yaml, line 7" in " ".join(second.split())
