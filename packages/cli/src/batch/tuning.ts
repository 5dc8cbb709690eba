import type { Input } from '../files/inputs';

/**
 * A conversion is thousands of small functions over a few shapes of node. Inlining them costs V8's optimiser more than
 * it saves: without it, EC2 takes a fifth to a third less time, and the directory a third less. The row `flag` of the
 * benchmark measures that.
 */
const FLAG = '--no-turbo-inlining';

/** In bytes of input. A smaller run ends before the optimiser starts. */
const SMALLEST = 30_000;

/** That of Node 24. A later V8 may lack the flag, and would complain of it. */
const NEWEST_V8 = 13;

/** Only the command does this: a library must not change the process that it is in. The user's own flag wins. */
export function tuneEngineFor(inputs: readonly Input[]): void {
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  if (size < SMALLEST || parseInt(process.versions.v8) > NEWEST_V8) return;
  if (!process.execArgv.includes('--turbo-inlining'))
    process.getBuiltinModule('node:v8').setFlagsFromString(FLAG);
}
