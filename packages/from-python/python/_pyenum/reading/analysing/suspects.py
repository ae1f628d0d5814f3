"""The statements that may change a variable by a call that syntax does not show.

A property, an operator or a stored callback runs a function unseen. So where some function changes
a variable, every statement after that function is a suspect.
"""

from __future__ import annotations

import ast
from collections import defaultdict
from collections.abc import Iterator

from .effects import ATTRIBUTE, BIND, CALL, ITEM, NO_CALL, Effect, Effects, Walk, is_certain
from .references import Instance, Lambda, Thing, Variable
from .scopes import Function, Scope, Unit
from .survey import Change, is_inert
from .vocabulary import CONSTRUCTING

# Not a change that was seen: the statement is tried, and passed over if it cannot be run.
SUSPECTED = "<suspected>"


class Suspects:
    def __init__(self, effects: Effects) -> None:
        self.effects = effects
        self.dormant: dict[Scope, dict[Thing, list[Change]]] = {}

    def changes(self, variable: Variable, module: Scope) -> list[Change]:
        """What the functions of a module would do to a variable, if they were called."""
        if module not in self.dormant:
            found = self.dormant[module] = defaultdict(list)
            for unit in module.units:
                for thing, down, how, slack in set(self.effects_in(unit)):
                    if how in (ATTRIBUTE, BIND, CALL, ITEM):
                        found[thing].append(Change(unit, down, how, slack))
        return self.dormant[module].get(variable, [])

    def changes_itself(self, variable: Variable) -> bool:
        """Whether it holds an object that code of its own class may change unseen."""
        resolver = self.effects.resolver
        found = (each.thing for each in resolver.variable(*variable))
        classes = (each.of for each in found if isinstance(each, Instance))
        bases = (base for cls in classes for base in resolver.bases(cls) if isinstance(base, Scope))
        effects = (e for base in bases for m in functions_in(base) for e in self.unseen(m))
        return any(is_certain(each.how, each.slack) for each in effects)

    def unseen(self, method: Scope) -> Iterator[Effect]:
        """What a property or a special method does to its arguments, or a closure to a method's."""
        node = method.node
        assert isinstance(node, Function)
        if node.decorator_list or (node.name.endswith("__") and node.name not in CONSTRUCTING):
            yield from self.effects.of_body(method).own
        for closure in functions_in(method):
            yield from self.effects.of_body(closure).around

    def effects_in(self, unit: Unit) -> Iterator[Effect]:
        """Those of each function that a statement defines, at any depth."""
        waiting: list[ast.AST] = [unit.node]
        while waiting:
            node = waiting.pop()
            if isinstance(node, (ast.ClassDef, *Function)):
                inner = unit.scope.inner(node, unit)
                if not inner.is_class:
                    yield from self.effects.of_body(inner).shared
                for each in inner.units:
                    yield from self.effects_in(each)
            elif isinstance(node, ast.Lambda):
                found: set[Effect] = set()
                walk = Walk(self.effects, unit, found, found)
                walk.apply_lambda(Lambda(node, unit.scope), NO_CALL)
                yield from found
            else:
                waiting += ast.iter_child_nodes(node)


def functions_in(scope: Scope) -> Iterator[Scope]:
    return (scope.inner(unit.node, unit) for unit in scope.units if isinstance(unit.node, Function))


def statements_from(first: Unit | None, module: Scope) -> list[Unit]:
    """Those of a module that run any code, from one of them on, or else all."""
    units = (each for each in module.units if not first or first.position <= each.position)
    return [each for each in units if not is_inert(each.node)]
