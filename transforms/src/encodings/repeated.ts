import type { Encoding, Entry, Family, PathItem, Specification, Step } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { countOf } from '../keys/counts';
import { commonFields, regroup, withLabel } from '../keys/regroup';
import { usualItem } from '../path-items/item-outline';
import { labelFor } from '../path-items/labels';
import { withoutLead } from '../path-items/unite';

const methodsOf = ({ entry }: PathItem): Entry[] => openapi.operationsOf(entry.value);

const hasRepeats = (texts: readonly string[]): boolean => new Set(texts).size < texts.length;

const repeatsMethod = (item: PathItem): boolean =>
  item.entry.value.origin?.source.repeatedKeys.size !== 0 &&
  hasRepeats(methodsOf(item).map(({ key }) => key));

/** Keeps only some operations of a path item. They are given as entries, because their method names may be equal. */
function keeping(item: PathItem, methods: readonly Entry[]): PathItem {
  const kept = (entry: Entry): Entry[] => {
    if (!openapi.holdsOperations(entry) || methods.includes(entry)) return [entry];
    const additional =
      entry.key === openapi.ADDITIONAL
        ? tree.fields(entry.value).filter((each) => methods.includes(each))
        : [];
    return additional.length > 0
      ? [tree.withValue(entry, tree.withEntries(tree.editable(entry.value), additional))]
      : [];
  };
  const node = item.entry.value;
  return model.withNode(item, tree.withEntries(tree.editable(node), tree.fields(node).flatMap(kept)));
}

/** Refuses a repeated field such as `parameters`, since each copy may be meant for one operation or for all. */
function refuseRepeatedFields(item: PathItem, specification: Specification): void {
  const fields = tree.fields(commonFields(item));
  const second = fields.find(({ key }, index) => fields.findIndex((other) => other.key === key) < index);
  if (!second) return;
  specification.fail(second, {
    code: 'repeated-key',
    cause: `${item.entry.key} has ${second.key} twice, and it is not clear which operations each is for`,
    hint: 'move each into its operation, or write the path twice',
  });
}

/** Warns that a path item in another file is inlined for good, since that file cannot hold new path keys. */
function warnOfCopy({ entry }: PathItem, specification: Specification): void {
  const written = tree.get(tree.get(specification.root, 'paths'), entry.key);
  const reference = tree.textAt(written, '$ref');
  if (reference === undefined) return;
  specification.report('warning', written, {
    code: 'repeated-key',
    cause: `${reference} has a method twice, so its operations are copied here, and the $ref is gone`,
    hint: 'edit them here from now on; or give each its own key and file, as in /jobs#start and /jobs#stop',
  });
}

/** Turns a path item with a repeated method into one path item for each operation. The first keeps the comments. */
function withoutRepeatedMethods(item: PathItem, specification: Specification): PathItem[] {
  if (!repeatsMethod(item)) return [item];
  refuseRepeatedFields(item, specification);
  warnOfCopy(item, specification);
  return methodsOf(item).map((method, index) => {
    const alone = keeping(item, [method]);
    if (index === 0) return alone;
    const node = usualItem(
      alone.entry.value,
      new Map([[method.key, { operation: method.value, lead: method }]]),
      false,
    );
    return model.withNode({ ...item, entry: withoutLead(item.entry) }, node);
  });
}

const LONGEST_SUMMARY = 40;

function nameOf({ key: method, value: operation }: Entry): string {
  const summary = tree.textAt(operation, 'summary')?.replace(/[.\s]+$/, '') ?? '';
  return tree.textAt(operation, 'operationId') || (summary.length <= LONGEST_SUMMARY && summary) || method;
}

/** Gives each repeated operation a fragment made from its name. The other operations stay under the plain key. */
function read({ items }: Family, { specification }: Step): PathItem[] {
  const single = items.flatMap((item) => withoutRepeatedMethods(item, specification));
  const counts = countOf(
    single.flatMap((item) => methodsOf(item).map(({ key }) => `${key} ${item.entry.key}`)),
  );
  const taken = new Set(items.map(({ entry }) => entry.key));
  return regroup(single, (item, method) => {
    const [{ key }, operation] = [item.entry, method.value];
    if (counts.get(`${method.key} ${key}`) === 1) return { key, operation };
    const label = labelFor(nameOf(method), item, [operation], specification);
    return { key: openapi.claim(taken, withLabel(key, label)), operation };
  });
}

/** One method twice under a path, or one path twice. YAML forbids that, so this encoding is read but never written. */
export const repeated: Encoding = {
  name: 'repeated',
  inKeys: true,
  readOnly: true,
  announces: ({ items }) =>
    hasRepeats(items.map(({ section, entry }) => section + entry.key)) || items.some(repeatsMethod),
  read,
  write: ({ items }) => items,
};
