"""The modules that running code sees, with their globals, builtins and imports."""

from __future__ import annotations

import ast
import builtins
import functools
import importlib.util
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec
from typing import Any, NoReturn

from ..analysing.scopes import END, Scope
from ..needs import Needs
from ..sources import PROVIDED, is_standard
from ..stand_ins.libraries import Libraries
from .compiling import SUBCLASSES, TAKE
from .guard import Names, application_frame
from .library_state import apply_settings
from .runner import ClassBody, Runner
from .views import ABSENT, OWN, Globals, ModuleView

Read = Callable[[Scope, str], Any]


class OnDemand(Names):
    """Python asks the builtins for each name that the globals lack, and these lack all."""

    def __init__(self, read: Callable[[str], Any], replaced: dict[str, Any]) -> None:
        super().__init__({name: replaced[name] for name in ("__import__", "__build_class__")})
        self.read = read
        self.replaced = replaced

    def __missing__(self, name: str) -> Any:
        value = self.read(name)
        return self.replaced[name] if value is ABSENT else value


class Modules:
    def __init__(self, runner: Runner, libraries: Libraries, read: Read, attribute: Read) -> None:
        self.runner = runner
        self.survey = runner.spotter.survey
        self.resolver = runner.spotter.resolver
        self.libraries = libraries
        self.read = read
        self.attribute = attribute
        self.views: dict[Scope, ModuleView] = {}
        self.globals: dict[Scope, tuple[dict[str, Any], dict[str, Any]]] = {}

    def get(self, name: str) -> Any:
        module = self.resolver.module(name)
        if module:
            return self.view(module)
        self.check_exists(name)
        return self.libraries.module(name)

    def check_exists(self, name: str) -> None:
        top = self.resolver.module(name.partition(".")[0])
        if top and not self.resolver.module(name):
            if top.source.may_be_library and not self.resolver.module(name.rpartition(".")[0]):
                raise Needs("library", top.source.name)
            raise ModuleNotFoundError(f"No module named {name!r}", name=name)

    def load_standard(self, scope: Scope, top: str) -> None:
        """`import os.path` binds only `os`, but loads more."""
        if is_standard(top) and not self.resolver.module(top):
            for unit, name in scope.imports:
                if (
                    name.startswith(f"{top}.")
                    and isinstance(unit.node, ast.Import)
                    and not unit.guards
                ):
                    self.libraries.module(name)

    def view(self, module: Scope) -> ModuleView:
        if module not in self.views:
            source = module.source
            view = self.views[module] = sys.modules[source.name] = ModuleView(source.name)
            own = vars(view)
            spec = source.file and importlib.util.spec_from_file_location(source.name, source.file)
            spec = spec or ModuleSpec(source.name, None, is_package=True)
            own.update(__package__=source.package, __spec__=spec, __loader__=spec.loader)
            own.update(__file__=source.file, __doc__=ast.get_docstring(source.tree, False))
            if source.folders:
                own["__path__"] = spec.submodule_search_locations = list(source.folders)
            empty = {name: own[name] for name in OWN if name in own}
            names = dict(empty)
            asked = functools.partial(self.runner.asked, self.read, module)
            refuse = functools.partial(self.refuse_listing, source.name)
            replaced = self.builtins_of(module, Globals(names, asked, refuse))
            names["__builtins__"] = empty["__builtins__"] = OnDemand(asked, replaced)
            self.globals[module] = names, empty
            attribute = functools.partial(self.runner.asked, self.attribute, module)
            view._names = Globals(names, attribute, refuse)
        return self.views[module]

    def globals_of(self, module: Scope) -> tuple[dict[str, Any], dict[str, Any]]:
        self.view(module)
        return self.globals[module]

    def refuse_listing(self, subject: str) -> NoReturn:
        self.runner.refuse(Needs("listing", subject))

    def builtins_of(self, module: Scope, names: Globals) -> dict[str, Any]:
        def local_names(*given: object) -> Any:
            frame = sys._getframe(1)
            if given and isinstance(given[0], ModuleView):
                return object.__getattribute__(given[0], "_names")
            if given:
                return vars(*given)
            if isinstance(frame.f_locals, ClassBody):
                names.refuse()
            if frame.f_locals is frame.f_globals:
                return names
            return frame.f_locals if isinstance(frame.f_locals, dict) else dict(frame.f_locals)

        def listed(*given: object) -> list[str]:
            return dir(*given) if given else names.refuse()

        return {
            **vars(builtins),
            "__import__": functools.partial(self.runner.asked, self.run_import, module),
            "globals": lambda: names,
            "locals": local_names,
            "vars": local_names,
            "dir": listed,
            TAKE: lambda n: self.runner.asked(self.runner.take, n, sys._getframe(1).f_locals),
            SUBCLASSES: lambda *_: self.runner.refuse(Needs("subclasses")),
        }

    def run_import(
        self,
        importer: Scope,
        name: str,
        _globals: object = None,
        _locals: object = None,
        wanted: Sequence[str] | None = None,
        level: int = 0,
    ) -> Any:
        """An `import` in a function, or in a statement such as `try`."""
        name = importer.source.absolute(name, level)
        found = self.get(name)
        module = self.resolver.module(name)
        unit = self.runner.current.unit
        if module and unit and isinstance(unit.node, (ast.Try, ast.With)):
            self.check_optional([name, *(f"{name}.{each}" for each in wanted or ())], importer)
        if wanted and "*" in wanted and module:
            if self.read(module, "__all__") is ABSENT:
                self.refuse_listing(name)
        elif not module and is_standard(name.partition(".")[0]):
            builtins.__import__(name, fromlist=wanted or ())
            at = unit.position if unit and unit.scope.module is importer else END
            apply_settings(self.runner, name, importer, at)
        return found if wanted else self.get(name.partition(".")[0])

    def check_optional(self, names: list[str], importer: Scope) -> None:
        """An import that may fail for want of a library decides what `except` binds."""
        for module in filter(None, map(self.resolver.module, names)):
            if module.source.failure:
                raise module.source.failure
            extra = self.survey.libraries_of(module) - self.survey.libraries_of(importer) - PROVIDED
            if extra:
                raise Needs("library", min(extra))

    # With these it is a finder and a loader, for `importlib.import_module` and its kind.

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        top = name.partition(".")[0]
        if not application_frame() or (is_standard(top) and not self.resolver.module(top)):
            return None
        if not isinstance(self.runner.asked(self.get, name), ModuleView):
            self.runner.refuse(Needs("library", top))
        loader: Any = self
        return ModuleSpec(name, loader)

    def create_module(self, spec: ModuleSpec) -> Any:
        return self.get(spec.name)

    def exec_module(self, module: object) -> None:
        """Nothing is run until a name is read."""
