"""Starts Django for the modules that need it."""

from __future__ import annotations

import importlib
import os
import types
from collections.abc import Callable
from typing import Any

from ..assumptions import Assumptions
from ..errors import explain
from ..looking import is_a, loaded
from ..protocol import Send
from .settings_use import VARIABLE, Misses, settings_of_manage_py


class Django:
    """Sets Django up, but only if the environment asks for it or the code cannot do without."""

    def __init__(self, paths: list[str], send: Send, assumptions: Assumptions) -> None:
        self.paths = paths
        self.send = send
        self.tried = False
        self.misses = Misses(assumptions)

    def is_needed_by(self, error: BaseException) -> bool:
        names = ("ImproperlyConfigured", "AppRegistryNotReady")
        return is_a(error, tuple(loaded("django.core.exceptions", name) for name in names))

    def set_up(self) -> bool:
        """Whether this call made Django ready."""
        if self.tried:
            return False
        self.tried = True
        module = os.environ.get(VARIABLE)
        try:
            django = importlib.import_module("django")
            settings = importlib.import_module("django.conf").settings
            apps = importlib.import_module("django.apps").apps
            if apps.ready:
                return False
            if not module and not settings.configured:
                module = settings_of_manage_py(self.paths)
                self.send("django", settings=module)
                if module:
                    os.environ[VARIABLE] = module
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

    def has_own_settings(self) -> bool:
        """Whether the code has called `settings.configure`."""
        settings = loaded("django.conf", "settings")
        return bool(
            not is_a(settings, tuple) and settings.configured and not settings.SETTINGS_MODULE
        )

    def attempt(self, action: Callable[[], Any]) -> Any:
        """Runs an action, and again if it turns out to need Django."""
        self.misses.count = 0
        try:
            result = action()
        except Exception as error:
            is_needed = self.is_needed_by(error)
            self.start_over_if(self.misses.count > is_needed)
            if not (is_needed and self.set_up()):
                raise
            return action()
        self.start_over_if(self.misses.count > 0)
        return result

    def start_over_if(self, has_done_without: bool) -> None:
        """What a module made of having no settings cannot be undone in this process."""
        if not has_done_without or self.tried or self.has_own_settings():
            return
        named = os.environ.get(VARIABLE)
        module = named or settings_of_manage_py(self.paths)
        if not named:
            self.send("django", settings=module)
        if module:
            self.send("again", djangoSettings=module)
            os._exit(0)
