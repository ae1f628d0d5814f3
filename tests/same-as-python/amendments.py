"""Rows of docs/reference/differences.md that change a result, each said in Python.

They apply only when a scenario is run again after a mismatch. The packages must then give exactly
the amended result. Each adds the subject of its row to `rows`.
"""

import enum


def amend_body(body, names, rows):
    negative = [name for name in names if body[name] < 0]
    mask = 0
    for name in names:
        mask |= max(body[name], 0)
    for name in negative:
        dict.__setitem__(body, name, body[name] & mask)
    if negative:
        rows.append("A negative member")


def amend_operation(cls, name, operands, rows):
    """May change the last operand, and may return an operation to run in place of CPython's."""
    is_operator = name in ("or", "and", "xor", "has")
    takes_integer = name in ("call", "contains") or (is_operator and issubclass(cls, int))
    if takes_integer and is_foreign_integer(operands[-1], cls):
        rows.append("An integer member of another enum")
        operands[-1] = int(operands[-1])

    if name == "has" and takes_integer and type(operands[-1]) is int:
        rows.append("An integer in `has`")
        return lambda cls, flag, bits: flag.value & bits == bits

    if name == "iterate" and operands[0].value & cls._flag_mask_ & ~cls._singles_mask_:
        rows.append("Iterating over a mask with unnamed bits")
        return lambda cls, flag: [member for member in cls if member in flag]


def amend_value_flag(cls, rows):
    """Has a strict flag take just the integers within its mask, for the rest of one operation."""

    def missing(value):
        if not isinstance(value, int) or value & ~cls._flag_mask_:
            rows.append("An integer outside an `intFlag`")
            raise ValueError(f"{value!r} is not a valid {cls.__name__}")
        if value & ~cls._singles_mask_:
            rows.append("Bits that only a mask has")
        cls._boundary_ = enum.KEEP
        try:
            return enum.Flag._missing_.__func__(cls, value)
        finally:
            cls._boundary_ = enum.STRICT

    cls._missing_ = staticmethod(missing)


def amend_value_operation(cls, name, operands, rows):
    """May return an operation on a value flag to run in place of CPython's."""
    if name == "name" and operands[0].name is None:
        rows.append("`nameOf` a flag without a name")
        return lambda cls, flag: str(flag.value or "")

    if name == "iterate" and (rest := operands[0].value & ~cls._singles_mask_):
        rows.append("Bits that only a mask has")
        unnamed = enum.show_flag_values(rest)
        return lambda cls, flag: [member for member in cls if member in flag] + unnamed


def is_foreign_integer(value, cls):
    return isinstance(value, int) and isinstance(value, enum.Enum) and not isinstance(value, cls)
