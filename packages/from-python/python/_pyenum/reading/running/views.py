"""What the application's code is given for a module, its globals, or a class that is not made."""

from __future__ import annotations

import sys
import types
from collections.abc import Callable, Iterator, MutableMapping
from typing import Any, NoReturn

from .guard import application_frame

Refuse = Callable[[], NoReturn]
OWN = ("__name__", "__doc__", "__file__", "__path__", "__package__", "__spec__", "__loader__")
ABSENT: Any = object()


class Globals(MutableMapping[str, Any]):
    """A module's names. Each can be read and set, but all of them are never known."""

    def __init__(self, now: dict[str, Any], read: Callable[[str], Any], refuse: Refuse) -> None:
        self.now = now
        self.read = read
        self.refuse = refuse

    def __getitem__(self, name: str) -> Any:
        value = self.now[name] if name in self.now else self.read(name)
        if value is ABSENT:
            raise KeyError(name)
        return value

    def __setitem__(self, name: str, value: Any) -> None:
        self.now[name] = value

    def __delitem__(self, name: str) -> None:
        self.refuse()

    def __iter__(self) -> Iterator[str]:
        self.refuse()

    def __len__(self) -> int:
        self.refuse()


class ModuleView(types.ModuleType):
    """To the application, a module whose names are read on demand. To us, its enums."""

    __slots__ = ("_names",)
    _names: Globals

    def __getattribute__(self, name: str) -> Any:
        own = super().__getattribute__
        if name == "__class__" or name in OWN or not application_frame():
            return own(name)
        names: Globals = own("_names")
        if name == "__dict__":
            # These run code in it, or look up the names in an annotation.
            is_library = sys._getframe(1).f_globals.get("__name__") in ("dataclasses", "typing")
            return Annotations(names) if is_library else names
        try:
            return names[name]
        except KeyError:
            raise AttributeError(f"module {own('__name__')!r} has no attribute {name!r}") from None

    def __setattr__(self, name: str, value: Any) -> None:
        if name in OWN or name == "_names":
            super().__setattr__(name, value)
        # The import system sets each module in its package, where it is found anyway.
        elif not isinstance(value, ModuleView):
            super().__getattribute__("_names")[name] = value

    def __dir__(self) -> list[str]:
        return list(super().__getattribute__("_names"))


class Annotations(dict[str, Any]):
    """A real dict, in which `dataclasses` finds the marks that a field's annotation may have."""

    def __init__(self, names: Globals) -> None:
        super().__init__(names.now)
        self.names = names

    def get(self, name: str, default: Any = None) -> Any:
        is_mark = name in ("typing", "t", "dataclasses", "ClassVar", "InitVar", "KW_ONLY")
        return self.names.get(name, default) if is_mark else default


class Shell(type):
    """A class that derives from a library's, such as a model. It has only what its body sets."""

    def __getattribute__(cls, name: str) -> Any:
        if name in ("__name__", "__qualname__", "__module__", "__class__"):
            return super().__getattribute__(name)
        if not application_frame():
            return super().__getattribute__(name)
        if name in ("__get__", "__set__", "__delete__"):
            raise AttributeError(name)
        return super().__getattribute__("_read")(name)

    def __call__(cls, *args: object, **named: object) -> NoReturn:
        refuse_shell(cls)

    def __iter__(cls) -> NoReturn:
        refuse_shell(cls)

    def __getitem__(cls, key: object) -> NoReturn:
        refuse_shell(cls)

    def __setattr__(cls, name: str, value: object) -> NoReturn:
        refuse_shell(cls)

    def __instancecheck__(cls, instance: object) -> NoReturn:
        refuse_shell(cls)

    def __subclasscheck__(cls, subclass: type) -> NoReturn:
        refuse_shell(cls)


def refuse_shell(cls: type) -> NoReturn:
    refuse: Refuse = type.__getattribute__(cls, "_refuse")
    refuse()


def shell(module: str, path: str, read: Callable[[str], Any], refuse: Refuse) -> type:
    body = {
        "__module__": module,
        "__qualname__": path,
        "__init_subclass__": classmethod(lambda cls, **_: refuse()),
        "_read": read,
        "_refuse": refuse,
    }
    return Shell(path.rpartition(".")[2], (), body)
