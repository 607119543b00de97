"""The reports of `check`: a module for each format, with a class named `Writer`."""
