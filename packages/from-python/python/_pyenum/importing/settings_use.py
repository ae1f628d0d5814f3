"""Which settings a Django project has, and whether its code has had to do without them."""

from __future__ import annotations

import ast
import os
import sys
from collections.abc import Callable, Iterator
from typing import Any

from ..assumptions import Assumptions
from .own_files import is_own_file

VARIABLE = "DJANGO_SETTINGS_MODULE"


def assignments(tree: ast.AST) -> Iterator[tuple[bool, ast.expr | None, ast.expr]]:
    """All that may set a key to a value, and whether it does so by a call such as `setdefault`."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            if len(node.args) == 2:
                yield True, node.args[0], node.args[1]
            yield from ((False, ast.Constant(each.arg), each.value) for each in node.keywords)
        elif isinstance(node, ast.Assign):
            keys = (each.slice for each in node.targets if isinstance(each, ast.Subscript))
            yield from ((False, key, node.value) for key in keys)
        elif isinstance(node, ast.Dict):
            yield from ((False, key, value) for key, value in zip(node.keys, node.values))


def settings_named_in(tree: ast.AST) -> str | None:
    variables: dict[str, ast.expr | None] = {}
    for node in ast.walk(tree):
        for target in node.targets if isinstance(node, ast.Assign) else ():
            if isinstance(target, ast.Name) and isinstance(node, ast.Assign):
                variables[target.id] = None if target.id in variables else node.value

    def text(node: ast.expr | None) -> str | None:
        if isinstance(node, ast.Name):
            node = variables.get(node.id)
        value = node.value if isinstance(node, ast.Constant) else None
        return value if isinstance(value, str) else None

    found = [(call, text(value)) for call, key, value in assignments(tree) if text(key) == VARIABLE]
    # Beside a `setdefault`, an assignment is the exception, as for `manage.py test`.
    names = {name for call, name in found if call and name} or {name for _, name in found if name}
    return names.pop() if len(names) == 1 else None


def settings_of_manage_py(folders: list[str]) -> str | None:
    for folder in folders:
        try:
            with open(os.path.join(folder, "manage.py"), "rb") as file:
                name = settings_named_in(ast.parse(file.read()))
        except (OSError, SyntaxError, ValueError):
            continue
        if name:
            return name
    return None


def is_asked_by_own_code() -> bool:
    """Whether the application asks, and not a library that works either way."""
    frame: Any = sys._getframe(2)
    while frame.f_globals.get("__name__") == "django.utils.functional":
        frame = frame.f_back
    return is_own_file(frame.f_code.co_filename)


class Misses:
    """Counts the times that code asks for settings or models while there are none.

    It may catch the error and go on with a fallback that the server would never use.
    """

    def __init__(self, assumptions: Assumptions) -> None:
        self.assumptions = assumptions
        self.count = 0
        self.watchers: dict[str, Callable[[Any], None]] = {
            "django.conf": self.watch_settings,
            "django.core.exceptions": self.watch_apps,
        }

    def watch_settings(self, conf: Any) -> None:
        lazy = conf.LazySettings
        read, configured = lazy.__getattr__, lazy.configured.fget

        def is_configured(settings: object) -> bool:
            answer = bool(configured(settings))
            self.count += not answer and is_asked_by_own_code()
            return answer

        def read_setting(settings: object, name: str) -> object:
            if name in self.assumptions.settings:
                return self.assumptions.setting(name)
            self.count += name.isupper() and not (os.environ.get(VARIABLE) or configured(settings))
            return read(settings, name)

        lazy.__getattr__, lazy.configured = read_setting, property(is_configured)

    def watch_apps(self, exceptions: Any) -> None:
        def count_error(error: Exception, *args: object) -> None:
            self.count += 1
            Exception.__init__(error, *args)

        exceptions.AppRegistryNotReady.__init__ = count_error
