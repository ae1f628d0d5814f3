"""One statement as code that can be run by itself."""

from __future__ import annotations
import __future__

import ast
import copy
import types
import warnings
from collections.abc import Iterator

from ..analysing.scopes import Function, Unit, blocks

# Names that no source can spell. The runner gives each its meaning.
TEST = "<test>"
BODY = "<body>"
TAKE = "<take>"
SUBCLASSES = "<subclasses>"


def load(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def as_text(annotation: ast.expr | None) -> ast.expr | None:
    if annotation is None or isinstance(annotation, ast.Constant):
        return annotation
    return ast.copy_location(ast.Constant(ast.unparse(annotation)), annotation)


def defer_annotations(node: ast.AST, are_fields: bool) -> None:
    """A type that is only a hint need not exist. A class's fields keep theirs, which code reads."""
    if isinstance(node, Function):
        node.returns = as_text(node.returns)
        for argument in ast.iter_child_nodes(node.args):
            if isinstance(argument, ast.arg):
                argument.annotation = as_text(argument.annotation)
    elif isinstance(node, ast.AnnAssign) and not are_fields:
        node.annotation = as_text(node.annotation) or node.annotation
    for each in blocks(node):
        defer_annotations(each, are_fields)


def with_taken(body: list[ast.stmt], taken: dict[ast.AST, int]) -> Iterator[ast.stmt]:
    """A class's body, in which some statements only take what they bound when they ran alone."""
    for node in body:
        if node in taken:
            if isinstance(node, ast.AnnAssign):
                yield ast.copy_location(
                    ast.AnnAssign(node.target, node.annotation, None, node.simple), node
                )
            call = ast.Call(load(TAKE), [ast.Constant(taken[node])], [])
            yield ast.copy_location(ast.Expr(call), node)
        elif isinstance(node, ast.If):
            branches = (list(with_taken(each, taken)) for each in (node.body, node.orelse))
            yield ast.copy_location(ast.If(node.test, *branches), node)
        else:
            yield node


class WithoutSubclasses(ast.NodeTransformer):
    """Which subclasses a class has depends on every statement that was not run."""

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if node.attr == "__subclasses__" and isinstance(node.ctx, ast.Load):
            return ast.copy_location(load(SUBCLASSES), node)
        return self.generic_visit(node)


def names_in(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for each in code.co_consts:
        if isinstance(each, types.CodeType):
            yield from names_in(each)


def code_of(unit: Unit, is_enum: bool, taken: dict[ast.AST, int]) -> types.CodeType:
    node, scope = unit.node, unit.scope
    defer_annotations(node, isinstance(node, ast.ClassDef) and not is_enum)
    if isinstance(node, ast.expr):
        truth = ast.IfExp(node, ast.Constant(True), ast.Constant(False))
        node = ast.copy_location(ast.Assign([ast.Name(TEST, ast.Store())], truth), node)
    elif isinstance(node, ast.ClassDef) and taken:
        node = copy.copy(node)
        node.body = list(with_taken(node.body, taken))
    # In the classes that hold it, so that it has their qualified name and their private names.
    while isinstance(scope.node, ast.ClassDef) and scope.parent:
        holder = copy.copy(scope.node)
        vars(holder).update(bases=[], decorator_list=[], type_params=[], body=[node])
        holder.keywords = [ast.keyword("metaclass", load(BODY))]
        node, scope = holder, scope.parent
    is_deferred = any(name == "__future__.annotations" for _, name in scope.imports)
    flags = __future__.annotations.compiler_flag if is_deferred else 0

    def compiled(statement: ast.stmt) -> types.CodeType:
        module = ast.Module([statement], [])
        # Only what was added here has no place, and a plain class is most of what is run.
        if statement is not unit.node:
            ast.fix_missing_locations(module)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            file = scope.source.file or ""
            code: types.CodeType = compile(module, file, "exec", flags, dont_inherit=True)
        return code

    code = compiled(node)
    if "__subclasses__" in names_in(code):
        return compiled(WithoutSubclasses().visit(copy.deepcopy(node)))
    return code
