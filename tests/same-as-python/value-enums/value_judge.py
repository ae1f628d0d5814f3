"""What CPython's members are as plain values. subject.ts beside this file is the other side."""

import enum

OPERATIONS = {
    "call": lambda cls, value: cls(value),
    "contains": lambda cls, value: value in cls,
    "fromName": lambda cls, name: cls[name],
    "name": lambda cls, a: a.name,
    "label": lambda cls, a: a.name.replace("_", " ").title(),
    "str": lambda cls, a: f"{a}",
    "truth": lambda cls, a: bool(a),
    "equals": lambda cls, a, b: a == b,
    "less": lambda cls, a, b: a < b,
    "or": lambda cls, a, b: a | b,
    "and": lambda cls, a, b: a & b,
    "xor": lambda cls, a, b: a ^ b,
    "hasAll": lambda cls, a, b: b in a,
    "hasAny": lambda cls, a, b: bool(a.value & b.value),
    "not": lambda cls, a: ~a,
    "iterate": lambda cls, a: list(a),
}


def describe(item):
    match item:
        case None | bool():
            return item
        case enum.Enum():
            return describe(item.value)
        case int():
            return {"int": str(item)}
        case str():
            return {"text": item}
    return [describe(each) for each in item]


def summarize(cls):
    return describe([[member.name for member in cls], cls, cls.__members__.items()])
