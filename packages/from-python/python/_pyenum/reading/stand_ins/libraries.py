"""What importing a library gives: a placeholder, or a module with a few built-in names."""

from __future__ import annotations

import functools
import sys
import types
from collections.abc import Callable
from typing import Any

from ...assumptions import Assumptions
from ..needs import Need, need_of
from ..placeholder import Absence, Placeholder, check_untried
from . import choices, graphql, lazy_text, typing_extensions


class classproperty:
    def __init__(self, method: Callable[[type], Any]) -> None:
        self.fget = method

    def __get__(self, instance: object, owner: type) -> Any:
        return self.fget(owner)


# These are never read from source, even if the application has a copy of them.
PROVIDED = {"django", "aenum", "typing_extensions"}
# Under this key, a module that is built in has what its other names stand for.
LIBRARY = "<library>"
CLASSES = {name: getattr(choices, name) for name in ("Choices", "IntegerChoices", "TextChoices")}
TRANSLATING = ("gettext", "gettext_lazy", "gettext_noop", "pgettext", "pgettext_lazy")
STRAWBERRY = {"enum": graphql.strawberry_enum, "enum_value": graphql.enum_value}
MODULES: dict[str, dict[str, Any]] = {
    "django": {},
    "django.conf": {},
    "django.contrib": {},
    "django.contrib.gis": {},
    "django.contrib.gis.db": {},
    "django.contrib.gis.db.models": CLASSES,
    "django.db": {},
    "django.db.models": CLASSES,
    "django.db.models.enums": {
        **CLASSES,
        "ChoicesMeta": choices.ChoicesType,
        "ChoicesType": choices.ChoicesType,
    },
    "django.utils": {},
    "django.utils.functional": {
        "Promise": lazy_text.Promise,
        "cached_property": functools.cached_property,
        "classproperty": classproperty,
    },
    "django.utils.text": {"format_lazy": lazy_text.format_lazy},
    "django.utils.translation": {name: getattr(lazy_text, name) for name in TRANSLATING},
    "graphene": {"Enum": graphql.GrapheneEnum},
    "graphene.types": {"Enum": graphql.GrapheneEnum},
    "graphene.types.enum": {"Enum": graphql.GrapheneEnum},
    "strawberry": STRAWBERRY,
    "typing_extensions": typing_extensions.NAMES,
}
# `describing` looks for a library's classes in these.
DESCRIBED = ("django.utils.functional", "graphene.types.enum", "typing_extensions")


class Libraries:
    def __init__(self, assumptions: Assumptions, targets: set[str]) -> None:
        self.assumptions = assumptions
        # The top-level names that are known to be libraries.
        self.tops: set[str] = set()
        for name in DESCRIBED:
            if name.partition(".")[0] not in targets:
                sys.modules[name] = types.ModuleType(name)
                vars(sys.modules[name]).update(MODULES[name])

    def module(self, name: str, need: Need) -> Any:
        if name not in MODULES:
            return Placeholder(Absence(need, name))

        def other(key: str) -> Any:
            if key.startswith("__"):
                raise AttributeError(key)
            if f"{name}.{key}" == "django.conf.settings":
                return self.settings()
            return self.module(f"{name}.{key}", need)

        module = types.ModuleType(name)
        vars(module).update(MODULES[name], __getattr__=other, __all__=list(MODULES[name]))
        vars(module)[LIBRARY] = Absence(need, name)
        return module

    @functools.cache  # noqa: B019
    def settings(self) -> Placeholder:
        assumptions = self.assumptions

        class Settings(Placeholder):
            __slots__ = ()

            def __getattribute__(self, name: str) -> Any:
                if not name.isupper():
                    return super().__getattribute__(name)
                if name in assumptions.settings:
                    return assumptions.setting(name)
                absence = Absence(need_of("settings", name), f"django.conf.settings.{name}")
                return Placeholder(check_untried(absence))

        return Settings(Absence(need_of("settings"), "django.conf.settings"))
