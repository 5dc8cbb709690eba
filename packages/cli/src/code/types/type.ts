import type { Edit } from '../edits/edit';
import type { Endpoint } from '../migration/endpoint';
import { quoted } from '../edits/layout';
import { onlyMove, stays, type Migration, type Move } from '../migration/migration';
import { someOf, Undecided, type Revision } from '../edits/revision';
import { hasPart, payloadEdits } from './type-payload';
import type { Step, TypeSite } from '../sites/type-site';

/** A union of more keys than this is no longer what anyone would write. */
const MOST_MEMBERS = 8;

function respell({ literals, names }: Step, wanted: readonly string[]): Edit[] {
  const [first, last] = [literals[0], literals.at(-1)];
  const distinct = [...new Set(wanted)];
  if (!first || !last || distinct.join('\n') === names.join('\n')) return [];
  if (distinct.length > MOST_MEMBERS) {
    throw new Undecided(
      `${someOf(names)} is split into ${distinct.length} overloads, and this type does not say which it means`,
      `choose among ${someOf(distinct)}`,
    );
  }
  const text = distinct.map((name) => quoted(name, first)).join(' | ');
  return [{ start: first.getStart(), end: last.getEnd(), text }];
}

/** A type for one operation, or a part of it. Where that was split, it becomes the union of the overloads. */
function reviseOperation(
  index: Step,
  rest: readonly Step[],
  moves: readonly Move[],
  nameOf: (target: Endpoint) => string,
): Edit[] {
  const pairs = moves.flatMap(({ source, targets }) => {
    const fitting = targets.length > 1 ? targets.filter((target) => hasPart(target, rest, source)) : targets;
    if (fitting.length === 0)
      throw new Undecided(`no overload of ${source.title} has what this type names`, 'migrate it by hand');
    return fitting.map((target) => ({ source, target }));
  });
  const names = respell(
    index,
    pairs.map(({ target }) => nameOf(target)),
  );
  const [edits = [], ...others] = pairs.map(({ source, target }) =>
    payloadEdits(rest, source, target, pairs.length === 1),
  );
  if (others.some((other) => JSON.stringify(other) !== JSON.stringify(edits)))
    throw new Undecided(
      `the overloads in this type do not agree on the name of its part`,
      'choose one of them',
    );
  return [...names, ...edits];
}

/** A type for a whole path item. */
function revisePathItem(index: Step, moves: readonly Move[]): Edit[] {
  const keys = new Set(moves.flatMap(({ targets }) => targets.map(({ key }) => key)));
  if (keys.size === 0 || keys.size > index.names.length) {
    throw new Undecided(
      `the operations of ${someOf(index.names)} no longer share a key, and this type names no method`,
      'index it with a method, or choose a key by hand',
    );
  }
  return respell(index, [...keys]);
}

function idOf(target: Endpoint, index: Step): string {
  const id = target.ids.find((each) => index.names.includes(each)) ?? target.ids[0];
  if (id !== undefined) return id;
  throw new Undecided(`${target.title} has no operationId`, 'name it through paths instead');
}

function editsFor({ root, steps: [index, ...rest] }: TypeSite, migrations: readonly Migration[]): Edit[] {
  const [second] = rest;
  if (root === 'components') {
    const names = index.names[0] === 'schemas' ? (second?.names ?? []) : [];
    const gone = names.find((name) => migrations.some((migration) => migration.dropsSchema(name)));
    if (gone === undefined) return [];
    throw new Undecided(
      `the schema ${gone} goes back into its operation`,
      'name it through operations instead',
    );
  }
  const method = second?.names.length === 1 && second.names[0] !== 'parameters' ? second.names[0] : undefined;
  const found = index.names.map((name) =>
    migrations
      .flatMap((migration) => (root === 'paths' ? migration.atKey(name) : migration.atId(name)))
      .filter(({ source }) => root !== 'paths' || method === undefined || source.method === method),
  );
  if (found.flat().every(stays)) return [];
  if (found.some((moves) => moves.length === 0))
    throw new Undecided(
      'this union mixes names that change with names that the document lacks',
      'migrate it by hand',
    );
  if (root === 'operations')
    return reviseOperation(index, rest, found.map(onlyMove), (target) => idOf(target, index));
  if (method === undefined) return revisePathItem(index, found.flat());
  return reviseOperation(index, rest.slice(1), found.map(onlyMove), ({ key }) => key);
}

export const reviseType = (site: TypeSite, migrations: readonly Migration[]): Revision => ({
  edits: editsFor(site, migrations),
  warnings: [],
});
