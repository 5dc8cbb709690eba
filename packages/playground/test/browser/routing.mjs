// The groups, their links and the request.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  button,
  choose,
  downloaded,
  frames,
  open,
  printed,
  settled,
  shows,
  snapshot,
  TEAMS,
} from './page.mjs';

const documentOf = (paths) => JSON.stringify({ openapi: '3.0.3', paths }, null, 2);
const required = (name, place, schema = {}) => ({ name, in: place, required: true, schema });

test('the sample request of each overload reaches it, whatever tells it from the others', async (t) => {
  const named = (operationId, name, pattern) => ({
    get: { operationId, parameters: [required(name, 'path', { pattern })] },
  });
  const put = (operationId, ...parameters) => ({ put: { operationId, parameters } });
  const page = await open(
    t,
    documentOf({
      '/v1/{name}': named('getShelf', 'name', 'shelves/[^/]+'),
      '/v1/{name_1}': named('getBook', 'name_1', 'shelves/[^/]+/books/[^/]+'),
      '/notes': put('replace'),
      '/notes#shared': put('share', required('fields', 'query')),
      '/notes#copy': put('copy', required('x-source', 'header', { format: 'uri' })),
      '/notes#draft': put('draft', { name: 'draft', in: 'query' }),
    }),
    { flags: ['--to', 'fragment'] },
  );
  const reached = [];
  for (const group of await page.getByRole('radiogroup').locator('label').all()) {
    await group.click();
    for (const overload of await page.locator('.overload').all()) {
      await overload.click();
      await settled(page);
      reached.push([
        (await overload.textContent()).trim(),
        await page.locator('.verdict code').textContent(),
      ]);
    }
  }
  const ids = ['copy', 'draft', 'getBook', 'getShelf', 'replace', 'share'];
  assert.deepEqual(
    reached.sort(),
    ids.map((id) => [id, id]),
  );
});

test('in a long document, the links lead to the operation itself, on either side', async (t) => {
  // Lines that move into folded records make the editors align themselves again after a scroll.
  const header = (n, at) => [
    `x-${(at + n) % 13}`,
    { description: `Header ${at} of ${n}`, schema: { type: 'string' } },
  ];
  const item = (method, n) => ({
    [method]: {
      operationId: `${method}${n}`,
      parameters: [required('comp', 'query', { enum: [`c${n}`] })],
      responses: {
        200: {
          description: `Result ${n}`,
          headers: Object.fromEntries(Array.from({ length: 10 }, (_, at) => header(n, at))),
        },
      },
    },
  });
  const keys = Array.from({ length: 60 }, (_, n) => [
    `/blobs#comp=c${n}`,
    item(['get', 'delete', 'put', 'put'][n % 4], n),
  ]);
  const page = await open(t, documentOf(Object.fromEntries(keys)));
  for (const [side, pane] of Object.entries({ output: '.cm-merge-b', input: '.cm-merge-a' })) {
    await button(page, `Show the group in the ${side}`).click();
    await page.locator(`${pane}.cm-focused .cm-activeLine`, { hasText: '"put"' }).waitFor();
    await frames(page, 30);
    // The line stands below four others, of 18 pixels each.
    await page.waitForFunction((selector) => {
      const topOf = (part) => globalThis.document.querySelector(part)?.getBoundingClientRect().top;
      return Math.abs(topOf(selector) - topOf('.cm-mergeView') - 72) < 18;
    }, `${pane} .cm-activeLine`);
  }
});

test('a request is answered as match answers it, or the page says what is wrong with it', async (t) => {
  const page = await open(
    t,
    documentOf({ '/b/{key}': { get: { operationId: 'read' }, put: { operationId: 'store' } } }),
  );
  await page.getByLabel('Method and URL').fill('GET /b/my file.txt');
  await shows(page, 'key = my file.txt');
  await page.getByLabel('Method and URL').fill('PUT /b/log');
  await page.getByLabel('Body', { exact: true }).fill('[info] started');
  await shows(page, /The body is not JSON: .*Content-Type: text\/plain/);
  await page.getByLabel('Headers').fill('Content-Type: text/plain');
  await shows(page, 'Reaches store');
});

test('overloads are kept separate, and the request shows the URL that a server would see', async (t) => {
  const page = await open(t, TEAMS, { flags: ['--separate'] });
  assert.ok(await page.getByLabel('Keep overloads separate').isChecked());
  await choose(page, 'For a tool', 'fastify');
  await shows(page, '--for fastify --separate api.yaml');
  assert.match(await downloaded(page), /\/AddMember\/\.\.\/teams\/\{teamId\}/);
  assert.equal(await downloaded(page), await printed(page));
  await page.getByLabel('Method and URL').fill('POST /teams/7?notify=true');
  await page.getByLabel('Body', { exact: true }).fill('{"operation": "add members"}');
  await shows(page, 'Rewritten to /AddMember/../teams/7?notify=true');
  await page.getByLabel('Keep overloads separate').uncheck();
  assert.match(await downloaded(page), /oneOf/);
});

test('what could be split is listed, and one click splits it and routes the result', async (t) => {
  const page = await open(t, snapshot('plain/chat'));
  await button(page, 'by body.stream').click();
  await shows(page, '--split-by body.stream api.yaml');
  await shows(page, 'Reaches createChatStream');
  await shows(page, /answers with .*text\/event-stream/);
  assert.equal(await downloaded(page), await printed(page));
  await settled(page);
  await button(page, 'Show the group in the input').click();
  await page.locator('.cm-merge-a .cm-activeLine', { hasText: 'post:' }).waitFor();
  await choose(page, 'Split by', '');
  await shows(page, 'nothing changed');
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
