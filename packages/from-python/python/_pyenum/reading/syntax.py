"""Parses the application's files.

Most of a module is the bodies of functions that an import never calls. Compiling them would double
the time of a run, so they are cut out of the text, and each is compiled when it is first called.
"""

from __future__ import annotations

import ast
import contextlib
import functools
import re
import types
import warnings
from typing import Any, NamedTuple

from ..source import read

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)
# The builtin that a function calls in place of its body.
BODY = "__deferred_body__"
# A function in the usual layout. The rewriter makes sure that each match really was one.
DEFINITION = re.compile(
    r"""\n(?P<head>(?P<indent>\ *)(?P<async>async\ )?def\ (?P<name>\w+)\(
        (?:[^\n\#]*|\n(?:(?P=indent)\ .*\n)*(?P=indent)\)[^\n\#]*):(?:\ +\#.*)?
        (?:\n\ +r?\"\"\"[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*\"\"\"(?=\n))?)
        (?P<body>(?:\n(?:(?P=indent)\ .*|\ *\#.*|(?=\n)))+)""",
    re.VERBOSE,
)
FIRST_LINE = re.compile(r"""\n( +)(?=[^\s#])(?P<text>[rRuU]?["'(])?""")
# A body with one of these would behave differently in a function of its own.
BOUND_IN_PLACE = ("yield", "super", "frame", "stack(", "class ", "def ", "__class__")
PRIVATE_NAME = re.compile(r"__(?<!\w__)\w*[^\W_]\b")


class Definition(NamedTuple):
    line: int
    head: str
    body: str


# By file, and by the line of each `def` whose body has been cut out.
CUT: dict[str, dict[int, Definition]] = {}


def compiled(source: str | ast.Module, file: str, flags: int = 0) -> Any:
    # The application may have made warnings into errors.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return compile(source, file, "exec", flags, dont_inherit=True)


def can_cut(head: str, body: str) -> bool:
    # An odd number of quotes, or a backslash, shows that the body goes on in a line further left.
    if body.count('"""') % 2 or body.count("'''") % 2 or body.rstrip().endswith("\\"):
        return False
    is_private = PRIVATE_NAME.search(head) or PRIVATE_NAME.search(body)
    return not is_private and not any(word in body for word in BOUND_IN_PLACE)


def without_bodies(source: str, file: str) -> str:
    """The source with a call in place of each body that can wait. Lines keep their numbers."""
    cut = CUT[file] = {}
    line, start = 1, 0

    def replaced(found: re.Match[str]) -> str:
        nonlocal line, start
        head, body = found["head"], found["body"]
        first = FIRST_LINE.search(body)
        if not first or first["text"] or not can_cut(head, body):
            return found[0]
        line += source.count("\n", start, found.start() + 1)
        start = found.start() + 1
        cut[line] = Definition(line, head, body)
        call = f"return {'await ' if found['async'] else ''}{BODY}('{line}')()"
        return f"\n{head}\n{first[1]}{call}" + "\n" * (body.count("\n") - 1)

    return DEFINITION.sub(replaced, source)


def is_cut(node: Any, file: str) -> bool:
    """Whether a function has nothing but its docstring and the call of its body."""
    cut = CUT.get(file, {}).get(node.lineno)
    last = node.body[-1] if cut and not isinstance(node, ast.Lambda) else None
    return bool(cut and last and last.lineno == cut.line + cut.head.count("\n") + 1)


def text_of(cut: Definition) -> str:
    """A function's whole text at its own lines, under a line that allows its indentation."""
    opening = "if 1:" if cut.head.startswith(" ") else ""
    return opening + "\n" * (cut.line - 1) + cut.head + cut.body


@functools.cache
def uncut(file: str, line: int) -> Any:
    node = compiled(text_of(CUT[file][line]), file, ast.PyCF_ONLY_AST).body[0]
    return node.body[0] if isinstance(node, ast.If) else node


@functools.lru_cache(64)
def tree_of(file: str) -> Any:
    """Only a few trees are kept, since all of an application's would take hundreds of megabytes."""
    source = without_bodies(read(file), file) if CUT.get(file) else read(file)
    return compiled(source, file, ast.PyCF_ONLY_AST)


@functools.cache
def definition_at(file: str, line: int, name: str) -> Any:
    cuts = CUT.get(file, {}).values()
    around = (x.line for x in cuts if 0 <= line - x.line <= (x.head + x.body).count("\n"))
    waiting = [uncut(file, each) for each in around] or [tree_of(file)]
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
    with contextlib.suppress(OSError, SyntaxError, ValueError):
        if BODY in code.co_names:
            line = [each for each in code.co_consts if isinstance(each, str)][-1]
            return uncut(code.co_filename, int(line))
        return definition_at(code.co_filename, code.co_firstlineno, code.co_name)
    return None
