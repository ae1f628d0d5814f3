import { jsonSchemaOf, openEnum, subset } from '@pyenum/enum-core';
import { HTTPStatus } from '@pyenum/http-status';
import { transformSync } from 'esbuild';
import openapiTypeScript, { astToString } from 'openapi-typescript';
import { describe, expect, test } from 'vitest';
import { Channel, Priority, Status } from './enums.js';

describe.for([
  ['3.0.3', 'openapi-3.0'],
  ['3.1.0', 'draft-2020-12'],
])('openapi-typescript, given OpenAPI %s', ([openapi, target]) => {
  /** The code that is generated for a schema, and the one enum that running it defines. */
  async function generate(schema) {
    const info = { title: 'Invoices', version: '1' };
    const document = { openapi, info, paths: {}, components: { schemas: { Subject: schema } } };
    const source = astToString(await openapiTypeScript(document, { enum: true }));
    const { code } = transformSync(source, { loader: 'ts' });
    const [generated] = Object.values(
      await import(`data:text/javascript,${encodeURIComponent(code)}`),
    );
    // A numeric enum also maps each value back to its name.
    const members = Object.entries(generated).filter(([key]) => !/^\d/.test(key));
    return { source, members: Object.fromEntries(members) };
  }

  test('makes up names for the plain schema', async () => {
    const { members } = await generate(Priority['~standard'].jsonSchema.output({ target }));
    expect(members).toEqual({ Value0: 0, Value2: 2 });
  });

  test("gives the members' names for jsonSchemaOf", async () => {
    const { members } = await generate(jsonSchemaOf(Priority, { target }));
    expect(members).toEqual({ LOW: 0, VERY_HIGH: 2 });
  });

  test('gives labels as comments', async () => {
    const { source, members } = await generate(jsonSchemaOf(Status, { target }));
    expect(members).toEqual(Status.toObject());
    expect(source).toMatch(/Not sent yet\s+DRAFT =/);
  });

  test('names a subset of the statuses', async () => {
    const Redirect = subset(HTTPStatus, 'FOUND', 'SEE_OTHER');
    const { members } = await generate(jsonSchemaOf(Redirect, { target }));
    expect(members).toEqual({ FOUND: 302, SEE_OTHER: 303 });
  });

  test('names the combinations of a flag', async () => {
    const { members } = await generate(jsonSchemaOf(subset(Channel, 'EMAIL', 'POST'), { target }));
    expect(members).toEqual({ NONE: 0, EMAIL: 1, POST: 4, EMAIL_POST: 5 });
  });

  test('names what an open enum knows, and allows the rest', async () => {
    const { source, members } = await generate(jsonSchemaOf(openEnum(Priority), { target }));
    expect(members).toEqual({ LOW: 0, VERY_HIGH: 2 });
    expect(source).toMatch(/Subject: \w+ \| number;/);
  });
});
