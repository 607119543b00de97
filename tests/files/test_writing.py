import pytest

from cctv_comply.files.problems import InputError
from cctv_comply.files.writing import whole_file, write_whole


@pytest.mark.parametrize("fault", [KeyboardInterrupt, OSError(28, "No space left on device")])
def test_a_fault_leaves_the_old_file_and_nothing_else(write, fault):
    path = write("report.txt", "old")
    with pytest.raises((KeyboardInterrupt, InputError)), whole_file(path) as stream:
        stream.write(b"half")
        raise fault
    assert path.read_text() == "old"
    assert list(path.parent.iterdir()) == [path]


def test_an_input_is_not_overwritten_through_a_link(write):
    source = write("in.yaml", "data")
    link = source.with_name("link.yaml")
    link.symlink_to(source)
    with pytest.raises(InputError, match="would overwrite an input"):
        write_whole(link, "report", [source])
    assert source.read_text() == "data"


def test_a_replaced_file_keeps_its_permissions(write):
    path = write("private.txt", "old")
    path.chmod(0o600)
    write_whole(path, "new")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("new", 0o600)
