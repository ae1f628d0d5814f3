export { AttributeError, KeyError, repr, ValueError } from '@pyenum/builtins';
export {
  type ConstantMarker,
  constant,
  type NonMemberMarker,
  skip,
} from '@pyenum/internal/markers';
export { defineConstants } from './define-constants.ts';
export { NamedConstant, NamedConstant as Constant } from './named-constant.ts';
export type { ConstantGroup, ConstantRecord, ConstantStatics } from './types.ts';
