import type { Input } from '../files/inputs';

/**
 * V8's optimiser is set for programs that run long. By the bytes of input, these are the parts of it that cost
 * a run more than they give back. The smallest and the largest runs are left as they are.
 */
const TUNINGS = [
  { from: 30_000, to: 500_000, flags: ['--max-opt=1'] },
  { from: 500_000, to: 16_000_000, flags: ['--no-turbo-inlining', '--no-allocation-site-pretenuring'] },
];

/** Only the command does this: a library must not change the process that it is in. */
export async function tuneEngineFor(inputs: readonly Input[]): Promise<void> {
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  const tuning = TUNINGS.find(({ from, to }) => size >= from && size < to);
  if (!tuning) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of tuning.flags) setFlagsFromString(flag);
}
