"""Values that travel as text: as Django's JSON encoder writes them, and IP addresses."""

from __future__ import annotations

from typing import Any

from ..looking import is_a, loaded
from ..protocol import Json

BY_STR = (
    ("uuid", "UUID"),
    ("decimal", "Decimal"),
    *(("ipaddress", f"IPv{v}{what}") for v in "46" for what in ("Address", "Network")),
)


def clock_text(value: Any) -> str:
    return str(value.isoformat(timespec="milliseconds" if value.microsecond else "seconds"))


def duration_text(value: Any) -> str:
    size = abs(value)
    clock = f"{size.seconds // 3600:02}H{size.seconds // 60 % 60:02}M{size.seconds % 60:02}"
    fraction = f".{size.microseconds:06}" if size.microseconds else ""
    return f"{'-' if value.days < 0 else ''}P{size.days}DT{clock}{fraction}S"


def text_of(value: Any) -> str | None:
    if is_a(value, loaded("datetime", "datetime")):
        text = clock_text(value)
        return f"{text[:-6]}Z" if text.endswith("+00:00") else text
    if is_a(value, loaded("datetime", "date")):
        return str(value.isoformat())
    if is_a(value, loaded("datetime", "time")):
        # Django refuses a time of day that has a zone.
        return clock_text(value) if value.utcoffset() is None else None
    if is_a(value, loaded("datetime", "timedelta")):
        return duration_text(value)
    return str(value) if is_a(value, tuple(loaded(*each) for each in BY_STR)) else None


def text_form(value: Any) -> Json:
    text = text_of(value)
    if text is None:
        return None
    is_duration = is_a(value, loaded("datetime", "timedelta"))
    return {
        "text": text,
        "type": type(value).__qualname__,
        # The text stops at milliseconds. This tells two readings of a clock apart all the same.
        "exact": str(value),
        "isDjangoOnly": is_duration or bool(getattr(value, "microsecond", 0)),
    }
