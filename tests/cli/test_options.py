import pytest

from tests.helpers import SAMPLES


@pytest.mark.parametrize("command", ["check", "questions"])
@pytest.mark.parametrize("flag", ["--decisions", "--columns"])
def test_a_second_file_is_refused_and_not_taken_for_the_first(cli, command, flag):
    run = cli(command, SAMPLES / "cameras" / "compliant.yaml", flag, "a.yaml", flag, "b.yaml")
    assert (run.code, run.out) == (2, "")
    assert f"{flag}: it takes one file, and was given several" in run.err
