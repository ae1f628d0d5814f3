import type { Api, Loose } from '../../api.ts';
import type { Expect } from '../../expect.ts';

type Body = Record<string, unknown>;

/** An enum of either form, as far as reading its text goes. Each reader gives a plain value. */
export interface Readers {
  parse(text: unknown): unknown;
  tryParse(text: unknown): unknown;
  validate(text: unknown): { value?: unknown; issues?: unknown };
}

/** Defines an enum, with labels by name. */
export type TextForm = (
  api: Api,
  kind: 'strEnum' | 'intEnum' | 'intFlag',
  body: Body,
  labels?: Record<string, string>,
) => Readers;

export const valueForm: TextForm = (api, kind, body, labels) => {
  const type = api[kind]('E', body, { labels });
  const { parse, tryParse, textSchema } = api as Loose;
  return {
    parse: (text) => parse(type, text),
    tryParse: (text) => tryParse(type, text),
    validate: textSchema(type)['~standard'].validate,
  };
};

export const objectForm: TextForm = (api, kind, body, labels = {}) => {
  const base = ({ strEnum: 'StrEnum', intEnum: 'IntEnum', intFlag: 'IntFlag' } as const)[kind];
  const label = api.property(({ name }: Loose) => labels[name]);
  const type = api[base]('E', { ...body, label }, kind === 'intFlag' ? { boundary: 'strict' } : {});
  return {
    parse: (text) => type.parse(text).value,
    tryParse: (text) => type.tryParse(text)?.value,
    validate(text) {
      const result = api.textSchema(type)['~standard'].validate(text);
      return result.issues ? result : { value: result.value.value };
    },
  };
};

/** Every reader gives this value for each text. */
export function expectValue(
  expect: Expect,
  type: Readers,
  value: unknown,
  ...texts: unknown[]
): void {
  for (const text of texts) {
    const found = [type.parse(text), type.tryParse(text), type.validate(text).value];
    expect.equal(found, [value, value, value], String(text));
  }
}

/** Every reader refuses each text, and `parse` says why. */
export function expectRefusal(
  expect: Expect,
  type: Readers,
  why: RegExp,
  ...texts: unknown[]
): void {
  for (const text of texts) {
    expect.same(type.tryParse(text), undefined, String(text));
    expect.ok(type.validate(text).issues, String(text));
    expect.throws(() => type.parse(text), 'ValueError', why);
  }
}
