import { workerData } from 'piscina';
import { settingsOf, type Settings } from '../config/settings';
import { Sources } from '../files/sources';
import type { Outcome } from './outcome';
import type { WorkerData } from './pool';
import { runTask, type Task } from './task';

// Functions cannot cross to a thread, so each worker loads the configuration file for itself.
let settings: Promise<Settings> | undefined;
const sources = Sources.onDisk();

export async function work(task: Task): Promise<Outcome> {
  const { given, configFile } = workerData as WorkerData;
  return runTask(task, await (settings ??= settingsOf(given, configFile)), sources);
}
