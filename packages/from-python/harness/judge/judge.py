"""Compares what a generated file answers with what Python does. It shares no code with the command.

`ask` gives the values that observe.js is to look up, and `judge` the faults in its answers.
"""

from __future__ import annotations

import contextlib
import enum
import importlib
import json
import operator
import os
import sys
from collections.abc import Callable, Iterator, Mapping
from typing import Any

# Before 3.11 a flag iterates, inverts and names its combinations in other ways.
HAS_MODERN_FLAGS = sys.version_info >= (3, 11)


def find(origin: str) -> Any:
    parts = origin.split(".")
    for split in range(len(parts) - 1, 0, -1):
        try:
            found = importlib.import_module(".".join(parts[:split]))
            for name in parts[split:]:
                found = getattr(found, name)
            return found
        except (ImportError, AttributeError):
            continue
    raise LookupError(origin)


def same(ours: Any, theirs: Any, plain: bool) -> bool:
    """Whether an encoded JavaScript value is exactly this Python value."""
    if isinstance(theirs, enum.Enum):
        if isinstance(ours, dict) and "origin" in ours:
            return find(ours["origin"]) is type(theirs) and same(ours["value"], theirs.value, plain)
        return (plain or isinstance(theirs, (int, str))) and same(ours, theirs.value, plain)
    if type(theirs).__name__ == "__proxy__":
        theirs = str(theirs)
    if theirs is None or isinstance(theirs, bool):
        return ours is theirs
    if not isinstance(ours, dict):
        return isinstance(theirs, str) and ours == theirs
    if "integer" in ours:
        return isinstance(theirs, int) and int(ours["integer"], 16) == theirs
    if "number" in ours:
        number = float(ours["number"])
        if isinstance(theirs, float):
            return number.hex() == float(theirs).hex()
        return (
            isinstance(theirs, int) and abs(theirs) < 2**53 and ours["number"] == str(int(theirs))
        )
    if "items" in ours:
        fields = getattr(theirs, "_fields", None) or getattr(theirs, "_fields_", None) or ()
        return (
            isinstance(theirs, (tuple, list))
            and len(theirs) == len(ours["items"])
            and ours.get("fields", list(fields)) == list(fields)
            and all(same(a, b, plain) for a, b in zip(ours["items"], theirs))
        )
    if "set" in ours and isinstance(theirs, (set, frozenset)):
        matched = all(any(same(a, b, plain) for a in ours["set"]) for b in theirs)
        return matched and len(theirs) == len(ours["set"])
    if "pairs" in ours and isinstance(theirs, Mapping):
        return len(theirs) == len(ours["pairs"]) and all(
            any(same(a, key, plain) and same(b, value, plain) for a, b in ours["pairs"])
            for key, value in theirs.items()
        )
    return False


def outcome(action: Callable[..., Any], *args: Any) -> Any:
    try:
        return action(*args)
    except Exception as error:
        return {"error": type(error).__name__}


def bits(flag: Any) -> str:
    return f"{flag.value if isinstance(flag, enum.Enum) else flag:x}"


def flag_faults(cls: Any, answers: Any) -> Iterator[tuple[str, Any, Any]]:
    own = [m for m in cls.__members__.values() if m.value]
    single = sum({m.value for m in own if m.value & (m.value - 1) == 0})
    for pair in answers["pairs"]:
        a, b = cls[pair["a"]], cls[pair["b"]]
        what = f"{pair['a']} and {pair['b']}"
        yield f"has of {what}", pair["has"], b in a
        is_whole = not (a.value | b.value) & ~single
        for name in ("or", "and", "xor") if HAS_MODERN_FLAGS or is_whole else ():
            combine = getattr(operator, f"__{name}__")
            yield (
                f"{name} of {what}",
                pair[name],
                outcome(lambda f, x, y: bits(f(x, y)), combine, a, b),
            )
        # CPython's own iteration fails on bits that have no name.
        if HAS_MODERN_FLAGS and is_whole:
            yield f"parts of {what}", pair["parts"], [each.name for each in a | b]
            yield f"name of {what}", pair["name"], (a | b).name
    # A `_missing_` is not translated, and decides what becomes of a negative number.
    if not HAS_MODERN_FLAGS or "_missing_" in vars(cls):
        return
    for name, answer in answers["not"]:
        yield f"not {name}", answer, outcome(lambda x: bits(~x), cls[name])
    for number, answer in answers["lookups"]:
        found = outcome(cls, int(number, 16))
        theirs = found if isinstance(found, dict) else [isinstance(found, cls), bits(found)]
        yield f"look-up of {number}", answer, theirs


def probes_of(cls: Any) -> list[Any]:
    """The values that Python finds members by, as far as JSON can carry them."""
    if not isinstance(cls, enum.EnumMeta) or issubclass(cls, enum.Flag):
        return []
    values = vars(cls)["_value2member_map_"]
    return [v for v in values if type(v) is str or (type(v) is int and abs(v) < 2**53)]


def comparisons(seen: Any, probes: list[Any], plain: bool) -> Iterator[tuple[str, Any, Any]]:
    """What was asked, the file's answer, and Python's."""
    cls = find(seen["origin"])
    is_enum = isinstance(cls, enum.EnumMeta)
    members = dict(cls.__members__ if is_enum else cls._members_)
    yield "names", [each["key"] for each in seen["members"]], list(members)
    yield "count", seen.get("count", len(members)), len(members)
    for each in seen["members"]:
        key = each["key"]
        if key not in members:
            continue
        member = members[key]
        value = member.value if is_enum else member._value_
        yield (
            f"value of {key}, {each['value']} for {value!r}",
            same(each["value"], value, plain),
            True,
        )
        attributes = dict(each["attributes"])
        label = getattr(member, "label", None)
        is_text = isinstance(label, str) and not isinstance(label, enum.Enum)
        if is_enum and key == member._name_ and (is_text or type(label).__name__ == "__proxy__"):
            yield f"{key} has a label", "label" in attributes, True
        for name, ours in attributes.items():
            if ours == {"absent": True}:
                yield f"{key} has {name}", False, hasattr(member, name)
            else:
                yield f"{name} of {key}", same(ours, getattr(member, name), plain), True
        if plain or not is_enum:
            continue
        yield f"member that {key} names", each["name"], member._name_
        yield f"{key} is a property", each["isProperty"], True
        yield f"look-up of {key}", each["found"], outcome(lambda v: cls(v)._name_, value)
        if isinstance(member, (int, str, float)) and not getattr(cls, "_noalias_", False):
            is_equal = member == value or (member != member and value != value)
            yield f"{key} equals its value", each["equalsValue"], is_equal
    if plain or not is_enum:
        return
    yield "name", seen["name"], cls.__name__
    yield "look-ups", seen["probes"], [cls(value)._name_ for value in probes]
    is_flag = any(base.__name__ == "Flag" and "_missing_" in vars(base) for base in cls.__mro__)
    yield "is a flag", "flag" in seen, is_flag
    if HAS_MODERN_FLAGS or not is_flag:
        yield "iteration", seen["names"], [member._name_ for member in cls]
    if "flag" in seen:
        yield from flag_faults(cls, seen["flag"])


def every_enum(base: type) -> Iterator[Any]:
    for cls in type.__subclasses__(base):
        yield cls
        yield from every_enum(cls)


def prepare(request: Any) -> None:
    sys.dont_write_bytecode = True
    sys.path[:0] = request["paths"]
    if request.get("setup"):
        exec(request["setup"], {})
    for name in request.get("modules", ()):
        with contextlib.suppress(BaseException):
            importlib.import_module(name)


def ask(request: Any) -> Any:
    prepare(request)
    return {origin: probes_of(find(origin)) for origin in request["origins"]}


def judge(request: Any) -> Any:
    prepare(request)
    faults, count = [], 0
    for plain, each in ((file["plain"], x) for file in request["seen"] for x in file["enums"]):
        probes = request["questions"][each["origin"]]
        for what, ours, theirs in comparisons(each, probes, plain):
            count += 1
            if ours != theirs:
                faults.append(f"{each['origin']}: {what}: {ours} here, {theirs} in Python")
    # The command searches modules. This starts from Enum, and so sees what that search would miss.
    accounted = [find(origin) for origin in request["origins"] + request["refused"]]
    for cls in set(every_enum(enum.Enum)):
        origin = f"{cls.__module__}.{cls.__qualname__}"
        is_asked = cls.__members__ and cls.__module__ in request["modules"]
        if is_asked and cls not in accounted and outcome(find, origin) is cls:
            faults.append(f"{origin} is missing")
    return {"faults": faults, "count": count}


def serve(text: str) -> str:
    request = json.loads(text)
    return json.dumps({"ask": ask, "judge": judge}[request["task"]](request))


if __name__ == "__main__":
    answer = serve(sys.stdin.read())
    print(f"\n{answer}", flush=True)
    os._exit(0)
