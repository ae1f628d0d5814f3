export { equals } from './equals.ts';
export { AttributeError, KeyError, ValueError } from './errors.ts';
export { format } from './format/format.ts';
export { repr } from './repr.ts';
