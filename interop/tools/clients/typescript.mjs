import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installed } from '../../dependencies.mjs';
import { operationFor } from '../documents.mjs';
import { load } from '../load.mjs';
import { isStream, recorder } from '../wire.mjs';
import { expectCalls } from './check.mjs';
import { compile } from './compile.mjs';
import { importHook } from './hook.mjs';

/** A value as TypeScript. */
export const literal = (value) => JSON.stringify(value);

/** The same, for an argument that may be missing. */
export const argument = (value) => literal(value) ?? 'undefined';

/** The name that generators give the function of an `operationId`. */
export const functionName = (id) => id.replace(/_(\d+)$/, '$1');

/** The same `limits` for each form in which the generated code is compiled. */
export const whereCompiled = (reasons) => ({ separate: reasons, 'any-separate': reasons, hook: reasons });

/** The result has the type of the overload's response: it takes that response, and is neither `any` nor `unknown`. */
function resultChecks(call, index, { isSeparate }) {
  const taking = (value) => `((result: Result<${index}>) => result)(${value});`;
  const isNarrow = isSeparate ? ['// @ts-expect-error', taking('Symbol()')] : [];
  return isStream(call) ? [] : [taking(literal(call.response)), ...isNarrow];
}

/** A program that makes each valid call. It compiles only if the types refuse each invalid one. */
function programOf(trial, setUp, expression) {
  const asFunction = (call) =>
    `async () => ${expression({ ...call, ...operationFor(trial.document, call) }, trial)}`;
  const refused = trial.isSeparate ? trial.invalid.filter(({ fault }) => fault !== 'credentials') : [];
  return [
    ...importHook(trial),
    ...setUp,
    'export const calls = [',
    ...trial.valid.map((call) => `${asFunction(call)},`),
    '] as const;',
    'type Result<Index extends number> = Awaited<ReturnType<(typeof calls)[Index]>>;',
    ...trial.valid.flatMap((call, index) => resultChecks(call, index, trial)),
    ...refused.flatMap((call) => ['// @ts-expect-error', `void (${asFunction(call)});`]),
  ].join('\n');
}

/**
 * The `prepare`, `check` and `finish` of a generator of TypeScript. The same calls are run, and in a separate form
 * compiled under strict `tsc`.
 *
 * `generate(trial, url)` writes the client into the trial's folder, and gives the lines that import it and set it up.
 * `expression(call, trial)` takes a call with its `operationFor`, and gives one line that evaluates to the response's
 * data. `packages` has the installed folder of a package that generated code imports under another name. With
 * `compilesMerged`, the calls of a merged form are compiled too.
 */
export function typedClient({ generate, expression, packages = {}, compilesMerged = false }) {
  const isCompiled = ({ isSeparate }) => isSeparate || compilesMerged;
  const entryOf = ({ folder }) => join(folder, 'calls.ts');
  const failures = new Map();
  let server, expectCompiled;

  async function prepare(trials) {
    server = await recorder();
    for (const trial of trials) {
      try {
        writeFileSync(entryOf(trial), programOf(trial, await generate(trial, server.url), expression));
      } catch (error) {
        failures.set(trial, error);
      }
    }
    const typed = trials.filter((trial) => isCompiled(trial) && !failures.has(trial));
    const paths = Object.entries(packages).map(([name, as]) => [name, [installed(as)]]);
    expectCompiled = compile(typed.map(entryOf), { paths: Object.fromEntries(paths) });
  }

  async function check(trial) {
    if (failures.has(trial)) throw failures.get(trial);
    const { calls } = await load(entryOf(trial), { alias: packages });
    await expectCalls(trial, server, (_, index) => calls[index]());
    if (isCompiled(trial)) expectCompiled(trial.folder);
  }

  return { prepare, check, finish: () => server.stop() };
}
