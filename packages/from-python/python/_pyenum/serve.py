"""Answers one request, from standard input or from pyodide."""

from __future__ import annotations

import gc
import io
import json
import os
import sys
from collections.abc import Callable

from .importing.importer import Importer
from .no_input import NoInput
from .protocol import sender
from .run import run


def serve(request_text: str | bytes, write: Callable[[str], object]) -> None:
    request = json.loads(request_text)
    send = sender(write)
    send("ready", version=list(sys.version_info[:3]))
    if sys.version_info[:2] < tuple(request["oldest"]):
        return
    # Nearly all that an import makes is kept, so frequent collections only cost time.
    gc.set_threshold(200_000)
    sys.argv[:] = [""]
    # `__stdin__` keeps it open when a module puts a wrapper in its place.
    sys.stdin = vars(sys)["__stdin__"] = NoInput()
    if request["noImport"]:
        from .reading.reader import Reader
    loader = (Reader if request["noImport"] else Importer)(request, send)
    # Not before: a cache of this package does not belong in `node_modules`.
    sys.dont_write_bytecode = bool(sys.flags.dont_write_bytecode)
    run(loader)


def main() -> None:
    request = sys.stdin.buffer.read()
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
