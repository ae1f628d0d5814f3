"""Parses the application's files, and finds a function's source in them."""

from __future__ import annotations

import ast
import functools
import importlib.util
import types
import warnings
from typing import Any

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)


def read(file: str) -> str:
    with open(file, "rb") as stream:
        return importlib.util.decode_source(stream.read())


def compiled(source: str | ast.Module, file: str, flags: int = 0) -> Any:
    # The application may have made warnings into errors.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return compile(source, file, "exec", flags, dont_inherit=True)


@functools.lru_cache(16)
def tree_of(file: str) -> Any:
    """Only a few trees are kept, since all of an application's would take hundreds of megabytes."""
    return compiled(read(file), file, ast.PyCF_ONLY_AST)


@functools.cache
def definition_at(file: str, line: int, name: str) -> Any:
    waiting = [tree_of(file)]
    while waiting:
        node = waiting.pop()
        first = getattr((getattr(node, "decorator_list", None) or [node])[0], "lineno", 0)
        if first == line and isinstance(node, FUNCTIONS) and getattr(node, "name", name) == name:
            return node
        if not first or first <= line <= node.end_lineno:
            waiting += ast.iter_child_nodes(node)
    return None


def definition_of(code: types.CodeType) -> Any:
    """The syntax of a function. One that `exec` has made has none."""
    try:
        return definition_at(code.co_filename, code.co_firstlineno, code.co_name)
    except (OSError, SyntaxError, ValueError):
        return None
