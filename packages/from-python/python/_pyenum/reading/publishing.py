"""Works out a module's enums, and puts them where `finding` looks for them."""

from __future__ import annotations

import ast
import functools
from collections.abc import Iterator
from typing import Any

from ..looking import home_of, is_a, members_of, namespace
from .analysing.effects import ANY
from .analysing.references import Variable, exactly
from .analysing.scopes import END, Scope
from .needs import Needs
from .running.lookup import Lookup
from .running.runner import as_needs
from .running.views import ABSENT

Refusals = Iterator[tuple[str, Needs]]


class Holder:
    """The base of what stands for a class that is not made, and has only its enums."""


class Publisher:
    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup
        self.spotter = lookup.spotter
        self.runner = lookup.runner

    def everything(self, scope: Scope, with_aliases: bool) -> Refusals:
        """Publishes the enums of a module or a class, and yields those that cannot be had."""
        wanted = [*self.spotter.candidates(scope)]
        wanted += self.spotter.aliases(scope) if with_aliases else ()
        for variable in wanted:
            path = variable.scope.path_to(variable.name)
            try:
                for each in self.computed(variable) if variable.name == ANY else [path]:
                    self.publish(scope.module, each)
            except Needs as needs:
                if not self.spotter.is_empty(variable):
                    yield f"{scope.source.name}.{path}".removesuffix(f".{ANY}"), needs

    def computed(self, variable: Variable) -> Iterator[str]:
        """The enums that are bound under names which the source does not spell."""
        for unit in self.lookup.binders(variable.scope, ANY, END):
            if self.spotter.is_making(unit) and self.runner.is_reached(unit):
                bound = self.runner.run(unit).bound
                yield from [name for name, value in bound.items() if members_of(value)]

    def named(self, module: Scope, path: str) -> Refusals:
        """Publishes what a target names: an enum, a class that holds some, an alias or a list."""
        resolver = self.lookup.resolver
        first, *rest = path.split(".")
        found = functools.reduce(resolver.attribute, rest, resolver.variable(module, first))
        classes = [each for each in exactly(found) if isinstance(each, Scope) and each.is_class]
        try:
            if len(classes) != 1 or self.is_whole(classes[0]):
                self.publish(module, path)
                return
            cls = classes[0]
            assert cls.parent
            home = cls.parent.path_to(getattr(cls.node, "name", ""))
            self.put(module, path, self.holder(cls.module, home.split(".")))
            yield from self.everything(cls, False)
        except Needs as needs:
            yield f"{module.source.name}.{path}", needs

    def is_whole(self, cls: Scope) -> bool:
        """Whether a class has to be made for what is in it to be known."""
        if not cls.owner or cls.is_local or cls.owner.node is not cls.node:
            return True
        bindings = cls.owner.scope.bindings[getattr(cls.node, "name", "")]
        return any(self.spotter.is_candidate(each) for each in bindings if each.node is cls.node)

    def publish(self, module: Scope, path: str) -> None:
        value = self.value_at(module, path)
        if value is ABSENT:
            return
        self.put(module, path, value)
        # An enum goes by its own module's name for it, if that module still has it.
        name, qualname = home_of(value) if members_of(value) else ("", "")
        home = self.lookup.resolver.module(name)
        is_elsewhere = home and (home, qualname) != (module, path)
        if home and is_elsewhere and "<" not in qualname:
            try:
                is_at_home = self.value_at(home, qualname) is value
            except Needs:
                is_at_home = qualname in home.bindings
            if is_at_home:
                self.put(home, qualname, value)

    def value_at(self, module: Scope, path: str) -> Any:
        try:
            return self.runner.attempt(lambda: self.reach(module, path.split(".")))
        except BaseException as error:
            raise as_needs(error) from None

    def reach(self, scope: Scope, names: list[str]) -> Any:
        first, *rest = names
        binders = self.lookup.binders(scope, first, END) if rest else []
        last = next((each for each in binders[::-1] if self.runner.is_reached(each)), None)
        if last and isinstance(last.node, ast.ClassDef) and last.node.name == first:
            cls = scope.inner(last.node, last)
            if rest[0] in cls.bindings and not self.is_whole(cls):
                return self.reach(cls, rest)
        value = (
            self.lookup.read(scope, first) if scope.parent else self.lookup.attribute(scope, first)
        )
        for name in rest:
            value = self.lookup.member(value, name)
        # A `type` statement is evaluated when it is first asked.
        if type(value).__name__ == "TypeAliasType":
            _ = value.__value__
        return value

    def holder(self, module: Scope, names: list[str]) -> Any:
        found: Any = self.lookup.modules.view(module)
        for count, name in enumerate(names, 1):
            if name not in namespace(found):
                body = {"__module__": module.source.name, "__qualname__": ".".join(names[:count])}
                self.set(found, name, type(name, (Holder,), body))
            found = namespace(found)[name]
        return found

    def put(self, module: Scope, path: str, value: object) -> None:
        *outer, name = path.split(".")
        self.set(self.holder(module, outer), name, value)

    @staticmethod
    def set(holder: Any, name: str, value: object) -> None:
        if not is_a(holder, type):
            vars(holder)[name] = value
        elif issubclass(holder, Holder):
            setattr(holder, name, value)
