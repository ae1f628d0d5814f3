"""Describes enums as JSON."""
