"""An exception as facts."""

from __future__ import annotations

import enum
import os

from .protocol import Json

HERE = os.path.dirname(__file__) + os.sep


class Unknowable(BaseException):
    """A value needs something absent. It is no Exception, so that no fallback takes its place."""

    # The attribute of an enum that was being read, if the rest of the enum is sound.
    attribute: str | None = None


def explain(error: BaseException) -> Json:
    """An exception's text, and the last line of other people's code that it passed."""
    place = None
    trace = error.__traceback__
    while trace:
        file = trace.tb_frame.f_code.co_filename
        if not file.startswith(("<", os.path.dirname(enum.__file__) + os.sep + "importlib")):
            is_ours = file.startswith(HERE) or file == enum.__file__
            place = place if is_ours else [file, trace.tb_lineno]
        trace = trace.tb_next
    if isinstance(error, SyntaxError) and error.filename:
        place = [error.filename, error.lineno]
    try:
        text = str(error.msg if isinstance(error, SyntaxError) else error)
    except Exception:
        text = ""
    missing = error.name if isinstance(error, ModuleNotFoundError) else None
    return {"type": type(error).__name__, "text": text, "place": place, "missing": missing}
