"""An enum as facts."""

from __future__ import annotations

import enum
from typing import Any

from ..looking import is_a, is_flag, members_of
from ..protocol import Json
from .behaviour import behaviour
from .lists import Listed, describe_list
from .traits import traits_of
from .values import Encoder
from .written import written_values


def other_values(cls: Any) -> dict[int, list[Any]]:
    """By the id of a member, the values that find it besides its own."""
    pairs = [*cls._value2member_map_.items(), *getattr(cls, "_value2member_seq_", ())]
    for name, values in getattr(cls, "_unhashable_values_map_", {}).items():
        pairs += [(value, cls.__members__[name]) for value in values]
    found: dict[int, list[Any]] = {}
    for value, member in pairs:
        # A flag remembers the negative numbers that it has been asked for.
        if value is member._value_ or (is_flag(cls) and is_a(value, int) and value < 0):
            continue
        # Strawberry's `enum_value` only wraps the value, until the enum is decorated.
        if type(value).__name__ == "EnumValueDefinition":
            continue
        if not (type(value) in (int, bool, float, str) and value == member._value_):
            found.setdefault(id(member), []).append(value)
    return found


def is_taken_for(written: Any, value: Any) -> bool:
    """Whether an alias was written as another thing than its member's value, which it equals."""
    try:
        is_other = written is not value and not is_a(type(written), enum.EnumMeta)
        return is_other and bool(written == value)
    except Exception:
        return False


def describe(encoder: Encoder, cls: Any, module: str, path: str) -> Json:
    if is_a(cls, Listed):
        return describe_list(encoder, cls, module, path)
    written = written_values(cls)
    named = members_of(cls)
    # A member's own name is the one that it reports, and not always the first that it got.
    own: dict[int, str] = {}
    for name, member in named.items():
        if id(member) not in own or name == member._name_:
            own[id(member)] = name
    members = [named[name] for name in own.values()]
    is_enum = is_a(cls, enum.EnumMeta)
    others = other_values(cls) if is_enum else {}
    entries: list[Json] = []
    for name, member in named.items():
        entry: Json = {"name": name}
        if own[id(member)] != name:
            entry["aliasOf"] = own[id(member)]
            if name in written and is_taken_for(written[name], member._value_):
                entry["writtenValue"] = encoder.data(written[name])
        else:
            entry["value"] = encoder.data(member._value_)
            if is_enum and member.value is not member._value_:
                entry["shownValue"] = encoder.data(member.value)
            if id(member) in others:
                entry["otherValues"] = [encoder.data(value) for value in others[id(member)]]
            doc = vars(member).get("__doc__")
            if is_a(doc, str) and doc:
                entry["doc"] = doc
        entries.append(entry)
    doc = vars(cls).get("__doc__")
    boundary = getattr(cls, "_boundary_", None)
    return {
        "name": cls.__name__,
        "module": module,
        "qualname": cls.__qualname__,
        "doc": doc if is_a(doc, str) and doc != "An enumeration." else None,
        "traits": traits_of(cls, members) if is_enum else ["constants"],
        "boundary": getattr(boundary, "_value_", boundary) if is_a(boundary, str) else None,
        "entries": entries,
        **behaviour(encoder, cls, f"{module}.{path}", named, dict(zip(own.values(), members))),
    }
