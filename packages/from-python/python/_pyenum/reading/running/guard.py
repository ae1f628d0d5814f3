"""Stops the application's code where it reaches out of Python. It is a net, and no sandbox."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from types import FrameType
from typing import Any, NoReturn

from ..needs import Needs

HERE = os.path.dirname(os.path.dirname(os.path.dirname(__file__))) + os.sep
WRITING = os.O_WRONLY | os.O_RDWR | os.O_APPEND | os.O_CREAT | os.O_TRUNC
# Audit events, by what they do.
EVENTS = {
    "write a file": """os.mkdir os.remove os.rename os.rmdir os.link os.symlink os.truncate os.chmod
        os.chown os.utime shutil.rmtree tempfile.mkstemp tempfile.mkdtemp""",
    "start a program": """subprocess.Popen os.system os.exec os.fork os.forkpty os.posix_spawn
        os.spawn os.startfile webbrowser.open""",
    "start a thread": "_thread.start_new_thread _thread.start_joinable_thread",
    "signal a process": "os.kill os.killpg",
    "use the network": """socket.bind socket.connect socket.sendto socket.sendmsg socket.getaddrinfo
        socket.gethostbyname socket.gethostbyaddr urllib.Request""",
    "open a database": "sqlite3.connect",
    "change the process": "os.chdir os.putenv os.unsetenv",
    "load a C library": "ctypes.dlopen",
}
ACTS = {event: act for act, events in EVENTS.items() for event in events.split()}


class Names(dict[str, Any]):
    """The builtins of the application's code, by which its frames are known."""


def application_frame() -> FrameType | None:
    """The application's code on whose behalf this runs. An import, or work of ours, is nobody's."""
    frame: FrameType | None = sys._getframe(2)
    while frame and not isinstance(frame.f_builtins, Names):
        code = frame.f_code
        if code.co_filename.startswith(HERE) or code.co_name == "<module>":
            return None
        frame = frame.f_back
    return frame


def place_of(frame: FrameType) -> list[object]:
    return [frame.f_code.co_filename, frame.f_lineno]


def keep_watch(refuse: Callable[[Needs], NoReturn], files: set[str]) -> None:
    """From now on, side effects and the environment are refused. `files` gets what is read."""

    def audit(event: str, args: tuple[Any, ...]) -> None:
        frame = (event == "open" or event in ACTS) and application_frame()
        if not frame:
            return
        if event != "open" or args[2] & WRITING:
            refuse(Needs("effect", ACTS.get(event, "write a file"), place_of(frame)))
        if not isinstance(args[0], int):
            files.add(os.path.abspath(os.fsdecode(args[0])))

    def watched(method: Callable[..., Any]) -> Callable[..., Any]:
        def read(environment: object, *name: Any) -> Any:
            frame = application_frame()
            # `gettext` asks for the language, through `get`. Labels are taken as it gives them.
            if frame and sys._getframe(2).f_globals.get("__name__") != "gettext":
                subject = os.fsdecode(name[0]) if name else ""
                refuse(Needs("environment", subject, place_of(frame)))
            return method(environment, *name)

        return read

    sys.addaudithook(audit)
    kind: Any = type(os.environ)
    kind.__getitem__ = watched(kind.__getitem__)
    kind.__iter__ = watched(kind.__iter__)
