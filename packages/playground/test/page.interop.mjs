// The built page, opened from disk in headless Chromium. `npm run interop` runs this.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch } from '../../../interop/browser.mjs';
import { root } from '../../../scripts/project.mjs';

const folder = mkdtempSync(join(tmpdir(), 'oas-xform-'));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const snapshot = (name) => readFileSync(join(root, 'snapshots', name, 'input.yaml'), 'utf8');
const TEAMS = snapshot('fragment/teams');

const cli = (...args) =>
  execFileSync(process.execPath, [join(root, 'dist/cli.cjs'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });

/** Opens the page on a document. The test fails if the page throws, is refused anything, or asks the network. */
async function open(t, text, options = {}) {
  if (text !== undefined) writeFileSync(join(folder, 'api.yaml'), text);
  cli('playground', ...(text === undefined ? [] : ['api.yaml']), '-o', 'page.html');
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(trouble, []);
  });
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await settled(page);
  return page;
}

const settled = (page) => page.locator('main[aria-busy=false]').waitFor();
const shows = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
const editor = (page, name) => page.getByRole('textbox', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name });

async function downloaded(page) {
  await settled(page);
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return readFileSync(await download.path(), 'utf8');
}

/** What the command line that the page shows prints. */
const printed = async (page) =>
  cli(...(await page.locator('.command code').textContent()).split(' ').slice(2));

test('every example converts, and all that can come back exactly do', async (t) => {
  const page = await open(t);
  const titles = await page.locator('header optgroup:not(:first-of-type) option').allTextContents();
  assert.ok(titles.length >= 15);
  for (const title of titles) {
    await page.getByLabel('Start from').selectOption(title);
    await page.locator('.way-back:not(.quiet), .failure').or(page.getByText('nothing changed')).waitFor();
    const verdict = title.startsWith('repeated')
      ? /repeated keys come back with labels/
      : /The way back is exact/;
    assert.match(await page.locator('.command-bar').textContent(), verdict, title);
  }
});

test('the download is what the command line prints, for an encoding and for a tool', async (t) => {
  const page = await open(t, TEAMS);
  await page.getByRole('combobox', { name: 'Overloads' }).selectOption('query');
  assert.match(await downloaded(page), /_overload=AddMember/);
  assert.equal(await downloaded(page), await printed(page));
  await page.getByLabel('For a tool').selectOption('fastify');
  await shows(page, '--for fastify');
  assert.equal(await downloaded(page), await printed(page));
});

test('changes are marked, records are folded, and the way back can be taken', async (t) => {
  const page = await open(t, TEAMS, { viewport: { width: 1440, height: 3000 } });
  assert.equal(await page.locator('.cm-merge-b .cm-changedLine', { hasText: 'oneOf' }).count(), 1);
  assert.doesNotMatch(await editor(page, 'Output').textContent(), /#AddMember/);
  await page.getByLabel('Fold records').uncheck();
  assert.match(await editor(page, 'Output').textContent(), /#AddMember/);
  await page.locator('.way-back button').click();
  assert.equal(await downloaded(page), TEAMS);
});

test('without records, the way back is said not to be exact', async (t) => {
  const page = await open(t, TEAMS);
  await button(page, 'More options').click();
  await page.getByLabel('Leave out the records').check();
  await shows(page, 'The way back is not exact: the records are left out');
});

test('an error leads to its line, and goes when that is mended; line ends stay', async (t) => {
  const windows = TEAMS.replaceAll('\n', '\r\n');
  const page = await open(t, windows.replace('  version: 1.0.0', '   version: 1.0.0'));
  assert.ok(await button(page, 'Download').isDisabled());
  await button(page, 'line 5').click();
  await page.locator('.cm-focused .cm-activeLine', { hasText: 'version: 1.0.0' }).waitFor();
  await page.keyboard.press('End');
  await page.keyboard.press('Home');
  await page.keyboard.press('Backspace');
  await shows(page, 'The way back is exact');
  writeFileSync(join(folder, 'api.yaml'), windows);
  assert.equal(await downloaded(page), await printed(page));
});

test('a document can be pasted, dropped or chosen', async (t) => {
  const page = await open(t);
  const deliver = ([type, text]) => {
    const data = new globalThis.DataTransfer();
    if (type === 'paste') data.setData('text/plain', text);
    else data.items.add(new File([text], 'dropped.yaml'));
    const init = { clipboardData: data, dataTransfer: data, bubbles: true, cancelable: true };
    const Event = type === 'paste' ? globalThis.ClipboardEvent : globalThis.DragEvent;
    globalThis.document.querySelector('.cm-content').dispatchEvent(new Event(type, init));
  };
  await editor(page, 'Input').press('ControlOrMeta+a');
  await page.evaluate(deliver, ['paste', snapshot('query/photos')]);
  await shows(page, 'discriminator api.yaml');
  await shows(page, 'Reaches searchPhotos');
  await page.evaluate(deliver, ['drop', snapshot('fragment/queue')]);
  await shows(page, 'discriminator dropped.yaml');
  await shows(page, 'Reaches send');
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.bin', mimeType: 'a/b', buffer: Buffer.from([0xff]) });
  await shows(page, 'a.bin cannot be read as UTF-8');
});

test('each file of a document can be seen, mended and downloaded', async (t) => {
  const item = 'post:\n  operationId: keep\nparameters:\n  - { name: path, in: path, required: true }\n';
  writeFileSync(join(folder, 'item.yaml'), `${item}]`);
  const page = await open(t, 'openapi: 3.0.3\npaths:\n  /files/{path+}: { $ref: item.yaml }\n');
  await button(page, 'item.yaml:5').click();
  await page.locator('.cm-focused .cm-activeLine', { hasText: /^]$/ }).waitFor();
  await page.keyboard.press('Delete');
  await page.getByRole('combobox', { name: 'Slashes' }).selectOption('x-multi-segment');
  await shows(page, '2 of 2 files changed');
  await shows(page, 'api.yaml -o converted/');
  assert.match(await downloaded(page), /operationId: keep[^]*x-multi-segment: true/);
  await page.getByLabel('File', { exact: true }).selectOption('api.yaml');
  assert.match(await downloaded(page), /\/files\/\{path\}:/);
});

test('with nothing chosen, no command is offered that would be refused', async (t) => {
  const page = await open(t, TEAMS);
  await page.getByRole('combobox', { name: 'Overloads' }).selectOption('');
  await shows(page, 'Choose a tool or an encoding');
  assert.equal(await page.locator('.command').count(), 0);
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

test('a request shows the overload that it reaches and why, in a picture with its ties', async (t) => {
  const page = await open(t, snapshot('fragment/storage'));
  assert.match(await page.locator('.tie').textContent(), /listRules wins the tie.*listOldRules deprecated/);
  await shows(page, 'Reaches listRules');
  await page.getByLabel('Method and URL').fill('PUT /photos');
  await page.getByLabel('Headers').fill('X-Copy-From: old');
  await shows(page, 'selected by header x-copy-from');
  await page.locator('.overload[aria-current=true]', { hasText: 'copyBox' }).waitFor();
  await button(page, 'Show the group in the output').click();
  await page.locator('.cm-merge-b .cm-activeLine', { hasText: 'put:' }).waitFor();
  await page.getByLabel('Method and URL').fill('PATCH /photos');
  await shows(page, 'Reaches no operation');
});

test('a tie that nothing settles is marked, and warned of', async (t) => {
  const page = await open(
    t,
    snapshot('fragment/storage').replace('&deprecated!', '&old').replace('deprecated: true', ''),
  );
  await shows(page, 'tied, and never reached');
  await shows(page, 'no request can tell listOldRules from listRules');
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

test("a document's text stays text", async (t) => {
  const markup = '</script><img src=x><!--';
  const page = await open(t, TEAMS.replace('operationId: addMember', `operationId: '${markup}'`));
  await shows(page, `Reaches ${markup}`);
  assert.equal(await page.locator('img[src=x]').count(), 0);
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

test('a large document is converted in a worker, and only its visible lines are drawn', async (t) => {
  const operation = (n) =>
    `  /things/${n % 50}#op=${n}:\n    get:\n      operationId: op${n}\n      parameters:\n        - { name: op, in: query, required: true, schema: { type: string } }\n      responses:\n        '200': { description: Thing ${n} }\n`;
  const text = `openapi: 3.0.3\npaths:\n${Array.from({ length: 2000 }, (_, n) => operation(n)).join('')}`;
  const page = await open(t, text);
  await shows(page, '50 groups from fragment to discriminator');
  assert.equal(page.workers().length, 1);
  assert.ok((await page.locator('.cm-line').count()) < 1000);
});
