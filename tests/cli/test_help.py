import re

import pytest
import typer

from cctv_comply.cli.main import build_app

COMMANDS = [[name] for name in typer.main.get_command(build_app()).commands]


@pytest.mark.parametrize("group", [[], ["rules"]])
def test_no_summary_is_cut_short(cli, group):
    summaries = cli(*group, "--help").out.partition("Commands:\n")[2].splitlines()
    assert summaries
    assert [line for line in summaries if line.endswith("...")] == []


@pytest.mark.parametrize("command", [*COMMANDS, ["rules", "list"], ["rules", "test"]], ids=" ".join)
def test_the_usage_line_marks_each_argument_once(cli, command):
    usage = cli(*command, "--help").out.splitlines()[0]
    assert usage.startswith("Usage: ")
    assert not re.search(r"\.\.\.[]}]|\[\[", usage)
