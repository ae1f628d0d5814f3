"""The value that a name has at one place in its module."""

from __future__ import annotations

import ast
import builtins
from typing import Any

from ..analysing.effects import ANY, BIND
from ..analysing.references import Variable
from ..analysing.scopes import END, Binding, Imported, Position, Scope, Unit
from ..analysing.spotting import Spotter
from ..analysing.suspects import statements_from
from ..analysing.vocabulary import FRAMEWORKS
from ..needs import Needs
from ..stand_ins.libraries import Libraries
from .library_state import apply_settings
from .modules import Modules
from .runner import Held, Run, Runner, as_needs
from .settling import Settler
from .views import ABSENT, ModuleView, Shell, shell


class Lookup:
    def __init__(self, spotter: Spotter) -> None:
        self.spotter = spotter
        self.survey = spotter.survey
        self.resolver = spotter.resolver
        self.runner = Runner(spotter, lambda module: self.modules.globals_of(module), self.read)
        self.libraries = Libraries(self.runner.asked)
        self.modules: Modules = Modules(self.runner, self.libraries, self.read, self.attribute)
        self.settler = Settler(self.runner)
        self.shells: dict[Scope, type] = {}
        self.following: set[tuple[Run, Unit, str]] = set()

    def here(self, otherwise: Scope) -> tuple[Scope, Position]:
        """The module and the place of the statement that is running."""
        unit = self.runner.current.unit
        return (unit.scope.module, unit.position) if unit else (otherwise.module, END)

    def read(self, scope: Scope, name: str) -> Any:
        return self.read_at(scope, name, *self.here(scope))

    def read_at(self, scope: Scope, name: str, reader: Scope, at: Position) -> Any:
        """As code at a place in the module `reader` finds it, or `ABSENT`."""
        module = scope.module
        if module.source.failure:
            raise module.source.failure
        self.survey.cover(module)
        binders = self.binders(scope, name, at if reader is module else END)
        for unit in reversed(binders):
            if not self.runner.is_reached(unit):
                continue
            is_written = any(each.unit is unit for each in scope.bindings.get(name, ()))
            if is_written and isinstance(unit.node, ast.Delete):
                return ABSENT
            value, held = self.bound_by(unit, scope, name, (reader, at))
            if value is ABSENT:
                continue
            key = Held(Variable(scope, name), unit.position)
            if unit is not binders[0]:
                self.settler.check_circle(reader, key._replace(since=binders[0].position), unit)
            self.settler.settle(key, value, held, reader, at)
            return value
        return ABSENT

    def binders(self, scope: Scope, name: str, until: Position) -> list[Unit]:
        """In order, the statements that may bind a name before a place."""
        module, rebindings = scope.module, self.survey.rebindings
        units = {each.unit for each in scope.bindings.get(name, ())}
        units.update(unit for unit, _ in scope.stars)
        for key in (name, ANY):
            for unit in rebindings.get(Variable(scope, key), ()):
                other = unit.scope.module
                if other is module:
                    units.add(self.runner.whole(unit))
                elif until == END or self.survey.may_run(other, module, (0, 0, 0), until):
                    raise Needs(
                        "changed", f"{module.source.name}.{scope.path_to(name)}", unit.place
                    )
        suspects = self.suspected(scope, name, until)
        units.update(each for each in suspects if name in self.settler.try_suspect(each).bound)
        return sorted((u for u in units if u.position < until), key=lambda unit: unit.position)

    def suspected(self, scope: Scope, name: str, until: Position) -> list[Unit]:
        """The statements before a place that may call some function that binds a global name."""
        if scope.parent or not scope.source.has_global:
            return []
        changes = self.settler.suspects.changes(Variable(scope, name), scope)
        first = next((each.unit for each in changes if each.how == BIND), None)
        return [u for u in statements_from(first, scope) if u.position < until] if first else []

    def bound_by(
        self, unit: Unit, scope: Scope, name: str, reading: tuple[Scope, Position]
    ) -> tuple[Any, dict[Held, Any]]:
        node = unit.node
        written = [each for each in scope.bindings.get(name, ()) if each.unit is unit]
        if isinstance(node, (ast.Import, ast.ImportFrom)):
            return self.imported(unit, name, written, reading), {}
        if isinstance(node, ast.ClassDef) and written:
            cls = scope.inner(node, unit)
            # aenum is imported as it is, so a class of its kinds can be made.
            absent = [b for b in self.spotter.libraries_of(cls) if not b.startswith("aenum.")]
            if absent and not self.spotter.is_candidate(written[0]):
                return self.shell_of(cls), {}
        if scope.is_class and unit.scope is not scope:
            raise Needs("changed", f"{scope.source.name}.{scope.path_to(name)}", unit.place)
        run = self.runner.run(unit)
        # What one assignment binds may share its state, as a getter and a setter do.
        others = [each for each in run.bound if each != name and isinstance(node, ast.Assign)]
        beside = {Held(Variable(scope, each), unit.position): run.bound[each] for each in others}
        return run.bound.get(name, ABSENT), {**run.held, **beside}

    def imported(
        self, unit: Unit, name: str, written: list[Binding], reading: tuple[Scope, Position]
    ) -> Any:
        """An import is not run: only the one name that is asked for is fetched."""
        module = unit.scope.module
        # Imports that lead round in a circle bind nothing.
        step = (self.runner.current, unit, name)
        if step in self.following:
            return ABSENT
        # The value is the same whenever it is read, but not its state.
        at = reading[1] if reading[0] is module else END
        if written and isinstance(written[-1].node, Imported):
            apply_settings(self.runner, written[-1].node.module, module, at)
        self.following.add(step)
        try:
            if not written:
                return self.starred(unit, name, at)
            assert isinstance(written[-1].node, Imported)
            origin, attribute = written[-1].node
            if isinstance(unit.node, ast.Import):
                self.modules.load_standard(unit.scope, origin)
            if attribute is None:
                return self.modules.get(origin)
            return self.from_module(origin, attribute, unit, at)
        except BaseException as error:
            needs = as_needs(error)
            raise Needs(**{**needs.facts, "place": needs.facts["place"] or unit.place}) from None
        finally:
            self.following.remove(step)

    def from_module(self, origin: str, name: str, unit: Unit, at: Position) -> Any:
        other, module = self.resolver.module(origin), unit.scope.module
        if not other:
            self.modules.get(origin)
            return self.libraries.attribute(origin, name)
        value = self.attribute_at(other, name, module, unit.position if other is module else at)
        if value is ABSENT:
            raise ImportError(f"cannot import name {name!r} from {origin!r}", name=origin)
        return value

    def starred(self, unit: Unit, name: str, at: Position) -> Any:
        origin = next(module for each, module in unit.scope.stars if each is unit)
        other = self.resolver.starred(origin)
        if not other:
            # A library that is not read may hide any name, but is trusted with `str` and its kind.
            is_kept = name.startswith("_") or isinstance(getattr(builtins, name, None), type)
            if is_kept and name not in unit.scope.bindings:
                return ABSENT
            self.modules.check_exists(origin)
            is_exported = self.libraries.exports(origin, name)
            return self.libraries.attribute(origin, name) if is_exported else ABSENT
        self.survey.cover(other)
        rebound = self.survey.rebound.get(other, {})
        is_inside = self.resolver.module(f"{origin}.{name}")
        if not (self.resolver.may_bind(other, name) or is_inside or {name, ANY} & rebound.keys()):
            return ABSENT
        listed = self.read_at(other, "__all__", other, END)
        if name.startswith("_") if listed is ABSENT else name not in listed:
            return ABSENT
        if listed is ABSENT:
            return self.read_at(other, name, unit.scope.module, at)
        return self.from_module(origin, name, unit, at)

    def attribute(self, module: Scope, name: str) -> Any:
        return self.attribute_at(module, name, *self.here(module))

    def attribute_at(self, module: Scope, name: str, reader: Scope, at: Position) -> Any:
        source = module.source
        inside = f"{source.name}.{name}"
        is_inside = bool(source.folders and self.resolver.module(inside))
        # A package's star imports and computed names are trusted not to hide its own modules.
        if is_inside and name not in module.bindings:
            return self.modules.get(inside)
        value = self.read_at(module, name, reader, at)
        if value is not ABSENT:
            return value
        if is_inside:
            return self.modules.get(inside)
        self.modules.check_exists(source.name)
        if "__getattr__" in module.bindings and not name.startswith("__"):
            hook = self.read_at(module, "__getattr__", reader, at)
            return ABSENT if hook is ABSENT else hook(name)
        if source.may_be_library:
            raise Needs("library", source.name)
        return ABSENT

    def member(self, holder: Any, name: str) -> Any:
        """An attribute of a value, as the application would get it."""
        if isinstance(holder, Shell):
            return type.__getattribute__(holder, "_read")(name)
        if isinstance(holder, ModuleView):
            return object.__getattribute__(holder, "_names").get(name, ABSENT)
        return getattr(holder, name, ABSENT)

    def shell_of(self, cls: Scope) -> type:
        libraries = [each.partition(".")[0] for each in self.spotter.libraries_of(cls)]
        assert cls.owner

        def refuse() -> Any:
            self.runner.refuse(Needs("library", libraries[0]))

        def read(name: str) -> Any:
            bases = (each for each in self.resolver.bases(cls) if isinstance(each, Scope))
            homes = [each for each in bases if name in each.bindings]
            if not homes or (len(homes) > 1 and homes[0] is not cls):
                refuse()
            value = self.runner.asked(self.read, homes[0], name)
            # Any other library's metaclass may turn what the body sets into something else.
            is_kept = isinstance(value, type) or FRAMEWORKS.issuperset(libraries)
            if value is ABSENT or not is_kept or hasattr(type(value), "__get__"):
                refuse()
            return value

        if cls not in self.shells:
            path = cls.owner.scope.path_to(getattr(cls.node, "name", ""))
            self.shells[cls] = shell(cls.source.name, path, read, refuse)
        return self.shells[cls]
