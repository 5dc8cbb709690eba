import {
  has,
  mayMention,
  operationsOf,
  type Encoding,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import { holdsSeveral, ROWS } from '../path-items/rows';
import { scatter, type Splitter } from '../path-items/scatter';
import { readNoting, writeNoted } from '../record/origin';
import { splitByContent } from '../infer/by-content';
import { collapse } from './collapse';
import { mergedBy, seal } from './record';
import { restoreOverloads } from './restore';

/** An encoding that writes a group as one ordinary operation. With a record it is restored; without, it is inferred. */
interface Merged {
  readonly name: string;
  /** Whether an operation without a record holds several overloads. */
  isSeveral(operation: Node, pathItem: Node, specification: Specification): boolean;
  readonly splitter: (step: Step) => Splitter;
  /** Whether the family can be written. */
  accepts?(family: Family, step: Step): boolean;
}

/** A path item whose rows have no operation to go with, such as one that took in a key with parameters alone. */
const hasRowsAlone = ({ entry }: PathItem): boolean =>
  has(entry.value, ROWS) && !operationsOf(entry.value).some(holdsSeveral);

export function mergedEncoding(merged: Merged): Encoding {
  const { name } = merged;
  const origin = splitByContent(name, merged.splitter);
  const writers = ({ items }: Family): (string | undefined)[] =>
    items
      .filter(({ entry }) => mayMention(entry.value, 'x-overload'))
      .flatMap((item) =>
        hasRowsAlone(item)
          ? 'discriminator'
          : operationsOf(item.entry.value).map(({ value }) => mergedBy(value)),
      );

  return {
    name,
    announces: (family) => writers(family).includes(name),
    suggests: ({ items }, specification) =>
      items.some(({ entry }) =>
        operationsOf(entry.value).some(({ value }) => merged.isSeveral(value, entry.value, specification)),
      ),
    read(family, step) {
      if (writers(family).some(Boolean)) {
        return scatter(family, step, (method, host) =>
          mergedBy(method.value) ? restoreOverloads(method, host, step) : undefined,
        );
      }
      // Another encoding that shares this record has split the family already.
      return family.items.some(({ entry }) => entry.key.includes('#')) && family.items.length > 1
        ? family.items
        : readNoting(origin, family, step, [], true);
    },
    write: (family, step) =>
      writeNoted(origin, family, step, (plain) =>
        merged.accepts?.(plain, step) === false ? family.items : collapse(plain, step, name),
      ),
    seal,
  };
}
