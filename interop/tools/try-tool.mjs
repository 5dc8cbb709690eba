// Tries one tool on some documents, in a process of its own, and sends the outcome to the parent.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { convert, tools } from '../../dist/index.mjs';
import { versions } from '../dependencies.mjs';
import { callsOf, sourceOf } from './documents.mjs';
import { FORMS, usualForms } from './forms.mjs';

/**
 * @typedef {object} Runner What the module FOLDER/NAME.mjs exports for the row NAME. The folder may be any beside this file.
 * @property {(trial: Trial) => Promise<void>} check Throws if the tool fails.
 * @property {(trials: Trial[]) => Promise<void>} [prepare] Does at once what is slow for each trial alone, such as compiling.
 * @property {() => Promise<void>} [finish]
 * @property {() => string | undefined} [missing] Names the toolchain that this machine lacks.
 * @property {string} [version] By default, that of the npm package NAME.
 * @property {string[]} [forms] Keys of `FORMS`.
 * @property {Record<string, Record<string, string>>} [limits] By form and document, why the tool cannot pass.
 * @typedef {import('./documents.mjs').Trial} Trial
 */

const { name, scratch, documents, forms } = JSON.parse(process.argv[2]);
const { kind } = tools.find((tool) => tool.name === name);

/** @returns {Promise<Runner>} */
function loadRunner() {
  const file = readdirSync(import.meta.dirname)
    .map((folder) => join(import.meta.dirname, folder, `${name}.mjs`))
    .find(existsSync);
  if (!file) throw new Error(`no folder of interop/tools has ${name}.mjs`);
  return import(pathToFileURL(file));
}

/** @type {(source: string, form: string) => boolean} The calls of a document may be `only` for one tool and form. */
function isTried(source, form) {
  const { only } = callsOf(source);
  return !only || (only.tool === name && only.form === form);
}

/** @type {(source: string, form: string) => Trial} */
function trialOf(source, form) {
  const { isSeparate = false, options: optionsFor } = FORMS[form];
  const { depth, options, ...calls } = callsOf(source);
  // Behind `rewrite`, a server must take any number of segments without being told.
  const takesAnyDepth = form === 'separate' && ['server', 'mock'].includes(kind);
  const { text } = convert(sourceOf(source), {
    ...optionsFor(name),
    ...options,
    ...(depth && !takesAnyDepth && { depth }),
    format: 'json',
  });
  const folder = join(scratch, name, source, form);
  const file = join(folder, 'openapi.json');
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, text);
  return { name: source, form, isSeparate, file, folder, document: JSON.parse(text), ...calls };
}

/** @type {(runner: Runner, trial: Trial) => Promise<import('./report.mjs').Cell>} */
async function cellOf(runner, trial) {
  const cell = { form: trial.form, document: trial.name, limit: runner.limits?.[trial.form]?.[trial.name] };
  try {
    await runner.check(trial);
    return cell;
  } catch (error) {
    return {
      ...cell,
      fault:
        String(error?.message ?? error)
          .replace(/\s+/g, ' ')
          .slice(0, 300) || 'it threw',
    };
  }
}

/** @returns {Promise<import('./report.mjs').Outcome>} */
async function outcomeOf() {
  const runner = await loadRunner();
  const version = runner.version ?? versions[name];
  const missing = await runner.missing?.();
  if (missing) return { version, missing, cells: [] };
  const trials = (runner.forms ?? usualForms(kind))
    .filter((form) => forms.includes(form))
    .flatMap((form) =>
      documents.filter((source) => isTried(source, form)).map((source) => trialOf(source, form)),
    );
  const cells = [];
  await runner.prepare?.(trials);
  for (const trial of trials) cells.push(await cellOf(runner, trial));
  await runner.finish?.();
  return { version, cells };
}

// Some tools leave a timer or a socket behind.
process.send(await outcomeOf(), () => process.exit());
