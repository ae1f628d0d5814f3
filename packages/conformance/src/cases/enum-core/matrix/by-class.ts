import type { Loose } from '../../../api.ts';
import type { Style } from './style.ts';

const decorated = (Kind: Loose): Loose =>
  class Decorated extends Kind {
    toString() {
      return `[${this.name}]`;
    }
    format() {
      return `*${this.name}*`;
    }
  };

/** Behaviour and options are in a class, and its `define` adds the members. */
export const byClass: Style = {
  suffix: 'Class',

  define(Kind, name, source, options) {
    class Base extends Kind {}
    return Base.define(name, source, options);
  },

  derive: (Kind, generateNextValue) =>
    generateNextValue
      ? class Generating extends Kind {
          static generateNextValue = generateNextValue;
        }
      : class Derived extends Kind {},

  main({ aliasOf, auto }, Kind, isFlag) {
    class BaseEnum extends Kind {
      get first() {
        return `${this.name} is first!`;
      }
    }
    const dupe = isFlag ? 3 : aliasOf('third');
    return BaseEnum.define('MainEnum', { first: auto(), second: auto(), third: auto(), dupe });
  },

  withStr({ auto }, Kind) {
    class Loud extends Kind {
      toString() {
        return this.name.toUpperCase();
      }
    }
    return Loud.define('NewStrEnum', { first: auto() });
  },

  withFormat({ auto }, Kind) {
    class Loud extends Kind {
      format() {
        return this.name.toUpperCase();
      }
    }
    return Loud.define('NewFormatEnum', { first: auto() });
  },

  withBoth: ({ auto }, Kind) => decorated(Kind).define('NewStrFormatEnum', { first: auto() }),

  baseWithBoth: (Kind) => decorated(Kind).define('NewBaseEnum', {}),
};
