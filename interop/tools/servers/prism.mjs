import { once } from 'node:events';
import { createLogger } from '@stoplight/prism-core';
import { getHttpOperationsFromSpec } from '@stoplight/prism-http';
import { createServer } from '@stoplight/prism-http-server';
import { versions } from '../../dependencies.mjs';
import { exampleName, operationFor } from '../documents.mjs';
import { outlineOf } from '../outline.mjs';
import { expectSame, listen, send } from '../wire.mjs';
import { answerTo, expectRefusals } from './check.mjs';
import { loadRecipe } from './recipe.mjs';

export const version = versions['@stoplight/prism-cli'];

/** The server that `prism mock` starts, with that command's settings, but without a process for each document. */
async function startMerged({ file }) {
  const checks = { validateRequest: true, validateResponse: true, checkSecurity: true, errors: false };
  const server = createServer(await getHttpOperationsFromSpec(file), {
    cors: true,
    config: { ...checks, mock: { dynamic: false }, isProxy: false },
    components: { logger: createLogger('prism', { level: 'silent' }) },
  });
  return { url: await server.listen(0, '127.0.0.1'), stop: () => void server.close() };
}

const startSeparate = async (trial) =>
  listen(await (await loadRecipe(trial, 'mock.js')).createMock(trial.file));

/** Only this header makes Prism choose among the responses of a merged operation. */
function preferenceFor(call, document) {
  const { responses } = operationFor(document, call).operation;
  const example = exampleName(responses[200].content[call.responseType], call.overload);
  return { prefer: example ? `code=200, example=${example}` : 'code=200' };
}

/** A mock accepts every valid request, answers with that overload's own response, and passes `expectRefusals`. */
async function expectAnswers(url, trial) {
  for (const call of trial.valid) {
    const headers = trial.isSeparate ? {} : preferenceFor(call, trial.document);
    const answer = await answerTo(await send(url, call, headers), call);
    expectSame(`${call.overload}: the response`, outlineOf(answer), outlineOf(call.response));
  }
  await expectRefusals(url, trial);
}

/** Prism's server throws past its own handlers if an optional array header is absent. That fails one cell, not the run. */
export async function check(trial) {
  const { url, stop } = await (trial.isSeparate ? startSeparate : startMerged)(trial);
  const watch = new AbortController();
  const crash = once(process, 'uncaughtException', { signal: watch.signal }).then(([error]) =>
    Promise.reject(error),
  );
  try {
    await Promise.race([expectAnswers(url, trial), crash]);
  } finally {
    watch.abort();
    stop();
  }
}
