import { splitByContent } from './infer/by-content';
import { explodedParameters, mergeGroup } from './merge/group';
import { gather } from './path-items/gather';
import { ROWS, holdsSeveral } from './path-items/rows';
import { scatter, type Splitter } from './path-items/scatter';
import {
  RECORD_PREFIX,
  type Encoding,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isOutdated, restoreOverloads } from './way-back/merged/restore';
import { seal, withKeyRecord, withMark, withRecord } from './way-back/merged/write';
import { readNoting, writeNoted } from './way-back/origin';
import { mergedBy } from './way-back/merged/stored';
import { optionsIn } from './way-back/merged/settings';

/**
 * An encoding that writes a group as one ordinary operation. It is read from its record, or inferred if it has none.
 */
interface Merged {
  readonly name: string;
  /** Whether an operation without a record holds several overloads. */
  isSeveral(operation: Node, pathItem: Node, specification: Specification): boolean;
  readonly splitter: (step: Step) => Splitter;
  /** The splitter of earlier releases, if that differs. */
  readonly formerSplitter?: (step: Step) => Splitter;
  /** Whether the family can be written. */
  accepts?(family: Family, step: Step): boolean;
}

/** Whether a path item has gathered other keys but no merged operation, as when one key had only parameters. */
const hasRowsAlone = ({ entry }: PathItem, specification: Specification): boolean =>
  tree.has(entry.value, ROWS) && !holdsSeveral(entry.value, specification);

const mergedIn = ({ items }: Family): Node[] =>
  items.flatMap(({ entry }) =>
    openapi.operationsOf(entry.value).flatMap(({ value }) => (mergedBy(value) ? value : [])),
  );

/** Writes each group of a family as one operation with a record. */
function collapse(family: Family, step: Step, encoding: string): readonly PathItem[] {
  const imposed = encoding === 'discriminator' ? step.options.tag : undefined;
  return gather(family, step, {
    exploded: (group) => explodedParameters(group, imposed, step),
    write(members) {
      const merged = mergeGroup(members, imposed, family, step);
      if (!merged) return withKeyRecord(members, encoding);
      return (step.options.skipsWayBack ? withMark : withRecord)(
        merged,
        members,
        encoding,
        step.specification,
      );
    },
  });
}

export function mergedEncoding(merged: Merged): Encoding {
  const { name } = merged;
  const formerSplit = merged.formerSplitter && splitByContent(name, merged.formerSplitter).split;
  const origin = { ...splitByContent(name, merged.splitter), formerSplit };
  const writers = ({ items }: Family, specification: Specification): (string | undefined)[] =>
    items
      .filter(({ entry }) => tree.mayMention(entry.value, RECORD_PREFIX))
      .flatMap((item) =>
        hasRowsAlone(item, specification)
          ? 'discriminator'
          : openapi.operationsOf(item.entry.value).map(({ value }) => mergedBy(value)),
      );

  return {
    name,
    announces: (family, specification) => writers(family, specification).includes(name),
    suggests: ({ items }, specification) =>
      items.some(({ entry }) =>
        openapi
          .operationsOf(entry.value)
          .some(({ value }) => merged.isSeveral(value, entry.value, specification)),
      ),
    read(family, step) {
      if (writers(family, step.specification).some(Boolean)) {
        return scatter(family, step, (method, host) =>
          mergedBy(method.value) ? restoreOverloads(method, host, step) : undefined,
        );
      }
      // Another encoding that uses the same record has already split this family.
      return family.items.some(({ entry }) => entry.key.includes('#')) && family.items.length > 1
        ? family.items
        : readNoting(origin, family, step, { alwaysRecord: true });
    },
    write: (family, step) =>
      writeNoted(origin, family, step, (plain) =>
        merged.accepts?.(plain, step) === false ? family.items : collapse(plain, step, name),
      ),
    isOutdated: (family, specification) =>
      mergedIn(family).some((operation) => isOutdated(operation, specification)),
    optionsOf: (family) => optionsIn(mergedIn(family)),
    seal: (item, specification) =>
      model.withNode(
        item,
        openapi.mapOperations(item.entry.value, (operation) => seal(operation, specification)),
      ),
  };
}
