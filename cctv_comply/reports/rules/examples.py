"""What `rules test` finds in a pack's examples and its ledger."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from cctv_comply.files.names import counted
from cctv_comply.reports.labels import Fact, labelled
from cctv_comply.reports.terminal import Terminal
from cctv_comply.runs.examples import PackResult


def results_text(results: Iterable[PackResult], terminal: Terminal) -> str:
    return "\n".join("".join(_result(result, terminal)) for result in results)


def _result(result: PackResult, terminal: Terminal) -> Iterator[str]:
    pack = result.pack
    yield terminal.wrap(f"{pack.id} {pack.version}", style="bold")
    facts: list[Fact] = []
    for name, failures in filter(None, (*result.examples, result.ledger)):
        facts.append(("fail" if failures else "ok", name))
        for failure in failures:
            facts.append(("", f"{failure.place}: {failure.message}"))
            facts += [("", failure.hint)] if failure.hint else []
    yield labelled(facts, terminal, width=6)
    failed = sum(bool(example.failures) for example in result.examples)
    total = len(result.examples)
    summary = f"{counted(total, 'example')}: {total - failed} passed, {failed} failed"
    yield terminal.wrap(summary if total else "The pack loads, but it has no examples to run.")
