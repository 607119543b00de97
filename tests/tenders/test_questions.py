import pytest

from tests.helpers import SAMPLES, sheet
from tests.tenders.helpers import NOISE, all_text, camera, checks, fill, form_ids


@pytest.fixture
def offers(write):
    write("offers/b.yaml", camera("B-2", "Bolt", gamma=None))
    return write("offers/a.yaml", camera(signal_to_noise="52 dB (weighted)", grey_scale="8")).parent


def test_only_open_checks_are_asked_about(cli, offers):
    run = cli("questions", offers / "a.yaml")
    assert run.code == 0
    assert run.out.startswith("1 question for Acme\n")
    assert "1. State the signal-to-noise ratio unweighted, at gamma 1.0.\n" in run.out
    assert "stated    52 dB (weighted)\n" in run.out
    assert "grey" not in run.out


def test_a_decided_check_is_not_asked_about(cli, offers, write):
    decision = "{vendor: Bolt, model: B-2, paragraph: 5.1.2.1.6, kind: accept, reason: Seen}"
    decisions = write("d.yaml", f"decisions: [{decision}]")
    run = cli("questions", offers / "b.yaml", "--decisions", decisions)
    assert (run.code, run.out) == (0, "There are no open questions.\n")


def test_markdown_keeps_a_vendors_text_as_text(cli, write, tmp_path):
    offer = write("a.yaml", camera(vendor="<b>[A](x)", gamma=None))
    printed = cli("questions", offer, "--format", "markdown").out
    assert printed.startswith("# 1 question for &lt;b&gt;\\[A\\](x)\n")
    cli("questions", offer, "-o", tmp_path / "q.md")
    assert all_text(tmp_path / "q.md") == printed


def test_a_form_has_just_the_open_rows_and_reads_back(cli, offers, tmp_path):
    form = tmp_path / "q.xlsx"
    assert cli("questions", offers / "a.yaml", "-o", form).code == 0
    assert form_ids(form) == [NOISE]
    (item,) = cli("check", fill(form, form, {NOISE: "44 dB"}), "--format", "json").json["items"]
    assert (item["vendor"], item["model"], checks(item)[NOISE]["verdict"]) == (
        "Acme",
        "X-1",
        "pass",
    )


def test_one_form_holds_a_products_video_and_audio(cli, write, tmp_path):
    offer = write("a.yaml", "---\n".join(map(sheet, ["color/switcher-v", "color/audio-switcher"])))
    assert cli("questions", offer, "-o", tmp_path / "q.xlsx").code == 0
    assert {"5.2.3.5/termination", "5.2.4.2.5/crosstalk"} <= set(form_ids(tmp_path / "q.xlsx"))


def test_nothing_open_gives_a_form_with_no_rows(cli, tmp_path):
    run = cli("questions", SAMPLES / "cameras/compliant.yaml", "-o", tmp_path / "q.xlsx")
    assert (run.code, form_ids(tmp_path / "q.xlsx")) == (0, [])


def test_several_vendors_never_share_a_form(cli, offers, tmp_path):
    run = cli("questions", offers, "-o", tmp_path / "q.xlsx")
    assert (run.code, (tmp_path / "q.xlsx").exists()) == (2, False)
    assert "give -o a folder" in run.err


def test_a_folder_for_each_vendor(cli, offers, write):
    write("offers/cheap.yaml", "specs: [")
    folder = offers / "asked"
    for _ in range(2):
        assert cli("questions", offers, "-o", folder).code == 2
    assert sorted(path.relative_to(folder).as_posix() for path in folder.glob("*/*")) == [
        "acme/questions-x-1.xlsx",
        "acme/questions.md",
        "bolt/questions-b-2.xlsx",
        "bolt/questions.md",
    ]
    text = "".join(map(all_text, folder.glob("acme/*")))
    assert "may be incomplete" in text
    assert not any(word in text for word in ("Bolt", "B-2", "cheap"))


def test_never_over_an_input(cli, offers, tmp_path):
    form = tmp_path / "q.xlsx"
    cli("questions", offers / "a.yaml", "-o", form)
    before = form.read_bytes()
    assert "would overwrite an input" in cli("questions", form, "-o", form).err
    assert form.read_bytes() == before
    assert "ends in .xlsx, .md or .txt" in cli("questions", form, "-o", tmp_path / "q.pdf").err
