"""The packs and their classes, as text or JSON."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from cctv_comply.reports.as_json import Json, report_text
from cctv_comply.reports.terminal import Terminal
from cctv_comply.standards.model import EquipmentClass, Pack
from cctv_comply.standards.topics import Standard


def pack_heading(pack: Pack, terminal: Terminal) -> str:
    where = "built in" if pack.built_in else f"from {pack.folder}"
    title = terminal.wrap(pack.title) if pack.title else ""
    version = terminal.wrap(f"pack {pack.id} {pack.version}, {where}", style="dim")
    return terminal.wrap(pack.label, style="bold") + title + version


def pack_json(pack: Pack) -> Json:
    return {key: getattr(pack, key) for key in ("id", "version", "standard", "title", "scope")}


def by_kind(standard: Standard) -> list[EquipmentClass]:
    """Its classes by their prefix, and under that kind by kind."""
    classes = standard.classes
    return sorted(classes, key=lambda found: (found.name.rpartition("/")[0], found.kind.name))


def class_lines(classes: Sequence[EquipmentClass], terminal: Terminal) -> str:
    width = max((len(found.name) for found in classes), default=0) + 2
    return "".join(
        terminal.wrap(found.title, width + 2, f"  {found.name.ljust(width)}") for found in classes
    )


def standard_text(standard: Standard, terminal: Terminal) -> str:
    classes = class_lines(by_kind(standard), terminal) or "  It defines no classes.\n"
    return f"{pack_heading(standard.pack, terminal)}\n{classes}"


def list_text(standards: Iterable[Standard], terminal: Terminal) -> str:
    hint = terminal.wrap("`cctv-comply explain CLASS` shows what a class requires.", style="dim")
    return "\n".join([*(standard_text(standard, terminal) for standard in standards), hint])


def list_json(standards: Iterable[Standard]) -> str:
    packs = [pack_json(s.pack) | {"classes": list(map(_class, by_kind(s)))} for s in standards]
    return report_text({"packs": packs})


def _class(rules: EquipmentClass) -> Json:
    checks = [
        {
            "id": check.id,
            "paragraph": check.paragraph,
            "parameter": check.parameter.name,
            "level": check.level,
            "required": check.limit.text,
            "conditions": check.conditions,
        }
        for check in rules.checks()
    ]
    return {"class": rules.name, "title": rules.title, "kind": rules.kind.name, "checks": checks}
