"""Turns a class into facts, however its module was loaded."""
