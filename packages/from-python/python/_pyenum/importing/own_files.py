"""Tells the application's files from the rest."""

import os

from ..errors import HERE
from ..places import STANDARD_FOLDER

NOT_EDITED = (HERE, STANDARD_FOLDER + os.sep)


def is_own_file(file: object) -> bool:
    """Whether the user may edit this file, as it is neither Python's nor a library's."""
    if not (isinstance(file, str) and os.path.isfile(file)) or file.startswith(NOT_EDITED):
        return False
    return {"site-packages", "dist-packages"}.isdisjoint(file.split(os.sep))
