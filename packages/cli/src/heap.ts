import { watchHeap, type Heap } from '@oas-xform/core';

const FLAG = /--max[-_]old[-_]space[-_]size[= ](\d+)/g;

/**
 * What is kept lives in the old space. V8 tells its limit only together with the young space, which a worker knows, and
 * which is otherwise about a twentieth.
 */
function oldSpaceLimit(whole: number): number {
  const given = [...`${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`.matchAll(FLAG)].at(-1)?.[1];
  const { maxYoungGenerationSizeMb } = process.getBuiltinModule('node:worker_threads').resourceLimits;
  const young = maxYoungGenerationSizeMb ? maxYoungGenerationSizeMb * 2 ** 20 : whole * 0.05;
  return Number(given) > 0 ? Math.min(whole, Number(given) * 2 ** 20) : whole - young;
}

function openHeap(): Heap {
  const v8 = process.getBuiltinModule('node:v8');
  let collect: (() => void) | undefined = globalThis.gc;
  return {
    limit: oldSpaceLimit(v8.getHeapStatistics().heap_size_limit),
    used: () => v8.getHeapStatistics().used_heap_size,
    // Nothing else tells what is in use from what is garbage. It happens only when the heap looks too small.
    collectGarbage() {
      if (!collect) {
        v8.setFlagsFromString('--expose-gc');
        collect = process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void;
      }
      collect();
    },
  };
}

/** Lets conversions on this thread stop with an error before the heap is full. */
export const guardHeap = (): void => watchHeap(openHeap);
