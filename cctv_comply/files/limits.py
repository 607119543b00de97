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
