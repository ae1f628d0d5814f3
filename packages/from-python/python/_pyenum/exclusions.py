"""The patterns of `--exclude`."""

from __future__ import annotations

from fnmatch import fnmatchcase


class Exclusions:
    def __init__(self, patterns: list[str]) -> None:
        self.patterns = patterns
        self.used: set[str] = set()

    def match(self, name: str) -> bool:
        """Whether a pattern matches this dotted name, or a name that it lies in."""
        hits = [
            pattern
            for pattern in self.patterns
            if fnmatchcase(name, pattern) or fnmatchcase(name, pattern + ".*")
        ]
        self.used.update(hits)
        return bool(hits)

    def unused(self) -> list[str]:
        return [each for each in self.patterns if each not in self.used]
