"""Django's lazy text, in the language that it is written in."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any


@functools.total_ordering
class Promise:
    """Text that is no `str`, as Django's is none: `Choices` and `describing` tell them apart."""

    def __init__(self, make: Callable[[], Any]) -> None:
        self._proxy____cast = make

    def __str__(self) -> str:
        return str(self._proxy____cast())

    def __repr__(self) -> str:
        return repr(self._proxy____cast())

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def __hash__(self) -> int:
        return hash(str(self))

    def __eq__(self, other: object) -> bool:
        return bool(str(self) == forced(other))

    def __lt__(self, other: Any) -> Any:
        return str(self) < forced(other)

    def __add__(self, other: Any) -> Any:
        return str(self) + forced(other)

    def __radd__(self, other: Any) -> Any:
        return forced(other) + str(self)

    def __mod__(self, other: Any) -> Any:
        return str(self) % other

    def __len__(self) -> int:
        return len(str(self))

    def __getitem__(self, index: Any) -> str:
        return str(self)[index]

    def __contains__(self, part: Any) -> bool:
        return part in str(self)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not hasattr(str, name):
            raise AttributeError(name)
        return getattr(str(self), name)


def forced(value: Any) -> Any:
    return str(value) if isinstance(value, Promise) else value


def gettext(message: Any) -> Any:
    return message.replace("\r\n", "\n").replace("\r", "\n")


def gettext_noop(message: Any) -> Any:
    return message


def pgettext(context: str, message: Any) -> Any:
    return message


def gettext_lazy(message: Any) -> Promise:
    return Promise(lambda: gettext(message))


def pgettext_lazy(context: str, message: Any) -> Promise:
    return Promise(lambda: message)


def format_lazy(format_string: Any, *args: Any, **named: Any) -> Promise:
    return Promise(lambda: format_string.format(*args, **named))
