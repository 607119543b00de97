"""One entry under `shall` or `should`, to a check."""

from __future__ import annotations

from cctv_comply.files.names import quoted, suggest
from cctv_comply.files.nodes import Fields, Node
from cctv_comply.files.problems import refusal
from cctv_comply.standards.derivations import read_derivation
from cctv_comply.standards.limits import LIMIT_KINDS, MODIFIERS, read_limit
from cctv_comply.standards.model import Check, Level, Precondition, Reference, Settings
from cctv_comply.standards.packs import refuse_empty
from cctv_comply.standards.soundness import require_sound
from cctv_comply.values.definitions import Parameter
from cctv_comply.values.model import Setting
from cctv_comply.vocabulary.conditions import read_setting
from cctv_comply.vocabulary.kinds import Kind

CHECK_KEYS = (
    *LIMIT_KINDS,
    *MODIFIERS,
    *("name", "under", "must_state", "valid_within", "worst_within", "same_setting"),
    *("derive", "implied_by", "if_stated", "when", "declares"),
)


def read_check(
    node: Node,
    fields: Fields,
    paragraph: str,
    level: Level,
    kind: Kind,
    implied: dict[str, Node] | None = None,
) -> Check:
    """A check from its fields. `implied` holds the conditions that its whole class takes."""
    refuse_empty(fields, CHECK_KEYS)
    parameter = kind.named(fields["parameter"])
    under = _settings(fields.mapping("under"), parameter)
    of = _reference(fields["of"], parameter, kind) if "of" in fields else None
    derive = fields.get("derive")
    check = Check(
        paragraph,
        parameter,
        level,
        read_limit(node, fields, parameter, of),
        name=id_part(fields["name"]) if "name" in fields else "",
        under=under,
        implied=_implied(parameter, implied or {}, under),
        must_state=frozenset(_must_state(item, under) for item in fields.nodes("must_state")),
        valid_within=_ranges(fields.mapping("valid_within"), parameter),
        worst_within=_ranges(fields.mapping("worst_within"), parameter),
        same_setting=_same_setting(fields.mapping("same_setting"), parameter, kind),
        derive=read_derivation(derive, parameter, under, kind) if derive else None,
        implied_by=_implied_by(fields, parameter, kind),
        if_stated=tuple(kind.named(item) for item in fields.nodes("if_stated")),
        when=tuple(_precondition(name, n, kind) for name, n in fields.mapping("when").items()),
        declares=fields.text("declares"),
    )
    require_sound(check, fields)
    return check


def id_part(node: Node) -> str:
    """A paragraph's number or a check's name. Slashes join them into the check's id."""
    text = node.text().strip()
    if not text or "/" in text or not text.isprintable():
        raise node.error(
            f"{quoted(text)} cannot be part of a check's id", "use one line, with no /"
        )
    return text


def _must_state(node: Node, under: Settings) -> str:
    if node.text() not in under:
        raise node.error(f"must_state names {quoted(node.text())}, which is not in `under`")
    return node.text()


def _require_condition(name: str, node: Node, parameter: Parameter) -> None:
    if name not in parameter.conditions:
        hint = suggest(name, parameter.conditions) if parameter.conditions else "it has none"
        raise refusal(f"{quoted(name)} is not a condition of {parameter.name}", node.at_key, hint)


def _settings(nodes: dict[str, Node], parameter: Parameter) -> Settings:
    for name, node in nodes.items():
        _require_condition(name, node, parameter)
        if not node.content:
            raise refusal(f"{name} has no setting", node.at_key)
        if parameter.type == "choice":
            raise node.error(f"{parameter.name} is a choice, and is judged without conditions")
    return {name: read_setting(node, parameter.conditions[name]) for name, node in nodes.items()}


def _ranges(nodes: dict[str, Node], parameter: Parameter) -> Settings:
    settings = _settings(nodes, parameter)
    for name, setting in settings.items():
        if isinstance(setting.value, frozenset) or len(setting.value.ends) < 2:
            raise nodes[name].error(f"expected a range of {name}")
    return settings


def _implied(parameter: Parameter, of_class: dict[str, Node], under: Settings) -> Settings:
    implied: dict[str, Setting] = {}
    for name, condition in parameter.conditions.items():
        setting = read_setting(of_class[name], condition) if name in of_class else condition.implied
        if setting and name not in under:
            implied[name] = setting
    return implied


def _reference(node: Node, limited: Parameter, kind: Kind) -> Reference:
    fields = node.fields(required=("parameter",), optional=("under",))
    refuse_empty(fields, ("under",))
    other = kind.named(fields["parameter"])
    units = {
        p.measure and (p.measure.quantity.name, p.measure.unit.symbol) for p in (limited, other)
    }
    if other.type != "number" or len(units) > 1:
        raise node.error(f"{other.name} is not a figure in the unit of {limited.name}")
    return Reference(other, _settings(fields.mapping("under"), other))


def _same_setting(
    nodes: dict[str, Node], parameter: Parameter, kind: Kind
) -> tuple[str, Parameter] | None:
    found = None
    for name, node in nodes.items():
        if found:
            raise node.error("same_setting takes one condition")
        found = name, kind.named(node)
        _require_condition(name, node, parameter)
        _require_condition(name, node, found[1])
    return found


def _implied_by(fields: Fields, parameter: Parameter, kind: Kind) -> Parameter | None:
    if "implied_by" not in fields:
        return None
    if parameter.type != "feature":
        raise fields["implied_by"].error("implied_by goes only with a yes/no feature")
    return kind.named(fields["implied_by"])


def _precondition(name: str, node: Node, kind: Kind) -> Precondition:
    parameter = kind.named(Node(name, node.at_key))
    if parameter.type == "feature":
        return Precondition(parameter, node.flag())
    if parameter.type == "choice":
        return Precondition(parameter, node.choice(parameter.options))
    raise node.error(f"`when` takes a yes/no feature or a choice, and {name} is a figure")
