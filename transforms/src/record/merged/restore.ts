import { restoredKey } from '../../path-items/rows';
import type { Part } from '../../path-items/scatter';
import { placeEdits } from './edits';
import { checksumOf, META, metaOf, OVERLOADS, schemaPath } from './meta';
import {
  asSequence,
  damagedRecord,
  dig,
  get,
  has,
  omit,
  overloadOf,
  textAt,
  type Entry,
  type Node,
  type Overload,
  type PathItem,
  type Step,
} from '@oas-xform/core';
import { Outlines } from './outline';

/** Splits a merged operation by its record, with the edits that have been made to it since. */
export function restoreOverloads(
  { key: method, value: operation }: Entry,
  host: PathItem,
  step: Step,
): Part[] {
  const { specification } = step;
  const meta = metaOf(operation);
  const entries =
    asSequence(get(operation, OVERLOADS))?.entries ??
    damagedRecord(specification, operation, `${OVERLOADS} is missing`);
  const merged = omit(operation, (key) => key === OVERLOADS || key === META);
  const schemaNamed = (name: string): Node | undefined =>
    dig(specification.root, schemaPath(name, specification));
  const outlines = new Outlines(merged, schemaNamed, meta.layout, specification);

  const parts = entries.map((lead): Part => {
    const entry = lead.value;
    const [outline, branch] = [get(entry, 'operation'), textAt(entry, 'query')];
    if (outline?.kind === 'scalar' || (!outline && entries.length > 1))
      damagedRecord(specification, entry, 'an entry has no operation');
    if (outline && !has(operation, META)) damagedRecord(specification, operation, `${META} is missing`);
    const restored = outline
      ? outlines.fill(outline, branch === undefined ? undefined : schemaNamed(branch))
      : merged;
    return { key: get(entry, 'key') as Node, operation: restored, lead };
  });
  const gone = meta.schemas.find((name) => !schemaNamed(name));
  if (gone !== undefined)
    damagedRecord(
      specification,
      get(get(operation, META), 'schemas'),
      `the schema ${gone} has been removed or renamed`,
    );
  for (const name of meta.schemas) step.components.remove(schemaPath(name, specification));
  if (parts[0]?.operation === merged) return parts;

  const checksum = checksumOf(operation, meta.schemas, specification);
  const [lost] = outlines.missing;
  if (checksum === meta.checksum)
    return lost ? damagedRecord(specification, lost, 'this names nothing in the merged operation') : parts;

  const overloads = parts.map(({ key, operation: restored }) => {
    const entry = { key: restoredKey(key, host.entry), value: host.entry.value };
    return overloadOf({ ...host, entry }, method, restored, specification);
  }) as [Overload, ...Overload[]];
  const [prose, , count = '1'] = meta.checksum?.split('-') ?? [];
  if (parts.length === 1 && count !== '1') {
    damagedRecord(specification, get(operation, OVERLOADS), `it had ${count} entries, and one is left`);
  }
  if (outlines.thinned) {
    specification.fail(outlines.thinned, {
      code: 'unplaced-edit',
      cause: `a branch has been removed here, but its overload is still in ${OVERLOADS}`,
      hint: 'put the branch back, split, and remove the overload then',
    });
  }
  const proseIsEdited = !checksum.startsWith(`${prose ?? ''}-`);
  const operations = placeEdits({ merged, overloads, meta, proseIsEdited, path: host.entry.key }, step);
  return parts.map((part, index) => ({ ...part, operation: operations[index] ?? part.operation }));
}
