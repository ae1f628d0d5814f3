"""For each variable of the application, the statements that may change it while it is imported."""

from __future__ import annotations

import ast
import os
from collections import defaultdict
from collections.abc import Iterator
from types import SimpleNamespace
from typing import NamedTuple

from ...loader import submodules
from ..sources import is_standard
from .effects import BIND, GIVEN, IMPORT, LENT, MAKE, Effects
from .references import PART_KEPT, TIGHT, Made, Thing, Variable
from .resolver import Resolver
from .scopes import Position, Scope, Unit


class Change(NamedTuple):
    unit: Unit
    down: int
    how: str
    slack: int = TIGHT


def is_inert(node: ast.AST) -> bool:
    """A quick test for most statements: imports, and fields without a value."""
    is_field = isinstance(node, ast.AnnAssign) and not node.value
    return is_field or isinstance(node, (ast.Import, ast.ImportFrom))


class Survey:
    """It covers the modules that it is given, and all that importing them would import."""

    def __init__(self, resolver: Resolver) -> None:
        self.resolver = resolver
        self.effects = Effects(resolver)
        self.changes: dict[Thing, list[Change]] = defaultdict(list)
        self.rebindings: dict[Thing, list[Unit]] = defaultdict(list)
        self.rebound: dict[Scope, dict[str, None]] = defaultdict(dict)
        self.changers: set[Unit] = set()
        self.making: dict[Unit, list[Made]] = defaultdict(list)
        self.imports: dict[Scope, list[tuple[Unit, str]]] = {}
        self.followed: set[str] = set()
        self.reached: dict[Scope, set[Scope]] = {}

    def cover(self, module: Scope) -> None:
        waiting = [module]
        while waiting:
            module = waiting.pop()
            if module not in self.imports:
                self.imports[module] = []
                self.cover_body(module)
                names = {module.source.name, *(name for _, name in self.imports[module])}
                new = sorted(names - self.followed)
                self.followed.update(filter(None, new))
                waiting += [each for name in new for each in self.loaded_by(name, module)]

    def cover_body(self, scope: Scope) -> None:
        self.imports[scope.module] += scope.imports
        for unit in scope.units:
            if is_inert(unit.node):
                continue
            if isinstance(unit.node, ast.ClassDef):
                self.cover_body(scope.inner(unit.node, unit))
            for thing, down, how, slack in self.effects.of(unit):
                if how == IMPORT:
                    self.imports[scope.module].append((unit, str(thing)))
                elif how == MAKE and isinstance(thing, Made):
                    self.making[unit].append(thing)
                elif not isinstance(thing, Variable):
                    self.changes[thing].append(Change(unit, down, how))
                elif thing.scope.is_local:
                    continue
                elif how == BIND:
                    self.rebindings[thing].append(unit)
                    self.rebound[thing.scope][thing.name] = None
                    self.changers.add(unit)
                elif thing.scope.module is scope.module:
                    self.changes[thing].append(Change(unit, down, how, slack))
                    self.changers.add(unit)
                # From another module, only what is more than a suspicion counts.
                elif how not in (LENT, GIVEN):
                    self.changes[thing].append(
                        Change(unit, down, how, PART_KEPT if slack else TIGHT)
                    )
                    self.changers.add(unit)

    def loaded_by(self, name: str, importer: Scope) -> Iterator[Scope]:
        """The modules that importing a dotted name runs. With no name, any in the package."""
        if not name:
            yield from self.all_in(importer.source.name.partition(".")[0], set())
        names = name.split(".")
        for count in range(1, len(names) + 1):
            module = self.resolver.module(".".join(names[:count]))
            if not module:
                return
            yield module

    def all_in(self, name: str, seen: set[str]) -> Iterator[Scope]:
        module = self.resolver.module(name)
        if module:
            yield module
            folders = {os.path.realpath(each) for each in module.source.folders} - seen
            seen |= folders
            for each in submodules(SimpleNamespace(__path__=folders)):
                if each not in ("tests", "migrations"):
                    yield from self.all_in(f"{name}.{each}", seen)

    def reach(self, module: Scope) -> set[Scope]:
        """The modules that importing this one may run."""
        if module not in self.reached:
            self.cover(module)
            found = self.reached[module] = {module}
            waiting = [module]
            while waiting:
                importer = waiting.pop()
                for name in {name for _, name in self.imports.get(importer, ())}:
                    new = set(self.loaded_by(name, importer)) - found
                    found |= new
                    waiting += new
        return self.reached[module]

    def may_run(self, other: Scope, module: Scope, after: Position, before: Position) -> bool:
        """Whether an import between two places in a module may run another module."""
        names = {name for unit, name in self.imports[module] if after < unit.position < before}
        # Its own packages have been started, and so are not run again.
        started = set(self.loaded_by(module.source.name, module))
        loaded = {each for name in names for each in self.loaded_by(name, module)} - started
        return any(other in self.reach(each) for each in loaded)

    def libraries_of(self, module: Scope) -> set[str]:
        """The libraries without which a module does not import."""
        found: set[str] = set()
        seen = set(self.loaded_by(module.source.name, module))
        waiting = list(seen)
        while waiting:
            importer = waiting.pop()
            for unit, name in importer.imports:
                if isinstance(unit.node, (ast.Import, ast.ImportFrom)):
                    loaded = set(self.loaded_by(name, importer))
                    waiting += loaded - seen
                    seen |= loaded
                    is_outside = all(m.source.may_be_library and "." in name for m in loaded)
                    found.update(name.split(".")[:1] if is_outside else ())
        return {each for each in found if each and not is_standard(each)}
