"""Classes with a library's base, metaclass or decorator. They keep what their bodies define."""

from __future__ import annotations

import builtins
import enum
import functools
import sys
from collections.abc import Callable
from typing import Any

from ..looking import is_a
from .calls import changed_at, noted, result_of
from .causes import need_for
from .needs import Needs, as_statement, need_of, refuse
from .placeholder import FRAMEWORKS, MARK, Absence, Placeholder, absence_of
from .reach import Scope, is_ours
from .spoiling import note_names
from .walk import Walk

# The classes that only their library could tell from enums.
DOUBTFUL: list[type] = []


class Derived:
    """The last base of such a class. Only the library could make an instance, so none is made."""

    def __init_subclass__(cls, **options: object) -> None:
        """The options are for the library."""

    def __class_getitem__(cls, item: object) -> type:
        return cls

    def __new__(cls, /, *args: Any, **named: Any) -> Any:
        # A hook may make an instance before the class statement has ended, and marked the class.
        absence = absence_of(cls) or refuse(need_of("library", "that a base is from"))
        path = absence.path if absence.is_enum_base else f"{absence.path}.Derived"
        return result_of(Absence(absence.need, path, (cls,)), args, named, sys._getframe(1))


def is_constant(value: Any) -> bool:
    value = value[0] if type(value) is tuple and value else value
    return is_a(value, (str, int, float, enum.auto))


def judged(cls: type, absence: Absence) -> Any:
    """The class, or a placeholder if the library's name says that it is an enum."""
    public = {name: value for name, value in vars(cls).items() if not name.startswith("_")}
    data = [name for name, value in public.items() if not hasattr(type(value), "__get__")]
    constants = [name for name in data if is_constant(public[name])]
    if absence.is_enum_base and (constants or any(map(str.isupper, data))):
        return noted(Placeholder(Absence(absence.need, lost=("",))))
    if constants and not FRAMEWORKS.match(absence.path) and not absence.holds:
        if constants == list(public) or any(map(str.isupper, constants)):
            DOUBTFUL.append(cls)
        # If they are members, they are not the plain values that they are here.
        if len(constants) > (data != list(public)) and all(map(str.isupper, data)):
            for name in constants:
                setattr(cls, name, Placeholder(Absence(absence.need)))
    return cls


def build_class(body: Any, name: str, /, *bases: Any, **options: Any) -> Any:
    """The `class` statement."""
    absences = list(filter(None, map(absence_of, (*bases, options.get("metaclass")))))
    if not absences:
        made = builtins.__build_class__(body, name, *bases, **options)
        if is_a(made, type):
            note_names(made)
        return made
    # A base that could not be made may have had hooks, and a library's may change what an enum is.
    if any(each.holds for each in absences) or any(is_a(each, enum.EnumMeta) for each in bases):
        refuse(absences[0].need)
    # The most telling one: an enum's base, or else a framework's, which no enum has.
    absence = max(absences, key=lambda x: (x.is_enum_base, bool(FRAMEWORKS.match(x.path))))
    if absence_of(options.get("metaclass")):
        del options["metaclass"]
    kept = [each for each in bases if not is_a(each, Placeholder)]
    if not any(is_a(each, type) and issubclass(each, Derived) for each in kept):
        kept = [*(each for each in kept if each is not object), Derived]
    made = builtins.__build_class__(body, name, *kept, **options)
    type.__setattr__(made, MARK, absence)
    note_names(made)
    return judged(made, absence)


def marked(absence: Absence, cls: Any) -> Any:
    """A library's decorator is taken to leave a class's attributes, unless it is an enum."""
    if is_a(cls, (enum.EnumMeta, Placeholder)) or absence.holds:
        return result_of(absence._replace(path="decorator"), (cls,), {}, sys._getframe(1))
    absence = absence_of(cls) or absence._replace(path=absence.path.removesuffix("()"))
    type.__setattr__(cls, MARK, absence)
    type.__setattr__(cls, "__new__", staticmethod(Derived.__new__))
    return judged(cls, absence) if absence.is_enum_base else cls


def decorated(decorator: Any, cls: Any) -> Any:
    """If the application's decorator fails, but would have returned the class, the class stays."""
    try:
        return as_statement(lambda: decorator(cls))
    except (Exception, Needs) as error:
        frame = sys._getframe(1)
        walk = Walk(changed_at(need_for(error), frame), Scope({}, frame.f_globals))
        results = walk.call([decorator], [[cls]])
        if len(results) == 1 and results[0] is cls and not is_a(cls, enum.EnumMeta):
            return cls
        refuse(need_for(error))


def class_decorator(decorator: Any) -> Any:
    if is_a(decorator, Placeholder):
        return functools.partial(marked, decorator.__absence__)
    return functools.partial(decorated, decorator) if is_ours(decorator) else decorator


def asking(builtin: Callable[..., Any]) -> Callable[..., Any]:
    """`hasattr` and `getattr` must not take what only a library would add for absent."""

    def ask(owner: Any, name: str, /, *default: Any) -> Any:
        absence = absence_of(owner)
        is_given = is_a(owner, Placeholder) and builtin is getattr and not name.startswith("__")
        if absence and not is_given and (is_a(owner, Placeholder) or not hasattr(owner, name)):
            refuse(absence.need)
        return builtin(owner, name, *default)

    return ask
