"""Finds what code that did not run could have changed, and spoils it.

It follows the code's names to the objects that they have now, and its calls into the application's
functions. Each expression gives a list of the objects that it may be. Nothing is run.

Spoiling all that the code names would be simpler, but most such code only reads an enum, as
`Mode(os.environ["MODE"])` does. Real applications would lose about one enum in twelve.
"""

from __future__ import annotations

import functools
import sys
import types
from collections import ChainMap, Counter, deque
from collections.abc import Iterable, Mapping
from enum import EnumMeta
from inspect import getattr_static
from typing import Any, NamedTuple

from ..looking import home_of, is_a, namespace
from .needs import BUILTINS, Need
from .placeholder import Absence, Part, Placeholder, absence_of
from .spoiling import CONTAINERS, SPOILED, enum_of, hand_over, note_place, rebind, spoil, spoil_all
from .stand_ins.graphql import GrapheneType
from .syntax import definition_of, is_cut, uncut

Objects = list[Any]
CHANGING = {*dir(list), *dir(dict), *dir(set), *dir(deque), "move_to_end"}
CHANGING -= {*dir(tuple), *dir(frozenset), *dir(types.MappingProxyType)}
MAKING = ("__new__", "__init__", "__post_init__")
# A call of one of these modules in a statement of its own only shows or keeps its arguments.
HARMLESS = ("builtins", "logging", "warnings", "pprint", "atexit")
NOTHING = object()
# A function that is reached through another is passed over once it has changed nothing so many
# times in a row, which keeps the time linear. The second figure is for one that is given an
# unspoiled container or enum.
MOST_VISITS = (3, 100)
VISITS: Counter[Any] = Counter()
RESULTS: dict[Any, Objects] = {}


class Made:
    """An instance or a class that the code would make. `enums` are as in `Absence.lost`."""

    def __init__(self, bases: Objects, enums: tuple[str, ...] = (), is_class: bool = False) -> None:
        self.is_class = is_class
        self.bases = bases
        self.enums = enums
        self.attributes: dict[str, Objects] = {}
        # Of a class, the attributes as its body leaves them.
        self.written: dict[str, Objects] = {}


class Names(NamedTuple):
    """The attributes of an object as a mapping, as `vars` gives them."""

    owner: Any


class Scope:
    """The names that the code would bind, in front of those that really exist."""

    def __init__(self, real: Mapping[str, Any], module: dict[str, Any], outer: Any = None) -> None:
        self.real = real
        self.module = module
        self.bound: ChainMap[str, Objects] = outer.bound.new_child() if outer else ChainMap()
        self.cells: dict[str, Any] = outer.cells if outer else {}
        self.declared: dict[str, type] = {}
        self.returned: Objects = []


class Function:
    def __init__(self, node: Any, scope: Scope, defaults: list[Objects]) -> None:
        self.node = node
        self.scope = scope
        self.defaults = defaults


def identity(value: Any) -> object:
    """Each step makes new placeholders, which would multiply. Only the ends of a path count."""
    if type(value) is not Placeholder:
        return id(value)
    _, path, holds, lost = value.__absence__
    return id(value) if holds or lost else (path.partition(".")[0], path.rpartition(".")[2])


def distinct(*groups: Iterable[Any]) -> Objects:
    found = [each for group in groups for each in group]
    return found if len(found) < 2 else list({identity(each): each for each in found}.values())


def items_of(objects: Objects) -> Objects:
    """What iterating or indexing may give. An enum stands for its members."""
    found: Objects = []
    for each in objects:
        if is_a(each, dict) and each is not sys.modules:
            # A subclass's own methods would run the application's code.
            found += [*dict.keys(each), *dict.values(each)]
            for key, value in dict.items(each):
                note_place(each, key, value)
        elif type(each) in (list, tuple, set, frozenset, deque):
            found += each
        elif enum_of(each) is not None:
            found.append(each)
    return distinct(each for each in found if not is_a(each, (str, int, float)) or enum_of(each))


def lost_in(objects: Objects) -> tuple[str, ...]:
    return tuple({path: None for each in objects if is_a(each, Made) for path in each.enums})


def is_enum_base(value: Any) -> bool:
    """Whether deriving from it, or calling it with a name and members, makes an enum."""
    absence = absence_of(value)
    if is_a(value, Made):
        return not value.enums and any(map(is_enum_base, value.bases))
    if is_a(value, (EnumMeta, GrapheneType)):
        return not getattr(value, "__members__", None)
    return bool(absence and absence.is_enum_base)


class Reach:
    """Follows attributes and calls from one object to others."""

    def __init__(self, need: Need) -> None:
        self.need = need
        # The first thing on the way that is absent itself. It may explain an error.
        self.cause: Absence | None = None
        self.stack: list[Any] = []
        self.instances: dict[int, Made] = {}

    def run(self, node: Any, scope: Scope) -> None:
        """Follows the body of a function."""
        raise NotImplementedError

    def placeholder(self, objects: Objects) -> Placeholder:
        holds = tuple(each for each in objects if not is_a(each, (str, int, float, Placeholder)))
        path = next((x.path for x in map(absence_of, objects) if x and x.is_enum_base), "")
        return Placeholder(Absence(self.need, path, holds, lost_in(objects)))

    def opened(self, objects: Iterable[Any]) -> Objects:
        """The objects, and those that the placeholders among them hold."""
        found: Objects = []
        for each in objects:
            absence = absence_of(each)
            self.cause = self.cause or absence
            if is_a(each, Part):
                found += self.attribute(self.opened(each.owners), each.name)
            else:
                found.append(each)
            if absence and absence.holds and is_a(each, Placeholder):
                found += self.opened(absence.holds)
        return found

    def attribute(self, owners: Objects, name: str) -> Objects:
        return distinct(*(self.attribute_of(owner, owner, name) for owner in owners))

    def attribute_of(self, owner: Any, receiver: Any, name: str) -> Objects:
        if is_a(owner, Placeholder):
            need, path, *_ = owner.__absence__
            return [Placeholder(Absence(need, f"{path}.{name}"))]
        if is_a(owner, Names):
            if name in CHANGING:
                self.store([owner], None, [])
            return []
        if is_a(owner, Made):
            inherited = (self.attribute_of(base, receiver, name) for base in owner.bases)
            return distinct(owner.attributes.get(name, ()), *inherited)
        if name == "__class__":
            return [owner if receiver is not owner else type(owner)]
        found = getattr_static(owner, name, NOTHING)
        if name == "__dict__" or (enum_of(owner) and name[0] == "_" and is_a(found, CONTAINERS)):
            return [Names(owner)]
        if found is NOTHING:
            absence = absence_of(owner)
            if absence and not absence.holds:
                return [Placeholder(Absence(absence.need, f"{absence.path}.{name}"))]
            return self.attribute(list(absence.holds), name) if absence else self.lazy(owner, name)
        if is_a(found, property):
            return self.call([found.fget], [[receiver]])
        if is_a(found, staticmethod):
            return [found.__func__]
        if is_a(found, classmethod):
            return [types.MethodType(found.__func__, owner if is_a(owner, type) else type(owner))]
        own = receiver.__mro__ if is_a(receiver, type) else [receiver]
        is_bound = not any(name in getattr(each, "__dict__", ()) for each in own)
        if is_bound and is_a(found, (types.FunctionType, types.MethodDescriptorType)):
            return [types.MethodType(found, receiver)]
        note_place(owner, name, found)
        return self.opened([found])

    def lazy(self, owner: Any, name: str) -> Objects:
        """An attribute that an enum or a stand-in for a library gives only when it is asked."""
        if enum_of(owner) is not None:
            return [owner] if name in enum_of(owner).__members__ else []
        library = namespace(owner).get("<library>")
        return [Placeholder(library._replace(path=f"{library.path}.{name}"))] if library else []

    def store(self, owners: Objects, name: str | None, values: Objects) -> None:
        """An assignment to an attribute. Without a name, it is to an item."""
        for each in owners:
            owner = each.owner if is_a(each, Names) else each
            if is_a(owner, Made) and (name or owner is not each):
                for key in [name] if name else list(owner.attributes):
                    owner.attributes[key] = [*owner.attributes.get(key, ()), *values]
            elif name:
                rebind(owner, name, self.placeholder(values))
            elif owner is not each:
                spoil_all(owner, self.need)
            elif is_a(owner, CONTAINERS):
                spoil(owner, self.need)

    def operate(self, objects: Objects, args: list[Objects], only: str = "__") -> Objects:
        """An operator may call the special methods that the application has given an object."""
        calls = [(x, method) for x in objects for method in special_methods(x, only)]
        return distinct(*[self.call_function(method, [[x], *args], {}) for x, method in calls])

    def call(
        self,
        callees: Objects,
        args: list[Objects],
        named: Mapping[str, Objects] | None = None,
        is_statement: bool = False,
    ) -> Objects:
        return distinct(*[self.call_one(x, args, named or {}, is_statement) for x in callees])

    def call_one(
        self, callee: Any, args: list[Objects], named: Mapping[str, Objects], is_statement: bool
    ) -> Objects:
        if is_a(callee, (types.MethodType, types.BuiltinMethodType)):
            owner = callee.__self__
            if is_a(owner, CONTAINERS) and not is_ours(getattr(callee, "__func__", None)):
                if callee.__name__ in CHANGING:
                    spoil(owner, self.need)
                return [*items_of([owner]), tuple(items_of([owner]))]
            if is_a(callee, types.MethodType):
                return self.call_one(callee.__func__, [[owner], *args], named, is_statement)
        # As in `list.append(NAMES, name)`.
        if is_a(callee, types.MethodDescriptorType) and callee.__name__ in CHANGING:
            self.store(distinct(*args[:1]), None, [])
        if is_a(callee, functools.partial):
            args = [*([each] for each in callee.args), *args]
            return self.call_one(callee.func, args, named, is_statement)
        if is_a(callee, Function) or is_ours(callee):
            return self.call_function(callee, args, named)
        if is_enum_base(callee) and len(args) + ("names" in named) > 1:
            return [Made([], ("",))]
        if enum_of(callee) is callee:
            return [callee]
        if is_a(callee, type) and home_of(callee)[0] not in HARMLESS:
            instance = self.instances.setdefault(id(callee), Made([callee]))
            for name in MAKING:
                methods = filter(is_ours, self.attribute([callee], name))
                self.call(list(methods), [[instance], *args], named)
            return [instance, *filter(is_function, distinct(*args))]
        if special_methods(callee, "__call__"):
            return self.operate([callee], args, "__call__")
        wrapped = namespace(callee).get("__wrapped__")
        if wrapped is not None:
            return self.call_one(wrapped, args, named, is_statement)
        return self.call_foreign(callee, args, named, is_statement)

    def call_foreign(
        self, callee: Any, args: list[Objects], named: Mapping[str, Objects], is_statement: bool
    ) -> Objects:
        """A function of Python's or of a library. It gives an argument, an item, or a copy."""
        first, second, third = (args[at] if at < len(args) else [] for at in range(3))
        name = second[0] if len(second) == 1 and type(second[0]) is str else None
        given = distinct(*args, *(named[key] for key in named if key != "choices"))
        if callee is setattr or callee is delattr:
            self.store(first if name else [*map(Names, first)], name, third)
        elif callee is BUILTINS["getattr"]:
            return self.attribute(first, name) if name else []
        elif callee is vars or callee is type:
            return [*map(Names, first)] if callee is vars else self.attribute(first, "__class__")
        elif callee is map:
            self.call(first, [items_of(each) for each in args[1:]])
        elif is_a(callee, Placeholder):
            hand_over(callee.__absence__, given, self.need, is_statement)
            is_wrapper = not callee.__absence__.is_class
            return [callee, *(x for x in first if is_wrapper and (is_function(x) or lost_in([x])))]
        elif is_statement and (getattr(callee, "__module__", None) or "builtins") not in HARMLESS:
            hand_over(Absence(self.need), given, self.need, is_statement)
        passed = (each for each in first if is_function(each) or is_a(each, Made))
        return [*passed, tuple(items_of(given)), *(items_of(first) if callee is next else ())]

    def call_function(
        self, callee: Any, args: list[Objects], named: Mapping[str, Objects]
    ) -> Objects:
        function = callee if is_a(callee, Function) else function_of(callee)
        node, file = function.node, function.scope.module.get("__file__", "")
        given = distinct(*args, *named.values())
        has_news = any(is_a(x, (*CONTAINERS, EnumMeta)) and id(x) not in SPOILED for x in given)
        is_spent = self.stack and VISITS[node] >= MOST_VISITS[has_news]
        if not node or is_spent or node in self.stack:
            return [x for x in RESULTS.get(node, ()) if lost_in([x]) or is_a(x, CONTAINERS)]
        scope = Scope(function.scope.real, function.scope.module, function.scope)
        names = [each.arg for each in (*node.args.posonlyargs, *node.args.args)]
        defaults = dict(zip(reversed(names), reversed(function.defaults)))
        for name in (*names, *(each.arg for each in node.args.kwonlyargs)):
            scope.bound[name] = named.get(name) or named.get("") or defaults.get(name, [])
        scope.bound.update(zip(names, args), **{"<self>": distinct(*args[:1])})
        for rest in filter(None, (node.args.vararg, node.args.kwarg)):
            scope.bound[rest.arg] = [tuple(distinct(*args[len(names) :], *named.values()))]
        spoiled = len(SPOILED)
        self.stack.append(node)
        self.run(uncut(file, node.lineno) if is_cut(node, file) else node, scope)
        RESULTS[self.stack.pop()] = scope.returned
        VISITS[node] = VISITS[node] + 1 if len(SPOILED) == spoiled else 0
        return scope.returned


def is_ours(value: Any) -> bool:
    """Whether it is a function of the application."""
    return type(value) is types.FunctionType and value.__globals__.get("__builtins__") is BUILTINS


def special_methods(value: object, start: str) -> Objects:
    if home_of(type(value))[0] in ("builtins", Placeholder.__module__, __name__):
        return []
    items = (item for base in type(value).__mro__ for item in vars(base).items())
    return [x for name, x in items if name.startswith(start) and name not in MAKING and is_ours(x)]


def is_function(value: object) -> bool:
    return is_a(value, (Function, types.FunctionType, types.MethodType))


def function_of(real: types.FunctionType) -> Function:
    scope = Scope({}, real.__globals__)
    scope.cells = dict(zip(real.__code__.co_freevars, real.__closure__ or ()))
    return Function(definition_of(real.__code__), scope, [[x] for x in real.__defaults__ or ()])
