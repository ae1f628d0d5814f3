"""Changes a module's syntax tree so that its statements fail alone, and never in silence."""

from __future__ import annotations

import ast
import bisect
import re
from typing import Any

# No source can spell these builtins. `modules.py` gives each its meaning.
END = "<end>"
FAILED = "<failed>"
KNOWN = "<known>"
DECORATOR = "<decorator>"
RAISE_FAILURE = "<raise failure>"

# Most code needs no change inside its statements, so only lines with these words are visited.
# Each pattern starts with plain text, which makes the search several times faster.
WORDS = [re.compile(rf"{word}\b(?<=\b{word})") for word in ("is", "try", "match", "suppress")]
LOAD = ast.Load()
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
    return isinstance(node, (ast.Pass, ast.Global))


def lines_with_words(source: str) -> list[int]:
    lines, line, start = [], 1, 0
    for index in sorted(found.start() for word in WORDS for found in word.finditer(source)):
        line += source.count("\n", start, index)
        start = index
        lines.append(line)
    return lines


class Rewriter:
    def __init__(self, tree: ast.Module, source: str) -> None:
        # The statements that can fail alone. `<failed>` is given an index into these.
        self.statements: list[ast.stmt] = []
        self.tried: set[int] = set()
        self.check_inside(tree, lines_with_words(source))
        tree.body = self.wrapped(tree.body)

    def wrapped(self, body: list[ast.stmt]) -> list[ast.stmt]:
        return [node if cannot_fail(node) else self.wrap(node) for node in body]

    def wrap(self, node: ast.stmt) -> ast.stmt:
        """Gives `try: statement; <end>()`, with `except: <failed>(index)`."""
        place = place_of(node)
        if isinstance(node, ast.If):
            node.body, node.orelse = self.wrapped(node.body), self.wrapped(node.orelse)
        elif isinstance(node, ast.ClassDef):
            node.decorator_list = [call(DECORATOR, place_of(x), x) for x in node.decorator_list]
            node.body = self.wrapped(node.body)
            # A class's namespace may answer to any name, as one that numbers bare names does.
            names = ast.Global([END, FAILED, KNOWN, DECORATOR, RAISE_FAILURE], **place)
            node.body.insert(ast.get_docstring(node, clean=False) is not None, names)
        index = ast.Constant(len(self.statements), **place)
        self.statements.append(node)
        failed = ast.Expr(call(FAILED, place, index), **place)
        handler = ast.ExceptHandler(None, None, [failed], **place)
        return ast.Try([node, ast.Expr(call(END, place), **place)], [handler], [], [], **place)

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
        """`is` and `match` ask an object nothing, and `except` could hide a failure."""
        kind = type(node)
        if kind is ast.Compare and any(isinstance(x, (ast.Is, ast.IsNot)) for x in node.ops):
            node.left, *node.comparators = map(self.known, [node.left, *node.comparators])
        elif kind.__name__ == "Match":
            node.subject = self.known(node.subject)
        elif (kind in TRIES and node.handlers) or (kind is ast.With and is_suppressing(node)):
            self.tried.update(range(node.body[0].lineno, node.body[-1].end_lineno + 1))
            for handler in getattr(node, "handlers", ()):
                place = place_of(handler)
                handler.body.insert(0, ast.Expr(call(RAISE_FAILURE, place), **place))

    @staticmethod
    def known(node: ast.expr) -> ast.expr:
        return node if isinstance(node, ast.Constant) else call(KNOWN, place_of(node), node)


def is_suppressing(node: ast.With) -> bool:
    return any("suppress(" in ast.unparse(item) for item in node.items)
