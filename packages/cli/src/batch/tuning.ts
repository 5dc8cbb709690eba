import type { Input } from '../files/inputs';

/**
 * V8's optimiser is set for programs that run long. By the bytes of input, these are the parts of it that cost
 * a run more than they give back. The smallest and the largest runs are left as they are.
 */
const TUNINGS = [
  { from: 30_000, to: 500_000, flags: ['--max-opt=1'] },
  {
    from: 500_000,
    to: 16_000_000,
    flags: [
      '--max-inlined-bytecode-size=30',
      '--no-allocation-site-pretenuring',
      '--interrupt-budget=300000',
    ],
  },
];

/** Only the command does this: a library must not change the process that it is in. */
export async function tuneEngineFor(inputs: readonly Input[]): Promise<void> {
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  const tuning = TUNINGS.find(({ from, to }) => size >= from && size < to);
  // These were measured on Node 20. Another V8 has other flags, and complains of those that it does not know.
  if (!tuning || !process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of tuning.flags) setFlagsFromString(flag);
}
