// Documents of several files.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import {
  button,
  download,
  editor,
  folder,
  open,
  pasteOver,
  printed,
  shows,
  typeAtStart,
  write,
} from './page.mjs';

const ROOT = `openapi: 3.0.3
paths:
  /limit#get: { $ref: apis/limit.yaml }
  /limit#reset: { $ref: apis/reset.yaml }
`;

const operation = (name) => `post:
  operationId: ${name}
  parameters:
    - { name: op, in: query, required: true, schema: { enum: [${name}] } }
  responses:
    '200':
      description: The limit
      content:
        application/json:
          schema: { $ref: ../types/limit.yaml }
`;

const TREE = {
  'apis/limit.yaml': operation('get'),
  'apis/reset.yaml': operation('reset'),
  'types/limit.yaml': "type: array\nitems: { $ref: 'unit.yaml' }\n",
  'types/unit.yaml': 'type: integer\n',
};

const showFile = (page, name) => page.getByLabel('File', { exact: true }).selectOption(name);

async function archive(page, name) {
  const files = unzipSync((await download(page, name)).bytes);
  return Object.fromEntries(Object.entries(files).map(([file, bytes]) => [file, strFromU8(bytes)]));
}

/** The files that the command line of the page writes. */
async function written(page) {
  const out = join(folder, 'converted');
  rmSync(out, { recursive: true, force: true });
  await printed(page);
  const paths = readdirSync(out, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(paths.map((path) => [relative(out, path), readFileSync(path, 'utf8')]));
}

test('a paste over all of one file changes that file only', async (t) => {
  write(TREE);
  const page = await open(t, ROOT);
  await showFile(page, 'types/unit.yaml');
  await pasteOver(page, 'type: string\n');
  await showFile(page, 'api.yaml');
  await pasteOver(page, `# New\n${ROOT}`);
  assert.deepEqual(await archive(page, 'Save input'), {
    ...TREE,
    'api.yaml': `# New\n${ROOT}`,
    'types/unit.yaml': 'type: string\n',
  });
});

test('edited files of one name are both marked, and are downloaded together with their folders', async (t) => {
  write(TREE);
  const root = 'openapi: 3.0.3\npaths:\n  /limit: { $ref: apis/limit.yaml }\n';
  const page = await open(t, root);
  for (const name of ['apis/limit.yaml', 'types/limit.yaml']) {
    await showFile(page, name);
    await typeAtStart(page, '# mine\n');
  }
  await shows(page, '2 of 4 files changed');
  assert.deepEqual(await page.locator('.file option', { hasText: 'edited' }).allTextContents(), [
    'apis/limit.yaml – edited',
    'types/limit.yaml – edited',
  ]);
  assert.deepEqual(await archive(page, 'Download all files'), {
    'api.yaml': root,
    'apis/limit.yaml': `# mine\n${TREE['apis/limit.yaml']}`,
    'types/limit.yaml': `# mine\n${TREE['types/limit.yaml']}`,
    'types/unit.yaml': TREE['types/unit.yaml'],
  });
});

test('each file has an undo history of its own', async (t) => {
  write(TREE);
  const page = await open(t, ROOT);
  await typeAtStart(page, '#');
  await showFile(page, 'types/unit.yaml');
  await typeAtStart(page, '#');
  await showFile(page, 'api.yaml');
  await editor(page, 'Input').press('ControlOrMeta+z');
  assert.deepEqual(await archive(page, 'Save input'), {
    ...TREE,
    'api.yaml': ROOT,
    'types/unit.yaml': '#type: integer\n',
  });
});

for (const broken of ['api.yaml', 'apis/limit.yaml'])
  test(`a syntax error in ${broken} is mended in the page, which then gives the command's result`, async (t) => {
    const whole = { ...TREE, 'api.yaml': ROOT };
    const { 'api.yaml': root, ...others } = { ...whole, [broken]: `${whole[broken]}]` };
    write(others);
    const page = await open(t, root);
    await button(page, `${broken}:`).click();
    await page.locator('.cm-focused .cm-activeLine', { hasText: /^]$/ }).waitFor();
    await page.keyboard.press('Delete');
    await shows(page, 'The way back is exact');
    write(whole);
    assert.deepEqual(await archive(page, 'Download all files'), await written(page));
  });

test('a reference to a file that the page was not given does not say that there is none', async (t) => {
  write(TREE);
  const page = await open(t, ROOT);
  await pasteOver(page, `${ROOT}  /limit#more: { $ref: apis/more.yaml }\n`);
  await page
    .getByText('apis/more.yaml names a file that this page does not hold')
    .first()
    .waitFor({ state: 'attached' });
});
