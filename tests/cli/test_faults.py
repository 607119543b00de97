"""What becomes of every command when something outside it goes wrong."""

import errno
import io
import os
import re
import signal
import subprocess
import sys

import pytest
import typer

from cctv_comply.cli import main
from cctv_comply.standards import library
from tests.gate_helpers import CLASS, FORMATS, NOISY, camera, row, table
from tests.helpers import SAMPLES
from tests.spreadsheets import OpenForm

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full, links and pipes")

# Sets a terminal's title, and clears its screen in two ways.
ESCAPES = "\x1b]0;x\x07\x1b[2J\x9b2J"
IN_YAML = "".join(f"\\x{ord(c):02x}" for c in ESCAPES)
ODD_NAME = "in/a\x1b[2J\udce9.yaml"  # which is not UTF-8, either
PRINTING = {
    "check": ["in", "--verbose"],
    "classify": ["in"],
    "explain": ["5.1.2.1.2"],
    "rules list": [],
    "rules coverage": [],
    "rules test": [SAMPLES / "packs" / "spacecraft-cameras"],
    "template": [CLASS],
    "schema": [],
    "questions": ["in"],
    "diff": [ODD_NAME, "new.yaml"],
    "import": ["leaflet.txt", "--as", CLASS],
    "room": ["room.yaml"],
}
COMMANDS = PRINTING | {"matrix": ["in", "-o", "m.md"], "tender": ["tender.yaml", "-o", "out"]}
WRITING = [name for name in COMMANDS if not name.startswith(("rules", "explain"))]


def call(name):
    return [*name.split(), *map(str, COMMANDS.get(name, ()))]


@pytest.fixture(autouse=True)
def _inputs(write, tmp_path, monkeypatch):
    """Every text that a stranger can write holds escape sequences."""
    monkeypatch.chdir(tmp_path)
    said = f'{{value: "38 dB", quote: "{IN_YAML}", page: "{IN_YAML}"}}\n  "x{IN_YAML}": 1'
    text = camera(**NOISY).replace('"38 dB"', said).replace("Video", f"奇 {IN_YAML}")
    write(ODD_NAME, text)
    write("new.yaml", text.replace("38", "39"))
    write("in/b.csv", table(row(f"B{ESCAPES}", gamma=f"0.7 ({ESCAPES})", **{ESCAPES: "1"})))
    (tmp_path / "in" / "loop").symlink_to(".")
    write("leaflet.txt", f"Model: X{ESCAPES}\nS/N ratio: 46 dB {ESCAPES}\nGamma: 0.45\n")
    write("tender.yaml", f'items: [{{id: "1{IN_YAML}", class: {CLASS}, offers: [in]}}]')
    write(
        "room.yaml",
        "projector: {light_output: 700 lm}\nscreen: {type: matte, width: 5 ft}\n"
        f'room: {{ambient_light: 2 fc}}\nseats: [{{name: "{IN_YAML}", z: 20 ft}}]',
    )


class Device(io.BytesIO):
    fault = None

    def write(self, data):
        if self.fault and data:
            raise OSError(self.fault, os.strerror(self.fault))
        return super().write(data)


@pytest.fixture
def run(monkeypatch):
    """The real entry point in this process, on a console that may be faulty."""

    def start(arguments, fault=None, encoding="utf-8"):
        out, err = Device(), Device()
        out.fault = fault
        with monkeypatch.context() as patch, pytest.raises(SystemExit) as ended:
            patch.setattr(signal, "signal", lambda *_: None)
            patch.setattr(sys, "excepthook", sys.excepthook)
            patch.setattr(sys, "argv", ["cctv-comply", *arguments])
            streams = [io.TextIOWrapper(d, encoding, write_through=True) for d in (out, err)]
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            main.main()
        return ended.value.code, out.getvalue(), err.getvalue().decode(encoding)

    return start


def in_a_shell(line, **variables):
    command = ["sh", "-c", line.replace("cctv-comply", '"$0" -m cctv_comply'), sys.executable]
    return subprocess.run(command, capture_output=True, text=True, env=os.environ | variables)


def test_these_tests_know_every_command():
    commands = typer.main.get_command(main.build_app()).commands
    names = {
        f"{n} {sub}".strip() for n, c in commands.items() for sub in getattr(c, "commands", [""])
    }
    assert names == set(COMMANDS)


@pytest.mark.parametrize("name", [*PRINTING, "--help", "--version", "rules list --help"])
def test_a_full_disk_and_a_closed_pipe_exit_2(run, name):
    code, _, err = run(call(name), errno.ENOSPC)
    assert code == 2
    assert err.endswith("error: cannot write the output: No space left on device\n")
    code, _, err = run(call(name), errno.EPIPE)
    assert (code, "error" in err) == (2, False)


@pytest.mark.parametrize("name", COMMANDS)
@pytest.mark.parametrize(
    ("fault", "code", "words"),
    [(ZeroDivisionError, 2, "report it in the issue tracker"), (KeyboardInterrupt, 130, "")],
)
def test_a_bug_and_ctrl_c_are_no_verdict(run, monkeypatch, name, fault, code, words):
    def strike(*_):
        raise fault

    monkeypatch.setattr(library.Library, "__getattribute__", strike)
    ended, _, err = run(call(name))
    assert ended == code
    assert words in " ".join(err.split())
    assert "Traceback" not in err


@pytest.mark.parametrize("encoding", ["utf-8", "ascii"])
@pytest.mark.parametrize(
    "arguments",
    [
        *map(call, COMMANDS),
        *([*call("check"), "--format", form] for form in FORMATS[1:]),
        *([*call(name), "--format", "json"] for name in ("classify", "diff", "room")),
    ],
    ids=lambda arguments: f"{arguments[0]}-{len(arguments)}",
)
def test_any_console_gets_its_report_and_no_control_character(run, arguments, encoding):
    code, out, err = run(arguments, encoding=encoding)
    shown = out.decode() + err
    assert code == (1 if arguments[0] == "check" else 0)
    assert shown or "-o" in arguments
    assert not re.search("[\x07\x1b\x9b]", shown)


def test_a_wrong_call_quotes_no_control_character(run):
    code, _, err = run(["room", "room.yaml", ESCAPES])
    assert (code, "extra argument" in err, "\x1b" in err) == (2, True, False)


@pytest.mark.parametrize("name", WRITING)
def test_an_unwritable_path_exits_2(run, name):
    suffix = {"template": "yaml", "import": "yaml", "room": "txt"}.get(name, "md")
    target = f"new.yaml/out.{suffix}"
    code, _, err = run([*call(name), "-o", target])
    assert code == 2
    assert re.search(r"new.yaml/out\S*: error: cannot", err)


@pytest.mark.parametrize("name", ["check", "classify", "questions", "matrix", "tender"])
def test_a_named_pipe_and_a_link_to_itself_are_errors(run, tmp_path, name):
    os.mkfifo("in/pipe.yaml")
    (tmp_path / "in" / "self.csv").symlink_to("self.csv")
    code, _, err = run(call(name))
    assert code == 2
    assert "pipe.yaml: error: this is not an ordinary file" in err
    assert "self.csv: error: cannot read the file" in err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("cctv-comply --help >/dev/full", "cannot write the output: No space left"),
        ("cctv-comply --version >&-", "cannot write the output: Bad file descriptor"),
        ("cctv-comply check missing.yaml 2>&-", ""),
        ("cctv-comply no-such-command 2>/dev/full", ""),
        ("ulimit -f 1; PYTHONUNBUFFERED=1 cctv-comply schema >s.json", "File too large"),
    ],
)
def test_a_real_process_with_a_broken_stream_exits_2(line, words):
    ended = in_a_shell(line)
    assert ended.returncode == 2
    assert words in ended.stderr
    assert not re.search("Traceback|Exception ignored", ended.stderr)


def test_a_disk_that_fills_up_leaves_the_old_output_and_no_draft(write, tmp_path):
    old = write("out/m.html", "old")
    ended = in_a_shell("ulimit -f 1; cctv-comply matrix new.yaml -o out/m.html")
    assert ended.returncode == 2
    assert "m.html: error: cannot write the file: File too large" in ended.stderr
    assert (list(old.parent.iterdir()), old.read_text()) == ([old], "old")


def test_a_broken_installation_exits_2(write):
    broken = write("broken/typer.py", "raise ImportError('half installed')")
    ended = in_a_shell("cctv-comply --version", PYTHONPATH=str(broken.parent))
    assert (ended.returncode, "Traceback" in ended.stderr) == (2, False)
    assert "half installed" in ended.stderr


@pytest.mark.parametrize("name", ["template", "schema"])
@pytest.mark.parametrize("text", [camera(), camera() + "  sync: [", "specs: {gamma: 1}"])
def test_a_filled_datasheet_is_not_overwritten(cli, write, name, text):
    path = write("mine.yaml", text)
    ended = cli(*call(name), "-o", path)
    assert (ended.code, path.read_text()) == (2, text)
    assert "would overwrite a datasheet or form that is filled in" in ended.err


def test_a_blank_template_is_replaced_until_it_is_filled_in(cli, tmp_path):
    for name in ("t.yaml", "t.yaml", "t.xlsx", "t.xlsx"):
        assert cli("template", CLASS, "-o", name).code == 0
    form = OpenForm(tmp_path / "t.xlsx").fill("5.1.2.1.2/signal_to_noise", "46 dB").save()
    filled = form.read_bytes()
    assert (cli("template", CLASS, "-o", form).code, form.read_bytes()) == (2, filled)
