"""`import --review`: stepping through a draft's values at the keyboard."""

from __future__ import annotations

import sys

from cctv_comply.cli.console import terminal_of
from cctv_comply.files.names import counted
from cctv_comply.files.problems import warning
from cctv_comply.importing.drafts import Draft, Imported, LeftOut
from cctv_comply.reports.draft import caution
from cctv_comply.reports.terminal import Terminal
from cctv_comply.values.parser import parse_value

_CHOICES = ("accept", "edit", "drop", "skip", "quit")
_PROMPT = "[a]ccept, [e]dit, [d]rop, [s]kip or [q]uit: "
_INDENT = 9


def review(draft: Draft) -> None:
    """Confirm, change or drop each value. What is not reached stays unconfirmed."""
    terminal, values = terminal_of(sys.stderr), list(draft.values)
    try:
        for number, imported in enumerate(values, 1):
            sys.stderr.write(_card(imported, f"{number} of {len(values)}", terminal))
            choice = _choice()
            if choice == "quit":
                break
            if choice == "drop":
                draft.values.remove(imported)
                name = imported.parameter.name
                draft.left_out.append(
                    LeftOut(name, imported.quote, imported.page, "dropped in review")
                )
            imported.confirmed = choice == "accept" or (
                choice == "edit" and _edit(imported, terminal)
            )
    except EOFError:
        left = counted(sum(not each.confirmed for each in draft.values), "value")
        draft.warnings.append(warning(f"the review ended early, with {left} not confirmed"))
    sys.stderr.write("\n")


def _card(imported: Imported, position: str, terminal: Terminal) -> str:
    page = f" (page {imported.page})" if imported.page else ""
    text = "\n" + terminal.wrap(f"{position}: {imported.parameter.name}{page}", style="bold")
    text += terminal.wrap(imported.quote, _INDENT, "  Quote  ")
    text += terminal.wrap(imported.value, _INDENT, "  Value  ", "bold cyan")
    note = caution(imported)
    return text + (terminal.wrap(note, _INDENT, style="yellow") if note else "")


def _ask(prompt: str) -> str:
    """On standard error, since the draft may be going to standard output."""
    sys.stderr.write(prompt)
    sys.stderr.flush()
    if not (answer := sys.stdin.readline()):
        raise EOFError
    return answer.strip()


def _choice() -> str:
    """Enter alone confirms nothing."""
    while True:
        answer = _ask(_PROMPT).lower()
        for choice in _CHOICES:
            if answer and choice.startswith(answer):
                return choice


def _edit(imported: Imported, terminal: Terminal) -> bool:
    """Ask until the answer is a value of the parameter. An empty one changes nothing."""
    parameter = imported.parameter
    while text := _ask("New value (or Enter to skip): "):
        value = parse_value(text, parameter)
        if value.statements:
            imported.value = text
            return True
        fault = value.error or "that states nothing"
        sys.stderr.write(terminal.wrap(f"{fault}; for example: {parameter.example}", style="error"))
    return False
