import { once } from 'node:events';
import type { Server } from 'node:http';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchChromium } from '../chromium.ts';
import { bundlePage } from './bundle-page.ts';
import { Channel, createApp, Priority, Status } from './server.js';

const received = [];
let server: Server;
let origin: string;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  server = createApp(await bundlePage('page.jsx'), received).listen(0, '127.0.0.1');
  await once(server, 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

beforeEach(async () => {
  received.length = 0;
  page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(origin);
  await page.getByText('Save').waitFor();
  return async () => {
    await page.close();
    expect(errors).toEqual([]);
  };
});

const select = (name) => page.getByLabel(name, { exact: true });

async function save() {
  await page.getByText('Save').click();
  return page.locator('output, [role=alert]').textContent();
}

test('the form offers the choices, with their labels as text', async () => {
  const options = (name) => select(name).locator('option').allTextContents();
  expect(await options('status')).toEqual(['Not sent yet', 'Sent <by mail> & "post"']);
  expect(await options('priority')).toEqual(['Low', 'Very High']);
  expect(await page.locator('label').allTextContents()).toEqual(['Email', 'Sms', 'Post']);
});

test.for([
  [[], 'nothing'],
  [['Sms'], 'SMS'],
  [['Email', 'Post'], 'EMAIL, POST'],
])('the server reads the boxes %j as members', async ([boxes, shown]) => {
  for (const box of boxes) await page.getByLabel(box).check();
  expect(await save()).toBe(`Still yours by ${shown}`);
  const [{ status, priority, channels }] = received;
  expect(status).toBe(Status.DRAFT);
  expect(priority).toBe(Priority.LOW);
  expect(channels).toBe(Channel.of(...boxes.map((box) => box.toUpperCase())));
});

test('the page shows a status and a bit that it does not know, and sends both back', async () => {
  await select('status').selectOption('sent');
  await select('priority').selectOption({ label: 'Very High' });
  await page.getByLabel('Email').check();
  await page.getByLabel('Sms').check();
  expect(await save()).toBe('New to this page: held by EMAIL, SMS');

  await page.getByText('Stop email').click();
  await page.getByText('New to this page: held by SMS').waitFor();
  expect(received[1].status).toBe(Status.HELD);
  expect(received[1].channels).toBe(Channel.of('SMS', 'PUSH'));
});

test('a status that the form does not offer is refused with those that it does', async () => {
  await select('status').evaluate((element) => element.add(new Option('', 'void', true, true)));
  expect(await save()).toBe(
    "status: 'void' is not an allowed Status; allowed: DRAFT ('draft'), SENT ('sent')",
  );
  expect(received).toEqual([]);
});

test.for([
  ['priority=very-high', 200],
  ['priority=2.0', 200],
  ['priority=', 400],
  ['', 400],
  ['priority=0&priority=2', 400],
])('the query %j is answered with %i', async ([query, code]) => {
  const body = new URLSearchParams({ status: 'draft' });
  const response = await fetch(`${origin}/invoices?${query}`, { method: 'POST', body });
  expect(response.status).toBe(code);
  expect(received.map(({ priority }) => priority.name)).toEqual(code === 200 ? ['VERY_HIGH'] : []);
});
