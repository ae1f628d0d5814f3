"""A Python value as JSON."""

from __future__ import annotations

import builtins
import enum
import json
import types
from typing import Any

from ..errors import Unknowable
from ..loader import Loader
from ..looking import home_of, is_a, is_dataclass, is_flag, loaded
from ..protocol import Json
from .catalogue import Catalogue
from .text_forms import text_form

MAPPINGS = (dict, types.MappingProxyType, getattr(builtins, "frozendict", dict))
MAX_DEPTH = 100
MAX_ITEMS = 100_000
MAX_SAFE_INTEGER = 2**53 - 1


class Encoder:
    def __init__(self, loader: Loader, catalogue: Catalogue) -> None:
        self.attempt = loader.attempt
        self.check = loader.check
        self.wanted = loader.request["attributes"]
        self.is_excluded = loader.exclusions.match
        self.catalogue = catalogue
        self.budget = 0

    def attribute(self, member: object, name: str) -> Json:
        try:
            return self.data(self.attempt(lambda: getattr(member, name)))
        except Unknowable as error:
            error.attribute = name
            if self.wanted is None or name in self.wanted:
                raise
            return {"opaque": "out of reach with --no-import"}
        except AttributeError:
            return {"absent": True}
        except Exception as error:
            return {"opaque": f"an error, {type(error).__name__}"}

    def data(self, value: object) -> Json:
        if type(value) is str:
            return value
        self.budget = MAX_ITEMS
        return self.encode(value, ())

    def encode(self, value: Any, around: tuple[int, ...]) -> Json:
        """A value as JSON that loses nothing: numbers that JSON could round are text."""
        kind = type(value)
        self.budget -= 1
        if value is None or kind is str or kind is bool:
            return value
        if is_a(kind, enum.EnumMeta):
            return self.reference(value)
        if issubclass(kind, str):
            return str.__str__(value)
        if issubclass(kind, int):
            number = int.__index__(value)
            return number if abs(number) <= MAX_SAFE_INTEGER else {"int": f"{number:x}"}
        if issubclass(kind, float):
            return {"float": float.__repr__(value)}
        if id(value) in around:
            return {"opaque": "a value that holds itself"}
        if len(around) >= MAX_DEPTH or self.budget < 0:
            return {"opaque": f"nested over {MAX_DEPTH} deep, or over {MAX_ITEMS:,} items long"}
        around += (id(value),)
        if issubclass(kind, loaded("django.utils.functional", "Promise")):
            cast = getattr(value, "_proxy____cast", value.__str__)
            return self.encode(self.attempt(cast), around)
        if issubclass(kind, MAPPINGS):
            return {"dict": [[self.encode(x, around) for x in pair] for pair in value.items()]}
        if not issubclass(kind, (tuple, list, set, frozenset)):
            return self.instance(value, around)
        items = [self.encode(item, around) for item in value]
        if issubclass(kind, (set, frozenset)):
            return {"set": sorted(items, key=json.dumps)}
        fields = getattr(kind, "_fields", None) or getattr(kind, "_fields_", None)
        if issubclass(kind, tuple) and is_a(fields, (tuple, list)):
            origin = ".".join(home_of(kind))
            return {"items": items, "name": kind.__name__, "origin": origin, "fields": fields}
        return items

    def instance(self, value: Any, around: tuple[int, ...]) -> Json:
        kind = type(value)
        if issubclass(kind, type):
            return {"opaque": f"the class {value.__qualname__}"}
        self.check(value)
        if is_dataclass(kind):
            names = [field.name for field in loaded("dataclasses", "fields")(kind)]
            names = [name for name in names if hasattr(value, name)]
            # One with no fields is a marker, which only its identity tells from another.
            if names:
                fields = [[name, self.encode(getattr(value, name), around)] for name in names]
                return {"record": fields, "type": kind.__qualname__}
        return text_form(value) or {"opaque": f"of the type {kind.__qualname__}"}

    def reference(self, member: Any) -> Json:
        cls = type(member)
        number = self.catalogue.numbers.get(id(cls))
        module, path = home_of(cls) if number is None else self.catalogue.queue[number][1:]
        if self.is_excluded(f"{module}.{path}"):
            return {"opaque": f"a member of {module}.{path}, which is excluded"}
        if cls.__members__.get(member._name_) is member:
            return {"enum": self.catalogue.enlist(cls, module, path), "member": member._name_}
        if is_flag(cls):
            return {"enum": self.catalogue.enlist(cls, module, path), "bits": f"{member._value_:x}"}
        return {"opaque": f"a member that {cls.__name__} does not list"}
