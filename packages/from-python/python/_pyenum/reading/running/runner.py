"""Runs a statement once, and keeps what it bound or why it could not."""

from __future__ import annotations

import ast
import sys
from collections.abc import Callable
from typing import Any, NamedTuple, NoReturn

from ...errors import explain
from ..analysing.references import Variable
from ..analysing.scopes import Function, Position, Scope, Unit
from ..analysing.spotting import Spotter
from ..needs import Needs
from .compiling import BODY, TEST, code_of
from .views import ABSENT


class Held(NamedTuple):
    """A variable as it was bound at one place, which later statements may change."""

    variable: Variable
    since: Position


class Run:
    def __init__(self, unit: Unit | None) -> None:
        self.unit = unit
        self.bound: dict[str, Any] = {}
        # What it read, at any remove, that its own values may therefore hold.
        self.held: dict[Held, Any] = {}
        self.failure: Needs | None = None
        self.is_done = False


def as_needs(error: BaseException) -> Needs:
    if isinstance(error, Needs):
        return error
    facts = explain(error)
    version = ".".join(map(str, sys.version_info[:3]))
    return Needs("error", "", facts["place"], error=facts, python=version)


def as_written(name: str, scope: Scope) -> str:
    """In `class Order`, Python reads `__limit` as `_Order__limit`."""
    prefix = "_" + getattr(scope.node, "name", "").lstrip("_")
    return name[len(prefix) :] if scope.is_class and name.startswith(f"{prefix}__") else name


class ClassBody(dict[str, Any]):
    """Stands in for the metaclass and the namespace of a class, around one of its statements."""

    def __init__(self, read: Callable[[str], Any]) -> None:
        super().__init__()
        self.read = read

    def __prepare__(self, *_: object) -> ClassBody:
        return self

    def __call__(self, *_: object) -> object:
        return ABSENT

    def __missing__(self, name: str) -> Any:
        value = self.read(name)
        if value is ABSENT:
            raise KeyError(name)
        return value


class Runner:
    def __init__(
        self,
        spotter: Spotter,
        globals_of: Callable[[Scope], tuple[dict[str, Any], dict[str, Any]]],
        read: Callable[[Scope, str], Any],
    ) -> None:
        """`globals_of` gives a module's globals, and what they hold when nothing has run."""
        self.spotter = spotter
        self.globals_of = globals_of
        self.read = read
        self.runs: dict[Unit, Run] = {}
        self.stack = [Run(None)]
        self.taken: list[Unit] = []

    @property
    def current(self) -> Run:
        return self.stack[-1]

    def refuse(self, needs: Needs) -> NoReturn:
        """The statement that is running fails, even if it catches this."""
        run = self.current
        needs.facts["place"] = needs.facts["place"] or (run.unit and run.unit.place)
        run.failure = run.failure or needs
        raise needs

    def asked(self, action: Callable[..., Any], *args: Any) -> Any:
        """Does something for the application's code."""
        try:
            return action(*args)
        except Needs as needs:
            self.refuse(needs)

    def attempt(self, action: Callable[[], Any]) -> Any:
        """Runs the application's code as it would run once all is imported."""
        run = Run(None)
        self.stack.append(run)
        try:
            return action()
        finally:
            self.stack.pop()
            if run.failure:
                raise run.failure

    def is_reached(self, unit: Unit) -> bool:
        """Whether the tests of the `if` statements around it lead to it."""
        owner = unit.scope.owner
        if owner and not self.is_reached(owner):
            return False
        return all(self.run(test).bound[TEST] == wanted for test, wanted in unit.guards)

    def whole(self, unit: Unit) -> Unit:
        """What must be run for a statement to be run. An enum's body cannot be taken apart."""
        found, scope = unit, unit.scope
        while scope.owner:
            if self.spotter.is_enum(scope):
                found = scope.owner
            scope = scope.owner.scope
        return found

    def run(self, unit: Unit) -> Run:
        if unit not in self.runs:
            run = self.runs[unit] = Run(unit)
            self.stack.append(run)
            try:
                self.execute(unit, run)
            except BaseException as error:
                run.failure = run.failure or as_needs(error)
                run.failure.facts["place"] = run.failure.facts["place"] or unit.place
            self.stack.pop()
            run.is_done = True
        run = self.runs[unit]
        if not run.is_done:
            raise Needs("circle", "", unit.place)
        if run.failure:
            raise run.failure.with_traceback(None)
        return run

    def execute(self, unit: Unit, run: Run) -> None:
        node, scope = unit.node, unit.scope
        cls = scope.inner(node, unit) if isinstance(node, ast.ClassDef) else None
        is_enum = bool(cls and self.spotter.is_enum(cls))
        taken = self.to_take(cls) if cls and not is_enum else {}
        code = code_of(unit, is_enum, taken)
        # Functions keep these globals, so each run borrows them, and leaves no name behind.
        names, empty = self.globals_of(scope.module)
        before = dict(names)
        body = ClassBody(lambda name: self.asked(self.read, scope, as_written(name, scope)))
        names.clear()
        names.update(empty, **{BODY: body})
        try:
            exec(code, names)
            written = {**names, **body, **{as_written(k, scope): v for k, v in body.items()}}
            run.bound = {
                name: value
                for name, value in written.items()
                if value is not ABSENT and (name not in empty or value is not empty[name])
            }
        finally:
            names.clear()
            names.update(before)
        # A method that was made alone needs its class for `super()`.
        for each in (self.runs.get(self.taken[number]) for number in taken.values()):
            if each and "__classcell__" in each.bound and isinstance(node, ast.ClassDef):
                each.bound["__classcell__"].cell_contents = run.bound.get(node.name)

    def to_take(self, cls: Scope) -> dict[ast.AST, int]:
        """The statements of a class that are run alone, so that none is run twice."""
        survey = self.spotter.survey
        is_changing = any(unit in survey.changers for unit in cls.units) or any(
            Variable(cls, name) in survey.changes for name in cls.bindings
        )
        makers = {
            each.unit
            for bindings in cls.bindings.values()
            for each in bindings
            if isinstance(each.node, ast.ClassDef) or self.spotter.is_candidate(each)
        }
        taken: dict[ast.AST, int] = {}
        for unit in cls.units:
            is_text = isinstance(unit.node, ast.Expr) and isinstance(unit.node.value, ast.Constant)
            is_bare = isinstance(unit.node, ast.AnnAssign) and not unit.node.value
            is_quiet = isinstance(unit.node, Function) and unit not in survey.changers
            stays = is_text or is_bare or is_quiet or isinstance(unit.node, ast.expr)
            if unit in makers or (is_changing and not stays):
                taken[unit.node] = len(self.taken)
                self.taken.append(unit)
        return taken

    def take(self, number: int, namespace: dict[str, Any]) -> None:
        unit = self.taken[number]
        run = self.run(unit)
        self.current.held.update(run.held)
        for name, value in run.bound.items():
            is_private = name.startswith("__") and not name.endswith("__")
            if as_written(name, unit.scope) in unit.scope.bindings and not is_private:
                namespace[name] = value
