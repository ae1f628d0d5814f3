"""`--no-import`: Python imports the application in its own order, and libraries are placeholders.

A statement that needs something absent fails alone. Its names become placeholders too, and what it
could have changed is spoiled. An enum that is made from any of those is named, and not written.
"""
