"""Bytes in and out: decoding, YAML with positions, problems, limits and safe writes."""
