// A smoke test of the built page in headless Firefox. `npm run interop firefox` runs this.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { installFirefox, launchFirefox } from '../../../interop/browser.mjs';
import { root } from '../../../scripts/project.mjs';

installFirefox();

test('in Firefox, the page converts, routes, follows an edit and keeps it over a reload', async (t) => {
  const browser = await launchFirefox();
  t.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  const shows = (selector, text) =>
    page.waitForFunction(
      (where, wanted) => globalThis.document.querySelector(where)?.textContent.includes(wanted),
      {},
      selector,
      text,
    );

  await page.setViewport({ width: 1280, height: 900 });
  await page.goto(pathToFileURL(join(root, 'dist/playground.html')).href);
  await shows('.command-bar', 'The way back is exact');
  await shows('.outcome', 'Reaches addMember');

  await page.click('.settings > .switch input');
  await shows('.cm-merge-b', '/AddMember/../teams/{teamId}');

  await page.focus('.cm-merge-a .cm-content');
  await page.keyboard.type('# mine');
  await page.keyboard.press('Enter');
  await shows('.cm-merge-b', '# mine');

  await page.reload();
  await shows('.command', '--separate');
  await shows('.cm-merge-a', '# mine');
  assert.deepEqual(errors, []);
});
