"""Paths to a stream of results: finding files, workers and the exit code."""
