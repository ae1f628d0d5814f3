"""Describes the enums of Python modules as lines of JSON.

It needs only the standard library of Python 3.9 or later. It states facts and judges nothing:
`src/describe/protocol.ts` has the shape of the request and of each message.
"""
