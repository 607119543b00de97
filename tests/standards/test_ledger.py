import shutil
from collections import Counter

import pytest

from cctv_comply.standards import packs
from cctv_comply.standards.classes import order
from cctv_comply.standards.ledger import disagreements, read_ledger
from cctv_comply.standards.library import Library, built_in_library
from tests.helpers import ROOT

LIBRARY = built_in_library()
PACKS = {pack.id: pack for pack in LIBRARY.packs}
MIL, CNS = (read_ledger(PACKS[name]) for name in ("mil-std-188-318", "cns-7653"))


@pytest.mark.parametrize("pack", LIBRARY.packs, ids=PACKS)
def test_ledger_and_rules_agree(pack):
    assert list(map(str, disagreements(pack, read_ledger(pack), LIBRARY))) == []


def test_every_paragraph_is_listed():
    assert len(MIL) == 218
    assert [next(iter(MIL)), next(reversed(MIL))] == ["4.1", "5.2.8"]
    assert len(CNS) == 52
    assert [next(iter(CNS)), next(reversed(CNS))] == ["1", "13.2"]


@pytest.mark.parametrize("ledger", [MIL, CNS], ids=PACKS)
def test_numbers_run_in_order_with_no_gap(ledger):
    assert list(ledger) == sorted(ledger, key=order)
    for number, clause in ledger.items():
        parent, dot, last = number.rpartition(".")
        assert last == "1" or f"{parent}{dot}{int(last) - 1}" in ledger
        assert "." not in parent or parent in ledger
        assert clause.says.endswith(".")


def test_what_is_left_to_the_application():
    assert [number for number, clause in MIL.items() if clause.status == "application"] == [
        *("5.1.3.2.1", "5.1.4.2.2", "5.1.5.2.1", "5.1.5.2.2"),
        *("5.2.3.2.1", "5.2.4.1", "5.2.4.2.2"),
    ]
    assert "number of inputs" in MIL["5.1.4.1"].left[0]
    assert "temperature" in CNS["2.1"].left[0]


def test_every_class_is_in_a_ledger():
    named = {name for ledger in (MIL, CNS) for c in ledger.values() for name in c.classes}
    assert named == {found.name for found in LIBRARY}
    assert len(named) == 45


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("checks: [return_loss]", "checks: []", "6.3.1: `checks` lacks return_loss"),
        ("[overshoot, ringing]", "[overshoot, ringing, tilt]", "13.2: `checks` has tilt"),
        ("checks: [brightness]", "objectives: [brightness]", "8.2: `objectives` has brightness"),
        ("checks: [termination]", "checks: [termination]\n    declares: X", "`declares` has X"),
        ("classes: [cns7653/monitor]", "classes: [copy/tv]", "3.2: `classes` has copy/tv"),
        ("status: checked", "status: informative", "3.2: the rules check it, and its status"),
        ("status: heading", "status: checked", "3: the ledger has it as checked, and no rule"),
        ('"7.1":', '"7.2":', "the rules check 7.1, which the ledger does not have"),
    ],
)
def test_a_disagreement_fails_rules_test(cli, tmp_path, old, new, message):
    folder = shutil.copytree(ROOT / "rules/cns-7653", tmp_path / "copy")
    for path in folder.iterdir():
        text = path.read_text(encoding="utf-8")
        text = text.replace(old, new, 1) if path.name == "ledger.yaml" else text
        text = text.replace("cns7653/", "copy/").replace("id: cns-7653", "id: copy")
        path.write_text(text, encoding="utf-8")
    run = cli("rules", "test", folder)
    assert run.code == 1
    assert message in " ".join(run.out.split())


def test_coverage_prints_every_paragraph(cli):
    run = cli("rules", "coverage")
    rows = [line.split()[:2] for line in run.out.splitlines() if line[:1].isdecimal()]
    expected = [[c.number, c.status] for ledger in (MIL, CNS) for c in ledger.values()]
    text = " ".join(run.out.split())
    assert run.code == 0
    assert [row for row in rows if row[0].replace(".", "").isdecimal()][:218] == expected[:218]
    assert all(row in rows for row in expected)
    assert "for general/recorder by the vendor's declaration of FED-STD-359" in text
    assert "MIL-STD-188-318, 218 paragraphs:" in text
    assert "CNS 7653, clauses 3 to 13.2, 52 paragraphs: 13 checked" in text


def test_coverage_of_one_pack_as_json(cli):
    (pack,) = cli("rules", "coverage", "cns", "--format", "json").json["packs"]
    assert pack["scope"] == "clauses 3 to 13.2"
    assert Counter(p["status"] for p in pack["paragraphs"])["checked"] == 13
    assert pack["paragraphs"][-1]["checks"] == ["overshoot", "ringing"]


def test_start_up_reads_neither_ledgers_nor_examples(monkeypatch):
    packs.built_in_packs.cache_clear()
    read, names = packs.read_document, set()
    monkeypatch.setattr(packs, "read_document", lambda path: names.add(path.name) or read(path))
    Library()
    assert "pack.yaml" in names
    assert not names & {"ledger.yaml", "examples.yaml"}
