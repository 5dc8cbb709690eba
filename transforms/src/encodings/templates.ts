import type { Encoding, Family, PathItem, Specification, Step } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { countOf } from '../keys/counts';
import { labelFor } from '../path-items/labels';
import {
  byFragmentNote,
  byKeyNote,
  hasFragmentNote,
  invisibleSuffixOf,
  markOf,
  notingFragment,
  notingKey,
  suffixOf,
  withNotedEscapes,
  withSuffix,
} from '../keys/key-notes';

/** Labels each key by the names that set its template apart, or where spaces do, by its operation. */
function labelled(items: readonly PathItem[], specification: Specification): PathItem[] {
  const names = items.map(({ entry }) =>
    openapi.variablesOf(openapi.splitKey(entry.key).path).map(({ name }) => name),
  );
  const taken = new Set<string>();
  return items.map((item, index) => {
    const { path, suffix } = openapi.splitKey(item.entry.key);
    const operations = openapi.operationsOf(item.entry.value).map(({ value }) => value);
    const own = (names[index] ?? []).filter((name, position) =>
      names.some((other) => other[position] !== name),
    );
    if (own.length === 0 && suffix === '') return item;
    const wanted = own.join('-') || (tree.textAt(operations[0], 'operationId') ?? 'other');
    const flat = model.rekeyed(
      item,
      model.keyWith(path, openapi.claim(taken, labelFor(wanted, item, operations, specification))),
    );
    return suffix === '' ? flat : notingKey(flat, invisibleSuffixOf(item));
  });
}

/** Each item without its fragment, where its template and trailing spaces are enough to tell it from the rest. */
function unlabelled({ items }: Family): (PathItem | undefined)[] {
  const wanted = items.map((item) => {
    const noted = byKeyNote(item, openapi.isInvisible);
    return noted ? withNotedEscapes(withSuffix(noted.item, noted.suffix), item) : withSuffix(item, '');
  });
  const counts = countOf(wanted.map(({ entry }) => entry.key));
  return wanted.map((item) => (counts.get(item.entry.key) === 1 ? item : undefined));
}

/** Templates are inferred only in a document with no record, so one family that needs notes makes all need them. */
function needsNotes({ families, specification, options }: Step): boolean {
  const written = new Set(families.map(({ shape }) => shape));
  const readsBack = (family: Family): boolean => {
    const items = unlabelled(family).filter((item) => item !== undefined);
    const again =
      items.length > 1 && items.length === family.items.length ? labelled(items, specification) : [];
    return family.items.every(({ entry }, index) => entry.key === again[index]?.entry.key);
  };
  if (!families.every(readsBack)) return true;
  // `--undo` gives the keys as they were, whether or not they will be inferred again.
  if (options.undo) return false;
  return model.familiesOf(specification).some(({ shape, items }) => !written.has(shape) && items.length > 1);
}

const noted = new WeakMap<Step, boolean>();

/** `/d/{id}` beside `/d/{idOrUrl}`, and keys that differ by invisible characters at the end. */
export const templates: Encoding = {
  name: 'templates',
  inKeys: true,
  announces: ({ items }) => items.some((item) => hasFragmentNote(item) && !/^[?/]/.test(markOf(item))),
  suggests: ({ items }) => items.length > 1,

  read: ({ items }, { specification }) =>
    items.some(hasFragmentNote)
      ? items.map((item) => byFragmentNote(item).item)
      : labelled(items, specification),

  write(family, step) {
    if (!noted.has(step)) noted.set(step, needsNotes(step));
    const plain = unlabelled(family);
    const left = family.items.filter(
      (item, index) => !plain[index] && model.fragmentOf(item.entry.key) !== undefined,
    );
    if (left[0]) {
      step.specification.report('warning', left[0].entry, {
        code: 'same-template',
        cause: `${left[0].entry.key}${left.length > 1 ? ` and ${left.length - 1} more keep their fragments` : ' keeps its fragment'}: another key has the same template`,
        hint: 'give each key its own name for a path parameter, or convert to discriminator',
      });
    }
    return family.items.map((item, index) => {
      const written = plain[index];
      if (!written || written.entry.key === item.entry.key) return item;
      return noted.get(step) ? withNotedEscapes(notingFragment(item, suffixOf(written)), item) : written;
    });
  },
};
