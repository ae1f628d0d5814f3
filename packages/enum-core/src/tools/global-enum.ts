import { isPlainObject } from '@pyenum/internal/objects';
import * as fail from '../messages.ts';
import { registryOf } from '../registry/registry.ts';
import type { AnyEnum } from '../types/any-enum.ts';
import type { NoView } from './views/view-types.ts';

/**
 * Has an enum's members print as constants of a module: the repr is `module.NAME`, and the text is
 * `NAME`. Members that print as their values go on doing so unless `updateStr` is set.
 *
 * @example
 * globalEnum(Color, { module: 'paint' });
 * repr(Color.RED); // 'paint.RED'
 */
export function globalEnum<Type extends AnyEnum>(
  type: Type & NoView,
  options: { readonly module: string; readonly updateStr?: boolean },
): Type {
  const registry = registryOf(type, 'globalEnum');
  const { name: owner, members } = registry;
  if (!isPlainObject(options)) throw fail.badArgument('globalEnum', '{ module }', options);
  const { module, updateStr = false, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw fail.unknownOption(owner, unknown, ['module', 'updateStr']);
  if (typeof module !== 'string' || !module)
    throw fail.badOption(owner, 'module', 'a name', module);
  if (typeof updateStr !== 'boolean')
    throw fail.badOption(owner, 'updateStr', 'a boolean', updateStr);

  const prefix = module.split('.').at(-1);
  const qualify = (name: string): string => (members.has(name) ? `${prefix}.${name}` : name);
  registry.repr = ({ name, value }) => {
    if (name === null) return `${prefix}.${owner}(${value})`;
    return members.has(name) ? qualify(name) : name.split('|').map(qualify).join('|');
  };
  if (updateStr || !registry.kind.printsValue) {
    registry.str = ({ name, value }) => name ?? `${owner}(${value})`;
  }
  registry.cache = undefined;
  return type;
}
