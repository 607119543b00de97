"""A draft datasheet as YAML, and what the terminal says of it."""

from __future__ import annotations

import shlex
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from cctv_comply.files.names import counted, listed
from cctv_comply.importing.drafts import Draft, Imported, LeftOut
from cctv_comply.reports.blanks.yaml_template import parameter_comment
from cctv_comply.reports.terminal import Terminal
from cctv_comply.reports.yaml_text import comment, yaml_scalar
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.parser import parse_value
from cctv_comply.vocabulary.kinds import Kind

_MOST_LEFT_OUT = 100


def draft_text(draft: Draft) -> str:
    names = [yaml_scalar(each.name) for each in draft.classes]
    text = comment(f"Drafted from {draft.document.name}.")
    if any(not each.confirmed for each in draft.values):
        text += comment("Compare each value with the document, then delete its `confirmed` line.")
        text += comment("Until then, the verdict is provisional.")
    text += "".join(comment(f"Warning: {problem.message}.") for problem in draft.warnings)
    text += f"format: 1\n{_pair('vendor', draft.vendor)}{_pair('model', draft.model)}"
    text += f"class: {names[0] if len(names) == 1 else '[' + ', '.join(names) + ']'}\n"
    text += _pair("source", draft.document.name)
    text += f"document:\n  {_pair('name', draft.document.name)}"
    text += f'  sha256: "{draft.document.sha256}"\nspecs:\n'
    for parameter, group in groupby(draft.values, key=lambda each: each.parameter):
        values = list(group)
        text += f"  {parameter.name}:\n" + "".join(_entry(v, len(values) > 1) for v in values)
    if not draft.values:
        text += comment("No figures were found in the document.", 2)
    if draft.left_out:
        text += "\n" + comment("Left out:", 2)
        text += "".join(comment(f"- {_left_out(x)}", 2) for x in draft.left_out[:_MOST_LEFT_OUT])
        if more := len(draft.left_out[_MOST_LEFT_OUT:]):
            text += comment(f"- and {more:,} more", 2)
    if missing := draft.missing:
        text += "\n" + comment("Not found. Fill in what the vendor states, and remove its `#`.", 2)
        text += "".join(f"\n{parameter_comment(p, draft.classes)}  # {p.name}:\n" for p in missing)
    return text


def _pair(key: str, value: object) -> str:
    return f"{key}:\n" if value is None else f"{key}: {yaml_scalar(str(value))}\n"


def _entry(imported: Imported, in_list: bool) -> str:
    lines = [_pair("value", imported.value)]
    lines += [_pair("page", imported.page)] if imported.page else []
    lines += [_pair("quote", imported.quote)]
    lines += [] if imported.confirmed else ["confirmed: false\n"]
    return "    - " + "      ".join(lines) if in_list else "    " + "    ".join(lines)


def _left_out(left_out: LeftOut) -> str:
    page = f" (page {left_out.page})" if left_out.page else ""
    return f'{left_out.parameter}, "{left_out.text}"{page}: {left_out.reason}'


def caution(imported: Imported) -> str:
    """Why a value will settle nothing as it stands, if that is so."""
    said = parse_value(imported.value, imported.parameter).statements
    remarks = dict.fromkeys(f'"{remark}"' for each in said for remark in each.remarks)
    return f"not understood: {listed(remarks)}" if remarks else ""


def summary_text(draft: Draft, output: str, terminal: Terminal) -> str:
    """What was found, what is missing, and what to do next."""
    text = "".join(_found(draft, terminal))
    if draft.left_out:
        count = counted(len(draft.left_out), "cell")
        text += terminal.wrap(f"Left out {count}; the draft's comments say why.")
    if missing := draft.missing:
        names = ", ".join(parameter.name for parameter in missing)
        text += terminal.wrap(f"Still missing ({len(missing)}): {names}", style="yellow")
    if output:
        unconfirmed = any(not each.confirmed for each in draft.values)
        first = "Confirm its values" if unconfirmed else "Fill in what is missing"
        text += terminal.wrap(f"Wrote {output}. {first}, then run:")
        text += terminal.wrap(f"cctv-comply check {shlex.quote(output)}", 2)
    return text


def _found(draft: Draft, terminal: Terminal) -> Iterator[str]:
    name = draft.document.name
    if not draft.values:
        classes = listed(each.name for each in draft.classes)
        yield terminal.wrap(f"Found no figures for {classes} in {name}, so the draft is empty.")
        return
    yield terminal.wrap(f"Found {counted(len(draft.values), 'value')} in {name}:", style="bold")
    indent = max(len(each.parameter.name) for each in draft.values) + 4
    for each in draft.values:
        page = f"  [page {each.page}]" if each.page else ""
        yield terminal.wrap(each.value + page, indent, f"  {each.parameter.name}".ljust(indent))
        if note := caution(each):
            yield terminal.wrap(note, indent, style="dim")


def classes_hint(kinds: Mapping[Kind, Sequence[EquipmentClass]]) -> str:
    """The classes that a document seems to describe, as the hint of an error."""
    lines = []
    for kind, classes in kinds.items():
        lines.append(f"it seems to describe a {kind.title}:")
        lines += [f"  {each.name}: {each.purpose}" for each in classes]
    lines = lines or ["it gives no figures that point to a class"]
    return "\n".join([*lines, "`cctv-comply rules list` shows them all"])
