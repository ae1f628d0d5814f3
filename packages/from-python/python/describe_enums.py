"""Starts the package beside it, and leaves this folder off the path that imports search."""

import os
import sys

HERE = os.path.dirname(os.path.realpath(__file__))

sys.dont_write_bytecode = True
others = [each for each in sys.path if os.path.realpath(each) != HERE]
sys.path[:] = [HERE, *others]
from _pyenum.serve import main, serve  # noqa: E402

sys.path[:] = others

# Pyodide calls `serve`.
__all__ = ["serve"]

if __name__ == "__main__":
    main()
