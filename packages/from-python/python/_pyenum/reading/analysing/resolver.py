"""What an expression may refer to, through imports, aliases, containers and calls."""

from __future__ import annotations

import ast
import builtins
from collections.abc import Iterator

from ..sources import Sources
from .references import (
    COMPREHENSIONS,
    NOTHING,
    Call,
    Instance,
    Lambda,
    Local,
    Made,
    Reference,
    References,
    Thing,
    Variable,
    classes_of,
    copied,
    exactly,
    is_class_method,
    is_function,
    is_method,
    kept,
    nearest,
    only,
    parts,
    slackened,
    union,
    wrapped,
)
from .scopes import Binding, Function, Imported, Scope
from .vocabulary import CLASS_MAKERS, COPYING, ENUM_NAME, INSIDES, PASSING, PICKING


class Resolver:
    """It takes no notice of order: a name may refer to all that it is ever bound to."""

    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.modules: dict[str, Scope | None] = {}
        self.variables: dict[tuple[Scope, str], References] = {}
        self.imports: dict[Imported, References] = {}
        self.entered: set[Lambda] = set()
        self.results: dict[Scope, References] = {}
        self.ancestors: dict[Scope, list[Thing]] = {}

    def module(self, name: str) -> Scope | None:
        if name not in self.modules:
            source = self.sources.find(name)
            self.modules[name] = Scope(source, source.tree) if source else None
        return self.modules[name]

    def starred(self, name: str) -> Scope | None:
        """The module of the application whose names `from name import *` binds."""
        module = self.module(name)
        return None if not module or module.source.may_be_library else module

    def variable(self, scope: Scope, name: str) -> References:
        key = Variable(scope, name)
        if key not in self.variables:
            # A function's own variable matters only for what it refers to.
            own = NOTHING if scope.is_local and name not in scope.parameters else only(key)
            self.variables[key] = own
            # Twice for a name that is bound again, which may be to something made from itself.
            for _ in range(1 + (len(scope.bindings.get(name, ())) > 1 or name in scope.held)):
                self.variables[key] = union([own, *self.meanings(scope, name)])
        return self.variables[key]

    def meanings(self, scope: Scope, name: str) -> Iterator[References]:
        for binding in scope.bindings.get(name, ()):
            yield self.bound(binding)
        for node, is_attribute in scope.held.get(name, ()):
            yield (kept if is_attribute else wrapped)(self.of(node, scope))
        for _, module in scope.stars:
            other = self.starred(module)
            if other and self.may_bind(other, name):
                yield self.variable(other, name)
            elif not other and name not in scope.bindings and not hasattr(builtins, name):
                yield only(f"{module}.{name}")
        if name in scope.parameters:
            yield self.parameter(scope, name)
        elif not scope.parent and name not in scope.bindings and hasattr(builtins, name):
            yield only(f"builtins.{name}")

    def parameter(self, function: Scope, name: str) -> References:
        assert isinstance(function.node, Function)
        assert function.parent
        if is_method(function) and name == function.parameters[0]:
            instance = only(Instance(function.parent))
            return instance | only(function.parent) if is_class_method(function) else instance
        written = function.node.args
        positional = [*written.posonlyargs, *written.args][::-1]
        defaults = [
            *zip(positional, written.defaults[::-1]),
            *zip(written.kwonlyargs, written.kw_defaults),
        ]
        outside = function.parent
        return union(self.of(node, outside) for each, node in defaults if node and each.arg == name)

    def may_bind(self, module: Scope, name: str, seen: tuple[Scope, ...] = ()) -> bool:
        if name in module.bindings or module.source.failure:
            return True
        others = (self.starred(each) for _, each in module.stars)
        return any(
            not other or (other not in seen and self.may_bind(other, name, (*seen, module)))
            for other in others
        )

    def bound(self, binding: Binding) -> References:
        node, scope = binding.node, binding.unit.scope
        if isinstance(node, Imported):
            if node not in self.imports:
                found = only(self.module(node.module) or node.module)
                self.imports[node] = self.attribute(found, node.name) if node.name else found
            return self.imports[node]
        if isinstance(node, (ast.ClassDef, *Function)):
            return only(scope.inner(node, binding.unit))
        found = self.of(node, scope) if node else NOTHING
        # An item of an item, too, as a target may be a tuple.
        return parts(found) | parts(found, 2) if binding.is_item else found

    def bases(self, cls: Scope) -> list[Thing]:
        """The class, and all that it may derive from or have as a metaclass."""
        if cls not in self.ancestors:
            assert isinstance(cls.node, ast.ClassDef)
            assert cls.parent
            found = self.ancestors[cls] = [cls]
            metaclass = [each.value for each in cls.node.keywords if each.arg == "metaclass"]
            for node in [*cls.node.bases, *metaclass]:
                base = node.value if isinstance(node, ast.Subscript) else node
                for thing in exactly(self.of(base, cls.parent)):
                    is_class = isinstance(thing, Scope) and thing.is_class
                    more = self.bases(thing) if isinstance(thing, Scope) and is_class else [thing]
                    found += [each for each in more if each not in found]
        return self.ancestors[cls]

    def may_make(self, callee: Thing) -> bool:
        """A quick first test of whether calling it may make an enum."""
        if isinstance(callee, Scope) and callee.is_class:
            return any(isinstance(b, str) and ENUM_NAME.search(b) for b in self.bases(callee))
        return isinstance(callee, str) and bool(callee in CLASS_MAKERS or ENUM_NAME.search(callee))

    def member(self, cls: Scope, name: str) -> References:
        classes = (each for each in self.bases(cls) if isinstance(each, Scope))
        return union(self.variable(each, name) for each in classes if name in each.bindings)

    def attribute(self, found: References, name: str) -> References:
        if name in INSIDES:
            whole = frozenset(each if each.up else each._replace(down=0) for each in found)
            return whole | classes_of(found) if name == "__class__" else whole
        data = frozenset(
            each for each in found if each.up or isinstance(each.thing, (Variable, Made))
        )
        result = set(parts(data))
        for reference in found - data:
            thing = reference.thing
            cls = thing.of if isinstance(thing, Instance) else thing
            if isinstance(thing, str):
                result.add(Reference(f"{thing}.{name}" if thing.count(".") < 8 else thing))
            elif isinstance(cls, Scope) and cls.is_class:
                # A part of an enum is a member, which has the class's methods.
                result |= self.member(cls, name) | parts(frozenset([reference]))
            elif isinstance(cls, Scope) and not cls.parent:
                inside = self.module(f"{cls.source.name}.{name}") if cls.source.folders else None
                if cls.source.may_be_library and not inside:
                    result.add(Reference(f"{cls.source.name}.{name}"))
                else:
                    result |= self.variable(cls, name) | (only(inside) if inside else NOTHING)
        return frozenset(result)

    def of(self, node: ast.AST, scope: Scope, local: Local | None = None) -> References:
        if isinstance(node, ast.Constant):
            return NOTHING
        if isinstance(node, ast.Name):
            if local and node.id in local:
                return local[node.id]
            if node.id == "__name__":
                return only(scope.module)
            home = scope.home_of(node.id)
            found = self.variable(home, node.id)
            # A class's body reads the module's name until it has bound its own.
            return found | self.variable(scope.module, node.id) if home.is_class else found
        if isinstance(node, ast.Attribute):
            return self.attribute(self.of(node.value, scope, local), node.attr)
        if isinstance(node, ast.Call):
            return self.result(node, scope, self.call(node, scope, local))
        if isinstance(node, ast.Subscript):
            found = self.of(node.value, scope, local)
            if Reference("sys.modules") in found:
                return self.named_module(node.slice, scope)
            return copied(found) if isinstance(node.slice, ast.Slice) else parts(found)
        if isinstance(node, COMPREHENSIONS):
            local = self.looping(node.generators, scope, local)
            made = (node.key, node.value) if isinstance(node, ast.DictComp) else (node.elt,)
            return wrapped(union(self.of(each, scope, local) for each in made))
        if isinstance(node, ast.Dict):
            spread = (self.of(v, scope, local) for k, v in zip(node.keys, node.values) if not k)
            written = (each for pair in zip(node.keys, node.values) if pair[0] for each in pair)
            items = union(self.of(each, scope, local) for each in written if each)
            return wrapped(items) | copied(union(spread))
        if isinstance(node, (ast.JoinedStr, ast.Compare, ast.UnaryOp)):
            return NOTHING
        if isinstance(node, ast.Lambda):
            return only(Lambda(node, scope))
        if isinstance(node, ast.IfExp):
            return self.of(node.body, scope, local) | self.of(node.orelse, scope, local)
        found = union(self.of(each, scope, local) for each in ast.iter_child_nodes(node))
        if isinstance(node, (ast.List, ast.Tuple, ast.Set)):
            return wrapped(found)
        if isinstance(node, ast.Starred):
            return parts(found)
        return copied(found) if isinstance(node, ast.BinOp) else found

    def named_module(self, name: ast.expr, scope: Scope) -> References:
        text = name.value if isinstance(name, ast.Constant) else None
        if isinstance(text, str):
            return only(self.module(text) or text)
        # Only a module's `__name__` refers to it, here or through a parameter.
        return self.of(name, scope)

    def looping(self, loops: list[ast.comprehension], scope: Scope, local: Local | None) -> Local:
        local = dict(local or {})
        for loop in loops:
            items = parts(self.of(loop.iter, scope, local))
            items |= NOTHING if isinstance(loop.target, ast.Name) else parts(items)
            local.update((n.id, items) for n in ast.walk(loop.target) if isinstance(n, ast.Name))
        return local

    def call(self, node: ast.Call, scope: Scope, local: Local | None) -> Call:
        if isinstance(node.func, ast.Attribute):
            receiver = self.of(node.func.value, scope, local)
            callee = self.attribute(receiver, node.func.attr)
        else:
            receiver, callee = NOTHING, self.of(node.func, scope, local)
        if Reference("builtins.super") in callee and scope.parent and scope.parameters:
            return Call(callee, self.variable(scope, scope.parameters[0]), [], {})
        named = {each.arg: self.of(each.value, scope, local) for each in node.keywords}
        if None in named:
            named[None] = parts(named[None])
        positional = [self.of(each, scope, local) for each in node.args]
        is_spread = None in named or any(isinstance(each, ast.Starred) for each in node.args)
        return Call(callee, receiver, positional, named, is_spread)

    def result(self, node: ast.Call, scope: Scope, call: Call) -> References:
        method = getattr(node.func, "attr", None)
        is_container = not any(isinstance(each, (str, Scope)) for each in exactly(call.receiver))
        if method in COPYING and is_container:
            return copied(call.receiver)
        found: list[References] = []
        for thing in exactly(call.callee):
            if isinstance(thing, str):
                found.append(self.library_result(thing, node, scope, call))
            elif isinstance(thing, Scope) and thing.is_class:
                found += [only(Instance(thing)), kept(call.given)]
                # Calling an enum gives a part of it, or a new enum.
                if self.may_make(thing):
                    found += [parts(only(thing)), only(Made(node, scope, thing))]
            elif isinstance(thing, Scope) and is_function(thing):
                found.append(self.returned(thing, call))
            elif isinstance(thing, Lambda) and thing not in self.entered:
                self.entered.add(thing)
                found.append(self.of(thing.node.body, thing.scope, thing.given(call.given)))
                self.entered.remove(thing)
        if not found:
            # A container's method, or a callee that a parameter holds.
            first = call.positional[0] if call.positional else NOTHING
            found = [parts(call.receiver), slackened(call.given) if method else kept(first)]
            # Its name must tell whether it makes an enum, or else that of the caller.
            names = (
                [method]
                if method
                else [getattr(node.func, "id", ""), getattr(scope.node, "name", "")]
            )
            if any(map(ENUM_NAME.search, names)):
                found.append(only(Made(node, scope, "")))
        return union(found)

    def library_result(self, callee: str, node: ast.Call, scope: Scope, call: Call) -> References:
        last = callee.rpartition(".")[2]
        if callee in ("builtins.globals", "builtins.locals", "builtins.vars") and not node.args:
            return only(scope.module if last == "globals" else scope)
        if callee == "builtins.super":
            return call.receiver
        if callee == "importlib.import_module" and node.args:
            is_written = isinstance(node.args[0], ast.Constant)
            return self.named_module(node.args[0], scope) if is_written else NOTHING
        if callee == "builtins.type" and len(node.args) == 1 and classes_of(call.given):
            return classes_of(call.given)
        if callee == "builtins.vars":
            return self.attribute(call.given, "__dict__")
        name = getattr(node.args[1], "value", None) if len(node.args) > 1 else None
        if callee == "builtins.getattr" and isinstance(name, str):
            return self.attribute(call.positional[0], name) | union(call.positional[2:])
        if last in PASSING:
            return call.given
        if last in PICKING:
            return parts(call.given) | union(call.positional[1:])
        made = only(Made(node, scope, callee)) if self.may_make(callee) else NOTHING
        # It may hold its arguments, or their items.
        return only(f"{callee}()") | made | copied(call.given) | kept(call.given)

    def returned(self, function: Scope, call: Call) -> References:
        if function not in self.results:
            self.results[function] = NOTHING
            self.results[function] = union(
                [
                    *(self.of(each, function) for each in function.returns),
                    *(wrapped(self.of(each, function)) for each in function.yields),
                ]
            )
            self.results[function] = nearest(self.results[function])
        found: set[Reference] = set()
        for reference in self.results[function]:
            thing, down, up, slack = reference
            if not (isinstance(thing, Variable) and thing.scope is function):
                found.add(reference)
            elif thing.name in function.parameters:
                given = slackened(call.argument(function, thing.name), slack)
                found |= wrapped(parts(given, down), up)
        return frozenset(found)
