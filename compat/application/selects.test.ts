import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../chromium.ts';
import { bundlePage } from './bundle-page.ts';

let browser: Browser;
let page: Page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  await page.setContent('<main></main>');
  await page.addScriptTag({ content: await bundlePage('selects.jsx') });
  await page.getByLabel('newer status').waitFor();
});

afterAll(() => browser?.close());

const shown = (name) => page.getByLabel(name).locator('option:checked').allTextContents();

async function save(name) {
  await page.getByLabel(name).getByText('Save').click();
  return (await page.waitForFunction('submitted.pop()')).jsonValue();
}

test("without current, a select shows its first choice in place of a newer server's value", async () => {
  expect(await page.getByLabel('no current').inputValue()).toBe('draft');
});

test.for(['a value enum', 'an object enum', 'an unknown member'])(
  'with current, it shows that value: %s',
  async (name) => {
    const select = page.getByLabel(name);
    expect([await select.inputValue(), await shown(name)]).toEqual(['paused', ['paused']]);
    expect(await select.locator('option').count()).toBe(3);
  },
);

test("react-hook-form shows a value enum's members as defaults, and submits members", async () => {
  expect(await shown('known status')).toEqual(['Sent', 'Low']);
  expect(await save('known status')).toEqual({ status: 'sent', priority: 0 });
  const selects = page.getByLabel('known status').locator('select');
  await selects.first().selectOption({ label: 'Draft' });
  await selects.last().selectOption({ label: 'High' });
  expect(await save('known status')).toEqual({ status: 'draft', priority: 2 });
});

test("react-hook-form sends a newer server's value back", async () => {
  expect(await shown('newer status')).toEqual(['paused', 'Low']);
  expect(await save('newer status')).toEqual({ status: 'paused', priority: 0 });
});
