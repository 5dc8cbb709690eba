import { Piscina } from 'piscina';
import type { DocumentOptions } from '../config/config';
import { failure, type Outcome, type Task } from './task';
import { workerFile } from './worker-file';

export interface WorkerData {
  readonly given: DocumentOptions;
  readonly configFile: string | undefined;
}

/** The bytes of input under way at once. A tree takes many times its text, so this is what bounds memory. */
const BUDGET = 64 * 1024 * 1024;

/** Runs tasks on worker threads, the largest first, so that no thread is left with a large one at the end. */
export async function runInPool(
  tasks: readonly Task[],
  threads: number,
  workerData: WorkerData,
  done: (outcome: Outcome) => void,
): Promise<void> {
  const pool = new Piscina<Task, Outcome>({
    filename: workerFile(),
    name: 'work',
    minThreads: threads,
    maxThreads: threads,
    workerData,
    recordTiming: false,
  });
  const queue = tasks.toSorted((a, b) => a.input.size - b.input.size);
  let underWay = 0;
  const running = new Set<Promise<void>>();

  function start(task: Task): void {
    underWay += task.input.size;
    const run = pool
      .run(task)
      .catch((error: unknown) => failure(task.input.file, error))
      .then((outcome) => {
        underWay -= task.input.size;
        running.delete(run);
        done(outcome);
      });
    running.add(run);
  }

  const fits = ({ input }: Task): boolean => running.size === 0 || underWay + input.size <= BUDGET;
  try {
    while (queue.length > 0 || running.size > 0) {
      // One more than there are threads, so that the first to finish finds a task waiting.
      const index = running.size > threads ? -1 : queue.findLastIndex(fits);
      if (index < 0) await Promise.race(running);
      else queue.splice(index, 1).forEach(start);
    }
  } finally {
    await pool.destroy();
  }
}
