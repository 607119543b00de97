import pytest
import yaml

from cctv_comply.files.yaml_reader import parse_documents
from cctv_comply.reports.yaml_text import yaml_quoted, yaml_scalar

TEXTS = ["46 dB", "5.10", "null", "a: b # c", "[a], b", '"\\', " a ", "≥ 40", "\x85\u2028", "\a𠀀"]


@pytest.mark.parametrize("text", TEXTS)
def test_text_reads_back_the_same(text):
    [document] = parse_documents(f"key: [{yaml_scalar(text)}]", "a.yaml")
    assert document.find("key").items()[0].content == text
    assert yaml.safe_load(yaml_quoted(text)) == text
