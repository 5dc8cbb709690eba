// Converting: the examples, the settings, the command line and the way back.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  button,
  choose,
  downloaded,
  editor,
  open,
  pasteOver,
  printed,
  settled,
  shows,
  snapshot,
  TEAMS,
  write,
} from './page.mjs';

test('every example converts, and all that can come back exactly do', async (t) => {
  const page = await open(t);
  const titles = await page.locator('header optgroup:not(:first-of-type) option').allTextContents();
  assert.ok(titles.length >= 15);
  for (const title of titles) {
    await choose(page, 'Start from', title);
    await settled(page);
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

test('an option that is set shows beside its button, where one click removes it', async (t) => {
  const page = await open(t, TEAMS);
  await page.locator('.way-back button').click();
  await button(page, 'Remove --undo').click();
  await shows(page, '--to discriminator api.yaml');
  await button(page, 'More options').click();
  await page.getByLabel('Body property to tag by').fill('kind');
  await page.keyboard.press('Escape');
  await button(page, 'Remove --tag kind').click();
  assert.equal(await page.getByLabel('Body property to tag by').inputValue(), '');
});

test('a depth that is no whole number gets a message, and stays out of the command line', async (t) => {
  const page = await open(t, snapshot('greedy/files'), { flags: ['--to', 'expanded'] });
  await button(page, 'More options').click();
  const depth = page.getByLabel('Segments when expanded');
  for (const text of ['abc', '0', '2.5', '33']) {
    await depth.fill('2');
    await shows(page, '--to expanded --depth 2 api.yaml');
    await depth.fill(text);
    await shows(page, 'Write a whole number from 1 to 32');
    await shows(page, '--to expanded api.yaml');
  }
});

test('the summary names each path parameter that is renamed', async (t) => {
  const page = await open(t, snapshot('templates/rooms'));
  await shows(page, /path parameters? renamed/);
  await shows(page, /the path parameter \w+ is now \w+/);
});

test('the tools are listed by language, and one that cannot keep overloads separate says why', async (t) => {
  const page = await open(t, TEAMS, { flags: ['--separate'] });
  const tools = page.getByLabel('For a tool');
  await tools
    .locator('optgroup[label=JavaScript] option', { hasText: 'orval' })
    .waitFor({ state: 'attached' });
  assert.equal(await tools.locator('optgroup[label=Go] option', { hasText: 'oapi-codegen' }).count(), 1);
  await tools.selectOption(
    await tools.locator('option', { hasText: 'merged only' }).first().getAttribute('value'),
  );
  await shows(page, 'cannot keep overloads apart');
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
  write({ 'api.yaml': windows });
  assert.equal(await downloaded(page), await printed(page));
});

test('a document can be pasted, dropped or chosen', async (t) => {
  const page = await open(t);
  const drop = (text) => {
    const dataTransfer = new globalThis.DataTransfer();
    dataTransfer.items.add(new File([text], 'dropped.yaml'));
    const event = new globalThis.DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true });
    globalThis.document.querySelector('.cm-content').dispatchEvent(event);
  };
  await pasteOver(page, snapshot('query/photos'));
  await shows(page, 'discriminator api.yaml');
  await shows(page, 'Reaches searchPhotos');
  await page.evaluate(drop, snapshot('fragment/queue'));
  await shows(page, 'discriminator dropped.yaml');
  await shows(page, 'Reaches send');
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.bin', mimeType: 'a/b', buffer: Buffer.from([0xff]) });
  await shows(page, 'a.bin cannot be read as UTF-8');
});

test('with nothing chosen, no command is offered that would be refused', async (t) => {
  const page = await open(t, TEAMS);
  await page.getByRole('combobox', { name: 'Overloads' }).selectOption('');
  await shows(page, 'Choose a tool or an encoding');
  assert.equal(await page.locator('.command').count(), 0);
});

test("a document's text stays text", async (t) => {
  const markup = '</script><img src=x><!--';
  const page = await open(t, TEAMS.replace('operationId: addMember', `operationId: '${markup}'`));
  await shows(page, `Reaches ${markup}`);
  assert.equal(await page.locator('img[src=x]').count(), 0);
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
