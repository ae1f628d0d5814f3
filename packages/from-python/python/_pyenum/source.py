"""The text of modules, and the names that it assigns."""

from __future__ import annotations

import ast
import functools
import importlib.util
import os
import sys
from collections.abc import Iterator

from .looking import namespace

ASSIGNMENTS = (ast.Assign, ast.AnnAssign, ast.AugAssign, getattr(ast, "TypeAlias", ast.Assign))


@functools.cache
def read(file: str) -> str:
    with open(file, "rb") as stream:
        return importlib.util.decode_source(stream.read())


@functools.cache
def source_of(module: str) -> str:
    names = namespace(sys.modules.get(module))
    try:
        # The standard library's frozen modules have a file, but their loader has no source.
        file = names["__file__"]
        is_file = file.endswith(".py") and os.path.isfile(file)
        return read(file) if is_file else str(names["__loader__"].get_source(module) or "")
    except Exception:
        return ""


def assignments(node: ast.AST, prefix: str = "") -> Iterator[tuple[str, ast.AST]]:
    """The dotted names that a module and its classes assign, each with its statement."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, ast.ClassDef):
            yield from assignments(child, f"{prefix}{child.name}.")
        elif isinstance(child, ASSIGNMENTS):
            for name in ast.walk(child):
                if isinstance(name, ast.Name) and isinstance(name.ctx, ast.Store):
                    yield prefix + name.id, child
        elif not isinstance(child, (ast.FunctionDef, ast.AsyncFunctionDef, ast.expr)):
            yield from assignments(child, prefix)
