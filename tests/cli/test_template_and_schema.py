import json

import jsonschema
import pytest
import yaml

from cctv_comply.standards.library import load_library
from cctv_comply.systems.lists import Cable, Component, Connection
from tests.helpers import ROOT, SAMPLES


@pytest.mark.parametrize("name", [each.name for each in load_library()])
def test_a_blank_template_is_valid_and_undetermined(cli, tmp_path, name):
    assert cli("template", name, "-o", tmp_path / "blank.yaml").code == 0
    run = cli("check", tmp_path / "blank.yaml", "--format", "json")
    assert (run.code, run.json["problems"], run.json["items"][0]["model"]) == (3, [], "blank")


def test_the_template_explains_each_key(cli):
    assert (
        "  # 5.1.2.1.2 Signal-to-noise ratio: ≥ 40 dB at gamma 1.0\n"
        "  # Example: 52 dB (unweighted, gamma 1.0)\n"
        "  signal_to_noise:\n"
    ) in cli("template", "monochrome/camera-i").out


def test_the_schema_takes_the_samples_and_refuses_a_wrong_class(cli):
    validator = jsonschema.Draft7Validator(cli("schema").json)
    for path in (SAMPLES / "cameras").glob("*.yaml"):
        validator.validate(yaml.safe_load(path.read_text("utf-8")))
    assert not validator.is_valid({"class": "toaster"})


def test_the_stored_schema_is_current(cli):
    stored = json.loads((ROOT / "specs" / "datasheet.schema.json").read_text("utf-8"))
    assert stored == cli("schema").json, "run: cctv-comply schema -o specs/datasheet.schema.json"


def test_the_schema_has_the_keys_of_a_systems_lists(cli):
    schema = cli("schema").json
    component, connection = (
        schema["properties"][name]["items"]["properties"] for name in ("components", "connections")
    )
    cable = connection["cable"]["properties"]
    for keys, model in ((component, Component), (connection, Connection), (cable, Cable)):
        assert list(keys) == [field.alias or name for name, field in model.model_fields.items()]
    validator = jsonschema.Draft7Validator(schema)
    for path in (SAMPLES / "systems").rglob("*.yaml"):
        for document in yaml.safe_load_all(path.read_text("utf-8")):
            validator.validate(document)
    assert not validator.is_valid({"components": [{"name": "gate"}]})
    assert not validator.is_valid({"connections": [{"from": "a", "to": "b", "termination": "no"}]})
