// Narrow windows, the keyboard and accessibility.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { installed } from '../../../../interop/dependencies.mjs';
import {
  button,
  choose,
  editor,
  frames,
  open,
  pasteOver,
  settled,
  shows,
  snapshot,
  TEAMS,
  typeAtStart,
} from './page.mjs';

const NARROW = { width: 400, height: 500 };

test('in a narrow window, a choice does not move the page, and the summary and all options fit', async (t) => {
  const page = await open(t, snapshot('fragment/storage'), { viewport: NARROW });
  const scrolled = () => page.evaluate(() => globalThis.scrollY);
  await choose(page, 'For a tool', 'express-openapi-validator');
  await settled(page);
  await frames(page);
  assert.equal(await scrolled(), 0);
  await shows(page, /groups? from fragment to discriminator/);

  await button(page, 'More options').click();
  const options = page.getByRole('group', { name: 'More options' });
  for (const part of [options, ...(await options.locator('label').all())]) {
    const { x, y, width, height } = await part.boundingBox();
    assert.ok(x >= 0 && x + width <= NARROW.width && y >= 0 && y + height <= NARROW.height);
  }
  for (const box of [options, page.locator('html')])
    assert.ok(await box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
});

/** Returns what axe-core finds wrong with the page as it is, by all its default rules. */
async function violations(page) {
  await settled(page);
  // The page's policy allows no second script, but does not bind the debugger.
  await page.evaluate(readFileSync(installed('axe-core/axe.min.js'), 'utf8'));
  const results = await page.evaluate(() => globalThis.axe.run({ resultTypes: ['violations'] }));
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

for (const [colorScheme, viewport] of [
  ['light', { width: 1440, height: 900 }],
  ['dark', NARROW],
])
  test(`axe-core finds no fault in a ${colorScheme} window of ${viewport.width} pixels`, async (t) => {
    const page = await open(t, snapshot('templates/rooms'), { colorScheme, viewport });
    await shows(page, 'Reaches');
    assert.deepEqual(await violations(page), []);

    await button(page, 'More options').click();
    await page.getByLabel('Leave out the records').check();
    await page.getByLabel('Segments when expanded').fill('abc');
    assert.deepEqual(await violations(page), []);

    await page.keyboard.press('Escape');
    if (viewport === NARROW) await button(page, /^Input/).click();
    await pasteOver(page, snapshot('plain/chat'));
    await shows(page, 'Could be split');
    assert.deepEqual(await violations(page), []);

    await typeAtStart(page, ']');
    await shows(page, 'Not converted');
    assert.deepEqual(await violations(page), []);
  });

test('the groups get more room by the keyboard, and less by dragging', async (t) => {
  const page = await open(t, TEAMS);
  const becomes = (share) => page.locator(`[role=separator][aria-valuenow='${share}']`).waitFor();
  await page.getByRole('separator').press('End');
  await becomes(60);
  await page.getByRole('separator').hover();
  await page.mouse.down();
  await page.mouse.move(700, 720);
  await becomes(20);
  assert.equal(Math.round((await page.locator('.routing').boundingBox()).height), 180);
});

test('the keyboard reaches all the way to the request, through both editors', async (t) => {
  const page = await open(t, snapshot('fragment/storage'));
  await shows(page, 'Reaches listRules');
  const focused = (selector) => page.locator(`${selector}:focus`).count();
  for (let presses = 0; presses < 30 && !(await focused('[type=radio]')); presses++)
    await page.keyboard.press('Tab');
  for (const key of ['ArrowDown', 'Tab', 'Enter']) await page.keyboard.press(key);
  await shows(page, 'Reaches createBox');
  await page.locator('.cm-merge-a .cm-activeLine', { hasText: 'put:' }).waitFor();
});

test('a narrow, dark window shows one side at a time, and does not scroll sideways', async (t) => {
  const page = await open(t, TEAMS, { viewport: { width: 380, height: 800 }, colorScheme: 'dark' });
  const background = () =>
    page.locator('body').evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
  assert.notEqual(await background(), 'rgb(255, 255, 255)');
  await button(page, 'light and dark').click();
  assert.equal(await background(), 'rgb(255, 255, 255)');
  const visible = () => Promise.all(['Input', 'Output'].map((side) => editor(page, side).isVisible()));
  assert.deepEqual(await visible(), [false, true]);
  await button(page, /^Input/).click();
  assert.deepEqual(await visible(), [true, false]);
  assert.equal(await page.locator('html').evaluate((html) => html.scrollWidth), 380);
});

test('the end of a long line stays in view when the output follows what is typed there', async (t) => {
  const page = await open(t, `${TEAMS}# ${'long '.repeat(60)}`);
  await editor(page, 'Input').press('ControlOrMeta+End');
  await page.keyboard.type('end');
  await settled(page);
  await frames(page);
  assert.ok((await page.locator('.cm-merge-a .cm-scroller').evaluate(({ scrollLeft }) => scrollLeft)) > 1000);
});
