"""How much the readers take. Each limit is far above what real files need."""

MIB = 1024 * 1024

YAML_BYTES = 16 * MIB
YAML_NODES = 1_000_000  # in one document, with aliases expanded
YAML_DEPTH = 32
YAML_ALIASES = 10_000

VALUE_LENGTH = 1_000  # characters in one value
STATEMENTS = 64  # of one parameter
DIGITS = 40
EXPONENT = 30

TABLE_BYTES = 128 * MIB  # a CSV, TSV or XLSX file
TABLE_ROWS = 1_048_576  # as many as Excel has
TABLE_COLUMNS = 1_024

UNPACKED_BYTES = 256 * MIB  # all the parts of an XLSX or DOCX file
ARCHIVE_MEMBERS = 10_000

DOCUMENT_BYTES = 200 * MIB  # a vendor's PDF or DOCX
DOCUMENT_TEXT_BYTES = 16 * MIB  # a vendor's HTML, Markdown or plain text
PDF_PAGES = 2_000

SYSTEM_DEPTH = 16
SYSTEM_PARTS = 10_000  # at every depth together
SEATS = 10_000

REPORT_BYTES = 4096 * MIB  # an earlier report, read as a baseline
REPORT_ENTRY = 64 * MIB  # characters of one item in it
