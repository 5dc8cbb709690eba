import type { Input } from '../files/inputs';

/**
 * V8's optimiser is set for programs that run long. These make it choose fewer functions and compile each sooner,
 * which pays in a run of up to a few seconds, with a core to spare or without. The last two let the heap
 * grow in fewer steps: nearly all of it stays in use, so collecting it finds little.
 */
const FLAGS = [
  '--interrupt-budget=150000',
  '--max-inlined-bytecode-size=100',
  '--max-inlined-bytecode-size-cumulative=300',
  '--no-turbo-loop-peeling',
  '--no-allocation-site-pretenuring',
  '--heap-growing-percent=500',
  '--semi-space-growth-factor=8',
];

/** In bytes of input. Smaller runs end before the optimiser starts, and larger ones gain from all that it does. */
const [SMALLEST, LARGEST] = [30_000, 16_000_000];

/** Only the command does this: a library must not change the process that it is in. */
export async function tuneEngineFor(inputs: readonly Input[]): Promise<void> {
  const size = inputs.reduce((sum, input) => sum + input.size, 0);
  // These were measured on Node 20. Another V8 has other flags, and complains of those that it does not know.
  if (size < SMALLEST || size > LARGEST || !process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of FLAGS) setFlagsFromString(flag);
}
