import {
  followMoves,
  stripRecords,
  toEncoding,
  type Context,
  type Encoding,
  type Specification,
  type Transform,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import { Driver } from '../../pipeline/driver';
import { undoAll } from '../../pipeline/undo';
import { encodingsWith } from '../../registry';
import { unshape } from '../../tools';
import { withBaseInServers } from '../base-path';
import { readJoinRecord, type JoinRecord } from '../join-record';
import { hasVersionsList, readAnnounced, withListedVersions } from '../reading';
import { componentsOf, isWebhooks } from '../sections';
import { mapHooks } from '../identify/hooks';
import { surveyVersions } from '../identify/list';
import { resolveVersion } from '../identify/order';
import { changesNothing, newestUpTo, type Chooser, type Fate } from './choice';
import { withOwnContentOf, withSharedContentOf } from './content';
import { followLinks } from './links';
import { noteEarlierVersion, noteNoVersions, noteVersionsInPaths } from './notes';
import { withOwnFields, withOwnPlainPaths } from './own-fields';
import { withOwnNames } from './own-names';
import { itemsAfter } from './paths';
import { prune } from './prune';
import { recordedIn } from './recorded';

/** The inputs of one pick. */
interface Job {
  readonly wanted: string;
  readonly own: readonly Encoding[];
  readonly context: Context;
}

function refuse(wanted: string, versions: readonly string[], specification: Specification): never {
  return specification.fail(undefined, {
    code: 'unknown-version',
    cause: `the document has no version ${wanted}, and none that is known to come before it`,
    hint: `pick one of ${versions.join(', ')}`,
  });
}

/** The summary shows this as the encoding that a joined document was read from. */
const JOINED = 'joined versions';

function noteChange(
  group: model.Group,
  fates: readonly Fate[],
  from: string,
  { wanted, context }: Job,
): void {
  if (fates.every(changesNothing)) return;
  context.changed({
    method: group.method.toUpperCase(),
    path: group.overloads[0].path,
    from,
    to: `version ${wanted}`,
    overloads: fates.flatMap((fate) => (fate.stays ? model.nameOf(fate.overload) : [])),
  });
}

/** Keeps the overloads that `choose` accepts, and updates references and links to match. */
function keepChosen(flat: Specification, choose: Chooser, from: string, job: Job): Specification {
  const families = model.familiesOf(flat).map((family) => ({
    family,
    fates: model.groupsOf(family.items, flat).flatMap((group) => {
      const fates = choose(group);
      noteChange(group, fates, from, job);
      return fates;
    }),
  }));
  const replacements = families
    .filter(({ fates }) => !fates.every(changesNothing))
    .map(({ family, fates }) => ({
      before: family.items,
      after: itemsAfter(family, fates, from !== JOINED, flat),
    }));
  if (replacements.length === 0) return flat;
  const fates = families.flatMap((each) => each.fates);
  const root = followLinks(model.replaceItems(flat, replacements), fates, flat);
  return followMoves(flat, flat.with(root), replacements, new openapi.Components(flat));
}

/** Does the same for webhooks and callbacks. */
const keepChosenHooks = (specification: Specification, choose: Chooser): Specification =>
  specification.with(
    mapHooks(specification, (family) => {
      const fates = model.groupsOf(family.items, specification).flatMap(choose);
      return fates.every(changesNothing) ? family.items : itemsAfter(family, fates, false, specification);
    }),
  );

const webhookIds = (specification: Specification): string[] =>
  componentsOf(specification).flatMap(({ id, section }) => (isWebhooks(section) ? id : []));

/** Writes the remaining overloads in an encoding. `encodings` maps the shape of each family to the name of one. */
function writeAs(
  encodings: ReadonlyMap<string, string>,
  picked: Specification,
  { own, context }: Job,
): Specification {
  const known = encodingsWith(own);
  const names = new Set(encodings.values());
  return known
    .filter(({ name }) => names.has(name))
    .reduce(
      (current, encoding) =>
        toEncoding(encoding, known).apply(current, {
          ...context,
          options: { from: 'fragment' },
          selects: (key) => encodings.get(openapi.shapeOf(key)) === encoding.name,
          changed: () => undefined,
        }),
      picked,
    );
}

/**
 * Overloads that were read from these encodings remain fragments, since a pick must give plain OpenAPI and no lists.
 */
const NOT_WRITTEN = ['fragment', 'versions', 'array', 'repeated', 'templates'];

function pickVersioned(specification: Specification, job: Job): Specification {
  const { wanted, own } = job;
  const noted = withListedVersions(unshape(specification));
  const { versions, shapes } = surveyVersions(readAnnounced(noted, own).specification);
  if (versions.length === 0) {
    noteNoVersions(specification);
    return specification;
  }
  const version = resolveVersion(wanted, versions) ?? refuse(wanted, versions, specification);
  noteEarlierVersion(wanted, version, specification);

  const { specification: flat, readings } = readAnnounced(
    noted,
    own,
    (each) => shapes.has(each.shape) || hasVersionsList(each),
  );
  const narrowed = withSharedContentOf(version, flat);
  const choose: Chooser = (group) =>
    newestUpTo(
      version,
      flat,
    )(group).map((fate) =>
      fate.stays
        ? { ...fate, operation: withOwnContentOf(version, { ...fate.overload, ...fate }, narrowed) }
        : fate,
    );
  // The summary says `all versions` otherwise, because `versions` alone would name the encoding.
  const isListed = readings.some(({ encodings }) => encodings.some(({ name }) => name === 'versions'));
  const chosen = keepChosenHooks(
    keepChosen(narrowed, choose, isListed ? 'versions' : 'all versions', job),
    choose,
  );
  const picked = prune(flat, chosen, { before: webhookIds(flat), after: webhookIds(chosen) });
  noteVersionsInPaths(picked);
  const encodings = readings.flatMap(({ family, encodings }) =>
    encodings.flatMap(({ name }) => (NOT_WRITTEN.includes(name) ? [] : [[family.shape, name] as const])),
  );
  return stripRecords(writeAs(new Map(encodings), stripRecords(picked), job));
}

function pickJoined(specification: Specification, record: JoinRecord, job: Job): Specification {
  const names = record.versions.map(({ version }) => version);
  const name = resolveVersion(job.wanted, names);
  const joined =
    record.versions.find(({ version, file }) => version === name || file === job.wanted) ??
    refuse(job.wanted, names, specification);
  if (joined.file !== job.wanted) noteEarlierVersion(job.wanted, joined.version, specification);

  // A join leaves no record of its inputs' layers, so every layer was added later, by `--to` or `--for`.
  const whole: Context = { ...job.context, options: {}, selects: () => true, changed: () => undefined };
  const lifted = undoAll(specification, new Driver(encodingsWith(job.own)), whole);
  const flat = readAnnounced(lifted, job.own).specification;
  const chosen = keepChosen(flat, recordedIn(joined.version, record, flat), JOINED, job);
  const kept = { before: record.versions.flatMap(({ keeps }) => keeps), after: joined.keeps };
  const plain = stripRecords(
    withOwnFields(joined, withBaseInServers(joined, withOwnPlainPaths(kept, chosen))),
  );
  const picked = withOwnNames(record, prune(flat, plain, kept, record.names));
  const { encoding } = joined;
  if (encoding === undefined) return picked;
  const encodings = new Map(model.familiesOf(picked).map(({ shape }) => [shape, encoding]));
  return stripRecords(writeAs(encodings, picked, job));
}

/** Makes the transform that reduces a document to what a client of one version sees. */
export const pickVersion = (wanted: string, own: readonly Encoding[] = []): Transform => ({
  name: `version ${wanted}`,
  apply(specification, context) {
    const job = { wanted, own, context };
    const record = readJoinRecord(specification);
    return record ? pickJoined(specification, record, job) : pickVersioned(specification, job);
  },
});
