"""What is sent to the command, and how."""

from __future__ import annotations

import json
import os
from collections.abc import Callable
from typing import Any

Json = Any
Send = Callable[..., None]

MARK = "\x1epyenum "


def sender(write: Callable[[str], object]) -> Send:
    process = os.getpid()
    pending: list[str] = []
    dumps = json.JSONEncoder(separators=(",", ":"), default=str).encode

    def send(kind: str, **facts: object) -> None:
        # A module that forks must not have the rest of the work done twice.
        if os.getpid() != process:
            os._exit(0)
        pending.append(f"\n{MARK}{dumps({'type': kind, **facts})}\n")
        # A step or the end follows each enum at once, and one write serves both.
        if kind != "enum":
            write("".join(pending))
            pending.clear()

    return send
