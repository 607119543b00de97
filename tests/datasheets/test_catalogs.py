import csv
import io

import pytest

from cctv_comply.runs.loading import Loader
from cctv_comply.standards.library import load_library
from tests.helpers import SAMPLES
from tests.spreadsheets import checks, messages, report, stated, verdicts

CATALOG = SAMPLES / "catalog"
CLEAN = (CATALOG / "catalog.csv").read_text("utf-8")
ROWS = list(csv.reader(io.StringIO(CLEAN)))
CAMERA = "monochrome/camera-i"
HEADER = "model,class,signal_to_noise\n"


def saved(rows, delimiter=",", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, **options).writerows(rows)
    return text.getvalue()


def with_header(change):
    return saved([list(map(change, ROWS[1])), *ROWS[2:]])


def models(found):
    return [item["model"] for item in found["items"]]


@pytest.fixture(scope="module")
def expected(cli):
    return verdicts(report(cli, CATALOG / "catalog.yaml"))


@pytest.mark.parametrize("name", ["catalog.csv", "catalog.xlsx"])
def test_the_sample_gives_the_same_verdicts_in_each_format(cli, expected, name):
    found = report(cli, CATALOG / name)
    assert (verdicts(found), found["problems"]) == (expected, [])
    assert [(model, verdict) for _, model, _, verdict in expected] == [
        ("CV-110", "compliant"),
        ("CV-120", "non-compliant"),
        ("NV-20", "undetermined"),
        ("M-9", "compliant"),
        ("M-17", "non-compliant"),
    ]


WAYS = {
    "semicolons.csv": saved(ROWS, ";"),
    "decimal-commas.csv": saved([[c.replace(".", ",") for c in row] for row in ROWS], ";"),
    "tabs.tsv": saved(ROWS, "\t"),
    "unicode-text.csv": saved(ROWS, "\t").encode("utf-16"),
    "bom.csv": CLEAN.encode("utf-8-sig"),
    "windows.csv": saved(ROWS).encode("cp1252"),
    "mac.csv": CLEAN.replace("\n", "\r"),
    "declared.csv": "sep=;\n" + saved(ROWS, ";"),
    "quoted.csv": saved(ROWS, quoting=csv.QUOTE_ALL),
    "titles.csv": "Cameras, monitors, and more, 2027\n\nVendor:;various\n" + saved(ROWS[1:], ";"),
    "empty-rows.csv": CLEAN.replace("\n", "\n\n, ,,\n"),
    "margin.csv": saved([["", *row, ""] for row in ROWS]),
    "padded.csv": saved([[f" {cell}\u00a0" for cell in row] for row in ROWS]),
    "reversed.CSV": saved([row[::-1] for row in ROWS]),
    "page-headers.csv": saved([*ROWS[:4], ROWS[1], *ROWS[4:]]),
    "two-tables.csv": saved([*ROWS[:5], ROWS[1][::-1], *(row[::-1] for row in ROWS[5:])]),
    "capitals.csv": with_header(lambda name: name.upper().replace("_", " ")),
    "square.csv": with_header(lambda name: name.replace("(", "[").replace(")", "]")),
    "suffixes.csv": with_header(lambda name: name.replace(" (", "_").replace(")", "")),
    "in-units.csv": with_header(lambda name: name.replace("(", "in ").replace(")", "")),
    "unit-row.csv": saved(
        [
            [name.partition(" ")[0] for name in ROWS[1]],
            [name.partition(" ")[2].strip("()") for name in ROWS[1]],
            *ROWS[2:],
        ]
    ),
}


@pytest.mark.parametrize("name", WAYS)
def test_a_catalog_as_people_save_it_gives_the_same_verdicts(cli, write, expected, name):
    found = report(cli, write(name, WAYS[name]))
    assert (verdicts(found), found["problems"]) == (expected, [])


@pytest.mark.parametrize(
    ("header", "cell", "text", "verdict"),
    [
        ("bandwidth (MHz)", "12 +0/-0.5 dB", "12 MHz +0/-0.5 dB", "pass"),
        ("bandwidth (kHz)", "12 MHz ±0.2 dB", "12 MHz ±0.2 dB", "pass"),
        ("bandwidth (MHz, -3 dB)", "12", "12 MHz (-3 dB)", "inconclusive"),
        ("bandwidth (MHz)", "0.1-12 ±0.2 dB", "0.1-12 MHz ±0.2 dB", "pass"),
        ("faceplate_sensitivity (fc)", "0.3", "0.3 fc", "fail"),
        ("faceplate_sensitivity (fc)", "0.3 lx", "0.3 lx", "pass"),
        ("faceplate_sensitivity (lx @ 50 IRE)", "0.3", "0.3 lx (@ 50 IRE)", "inconclusive"),
        ("S/N (dB, weighted)", "50", "50 dB (weighted)", "inconclusive"),
        ("S/N (dBA)", "50 (AGC off)", "50 dBA (AGC off)", "inconclusive"),
        ("S/N (typ)", "50", "50 (typ)", "inconclusive"),
        ("S/N (DNR on)", "50", "50 (DNR on)", "inconclusive"),
        ("S/N (min)", "50", "50 (min)", "pass"),
        ("S/N (dB)", ">46", ">46 dB", "pass"),
        ("S/N (≥ dB)", "46", "≥46 dB", "pass"),
        ("Resolution (TVL)", "976 x 494", "976 x 494", "inconclusive"),
        ("geometric_distortion (±%)", "1", "±1%", "pass"),
        ("S/N (dB)", "N/A", None, "not-stated"),
        ("S/N (Hz)", "50", "50 Hz", "inconclusive"),
        ("S/N (dB)", "50 Hz", "50 Hz", "inconclusive"),
        ("Geometric distortion %", "1.5", "1.5%", "pass"),
        ("geometric_distortion_zone_1", "1.6%", "1.6% (zone 1)", "fail"),
        ("geometric_distortion (zone 1, %)", "1.6", "1.6% (zone 1)", "fail"),
        ("geometric_distortion (zone 1 %)", "1.6", "1.6% (zone 1)", "fail"),
        ("geometric_distortion", "1% (zone 1)\n2% (zone 2)", "1% (zone 1); 2% (zone 2)", "pass"),
        ("S/N", "50 dB\nweighted", "50 dB weighted", "inconclusive"),
        ("S/N", '="50 dB"', "50 dB", "pass"),
    ],
)
def test_a_header_lends_its_unit_and_conditions(cli, write, header, cell, text, verdict):
    path = write("a.csv", saved([["model", header], ["X", cell]]))
    item = report(cli, path, "--as", CAMERA)["items"][0]
    given = [(c["stated"], c["verdict"]) for c in checks(item).values() if c["stated"]]
    assert (given or [(None, "not-stated")])[0] == (text, verdict)


@pytest.mark.parametrize(
    ("cell", "text"), [("2.000", "2000 lx"), ("1,250", "1.250 lx"), ("1.250,5", "1250,5 lx")]
)
def test_a_number_follows_the_decimal_mark_of_its_file(cli, write, cell, text):
    path = write("a.csv", f"model;S/N;faceplate_sensitivity (lx)\nX;46,5;{cell}\n")
    assert stated(report(cli, path, "--as", CAMERA)["items"][0], "faceplate_sensitivity") == text


def test_a_mark_that_could_be_either_is_not_guessed(cli, write):
    rows = "model;S/N;scene_sensitivity;gamma\nX;46,5;2.000 lx @ f/8;0,7/1,000\n"
    found = report(cli, write("a.csv", rows), "--as", CAMERA)
    [(_, line, message)] = messages(found)
    assert (line, 'may mean "2000 lx @ f/8" or "2.000 lx @ f/8"' in message) == (2, True)
    assert checks(found["items"][0])["5.1.2.1.6/gamma"]["verdict"] == "pass"


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        ("40:01:00", "into a time"),
        ("10:01 AM", "into a time"),
        ("02-Jan", "into a date"),
        ("1/2/2027", "into a date"),
        ("#NAME?", "formula error"),
        ("=B2*2", "formula with no stored result"),
        ("high", "is not a value of signal_to_noise"),
    ],
)
def test_a_bad_cell_is_named_and_the_rest_is_judged(cli, write, cell, words):
    path = write("a.csv", f'{HEADER}"A\n1",{CAMERA},{cell}\nB,{CAMERA},50\n')
    found = report(cli, path)
    [problem] = found["problems"]
    assert (problem["line"], problem["column"], words in problem["message"]) == (3, 24, True)
    noise = [checks(item)["5.1.2.1.2/signal_to_noise"] for item in found["items"]]
    assert [(c["verdict"], c["line"]) for c in noise] == [("inconclusive", 2), ("pass", 4)]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (f"B,{CAMERA},46,5", "the row has 4 cells, and the header 3"),
        (f'"B,{CAMERA},50', "a quote is not closed"),
        ("B,toaster,50", '"toaster" is not a class'),
        ("B,,50", "the class is missing"),
        ("B,,", "the class is missing"),
        (f"B,{CAMERA}; color/monitor-i,50", "cannot be a camera and a"),
    ],
)
def test_a_bad_row_hides_no_other(cli, write, row, words):
    found = report(cli, write("a.csv", f"{HEADER}A,{CAMERA},50\n{row}\nC,{CAMERA},50\n"))
    [(severity, line, message)] = messages(found)
    assert (models(found), severity, line, words in message) == (["A", "C"], "error", 3, True)


def test_a_stray_quote_and_an_inch_mark_swallow_no_rows(cli, write):
    found = report(cli, write("a.csv", f'{HEADER}"A,{CAMERA},30\nB,{CAMERA},3\nC 9",{CAMERA},50\n'))
    assert (models(found), found["problems"][0]["line"]) == (["B", 'C 9"'], 2)


def test_remarks_and_short_rows_get_warnings(cli, write):
    found = report(cli, write("a.csv", f"{HEADER}A,{CAMERA}\nPrices are as of last May.,,\n"))
    assert models(found) == ["A"]
    assert messages(found) == [
        ("warning", 2, "the row has 2 cells, and the header 3"),
        ("warning", 3, 'the row "Prices are as of last May." is taken for a remark, not a product'),
    ]


def test_a_product_above_the_header_is_an_error(cli, write):
    found = report(cli, write("a.csv", f"A,{CAMERA},30\n{HEADER}Z,{CAMERA},50\n"))
    assert messages(found) == [
        ("error", 1, "this row stands above the header, so it is not judged")
    ]


@pytest.mark.parametrize(("second", "severity"), [("Signal to noise", "error"), ("SNR", "warning")])
def test_both_of_two_columns_for_one_parameter_are_judged(cli, write, second, severity):
    found = report(cli, write("a.csv", f"{HEADER[:-1]},{second}\nA,{CAMERA},50,30\n"))
    assert [(found_severity, line) for found_severity, line, _ in messages(found)] == [
        (severity, 1)
    ]
    assert checks(found["items"][0])["5.1.2.1.2/signal_to_noise"]["verdict"] == "inconclusive"


def test_two_model_columns_are_an_error(cli, write):
    found = report(cli, write("a.csv", f"Model,{HEADER}A,B,{CAMERA},50\n"))
    assert messages(found) == [
        ("error", 1, "two columns give the model, and only the first is read")
    ]


def test_unused_columns_and_near_misses_are_told_once(cli, write):
    rows = f"model,class,gamma,price,bandwith (MHz)\nA,{CAMERA},1,5,12\nB,{CAMERA},1,6,12\n"
    run = cli("check", write("a.csv", rows))
    assert (run.out.count("price"), run.err.count("did you mean bandwidth?")) == (1, 1)


def test_a_missing_class_column_is_one_error(cli, write):
    path = write("a.csv", "model,gamma\nA,1\nB,1\n")
    assert messages(report(cli, path)) == [
        ("error", 1, "the class is missing: add `class`, or check the file with --as")
    ]
    assert models(report(cli, path, "--as", CAMERA)) == ["A", "B"]


def test_a_default_class_never_overrides_a_named_one(write):
    path = write("a.csv", f"{HEADER}A,,50\nB,monochrome/camera-ii,50\n")
    sheets = Loader(load_library(), default_classes=[CAMERA]).load(str(path))
    assert [sheet.classes[0].name for sheet in sheets] == [CAMERA, "monochrome/camera-ii"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "the file is empty"),
        ("a,b\n1,2\n", "no row of it is a header"),
        ("model,A,B\ngamma,1,1\nsync,internal,external\n", "transpose it"),
        (HEADER, "there is no product under the header"),
        (HEADER + "x" * 200_000, "longer than the limit"),
        (HEADER + "x," * 2000, "more columns than the limit"),
        (HEADER + 'x,"y\n' * 400, "the rest is not read"),
        (b"\x89PNG\0\x01\x02\xff" * 9, "is not text"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_a_file_that_is_no_catalog_says_why(cli, write, content, words):
    run = cli("check", write("a.csv", content))
    assert (run.code, words in " ".join(run.err.split())) == (2, True)


def test_a_long_file_is_decoded_by_all_its_bytes(cli, write):
    filler = ("," * 1000 + "\n") * 1100
    path = write("a.csv", f"{HEADER}{filler}Caméra,{CAMERA},49 ±2\n".encode("cp1252"))
    item = report(cli, path)["items"][0]
    assert (item["model"], stated(item, "signal_to_noise")) == ("Caméra", "49 ±2")


def test_reports_and_lock_files_in_a_folder_are_passed_over(cli, write, tmp_path):
    catalog = write("a.csv", CLEAN)
    write("~$a.xlsx", b"\x05owner")
    assert cli("check", catalog, "--format", "csv", "-o", tmp_path / "report.csv").code == 1
    for name in ("matrix.csv", "matrix.xlsx"):
        assert cli("matrix", catalog, "-o", tmp_path / name).code == 0
    found = report(cli, tmp_path)
    assert (len(found["items"]), found["problems"]) == (5, [])


def test_a_row_of_totals_is_no_product(cli, write):
    found = report(cli, write("a.csv", f"{HEADER}A,{CAMERA},50\nTotal,,50\n"), "--as", CAMERA)
    assert (models(found), messages(found)[0][:2]) == (["A"], ("warning", 3))


def test_the_rows_before_a_refusal_are_judged(cli, write):
    found = report(cli, write("a.csv", f"{HEADER}A,{CAMERA},50\n{'x' * 200_000}"))
    assert (models(found), messages(found)[0][:2]) == (["A"], ("error", 3))
