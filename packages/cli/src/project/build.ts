import { ConversionError, startOf } from '@oas-xform/core';
import { deliver, type Delivery } from '../batch/delivery';
import type { Outcome } from '../batch/outcome';
import { reportOf, type Report } from '../batch/report';
import { nearestConfig } from '../config/find';
import { loadSettings } from '../config/settings';
import { usageError } from '../failure';
import { absolute, realFile } from '../files/paths';
import { Sources } from '../files/sources';
import { recover } from '../files/staging';
import { refuseClashingEntries, refuseClashingFiles } from './clashes';
import { Entry, type RunOptions } from './entry';
import { BuildOrder } from './order';

export interface BuildOptions extends RunOptions {
  /** The configuration file. By default the nearest one, in the working directory or above. */
  config?: string | undefined;
  /** Writes nothing. The report says which outputs are missing or stale. */
  check?: boolean | undefined;
}

/** How many bytes of input are kept for the entries that follow. Past that, a file is read again. */
export const ROOM_FOR_SOURCES = 256 * 2 ** 20;

/** Builds all the `outputs` of a configuration in memory, checks them against each other, and only then writes. */
export async function buildProject(
  configFile: string,
  run: RunOptions,
  delivery: Delivery,
  sources: Sources,
): Promise<Outcome[]> {
  const { loadConfig } = await import('../config/load');
  const { config, positionOf } = await loadConfig(configFile);
  const entries = (config.outputs ?? []).map(
    (written, index) => new Entry(written, positionOf(['outputs', String(index), 'out']), run),
  );
  if (entries.length === 0) {
    throw new ConversionError(startOf(configFile), {
      code: 'usage',
      cause: 'no input, and this configuration has no outputs',
      hint: 'name a file, a folder or a glob, or list what to build under outputs',
    });
  }
  refuseClashingEntries(entries);
  const { ignore } = await loadSettings({}, configFile);
  const all = await new BuildOrder(entries, sources, ignore).buildAll();
  refuseClashingFiles(all);

  if (!delivery.dryRun) recover(all.flatMap(({ made }) => made.map(({ file }) => realFile(file))));
  return all.flatMap(({ entry, outcomes, from }) => {
    const seen = sources.with(from.flatMap(({ made }) => made));
    return outcomes.map((outcome) => entry.placed(deliver(outcome, delivery, seen)));
  });
}

/**
 * Builds the `outputs` of a configuration. One that cannot be built is `failed` in the report and the others go on;
 * only a configuration that is wrong rejects, with a `ConversionError`.
 */
export async function buildOutputs({ config, check = false, ...run }: BuildOptions = {}): Promise<Report> {
  const found = config ?? nearestConfig();
  if (found === undefined)
    throw usageError('there is no oas-xform.config.* here or above', 'name one with the option config');
  const configFile = absolute(found);
  const delivery = { dryRun: check, keepsChanges: false };
  return reportOf(
    await buildProject(configFile, run, delivery, Sources.onDisk(ROOM_FOR_SOURCES)),
    configFile,
  );
}
