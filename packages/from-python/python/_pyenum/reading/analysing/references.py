"""The things that an expression may refer to, and how deep in them or in containers."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Iterator
from functools import cache
from operator import attrgetter
from typing import NamedTuple, Union

from .scopes import Function, Scope


class Variable(NamedTuple):
    scope: Scope
    name: str


class Instance(NamedTuple):
    """Any instance of a class of the application."""

    of: Scope


class Made(NamedTuple):
    """What a call that is written in `scope` gives, where that may be a new enum."""

    call: ast.Call
    scope: Scope
    callee: str | Scope


class Lambda(NamedTuple):
    node: ast.Lambda
    scope: Scope

    def given(self, arguments: References) -> Local:
        names = (each.arg for each in ast.walk(self.node.args) if isinstance(each, ast.arg))
        return dict.fromkeys(names, arguments)


# A scope is that module, class or function. Text is the dotted name of something in a library.
Thing = Union[Variable, Instance, Made, Lambda, Scope, str]


# It was never kept in an object; the thing itself was; only a part of it was.
TIGHT, WHOLE_KEPT, PART_KEPT = range(3)


class Reference(NamedTuple):
    """A part of `thing` that lies `down` steps inside it, put into `up` new containers."""

    thing: Thing
    down: int = 0
    up: int = 0
    # Whether the way to it leads through an object, whose attributes are not told apart.
    slack: int = TIGHT


References = frozenset[Reference]
Local = dict[str, References]
NOTHING: References = frozenset()
MOST_STEPS = 2
MOST_REFERENCES = 32
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.GeneratorExp, ast.DictComp)


@cache
def only(thing: Thing) -> References:
    return frozenset((Reference(thing),))


def union(groups: Iterable[References]) -> References:
    return NOTHING.union(*groups)


@cache
def parts(found: References, steps: int = 1) -> References:
    if not steps:
        return found
    return frozenset(
        Reference(thing, min(down + max(steps - up, 0), MOST_STEPS), max(up - steps, 0), slack)
        for thing, down, up, slack in found
        if up >= steps or isinstance(thing, (Variable, Scope, Instance))
    )


@cache
def wrapped(found: References, steps: int = 1) -> References:
    if not steps:
        return found
    return frozenset(
        Reference(thing, down, min(up + steps, MOST_STEPS), slack)
        for thing, down, up, slack in found
        if not (isinstance(thing, str) and thing.endswith("()"))
    )


@cache
def slackened(found: References, least: int = WHOLE_KEPT) -> References:
    """Only variables are followed that far. Calls would lead to most of the application."""
    if least == TIGHT:
        return found
    return frozenset(
        Reference(thing, down, up, max(slack, PART_KEPT if down else least))
        for thing, down, up, slack in found
        if isinstance(thing, Variable)
    )


def kept(found: References) -> References:
    """As an attribute of an object."""
    return wrapped(slackened(found))


def nearest(found: References) -> References:
    """Without the most remote, if there are many. A large library's results refer to most of it."""
    for remote in map(attrgetter, ("slack", "up", "down")):
        if len(found) > MOST_REFERENCES:
            found = frozenset(each for each in found if not remote(each))
    return found if len(found) <= MOST_REFERENCES else NOTHING


def copied(found: References) -> References:
    return wrapped(parts(found))


def exactly(found: References) -> Iterator[Thing]:
    return (thing for thing, down, up, _ in found if not down and not up)


def classes_of(found: References) -> References:
    return union(only(each.of) for each in exactly(found) if isinstance(each, Instance))


def is_function(thing: Thing) -> bool:
    return isinstance(thing, Scope) and isinstance(thing.node, Function)


class Call(NamedTuple):
    """A call's callee and arguments. `receiver` is what a method is called on."""

    callee: References
    receiver: References
    positional: list[References]
    named: dict[str | None, References]
    is_spread: bool = False

    @property
    def given(self) -> References:
        return union([*self.positional, *self.named.values()])

    def argument(self, function: Scope, name: str) -> References:
        """What a parameter of the function may get."""
        assert isinstance(function.node, Function)
        written = function.node.args
        names = [each.arg for each in (*written.posonlyargs, *written.args)]
        positional = self.positional
        if is_method(function):
            if names[:1] == [name]:
                return self.receiver
            names = names[1:]
        if name in (getattr(written.vararg, "arg", None), getattr(written.kwarg, "arg", None)):
            return wrapped(self.given)
        if self.is_spread:
            return slackened(self.given)
        if name in names[: len(positional)]:
            return positional[names.index(name)]
        return self.named.get(name, NOTHING)


def is_marked(function: Scope, decorator: str) -> bool:
    decorators = getattr(function.node, "decorator_list", ())
    return any(getattr(each, "id", None) == decorator for each in decorators)


def is_method(function: Scope) -> bool:
    is_in_class = bool(function.parent and function.parent.is_class)
    return is_in_class and not is_marked(function, "staticmethod")


def is_class_method(function: Scope) -> bool:
    is_implied = getattr(function.node, "name", "") in ("__new__", "__init_subclass__")
    return is_implied or is_marked(function, "classmethod")
