"""The patterns of `--exclude`."""

from __future__ import annotations

from fnmatch import fnmatchcase


class Exclusions:
    def __init__(self, patterns: list[str], longer_names: dict[str, str]) -> None:
        self.patterns = patterns
        self.longer_names = longer_names
        self.used: set[str] = set()

    def match(self, name: str) -> bool:
        """Whether a pattern matches this dotted name, or a name that it lies in."""
        top, dot, rest = name.partition(".")
        # A pattern may also start with the name of the source root, as `src.shop` does.
        names = (name, self.longer_names.get(top, top) + dot + rest)
        hits = [
            pattern
            for pattern in self.patterns
            if any(fnmatchcase(x, pattern) or fnmatchcase(x, pattern + ".*") for x in names)
        ]
        self.used.update(hits)
        return bool(hits)

    def unused(self) -> list[str]:
        return [each for each in self.patterns if each not in self.used]
