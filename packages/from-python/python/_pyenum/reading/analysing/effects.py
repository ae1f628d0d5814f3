"""What running a statement may change, itself or through the functions that it calls."""

from __future__ import annotations

import ast
from typing import NamedTuple

from ..sources import is_standard
from .references import (
    COMPREHENSIONS,
    NOTHING,
    TIGHT,
    Call,
    Instance,
    Lambda,
    Local,
    Made,
    Reference,
    References,
    Thing,
    Variable,
    exactly,
    is_function,
    only,
    parts,
    slackened,
    union,
)
from .resolver import Resolver
from .scopes import Function, Scope, Unit, is_never
from .vocabulary import CHANGING, IMPORTING, PROCESS, READING, SETTING, STATEFUL

# How a thing is changed. Any other text is the name of a method that is called on it.
BIND = "<bind>"
ATTRIBUTE = "<attribute>"
ITEM = "<item>"
CALL = "<call>"
# It is an argument of a library's function: one whose result is kept, or one that is a statement.
LENT = "<lent>"
GIVEN = "<given>"
# Not changes: a module is imported, where "" is any; a call may make an enum.
IMPORT = "<import>"
MAKE = "<make>"

# The variable that stands for every name of a module.
ANY = "*"
CLASS_HOOKS = ("__init_subclass__", "__prepare__", "__new__", "_generate_next_value_")
LEAVES = (ast.Constant, ast.Name, ast.expr_context, ast.operator, ast.cmpop, ast.alias)


class Effect(NamedTuple):
    thing: Thing
    down: int
    how: str
    slack: int = TIGHT


class Summary(NamedTuple):
    """The effects of a body on its own variables, such as a function's parameters, and the rest."""

    own: set[Effect]
    others: set[Effect]


class Effects:
    def __init__(self, resolver: Resolver) -> None:
        self.resolver = resolver
        self.classes: dict[Scope, list[Scope]] = {}
        self.summaries: dict[Scope, Summary] = {}

    def of(self, unit: Unit) -> set[Effect]:
        """A class's own effects are those of its heading. Those of its body are its statements'."""
        walk = Walk(self, unit)
        walk.visit(unit.node, None)
        return walk.found

    def methods(self, module: Scope, name: str) -> References:
        classes = (
            module.inner(unit.node, unit)
            for unit in module.units
            if isinstance(unit.node, ast.ClassDef)
        )
        if module not in self.classes:
            self.classes[module] = list(classes)
        having = (each for each in self.classes[module] if name in each.bindings)
        return union(self.resolver.variable(each, name) for each in having)

    def of_body(self, scope: Scope) -> Summary:
        if scope not in self.summaries:
            # A function that calls itself does nothing more by that.
            self.summaries[scope] = Summary(set(), set())
            found = {effect for unit in scope.units for effect in self.of(unit)}
            found.update(Effect(name, 0, IMPORT) for _, name in scope.imports)
            for name in scope.declared.keys() & scope.bindings.keys():
                found.add(Effect(Variable(scope.home_of(name), name), 0, BIND))
            own = {e for e in found if isinstance(e.thing, Variable) and e.thing.scope is scope}
            self.summaries[scope] = Summary(own, found - own)
        return self.summaries[scope]


class Walk:
    """Gathers the effects of one statement."""

    def __init__(self, effects: Effects, unit: Unit) -> None:
        self.effects = effects
        self.resolver = effects.resolver
        self.unit = unit
        self.scope = unit.scope
        self.found: set[Effect] = set()
        self.applied: set[tuple[References, str]] = set()
        self.called: set[tuple[Reference, str]] = set()

    def of(self, node: ast.AST, local: Local | None) -> References:
        return self.resolver.of(node, self.scope, local)

    def visit(self, node: ast.AST, local: Local | None, is_statement: bool = False) -> None:
        if isinstance(node, LEAVES):
            return
        if isinstance(node, (ast.ClassDef, *Function)):
            return self.visit_definition(node)
        if isinstance(node, ast.Expr):
            return self.visit(node.value, local, True)
        children = list(ast.iter_child_nodes(node))
        if isinstance(node, ast.Call):
            self.visit_call(node, local, is_statement)
        elif isinstance(node, (ast.Attribute, ast.Subscript)):
            if not isinstance(node.ctx, ast.Load):
                self.store(node, local)
            elif getattr(node, "attr", None) in CHANGING:
                # Called or not, as in `map(names.append, …)`.
                self.change(self.of(node.value, local), ITEM)
        elif isinstance(node, ast.AnnAssign):
            children = [node.target, node.value] if node.value else []
        elif isinstance(node, ast.AugAssign):
            self.change(self.of(node.target, local), ITEM)
        elif isinstance(node, COMPREHENSIONS):
            local = self.resolver.looping(node.generators, self.scope, local)
        elif isinstance(node, ast.Lambda):
            return None
        elif isinstance(node, ast.If) and is_never(node.test):
            children = list(node.orelse)
        elif isinstance(node, ast.withitem):
            for name in ("__enter__", "__exit__"):
                self.call_method(self.of(node.context_expr, local), name)
        for child in children:
            self.visit(child, local)

    def visit_definition(self, node: ast.ClassDef | ast.FunctionDef | ast.AsyncFunctionDef) -> None:
        if isinstance(node, ast.ClassDef):
            heading = [*node.bases, *(each.value for each in node.keywords)]
            cls = self.scope.inner(node, self.unit)
            for name in CLASS_HOOKS:
                self.call_hook(cls, name)
            if cls.is_local or node is not self.unit.node:
                self.found.update(*self.effects.of_body(cls))
        else:
            heading = [*node.args.defaults, *filter(None, node.args.kw_defaults)]
        for each in (*heading, *node.decorator_list):
            self.visit(each, None)
        for decorator in node.decorator_list:
            callee = self.of(decorator, None)
            # A library's decorator is taken not to call what it is given.
            if any(isinstance(each, (Scope, Instance, Lambda)) for each in exactly(callee)):
                defined = only(self.scope.inner(node, self.unit))
                self.invoke(Call(callee, NOTHING, [defined], {}))

    def call_hook(self, cls: Scope, name: str) -> None:
        self.invoke(Call(self.resolver.member(cls, name), NOTHING, [], {}))
        # It is a metaclass's, or makes an enum's members.
        if name == "__new__" and any(
            isinstance(each, str) and each.startswith(("enum.", "builtins.type", "abc.ABCMeta"))
            for each in self.resolver.bases(cls)
        ):
            self.call_hook(cls, "__init__")

    def store(self, node: ast.Attribute | ast.Subscript, local: Local | None) -> None:
        holder = self.of(node.value, local)
        if isinstance(node, ast.Attribute):
            self.change(holder, ATTRIBUTE, node.attr)
        else:
            key = node.slice.value if isinstance(node.slice, ast.Constant) else ANY
            self.change(holder, ITEM, key if isinstance(key, str) else ANY)
            if any(isinstance(each, Instance) for each, *_ in holder):
                self.call_method(holder, "__setitem__")

    def change(self, changed: References, how: str, name: str = ANY) -> None:
        for thing, down, up, slack in changed:
            if up:
                continue
            if isinstance(thing, Variable):
                self.found.add(Effect(thing, down, how, slack))
            elif isinstance(thing, str) and how == ATTRIBUTE:
                self.change_setting(thing)
            elif isinstance(thing, Scope) and thing.owner:
                definition = Variable(thing.owner.scope, getattr(thing.node, "name", ""))
                self.found.add(Effect(definition, down, how, slack))
                if thing.is_class and how == ATTRIBUTE and not (down or slack) and name != ANY:
                    self.found.add(Effect(Variable(thing, name), 0, BIND))
            elif isinstance(thing, Scope) and how in (ATTRIBUTE, ITEM) and not (down or slack):
                self.found.add(Effect(Variable(thing, name), 0, BIND))

    def change_setting(self, dotted: str) -> None:
        top = dotted.partition(".")[0]
        if is_standard(top) and top not in PROCESS:
            self.found.add(Effect(top, 0, ATTRIBUTE))

    def visit_call(self, node: ast.Call, local: Local | None, is_statement: bool) -> None:
        call = self.resolver.call(node, self.scope, local)
        method = getattr(node.func, "attr", None)
        if method in SETTING:
            self.change(call.receiver, ATTRIBUTE)
        if method:
            self.call_method(call.receiver, method, call)
        else:
            self.invoke(call)
        for thing in exactly(call.callee):
            if isinstance(thing, str):
                self.call_library(thing, node, call, is_statement)
            if isinstance(thing, (str, Scope)) and has_two(node) and self.resolver.may_make(thing):
                self.found.add(Effect(Made(node, self.scope, thing), 0, MAKE))

    def call_method(self, receiver: References, name: str, call: Call | None = None) -> None:
        call = call or Call(self.resolver.attribute(receiver, name), receiver, [], {})
        if self.call_known(call):
            return
        if any(isinstance(each, str) or is_module(each) for each in exactly(receiver)):
            self.change(call.callee, CALL)
            return
        if name not in READING and name not in CHANGING:
            self.change(receiver, name)
        # Syntax does not lead to its class. Any in this module that has such a method may be it.
        if any(each.down for each in receiver) and name not in READING:
            guess = Call(NOTHING, slackened(receiver), [call.given], {}, True)
            self.apply_all(self.effects.methods(self.scope.module, name), guess)

    def invoke(self, call: Call) -> None:
        self.call_known(call)
        # What it calls may be a closure, a bound method, or whatever a parameter gets.
        self.change(frozenset(each for each in call.callee if isinstance(each[0], Variable)), CALL)

    def call_known(self, call: Call) -> bool:
        """Adds what the application's own functions among the callees do, if there are any."""
        is_known = False
        for thing in exactly(call.callee):
            if isinstance(thing, Instance):
                method = self.resolver.member(thing.of, "__call__")
                self.apply_all(method, call._replace(receiver=call.callee))
            elif isinstance(thing, Scope) and thing.is_class:
                for name in ("__new__", "__init__", "__post_init__"):
                    fresh = call._replace(receiver=only(Instance(thing)))
                    self.apply_all(self.resolver.member(thing, name), fresh)
                is_known = True
            elif isinstance(thing, Scope) and is_function(thing):
                self.apply(thing, call)
                is_known = True
            elif isinstance(thing, Lambda):
                self.apply_lambda(thing, call)
        return is_known

    def apply_all(self, functions: References, call: Call) -> None:
        for thing in exactly(functions):
            if isinstance(thing, Scope) and is_function(thing):
                self.apply(thing, call)
            elif isinstance(thing, Lambda):
                self.apply_lambda(thing, call)

    def apply_lambda(self, function: Lambda, call: Call) -> None:
        if (Reference(function), "") not in self.called:
            self.called.add((Reference(function), ""))
            outside, self.scope = self.scope, function.scope
            self.visit(function.node.body, function.given(call.given))
            self.scope = outside

    def apply(self, function: Scope, call: Call) -> None:
        own, others = self.effects.of_body(function)
        self.found |= others
        arguments: dict[str, References] = {}
        for thing, down, how, slack in own:
            assert isinstance(thing, Variable)
            if thing.name not in arguments:
                arguments[thing.name] = call.argument(function, thing.name)
            changed = parts(slackened(arguments[thing.name], slack), down)
            if (changed, how) in self.applied:
                continue
            self.applied.add((changed, how))
            if how.startswith("<") and how != CALL:
                self.change(changed, how)
                continue
            # Each thing is called once, or functions that are passed around would never end.
            changed = frozenset(each for each in changed if (each, how) not in self.called)
            self.called.update((each, how) for each in changed)
            if changed and how == CALL:
                # What it passes on is not known, but is most likely what it was given.
                self.invoke(Call(changed, NOTHING, [call.given], {}, True))
            elif changed:
                self.call_method(changed, how)

    def call_library(self, callee: str, node: ast.Call, call: Call, is_statement: bool) -> None:
        top, last = callee.partition(".")[0], callee.rpartition(".")[2]
        first = call.positional[0] if call.positional else call.given
        written = [each.value if isinstance(each, ast.Constant) else None for each in node.args]
        if last in SETTING:
            name = written[1] if len(written) > 1 else None
            self.change(first, ATTRIBUTE, name if isinstance(name, str) else ANY)
        elif last in IMPORTING:
            name = written[0] if written else None
            is_plain = isinstance(name, str) and not name.startswith(".")
            self.found.add(Effect(str(name) if is_plain else "", 0, IMPORT))
        elif callee == "builtins.exec":
            is_here = len(node.args) == 1 and not self.scope.parent
            self.change(only(self.scope) if is_here else call.given, ITEM)
        elif last in ("_convert_", "_convert", "export", "export_to") and top in ("enum", "aenum"):
            self.change(only(self.scope.module), ITEM)
        elif is_standard(top):
            if last in CHANGING:
                self.change(first, ITEM)
            if is_statement and top in STATEFUL:
                self.change_setting(callee)
            # As `map` and `sorted` do, it may call a function with the items of the rest.
            if last not in ("property", "classmethod", "staticmethod", "wraps", "register"):
                items = [parts(call.given) | call.given]
                self.apply_all(call.given, Call(NOTHING, NOTHING, items, {}, True))
        elif top != "django":
            named = (each for name, each in call.named.items() if name != "choices")
            for argument in (*call.positional, *named):
                self.change(argument, GIVEN if is_statement else LENT)


def has_two(call: ast.Call) -> bool:
    """Whether it may have the two arguments that it takes to make an enum."""
    is_spread = any(isinstance(each, ast.Starred) for each in call.args)
    return (
        is_spread
        or len(call.args) + len(call.keywords) > 1
        or not all(k.arg for k in call.keywords)
    )


def is_module(thing: Thing) -> bool:
    return isinstance(thing, Scope) and not thing.parent
