import { own, type Topic } from '../../case.ts';

export const sizeCases: Topic = [
  own('the sizes are plain strings', ({ TupleSize }, expect) => {
    expect.equal(TupleSize, { fixed: 'fixed', minimum: 'minimum', variable: 'variable' });
    expect.true(Object.isFrozen(TupleSize));
  }),

  own('extra items are kept, and have no names', ({ NamedTuple }, expect) => {
    for (const size of ['minimum', 'variable']) {
      const Command = NamedTuple('Command', 'program', { size });
      const command = Command('git', 'log', undefined);
      expect.same(String(Command('git')), "Command(program='git')");
      expect.same(String(command), "Command('git', 'log', undefined)");
      expect.equal(command.toObject(), { program: 'git' });
      expect.equal(command.replace({ program: 'hg' }), ['hg', 'log', undefined]);
      expect.equal(Command.make(command), command);
    }
  }),

  own('a tuple of minimum size needs every field', ({ NamedTuple }, expect) => {
    const Pair = NamedTuple('Pair', 'a b', { size: 'minimum', defaults: [0] });
    expect.equal(Pair(1), [1, 0]);
    expect.throws(() => Pair(), TypeError, 'Pair: values not provided for field(s): a');
    expect.throws(() => Pair.make([1]), TypeError, 'Pair: values not provided for field(s): b');
  }),

  own('a tuple of variable size may end early', ({ NamedTuple }, expect) => {
    const Version = NamedTuple('Version', 'major minor patch', { size: 'variable' });
    expect.equal(
      [Version(), Version(1), Version(1, undefined), Version.make([1, 2])],
      [[], [1], [1], [1, 2]],
    );
    expect.equal(Version.fromObject({ major: 1 }), [1]);
    expect.equal(Version(1).toObject(), { major: 1 });
    expect.equal(Version(1).replace({ minor: 2 }), [1, 2]);
    expect.same(String(Version(1, 2)), 'Version(1, 2)');
  }),

  own('a tuple of variable size has no holes', ({ NamedTuple, field }, expect) => {
    const Version = NamedTuple('Version', 'major minor patch', { size: 'variable' });
    const text = 'Version: values not provided for field(s): ';
    expect.throws(() => Version(undefined, 2), TypeError, `${text}major`);
    expect.throws(() => Version(1).replace({ patch: 3 }), TypeError, `${text}minor`);
    expect.throws(() => Version(1, 2, undefined, 4), TypeError, `${text}patch`);
    const Padded = NamedTuple('Padded', [['a', field({ default: 0 })], 'b'], { size: 'variable' });
    expect.equal(Padded(), [0]);
  }),

  own('a short tuple with a gap prints no names', ({ NamedTuple, field }, expect) => {
    const Row = NamedTuple('Row', [['b', field({ index: 1 })]], { size: 'variable' });
    expect.same(String(Row(1)), 'Row(1)');
  }),
];
