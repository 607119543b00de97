"""Runs in real processes, and what becomes of them when something breaks."""

import os
import pty
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from tests.gate_helpers import FORMATS, NOISY, SILENT, camera, row, table, waiver

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc and /dev/full")

CHECK = [sys.executable, "-m", "cctv_comply", "check"]


@pytest.fixture(scope="module")
def catalog(tmp_path_factory):
    """Enough small files for two turns, and a table large enough to be shared."""
    folder = tmp_path_factory.mktemp("catalog")
    changes = [{}, NOISY, {}, SILENT, {"gama": "1"}]
    for n in range(110):
        (folder / f"{n:03}.yaml").write_text(camera(f"F{n}", **changes[n % 5]))
    rows = [row(f"R{n % 150}", note="x" * 300, **changes[n % 4]) for n in range(320)]
    rows[250]["signal_to_noise"] = "loud"
    (folder / "050.csv").write_text(table(*rows))
    return folder


@pytest.fixture(scope="module")
def endless(tmp_path_factory):
    """A catalog that is still being judged when a test strikes."""
    path = tmp_path_factory.mktemp("endless") / "t.csv"
    header, line = table(row("A", **NOISY)).splitlines(keepends=True)
    path.write_text(header + line * 60_000)
    return path


@pytest.fixture
def start():
    """Start `check` with two workers, in a process group of its own."""
    started = []

    def run(*arguments, **streams):
        command = [*CHECK, *map(str, arguments), "--jobs", "2"]
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
        started.append(subprocess.Popen(command, text=True, start_new_session=True, **streams))
        return started[-1]

    yield run
    for process in started:
        with process, suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def workers_of(process):
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
    wait_for(lambda: len(children.read_text().split()) == 2)
    return list(map(int, children.read_text().split()))


def is_gone(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] == "Z"
    except OSError:
        return True


@pytest.mark.parametrize("form", FORMATS)
def test_workers_give_the_same_output_as_one_process(cli, catalog, form):
    alone = cli("check", catalog, "--format", form, "--jobs", "1")
    assert "loud" in alone.err
    assert cli("check", catalog, "--format", form, "--jobs", "3") == alone


def test_a_copy_is_new_whichever_worker_meets_it(cli, write, tmp_path):
    rows = [row(f"R{n}", note="x" * 300, **NOISY) for n in range(250)]
    old = tmp_path / "old.json"
    cli("check", write("t.csv", table(*rows)), "--format", "json", "-o", old)
    options = write("t.csv", table(*rows, rows[120])), "--baseline", old
    run = cli("check", *options, "--jobs", "2")
    assert run.code == 1
    assert "250 shortfalls known, 1 new or changed" in run.out
    assert run == cli("check", *options, "--jobs", "1")


def test_workers_that_start_afresh_give_the_same_output(cli, catalog, write, tmp_path):
    old = tmp_path / "old.json"
    cli("check", catalog / "001.yaml", "--format", "json", "-o", old)
    options = [catalog, "--format=junit", "--baseline", old]
    options += ["--decisions", write("d.yaml", waiver("F106"))]
    code = (
        "import multiprocessing, cctv_comply.cli.main as m;"
        "multiprocessing.set_start_method('spawn'); m.main()"
    )
    command = [sys.executable, "-c", code, "check", *options, "--jobs=2"]
    run = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert (run.returncode, run.stdout, run.stderr) == cli("check", *options, "--jobs=1")


def test_a_bug_in_a_worker_is_an_internal_error(cli, catalog, monkeypatch):
    monkeypatch.setattr("cctv_comply.runs.batches.Work.judged", lambda *_: 1 / 0)
    run = cli("check", catalog, "--jobs", "2")
    assert run.code == 2
    assert "internal error" in run.err
    assert "ZeroDivisionError" in run.err


@pytest.mark.parametrize(
    ("strike", "code", "message"),
    [
        (lambda _, workers: os.kill(workers[1], signal.SIGKILL), 2, "was killed by signal 9"),
        (lambda process, _: os.killpg(process.pid, signal.SIGINT), 130, ""),
        (lambda process, _: process.terminate(), 130, ""),
    ],
    ids=["a worker dies", "Ctrl-C", "the job is cancelled"],
)
def test_a_broken_run_leaves_the_old_report(start, endless, write, strike, code, message):
    report = write("report.jsonl", "old")
    process = start(endless, "--format", "jsonl", "-o", report)
    workers = workers_of(process)
    wait_for(lambda: any(draft.stat().st_size for draft in report.parent.glob(".*.part")))
    strike(process, workers)
    _, err = process.communicate(timeout=60)
    assert process.returncode == code
    assert message in err
    assert "Traceback" not in err
    assert [path.read_text() for path in report.parent.iterdir()] == ["old"]
    assert all(map(is_gone, workers))


def test_workers_do_not_outlive_a_killed_parent(start, endless):
    process = start(endless)
    workers = workers_of(process)
    process.kill()
    assert process.communicate(timeout=60)[1] == ""
    wait_for(lambda: all(map(is_gone, workers)))


def test_a_closed_pipe_ends_the_run_quietly(start, endless):
    process = start(endless, "--format", "jsonl")
    workers = workers_of(process)
    process.stdout.readline()
    process.stdout.close()
    assert (process.wait(60), process.stderr.read()) == (2, "")
    assert all(map(is_gone, workers))


@pytest.mark.parametrize("options", [[], ["-o", "/dev/full"]])
def test_a_full_disk_is_an_error(start, endless, options):
    with Path("/dev/full").open("w") as full:
        process = start(endless, "--format", "json", *options, stdout=full)
    (line,) = set(process.communicate(timeout=60)[1].splitlines())
    assert process.returncode == 2
    assert "No space left on device" in line


def test_a_report_may_be_redirected_into_the_folder(start, write, tmp_path):
    write("a.yaml", camera())
    with (tmp_path / "report.csv").open("w") as report:
        assert start(tmp_path, "--format", "junit", stdout=report).wait(60) == 0


def test_a_terminal_gets_a_progress_bar_and_then_the_report(start, catalog):
    ours, theirs = pty.openpty()
    start(catalog, stdout=theirs, stderr=theirs, env=os.environ | {"TERM": "xterm"})
    os.close(theirs)
    screen = b""
    with suppress(OSError):  # how Linux says that the other end has closed
        while more := os.read(ours, 65536):
            screen += more
    os.close(ours)
    assert screen.rindex(b"Checking") < screen.index(b"NON-COMPLIANT")
    assert b"430 items" in screen
