"""A tender's file, to its folder of documents."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from cctv_comply.files.names import listed, quoted
from cctv_comply.files.problems import refusal
from cctv_comply.reports.blanks.form_xlsx import form_bytes
from cctv_comply.reports.matrix import EXTENSIONS, Matrix, known_extension, matrix_bytes
from cctv_comply.reports.record import make_record
from cctv_comply.reports.tender.grid import grid_document, line_matrix
from cctv_comply.reports.tender.questions import write_inquiries
from cctv_comply.reports.tender.results import results_json
from cctv_comply.reports.tender.stubs import stubs_text
from cctv_comply.runs.checker import Checker, Settings
from cctv_comply.tenders.folder import OutputFolder, slugs
from cctv_comply.tenders.model import Evaluation, Tender
from cctv_comply.tenders.questions import inquiries

DEFAULT_FORMATS = (".xlsx", ".html")
RESULTS = "results.json"
STUBS = "decision-stubs.yaml"
QUESTIONS = "questions"


def extensions_of(formats: Iterable[str]) -> tuple[str, ...]:
    """What --format names, each of them perhaps a list with commas."""
    found = []
    for name in (name.strip() for each in formats for name in each.split(",")):
        if (extension := known_extension(name)) is None:
            hint = f"use {listed((each[1:] for each in EXTENSIONS), 'or')}"
            raise refusal(f"{quoted(name)} is not a format of the documents", hint=hint)
        found.append(extension)
    return tuple(dict.fromkeys(found)) or DEFAULT_FORMATS


def write_evaluation(
    evaluation: Evaluation,
    checker: Checker,
    folder: OutputFolder,
    extensions: Sequence[str],
    advance: Callable[[int], None],
) -> None:
    tender, settings = evaluation.tender, checker.settings
    record = make_record(settings, checker.library, evaluation.inputs)
    stems = {key: f"matrix-{slug}" for key, slug in slugs(own.id for own in tender.lines).items()}
    reports = [stem + extension for stem in ("grid", *stems.values()) for extension in extensions]

    def write(stem: str, matrix: Matrix) -> None:
        for extension in extensions:
            folder.write_report(stem + extension, matrix_bytes(matrix, extension))

    inputs = [*evaluation.files, *tender.named_files(), *checker.inputs()]
    with folder.writing(inputs, [RESULTS, *reports]):
        folder.write_report(RESULTS, results_json(evaluation))
        write("grid", grid_document(evaluation, record))
        for result in evaluation.lines:
            own = make_record(settings, checker.library, [tender.path, *result.inputs])
            write(stems[result.line.id], line_matrix(evaluation, result, own))
            advance(1)
        asked = inquiries(evaluation.items)
        write_inquiries(asked, folder, settings.today, QUESTIONS, [tender.title], advance)
        folder.write_blank(STUBS, stubs_text(evaluation.items))


def write_forms(tender: Tender, settings: Settings, folder: OutputFolder) -> None:
    """A blank form for each line item whose requirements could be read."""
    names = slugs(own.id for own in tender.lines)
    with folder.writing([*tender.named_files(), *settings.files]):
        for own in (own for own in tender.lines if own.classes):
            content = form_bytes(own.classes, today=settings.today, line_item=own.id)
            folder.write_blank(f"form-{names[own.id]}.xlsx", content)
