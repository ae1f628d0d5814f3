"""Changes a module's syntax tree so that its statements fail alone, and never in silence."""

from __future__ import annotations
import __future__

import ast
import bisect
import contextlib
import functools
import itertools
import re
import sys
import types
from collections.abc import Callable
from typing import Any

from .placeholder import TRIED
from .syntax import CUT, FUNCTIONS, compiled, is_cut, text_of, without_bodies

# No source can spell these builtins. `running.py` gives each its meaning.
END = "<end>"
FAILED = "<failed>"
KNOWN = "<known>"
DECORATOR = "<decorator>"
RAISE_FAILURE = "<raise failure>"

KEYWORDS = ("is", "type", "match", "try", "suppress")
# Most code needs no change inside its statements, so only lines with these words are visited.
# Each pattern starts with plain text, which makes the search several times faster.
WORDS = [re.compile(rf"{word}\b(?<=\b{word})") for word in KEYWORDS]
LOAD = ast.Load()
NOWHERE: dict[str, Any] = {"lineno": 0, "end_lineno": 0, "col_offset": 0, "end_col_offset": 0}
TRIES = (ast.Try, getattr(ast, "TryStar", ast.Try))


def place_of(node: Any) -> dict[str, Any]:
    line, column = node.lineno, node.col_offset
    return {"lineno": line, "end_lineno": line, "col_offset": column, "end_col_offset": column}


def call(name: str, place: dict[str, Any], *args: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(name, LOAD, **place), list(args), [], **place)


def cannot_fail(node: ast.stmt) -> bool:
    if isinstance(node, ast.Assign):
        return isinstance(node.value, ast.Constant) and isinstance(node.targets[0], ast.Name)
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Constant)
    if isinstance(node, ast.ImportFrom):
        return node.module == "__future__"
    if isinstance(node, FUNCTIONS) and sys.version_info >= (3, 14):
        defaults = filter(None, node.args.defaults + node.args.kw_defaults)
        return not node.decorator_list and all(isinstance(x, ast.Constant) for x in defaults)
    return isinstance(node, (ast.Pass, ast.Global))


def lines_with_words(source: str) -> list[int]:
    lines, line, start = [], 1, 0
    for index in sorted(found.start() for word in WORDS for found in word.finditer(source)):
        line += source.count("\n", start, index)
        start = index
        lines.append(line)
    return lines


@functools.cache
def handler(index: int) -> ast.ExceptHandler:
    failed = call(FAILED, NOWHERE, ast.Constant(index, **NOWHERE))
    return ast.ExceptHandler(None, None, [ast.Expr(failed, **NOWHERE)], **NOWHERE)


ENDING = ast.Expr(call(END, NOWHERE), **NOWHERE)
# A class's namespace may answer to any name, as one that numbers bare names does.
OUR_NAMES = ast.Global([END, FAILED, KNOWN, DECORATOR, RAISE_FAILURE], **NOWHERE)


class Imports(ast.If):
    """Imports in a row. They share a `try`, and run again one by one if it fails."""


def is_import(node: ast.stmt) -> bool:
    return isinstance(node, (ast.Import, ast.ImportFrom)) and not cannot_fail(node)


def tried(node: ast.stmt, statements: list[ast.stmt]) -> ast.stmt:
    """Gives `try: statement; <end>()`, with `except: <failed>(index)`, and lists the statement."""
    statements.append(node)
    return ast.Try([node, ENDING], [handler(len(statements) - 1)], [], [], **NOWHERE)


class Rewriter:
    def __init__(self, source: str, file: str) -> None:
        self.file = file
        self.tree = compiled(source, file, ast.PyCF_ONLY_AST)
        # The statements that can fail alone. `<failed>` is given an index into these.
        self.statements: list[ast.stmt] = []
        self.cut_bodies = 0
        self.check_inside(self.tree, lines_with_words(source))

    def wrapped(self, body: list[ast.stmt]) -> list[ast.stmt]:
        self.cut_bodies += sum(is_cut(x, self.file) for x in body if isinstance(x, FUNCTIONS))
        done: list[ast.stmt] = []
        for are_imports, group in itertools.groupby(body, is_import):
            nodes = list(group)
            if are_imports:
                # Python 3.15 allows no `lazy` import under `try`.
                for node in nodes:
                    vars(node).pop("is_lazy", None)
                nodes = [Imports(ast.Constant(1, **NOWHERE), nodes, [], **NOWHERE)]
            done += [node if cannot_fail(node) else self.wrap(node) for node in nodes]
        return done

    def wrap(self, node: ast.stmt) -> ast.stmt:
        if type(node) is ast.If:
            node.body, node.orelse = self.wrapped(node.body), self.wrapped(node.orelse)
        elif isinstance(node, ast.ClassDef):
            node.decorator_list = [call(DECORATOR, place_of(x), x) for x in node.decorator_list]
            node.body = self.wrapped(node.body)
            node.body.insert(isinstance(node.body[0], ast.Expr), OUR_NAMES)
        return tried(node, self.statements)

    def check_inside(self, tree: ast.Module, lines: list[int]) -> None:
        """Visits the nodes that span one of these lines, in functions too."""
        waiting: list[Any] = [tree] if lines else []
        while waiting:
            node = waiting.pop()
            for child in ast.iter_child_nodes(node):
                last = getattr(child, "end_lineno", None)
                if last is None:
                    waiting += [child] if child._fields else []
                    continue
                first = (getattr(child, "decorator_list", None) or [child])[0].lineno
                if bisect.bisect_left(lines, first) < bisect.bisect_right(lines, last):
                    waiting.append(child)
            self.check(node)

    def check(self, node: Any) -> None:
        """`is`, `type` and `match` ask an object nothing, and `except` could hide a failure."""
        kind = type(node)
        if kind is ast.Compare and any(isinstance(x, (ast.Is, ast.IsNot)) for x in node.ops):
            node.left, *node.comparators = map(self.known, [node.left, *node.comparators])
        elif kind is ast.Call and getattr(node.func, "id", "") == "type" and len(node.args) == 1:
            node.args = [self.known(node.args[0])]
        elif kind.__name__ == "Match":
            node.subject = self.known(node.subject)
        elif (kind in TRIES and node.handlers) or (kind is ast.With and is_suppressing(node)):
            lines = range(node.body[0].lineno, node.body[-1].end_lineno + 1)
            TRIED.setdefault(self.file, set()).update(lines)
            for each in getattr(node, "handlers", ()):
                each.body.insert(0, ast.Expr(call(RAISE_FAILURE, NOWHERE), **NOWHERE))

    @staticmethod
    def known(node: ast.expr) -> ast.expr:
        is_plain = isinstance(node, (ast.Constant, ast.Starred))
        return node if is_plain else call(KNOWN, place_of(node), node)


def is_suppressing(node: ast.With) -> bool:
    return any("suppress(" in ast.unparse(item) for item in node.items)


def rewritten(source: str, file: str) -> tuple[types.CodeType, list[ast.stmt]]:
    """A module's code, and its statements that can fail alone."""
    with contextlib.suppress(SyntaxError):
        rewriter = Rewriter(without_bodies(source, file), file)
        rewriter.tree.body = rewriter.wrapped(rewriter.tree.body)
        if rewriter.cut_bodies == len(CUT[file]):
            return compiled(rewriter.tree, file), rewriter.statements
    # Something that looked like a function was none, such as an example in a docstring.
    CUT[file] = {}
    rewriter = Rewriter(source, file)
    rewriter.tree.body = rewriter.wrapped(rewriter.tree.body)
    return compiled(rewriter.tree, file), rewriter.statements


@functools.cache
def body_code(file: str, line: int, names: tuple[str, ...], flags: int) -> Any:
    """The code of a body that was cut out, as a function that takes these names in order."""
    tree: Any = Rewriter(text_of(CUT[file][line]), file).tree
    node: Any = tree.body[0].body[0] if isinstance(tree.body[0], ast.If) else tree.body[0]
    node.args = ast.arguments([], [ast.arg(x, **NOWHERE) for x in names], None, [], [], None, [])
    node.returns = None
    constants = compiled(ast.Module([node], []), file, flags).co_consts
    return next(each for each in constants if isinstance(each, types.CodeType))


def deferred_body(line: str) -> Callable[[], Any]:
    """The body of the function that calls this, with that function's arguments."""
    frame = sys._getframe(1)
    code, given = frame.f_code, dict(frame.f_locals)
    flags = code.co_flags & __future__.annotations.compiler_flag
    body = body_code(code.co_filename, int(line), tuple(given), flags)
    return functools.partial(types.FunctionType(body, frame.f_globals), *given.values())
