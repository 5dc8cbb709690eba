import { Piscina } from 'piscina';
import type { DocumentOptions } from '../config/config';
import { failure, type Outcome } from './outcome';
import { Stretches } from './stretches';
import type { Task } from './task';
import { workerFile } from './worker-file';

export interface WorkerData {
  readonly given: DocumentOptions;
  readonly configFile: string | undefined;
}

/** The bytes of input under way at once. A tree takes many times its text, so this is what bounds memory. */
const BUDGET = 64 * 1024 * 1024;

/** Runs tasks on worker threads, each on a stretch of its own. */
export async function runInPool(
  tasks: readonly Task[],
  threads: number,
  workerData: WorkerData,
  done: (outcome: Outcome) => void,
): Promise<void> {
  const stretches = new Stretches(tasks, ({ input }) => input.size, threads);
  const running = new Set<Promise<unknown>>();
  let underWay = 0;

  async function feed(worker: Piscina<Task, Outcome>, thread: number): Promise<void> {
    for (let task; (task = stretches.take(thread));) {
      const { file, size } = task.input;
      while (running.size > 0 && underWay + size > BUDGET) await Promise.race(running);
      const run = worker.run(task).catch((error: unknown) => failure(file, error));
      running.add(run);
      underWay += size;
      const outcome = await run;
      running.delete(run);
      underWay -= size;
      done(outcome);
    }
  }

  // A pool for each thread, since a pool chooses the thread itself. It also replaces one that has died.
  const options = {
    filename: workerFile(),
    name: 'work',
    minThreads: 1,
    maxThreads: 1,
    workerData,
    recordTiming: false,
  };
  const workers = Array.from({ length: threads }, () => new Piscina<Task, Outcome>(options));
  try {
    await Promise.all(workers.map(feed));
  } finally {
    await Promise.all(workers.map((worker) => worker.destroy()));
  }
}
