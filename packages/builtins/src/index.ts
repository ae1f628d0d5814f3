export { type Codec, type CodecOptions, createCodec } from './codec/create-codec.ts';
export { equals } from './equals.ts';
export { AttributeError, KeyError, ValueError } from './errors.ts';
export { format } from './format/format.ts';
export { repr } from './repr.ts';
export { toPlain } from './to-plain.ts';
export type { Plain } from './to-plain-types.ts';
