"""What names mean in code that is not read: the standard library, and other libraries."""

from __future__ import annotations

import re


def words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# Methods of containers that change them, and functions that so change their first argument.
CHANGING = words(
    """append appendleft extend extendleft insert add update setdefault pop popleft popitem remove
    discard clear sort reverse rotate move_to_end subtract difference_update intersection_update
    symmetric_difference_update __setitem__ __delitem__ __iadd__ __ior__ __next__ send next setitem
    delitem iadd iconcat ior shuffle heapify heappush heappop heapreplace heappushpop insort
    insort_left insort_right"""
)
# Those that change an enum, or any object's attributes.
SETTING = words(
    """setattr delattr __setattr__ __delattr__ extend_enum _add_alias_ _add_value_alias_
    _add_member_ update_wrapper"""
)
# Methods that give a new container with the same items.
COPYING = words("copy keys values items union intersection difference symmetric_difference")
READING = COPYING | words("get index count issubset issuperset isdisjoint most_common")
# Attributes through which an object itself is changed.
INSIDES = words(
    """__dict__ __class__ _member_map_ _member_names_ _value2member_map_ _unhashable_values_
    _members_"""
)
# Functions that give back an argument, and those that give a part of one.
PASSING = words("cast partial unique verify global_enum final dataclass total_ordering ChainMap")
PICKING = words("getattr next min max choice getitem reduce")
# Those that call a function with the items of their other arguments.
CALLING = words(
    """map filter sorted min max iter reduce starmap groupby accumulate takewhile dropwhile
    filterfalse sub subn call run"""
)
CONSTRUCTING = ("__new__", "__init__", "__post_init__")
METACLASSES = words("builtins.type abc.ABCMeta")
CLASS_MAKERS = words("builtins.type types.new_class")
IMPORTING = words("import_module __import__")
# Modules of the standard library with settings that change what they give.
STATEFUL = words("calendar codecs csv decimal locale mimetypes")
# Of all that `logging` gives, only these show what `addLevelName` did.
LEVEL_NAMES = words("getLevelName getLevelNamesMapping _levelToName _nameToLevel")
# Those whose functions leave their arguments as they are, even where the result is unused.
SHOWING = words("atexit logging pprint sys warnings")
# Those whose attributes are set to change the process, and not what an enum is made from.
PROCESS = words("builtins sys os logging warnings")

# Libraries whose classes are no enums unless their name says so, and whose `Enum` is none.
FRAMEWORKS = words(
    """django rest_framework django_filters model_utils pydantic pydantic_settings sqlalchemy
    sqlmodel alembic marshmallow fastapi starlette flask celery"""
)
ENUM_NAME = re.compile(r"(?i:enum(eration|meta|type)?|flags?|choices(meta|type)?)$|NamedConstant$")
