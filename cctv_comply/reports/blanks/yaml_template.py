"""A commented YAML datasheet to fill in."""

from __future__ import annotations

from collections.abc import Sequence

from cctv_comply.reports import wording
from cctv_comply.reports.yaml_text import comment, yaml_scalar
from cctv_comply.standards.model import EquipmentClass
from cctv_comply.values.definitions import Parameter


def template_text(classes: Sequence[EquipmentClass]) -> str:
    names = [yaml_scalar(each.name) for each in classes]
    parameters = dict.fromkeys(p for each in classes for p in each.parameters)
    typed = [p for p in parameters if p.may_be_stated or not p.shown_by]
    text = "".join(comment(f"{each.title}, under {wording.standards(each)}.") for each in classes)
    text += comment(
        "Type each value as the vendor prints it, with its unit and its test conditions. "
        "Leave empty what the vendor does not state."
    )
    text += "format: 1\nvendor:\nmodel:\n"
    text += f"class: {names[0] if len(names) == 1 else '[' + ', '.join(names) + ']'}\n"
    text += "source:  # the document that the figures come from\nspecs:\n"
    text += "\n".join(f"{parameter_comment(p, classes)}  {p.name}:\n" for p in typed)
    if len(typed) < len(parameters):
        text += "\n" + comment("The system's parts. Paths are relative to this file.")
        text += "# components:\n#   - {name: gate, datasheet: camera.yaml, quantity: 2}\n"
    return text


def parameter_comment(parameter: Parameter, classes: Sequence[EquipmentClass]) -> str:
    """What the classes require of a parameter, and an example, as indented comments."""
    checks = [check for each in classes for check in each.checks() if parameter in check.inputs]
    own = [check for check in checks if check.parameter is parameter]
    lines = [
        f"{check.paragraph} {check.requirement}{' (design objective)' * (check.level == 'should')}"
        for check in own
    ]
    if not own:
        paragraphs = ", ".join(dict.fromkeys(check.paragraph for check in checks))
        lines = [f"{paragraphs} may use this: {parameter.title}"]
    lines += [parameter.help] if parameter.help else []
    lines.append("yes or no" if parameter.type == "feature" else f"Example: {parameter.example}")
    return "".join(comment(line, 2) for line in dict.fromkeys(lines))
