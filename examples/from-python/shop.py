from enum import Flag, StrEnum, auto


class Status(StrEnum):
    """Where an order is."""

    DRAFT = auto()  # Not sent yet
    SENT = auto()
    NEW = DRAFT


class Perm(Flag):
    READ = auto()
    AUDIT = 1 << 64
