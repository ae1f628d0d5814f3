"""What the application sets in the standard library, such as the precision of `decimal`."""

from __future__ import annotations

import ast
from functools import cache

from ..analysing.scopes import Position, Scope
from ..analysing.vocabulary import LEVEL_NAMES, STATEFUL
from ..needs import Needs
from .runner import Runner


@cache
def reads_level_names(module: Scope) -> bool:
    names = (getattr(node, "attr", getattr(node, "name", None)) for node in ast.walk(module.node))
    return not LEVEL_NAMES.isdisjoint(names)


def apply_settings(runner: Runner, imported: str, module: Scope, at: Position) -> None:
    """Runs what a module has set by a place in it, in a library that it imports."""
    library = imported.partition(".")[0]
    changes = runner.spotter.survey.changes.get(library, ())
    if not changes or (library == "logging" and not reads_level_names(module)):
        return
    for unit in (runner.whole(change.unit) for change in changes):
        if unit.scope.module is module:
            if unit.position < at and runner.is_reached(unit):
                runner.run(unit)
        # In other libraries, most of these are changes to an object that the library has made.
        elif library in STATEFUL or library == "logging":
            raise Needs("changed", library, unit.place)
