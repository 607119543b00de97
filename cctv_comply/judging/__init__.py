"""A datasheet and a class to a result. Nothing here reads a file or knows a standard."""
