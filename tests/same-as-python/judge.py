"""Runs scenarios on CPython's own enum module. subject.ts is the other side."""

import enum
import json
import sys
import types

import amendments
import value_judge

sys.modules["app.paint"] = types.ModuleType("app.paint")

FOREIGN = {
    kind: getattr(enum, kind)("Other", "A B")["B"]
    for kind in ("Enum", "IntEnum", "StrEnum", "Flag", "IntFlag")
}

OPERATIONS = {
    "call": lambda cls, value: cls(value),
    "contains": lambda cls, value: value in cls,
    "fromName": lambda cls, name: cls[name],
    "format": lambda cls, member, spec: "".join(format(member, spec)),
    "equals": lambda cls, a, b: a == b,
    "unique": lambda cls: enum.unique(cls) is cls,
    "verify": lambda cls, check: enum.verify(enum.EnumCheck[check])(cls) is cls,
    "or": lambda cls, a, b: a | b,
    "and": lambda cls, a, b: a & b,
    "xor": lambda cls, a, b: a ^ b,
    "has": lambda cls, a, b: b in a,
    "not": lambda cls, a: ~a,
    "iterate": lambda cls, a: list(a),
    "size": lambda cls, a: len(a),
    "isEmpty": lambda cls, a: not a,
    "bin": lambda cls, value, width: enum.bin(value, width),
    "showFlagValues": lambda cls, value: enum.show_flag_values(value),
}
ON_MEMBERS = set(
    ["format", "equals", "or", "and", "xor", "has", "not", "iterate", "size", "isEmpty"]
)


def read(given, scope):
    """An entry or an operand. The scope is the class body for one and the class for the other."""
    [(tag, item)] = given.items()
    match tag:
        case "int":
            return int(item)
        case "list":
            return tuple(item)
        case "none":
            return None
        case "auto":
            return enum.auto()
        case "member":
            return scope[item]
        case "call":
            return scope(read(item, scope))
        case "foreign":
            return FOREIGN[item]
        case "alias":
            value = scope[item[0]]
            for name in item[1:]:
                value |= scope[name]
            return value
    return item


def describe(item):
    if isinstance(item, enum.Enum):
        return {
            "name": item.name,
            "value": describe(item.value),
            "repr": repr(item),
            "str": str(item),
            "shared": type(item)(item.value) is item,
        }
    match item:
        case None:
            return {"none": True}
        case bool():
            return item
        case int():
            return {"int": str(item)}
        case str():
            return {"text": item}
        case float():
            return {"float": item}
        case tuple():
            return {"list": item}
    return [describe(each) for each in item]


def define(definition, amended, rows):
    base = getattr(enum, definition["kind"])
    entries = definition["entries"]
    options = {}
    if definition.get("asValues") and base is enum.IntFlag:
        options["boundary"] = enum.STRICT
    if "boundary" in definition:
        options["boundary"] = enum.FlagBoundary(definition["boundary"])

    def fill(body):
        body["__module__"] = "app.paint"
        if "order" in definition:
            body["_order_"] = definition["order"]
        for name, entry in entries:
            body[name] = read(entry, body)
        if amended and issubclass(base, enum.Flag):
            amendments.amend_body(body, [name for name, _ in entries], rows)

    if "start" in definition:
        names = [name for name, _ in entries]
        cls = base("E", names, start=definition["start"], module="app.paint", **options)
    else:
        cls = types.new_class("E", (base,), options, fill)
    if "global" in definition:
        enum.global_enum(cls, definition["global"]["updateStr"])
    return cls


def attempt(work, *arguments):
    """The outcome, and the rows that were applied on the way."""
    rows = []
    try:
        return {"result": work(rows, *arguments)}, rows
    except Exception as error:
        return {"error": f"{type(error).__name__}: {error}"}, rows


def run(text, amended):
    scenario = json.loads(text)
    as_values = scenario["definition"].get("asValues")
    cls = None

    def summarize(rows):
        nonlocal cls
        cls = define(scenario["definition"], amended, rows)
        if as_values:
            return value_judge.summarize(cls)
        return describe([repr(cls), len(cls), cls, map(list, cls.__members__.items())])

    def perform(rows, name, *given):
        work, operands = OPERATIONS[name], [read(operand, cls) for operand in given]
        # An ejected integer has no methods to try.
        if name in ON_MEMBERS and not isinstance(operands[0], cls):
            return describe(operands[0])
        if amended and issubclass(cls, enum.Flag):
            work = amendments.amend_operation(cls, name, operands, rows) or work
        return describe(work(cls, *operands))

    def perform_on_values(rows, name, *given):
        amends = amended and issubclass(cls, enum.Flag)
        if amends:
            amendments.amend_value_flag(cls, rows)
        work, operands = value_judge.OPERATIONS[name], [read(operand, cls) for operand in given]
        if amends:
            work = amendments.amend_value_operation(cls, name, operands, rows) or work
        return value_judge.describe(work(cls, *operands))

    judge = perform_on_values if as_values else perform
    steps = [attempt(summarize)]
    if cls is not None:
        steps += [attempt(judge, *each) for each in scenario["operations"]]
    return json.dumps(
        {"outcomes": [step[0] for step in steps], "rows": [step[1] for step in steps]}
    )
