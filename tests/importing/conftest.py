import pytest

from tests.importing.documents import drafted


@pytest.fixture
def read(write):
    """The draft of a text."""
    return lambda text, class_name, model=None: drafted(write("a.txt", text), class_name, model)
