// A driver is a program in a tool's own language. It stays alive for all trials of the tool, and answers each line of
// JSON on its standard input with one on its standard output: `{ "result": … }` or `{ "error": "…" }`.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { environment } from './toolchains.mjs';

/** @typedef {(request: object) => Promise<unknown>} Ask */

function start([program, ...args]) {
  const child = spawn(program, args, { env: environment });
  let log = '';
  const note = (text) => (log = `${log}${text}`.slice(-2000));
  child.stderr.on('data', note);
  child.stdin.on('error', note);
  child.on('error', note);
  process.once('exit', () => child.kill('SIGKILL'));
  return {
    input: child.stdin,
    answers: createInterface(child.stdout)[Symbol.asyncIterator](),
    lastWords: new Promise((resolve) => child.on('close', () => resolve(log))),
  };
}

/**
 * `commandOf()` gives the program and its arguments. The driver starts when it is first asked, and again after generated
 * code has crashed it, so that one trial does not fail the next.
 *
 * @type {(commandOf: () => string[] | Promise<string[]>) => Ask}
 */
export function driver(commandOf) {
  let [command, running] = [];
  return async (request) => {
    const { input, answers, lastWords } = (running ??= start(await (command ??= commandOf())));
    input.write(`${JSON.stringify(request)}\n`);
    const { value, done } = await answers.next();
    if (done) {
      running = undefined;
      throw new Error(`the driver ended: ${await lastWords}`);
    }
    const { result, error } = JSON.parse(value);
    if (error) throw new Error(error);
    return result;
  };
}
