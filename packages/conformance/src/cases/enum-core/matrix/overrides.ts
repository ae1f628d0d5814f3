import type { Loose } from '../../../api.ts';
import { portEach } from '../../../matrix.ts';
import { CLASSES } from './classes.ts';

export const overrideCases = [
  portEach(CLASSES, 'test_overridden_str', (api, expect, { Kind, style }) => {
    const { first } = style.withStr(api, Kind);
    expect.same(String(first), 'FIRST');
    expect.same(api.format(first), 'FIRST');
  }),

  portEach(
    CLASSES,
    'test_overridden_format',
    (api, expect, { Kind, printsValue, style, values }) => {
      const { first } = style.withFormat(api, Kind);
      expect.same(String(first), printsValue ? String(values[0]) : 'NewFormatEnum.first');
      expect.same(api.format(first), 'FIRST');
    },
  ),

  portEach(CLASSES, 'test_overridden_str_format', (api, expect, { Kind, style }) => {
    const { first } = style.withBoth(api, Kind);
    expect.same(String(first), '[first]');
    expect.same(api.format(first), '*first*');
  }),

  portEach(
    CLASSES,
    'test_overridden_str_format_inherited',
    ({ format }, expect, { Kind, style }) => {
      const { first } = style.define(style.baseWithBoth(Kind), 'NewSubEnum', 'first');
      expect.same(String(first), '[first]');
      expect.same(format(first), '*first*');
    },
  ),

  portEach(
    CLASSES,
    'test_object_str_override',
    {
      differs:
        "`Object`'s own `toString` is kept too, but it gives a tag where Python's gives the repr",
    },
    ({ repr }, expect, { define, entries }) => {
      const { item } = define('Generic', {
        item: entries[2],
        repr(this: Loose) {
          return `${this.name}.test`;
        },
        toString: Object.prototype.toString,
      });
      expect.match(String(item), /^\[object \w+]$/);
      expect.same(repr(item), 'item.test');
    },
  ),

  portEach(CLASSES, 'test_repr_override', ({ auto, repr }, expect, { define }) => {
    const Floor = define('Floor', {
      first: auto(),
      second: auto(),
      third: auto(),
      repr(this: Loose) {
        return `the ${this.name} floor`;
      },
    });
    expect.same(repr(Floor.third), 'the third floor');
  }),

  portEach(CLASSES, 'test_inherited_repr', ({ auto, repr }, expect, { Kind }) => {
    class Storey extends Kind {
      repr() {
        return `the ${this.name} floor`;
      }
    }
    const Floor = Storey.define('Floor', { ground: auto(), middle: auto(), top: auto() });
    expect.same(repr(Floor.middle), 'the middle floor');
  }),

  portEach(
    CLASSES,
    'test_multiple_superclasses_repr',
    { omits: 'the metaclass of the second base, which is an ordinary class here' },
    ({ mixin, repr }, expect, { Kind, entries, style, values }) => {
      const Both = style.define(mixin(class Blank {}, Kind), 'Both', { A: entries[0] });
      expect.same(repr(Both.A), `<Both.A: ${repr(values[0])}>`);
    },
  ),
];
