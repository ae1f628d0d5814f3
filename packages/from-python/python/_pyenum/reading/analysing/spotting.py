"""Which names may be bound to an enum, or to a `Literal` alias."""

from __future__ import annotations

import ast
import enum
import importlib
from collections.abc import Iterator
from functools import cache

from ..sources import is_standard
from .effects import ANY, ATTRIBUTE, has_two
from .references import Made, Reference, Thing, Variable, exactly, is_function
from .scopes import Binding, Function, Imported, Scope, Unit
from .survey import Survey
from .vocabulary import CLASS_MAKERS, ENUM_NAME, FRAMEWORKS, SETTING

# The modules of the standard library that are imported just to look at a base class.
WITH_ENUM_BASES = ("enum", "http", "signal", "re", "socket", "ssl")


@cache
def is_enum_name(dotted: str) -> bool:
    """Whether something that the application does not define is an enum class, or makes one."""
    top, *rest = dotted.split(".")
    if not is_standard(top):
        is_known = top not in FRAMEWORKS or (top == "django" and dotted.endswith("Choices"))
        is_known = is_known and dotted.rpartition(".")[2] not in SETTING
        is_meta = top == "django" and dotted.endswith(("ChoicesMeta", "ChoicesType"))
        return is_meta or (is_known and bool(ENUM_NAME.search(dotted.removesuffix("()"))))
    if top not in WITH_ENUM_BASES or not rest:
        return False
    try:
        found = getattr(importlib.import_module(top), rest[0])
    except (ImportError, AttributeError):
        # A newer Python has it.
        return top == "enum" and bool(ENUM_NAME.search(rest[0]))
    is_class = isinstance(found, type) and issubclass(found, (enum.Enum, enum.EnumMeta))
    return len(rest) == 1 and (is_class or rest[0] == "_simple_enum()")


def is_constant(node: object) -> bool:
    if isinstance(node, ast.Tuple):
        return bool(node.elts) and is_constant(node.elts[0])
    if isinstance(node, ast.Call):
        return ast.unparse(node.func).rpartition(".")[2] == "auto"
    return isinstance(node, (ast.Constant, ast.UnaryOp, ast.BinOp))


def settings_of(cls: Scope) -> dict[str, object]:
    """What a class sets its public names to, without a type."""
    return {
        name: each.node
        for name, bindings in cls.bindings.items()
        for each in bindings
        if isinstance(each.unit.node, ast.Assign) and not name.startswith("_")
    }


def looks_like_members(cls: Scope, in_any_case: bool = False) -> bool:
    """Whether a class sets constants in upper case and nothing else, and not just one setting."""
    values = settings_of(cls)
    has_fields = any(isinstance(unit.node, ast.AnnAssign) for unit in cls.units)
    has_methods = any(isinstance(unit.node, Function) for unit in cls.units)
    constants = sum(map(is_constant, values.values()))
    is_alike = all(map(str.isupper, values)) or (in_any_case and constants == len(values))
    return not has_fields and is_alike and constants > has_methods


def may_be_members(cls: Scope) -> bool:
    constants = (name for name, node in settings_of(cls).items() if is_constant(node))
    return looks_like_members(cls, in_any_case=True) or any(map(str.isupper, constants))


def may_have_members(cls: Scope) -> bool:
    return any(
        not (name.startswith("_") and name.endswith("_")) and not isinstance(each.node, Function)
        for name, bindings in cls.bindings.items()
        for each in bindings
    ) or ("_ignore_" in cls.bindings)


class Spotter:
    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.resolver = survey.resolver
        self.enums: dict[Thing, bool] = {}

    def libraries_of(self, cls: Scope) -> list[str]:
        """The bases that only a library could tell about."""
        bases = (each for each in self.resolver.bases(cls) if isinstance(each, str))
        found = (each for each in bases if not is_standard(each.partition(".")[0]))
        return sorted(each for each in found if not each.startswith("typing_extensions."))

    def strangers_of(self, cls: Scope) -> list[str]:
        return [each for each in self.libraries_of(cls) if each.split(".")[0] not in FRAMEWORKS]

    def has_hidden_base(self, cls: Scope) -> bool:
        """Whether syntax does not lead to some base, its own or one that it inherits."""
        for each in self.resolver.bases(cls):
            if isinstance(each, Scope) and isinstance(each.node, ast.ClassDef) and each.parent:
                for node in each.node.bases:
                    base = node.value if isinstance(node, ast.Subscript) else node
                    found = self.resolver.of(base, each.parent)
                    if all(isinstance(thing, (Variable, Made)) for thing in exactly(found)):
                        return True
        return False

    def is_enum(self, thing: Thing) -> bool:
        if thing not in self.enums:
            self.enums[thing] = False
            self.enums[thing] = self.may_be_enum(thing)
        return self.enums[thing]

    def may_be_enum(self, thing: Thing) -> bool:
        if isinstance(thing, str):
            return is_enum_name(thing) and not thing.endswith("()")
        if isinstance(thing, Made):
            return self.makes_enum(thing)
        if not (isinstance(thing, Scope) and isinstance(thing.node, ast.ClassDef) and thing.parent):
            return False
        bases = self.resolver.bases(thing)[1:]
        if any(self.is_enum(each) for each in bases):
            return True
        # A function's class may derive from whatever the function is given.
        if any(isinstance(each, Variable) and each.name in each.scope.parameters for each in bases):
            return may_have_members(thing)
        outside = thing.parent
        decorators = (self.resolver.of(each, outside) for each in thing.node.decorator_list)
        return any(self.decorates_as_enum(each) for found in decorators for each in exactly(found))

    def decorates_as_enum(self, decorator: Thing) -> bool:
        if isinstance(decorator, str):
            return decorator == "enum._simple_enum()" or (
                not is_standard(decorator.partition(".")[0]) and is_enum_name(decorator)
            )
        if not (isinstance(decorator, Scope) and is_function(decorator)):
            return False
        results = (self.resolver.of(each, decorator) for each in decorator.returns)
        return any(self.is_enum(each) for found in results for each in exactly(found))

    def makes_enum(self, made: Made) -> bool:
        call, scope, callee = made
        if not has_two(call):
            return False
        if callee in CLASS_MAKERS:
            bases = self.resolver.call(call, scope, None).given
            return any(not down and self.is_enum(thing) for thing, down, *_ in bases)
        return callee == "" or self.is_enum(callee)

    def is_candidate(self, binding: Binding) -> bool:
        """Whether it may bind its name to an enum that importing would find here."""
        node, scope = binding.node, binding.unit.scope
        if isinstance(node, (ast.Constant, ast.List, ast.Dict, *Function)) and not binding.is_item:
            return False
        if isinstance(node, Imported) and not self.may_be_assigned(node):
            return False
        # Most calls are of a library, such as those that make a model's fields.
        if isinstance(node, ast.Call) and self.is_library_call(node, scope):
            return False
        if isinstance(node, ast.ClassDef):
            cls = scope.inner(node, binding.unit)
            if self.is_enum(cls) or (may_be_members(cls) and self.has_hidden_base(cls)):
                return True
            return bool(self.strangers_of(cls)) and looks_like_members(cls)
        found = [
            each for each in exactly(self.resolver.bound(binding)) if not isinstance(each, str)
        ]
        made = [each for each in found if isinstance(each, Made) and self.is_enum(each)]
        classes = [each for each in found if isinstance(each, Scope) and self.is_enum(each)]
        if isinstance(node, Imported):
            # What a function makes is at home nowhere, so it belongs to each module that has it.
            return any(each.scope.is_local for each in made) or any(c.is_local for c in classes)
        is_own = any(each.is_local or each.module is scope.module for each in classes)
        return is_own or bool(made) or self.is_given_a_base(node, scope)

    def may_be_assigned(self, imported: Imported) -> bool:
        """False for most imports, which are of a library, a module, a class or a function."""
        module = self.resolver.module(imported.module)
        if not module or not imported.name:
            return False
        bindings = module.bindings.get(imported.name)
        return not bindings or not all(
            isinstance(b.node, (ast.ClassDef, *Function)) for b in bindings
        )

    def is_library_call(self, node: ast.Call, scope: Scope) -> bool:
        """Whether it is a call of a framework's function, which makes no enum."""
        callees = [
            each
            for each in self.resolver.of(node.func, scope)
            if not isinstance(each.thing, Variable)
        ]
        return bool(callees) and all(
            isinstance(each, str)
            and each.partition(".")[0] in FRAMEWORKS
            and not is_enum_name(each)
            for each, *_ in callees
        )

    def is_given_a_base(self, node: object, scope: Scope) -> bool:
        """Whether a function of the application is called with a base for enums, such as `Enum`."""
        if not isinstance(node, ast.Call):
            return False
        call = self.resolver.call(node, scope, None)
        return any(is_function(each) for each in exactly(call.callee)) and any(
            isinstance(each, str) and self.is_enum(each) for each in exactly(call.given)
        )

    def is_making(self, unit: Unit) -> bool:
        return any(self.is_enum(each) for each in self.survey.making.get(unit, ()))

    def candidates(self, scope: Scope) -> Iterator[Variable]:
        """In a module or a class, and in the classes that it holds. `ANY` is for computed names."""
        for name in {**scope.bindings, **self.survey.rebound.get(scope, {})}:
            variable, bindings = Variable(scope, name), scope.bindings.get(name, ())
            rebinders = self.survey.rebindings.get(variable, ())
            if any(map(self.is_candidate, bindings)) or any(map(self.is_making, rebinders)):
                yield variable
                continue
            for each in bindings:
                if isinstance(each.node, ast.ClassDef) and name != ANY:
                    yield from self.candidates(scope.inner(each.node, each.unit))

    def is_empty(self, variable: Variable) -> bool:
        """Whether a candidate is only ever a class that is written without members."""
        scope, name = variable
        bindings = scope.bindings.get(name, ())
        classes = [
            scope.inner(each.node, each.unit)
            for each in bindings
            if isinstance(each.node, ast.ClassDef) and not each.node.decorator_list
        ]
        changes = self.survey.changes.get(variable, ())
        return (
            0 < len(classes) == len(bindings)
            and not any(map(may_have_members, classes))
            and not any(each.how == ATTRIBUTE for each in changes)
        )

    def unjudged(self, scope: Scope) -> Iterator[str]:
        """The classes that set constants and derive from a library's, but are taken for no enum."""
        for name, bindings in scope.bindings.items():
            for each in bindings:
                if isinstance(each.node, ast.ClassDef):
                    cls = scope.inner(each.node, each.unit)
                    # A framework's classes cannot be mixed with enums.
                    is_doubtful = 0 < len(self.strangers_of(cls)) == len(self.libraries_of(cls))
                    if is_doubtful and may_be_members(cls) and not self.is_candidate(each):
                        yield f"{scope.source.name}.{scope.path_to(name)}"
                    yield from self.unjudged(cls)

    def aliases(self, module: Scope) -> Iterator[Variable]:
        for name, bindings in module.bindings.items():
            if any(self.is_literal(each.node, module, ()) for each in bindings):
                yield Variable(module, name)

    def is_literal(self, node: object, scope: Scope, seen: tuple[Variable, ...]) -> bool:
        """Whether a type may be made of nothing but `Literal` and `None`."""
        if isinstance(node, ast.BinOp):
            return self.are_literals([node.left, node.right], scope, seen)
        if isinstance(node, ast.Subscript):
            forms = exactly(self.resolver.of(node.value, scope))
            names = {each.rpartition(".")[2] for each in forms if isinstance(each, str)}
            given = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
            if names & {"Union", "Optional", "Annotated"}:
                return self.are_literals(given[:1] if "Annotated" in names else given, scope, seen)
            return "Literal" in names
        if not isinstance(node, (ast.Name, ast.Attribute)):
            return False
        found: frozenset[Reference] = self.resolver.of(node, scope)
        return any(
            self.is_literal(binding.node, each.scope, (*seen, each))
            for each in exactly(found)
            if isinstance(each, Variable) and each not in seen
            for binding in each.scope.bindings.get(each.name, ())
        )

    def are_literals(self, nodes: list[ast.expr], scope: Scope, seen: tuple[Variable, ...]) -> bool:
        types = [each for each in nodes if getattr(each, "value", each) is not None]
        return bool(types) and all(self.is_literal(each, scope, seen) for each in types)
