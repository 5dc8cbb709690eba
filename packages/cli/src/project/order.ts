import { bytesFor } from '../batch/delivery';
import type { Outcome } from '../batch/outcome';
import { realFile, shown } from '../files/paths';
import type { Sources, Unwritten } from '../files/sources';
import type { IgnoreList } from '../files/walk';
import type { Entry } from './entry';

/** An entry as it has been built in memory. */
export interface Built {
  readonly entry: Entry;
  readonly outcomes: readonly Outcome[];
  /** The files that it is to write. */
  readonly made: readonly Unwritten[];
  /** The real names of the files that it has read or looked for. */
  readonly wanted: ReadonlySet<string>;
  /** The builds of other entries that it was built from. */
  readonly from: readonly Built[];
}

const hasFailed = ({ outcomes }: Built): boolean => outcomes.some(({ report }) => report.status === 'failed');

function cycle(entry: Entry, waiting: readonly Entry[]): Error {
  const ring = [...waiting.slice(waiting.indexOf(entry)), entry];
  return entry.error({
    code: 'bad-config',
    cause: `the outputs form a cycle: ${ring.map(({ destination }) => shown(destination)).join(' needs ')}`,
    hint: 'build one of them from a file that no entry writes',
  });
}

/**
 * Builds each entry after those whose files it reads. A `$ref`, or the names of the files in a folder, show only once
 * an entry is built. So an entry that turns out to have come too early is built again.
 */
export class BuildOrder {
  private readonly built = new Map<Entry, Built>();
  /** These only grow, which is why the rebuilding ends. */
  private readonly suppliers = new Map<Entry, Set<Entry>>();
  private builds = 0;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly sources: Sources,
    private readonly ignore: readonly IgnoreList[],
  ) {}

  /** In the order of the entries. Throws for a cycle. */
  async buildAll(): Promise<Built[]> {
    for (;;) {
      const before = this.builds;
      const all: Built[] = [];
      for (const entry of this.entries) all.push(await this.upToDate(entry, []));
      if (this.builds === before) return all;
    }
  }

  private async upToDate(entry: Entry, waiting: readonly Entry[]): Promise<Built> {
    if (waiting.includes(entry)) throw cycle(entry, waiting);
    const from: Built[] = [];
    for (const other of await this.suppliersOf(entry))
      from.push(await this.upToDate(other, [...waiting, entry]));
    const earlier = this.built.get(entry);
    if (earlier && from.every((each) => earlier.from.includes(each))) return earlier;
    const built = await this.build(entry, from);
    this.built.set(entry, built);
    this.builds++;
    return built;
  }

  private async suppliersOf(entry: Entry): Promise<Entry[]> {
    const known = this.suppliers.get(entry) ?? new Set();
    this.suppliers.set(entry, known);
    const others = this.entries.filter((other) => other !== entry && !known.has(other));
    const filesOf = (other: Entry): string[] => [
      other.destination,
      ...(this.built.get(other)?.made.map(({ file }) => file) ?? []),
    ];
    const takes = await entry.inputRule(this.ignore, others.flatMap(filesOf));
    const wanted = this.built.get(entry)?.wanted;
    for (const other of others)
      if (filesOf(other).some((file) => takes(file) || wanted?.has(realFile(file)))) known.add(other);
    return [...known];
  }

  private async build(entry: Entry, from: readonly Built[]): Promise<Built> {
    const sources = this.sources.with(from.flatMap(({ made }) => made));
    const failed = from.find(hasFailed)?.entry;
    const outcomes = failed ? [notBuilt(entry, failed)] : await entry.build(sources);
    const made = outcomes
      .flatMap(({ pending }) => pending)
      .flatMap((output) => {
        const bytes = bytesFor(output, sources);
        return bytes ? { file: output.target, bytes } : [];
      });
    const wanted = outcomes.flatMap(({ report }) => [...report.readFiles, ...(report.missingFiles ?? [])]);
    return { entry, outcomes, made, wanted: new Set(wanted.map(realFile)), from };
  }
}

const notBuilt = (entry: Entry, failed: Entry): Outcome =>
  entry.failure(
    entry.error({
      code: 'input-failed',
      cause: `this output is built from ${shown(failed.destination)}, which has failed`,
      hint: 'mend the error of that output',
    }),
  );
