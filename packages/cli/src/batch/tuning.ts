import type { Input } from '../files/inputs';

const [LARGE, LONG_RUN] = [1_000_000, 16_000_000];

/**
 * For a run of a second or two, V8 spends more on inlining functions and on recompiling for pretenuring than it
 * gets back. Only the command does this: a library must not change the process that it is in.
 */
export async function tuneEngineFor(inputs: readonly Input[]): Promise<void> {
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  if (size < LARGE || size > LONG_RUN) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--no-allocation-site-pretenuring');
}
