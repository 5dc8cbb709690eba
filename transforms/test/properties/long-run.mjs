// Judges many generated documents, and prints a small one for each kind of fault.
//   node transforms/test/properties/long-run.mjs [--documents 20000] [--seed 1] [--only TRIAL]
// `--only lives` puts each document through several steps and edits instead.
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { buildSync } from 'esbuild';

const { values } = parseArgs({
  options: {
    documents: { type: 'string', default: '20000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string' },
  },
});

const [{ text }] = buildSync({
  entryPoints: [`${import.meta.dirname}/survey.ts`],
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
  external: ['@seriousme/openapi-schema-validator'],
  write: false,
}).outputFiles;
const loaded = { exports: {} };
new Function('module', 'require', text)(loaded, createRequire(import.meta.url));

let [judged, faulty, refused] = [0, 0, 0];
const counts = new Map();
const survey = values.only === 'lives' ? loaded.exports.surveyLives : loaded.exports.survey;
for (const { kind, isRefused, example } of survey(
  Number(values.documents),
  Number(values.seed),
  values.only,
)) {
  if (example) console.log(`${example}\n`);
  if (kind) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  faulty += kind ? 1 : 0;
  refused += isRefused ? 1 : 0;
  if (++judged % 1000 === 0) console.error(`${judged} so far`);
}
for (const [kind, count] of counts) console.log(`${String(count).padStart(6)} ${kind}`);
console.log(`${judged} documents, ${faulty} with a fault, ${refused} with an edit that was refused`);
process.exitCode = faulty > 0 ? 1 : 0;
