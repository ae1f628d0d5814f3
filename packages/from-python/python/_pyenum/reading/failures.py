"""What becomes of a statement that has failed."""

from __future__ import annotations
import __future__

import ast
import contextlib
import copy
import sys
from types import FrameType
from typing import Any

from ..looking import is_a, namespace
from .calls import changed_at, noted
from .needs import BUILTINS, Need, Needs, refuse
from .placeholder import MARK, Absence, Placeholder
from .reach import Made, Scope, is_enum_base
from .rewriting import LOAD, place_of
from .spoiling import bind, import_star, is_in_application
from .syntax import compiled
from .walk import Walk

# Under this name a module has the enums that it would have bound under computed names.
UNNAMED = "<unnamed>"


def run_again(node: ast.stmt, frame: FrameType, names: Any, flags: int = 0) -> None:
    code = compiled(ast.Module([node], []), frame.f_code.co_filename, flags)
    exec(code, frame.f_globals, names)


def mend_annotations(node: Any, frame: FrameType) -> bool:
    """Whether a definition runs once its annotations, which may need a newer Python, are text."""
    node = copy.copy(node)
    try:
        if isinstance(node, ast.AnnAssign):
            # The value is bound first, so it is sound if the annotation alone raises.
            with contextlib.suppress(Exception):
                run_again(ast.Expr(node.annotation, **place_of(node)), frame, frame.f_locals)
                return False
            if node.value and getattr(node.target, "id", None) not in frame.f_locals:
                return False
            node.value = None
        elif not isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef)) or any(
            not isinstance(each, (ast.Name, ast.Attribute)) for each in node.decorator_list
        ):
            return False
        run_again(node, frame, frame.f_locals, __future__.annotations.compiler_flag)
    except BaseException:
        return False
    return True


def hide_subclasses(cls: Any, need: Need) -> None:
    """A class that was not made is missing from the subclasses of its bases."""

    def subclasses(owner: type) -> Any:
        is_application = sys._getframe(1).f_builtins is BUILTINS
        return refuse(need) if is_application else type.__subclasses__(owner)

    if is_in_application(cls):
        type.__setattr__(cls, "__subclasses__", classmethod(subclasses))


def bare_class(node: ast.ClassDef, frame: FrameType, walk: Walk, made: Made) -> Any:
    """A class that could not be made, without its bases. It still has the enums of its body."""
    bare = copy.copy(node)
    vars(bare).update(bases=[ast.Name("<base>", LOAD, **place_of(node))], keywords=[])
    vars(bare).update(decorator_list=[], type_params=[])
    # With a framework's class for its base, it is not suspected of being an enum.
    names: dict[str, Any] = {"<base>": Placeholder(Absence(walk.need, "django.Model"))}
    run_again(bare, frame, names)
    cls = names[node.name]
    cls.__qualname__ = ".".join(filter(None, [frame.f_locals.get("__qualname__"), node.name]))
    setattr(cls, MARK, Absence(walk.need, "", (*made.bases, None)))
    # A metaclass may have changed any attribute. Hooks and decorators show what they would change.
    metaclasses = [*walk.visit_all(node.keywords), *map(type, made.bases)]
    has_metaclass = any(map(is_in_application, metaclasses))
    for name, value in namespace(cls).items():
        is_changed = has_metaclass or made.attributes.get(name) is not made.written.get(name)
        is_code = is_a(value, type) or hasattr(type(value), "__get__") or name.startswith("__")
        if is_changed and not is_code:
            setattr(cls, name, Placeholder(Absence(walk.need)))
    for name in made.attributes.keys() - made.written.keys():
        if made.attributes[name]:
            setattr(cls, name, noted(walk.placeholder(made.attributes[name])))
    return cls


def recover(node: ast.stmt, frame: FrameType, need: Need, is_error: bool) -> Walk:
    """Spoils what the statement could have changed, and binds its names to placeholders."""
    space = frame.f_locals
    walk = Walk(changed_at(need, frame, node.lineno), Scope(space, frame.f_globals))
    with contextlib.suppress(RecursionError):
        walk.visit(node)
    if is_error and walk.cause and not isinstance(node, (ast.Import, ast.ImportFrom)):
        need = walk.cause.need
        walk.need.clear()
        walk.need.update(changed_at(need, frame, node.lineno))
    for name, objects in walk.scope.bound.items():
        made = next((each for each in objects if is_a(each, Made)), None)
        old = [space[name]] if name in space else []
        for base in made.bases if made and made.is_class else ():
            if is_a(base, type):
                hide_subclasses(base, need)
        value: Any = Placeholder(walk.placeholder(objects + old).__absence__._replace(need=need))
        if isinstance(node, ast.ImportFrom) and len(objects) == 1:
            # The other names of the import are there.
            value = objects[0] if not is_a(objects[0], Placeholder) else value
        if isinstance(node, ast.ClassDef) and made and not any(map(is_enum_base, made.bases)):
            with contextlib.suppress(Exception, Needs):
                if "" not in value.__absence__.lost:
                    value = bare_class(node, frame, walk, made)
        if name == "*":
            import_star(frame.f_globals, Absence(need))
        else:
            bind(space, name, noted(value) if is_a(value, Placeholder) else value)
    if walk.has_unnamed_enum:
        frame.f_globals[UNNAMED] = noted(Placeholder(Absence(need, lost=("",))))
    return walk
