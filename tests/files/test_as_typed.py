"""Files as people type and save them: the same result as a clean one, or the cause."""

import pytest

from tests.gate_helpers import CLASS, NOISE, NOISY, camera, row, system, table, waiver
from tests.spreadsheets import OpenForm, checks, report, workbook

CATALOG = table(row("A"), row("B", **NOISY))


def wide(text):
    return "".join(chr(ord(c) + 0xFEE0) if c != " " else "\u3000" for c in text)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("kind: waiver", f"{wide('KIND')}: {wide('Waiver')}"),
        (NOISE, wide(NOISE)),
        (f"check: {NOISE}", f"Paragraph: {wide('5.1.2.1.2')}, PARAMETER: S/N ratio"),
        ("model: MC-1", "Model:\u00a0“MC‑1”"),
        ("  - {", "  – {"),
        ("2999-01-01", "2999/1/1"),
        ("2999-01-01", "1 Jan 2999"),
        ("2999-01-01", "2999年1月1日"),
    ],
)
def test_a_waiver_holds_however_it_is_typed(cli, write, clean, typed):
    decisions = write("d.yaml", waiver().replace(clean, typed))
    run = cli("check", write("a.yaml", camera(**NOISY)), "--decisions", decisions)
    assert (run.code, run.err) == (0, "")


def test_a_wide_colon_ends_a_key_with_brackets(cli, write):
    found = report(cli, write("a.yaml", camera() + "  Weight (kg)\uff1a3\n"))
    assert (found["problems"], found["items"][0]["verdict"]) == ([], "compliant")


def test_a_date_with_two_readings_is_refused(cli, write):
    decisions = write("d.yaml", waiver(expires="01/02/2999"))
    run = cli("check", write("a.yaml", camera(**NOISY)), "--decisions", decisions)
    assert (run.code, "expected a date such as 2027-01-15" in run.err) == (2, True)


@pytest.mark.parametrize("dash", "–—•")
def test_a_word_processor_s_dashes_make_a_list_and_no_negative_range(cli, write, dash):
    text = camera().replace('"0.7; 1.0"', f"\n    {dash} 0.7\n    {dash} 1.0")
    assert cli("check", write("a.yaml", text)).code == 0


def test_a_tab_is_as_wide_as_it_must_be_for_the_keys_to_line_up(cli, write):
    text = "decisions:\n\t- model: MC-1\n" + "".join(
        f"    {pair}\n"
        for pair in waiver().partition("{")[2].strip("}\n").split(", ")
        if "MC" not in pair
    )
    run = cli("check", write("a.yaml", camera(**NOISY)), "--decisions", write("d.yaml", text))
    assert (run.code, run.err) == (0, "")


def test_a_connection_finds_its_parts_in_any_case_and_width(cli, write):
    write("a.yaml", camera())
    link = f"CONNECTIONS: [{{From: {wide('GATE')}, TO: Yard, Terminated: {wide('Yes')}}}]"
    found = report(cli, write("s.yaml", system(("gate", "a.yaml"), ("yard", "a.yaml")) + link))
    assert found["problems"] == []


def test_a_misspelled_list_of_parts_is_one_error(cli, write):
    text = system(("gate", "a.yaml")).replace("components", "compnents")
    problems = report(cli, write("s.yaml", text))["problems"]
    assert [(p["severity"], "compnents" in p["message"]) for p in problems] == [("error", True)]


@pytest.mark.parametrize(
    ("words", "encoding", "cause"),
    [
        ("以下", "big5", "Big5, Shift-JIS"),
        ("未滿", "big5", "Big5, Shift-JIS"),
        ("以下", "shift_jis", "Big5, Shift-JIS"),
        ("以下", "gbk", "seems to be in"),
        ("이하", "cp949", "seems to be in"),
        ("не более", "cp1251", "seems to be in"),
    ],
)
@pytest.mark.parametrize("name", ["a.yaml", "a.csv", "long.csv"])
def test_another_code_page_is_named_and_not_read(cli, write, name, words, encoding, cause):
    text = camera() if name == "a.yaml" else CATALOG + (" " * 9999 + "\n") * 110 * ("long" in name)
    run = cli("check", write(name, text.replace("46 dB", f"46 dB {words}").encode(encoding)))
    assert (run.code, cause in run.err, "save it as UTF-8" in run.err) == (2, True, True)


@pytest.mark.parametrize(
    "name", ["Müller Größe", "Société d’Été®", "20 °C ±1 µs", "“Ação” – ½", "¿Señal? ¡Sí!"]
)
def test_western_text_in_windows_1252_is_read(cli, write, name):
    found = report(cli, write("a.yaml", camera().replace("MC-1", name).encode("cp1252")))
    assert [item["model"] for item in found["items"]] == [name]


def test_utf_8_with_one_stray_byte_is_not_read_as_windows_1252(cli, write):
    run = cli("check", write("a.yaml", camera(signal_to_noise="≤ 46 dB").encode() + b"# 20 \xb0C"))
    assert run.code == 2
    assert "a.yaml:13: error: the file mixes UTF-8 with another encoding" in run.err


@pytest.mark.parametrize("spoil", [lambda line: f'"{line}"', lambda line: line.replace(",", ";")])
def test_a_row_in_one_cell_is_an_error_and_no_remark(cli, write, spoil):
    *lines, last = CATALOG.splitlines()
    run = cli("check", write("a.csv", "\n".join([*lines, spoil(last)])))
    assert run.code == 2
    assert "a.csv:3:1: error: the whole row stands in one cell" in run.err


def test_a_product_on_a_sheet_without_a_header_is_an_error(cli, tmp_path):
    header, good, bad = (line.split(",") for line in CATALOG.splitlines())
    run = cli("check", workbook(tmp_path / "a.xlsx", First=[header, good], Second=[bad]))
    assert (run.code, 'error: the sheet "Second" is not read' in run.err) == (2, True)


@pytest.mark.parametrize(
    ("more", "code", "verdict"),
    [
        ("signal_to_noise: 30 dB", 2, "inconclusive"),
        ("video: {signal_to_noise: 30 dB}", 2, "inconclusive"),
        ("  video: {signal_to_noise: 30 dB}", 2, "inconclusive"),
        ("  audio: {signal_to_noise: 30 dB}", 0, "pass"),
    ],
)
def test_a_misplaced_figure_leaves_its_check_open(cli, write, more, code, verdict):
    run = cli("check", write("a.yaml", camera() + more), "--format", "json")
    assert (run.code, checks(run.json["items"][0])[NOISE]["verdict"]) == (code, verdict)


@pytest.fixture
def form(cli, tmp_path):
    assert cli("template", CLASS, "-o", tmp_path / "form.xlsx").code == 0
    return OpenForm(tmp_path / "form.xlsx").fill(NOISE, "46 dB")


def test_a_form_s_row_without_an_id_leaves_its_paragraph_open(cli, form):
    cells = {"Paragraph": "5.1.2.1.2", "Offered value": "30 dB"}
    form.sheet.append([cells.get(header) for header in form.rows[NOISE]])
    assert checks(report(cli, form.save())["items"][0])[NOISE]["verdict"] == "inconclusive"


def test_what_a_form_leaves_unused_is_told(cli, form):
    form.sheet.cell(form.top, 12, "Model B")
    form.sheet.cell(form.rows[NOISE]["Claim"].row, 12, "30 dB")
    supporting = next(name for name in form.rows if name and "/" not in name)
    run = cli("check", form.fill(supporting, claim="Exception").save())
    assert run.code == 3
    assert 'the column "Model B" is not part of the form' in run.err
    assert "this exception has no effect" in run.err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.csv", f"model,class,snr,gamma\nA,{CLASS},very loud,1\n"),
        ("a.csv", f"snr;model;class\nvery loud;A;{CLASS}\n"),
        ("a.yaml", f"class: {CLASS}\nspecs: {{snr: very loud, gamma: 1}}\n"),
        ("a.yaml", f"class: {CLASS}\nspecs:\n  snr: very loud # they say\n"),
    ],
)
def test_the_carets_mark_the_value_and_no_more(cli, write, name, text):
    lines = cli("check", write(name, text)).err.splitlines()
    assert lines[2] == "    | ".ljust(lines[1].index("very")) + "^" * len("very loud")
