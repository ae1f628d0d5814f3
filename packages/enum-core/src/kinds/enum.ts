import { define } from '../definition/define.ts';
import { construct } from '../member/construct.ts';
import { hide } from '../member/hide-properties.ts';
import { Root } from '../member/root-class.ts';
import type { Base } from '../registry/registry.ts';
import type { EnumBase } from '../types/base-and-enum.ts';
import { createKind } from './define-kind.ts';
import { DESCRIPTIONS } from './describe-enum.ts';

function createRoot(): unknown {
  class Definer extends Root {
    static define(this: Base, name: unknown, source: unknown, options?: unknown): Base {
      // biome-ignore lint/complexity/noThisInStatic: the base is whichever class inherits this
      return define(this, name, source, options);
    }
  }
  const Class = hide(Definer, DESCRIPTIONS) as unknown as Base;
  return createKind(Class, { name: 'Enum', noun: 'enum', construct });
}

/**
 * Defines an enum. Extend it with a class to give members behaviour, then call `define` on that.
 *
 * @example
 * const Color = Enum('Color', { RED: 1, GREEN: 2, BLUE: auto() });
 * type Color = MemberOf<typeof Color>;
 * Color(3) === Color.BLUE; // true
 */
export const Enum = /* @__PURE__ */ createRoot() as EnumBase;
