"""Imports modules, and describes their enums as lines of JSON.

It needs only the standard library of Python 3.9 or later. It states facts and judges nothing:
`src/describe/protocol.ts` has the shape of the request and of each message.
"""

from __future__ import annotations

import enum
import functools
import gc
import importlib
import importlib.machinery
import io
import json
import os
import re
import sys
import types
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from typing import Any, NoReturn

Json = Any
Send = Callable[..., None]

MARK = "\x1epyenum "
MAX_DEPTH = 100
MAX_ITEMS = 100_000
MAX_SAFE_INTEGER = 2**53 - 1
LIBRARIES = {"builtins", "enum", "typing", "collections", "django.db.models.enums"}
# What every enum has, and so need not be looked at.
BOOKKEEPING = {name for name in vars(enum.Enum("Sample", "A")) if re.fullmatch("_[a-z].*_", name)}


# Looking without touching. A lazy object may throw when it is asked anything, even its `__class__`,
# so nothing here calls `isinstance` or `getattr` on an object of an unknown type.


def is_a(value: object, kind: type | tuple[type, ...]) -> bool:
    return issubclass(type(value), kind)


def namespace(holder: object) -> dict[str, Any]:
    try:
        return dict(vars(holder))
    except Exception:
        return {}


def loaded(module: str, name: str) -> Any:
    """A library's class if the code has imported it, and else a tuple that matches nothing."""
    return getattr(sys.modules.get(module), name, ())


def is_constants(value: object) -> bool:
    return is_a(value, type(loaded("aenum", "NamedConstant"))) and is_a(value, type)


def members_of(value: Any) -> dict[str, Any]:
    if is_a(value, enum.EnumMeta):
        return dict(value.__members__)
    return dict(namespace(value).get("_members_", {})) if is_constants(value) else {}


def enums_in(holder: object) -> list[str]:
    return [name for name, value in namespace(holder).items() if members_of(value)]


def reach(module: str, qualname: str) -> object:
    found: object = sys.modules.get(module)
    for name in qualname.split("."):
        found = namespace(found).get(name)
    return found


def home_of(cls: type) -> tuple[str, str]:
    return str(getattr(cls, "__module__", "")), cls.__qualname__


def classes_in(holder: object, module: str, prefix: str, seen: set[int]) -> Iterator[Any]:
    """The classes that `module` defines in `holder`, at any depth, each with its dotted name."""
    for name, value in namespace(holder).items():
        if not issubclass(type(value), type) or id(value) in seen or not is_a(name, str):
            continue
        home, qualname = home_of(value)
        at_home = reach(home, qualname) is value
        # A class that a factory or a C library made is not where it says, so it is its holder's.
        if not at_home and home != module:
            at_home = any(other is value for other in namespace(sys.modules.get(home)).values())
        if at_home and home != module:
            continue
        path = qualname if at_home else prefix + name
        seen.add(id(value))
        yield path, value
        yield from classes_in(value, module, path + ".", seen)


def submodules(package: object) -> list[str]:
    """The names in a package. Unlike pkgutil, it counts folders that have no `__init__.py`."""
    names: set[str] = set()
    for folder in namespace(package).get("__path__", ()):
        if not os.path.isdir(folder):
            import pkgutil

            names.update(found.name for found in pkgutil.iter_modules([folder]))
            continue
        for entry in os.scandir(folder):
            stem, dot, rest = entry.name.partition(".")
            if entry.is_dir():
                if entry.name.isidentifier():
                    names.add(entry.name)
            elif dot + rest in importlib.machinery.all_suffixes() and re.fullmatch(r"\w+", stem):
                names.add(stem)
    return sorted(names - {"__init__", "__main__", "__pycache__", "node_modules"})


def explain(error: BaseException) -> Json:
    """An exception's text, and the last line of other people's code that it passed."""
    place = None
    trace = error.__traceback__
    while trace:
        file = trace.tb_frame.f_code.co_filename
        if not file.startswith(("<", os.path.dirname(enum.__file__) + os.sep + "importlib")):
            place = place if file in (__file__, enum.__file__) else [file, trace.tb_lineno]
        trace = trace.tb_next
    if isinstance(error, SyntaxError) and error.filename:
        place = [error.filename, error.lineno]
    try:
        text = str(error.msg if isinstance(error, SyntaxError) else error)
    except Exception:
        text = ""
    missing = error.name if isinstance(error, ModuleNotFoundError) else None
    return {"type": type(error).__name__, "text": text, "place": place, "missing": missing}


class Django:
    """Sets Django up, but only if the environment asks for it or the code cannot do without."""

    def __init__(self, paths: list[str], send: Send) -> None:
        self.paths = paths
        self.send = send
        self.tried = False

    def is_needed_by(self, error: BaseException) -> bool:
        names = ("ImproperlyConfigured", "AppRegistryNotReady")
        return is_a(error, tuple(loaded("django.core.exceptions", name) for name in names))

    def settings_of_manage_py(self) -> str | None:
        for folder in self.paths:
            try:
                with open(os.path.join(folder, "manage.py"), encoding="utf-8") as file:
                    text = file.read()
            except (OSError, UnicodeError):
                continue
            pattern = r"""^[^#\n]*DJANGO_SETTINGS_MODULE['"]\s*,\s*['"]([\w.]+)['"]"""
            names = set(re.findall(pattern, text, re.MULTILINE))
            if len(names) == 1:
                return str(names.pop())
        return None

    def set_up(self) -> bool:
        """Whether this call made Django ready."""
        if self.tried:
            return False
        self.tried = True
        module = os.environ.get("DJANGO_SETTINGS_MODULE")
        try:
            django = importlib.import_module("django")
            settings = importlib.import_module("django.conf").settings
            apps = importlib.import_module("django.apps").apps
            if apps.ready:
                return False
            if not module and not settings.configured:
                module = self.settings_of_manage_py()
                self.send("django", settings=module)
                if module:
                    os.environ["DJANGO_SETTINGS_MODULE"] = module
                else:
                    self.use_defaults(settings, apps)
            django.setup()
        except BaseException as error:
            if isinstance(error, ModuleNotFoundError) and error.name == "django":
                return False
            self.send("problem", cause="django", name=module or "", error=explain(error))
            return False
        return True

    @staticmethod
    def use_defaults(settings: Any, apps: Any) -> None:
        installed = ["contenttypes", "auth", "admin.apps.SimpleAdminConfig"]
        settings.configure(
            INSTALLED_APPS=["django.contrib." + name for name in installed], SECRET_KEY="unused"
        )
        find = apps.get_containing_app_config

        # A model must belong to an app, and with no settings no list of apps exists.
        def find_or_invent(module: str) -> Any:
            label = module.partition(".models")[0].rpartition(".")[2]
            return find(module) or types.SimpleNamespace(label=label)

        apps.get_containing_app_config = find_or_invent

    def attempt(self, action: Callable[[], Any]) -> Any:
        try:
            return action()
        except Exception as error:
            if not (self.is_needed_by(error) and self.set_up()):
                raise
        return action()


def source_of(module: str) -> str:
    names = namespace(sys.modules.get(module))
    try:
        # The standard library's frozen modules have a file, but their loader has no source.
        loader = importlib.machinery.SourceFileLoader(module, names["__file__"])
        is_file = loader.path.endswith(".py") and os.path.isfile(loader.path)
        return str((loader if is_file else names["__loader__"]).get_source(module) or "")
    except Exception:
        return ""


class Describer:
    """One run: import every target, then describe what they define and what that refers to."""

    def __init__(self, request: Json, send: Send) -> None:
        self.request = request
        self.send = send
        self.django = Django(request["paths"], send)
        self.sent_sources: set[str] = set()
        self.modules: dict[str, object] = {}
        self.queue: list[tuple[Any, str, str]] = []
        self.numbers: dict[int, int] = {}
        self.used_patterns: set[str] = set()
        self.budget = 0

    def run(self) -> None:
        # What crashed or hung in an earlier attempt fails at once in this one.
        for name in self.request["avoid"]:
            sys.modules[name] = None  # type: ignore[assignment]
        if os.environ.get("DJANGO_SETTINGS_MODULE"):
            self.send("step", verb="set up", name="django")
            self.django.set_up()
        targets = self.request["targets"]
        imported = [self.import_target(target) for target in targets]
        # Only now, because a later module may add members to an earlier one's enum.
        found = [self.find(target, names) for target, names in zip(targets, imported)]
        everything = [each for group in found for each in group]
        for cls, module, path in sorted(everything, key=lambda each: rank(*each)):
            self.enlist(cls, module, path)
        wanted = len(self.queue)
        for number, (cls, module, path) in enumerate(self.queue):
            name = f"{module}.{path}"
            if name in self.request["avoid"]:
                continue
            self.send("step", verb="describe", name=name)
            try:
                facts = self.describe(cls, module, path)
            except BaseException as error:
                self.send("problem", cause="describe", name=name, error=explain(error))
            else:
                self.send("enum", id=number, origin=name, wanted=number < wanted, **facts)
        files = (namespace(self.modules.get(t["module"])).get("__file__") for t in targets)
        self.send(
            "done",
            files=[file for file in files if is_a(file, str)],
            unused=[each for each in self.request["exclude"] if each not in self.used_patterns],
        )

    def is_excluded(self, name: str) -> bool:
        """Whether a pattern matches this dotted name, or a name that it lies in."""
        hits = [
            pattern
            for pattern in self.request["exclude"]
            if fnmatchcase(name, pattern) or fnmatchcase(name, pattern + ".*")
        ]
        self.used_patterns.update(hits)
        return bool(hits)

    def import_target(self, target: Json) -> list[str]:
        """The modules of a target that import. It notes on the target whether all did."""
        names: list[str] = []
        waiting = [target["module"]]
        folders = set()
        complete = True
        while waiting:
            name = waiting.pop()
            if self.is_excluded(name):
                continue
            if not self.import_module(name, target if name == target["module"] else None):
                complete = False
                continue
            names.append(name)
            # A link may lead back to a folder above it.
            places = tuple(map(os.path.realpath, namespace(self.modules[name]).get("__path__", ())))
            if target["deep"] and places not in folders:
                folders.add(places)
                waiting.extend(f"{name}.{each}" for each in submodules(self.modules[name])[::-1])
        target["complete"] = complete
        return names

    def import_module(self, name: str, target: Json) -> bool:
        if name in self.request["avoid"]:
            return False
        if name not in self.modules:
            self.send("step", verb="import", name=name)
            self.modules[name] = None
            try:
                self.modules[name] = self.django.attempt(lambda: importlib.import_module(name))
            except BaseException as error:
                facts = explain(error)
                if facts["missing"] in self.request["avoid"]:
                    facts.update(text=f"it needs {facts['missing']}", missing=None)
                is_missing = target and f"{name}.".startswith(f"{facts['missing']}.")
                cause = "no-module" if is_missing else "import"
                self.send("problem", cause=cause, name=name, error=facts)
        if self.modules[name] is None:
            return False
        file = namespace(self.modules[name]).get("__file__")
        if target and target.get("file") and not is_same_file(file, target["file"]):
            self.send("problem", cause="shadowed", name=target["text"], module=name, file=file)
            return False
        return True

    def find(self, target: Json, modules: list[str]) -> list[tuple[Any, str, str]]:
        found: list[tuple[Any, str, str]] = []
        for module in modules:
            holder, path = self.modules[module], target.get("path")
            if not path:
                found += [(c, module, p) for p, c in classes_in(holder, module, "", set())]
                continue
            try:
                cls = functools.reduce(getattr, path.split("."), holder)
            except Exception:
                self.send("problem", cause="no-class", name=target["text"], enums=enums_in(holder))
                return []
            if is_a(cls, type):
                assert isinstance(cls, type)
                if reach(*home_of(cls)) is cls:
                    module, path = home_of(cls)
                found.append((cls, module, path))
                found += [(c, module, p) for p, c in classes_in(cls, module, path + ".", {id(cls)})]
        found = [each for each in found if members_of(each[0])]
        kept = [each for each in found if not self.is_excluded(f"{each[1]}.{each[2]}")]
        if not kept and target["complete"]:
            holder = self.modules.get(target["module"])
            self.send(
                "problem",
                cause="no-enums",
                name=target["text"],
                excluded=bool(found) or not modules,
                file=namespace(holder).get("__file__"),
                enums=enums_in(holder),
            )
        return kept

    def enlist(self, cls: type, module: str, path: str) -> int:
        if id(cls) not in self.numbers:
            self.numbers[id(cls)] = len(self.queue)
            self.queue.append((cls, module, path))
        return self.numbers[id(cls)]

    def describe(self, cls: Any, module: str, path: str) -> Json:
        named = members_of(cls)
        if module not in self.sent_sources:
            self.sent_sources.add(module)
            self.send("source", module=module, text=source_of(module))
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
            else:
                entry["value"] = self.data(member._value_)
                if is_enum and member.value is not member._value_:
                    entry["shownValue"] = self.data(member.value)
                if id(member) in others:
                    entry["otherValues"] = [self.data(value) for value in others[id(member)]]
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
            **self.behaviour(cls, f"{module}.{path}", named, dict(zip(own.values(), members))),
        }

    def behaviour(
        self, cls: type, origin: str, named: dict[str, Any], members: dict[str, Any]
    ) -> Json:
        """What the members have besides a name and a value."""
        stored = {key: None for member in members.values() for key in vars(member)}
        computed, shared = [], {}
        methods = ["name"] if any(key != each._name_ for key, each in members.items()) else []
        for name, value in own_definitions(cls, named):
            is_public = not name.startswith("_")
            if is_a(value, (types.FunctionType, classmethod, staticmethod)):
                if is_public or is_hook(name):
                    methods.append(name)
            elif name in ("name", "__empty__"):
                methods.append(name)
            elif not is_public or name == "value" or name in stored or is_a(value, type):
                continue
            elif hasattr(type(value), "__get__"):
                computed.append(name)
            else:
                shared[name] = value
        names = [key for key in stored if is_a(key, str) and not key.startswith("_")]
        attributes = []
        for name in dict.fromkeys(names + computed):
            if name in ("name", "value") or self.is_excluded(f"{origin}.{name}"):
                continue
            values = {key: self.attribute(member, name) for key, member in members.items()}
            # What a clock or chance decides would be drift in every run.
            if name in computed and values != {
                key: self.attribute(member, name) for key, member in members.items()
            }:
                values = {key: {"opaque": "different at each reading"} for key in values}
            attributes.append({"name": name, "values": list(values.items())})
        return {
            "attributes": attributes,
            "shared": [
                [name, self.data(value)]
                for name, value in shared.items()
                if not self.is_excluded(f"{origin}.{name}")
            ],
            "methods": list(dict.fromkeys(methods)),
        }

    def attribute(self, member: object, name: str) -> Json:
        try:
            return self.data(self.django.attempt(lambda: getattr(member, name)))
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
            return self.encode(self.django.attempt(cast), around)
        if issubclass(kind, (dict, types.MappingProxyType)):
            return {"dict": [[self.encode(x, around) for x in pair] for pair in value.items()]}
        if not issubclass(kind, (tuple, list, set, frozenset)):
            what = "the class" if issubclass(kind, type) else "of the type"
            return {"opaque": f"{what} {(value if what == 'the class' else kind).__qualname__}"}
        items = [self.encode(item, around) for item in value]
        if issubclass(kind, (set, frozenset)):
            return {"set": sorted(items, key=json.dumps)}
        fields = getattr(kind, "_fields", None) or getattr(kind, "_fields_", None)
        if issubclass(kind, tuple) and is_a(fields, (tuple, list)):
            origin = ".".join(home_of(kind))
            return {"items": items, "name": kind.__name__, "origin": origin, "fields": fields}
        return items

    def reference(self, member: Any) -> Json:
        cls = type(member)
        number = self.numbers.get(id(cls))
        module, path = home_of(cls) if number is None else self.queue[number][1:]
        if self.is_excluded(f"{module}.{path}"):
            return {"opaque": f"a member of {module}.{path}, which is excluded"}
        if cls.__members__.get(member._name_) is member:
            return {"enum": self.enlist(cls, module, path), "member": member._name_}
        if is_flag(cls):
            return {"enum": self.enlist(cls, module, path), "bits": f"{member._value_:x}"}
        return {"opaque": f"a member that {cls.__name__} does not list"}


def rank(cls: type, module: str, path: str) -> tuple[bool, str, str]:
    """Sorts the names that a class was found under, so that the order of targets does not count."""
    return home_of(cls)[0] != module, module, path


def is_same_file(found: object, wanted: str) -> bool:
    return isinstance(found, str) and os.path.realpath(found) == os.path.realpath(wanted)


def is_flag(cls: type) -> bool:
    return issubclass(cls, (enum.Flag, loaded("aenum", "Flag")))


def is_hook(name: str) -> bool:
    """Whether a private method changes what members do, and not only how they are made."""
    making = ("__new__", "__init__", "__new_member__", "__init_subclass__", "__post_init__")
    is_dunder = name.startswith("__") and name.endswith("__")
    return name.startswith("_missing_") or (
        is_dunder and name not in making and not name.startswith("__annotate")
    )


def is_library(module: object) -> bool:
    return isinstance(module, str) and (module in LIBRARIES or module.partition(".")[0] == "aenum")


def own_definitions(cls: type, members: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """What a class and its bases define, less all that they have for being enums."""
    nearer: list[Any] = []
    for base in cls.__mro__:
        names = vars(base)
        if base is cls:
            own = [name for name in names if name not in members and name not in BOOKKEEPING]
        elif is_library(base.__module__):
            own = ["label"] if "label" in names else []
        else:
            own = list(names)
        for name in own:
            if base is not cls and any(name in each for each in nearer):
                continue
            # The metaclass copies some of Enum's methods into each class.
            value = names[name]
            function = value.__func__ if is_a(value, (classmethod, staticmethod)) else value
            if not (is_a(function, types.FunctionType) and is_library(function.__module__)):
                yield name, value
        nearer.append(set(own) if base is cls else names)


def traits_of(cls: Any, members: list[Any]) -> list[str]:
    traits = ["flag"] if is_flag(cls) else []
    plain: Any
    for name, kind, plain in (
        ("int", int, int.__index__),
        ("str", str, str.__str__),
        ("float", float, float.__float__),
    ):
        # `__new__` may have made a member from something other than its value.
        if issubclass(cls, kind) and all(
            is_a(each._value_, kind) and repr(plain(each)) == repr(plain(each._value_))
            if kind is float
            else is_a(each._value_, kind) and plain(each) == plain(each._value_)
            for each in members
        ):
            traits.append(name)
    if issubclass(cls, (int, str, float, tuple, list, dict, set, frozenset)):
        traits.append("equals-data")
    for name in ("OrderedEnum", "AutoNumberEnum", "UpperStrEnum", "LowerStrEnum"):
        if issubclass(cls, loaded("aenum", name)):
            traits.append(name)
    if issubclass(cls, loaded("aenum", "Enum")):
        settings = {
            "multivalue": "MultiValueEnum",
            "noalias": "NoAliasEnum",
            "unique": "UniqueEnum",
        }
        traits += [name for key, name in settings.items() if getattr(cls, f"_{key}_", False)]
    return traits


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
        if not (type(value) in (int, bool, float, str) and value == member._value_):
            found.setdefault(id(member), []).append(value)
    return found


class ReadsInput(BaseException):
    """Not an Exception, so that a prompt in a loop that catches those does not ask for ever."""


class NoInput(io.TextIOBase):
    """Standard input. An empty one would let a module go on with the wrong data."""

    encoding = "utf-8"

    @property
    def buffer(self) -> NoInput:
        return self

    def fileno(self) -> int:
        return 0

    def read(self, *_: object) -> NoReturn:
        raise ReadsInput

    readline = read


def cache_only_libraries() -> None:
    """Python takes a cache for fresh after an edit within a second that keeps a file's size."""
    loader: Any = importlib.machinery.SourceFileLoader
    write = loader.set_data

    def set_data(self: object, path: str, *args: object, **options: object) -> None:
        if "site-packages" in path.split(os.sep):
            write(self, path, *args, **options)

    loader.set_data = set_data


def serve(request: Json, write: Callable[[str], object]) -> None:
    """Answers one request. Pyodide starts here."""
    process = os.getpid()
    pending: list[str] = []
    dumps = json.JSONEncoder(separators=(",", ":"), default=str).encode

    def send(kind: str, **facts: object) -> None:
        # A module that forks must not have the rest of the work done twice.
        if os.getpid() != process:
            os._exit(0)
        pending.append(f"\n{MARK}{dumps({'type': kind, **facts})}\n")
        # A step or the end follows each enum at once, and one write serves both.
        if kind != "enum":
            write("".join(pending))
            pending.clear()

    send("ready", version=list(sys.version_info[:3]))
    if sys.version_info[:2] < tuple(request["oldest"]):
        return
    cache_only_libraries()
    # Nearly all that an import makes is kept, so frequent collections only cost time.
    gc.set_threshold(200_000)
    sys.argv[:] = [""]
    sys.stdin = NoInput()
    here = os.path.dirname(os.path.realpath(__file__))
    sys.path[:] = request["paths"] + [each for each in sys.path if os.path.realpath(each) != here]
    Describer(request, send).run()


def main() -> None:
    request = json.loads(sys.stdin.buffer.read())
    # The messages keep standard output to themselves, even from a C library that prints.
    channel = os.fdopen(os.dup(1), "w", encoding="ascii", newline="\n")
    os.dup2(2, 1)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace", line_buffering=True)

    def write(line: str) -> None:
        channel.write(line)
        channel.flush()

    serve(request, write)
    # A thread or an `atexit` hook that the imports left must not hold the command up.
    os._exit(0)


if __name__ == "__main__":
    main()
