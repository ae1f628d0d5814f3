"""Starts Django for the modules that need it."""

from __future__ import annotations

import importlib
import os
import re
import types
from collections.abc import Callable
from typing import Any

from ..errors import explain
from ..looking import is_a, loaded
from ..protocol import Send


class Django:
    """Sets Django up, but only if the environment asks for it or the code cannot do without."""

    def __init__(self, paths: list[str], send: Send) -> None:
        self.paths = paths
        self.send = send
        self.tried = False

    def is_needed_by(self, error: BaseException) -> bool:
        names = ("ImproperlyConfigured", "AppRegistryNotReady")
        return is_a(error, tuple(loaded("django.core.exceptions", name) for name in names))

    def settings_of_manage_py(self) -> str | None:
        for folder in self.paths:
            try:
                with open(os.path.join(folder, "manage.py"), encoding="utf-8") as file:
                    text = file.read()
            except (OSError, UnicodeError):
                continue
            pattern = r"""^[^#\n]*DJANGO_SETTINGS_MODULE['"]\s*,\s*['"]([\w.]+)['"]"""
            names = set(re.findall(pattern, text, re.MULTILINE))
            if len(names) == 1:
                return str(names.pop())
        return None

    def set_up(self) -> bool:
        """Whether this call made Django ready."""
        if self.tried:
            return False
        self.tried = True
        module = os.environ.get("DJANGO_SETTINGS_MODULE")
        try:
            django = importlib.import_module("django")
            settings = importlib.import_module("django.conf").settings
            apps = importlib.import_module("django.apps").apps
            if apps.ready:
                return False
            if not module and not settings.configured:
                module = self.settings_of_manage_py()
                self.send("django", settings=module)
                if module:
                    os.environ["DJANGO_SETTINGS_MODULE"] = module
                else:
                    self.use_defaults(settings, apps)
            django.setup()
        except BaseException as error:
            if isinstance(error, ModuleNotFoundError) and error.name == "django":
                return False
            self.send("problem", cause="django", name=module or "", error=explain(error))
            return False
        return True

    @staticmethod
    def use_defaults(settings: Any, apps: Any) -> None:
        installed = ["contenttypes", "auth", "admin.apps.SimpleAdminConfig"]
        settings.configure(
            INSTALLED_APPS=["django.contrib." + name for name in installed], SECRET_KEY="unused"
        )
        find = apps.get_containing_app_config

        # A model must belong to an app, and with no settings no list of apps exists.
        def find_or_invent(module: str) -> Any:
            label = module.partition(".models")[0].rpartition(".")[2]
            return find(module) or types.SimpleNamespace(label=label)

        apps.get_containing_app_config = find_or_invent

    def attempt(self, action: Callable[[], Any]) -> Any:
        try:
            return action()
        except Exception as error:
            if not (self.is_needed_by(error) and self.set_up()):
                raise
        return action()
