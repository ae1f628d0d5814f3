import { type Declaration, isEnum } from '../model/model.ts';
import { comment } from './literals.ts';

/** Stands between the origins of enums that were merged. */
export const AND = '` and `';

/** The doc comment of an export. `--check` reads its origin from there. */
export function heading(declaration: Declaration): string[] {
  const { doc = undefined, mergedOrigins = [] } = isEnum(declaration) ? declaration : {};
  return comment(doc, `From \`${[declaration.origin, ...mergedOrigins].join(AND)}\`.`);
}
