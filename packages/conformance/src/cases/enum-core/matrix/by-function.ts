import type { Loose } from '../../../api.ts';
import type { Style } from './style.ts';

function shout(this: Loose): string {
  return this.name.toUpperCase();
}

const decorations = {
  toString(this: Loose) {
    return `[${this.name}]`;
  },
  format(this: Loose) {
    return `*${this.name}*`;
  },
};

/** The kind is called, methods are in the body, and a base is an enum without members. */
export const byFunction: Style = {
  suffix: 'Function',

  define: (Kind, name, source, options) => Kind(name, source, options),

  derive: (Kind, generateNextValue) =>
    Kind('Derived', {}, generateNextValue && { generateNextValue }),

  main({ auto, property }, Kind, isFlag) {
    const BaseEnum = Kind('BaseEnum', {
      first: property(({ name }: Loose) => `${name} is first!`),
    });
    const third = auto();
    return BaseEnum('MainEnum', { first: auto(), second: auto(), third, dupe: isFlag ? 3 : third });
  },

  withStr: ({ auto }, Kind) =>
    Kind('NewStrEnum', [
      ['first', auto()],
      ['toString', shout],
    ]),

  withFormat: ({ auto }, Kind) =>
    Kind('NewFormatEnum', new Map([['first', auto()]]).set('format', shout)),

  withBoth: ({ auto }, Kind) => Kind('NewStrFormatEnum', { first: auto(), ...decorations }),

  baseWithBoth: (Kind) => Kind('NewBaseEnum', decorations),
};
