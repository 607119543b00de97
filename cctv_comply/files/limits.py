"""How much the readers take. Each limit is far above what real files need.

docs/limits.md lists them all, and a test keeps its figures equal to these.
"""

MIB = 1024 * 1024

# A YAML or JSON file, over all its documents. An alias counts as all that it stands for.
YAML_BYTES = 16 * MIB
YAML_LINES = 1_000_000
YAML_DOCUMENTS = 100_000  # or members of a list of datasheets
YAML_NODES = 750_000
YAML_KEYS = 5_000  # of one mapping
YAML_DEPTH = 32
YAML_ALIASES = 10_000
MISTAKES = 100  # broken documents, rows or entries, after which the rest of a file is not read

VALUE_LENGTH = 1_000  # characters in one value or name
STATEMENTS = 64  # of one parameter
DIGITS = 40
EXPONENT = 30

TABLE_BYTES = 128 * MIB  # a CSV, TSV or XLSX file
TABLE_ROWS = 1_048_576  # as many as Excel has
TABLE_COLUMNS = 1_024
TITLE_ROWS = 100  # that may stand above a header
ROW_LENGTH = 131_072  # characters of a CSV row; the csv module's own limit for one cell

UNPACKED_BYTES = 256 * MIB  # all the parts of an XLSX or DOCX file
ARCHIVE_MEMBERS = 10_000
SHEETS = 1_000
SHARED_STRINGS = 1_000_000  # the different texts of a workbook
CELL_LENGTH = 32_767  # characters, as in Excel
XML_DEPTH = 64
XML_ELEMENTS = 200_000  # that are held in memory at once: a row, a string, or a part of neither
WORKBOOK_ELEMENTS = 12_000_000  # a cell is two or three

DOCUMENT_BYTES = 200 * MIB  # a vendor's PDF or DOCX
DOCUMENT_TEXT_BYTES = 16 * MIB  # a vendor's HTML, Markdown or plain text
WORD_TEXT_BYTES = 32 * MIB  # the body of a DOCX file, whose markup is wordy
DOCUMENT_TAGS = 1_000_000  # of HTML, or of the body of a DOCX file
DOCUMENT_CELLS = 100_000  # lines and cells
DOCUMENT_FIGURES = 1_000
PDF_PAGES = 2_000
PAGE_CHARACTERS = 50_000

SYSTEM_DEPTH = 16
SYSTEM_PARTS = 10_000  # parts and connections together, at every depth
PRODUCT_SHEETS = 64  # datasheets in the file of one part
SEATS = 10_000
CURVE_POINTS = 1_000
DECISIONS = 50_000

LINE_ITEMS = 2_000
OFFER_FILE_NAMES = 50_000  # under `offers`, in all the line items together
MANIFEST_BYTES = 64 * MIB  # the list of what was written to an output folder

PACK_BYTES = MIB  # all the files of one rule pack
PACK_UNITS = 500
PACK_PROBLEMS = 25  # after which the rest of a pack is not read
CLASS_ANCESTORS = 32
INHERITED_CHECKS = 50_000  # over all classes together

REPORT_BYTES = 4096 * MIB  # an earlier report, read as a baseline
REPORT_ENTRY = 64 * MIB  # characters of one item in it
REPORT_NESTS = 2_000_000  # lists and objects of one item
