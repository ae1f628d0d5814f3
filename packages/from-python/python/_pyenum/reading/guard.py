"""Stops the application's code where it reaches out of Python. It is a net, and no sandbox."""

from __future__ import annotations

import contextlib
import importlib
import os
import signal
import socket
import sys
import time
from collections.abc import Callable, Container
from typing import Any

from .needs import Statement, application_frame, need_of, refuse

WRITING = os.O_WRONLY | os.O_RDWR | os.O_APPEND | os.O_CREAT | os.O_TRUNC
# Audit events, by what they do.
EVENTS = {
    "write a file": """os.mkdir os.remove os.rename os.rmdir os.link os.symlink os.truncate os.chmod
        os.chown os.utime os.setxattr shutil.rmtree tempfile.mkstemp tempfile.mkdtemp""",
    "start a program": """subprocess.Popen os.system os.exec os.fork os.forkpty os.posix_spawn
        os.spawn os.startfile webbrowser.open""",
    "start a thread": "_thread.start_new_thread _thread.start_joinable_thread",
    "signal a process": "os.kill os.killpg signal.pthread_kill",
    "use the network": """socket.__new__ socket.bind socket.connect socket.sendto socket.sendmsg
        socket.getaddrinfo socket.gethostbyname socket.gethostbyaddr socket.getnameinfo
        urllib.Request syslog.syslog""",
    "open a database": "sqlite3.connect",
    "change the process": "os.chdir os.putenv os.unsetenv resource.setrlimit",
    "load a C library": "ctypes.dlopen",
}
# Functions that raise no audit event.
FUNCTIONS = {
    "write a file": "os.mkfifo os.mknod",
    "start a program": "_posixsubprocess.fork_exec",
    "change the process": "signal.signal signal.alarm signal.setitimer signal.raise_signal",
    "sleep": "time.sleep",
    "exit": "os._exit os.abort",
}
ACTS = {event: act for act, events in EVENTS.items() for event in events.split()}
MOST_MEMORY = 2 * 2**30
TICK_SECONDS = 0.1


def stop_effects(files: set[str]) -> None:
    """From now on, side effects fail their statement. `files` gets the files that are read."""

    def audit(event: str, args: tuple[Any, ...]) -> None:
        if event == "open":
            if args[2] & WRITING and args[0] != os.devnull:
                refuse(need_of("effect", "write a file"))
            if not isinstance(args[0], int) and application_frame():
                files.add(os.path.abspath(os.fsdecode(args[0])))
        elif event in ACTS:
            # asyncio makes a pair of local sockets, and importing ctypes opens Python itself.
            is_local = event == "socket.__new__" and args[1] == getattr(socket, "AF_UNIX", None)
            if not is_local and (event != "ctypes.dlopen" or application_frame()):
                refuse(need_of("effect", ACTS[event]))

    def stopped(function: Callable[..., Any], act: str) -> Callable[..., Any]:
        def stop(*args: Any, **named: Any) -> Any:
            is_asyncio = sys._getframe(1).f_globals.get("__package__") == "asyncio"
            if application_frame() and not is_asyncio:
                refuse(need_of("effect", act))
            return function(*args, **named)

        return stop

    for act, names in FUNCTIONS.items():
        for home, name in (each.split(".") for each in names.split()):
            with contextlib.suppress(ImportError, AttributeError):
                module = importlib.import_module(home)
                setattr(module, name, stopped(getattr(module, name), act))
    sys.addaudithook(audit)


def hide_environment(assumed: Container[str]) -> None:
    """The server's environment is not this one, so reading a variable fails the statement."""

    def watched(method: Callable[..., Any]) -> Callable[..., Any]:
        def read(environment: object, *key: Any) -> Any:
            name = os.fsdecode(key[0]) if key else ""
            # `gettext` asks for the language, through `get`. Labels are taken as it gives them.
            is_gettext = sys._getframe(2).f_globals.get("__name__") == "gettext"
            if name not in assumed and not is_gettext and application_frame():
                refuse(need_of("environment", name))
            return method(environment, *key)

        return read

    kind: Any = type(os.environ)
    kind.__getitem__ = watched(kind.__getitem__)
    kind.__iter__ = watched(kind.__iter__)


def limit_statements(seconds: float) -> None:
    """A statement fails if it takes longer than this, or if it fills the memory."""

    def tick(*_: object) -> None:
        if time.monotonic() - Statement.started > seconds:
            refuse(need_of("time", f"{seconds:g}"))

    if sys.platform == "emscripten":
        # Pyodide has no timers. `in-pyodide.ts` sends this signal instead.
        signal.signal(signal.SIGINT, tick)
    elif sys.platform != "win32":
        import resource

        signal.signal(signal.SIGALRM, tick)
        signal.setitimer(signal.ITIMER_REAL, TICK_SECONDS, TICK_SECONDS)
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))
