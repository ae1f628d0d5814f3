"""Finds lists of choices. Only a module's source tells its own lists from those that it imports."""

from __future__ import annotations

import ast
import contextlib
import functools
import re
import sys
import types
from collections.abc import ItemsView, Iterator
from typing import Any

from .describing.lists import (
    Listed,
    bare_choices,
    choices_of,
    is_type_form,
    listed_at,
    literal_choices,
    rows_in,
)
from .errors import Unknowable
from .loader import Loader
from .looking import is_a, members_of, namespace, reach
from .source import assignments, source_of

# A constant is a list of choices if it is called so, or a target passes it as `choices=`.
CALLED_SO = re.compile(r"(?<![\w.])(?:\w*_)?CHOICES(?=(?:, *\w+)*\)? *(?::|[+|]?=))")
PASSED = re.compile(r"choices(?<!\wchoices)\s*=\s*(?:\w+\.)*(_*[A-Z][A-Z\d_]*)\b")
ASSIGNED = re.compile(r"\n[ \t]*(_*[A-Z][A-Z\d_]*) *[:=]")
ALIAS = r"(?m)^[ \t]*(type +)?{} *(:.*)?="
FUNCTIONS = (types.FunctionType, types.MethodType, functools.partial, type(functools.cache(len)))
NO_LISTS = (type(None), str, int, float, type, *FUNCTIONS)


def names_of_values(statement: ast.AST) -> Iterator[str]:
    """The names that a list's values are written with, such as `LOW` in `(LOW, "Low")`."""
    names = (ast.Name, ast.Attribute)
    for node in ast.walk(statement):
        items: list[Any] = node.keys if isinstance(node, ast.Dict) else []
        if isinstance(node, (ast.Tuple, ast.List)):
            is_bare = all(isinstance(each, names) for each in node.elts)
            items = node.elts if is_bare else node.elts[:1]
        yield from (ast.unparse(each) for each in items if isinstance(each, names))


@functools.cache
def names_passed(loader: Loader) -> set[str]:
    return {name for module in loader.modules for name in PASSED.findall(source_of(module))}


def lists_in(loader: Loader, module: str, within: str) -> Iterator[Listed]:
    """The lists of choices that a module defines at the dotted name `within`, or inside that."""
    source = source_of(module)
    # Most modules assign no such name, and need not be parsed.
    sought = names_passed(loader).intersection(ASSIGNED.findall(f"\n{source}"))
    sought.update(CALLED_SO.findall(source) if "CHOICES" in source else ())
    if within:
        sought.add(within.rpartition(".")[2])
    for path, statement in assignments(ast.parse(source if sought else "")):
        outer, _, name = path.rpartition(".")
        if name not in sought or (within and not f"{path}.".startswith(f"{within}.")):
            continue
        owner = reach(module, outer) if outer else sys.modules[module]
        # What stands in place of a class that could not be made is reported for its list.
        value = owner if outer and not is_a(owner, type) else namespace(owner).get(name)
        if is_a(value, NO_LISTS) or members_of(owner):
            continue
        choices = choices_of(value) or bare_choices(value)
        if not choices and path == within:
            continue
        # Counting must not change the object that stands for a list which a target names.
        listed = (listed_at if loader.request["choices"] else Listed)(module, path)
        listed.source, listed.owner, listed.choices = value, owner, choices
        scope = {**namespace(sys.modules[module]), **namespace(owner)}
        for head, _, last in (each.rpartition(".") for each in names_of_values(statement)):
            # An instance, such as Django's settings, holds no constants.
            if not head or is_a(holder := reach(module, head), (type, types.ModuleType)):
                listed.written[last] = (vars(holder) if head else scope).get(last)
        yield listed


def choices_in(loader: Loader, module: str, within: str = "") -> list[tuple[Any, str, str]]:
    """What `--choices` takes from a module."""
    try:
        found = lists_in(loader, module, within) if loader.request["choices"] else ()
        return [(each, module, each.__qualname__) for each in found]
    except (Exception, Unknowable) as error:
        loader.report(module, error)
        return []


def named_list(loader: Loader, value: Any, module: str, path: str) -> tuple[Any, str, str]:
    """The list that a target names. A function is called for it, as Django calls one."""

    def call() -> object:
        result = value()
        return list(result) if is_a(result, (Iterator, ItemsView)) else result

    listed = listed_at(module, path)
    listed.is_called = is_a(value, FUNCTIONS)
    listed.source = loader.attempt(call) if listed.is_called else value
    loader.check(listed.source)
    listed.choices = choices_of(listed.source)
    return listed, module, path


def tell_passed_over(loader: Loader, module: str) -> None:
    """Names what `--choices` and `--literals` would add. No fault in that may fail the run."""
    lists, aliases = set(), set()
    with contextlib.suppress(Exception, Unknowable):
        if not loader.request["choices"]:
            for each in lists_in(loader, module, ""):
                if each.choices or loader.is_absent(each.source) or rows_in(each.source):
                    lists.add(each.__qualname__)
    for name, value in () if loader.request["literals"] else namespace(sys.modules[module]).items():
        if not is_type_form(value):
            continue
        with contextlib.suppress(Exception, Unknowable):
            if literal_choices(value) and re.search(ALIAS.format(name), source_of(module)):
                aliases.add(name)
    for option, paths in (("choices", lists), ("literals", aliases)):
        origins = [f"{module}.{path}" for path in sorted(paths)]
        if origins := [each for each in origins if not loader.exclusions.match(each)]:
            loader.send("passed", option=option, origins=origins)
