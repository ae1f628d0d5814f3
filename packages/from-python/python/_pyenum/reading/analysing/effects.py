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
from .vocabulary import (
    CALLING,
    CHANGING,
    CONSTRUCTING,
    IMPORTING,
    INSIDES,
    METACLASSES,
    PROCESS,
    READING,
    SETTING,
    SHOWING,
    STATEFUL,
)

# How a thing is changed. Any other text is the name of a method that is called on it.
BIND = "<bind>"
ATTRIBUTE = "<attribute>"
ITEM = "<item>"
CALL = "<call>"
SOME_METHOD = "<method>"
# It is an argument of a library's function: one whose result is kept, or one that is a statement.
LENT = "<lent>"
GIVEN = "<given>"
# The standard library gives this method to abstract classes and to generic functions.
REGISTER = "register"
# Not changes: a module is imported, where "" is any; a call may make an enum.
IMPORT = "<import>"
MAKE = "<make>"

# The variable that stands for every name of a module.
ANY = "*"
MAKING_HOOKS = ("__prepare__", "__new__", "__init__", "_generate_next_value_")
NO_CALL = Call(NOTHING, NOTHING, [], {})
# Past this many effects on a function's parameters, the methods called on them are not told apart.
MOST_EFFECTS = 40
LEAVES = (
    ast.Constant,
    ast.Name,
    ast.expr_context,
    ast.operator,
    ast.cmpop,
    ast.Import,
    ast.ImportFrom,
)


class Effect(NamedTuple):
    thing: Thing
    down: int
    how: str
    slack: int = TIGHT


def is_certain(how: str, slack: int) -> bool:
    return how in (ATTRIBUTE, ITEM) and not slack


class Summary(NamedTuple):
    """The effects of a body on its own variables, those of functions around it, and the rest."""

    own: set[Effect]
    around: set[Effect]
    shared: set[Effect]


class Effects:
    def __init__(self, resolver: Resolver) -> None:
        self.resolver = resolver
        self.classes: dict[Scope, list[Scope]] = {}
        self.summaries: dict[Scope, Summary] = {}

    def of(self, unit: Unit) -> set[Effect]:
        """A class's own effects are those of its heading. Those of its body are its statements'."""
        found: set[Effect] = set()
        Walk(self, unit, found, found).visit(unit.node, None)
        return found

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
            self.summaries[scope] = Summary(set(), set(), set())
            own, around, shared = Summary(set(), set(), set())
            found = {Effect(name, 0, IMPORT) for _, name in scope.imports}
            for name in scope.declared.keys() & scope.bindings.keys():
                found.add(Effect(Variable(scope.home_of(name), name), 0, BIND))
            for unit in scope.units:
                Walk(self, unit, found, shared).visit(unit.node, None)
            for effect in found:
                home = effect.thing.scope if isinstance(effect.thing, Variable) else scope.module
                if not home.is_local:
                    shared.add(effect)
                elif scope.lies_in(home):
                    (own if home is scope else around).add(effect)
            if len(own) > MOST_EFFECTS:
                own = {e if e.how[0] == "<" else e._replace(how=SOME_METHOD) for e in own}
            self.summaries[scope] = Summary(own, around, shared)
        return self.summaries[scope]


class Walk:
    """Gathers the effects of one statement."""

    def __init__(
        self, effects: Effects, unit: Unit, found: set[Effect], shared: set[Effect]
    ) -> None:
        """`shared` gets what callees do to modules' variables: much, and already sorted out."""
        self.effects = effects
        self.resolver = effects.resolver
        self.unit = unit
        self.scope = unit.scope
        self.found = found
        self.shared = shared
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
            elif isinstance(node, ast.Attribute) and node.attr in CHANGING:
                self.change_by_method(node, local)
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
            self.call_hooks(cls)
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
            if isinstance(decorator, ast.Attribute) and decorator.attr == REGISTER:
                self.change(self.of(decorator.value, None), REGISTER)
            elif isinstance(decorator, ast.Call):
                self.apply_closures(callee, self.resolver.call(decorator, self.scope, None))

    def apply_closures(self, closures: References, making: Call) -> None:
        """What functions that a call gives do to the arguments of that call."""
        makers = [f for f in exactly(making.callee) if isinstance(f, Scope) and is_function(f)]
        for closure in exactly(closures):
            if isinstance(closure, Scope) and closure.parent and closure.parent in makers:
                around = self.effects.of_body(closure).around
                certain = {each for each in around if is_certain(each.how, each.slack)}
                self.apply_own(closure.parent, certain, making)

    def call_hooks(self, cls: Scope) -> None:
        """What making a class calls: the hooks of its bases, metaclass, fields and members."""
        resolver = self.resolver
        self.apply_all(resolver.member(cls, "__init_subclass__"), NO_CALL)
        values = (each.node for bindings in cls.bindings.values() for each in bindings)
        for maker in union(resolver.of(v.func, cls) for v in values if isinstance(v, ast.Call)):
            if isinstance(maker.thing, Scope) and maker.thing.is_class:
                self.apply_all(resolver.member(maker.thing, "__set_name__"), NO_CALL)
        is_enum = resolver.may_make(cls)
        for base in resolver.bases(cls):
            if isinstance(base, Scope) and base.is_class:
                is_metaclass = base is not cls and self.is_metaclass(base)
                for name in MAKING_HOOKS if is_enum or is_metaclass else ():
                    if name in base.bindings:
                        self.apply_all(resolver.variable(base, name), NO_CALL)

    def is_metaclass(self, cls: Scope) -> bool:
        """Whether it derives from `type`, and does not merely have a metaclass that does."""
        bases = self.resolver.bases(cls)
        keywords = (getattr(each.node, "keywords", ()) for each in bases if isinstance(each, Scope))
        return not METACLASSES.isdisjoint(bases) and not any(keywords)

    def change_by_method(self, node: ast.Attribute, local: Local | None) -> None:
        """Called or not, as in `map(names.append, …)`. But `Action.add` may be a member."""
        holder = self.of(node.value, local)
        is_inside = isinstance(node.value, ast.Call) or getattr(node.value, "attr", "") in INSIDES
        is_own = any(
            isinstance(each, Made)
            or (isinstance(each, Scope) and (each.is_class or node.attr in each.bindings))
            for each in exactly(holder)
        )
        self.change(holder, SOME_METHOD if is_own and not is_inside else ITEM)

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
                is_vague = slack and how[0] != "<"
                self.found.add(Effect(thing, down, SOME_METHOD if is_vague else how, slack))
                # A class's attribute is read through the class, by whatever way it was changed.
                if thing.scope.is_class and not slack and how not in (CALL, LENT, GIVEN):
                    self.change(parts(only(thing.scope), down + 1), how)
            elif isinstance(thing, str) and (how == ATTRIBUTE or (how == ITEM and is_table(thing))):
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
        if not self.scope.is_local and name not in READING and any(e.down for e in receiver):
            self.apply_all(self.effects.methods(self.scope.module, name), NO_CALL)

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
                for name in CONSTRUCTING:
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
        own, around, shared = self.effects.of_body(function)
        self.found |= around
        self.shared |= shared
        self.apply_own(function, own, call)

    def apply_own(self, function: Scope, own: set[Effect], call: Call) -> None:
        """Carries a function's effects on its parameters over to the arguments."""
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
            if callee == "logging.addLevelName":
                self.found.add(Effect(top, 0, ATTRIBUTE))
            if is_statement and top not in SHOWING and callee != "builtins.print":
                self.change(call.given, GIVEN)
            if last in CALLING:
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


def is_table(dotted: str) -> bool:
    """Whether it may be a library's own container, and not a module or what a call gave."""
    return "." in dotted and "()" not in dotted


def is_module(thing: Thing) -> bool:
    return isinstance(thing, Scope) and not thing.parent
