import {
  entryOf,
  mapping,
  mappingOf,
  newEntry,
  nodeOf,
  sequenceOf,
  set,
  short,
  shortList,
  type Node,
  type Specification,
} from '@oas-xform/core';
import type { Members } from '../../path-items/gather';
import { OVERLOADS, META, VERSION } from './meta';
import { Outlines } from './outline';
import { layoutOf, USUAL_LAYOUT } from './query-branch';

/** What a merge made of a group. The record is written from this and the overloads, and knows no rule of the merge. */
export interface MergedGroup {
  readonly operation: Node;
  /** The schemas that were put in `components`, by name. */
  readonly schemas: ReadonlyMap<string, Node>;
  /** For a schema of an overload, the component that it went to and the path inside that. */
  readonly moved: ReadonlyMap<Node, readonly string[]>;
  /** The exploded object's name, and each overload's branch of it. */
  readonly query: { readonly name: string; readonly branches: readonly string[] } | undefined;
  /** For each overload, what selects it: a value, one of several, or being present. A tag comes first. */
  readonly conditions: readonly (readonly { id: string; value: string | readonly string[] | undefined }[])[];
  /** The body property that `--tag` imposed. */
  readonly imposedTag: string | undefined;
}

export function withRecord(
  merged: MergedGroup | undefined,
  members: Members,
  encoding: string,
  specification: Specification,
): Node {
  if (!merged) {
    const [first] = members;
    const record = sequenceOf([newEntry('', mapping({ key: first.key }), first.lead?.origin)]);
    const operation = set(first.operation, OVERLOADS, record);
    return encoding === 'discriminator'
      ? operation
      : set(operation, META, nodeOf({ version: VERSION, encoding }));
  }
  const { query, schemas, conditions } = merged;
  const layout = query ? layoutOf(members) : USUAL_LAYOUT;
  const outlines = new Outlines(merged.operation, (name) => schemas.get(name), layout, specification);
  const entries = members.map(({ key, operation, lead }, index) => {
    const branch = query?.branches[index];
    const when = (conditions[index] ?? []).map(({ id, value }) => entryOf(id, value ?? true));
    const value = mapping({
      key,
      when: when.length > 0 ? short(mappingOf(when)) : undefined,
      query: branch,
      operation: outlines.elide(
        operation,
        merged.moved,
        branch === undefined ? undefined : schemas.get(branch),
      ),
    });
    return newEntry('', value, lead?.origin);
  });
  return set(set(merged.operation, OVERLOADS, sequenceOf(entries)), META, {
    version: VERSION,
    encoding: encoding === 'discriminator' ? undefined : encoding,
    tag: merged.imposedTag,
    query: query?.name,
    queryFields: layout.order === USUAL_LAYOUT.order ? undefined : shortList(layout.order),
    queryOptional: layout.explicit || undefined,
    schemas: schemas.size > 0 ? shortList([...schemas.keys()]) : undefined,
  });
}
