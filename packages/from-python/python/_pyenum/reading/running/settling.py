"""Brings a value to the state that it has at one place, by running what changes it before that."""

from __future__ import annotations

import ast
import contextlib
import enum
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from ...looking import is_a
from ..analysing.effects import ATTRIBUTE, BIND, ITEM, is_certain
from ..analysing.references import Instance, Variable, exactly
from ..analysing.scopes import END, Function, Position, Scope, Unit
from ..analysing.survey import Change
from ..analysing.suspects import SUSPECTED, Suspects, statements_from
from ..needs import Needs
from .contents import changes_when_read, is_fixed, is_iterator, is_member, matters, shares
from .runner import Held, Run, Runner


@cache
def mentions(module: Scope) -> dict[str, list[Unit]]:
    """By name, the statements of a module that read it."""
    found = defaultdict(list)
    for unit in module.units:
        if not isinstance(unit.node, Function):
            for name in names_read_by(unit):
                found[name].append(unit)
    return found


def names_read_by(unit: Unit) -> set[str]:
    names = (each for each in ast.walk(unit.node) if isinstance(each, ast.Name))
    return {each.id for each in names if isinstance(each.ctx, ast.Load)}


class Sorted(NamedTuple):
    """A variable's changes. Every module may have one, so none of them is looked through whole."""

    by_module: dict[Scope, list[tuple[Unit, Change]]]
    # Changes that differ only in their statement matter to the same values.
    alike: list[list[tuple[Unit, Change]]]


class Settler:
    def __init__(self, runner: Runner) -> None:
        self.runner = runner
        self.spotter = runner.spotter
        self.survey = runner.spotter.survey
        self.suspects = Suspects(self.survey.effects)
        # The last statement that has had the chance to change each.
        self.changed_by: dict[Held, Unit] = {}
        self.sorted: dict[tuple[Variable, bool, int], Sorted] = {}

    def changes_of(self, variable: Variable, value: Any) -> Iterator[Change]:
        scope, name = variable
        yield from self.survey.changes.get(variable, ())
        if changes_when_read(value):
            yield from (Change(unit, 0, ITEM) for unit in mentions(scope.module).get(name, ()))
        if scope.owner:
            # Deep in its class, by a path that a function's parameter hides.
            holder = Variable(scope.owner.scope, getattr(scope.node, "name", ""))
            changes = self.survey.changes.get(holder, ())
            yield from (each for each in changes if each.down > 1 and each.how == ATTRIBUTE)

    def sorted_changes(self, variable: Variable, value: Any) -> Sorted:
        # There may be more once the survey covers another module.
        key = (variable, changes_when_read(value), len(self.survey.imports))
        if key not in self.sorted:
            changes = [(self.runner.whole(c.unit), c) for c in self.changes_of(variable, value)]
            by_module, alike = defaultdict(list), defaultdict(list)
            for unit, change in sorted(changes, key=lambda each: each[0].position):
                by_module[unit.scope.module].append((unit, change))
                alike[change[1:]].append((unit, change))
            self.sorted[key] = Sorted(by_module, list(alike.values()))
        return self.sorted[key]

    def suspected(self, variable: Variable, value: Any, module: Scope) -> list[Unit]:
        """In order, a module's statements that may call some function that changes the value."""
        # Most values that enums read are other enums, and a search of every function is slow.
        if is_a(value, enum.EnumMeta) or is_member(value):
            return []
        if self.suspects.changes_itself(variable):
            return statements_from(None, module)
        for definer in dict.fromkeys((variable.scope.module, module)):
            for change in self.suspects.changes(variable, definer):
                # What it would change may not be in the value yet.
                is_sure = is_certain(change.how, change.slack)
                if is_sure or (change.how != BIND and matters(change, value)):
                    return statements_from(change.unit if definer is module else None, module)
        return []

    def settle(
        self, own: Held, value: Any, held: dict[Held, Any], reader: Scope, at: Position
    ) -> None:
        """`held` is what went into the value. `at` is a place in the module `reader`."""
        if is_fixed(value):
            return
        may_change = not is_a(value, enum.EnumMeta) or any(self.changes_of(own.variable, value))
        found = {own: value} if may_change else {}
        found.update(held)
        done: dict[Held, Any] = {}
        # A change may put more into the value, and that may have changes too.
        while True:
            waiting = [
                (key, each)
                for key, each in found.items()
                if key not in done and (each is value or shares(value, each))
            ]
            if not waiting:
                break
            for key, each in waiting:
                done[key] = each
                found.update(self.apply(key, each, reader, at))
        self.runner.current.held.update(done)

    def apply(self, key: Held, value: Any, reader: Scope, at: Position) -> dict[Held, Any]:
        (scope, name), since = key
        module = scope.module
        until = at if reader is module else END
        last = self.changed_by.get(key)
        if last and last.scope.module is reader and at < last.position:
            raise Needs("order", name, last.place)
        by_module, alike = self.sorted_changes(key.variable, value)

        def changes_in(changer: Scope) -> list[tuple[Unit, Change]]:
            found = [*by_module.get(changer, ())]
            for unit in self.suspected(key.variable, value, changer):
                found.append((unit, Change(unit, 0, SUSPECTED)))
            return sorted(found, key=lambda each: each[0].position)

        own = [each for each in changes_in(module) if since < each[0].position]
        held = self.follow(own, key, value, until, reader)
        units = [unit for group in alike if matters(group[0][1], value) for unit, _ in group]
        for unit in sorted(units, key=lambda each: each.position):
            other = unit.scope.module
            if other is module or other is reader:
                continue
            has_run = last and last.scope.module is other
            if has_run or until == END or self.survey.may_run(other, module, since, until):
                raise Needs("changed", f"{module.source.name}.{scope.path_to(name)}", unit.place)
        if reader is not module:
            if is_iterator(value):
                raise Needs("order", name)
            # No third module changes it, so the reader's own changes are the last.
            held.update(self.follow(changes_in(reader), key, value, at, reader))
        return held

    def follow(
        self,
        changes: list[tuple[Unit, Change]],
        key: Held,
        value: Any,
        until: Position,
        reader: Scope,
    ) -> dict[Held, Any]:
        """Runs one module's changes up to a place, and gives what they read."""
        runner = self.runner
        held: dict[Held, Any] = {}
        for unit, change in changes:
            # One that has run need not be judged again, which takes as long as the value is large.
            has_run = unit in runner.runs and not runner.runs[unit].failure
            if unit is runner.current.unit:
                if self.changed_by.get(key) is not unit and matters(change, value):
                    self.run_readers(key, unit)
                    self.changed_by[key] = unit
            elif unit.position < until and change.how == SUSPECTED:
                held.update(self.try_suspect(unit).held)
            elif unit.position < until and (has_run or matters(change, value)):
                if unit.scope.module is key.variable.scope.module:
                    self.check_circle(reader, key, unit)
                held.update(self.run_change(unit, key.variable.name))
        return held

    def run_change(self, unit: Unit, name: str) -> dict[Held, Any]:
        try:
            return self.runner.run(unit).held if self.runner.is_reached(unit) else {}
        except Needs as needs:
            if needs.facts.get("changing"):
                raise
            raise Needs(**{**needs.facts, "changing": [name, unit.place]}) from None

    def try_suspect(self, unit: Unit) -> Run:
        """One that needs more than the source is passed over, as it seldom changes anything."""
        try:
            return self.runner.run(unit) if self.runner.is_reached(unit) else Run(None)
        except Needs as needs:
            if needs.facts["kind"] in ("order", "changed", "circle"):
                raise
            return Run(None)

    def check_circle(self, reader: Scope, key: Held, later: Unit) -> None:
        """A module that is imported midway sees the importer half done, unless it came first."""
        module = key.variable.scope.module
        if reader is not module and self.survey.may_run(reader, module, key.since, later.position):
            raise Needs("circle", key.variable.name, later.place)

    def run_readers(self, key: Held, changer: Unit) -> None:
        """Before a change, runs the earlier definitions that might later be asked for."""
        (scope, name), since = key
        home, module = scope.module, changer.scope.module
        wanted = names_read_by(changer)
        # What the changer reads may have read this through a function.
        near = {each.unit for other in wanted for each in module.bindings.get(other, ())}
        near.update(mentions(module).get(name, ()))
        last = self.changed_by.get(key)
        start = since if module is home else (0, 0, 0)
        after = last.position if last and last.scope.module is module else start
        units = [each for each in near if after < each.position < changer.position]
        units.sort(key=lambda each: each.position)
        for unit in units if module is home else [*mentions(home).get(name, ()), *units]:
            if self.is_worth_running(unit, wanted):
                with contextlib.suppress(Needs):
                    if self.runner.is_reached(unit):
                        self.runner.run(unit)

    def is_worth_running(self, unit: Unit, wanted: set[str]) -> bool:
        node, scope = unit.node, unit.scope
        if isinstance(node, ast.ClassDef):
            return node.name in wanted or self.spotter.is_enum(scope.inner(node, unit))
        if not isinstance(node, (ast.Assign, ast.AnnAssign, ast.expr)):
            return False
        inside = list(ast.walk(node))
        bound = {n.id for n in inside if isinstance(n, ast.Name) and isinstance(n.ctx, ast.Store)}
        calls = (each.func for each in inside if isinstance(each, ast.Call))
        callees = (
            each for call in calls for each in exactly(self.spotter.resolver.of(call, scope))
        )
        is_plain = not any(isinstance(each, (Scope, Instance)) for each in callees)
        return is_plain or bool(bound & wanted) or self.spotter.is_making(unit)
