// What the tests of the page share. They wait for conditions, and never for a time.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launch } from '../../../../interop/browser.mjs';
import { root } from '../../../../scripts/project.mjs';

/** A condition that is not met by then never will be, even on a busy machine. */
const PATIENCE_MS = 120_000;

export const folder = mkdtempSync(join(tmpdir(), 'oas-xform-'));
const browser = await launch();
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export const snapshot = (name) => readFileSync(join(root, 'snapshots', name, 'input.yaml'), 'utf8');
export const TEAMS = snapshot('fragment/teams');

export const cli = (...args) =>
  execFileSync(process.execPath, [join(root, 'dist/cli.cjs'), ...args], {
    cwd: folder,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  });

export function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Opens the last page that was made in a new tab. The tab fails the test if it throws or asks the network. */
export async function openTab(t, context) {
  const page = await context.newPage();
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || trouble.push(request.url()));
  t.after(() => assert.deepEqual(trouble, []));
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  await settled(page);
  return page;
}

/** Makes the page for a document, or else for the first example, and opens it in a browser with empty storage. */
export async function open(t, text, { flags = [], ...options } = {}) {
  if (text !== undefined) write({ 'api.yaml': text });
  cli('playground', ...(text === undefined ? [] : ['api.yaml']), ...flags, '-o', 'page.html');
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.setDefaultTimeout(PATIENCE_MS);
  t.after(() => context.close());
  return openTab(t, context);
}

/** Waits until the conversion, the sample request and its answer are in. */
export const settled = (page) => page.locator('main[aria-busy=false]:not(:has([aria-busy=true]))').waitFor();

export const shows = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
export const editor = (page, name) => page.getByRole('textbox', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name });
export const choose = (page, name, value) => page.getByRole('combobox', { name }).selectOption(value);

/** Types at the very start of the input. */
export async function typeAtStart(page, text) {
  await editor(page, 'Input').press('ControlOrMeta+Home');
  await page.keyboard.type(text);
}

/** Pastes into whatever has the focus. The machine's own clipboard is left alone. */
export const paste = (page, text) =>
  page.evaluate((pasted) => {
    const { ClipboardEvent, DataTransfer, document } = globalThis;
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
  }, text);

export async function pasteOver(page, text) {
  await editor(page, 'Input').press('ControlOrMeta+a');
  await paste(page, text);
}

/** Clicks a button without waiting for the conversion, and returns the name and the bytes of its download. */
export async function download(page, name = 'Download') {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export const downloaded = async (page, name) => String((await download(page, name)).bytes);

/** Runs the command line that the page shows, and returns what it prints. */
export const printed = async (page) =>
  cli(...(await page.locator('.command code').textContent()).split(' ').slice(2));

/** Waits until the browser has drawn some frames, in which the editors finish measuring and scrolling. */
export const frames = (page, count = 10) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(globalThis.requestAnimationFrame);
  }, count);
