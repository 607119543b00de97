"""The rules themselves, shown by `rules` and `explain`."""
