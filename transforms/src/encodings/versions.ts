import {
  claim,
  editable,
  entryOf,
  field,
  fields,
  fitted,
  get,
  has,
  hasComments,
  items,
  keys,
  keySpelling,
  leadOf,
  mappingOf,
  omit,
  parameterOf,
  parametersOf,
  percentDecode,
  put,
  sameData,
  sequenceOf,
  set,
  shortList,
  textAt,
  textsOf,
  withEntries,
  type Entry,
  type Node,
  type Specification,
} from '@oas-xform/core';
import type { Members } from '../path-items/gather';
import { listEncoding } from '../path-items/listed';
import { labelOfVersion, versionOf } from '../path-items/media-version';
import { insertParameters } from '../parameters';

const DEFAULT = 'default';

/** An entry of `versions` as an operation of its own: what the parent has, then what the entry says. */
function operationOf(
  entry: Node,
  parent: readonly Entry[],
  record: Node | undefined,
  specification: Specification,
): Node {
  let operation = omit(entry, 'version');
  const start = keys(operation).slice(0, 1);
  for (const { key, value } of parent) {
    const before = key === 'tags' && has(record, 'tagsBefore') ? [textAt(record, 'tagsBefore') ?? ''] : start;
    const recorded = key === 'tags' && sameData(get(record, 'tags'), value) ? get(record, 'tags') : undefined;
    if (!has(operation, key))
      operation = put(operation, entryOf(key, recorded ?? fitted(value, operation)), before);
    else if (key === 'tags')
      operation = set(
        operation,
        key,
        shortList([...new Set([...textsOf(value), ...textsOf(get(operation, key))])]),
      );
    else if (key === 'parameters') {
      const own = new Set(parametersOf(operation, specification).map(({ id }) => id));
      const given = items(value).filter((node) => !own.has(parameterOf(node, specification).id));
      const fit = (node: Node): Node => fitted(fitted(node, operation), get(operation, key));
      operation = insertParameters(operation, given.map(fit), 'first');
    } else if (key === 'responses') {
      for (const { key: status, value: response } of fields(value)) {
        const own = get(operation, key);
        if (!has(own, status)) operation = set(operation, key, set(own, status, fitted(response, own)));
      }
    }
  }
  return operation;
}

/** From the media types if those tell the overloads apart, else from the labels. */
function versionsOf(members: Members, host: Node, specification: Specification): string[] {
  if (members.length === 1) return [DEFAULT];
  const found = members.map(({ operation }) => versionOf(operation, host, specification));
  const known = found.filter((version) => version !== undefined);
  const taken = new Set<string>();
  return members.map(({ fragment }, index) => {
    const label = fragment === undefined ? DEFAULT : percentDecode(fragment).replace(/^v(?=\d)/, '');
    return claim(taken, (new Set(known).size === known.length ? found[index] : undefined) ?? label);
  });
}

/** The tags that go on the parent: those of the first overload, if all have the same and none explains them. */
function sharedTags(members: Members): Node | undefined {
  const tags = get(members[0].operation, 'tags');
  const movable = (operation: Node): boolean => {
    const entry = field(operation, 'tags');
    const isOwn = operation.kind === 'mapping' && entry !== undefined && operation.entries.includes(entry);
    const isPlain = isOwn && (entry.origin?.source.format !== 'yaml' || keySpelling(entry) === 'tags');
    return isPlain && leadOf(entry).lines === '' && !hasComments(entry.value) && sameData(entry.value, tags);
  };
  return members.every(({ operation }) => movable(operation)) ? tags : undefined;
}

const list = listEncoding({
  name: 'versions',
  path: ['versions'],

  read(method, records, _host, specification) {
    const parent = fields(method).filter(({ key }) => key !== 'versions');
    const entries = items(get(method, 'versions'));
    return entries.map((entry, index) => {
      const version = textAt(entry, 'version') ?? (entries.length === 1 ? DEFAULT : String(index + 1));
      return {
        operation: operationOf(entry, parent, records[index], specification),
        label: version === DEFAULT ? undefined : labelOfVersion(version),
      };
    });
  },

  write(members, finish, host, specification) {
    const tags = sharedTags(members);
    const names = versionsOf(members, host, specification);
    const entries = members.map(({ operation }, index) => {
      const name = names[index] ?? DEFAULT;
      const rest = editable(tags ? omit(operation, 'tags') : operation);
      const entry = withEntries(rest, [
        entryOf('version', /^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name),
        ...rest.entries,
      ]);
      if (!tags) return finish(index, entry);
      const order = editable(operation).entries.map(({ key }) => key);
      const own = get(operation, 'tags');
      return finish(index, entry, {
        tags: specification.sameText(own, fitted(tags, operation)) ? undefined : own,
        tagsBefore: order[0] === 'tags' ? undefined : (order[order.indexOf('tags') + 1] ?? null),
      });
    });
    return mappingOf([...(tags ? [entryOf('tags', tags)] : []), entryOf('versions', sequenceOf(entries))]);
  },
});

/** `put: {tags, versions: [{version, …operation}]}`. Where an operation has a union too, its versions are taken. */
export const versions = { ...list, prefers: ['media-type'] };
