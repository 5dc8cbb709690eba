import type { Entry, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Members } from '../path-items/gather';
import { listEncoding } from '../path-items/listed';
import { labelOfVersion, versionOf } from '../path-items/media-version';
import { insertParameters } from '../parameters';

const DEFAULT = 'default';

/** Builds the operation for an entry of `versions`, by adding the fields of the parent to the entry's own. */
function operationOf(
  entry: Node,
  parent: readonly Entry[],
  record: Node | undefined,
  specification: Specification,
): Node {
  let operation = tree.omit(entry, 'version');
  const start = tree.keys(operation).slice(0, 1);
  for (const { key, value } of parent) {
    const before =
      key === 'tags' && tree.has(record, 'tagsBefore') ? [tree.textAt(record, 'tagsBefore') ?? ''] : start;
    const recorded =
      key === 'tags' && tree.sameData(tree.get(record, 'tags'), value) ? tree.get(record, 'tags') : undefined;
    if (!tree.has(operation, key))
      operation = tree.put(operation, tree.entryOf(key, recorded ?? tree.fitted(value, operation)), before);
    else if (key === 'tags')
      operation = tree.set(
        operation,
        key,
        tree.shortList([...new Set([...tree.textsOf(value), ...tree.textsOf(tree.get(operation, key))])]),
      );
    else if (key === 'parameters') {
      const own = new Set(openapi.parametersOf(operation, specification).map(({ id }) => id));
      const given = tree.items(value).filter((node) => !own.has(openapi.parameterOf(node, specification).id));
      const fit = (node: Node): Node => tree.fitted(tree.fitted(node, operation), tree.get(operation, key));
      operation = insertParameters(operation, given.map(fit), 'first');
    } else if (key === 'responses') {
      for (const { key: status, value: response } of tree.fields(value)) {
        const own = tree.get(operation, key);
        if (!tree.has(own, status))
          operation = tree.set(operation, key, tree.set(own, status, tree.fitted(response, own)));
      }
    }
  }
  return operation;
}

/** Names each overload's version: from its media types if those tell the overloads apart, else from its label. */
function versionsOf(members: Members, host: Node, specification: Specification): string[] {
  if (members.length === 1) return [DEFAULT];
  const found = members.map(({ operation }) => versionOf(operation, host, specification));
  const known = found.filter((version) => version !== undefined);
  const taken = new Set<string>();
  return members.map(({ fragment }, index) => {
    const label = fragment === undefined ? DEFAULT : openapi.percentDecode(fragment).replace(/^v(?=\d)/, '');
    return openapi.claim(taken, (new Set(known).size === known.length ? found[index] : undefined) ?? label);
  });
}

/** Returns the `tags` to move to the parent, if all overloads have the same ones and none has comments on them. */
function sharedTags(members: Members): Node | undefined {
  const tags = tree.get(members[0].operation, 'tags');
  const movable = (operation: Node): boolean => {
    const entry = tree.field(operation, 'tags');
    const isOwn = operation.kind === 'mapping' && entry !== undefined && operation.entries.includes(entry);
    const isPlain = isOwn && (entry.origin?.source.format !== 'yaml' || tree.keySpelling(entry) === 'tags');
    return (
      isPlain &&
      tree.leadOf(entry).lines === '' &&
      !tree.hasComments(entry.value) &&
      tree.sameData(entry.value, tags)
    );
  };
  return members.every(({ operation }) => movable(operation)) ? tags : undefined;
}

const list = listEncoding({
  name: 'versions',
  path: ['versions'],

  read(method, records, _host, specification) {
    const parent = tree.fields(method).filter(({ key }) => key !== 'versions');
    const entries = tree.items(tree.get(method, 'versions'));
    return entries.map((entry, index) => {
      const version = tree.textAt(entry, 'version') ?? (entries.length === 1 ? DEFAULT : String(index + 1));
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
      const rest = tree.editable(tags ? tree.omit(operation, 'tags') : operation);
      const entry = tree.withEntries(rest, [
        tree.entryOf('version', /^(?:0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name),
        ...rest.entries,
      ]);
      if (!tags) return finish(index, entry);
      const order = tree.editable(operation).entries.map(({ key }) => key);
      const own = tree.get(operation, 'tags');
      return finish(index, entry, {
        tags: specification.sameText(own, tree.fitted(tags, operation)) ? undefined : own,
        tagsBefore: order[0] === 'tags' ? undefined : (order[order.indexOf('tags') + 1] ?? null),
      });
    });
    return tree.mappingOf([
      ...(tags ? [tree.entryOf('tags', tags)] : []),
      tree.entryOf('versions', tree.sequenceOf(entries)),
    ]);
  },
});

/**
 * `put: {tags, versions: [{version, …operation}]}`. An operation with versions and a union is split by its versions.
 */
export const versions = { ...list, prefers: ['media-type'] };
