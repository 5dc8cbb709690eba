// The page never loses the user's text.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  button,
  choose,
  cli,
  downloaded,
  editor,
  open,
  openTab,
  paste,
  pasteOver,
  settled,
  shows,
  snapshot,
  TEAMS,
  typeAtStart,
  write,
} from './page.mjs';

const input = (page) => downloaded(page, 'Save input');
const yours = (page) => page.locator('optgroup[label=Yours] option');

async function openYours(page, index = 0) {
  await choose(page, 'Start from', await yours(page).nth(index).getAttribute('value'));
}

test('typed text and settings outlast a reload, however soon it comes', async (t) => {
  const page = await open(t, TEAMS);
  await shows(page, 'kept only in this browser');
  await choose(page, 'For a tool', 'orval');
  await typeAtStart(page, '# mine\n');
  await page.reload();
  await shows(page, '--for orval');
  assert.equal(await input(page), `# mine\n${TEAMS}`);
});

test('after an example is chosen by one key, the typed text can be returned to, with its undo history', async (t) => {
  const page = await open(t);
  await typeAtStart(page, '#');
  const list = page.getByLabel('Start from');
  await list.press('ArrowDown');
  await shows(page, 'The result will be here');
  await list.press('ArrowUp');
  assert.equal(await input(page), `#${TEAMS}`);
  await editor(page, 'Input').press('ControlOrMeta+z');
  await button(page, 'Save input').waitFor({ state: 'detached' });
});

test('a page that is made again opens on the new document, and lists the edits to the old one', async (t) => {
  const page = await open(t, TEAMS);
  await typeAtStart(page, '# mine\n');
  write({ 'api.yaml': snapshot('query/photos') });
  cli('playground', 'api.yaml', '-o', 'page.html');
  await page.reload();
  await shows(page, 'Reaches searchPhotos');
  await openYours(page);
  assert.equal(await input(page), `# mine\n${TEAMS}`);
});

test('a new tab lists what a closed one has left, and it can be deleted from the browser', async (t) => {
  const first = await open(t, TEAMS);
  await typeAtStart(first, '# mine\n');
  await first.goto('about:blank');
  const page = await openTab(t, first.context());
  await openYours(page);
  assert.equal(await input(page), `# mine\n${TEAMS}`);
  page.once('dialog', (dialog) => dialog.accept());
  await button(page, 'Delete').click();
  await yours(page).waitFor({ state: 'detached' });
  const stored = await page.evaluate(() => JSON.stringify([{ ...localStorage }, { ...sessionStorage }]));
  assert.doesNotMatch(stored, /# mine/);
});

test('where the browser stores nothing, the page says so, and asks before it is left', async (t) => {
  const page = await open(t, TEAMS);
  await page.evaluate(() => {
    globalThis.Storage.prototype.setItem = () => {
      throw new Error('full');
    };
  });
  await editor(page, 'Input').click();
  await typeAtStart(page, '# mine\n');
  await shows(page, 'This browser will not store your edits');
  const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
  assert.equal(question.type(), 'beforeunload');
  await question.dismiss();
  assert.equal(await input(page), `# mine\n${TEAMS}`);
});

test('a word that is pasted outside the editor changes nothing, and a document opens beside the old one', async (t) => {
  const page = await open(t, TEAMS);
  await typeAtStart(page, '# mine\n');
  for (const name of ['removeMember', 'Copy']) {
    await button(page, name).click();
    await paste(page, 'word');
    assert.equal(await input(page), `# mine\n${TEAMS}`);
  }
  await paste(page, snapshot('query/photos'));
  await shows(page, 'Reaches searchPhotos');
  await openYours(page, 1);
  assert.equal(await input(page), `# mine\n${TEAMS}`);
});

test('a paste over all of the input can be undone', async (t) => {
  const page = await open(t);
  await typeAtStart(page, '# mine\n');
  for (const text of ['word', snapshot('query/photos')]) {
    await pasteOver(page, text);
    assert.equal(await input(page), text);
    await editor(page, 'Input').press('ControlOrMeta+z');
    assert.equal(await input(page), `# mine\n${TEAMS}`);
  }
});

const TWICE = `openapi: 3.0.3
paths:
  /jobs:
    post: { operationId: start }
    post: { operationId: stop }
`;

for (const [name, prepare] of Object.entries({
  'the greedy example': (page) => choose(page, 'Start from', 'greedy: as in API Gateway'),
  'the way back': (page) => page.locator('.way-back button').click(),
}))
  test(`the settings of ${name} do not apply to a document that is pasted over it`, async (t) => {
    const page = await open(t);
    await prepare(page);
    await settled(page);
    await pasteOver(page, TWICE);
    await shows(page, '1 group from repeated to discriminator');
  });

test("the user's own choice of tool does apply to a pasted document", async (t) => {
  const page = await open(t);
  await choose(page, 'For a tool', 'orval');
  await pasteOver(page, TWICE);
  await shows(page, '--for orval api.yaml');
});

test('the download has the last keystroke in it', async (t) => {
  const page = await open(t, TEAMS);
  // With the clock stopped, the pause after which the page converts never comes.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await typeAtStart(page, '# mine\n');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').dispatchEvent('click'),
  ]);
  assert.match(
    String(Buffer.concat(await (await download.createReadStream()).toArray())),
    /^# mine\n[^]*oneOf/,
  );
});
