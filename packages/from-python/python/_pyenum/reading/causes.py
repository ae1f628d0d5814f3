"""Says what an exception needs. Python's own errors are often for want of something absent."""

from __future__ import annotations

import sys

from ..errors import explain
from ..looking import is_a, namespace
from .needs import STAR, Need, Needs, Statement, refuse
from .placeholder import Placeholder, absence_of
from .spoiling import RUNNING

PYTHON = ".".join(map(str, sys.version_info[:3]))


def need_for(error: BaseException) -> Need:
    if isinstance(error, Needs):
        return error.need
    module = sys.modules.get(error.name or "") if isinstance(error, ImportError) else None
    star = namespace(module).get(STAR)
    absence = star.absence if star else absence_of(getattr(error, "obj", None))
    if absence:
        return absence.need
    facts = explain(error)
    # In a circle of imports, the server may start at another module. The command tries this one.
    is_circle = any(each is (module or getattr(error, "obj", None)) for each in RUNNING[:-1])
    first = RUNNING[-1].__name__ if is_circle else None
    place = facts["place"]
    return {"kind": "error", "place": place, "error": facts, "python": PYTHON, "first": first}


def raise_failure() -> None:
    """Starts each `except`. It must not handle an error that only a placeholder has caused."""
    error, frame = sys.exc_info()[1], sys._getframe(1)
    suspects = [getattr(error, "obj", None)]
    if isinstance(error, TypeError):
        # Python's own functions raise this for an argument of the wrong type.
        named = map(frame.f_globals.get, frame.f_code.co_names)
        suspects += [x for x in (*frame.f_locals.values(), *named) if is_a(x, Placeholder)]
    need = Statement.failure or next((x.need for x in map(absence_of, suspects) if x), None)
    if need:
        refuse(need)


def need_of_file(file: str, error: BaseException) -> Need:
    """Why nothing of a module could be run."""
    if isinstance(error, SyntaxError):
        place = [file, error.lineno]
        return {"kind": "syntax", "subject": error.msg, "place": place, "python": PYTHON}
    if not file.endswith(".py"):
        return {"kind": "compiled", "subject": file, "place": None}
    if isinstance(error, (OSError, UnicodeError)):
        return {"kind": "unreadable", "subject": str(error), "place": [file, None]}
    return need_for(error)
