"""A body of code as the statements that can be run one by one, and the names that they bind."""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, Union

from ..sources import Source

Function = (ast.FunctionDef, ast.AsyncFunctionDef)
Definition = Union[ast.ClassDef, ast.FunctionDef, ast.AsyncFunctionDef]
Position = tuple[float, int, int]
Guards = tuple[tuple["Unit", bool], ...]

END: Position = (float("inf"), 0, 0)
BLOCKS = ("body", "handlers", "cases", "orelse", "finalbody")
# Methods that put their arguments into the container.
KEEPING = {"append", "appendleft", "insert", "add", "setdefault", "extend", "update"}


class Unit:
    """A statement, or the test of an `if`. A loop, `try` or `with` is one with its body."""

    __slots__ = ("guards", "node", "position", "scope")

    def __init__(self, node: ast.stmt | ast.expr, scope: Scope, guards: Guards) -> None:
        self.node = node
        self.scope = scope
        self.guards = guards
        # Where it ends, so that a class comes after its body.
        self.position: Position = (node.end_lineno or 0, node.end_col_offset or 0, -scope.depth)

    @property
    def place(self) -> list[object]:
        return [self.scope.source.file, self.node.lineno]

    @property
    def outermost(self) -> Unit:
        return self.scope.owner.outermost if self.scope.owner else self


class Imported(NamedTuple):
    module: str
    name: str | None


class Binding(NamedTuple):
    unit: Unit
    node: Definition | ast.expr | Imported | None
    # Whether the name gets an item of the value, as in a loop, and not the value.
    is_item: bool = False


def is_never(test: ast.expr) -> bool:
    """Whether a test is false whenever its module is imported."""
    if isinstance(test, ast.Compare) and getattr(test.left, "id", None) == "__name__":
        return ast.unparse(test) == "__name__ == '__main__'"
    return getattr(test, "id", getattr(test, "attr", None)) == "TYPE_CHECKING"


def blocks(node: ast.AST) -> Iterator[ast.AST]:
    for name in BLOCKS:
        if not (name == "body" and isinstance(node, ast.If) and is_never(node.test)):
            yield from getattr(node, name, ())


class Scope:
    """The body of a module, a class or a function."""

    def __init__(
        self, source: Source, node: ast.Module | Definition, owner: Unit | None = None
    ) -> None:
        self.source = source
        self.node = node
        self.owner = owner
        self.parent: Scope | None = owner.scope if owner else None
        self.module: Scope = self.parent.module if self.parent else self
        self.depth: int = self.parent.depth + 1 if self.parent else 0
        self.is_class = isinstance(node, ast.ClassDef)
        # Whether it is made anew by each call of a function.
        self.is_local: bool = isinstance(node, Function) or bool(
            self.parent and self.parent.is_local
        )
        self.units: list[Unit] = []
        self.bindings: dict[str, list[Binding]] = {}
        # What is stored into the object that a name is bound to, and whether in an attribute.
        self.held: dict[str, list[tuple[ast.expr, bool]]] = defaultdict(list)
        self.stars: list[tuple[Unit, str]] = []
        self.imports: list[tuple[Unit, str]] = []
        self.returns: list[ast.expr] = []
        self.yields: list[ast.expr] = []
        self.declared: dict[str, ast.stmt] = {}
        self.parameters: list[str] = []
        self.inners: dict[ast.AST, Scope] = {}
        if isinstance(node, Function):
            given = node.args
            each = [*given.posonlyargs, *given.args, *given.kwonlyargs, given.vararg, given.kwarg]
            self.parameters = [argument.arg for argument in each if argument]
            self.bindings = {name: [] for name in self.parameters}
        self.split(node.body, ())

    def inner(self, node: Definition, unit: Unit) -> Scope:
        if node not in self.inners:
            self.inners[node] = Scope(self.source, node, unit)
        return self.inners[node]

    def home_of(self, name: str) -> Scope:
        """The scope whose name is meant by a name here."""
        scope = self
        while scope.parent:
            if isinstance(scope.declared.get(name), ast.Global):
                break
            is_seen = scope is self or not scope.is_class
            if is_seen and name in scope.bindings and name not in scope.declared:
                return scope
            scope = scope.parent
        return self.module

    def lies_in(self, other: Scope) -> bool:
        return self is other or bool(self.parent and self.parent.lies_in(other))

    def path_to(self, name: str) -> str:
        return (
            self.parent.path_to(f"{getattr(self.node, 'name', '')}.{name}") if self.parent else name
        )

    def split(self, body: list[ast.stmt], guards: Guards) -> None:
        for node in body:
            if not isinstance(node, ast.If):
                self.note(node, self.add(node, guards))
            elif is_never(node.test):
                self.split(node.orelse, guards)
            else:
                test = self.add(node.test, guards)
                self.split(node.body, (*guards, (test, True)))
                self.split(node.orelse, (*guards, (test, False)))

    def add(self, node: ast.stmt | ast.expr, guards: Guards) -> Unit:
        unit = Unit(node, self, guards)
        self.units.append(unit)
        if self.source.has_walrus and not isinstance(
            node, (ast.ClassDef, ast.ImportFrom, *Function)
        ):
            for each in ast.walk(node):
                if isinstance(each, ast.NamedExpr):
                    self.assign(each.target, Binding(unit, each.value))
        return unit

    def bind(self, name: str, binding: Binding) -> None:
        self.bindings.setdefault(name, []).append(binding)

    def hold(self, holder: ast.expr, value: ast.expr) -> None:
        is_attribute = False
        while isinstance(holder, (ast.Attribute, ast.Subscript)):
            is_attribute |= isinstance(holder, ast.Attribute)
            holder = holder.value
        if isinstance(holder, ast.Name):
            self.held[holder.id].append((value, is_attribute))

    def assign(self, target: ast.expr, binding: Binding) -> None:
        if isinstance(target, ast.Name):
            self.bind(target.id, binding)
        elif isinstance(target, ast.Starred):
            self.assign(target.value, binding)
        elif isinstance(target, (ast.Tuple, ast.List)):
            for each in target.elts:
                self.assign(each, binding._replace(is_item=True))
        elif isinstance(binding.node, ast.expr):
            self.hold(target, binding.node)

    def note(self, node: ast.AST, unit: Unit) -> None:
        if isinstance(node, ast.Assign):
            for target in node.targets:
                self.assign(target, Binding(unit, node.value))
        elif isinstance(node, ast.AnnAssign):
            if node.value:
                self.assign(node.target, Binding(unit, node.value))
        elif isinstance(node, (ast.ClassDef, *Function)):
            self.bind(node.name, Binding(unit, node))
        elif isinstance(node, ast.Expr):
            call = node.value
            if isinstance(call, ast.Yield) and call.value:
                self.yields.append(call.value)
            elif isinstance(call, ast.YieldFrom):
                self.returns.append(call.value)
            if isinstance(call, ast.Call) and getattr(call.func, "attr", None) in KEEPING:
                for given in (*call.args, *(each.value for each in call.keywords)):
                    self.hold(vars(call.func)["value"], given)
        elif isinstance(node, (ast.Import, ast.ImportFrom)):
            self.note_import(node, unit)
        elif isinstance(node, ast.Return):
            self.returns += [node.value] if node.value else []
        elif isinstance(node, ast.AugAssign):
            self.assign(node.target, Binding(unit, None))
            self.hold(node.target, node.value)
        elif isinstance(node, ast.Delete):
            for target in node.targets:
                self.assign(target, Binding(unit, None))
        elif isinstance(node, (ast.Global, ast.Nonlocal)):
            self.declared.update(dict.fromkeys(node.names, node))
        else:
            self.note_heading(node, unit)
            for each in blocks(node):
                self.note(each, unit)

    def note_heading(self, node: ast.AST, unit: Unit) -> None:
        kind = type(node).__name__
        if isinstance(node, (ast.For, ast.AsyncFor)):
            self.assign(node.target, Binding(unit, node.iter, True))
        elif isinstance(node, (ast.With, ast.AsyncWith)):
            for item in node.items:
                if item.optional_vars:
                    self.assign(item.optional_vars, Binding(unit, item.context_expr))
        # By name, as Python 3.9 has neither.
        elif kind == "TypeAlias":
            self.assign(vars(node)["name"], Binding(unit, vars(node)["value"]))
        elif kind == "match_case":
            for each in ast.walk(vars(node)["pattern"]):
                name = getattr(each, "name", None) or getattr(each, "rest", None)
                if name:
                    self.bind(name, Binding(unit, None))

    def note_import(self, node: ast.Import | ast.ImportFrom, unit: Unit) -> None:
        for alias in node.names:
            if isinstance(node, ast.Import):
                module = alias.name if alias.asname else alias.name.partition(".")[0]
                self.imports.append((unit, alias.name))
                self.bind(alias.asname or module, Binding(unit, Imported(module, None)))
                continue
            module = self.source.absolute(node.module, node.level)
            self.imports.append((unit, f"{module}.{alias.name}"))
            if alias.name == "*":
                self.stars.append((unit, module))
            else:
                self.bind(alias.asname or alias.name, Binding(unit, Imported(module, alias.name)))
