"""Shorthands for writing tables, filling in forms and reading their reports."""

import openpyxl


def workbook(path, **sheets):
    """A sheet for each list of rows. A cell may be a pair: a number and its format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for line, row in enumerate(rows, start=1):
            for column, content in enumerate(row, start=1):
                value, form = content if isinstance(content, tuple) else (content, "General")
                sheet.cell(line, column, value).number_format = form
    book.save(path)
    return path


def report(cli, *arguments):
    return cli("check", *arguments, "--format", "json").json


def checks(item):
    return {check["id"]: check for each in item["paragraphs"] for check in each["checks"]}


def stated(item, parameter):
    return next(c["stated"] for c in checks(item).values() if c["parameter"] == parameter)


def verdicts(found):
    """Each product's verdict on each check, with its margin."""
    return {
        (item["vendor"], item["model"], item["class"], item["verdict"]): {
            name: (check["verdict"], check["margin"]) for name, check in checks(item).items()
        }
        for item in found["items"]
    }


def messages(found):
    return [(p["severity"], p["line"], p["message"]) for p in found["problems"]]


class OpenForm:
    """A form as a vendor's script would find its way around it: by its words."""

    def __init__(self, path, index=0):
        self.path = path
        self.book = openpyxl.load_workbook(path)
        self.sheet = self.book.worksheets[index]
        self.labels = {row[0].value: row[1] for row in self.sheet.iter_rows()}
        self.top = self.labels["Paragraph"].row
        headers = [cell.value for cell in self.sheet[self.top]]
        rows = [dict(zip(headers, r, strict=True)) for r in self.sheet.iter_rows(self.top + 1)]
        self.rows = {row["Check id"].value: row for row in rows}

    def fill(self, check_id, value=None, claim=None, page=None, notes=None):
        cells = {"Offered value": value, "Claim": claim, "Page": page, "Notes": notes}
        for header, text in cells.items():
            self.rows[check_id][header].value = text
        return self

    def save(self):
        self.book.save(self.path)
        return self.path
