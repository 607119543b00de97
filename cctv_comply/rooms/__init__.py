"""Brightness and contrast at each seat of a projection room."""
