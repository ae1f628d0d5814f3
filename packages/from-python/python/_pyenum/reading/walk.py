"""Follows the syntax of code that did not run. `reach.py` follows the objects that it leads to."""

from __future__ import annotations

import ast
import contextlib
import importlib.util
import sys
from collections import defaultdict
from typing import Any

from ..looking import is_a
from .needs import BUILTINS, STAR, Need
from .placeholder import Absence, Placeholder
from .reach import (
    NOTHING,
    Function,
    Made,
    Names,
    Objects,
    Reach,
    Scope,
    distinct,
    is_enum_base,
    is_ours,
    items_of,
    lost_in,
)
from .spoiling import enum_of, is_iterator, note_place, rebind, spoil

COLLECTIONS = (ast.Tuple, ast.List, ast.Set, ast.Dict)
OPERATIONS = (ast.BinOp, ast.UnaryOp, ast.Compare)


class Walk(Reach):
    def __init__(self, need: Need, scope: Scope) -> None:
        super().__init__(need)
        self.scope = self.top = scope
        # The modules that the code imports, and whether it makes an enum under a computed name.
        self.imported: list[str] = []
        self.has_unnamed_enum = False

    def run(self, node: Any, scope: Scope) -> None:
        outer, self.scope = self.scope, scope
        if isinstance(node, ast.Lambda):
            scope.returned += self.visit(node.body)
        else:
            self.visit_all(node.body)
        self.scope = outer

    def visit(self, node: Any) -> Objects:
        method = getattr(self, f"visit_{type(node).__name__}", None)
        if method:
            return method(node) or []
        found = self.visit_all(ast.iter_child_nodes(node)) if node else []
        if isinstance(node, OPERATIONS):
            self.operate(found, [found])
            return [tuple(items_of(found)), *found]
        return [tuple(found)] if isinstance(node, COLLECTIONS) else found

    def visit_all(self, nodes: Any) -> Objects:
        return distinct(*map(self.visit, nodes))

    def visit_Constant(self, node: ast.Constant) -> Objects:
        return [node.value] if isinstance(node.value, (str, int)) else []

    def visit_Name(self, node: ast.Name) -> Objects:
        scope, name = self.scope, node.id
        found = list(scope.bound.get(name, ()))
        if name in scope.cells:
            with contextlib.suppress(ValueError):
                found.append(scope.cells[name].cell_contents)
        elif name not in scope.bound or name in scope.declared or len(scope.bound.maps) == 1:
            spaces = (scope.real, scope.module, BUILTINS)
            value = next((each[name] for each in spaces if name in each), NOTHING)
            star = scope.module.get(STAR)
            found += [value] if value is not NOTHING else [star[name]] if star else []
        for each in found:
            # Reading these changes them.
            if is_iterator(each) or is_a(each, defaultdict):
                spoil(each, self.need)
        return self.opened(found)

    def visit_Attribute(self, node: ast.Attribute) -> Objects:
        return self.attribute(self.visit(node.value), node.attr)

    def visit_Subscript(self, node: ast.Subscript) -> Objects:
        owners, keys = self.visit(node.value), self.visit(node.slice)
        found = self.operate(owners, [keys], "__getitem__")
        for each in owners:
            if is_a(each, dict) and len(keys) == 1 and type(keys[0]) is str:
                found.append(dict.get(each, keys[0]))
                note_place(each, keys[0], found[-1])
            else:
                found += [each] if is_a(each, (type, Placeholder)) else items_of([each])
        return self.opened(found)

    def visit_Call(self, node: ast.Call, is_statement: bool = False) -> Objects:
        callees = self.visit(node.func)
        args = [self.visit(each) for each in node.args]
        named = {each.arg or "": self.visit(each.value) for each in node.keywords}
        # What `*` and `**` give may be any of the other arguments.
        spread = [x for each, x in zip(node.args, args) if isinstance(each, ast.Starred)]
        named[""] = distinct(items_of(named.get("", [])), *spread)
        if not args and any(each is globals or each is vars or each is locals for each in callees):
            return [Names(sys.modules.get(self.scope.module["__name__"]))]
        if any(each is super for each in callees):
            owners = self.visit(ast.Name("__class__"))
            bases = [base for each in owners if is_a(each, type) for base in each.__mro__[1:]]
            receivers = self.scope.bound.get("<self>", [])
            made = Made([*bases, *receivers])
            made.attributes = next((x.attributes for x in receivers if is_a(x, Made)), {})
            return [made]
        for written, objects in zip(node.args, args):
            if isinstance(written, ast.Lambda):
                self.call(objects, [items_of(distinct(*args))])
        return self.call(callees, args, named, is_statement)

    def visit_Starred(self, node: ast.Starred) -> Objects:
        return items_of(self.visit(node.value))

    def visit_Expr(self, node: ast.Expr) -> None:
        if isinstance(node.value, ast.Call):
            self.visit_Call(node.value, is_statement=True)
        else:
            self.visit(node.value)

    def visit_Return(self, node: Any) -> None:
        found = self.visit(node.value)
        self.scope.returned += found if isinstance(node, ast.Return) else [tuple(found)]

    visit_Yield = visit_Return

    def visit_Global(self, node: Any) -> None:
        self.scope.declared.update(dict.fromkeys(node.names, type(node)))

    visit_Nonlocal = visit_Global

    def bind(self, name: str, values: Objects) -> None:
        scope = self.scope
        scope.bound[name] = distinct(scope.bound.maps[0].get(name, ()), values)
        if scope.declared.get(name) is ast.Global:
            rebind(sys.modules.get(scope.module["__name__"]), name, self.placeholder(values))
        elif name in scope.declared and name in scope.cells:
            scope.cells[name].cell_contents = self.placeholder(values)

    def assign(self, target: Any, values: Objects) -> None:
        if isinstance(target, ast.Name):
            self.bind(target.id, values)
        elif isinstance(target, ast.Attribute):
            self.store(self.visit(target.value), target.attr, values)
        elif isinstance(target, ast.Subscript):
            owners = self.visit(target.value)
            self.operate(owners, [[], values], "__setitem__")
            self.store(owners, None, values)
            is_module = any(is_a(each, Names) for each in owners)
            self.has_unnamed_enum |= is_module and bool(lost_in(values))
        else:
            for each in ast.iter_child_nodes(target):
                self.assign(each, items_of(values))

    def visit_Assign(self, node: Any) -> Objects:
        value = getattr(node, "value", None)
        values = self.visit(value)
        for target in getattr(node, "targets", None) or [node.target]:
            parts, items = getattr(target, "elts", ()), getattr(value, "elts", ())
            # `a, b = x, y` gives each name its own value.
            if parts and len(parts) == len(items):
                for part, item in zip(parts, items):
                    self.assign(part, self.visit(item))
            else:
                self.assign(target, values)
        return values

    visit_AnnAssign = visit_NamedExpr = visit_Delete = visit_Assign

    def visit_AugAssign(self, node: ast.AugAssign) -> None:
        changed, values = self.visit(node.target), self.visit(node.value)
        self.operate(changed, [values])
        for each in changed:
            if enum_of(each) is None:
                spoil(each, self.need)
        self.assign(node.target, changed)

    def visit_For(self, node: Any) -> None:
        self.assign(node.target, self.opened(items_of(self.visit(node.iter))))
        self.visit_all(node.ifs if isinstance(node, ast.comprehension) else node.body + node.orelse)

    visit_comprehension = visit_For

    def visit_withitem(self, node: ast.withitem) -> None:
        found = self.visit(node.context_expr)
        self.operate(found, [])
        if node.optional_vars:
            self.assign(node.optional_vars, [*found, *items_of(found)])

    def visit_ListComp(self, node: Any) -> Objects:
        outer, self.scope = self.scope, Scope(self.scope.real, self.scope.module, self.scope)
        self.visit_all(node.generators)
        found = self.visit_all(x for x in ast.iter_child_nodes(node) if isinstance(x, ast.expr))
        self.scope = outer
        return [tuple(found)]

    visit_SetComp = visit_DictComp = visit_GeneratorExp = visit_ListComp

    def visit_Lambda(self, node: Any) -> Objects:
        return [Function(node, self.scope, [self.visit(each) for each in node.args.defaults])]

    def decorate(self, node: Any, found: Objects) -> None:
        for decorator in reversed(node.decorator_list):
            found = distinct(found, self.call(self.visit(decorator), [found]))
        self.bind(node.name, found)

    def visit_FunctionDef(self, node: Any) -> None:
        self.decorate(node, self.visit_Lambda(node))

    visit_AsyncFunctionDef = visit_FunctionDef

    def visit_ClassDef(self, node: ast.ClassDef) -> None:
        bases = self.visit_all(node.bases)
        body = Scope({}, self.scope.module, self.scope)
        self.run(node, body)
        names = body.bound.maps[0]
        is_data = (x for x in names if not any(is_a(each, Function) for each in names[x]))
        is_enum = any(map(is_enum_base, bases)) and any(x[-1] != "_" for x in is_data)
        inner = (f".{name}{path}" for name in names for path in lost_in(names[name]))
        made = Made(bases, ("",) if is_enum else tuple(inner), is_class=True)
        made.written, made.attributes = dict(names), dict(names)
        self.make_class(made, self.visit_all(node.keywords))
        self.decorate(node, [made])

    def make_class(self, cls: Any, metaclasses: Objects) -> None:
        """Follows the hooks that Python calls for a new class."""
        bases = [each for each in cls.bases if is_a(each, type)]
        for hook in self.attribute(bases, "__init_subclass__"):
            self.call([getattr(hook, "__func__", hook)], [[cls]])
        for name in ("__new__", "__init__"):
            hooks = self.attribute([*metaclasses, *map(type, bases)], name)
            self.call(list(filter(is_ours, hooks)), [[cls]])

    def visit_Import(self, node: ast.Import) -> None:
        for alias in node.names:
            self.imported += [alias.name] * (self.scope is self.top)
            module = alias.name if alias.asname else alias.name.partition(".")[0]
            self.bind(alias.asname or module, self.module(module))

    def visit_ImportFrom(self, node: ast.ImportFrom) -> None:
        module = "." * node.level + (node.module or "")
        with contextlib.suppress(ImportError, ValueError):
            module = importlib.util.resolve_name(module, self.scope.module.get("__package__"))
        for alias in node.names:
            self.imported += [module, f"{module}.{alias.name}"] * (self.scope is self.top)
            found = self.attribute(self.module(module), alias.name)
            self.bind(alias.asname or alias.name, found or self.module(f"{module}.{alias.name}"))

    def module(self, name: str) -> Objects:
        return [sys.modules.get(name) or Placeholder(Absence(self.need, name))]
