// A server that is newer than the page: it has one more status and one more channel.
import { except, mergeEnums, textSchema } from '@pyenum/enum-core';
import express from 'express';
import * as older from './enums.js';

export const Status = mergeEnums('Status', older.Status, { HELD: ['held', 'Held for review'] });
export const Channel = mergeEnums('Channel', older.Channel, { PUSH: 8 });
export const { Priority } = older;

/** Validates some fields, each a schema and its input, and answers with 400 if any has an issue. */
function validate(response, fields) {
  const values = {};
  const issues = [];
  for (const [key, [schema, input]] of Object.entries(fields)) {
    const result = schema['~standard'].validate(input);
    values[key] = result.value;
    issues.push(...(result.issues ?? []).map(({ message }) => `${key}: ${message}`));
  }
  if (!issues.length) return values;
  response.status(400).json({ issues });
}

/** The application, which serves `script` as its page and adds what it accepts to `received`. */
export function createApp(script, received) {
  const app = express();
  app.get('/', (_, response) =>
    response.send('<!doctype html><main></main><script src="/page.js"></script>'),
  );
  app.get('/page.js', (_, response) => response.type('js').send(script));

  app.post(
    '/invoices',
    express.urlencoded({ extended: false }),
    ({ query, body = {} }, response) => {
      const invoice = validate(response, {
        status: [textSchema(except(Status, 'VOID', 'HELD')), body.status],
        priority: [textSchema(Priority), query.priority],
        // A browser sends nothing for boxes that are not ticked.
        channels: [textSchema(Channel), body.channels ?? []],
      });
      if (!invoice) return;
      received.push(invoice);
      const isHeld = invoice.status === Status.SENT && invoice.priority === Priority.VERY_HIGH;
      const held = { status: Status.HELD, channels: invoice.channels.or(Channel.PUSH) };
      response.json(isHeld ? { ...invoice, ...held } : invoice);
    },
  );

  app.post('/invoices/1', express.json({ type: '*/*' }), ({ body }, response) => {
    const invoice = validate(response, {
      status: [Status, body.status],
      priority: [Priority, body.priority],
      channels: [Channel, body.channels],
    });
    if (!invoice) return;
    received.push(invoice);
    response.json(invoice);
  });
  return app;
}
