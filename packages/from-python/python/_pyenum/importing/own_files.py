"""Tells the application's files from the rest."""

import os

from ..errors import HERE

NOT_EDITED = (HERE, os.path.dirname(os.__file__) + os.sep)


def is_own_file(file: object) -> bool:
    """Whether the user may edit this file, as it is neither Python's nor a library's."""
    if not (isinstance(file, str) and os.path.isfile(file)) or file.startswith(NOT_EDITED):
        return False
    return {"site-packages", "dist-packages"}.isdisjoint(file.split(os.sep))
