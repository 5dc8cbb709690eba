// Tries one tool on some documents, in a process of its own, and sends the outcome to the parent.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, tools } from '../../dist/index.mjs';
import { callsOf, sourceOf } from './documents.mjs';

const FOLDERS = {
  validator: 'servers',
  server: 'servers',
  mock: 'servers',
  client: 'clients',
  reference: 'pages',
};

const [name, scratch, ...documents] = process.argv.slice(2);
const { kind } = tools.find((tool) => tool.name === name);
const { check, finish } = await import(`./${FOLDERS[kind]}/${name}.mjs`);

const FORMS = {
  own: { for: name },
  ...(kind !== 'reference' && { any: { for: 'any' }, plain: { to: 'discriminator' } }),
};

/** Why the tool fails on a document in one form, or null if it passes. */
async function faultOf(source, form) {
  const folder = join(scratch, name, source, form);
  const file = join(folder, 'openapi.json');
  const { text } = convert(sourceOf(source), { ...FORMS[form], format: 'json' });
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, text);
  try {
    await check({ file, folder, document: JSON.parse(text), ...callsOf(source) });
    return null;
  } catch (error) {
    return error.message.replace(/\s+/g, ' ').slice(0, 300);
  }
}

const outcome = {};
for (const form of Object.keys(FORMS)) {
  outcome[form] = {};
  for (const source of documents) outcome[form][source] = await faultOf(source, form);
}
await finish?.();
// Some tools leave a timer or a socket behind.
process.send(outcome, () => process.exit());
