import re

from tests.helpers import ROOT


def test_the_rule_reference_is_current(cli):
    written = (ROOT / "docs/rule-reference.md").read_text(encoding="utf-8")
    is_current = written == cli("rules", "list", "--format", "markdown").out
    assert is_current, "run: cctv-comply rules list --format markdown -o docs/rule-reference.md"


def test_the_list_has_each_class_once(cli):
    run = cli("rules", "list")
    names = re.findall(r"^  (\S+/\S+)", run.out, re.MULTILINE)
    assert run.code == 0
    assert len(names) == len(set(names)) == 45
    assert "CNS 7653, clauses 3 to 13.2" in run.out
    assert "monochrome/camera " not in run.out  # which is abstract


def test_json_has_the_checks(cli):
    (pack,) = cli("rules", "list", "cns-7653", "--format", "json").json["packs"]
    (monitor,) = pack["classes"]
    assert (monitor["class"], monitor["kind"]) == ("cns7653/monitor", "monitor")
    assert monitor["checks"][-1] == {
        "id": "13.2/ringing",
        "paragraph": "13.2",
        "parameter": "ringing",
        "level": "shall",
        "required": "≤ 5%",
        "conditions": [],
    }


def test_an_unknown_pack(cli):
    run = cli("rules", "coverage", "cns-7635")
    assert run.code == 2
    assert "did you mean cns-7653?" in run.err
