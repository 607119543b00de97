import os
import subprocess
import sys
import zipfile

from tests.helpers import ROOT, SAMPLES

CAMERA = SAMPLES / "cameras" / "compliant.yaml"


def python(code, *arguments, **options):
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, **options)


def test_the_wheel_checks_a_datasheet_outside_the_checkout(tmp_path):
    built = python(
        "import hatchling.build as b, sys; b.build_wheel(sys.argv[1])", tmp_path, cwd=ROOT
    )
    assert built.returncode == 0, built.stderr
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    code = "import cctv_comply.cli.main as m; print(m.__file__); m.main()"
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    run = python(code, "check", CAMERA, cwd=tmp_path, env=environment)
    assert run.returncode == 0, run.stderr
    assert run.stdout.startswith(str(tmp_path / "site"))
    assert "COMPLIANT" in run.stdout


def test_checking_one_datasheet_imports_no_heavy_library():
    code = (
        "import atexit, sys, cctv_comply.cli.main as m;"
        "atexit.register(lambda: print(*sys.modules, file=sys.stderr)); m.main()"
    )
    loaded = set(python(code, "check", CAMERA).stderr.split())
    heavy = {
        "openpyxl",
        "xlsxwriter",
        "jinja2",
        "reportlab",
        "docx",
        "pypdfium2",
        "pdfplumber",
        "lxml",
    }
    assert "yaml" in loaded
    assert loaded & heavy == set()
