"""Runs a module of the application, and carries on after each statement that fails."""

from __future__ import annotations

import ast
import contextlib
import functools
import math
import sys
import types
from collections.abc import Callable
from importlib.machinery import SourceFileLoader
from typing import Any

from ..looking import is_a, see_through_proxy
from ..source import read
from . import rewriting
from .causes import need_for, need_of_file, raise_failure
from .classes import asking, build_class, class_decorator
from .failures import mend_annotations, recover, run_again
from .needs import (
    BUILTINS,
    STAR,
    Need,
    Statement,
    end_statement,
)
from .placeholder import Absence, Placeholder
from .reach import Scope
from .spoiling import RUNNING, Star, known, note_names
from .syntax import BODY, compiled, tree_of


def checking(builtin: Any, value: Any, /, *others: Any) -> Any:
    return builtin(known(value), *others)


class Runner:
    def __init__(self, risks: dict[str, dict[str, Need]], find: Callable[..., Any]) -> None:
        self.risks = risks
        self.find = find
        self.files: list[str] = []
        # By module, why it cannot be run at all.
        self.unreadable: dict[str, Need] = {}
        # For each module that is running, the statements that can fail alone.
        self.statements: list[list[ast.stmt]] = []

    def install(self) -> None:
        for each in (isinstance, issubclass, callable, len):
            BUILTINS[each.__name__] = functools.partial(checking, each)
        BUILTINS.update(hasattr=asking(hasattr), getattr=asking(getattr))
        BUILTINS["__build_class__"], BUILTINS[BODY] = build_class, rewriting.deferred_body
        BUILTINS[rewriting.END], BUILTINS[rewriting.FAILED] = end_statement, self.fail
        BUILTINS[rewriting.KNOWN], BUILTINS[rewriting.DECORATOR] = known, class_decorator
        BUILTINS[rewriting.RAISE_FAILURE] = raise_failure

    def execute(self, module: types.ModuleType, file: str) -> None:
        outer = Statement.failure, Statement.started
        Statement.failure, Statement.started = None, math.inf
        name = module.__name__
        vars(module)["__builtins__"] = BUILTINS
        folders = list(vars(module).get("__path__", ()))
        self.files.append(file)
        RUNNING.append(module)
        self.statements.append([])
        try:
            code = self.code_of(file)
            end_statement()
            exec(code, vars(module))
        except BaseException as error:
            need = need_of_file(file, error)
            self.unreadable[name] = self.risks[name][name] = need
            vars(module)[STAR] = Star(Absence(need, name))
        finally:
            RUNNING.pop()
            self.statements.pop()
            # A package whose path could not be worked out still has its own submodules.
            if is_a(vars(module).get("__path__"), Placeholder):
                module.__path__ = folders
            note_names(module)
            see_through_proxy(name, module)
            Statement.failure, Statement.started = None, math.inf
            if outer[1] != math.inf:
                end_statement()
            Statement.failure = outer[0]

    def code_of(self, file: str) -> Any:
        if not file.endswith(".py"):
            raise NotImplementedError
        source = read(file)
        try:
            code, self.statements[-1] = rewriting.rewritten(source, file)
            return code
        except RecursionError:
            # Python compiles deeper source than trees. The module then runs or fails as a whole.
            return compiled(source, file)

    def fail(self, index: int) -> None:
        node, frame, error = self.statements[-1][index], sys._getframe(1), sys.exc_info()[1]
        assert error
        failure, Statement.started = Statement.failure, math.inf
        Statement.failure = None
        if isinstance(node, rewriting.Imports):
            for each in node.body:
                end_statement()
                run_again(rewriting.tried(each, self.statements[-1]), frame, frame.f_locals)
        elif failure or sys.version_info >= (3, 14) or not mend_annotations(node, frame):
            need = failure or need_for(error)
            walk = recover(node, frame, need, not failure and need["kind"] == "error")
            if not failure and walk.need["kind"] == "error":
                self.risks[RUNNING[-1].__name__].setdefault(RUNNING[-1].__name__, need)
            for name in list(walk.imported):
                self.pass_over(name, walk)
        Statement.failure = None
        end_statement()

    def pass_over(self, name: str, walk: Any) -> None:
        """Spoils what a module would have changed, if the failed statement had imported it."""
        parent = name.rpartition(".")[0]
        path = getattr(sys.modules.get(parent), "__dict__", {}).get("__path__") if parent else None
        spec = (
            name not in sys.modules and (is_a(path, list) or not parent) and self.find(name, path)
        )
        if spec and spec.origin:
            space = {"__name__": name, "__package__": spec.parent}
            with contextlib.suppress(OSError, SyntaxError, ValueError, RecursionError):
                walk.run(tree_of(spec.origin), Scope({}, space))


class Loader(SourceFileLoader):
    def __init__(self, name: str, file: str, runner: Runner) -> None:
        super().__init__(name, file)
        self.runner = runner

    def exec_module(self, module: types.ModuleType) -> None:
        self.runner.execute(module, self.path)
