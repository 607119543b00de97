"""The one error of this package."""

from __future__ import annotations


class UnreadableError(ValueError):
    """Text that is not a value of its parameter. The caller knows where it stands."""

    def __init__(self, message: str, hint: str | None = None) -> None:
        super().__init__(message)
        self.hint = hint
