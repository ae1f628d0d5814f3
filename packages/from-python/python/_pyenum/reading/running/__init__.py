"""Runs single statements on demand, and stops at whatever it would have to guess."""
