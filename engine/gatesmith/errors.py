"""Errors that a user can cause, and the hints that go with them."""

from collections.abc import Iterable


class GatesmithError(Exception):
    """Base of every error that a user can cause. Its text names the place, the cause and the fix."""

    def __init__(
        self,
        message: str,
        *,
        hint: str = "",
        path: str | None = None,
        line: int | None = None,
        code: str = "syntax",
    ) -> None:
        super().__init__(message)
        self.message = message
        self.hint = hint
        self.path = path
        self.line = line
        self.code = code

    def locate(self, path: str | None, line: int | None) -> "GatesmithError":
        """Fill in the place, unless the code that raised the error knew it better."""
        self.path = self.path or path
        self.line = self.line or line
        return self

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.path, self.line) if part)
        text = f"{self.message} {self.hint}".rstrip()
        return f"{place}: {text}" if place else text


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or "" if none is near."""
    from difflib import get_close_matches

    by_lower_case = {candidate.lower(): candidate for candidate in known if candidate != word}
    nearest = get_close_matches(word[:80].lower(), by_lower_case, n=1)
    return f"Did you mean '{by_lower_case[nearest[0]]}'?" if nearest else ""
