import { FORMAT_VERSION, openapi, tree, type Entry, type Node, type Specification } from '@oas-xform/core';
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

/** What a merge made of a group. The record is written from this and the overloads, and knows no rule of the merge. */
export interface MergedGroup {
  readonly operation: Node;
  /** The schemas that were put in `components`, by name. */
  readonly schemas: ReadonlyMap<string, Node>;
  readonly moved: Moved;
  /** The exploded object's name, and each overload's branch of it. */
  readonly query: { readonly name: string; readonly branches: readonly string[] } | undefined;
  /** For each overload, what selects it: a value, one of several, or being present. A tag comes first. */
  readonly conditions: readonly (readonly { id: string; value: string | readonly string[] | undefined }[])[];
  /** The body property that `--tag` imposed. */
  readonly imposedTag: string | undefined;
}

const encodingField = (encoding: string): string | undefined =>
  encoding === 'discriminator' ? undefined : encoding;

/** For a group of one that is right as it stands: the record holds only its key. */
export function withKeyRecord([{ operation, key, lead }]: Members, encoding: string): Node {
  const entry = tree.newEntry('', tree.mapping({ key }), lead?.origin);
  const recorded = tree.set(operation, OVERLOADS, tree.sequenceOf([entry]));
  return encodingField(encoding) ? tree.set(recorded, META, { version: FORMAT_VERSION, encoding }) : recorded;
}

/** The outline of a member, with its prose in full, so that an edit to the merged operation's cannot reach it. */
function outlineOf(operation: Node, branch: Node | undefined, outlines: Outlines): Node {
  const outline = outlines.elide(tree.omit(operation, TEXTS), branch);
  const isHole = (key: string): boolean => tree.stringOf(tree.get(outline, key)) === '(same)';
  return PROSE.filter(isHole).reduce(
    (result, key) => tree.set(result, key, tree.get(operation, key) as Node),
    outline,
  );
}

export function withRecord(
  merged: MergedGroup,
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
  const prose = PROSE.filter((key) => !isAlone && !tree.has(texts, key));
  return tree.set(tree.set(operation, OVERLOADS, tree.sequenceOf(entries)), META, {
    version: FORMAT_VERSION,
    encoding: encodingField(encoding),
    swagger: specification.isSwagger || undefined,
    tag: merged.imposedTag,
    query: query?.name,
    queryFields: layout.order === USUAL_LAYOUT.order ? undefined : tree.shortList(layout.order),
    queryOptional: layout.explicit || undefined,
    schemas: schemas.size > 0 ? tree.shortList([...schemas.keys()]) : undefined,
    generated: tree.mappingOf(prose.map((key) => tree.entryOf(key, proseChecksum(operation, key)))),
  });
}

/** Where the merged operation is not as is usual for its overloads. */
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
    // Only through a hole may an overload share a node with the merged operation, as when both are read from text.
    return outlines.fill(tree.detach(rest), stored.queryBranch(index));
  });
  new Placement(stored, history, 'the merged operation').placeAll(restored);
  return history.generated;
}

/** Completes a new record, once references have followed what moved. */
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
