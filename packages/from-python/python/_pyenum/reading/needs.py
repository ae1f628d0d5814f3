"""Why something cannot be had from source alone."""

from __future__ import annotations

from ..protocol import Json


class Needs(BaseException):
    """Not an Exception, so that the application's fallbacks seldom even start.

    `src/describe/source-messages.ts` words each kind.
    """

    def __init__(self, kind: str, subject: str = "", place: Json = None, **facts: Json) -> None:
        super().__init__(kind, subject)
        self.facts = {"kind": kind, "subject": subject, "place": place, **facts}
