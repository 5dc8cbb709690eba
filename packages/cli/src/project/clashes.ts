// Mistakes in `outputs` that would lose a file. They stop the run before anything is written.
import { realFile, shown } from '../files/paths';
import { statOf } from '../files/read';
import type { Entry } from './entry';
import type { Built } from './order';

const overwritesInput = (entry: Entry, file: string): Error =>
  entry.error({
    code: 'bad-config',
    cause: `this output would overwrite ${shown(file)}, which is its own input`,
    hint: 'give out another name; to convert in place, name the file on the command line, with --write',
  });

const writtenTwice = (entry: Entry, file: string): Error =>
  entry.error({
    code: 'bad-config',
    cause: `two outputs would both be written to ${shown(file)}`,
    hint: 'give each a destination of its own',
  });

/** What the entries say. Several may have one folder, if they write different files there. */
export function refuseClashingEntries(entries: readonly Entry[]): void {
  const taken = new Set<string>();
  for (const entry of entries) {
    const place = realFile(entry.destination);
    if ([...entry.inputs, entry.position.file].some((input) => realFile(input) === place))
      throw overwritesInput(entry, entry.destination);
    if (taken.has(place)) throw writtenTwice(entry, entry.destination);
    if (entry.namesOneFile && !statOf(place)?.isDirectory()) taken.add(place);
  }
}

/** What the entries turn out to read and write. Two documents may each bring the same copy of a file that they refer to. */
export function refuseClashingFiles(all: readonly Built[]): void {
  const taken = new Map<string, Buffer>();
  for (const { entry, outcomes, made, wanted } of all) {
    const roots = new Set(
      outcomes.flatMap(({ report, pending }) =>
        pending.filter(({ file }) => file === report.file).map(({ target }) => target),
      ),
    );
    for (const { file, bytes } of made) {
      const place = realFile(file);
      if (wanted.has(place)) throw overwritesInput(entry, file);
      const earlier = taken.get(place);
      if (earlier && (roots.has(file) || !earlier.equals(bytes))) throw writtenTwice(entry, file);
    }
    for (const { file, bytes } of made) taken.set(realFile(file), bytes);
  }
}
