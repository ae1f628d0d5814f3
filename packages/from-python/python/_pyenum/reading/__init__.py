"""Gets modules from their source, by running only what their enums depend on.

`analysing` reads syntax: which statements may make an enum, and which may bind or change a name.
`running` has Python run those statements, each when a name that it binds is first read.
"""
