import { spawn } from 'node:child_process';
import { installed } from '../../dependencies.mjs';
import { exampleName, operationFor } from '../documents.mjs';
import { expectSame, send } from '../wire.mjs';
import { answerTo, expectUnknownTagRejected } from './check.mjs';
import { outlineOf } from '../outline.mjs';

const PRISM = installed('@stoplight/prism-cli/dist/index.js');

const urlOf = (prism) =>
  new Promise((resolve, reject) => {
    let log = '';
    prism.stdout.on('data', (chunk) => {
      const [, url] = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec((log += chunk)) ?? [];
      if (url) resolve(url);
    });
    prism.on('exit', () => reject(new Error(`Prism did not start: ${log}`)));
  });

/** A mock accepts every valid request, answers with that overload's own response, and rejects an unknown tag. */
export async function check(trial) {
  const prism = spawn(process.execPath, [PRISM, 'mock', '--host=127.0.0.1', '--port=0', trial.file], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  try {
    const url = await urlOf(prism);
    for (const call of trial.valid) {
      const { responses } = operationFor(trial.document, call).operation;
      const example = exampleName(responses[200].content[call.mediaType], call.overload);
      const prefer = example ? `code=200, example=${example}` : 'code=200';
      const answer = await answerTo(await send(url, call, { prefer }), call);
      expectSame(`${call.overload}: the response`, outlineOf(answer), outlineOf(call.response));
    }
    await expectUnknownTagRejected(url, trial);
  } finally {
    prism.kill();
  }
}
