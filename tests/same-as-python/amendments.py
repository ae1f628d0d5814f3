"""Rows of docs/differences.md that change a result, each said in Python.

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
        rows.append('A negative member')


def amend_operation(cls, name, operands, rows):
    """May change the last operand, and may return an operation to run in place of CPython's."""
    is_operator = name in ('or', 'and', 'xor', 'has')
    takes_integer = name in ('call', 'contains') or (is_operator and issubclass(cls, int))
    if takes_integer and is_foreign_integer(operands[-1], cls):
        rows.append('An integer member of another enum')
        operands[-1] = int(operands[-1])

    if name == 'has' and takes_integer and type(operands[-1]) is int:
        rows.append('An integer in `has`')
        return lambda cls, flag, bits: flag.value & bits == bits

    if name == 'iterate' and operands[0].value & cls._flag_mask_ & ~cls._singles_mask_:
        rows.append('Iterating over a mask with unnamed bits')
        return lambda cls, flag: [member for member in cls if member in flag]


def is_foreign_integer(value, cls):
    return isinstance(value, int) and isinstance(value, enum.Enum) and not isinstance(value, cls)
