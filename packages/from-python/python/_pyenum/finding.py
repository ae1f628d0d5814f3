"""Finds what a target names in its modules."""

from __future__ import annotations

import ast
import functools
import re
import sys
from collections.abc import Callable, Iterator
from typing import Any

from .choices import choices_in, named_list, tell_passed_over
from .describing.lists import Choice, Listed, is_type_form, listed_at, literal_choices
from .errors import Unknowable
from .graphene import unwrapped
from .loader import Loader
from .looking import home_of, is_a, members_of, namespace, reach
from .protocol import Json
from .source import assignments, source_of


def enums_in(holder: object) -> list[str]:
    return [name for name, value in namespace(holder).items() if members_of(value)]


def classes_in(holder: object, module: str, prefix: str, seen: set[int]) -> Iterator[Any]:
    """The classes that `module` defines in `holder`, at any depth, each with its dotted name."""
    for name, value in namespace(holder).items():
        if not issubclass(type(value), type) or id(value) in seen or not is_a(name, str):
            continue
        home, qualname = home_of(value)
        at_home = reach(home, qualname) is value
        # A class that a factory or a C library made is not where it says, so it is its holder's.
        if not at_home and home != module:
            at_home = any(other is value for other in namespace(sys.modules.get(home)).values())
        if at_home and home != module:
            continue
        path = qualname if at_home else prefix + name
        seen.add(id(value))
        yield path, value
        yield from classes_in(value, module, path + ".", seen)


def list_in(value: object, module: str, path: str, read: Callable[[Any], list[Choice]]) -> Any:
    listed = listed_at(module, path)
    listed.source, listed.choices = value, read(value)
    return listed, module, path


def aliases_in(loader: Loader, module: str) -> Iterator[Any]:
    """The `Literal` aliases that a module defines. Only its source tells them from its imports."""
    names = namespace(loader.modules[module])
    source = source_of(module)
    # An alias that could not be worked out is known by how it is written.
    absent = set(re.findall(r"(?m)^(\w+)[^=\n]*= *(?:\w+\.)?Literal\[", source))
    forms = {
        name: value
        for name, value in names.items()
        if is_type_form(value) or (name in absent and loader.is_absent(value))
    }
    if not forms:
        return
    assigned = dict(assignments(ast.parse(source)))
    for name, value in forms.items():
        if source and name not in assigned:
            continue
        try:
            loader.check(value)
            yield loader.attempt(functools.partial(list_in, value, module, name, literal_choices))
        except (Exception, Unknowable) as error:
            # A `type` statement is evaluated only now, and may name what only a type checker has.
            origin = f"{module}.{name}"
            is_wanted = not source or "Literal" in ast.dump(assigned[name])
            if is_wanted and not loader.exclusions.match(origin):
                loader.report(origin, error)


def has_members(found: Any) -> bool:
    return bool(
        found.choices or found.owner is not None if is_a(found, Listed) else members_of(found)
    )


def find(loader: Loader, target: Json, modules: list[str]) -> list[tuple[Any, str, str]]:
    found: list[tuple[Any, str, str]] = []
    for module in modules:
        holder, path = loader.modules[module], target.get("path")
        if not path:
            found += [(c, module, p) for p, c in classes_in(holder, module, "", set())]
            if loader.request["literals"]:
                found += aliases_in(loader, module)
            found += choices_in(loader, module)
            tell_passed_over(loader, module)
            continue
        try:
            cls = loader.attempt(
                functools.partial(functools.reduce, getattr, path.split("."), holder)
            )
        except Exception:
            loader.send("problem", cause="no-class", name=target["text"], enums=enums_in(holder))
            return []
        if is_a(cls, type):
            assert isinstance(cls, type)
            if reach(*home_of(cls)) is cls:
                module, path = home_of(cls)
            found.append((cls, module, path))
            found += [(c, module, p) for p, c in classes_in(cls, module, path + ".", {id(cls)})]
            found += choices_in(loader, module, path)
            continue
        try:
            found += choices_in(loader, module, path) or [named_list(loader, cls, module, path)]
        except (Exception, Unknowable) as error:
            loader.report(f"{module}.{path}", error)
            return []
    found = [each for one in found for each in unwrapped(*one) if has_members(each[0])]
    kept = [each for each in found if not loader.exclusions.match(f"{each[1]}.{each[2]}")]
    if not kept and target["complete"]:
        holder = loader.modules.get(target["module"])
        loader.send(
            "problem",
            cause="no-enums",
            name=target["text"],
            excluded=bool(found) or not modules,
            file=namespace(holder).get("__file__"),
            enums=enums_in(holder),
        )
    return kept


def rank(cls: type, module: str, path: str) -> tuple[bool, str, str]:
    """Sorts the names that a class was found under, so that the order of targets does not count."""
    return home_of(cls)[0] != module, module, path
