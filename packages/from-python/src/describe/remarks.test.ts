import { expect, test } from 'vitest';
import { addRemarks, readRemarks } from './remarks.ts';

function remarksOn(source, qualname, names) {
  const entries = names.split(' ').map((name) => ({ name }));
  addRemarks({ qualname, entries }, readRemarks(source));
  return entries.map(({ remark }) => remark);
}

test('a string after a name comes first, then a comment beside it, then those above it', () => {
  const source = String.raw`
class Kind(Enum):  # Not a member's
    """Nor this."""
    A = 1
    # Above
    B = 2  # Beside
    '''It\'s\tafter\u00e9'''
    # Above
    C: int = 3  # Beside  # noqa: E501
    # Apart

    #: Two
    #: lines
    D = 4  # type: ignore
    E = 5
    r"Raw\n"
"Not in the class"`;
  expect(remarksOn(source, 'Kind', 'A B C D E')).toEqual([
    '',
    "It's\tafteré",
    'Beside',
    'Two\nlines',
    'Raw\\n',
  ]);
});

test('what only looks like a comment or a class is neither', () => {
  const source = String.raw`
"""
class Kind(Enum):
    A = 1  # In a docstring
"""
x = f"{"("}"
class Kind(
    Enum,
):
    A = "#fff \" # no"
    B = (
        1,  # Inside
"""
""",
    )  # After
    C = \
1  # Continued
    def method(self):
        A = 1  # Local`;
  expect(remarksOn(source, 'Kind', 'A B C')).toEqual(['', 'After', 'Continued']);
});

test('classes are told apart by where they stand, and then by their members', () => {
  const source = `
def make():
    class Kind(Enum):
        A = 1  # Local
if WINDOWS:
    class Kind(Enum):
        A = 1  # Windows
        B = 2
else:
    class Kind(Enum):
        B = 2
        C = 3  # Elsewhere`;
  expect(remarksOn(source, 'make.<locals>.Kind', 'A')).toEqual(['Local']);
  expect(remarksOn(source, 'Kind', 'C')).toEqual(['Elsewhere']);
  expect(remarksOn(source, 'Kind', 'A B')).toEqual([undefined, undefined]);
});
