"""What takes the place of a library's object, or of a value that could not be worked out."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from inspect import CO_OPTIMIZED
from types import FrameType
from typing import Any, NamedTuple, NoReturn, cast

from .needs import BUILTINS, Need, refuse

ENUM_NAME = re.compile(
    r"((?i:enum(eration|meta|type)?|choices(meta|type)?)|\b(Int)?Flag|NamedConstant)$"
)
# Their classes are no enums, even the one that is called `Enum`.
FRAMEWORKS = re.compile(
    r"(django|rest_framework|django_filters|model_utils|pydantic|pydantic_settings|sqlalchemy"
    r"|sqlmodel|alembic|marshmallow|fastapi|starlette|flask|celery|graphene)\."
)
# These modules compare, hash and print annotations, which changes no value.
TYPE_MACHINERY = {"typing", "dataclasses", "inspect", "annotationlib", "collections.abc"}
OPERATORS = "add sub mul matmul truediv floordiv mod pow lshift rshift and or xor"
GIVING = "getitem neg pos abs invert lt le gt ge"
NEEDING = """bool str bytes format fspath int float complex index round iter reversed len contains
    next enter exit await aiter dir instancecheck subclasscheck reduce_ex"""

# By file, the lines whose errors the application would handle itself.
TRIED: dict[str, set[int]] = {}


class Absence(NamedTuple):
    """What a placeholder stands for. A class with a library's base or decorator has one too."""

    need: Need
    # A dotted name, such as `django.db.models.Model`.
    path: str = ""
    # Objects of the application that it may be, or may wrap.
    holds: tuple[Any, ...] = ()
    # The enums that are lost with it: "" for itself, and ".Status" for one in a class.
    lost: tuple[str, ...] = ()

    @property
    def is_enum_base(self) -> bool:
        is_choices = self.path.startswith("django.") and self.path.endswith("Choices")
        return is_choices or bool(ENUM_NAME.search(self.path) and not FRAMEWORKS.match(self.path))

    @property
    def is_class(self) -> bool:
        """Whether it is named as a class is. Calling one makes an instance, and changes nothing."""
        return self.path.rpartition(".")[2][:1].isupper()


class Placeholder:
    """Its attributes, items and operators give placeholders. Asking for its content fails.

    `calls.py` says what calling one does.
    """

    __slots__ = ("__absence__",)
    __absence__: Absence

    def __init__(self, absence: Absence) -> None:
        object.__setattr__(self, "__absence__", absence)

    def __getattribute__(self, name: str) -> Any:
        if name == "__class__" and sys._getframe(1).f_builtins is BUILTINS:
            lacking(self)
        if name in ("__absence__", "__class__"):
            return object.__getattribute__(self, name)
        # Python probes for its protocols by such names.
        if name.startswith("__") and name.endswith("__"):
            raise AttributeError(name)
        need, path, holds, _ = check_untried(self.__absence__)
        return Placeholder(Absence(need, f"{path}.{name}", holds and (Part(holds, name),)))

    def __setattr__(self, name: str, value: object) -> None:
        """Nothing is kept, so reading it back gives a placeholder."""

    def __setitem__(self, key: object, value: object) -> None:
        """Nothing is kept here either."""

    def __eq__(self, other: object) -> Any:
        return self is other if is_asked_by_typing() else derived(self)

    def __ne__(self, other: object) -> Any:
        return self is not other if is_asked_by_typing() else derived(self)

    def __hash__(self) -> int:
        return id(self) if is_asked_by_typing() else lacking(self)

    def __repr__(self) -> str:
        return self.__absence__.path if is_asked_by_typing() else lacking(self)


class Part(NamedTuple):
    """An attribute of what a placeholder holds. It is looked up only if it is called."""

    owners: tuple[Any, ...]
    name: str


def derived(placeholder: Placeholder, *_: object) -> Placeholder:
    return Placeholder(check_untried(placeholder.__absence__)._replace(lost=()))


def lacking(placeholder: Placeholder, *_: object) -> NoReturn:
    refuse(placeholder.__absence__.need)


def define(names: str, method: Callable[..., Any], prefix: str = "") -> None:
    for name in names.split():
        setattr(Placeholder, f"__{prefix}{name}__", method)


define(f"{OPERATORS} {GIVING}", derived)
define(OPERATORS, derived, "r")
define(NEEDING, lacking)


def is_asked_by_typing() -> bool:
    return sys._getframe(2).f_globals.get("__name__") in TYPE_MACHINERY


def is_tried() -> bool:
    """Whether an error here would reach an `except` of the running statement."""
    frame: FrameType | None = sys._getframe(2)
    while frame:
        code = frame.f_code
        if code.co_filename in TRIED and frame.f_lineno in TRIED[code.co_filename]:
            return True
        frame = frame.f_back if code.co_flags & CO_OPTIMIZED else None
    return False


def check_untried(absence: Absence) -> Absence:
    """The real thing might raise, so under `try` nobody knows which branch runs."""
    return refuse(absence.need) if is_tried() else absence


def absence_of(value: Any) -> Absence | None:
    """That of a placeholder, or of a class that lacks a library's part."""
    if issubclass(type(value), type):
        for owner in value.__mro__:
            if MARK in vars(owner):
                return cast(Absence, vars(owner)[MARK])
    return cast(Absence, value.__absence__) if issubclass(type(value), Placeholder) else None


# The key under which such a class keeps its absence.
MARK = "__library__"
