"""Whatever is imported from outside the application: as it is, a stand-in, or not at all."""

from __future__ import annotations

import functools
import importlib
import sys
import types
import typing
from collections.abc import Callable
from typing import Any

from ..needs import Needs
from ..sources import is_standard, spec_of
from . import choices, lazy_text


class classproperty:
    def __init__(self, method: Callable[[type], Any]) -> None:
        self.fget = method

    def __get__(self, instance: object, owner: type) -> Any:
        return self.fget(owner)


def unchanged(decorated: Any) -> Any:
    return decorated


CLASSES = {name: getattr(choices, name) for name in ("Choices", "IntegerChoices", "TextChoices")}
TRANSLATING = ("gettext", "gettext_lazy", "gettext_noop", "pgettext", "pgettext_lazy")
MODULES: dict[str, dict[str, Any]] = {
    "django": {},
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
    "typing_extensions": {
        "override": unchanged,
        **{name: getattr(typing, name) for name in typing.__all__},
    },
}


class StandIn:
    """A module that has only some of a library's names."""

    def __init__(self, name: str, get: Callable[[str, str], Any]) -> None:
        self.__name__ = name
        self.__get = get

    def __getattr__(self, name: str) -> Any:
        return self.__get(self.__name__, name)


class Libraries:
    """`asked` runs what the application's code asks for, and remembers a refusal."""

    def __init__(self, asked: Callable[..., Any]) -> None:
        get = functools.partial(asked, self.attribute)
        self.stand_ins = {name: StandIn(name, get) for name in MODULES}

    def install(self) -> None:
        """Puts lazy text where `describing` looks for it."""
        name = "django.utils.functional"
        sys.modules[name] = module = types.ModuleType(name)
        vars(module).update(MODULES[name])

    def module(self, name: str) -> Any:
        top = name.partition(".")[0]
        if name in self.stand_ins:
            return self.stand_ins[name]
        if top == "random":
            raise Needs("chance")
        # aenum is all about enums, and does nothing when it is imported.
        if is_standard(top) or (top == "aenum" and spec_of(top)):
            return importlib.import_module(name)
        if not top:
            raise ImportError("attempted relative import beyond top-level package")
        raise Needs("settings") if name == "django.conf" else Needs("library", top)

    def attribute(self, module: str, name: str) -> Any:
        """What `from module import name` gives."""
        found = self.module(module)
        if module in MODULES:
            if name in MODULES[module]:
                return MODULES[module][name]
            return self.module(f"{module}.{name}")
        if not hasattr(found, name) and hasattr(found, "__path__"):
            return self.module(f"{module}.{name}")
        if not hasattr(found, name):
            raise ImportError(f"cannot import name {name!r} from {module!r}", name=module)
        return getattr(found, name)

    def exports(self, module: str, name: str) -> bool:
        """Whether `from module import *` binds a name."""
        if module in MODULES and (name in MODULES[module] or not module.startswith("django")):
            return name in MODULES[module]
        # What Django's modules have besides is nothing that an enum is made with.
        if module.startswith("django.db.models"):
            return False
        found = self.module(module)
        listed = found.__all__ if module in MODULES else getattr(found, "__all__", None)
        return name in listed if listed else hasattr(found, name) and not name.startswith("_")
