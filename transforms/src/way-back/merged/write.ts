import { FORMAT_VERSION, type Entry, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Members } from '../../path-items/gather';
import { Survey } from '../edits/generated';
import { Placement } from '../edits/placement';
import { parametersChecksum } from '../edits/renames';
import { danglingIn } from './damage';
import { Outlines } from './outline';
import { layoutOf, USUAL_LAYOUT } from './query-branch';
import type { Moved } from './schema-holes';
import { META, OVERLOADS, PROSE, Stored } from './stored';
import { proseChecksum, TEXTS, textsFor, withTexts } from './texts';

/**
 * The result of merging a group. The record is written from this and the overloads, with no knowledge of merge rules.
 */
export interface MergeResult {
  readonly operation: Node;
  /** The schemas that the merge added to `components`, by name. */
  readonly schemas: ReadonlyMap<string, Node>;
  readonly moved: Moved;
  /** The name of the exploded query object, and the name of each overload's branch. */
  readonly query: { readonly name: string; readonly branches: readonly string[] } | undefined;
  /** The selectors of each overload, with the tag first. A `value` of undefined selects by presence. */
  readonly conditions: readonly (readonly { id: string; value: string | readonly string[] | undefined }[])[];
  /** The body property that `--tag` imposed. */
  readonly imposedTag: string | undefined;
}

const encodingField = (encoding: string): string | undefined =>
  encoding === 'discriminator' ? undefined : encoding;

/** Records only the key of a lone overload whose operation needed no change. */
export function withKeyRecord([{ operation, key, lead }]: Members, encoding: string): Node {
  const entry = tree.newEntry('', tree.mapping({ key }), lead?.origin);
  const recorded = tree.set(operation, OVERLOADS, tree.sequenceOf([entry]));
  return encodingField(encoding) ? tree.set(recorded, META, { version: FORMAT_VERSION, encoding }) : recorded;
}

/**
 * Makes an overload's outline with its prose in full, so that edits to the merged operation's prose do not reach it.
 */
function outlineOf(operation: Node, branch: Node | undefined, outlines: Outlines): Node {
  const outline = outlines.elide(tree.omit(operation, TEXTS), branch);
  const isHole = (key: string): boolean => tree.stringOf(tree.get(outline, key)) === '(same)';
  return PROSE.filter(isHole).reduce(
    (result, key) => tree.set(result, key, tree.get(operation, key) as Node),
    outline,
  );
}

/** The checksums of the prose that the merge wrote. They tell it from a person's. */
const generatedProse = (operation: Node, texts: Node | undefined, isAlone: boolean): Node =>
  tree.mappingOf(
    PROSE.filter((key) => !isAlone && !tree.has(texts, key)).map((key) =>
      tree.entryOf(key, proseChecksum(operation, key)),
    ),
  );

/** Records only what the rest of a run asks about a merged operation, for a result that will be stripped. */
export function withMark(
  merged: MergeResult,
  members: Members,
  encoding: string,
  specification: Specification,
): Node {
  const isAlone = members.length === 1;
  const texts = isAlone ? undefined : textsFor(members, specification);
  const operation = withTexts(merged.operation, texts);
  return tree.set(operation, META, {
    version: FORMAT_VERSION,
    encoding: encodingField(encoding),
    query: merged.query?.name,
    generated: generatedProse(operation, texts, isAlone),
  });
}

export function withRecord(
  merged: MergeResult,
  members: Members,
  encoding: string,
  specification: Specification,
): Node {
  const { query, schemas, conditions } = merged;
  const isAlone = members.length === 1;
  const texts = isAlone ? undefined : textsFor(members, specification);
  const operation = withTexts(merged.operation, texts);
  const layout = query ? layoutOf(members) : USUAL_LAYOUT;
  const outlines = new Outlines(
    { operation, version: FORMAT_VERSION, layout, specification, schemaNamed: (name) => schemas.get(name) },
    merged.moved,
  );

  const entries = members.map((member, index): Entry => {
    const name = query?.branches[index];
    const branch = schemas.get(name ?? '');
    const when = (conditions[index] ?? []).map(({ id, value = true }) =>
      tree.entryOf(id, typeof value === 'object' ? tree.shortList(value) : value),
    );
    const fields = {
      key: member.key,
      when: when.length > 0 ? tree.short(tree.mappingOf(when)) : undefined,
      query: name,
      operation: isAlone
        ? outlines.elide(member.operation, branch)
        : outlineOf(member.operation, branch, outlines),
    };
    return tree.newEntry('', tree.mapping(fields), member.lead?.origin);
  });
  return tree.set(tree.set(operation, OVERLOADS, tree.sequenceOf(entries)), META, {
    version: FORMAT_VERSION,
    encoding: encodingField(encoding),
    swagger: specification.isSwagger || undefined,
    tag: merged.imposedTag,
    query: query?.name,
    queryFields: layout.order === USUAL_LAYOUT.order ? undefined : tree.shortList(layout.order),
    queryOptional: layout.explicit || undefined,
    schemas: schemas.size > 0 ? tree.shortList([...schemas.keys()]) : undefined,
    generated: generatedProse(operation, texts, isAlone),
  });
}

/** Computes `generated`: the places where the merged operation departs from the default rules in generated.ts. */
export function survey(stored: Stored): Map<string, string> {
  const history = new Survey(stored);
  const outlines = new Outlines(stored);
  const restored = stored.outlines.map((outline, index) => {
    const settled = stored.leftToBranch(index);
    const isSettled = (parameter: Node): boolean => settled.has(tree.stringOf(parameter) ?? '');
    const rest = tree.mapValues(outline, (value, key) => {
      if (key !== 'parameters') return stored.hasOwnProse && PROSE.includes(key) ? undefined : value;
      const left = tree.items(value).filter((parameter) => !isSettled(parameter));
      return left.length > 0 ? tree.sequence(left) : undefined;
    });
    // Placement takes a node that is shared with the merged operation for a filled hole, so the rest is copied first.
    return outlines.fill(tree.detach(rest), stored.queryBranch(index));
  });
  new Placement(stored, history, 'the merged operation').placeAll(restored);
  return history.generated;
}

/** Adds the checksums to a new record. This must run after references have been updated, or they would not match. */
export function seal(operation: Node, specification: Specification): Node {
  const meta = tree.get(operation, META);
  if (!meta || !tree.has(meta, 'generated') || tree.has(meta, 'checksum') || meta.origin) return operation;
  const stored = new Stored(operation, specification);
  const dangling = danglingIn(stored).map(({ text }) => text);
  const generated = [
    ...tree.fields(tree.get(meta, 'generated')),
    ...[...survey(stored)].map(([name, checksum]) => tree.entryOf(name, checksum)),
  ];
  const checksums = [
    stored.operationChecksum(),
    stored.outlinesChecksum(),
    parametersChecksum(openapi.parametersOf(stored.operation, specification)),
  ];
  const added = tree.mapping({
    dangling: dangling.length > 0 ? [...new Set(dangling)] : undefined,
    generated: generated.length > 0 ? tree.mappingOf(generated) : undefined,
    checksum: checksums.join('-'),
  });
  return tree.set(
    operation,
    META,
    tree.mappingOf([...tree.fields(tree.omit(meta, 'generated')), ...added.entries]),
  );
}
