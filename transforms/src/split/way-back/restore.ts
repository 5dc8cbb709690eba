import { reachedFrom, RECORDS, type Node, type Overload, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { schemaReference } from '../../infer/subtypes';
import { insertParameters } from '../../parameters';
import { filled } from './outline';
import { ownPartsOf } from './own-part';
import { SPLIT, type SplitRecord } from './record';

/** Makes one operation of its overloads again, with the edits that they all have. */

export const EDIT_HINT =
  'take the edit back, run --undo, and make it in the whole operation or under splits in the configuration; or keep the overloads, and remove the record with --strip';

/** Adds the fields, parameters and responses that every overload has gained. */
function withAdditions(whole: Node, overloads: readonly Node[], specification: Specification): Node {
  const withFields = (holder: Node | undefined, each: readonly (Node | undefined)[]): Node =>
    tree
      .fields(each[0])
      .filter(
        ({ key, value }) =>
          !tree.has(holder, key) && each.every((other) => tree.sameData(tree.get(other, key), value)),
      )
      .reduce((result, entry) => tree.put(result, entry), tree.editable(holder));
  const extended = withFields(whole, overloads);
  const responses = withFields(
    tree.get(extended, 'responses'),
    overloads.map((each) => tree.get(each, 'responses')),
  );
  const [known = [], ...lists] = [extended, ...overloads].map((each) =>
    openapi.parametersOf(each, specification),
  );
  const gained = (lists[0] ?? []).filter(
    ({ id, node }) =>
      !known.some((each) => each.id === id) &&
      lists.every((list) => list.some((each) => tree.sameData(each.node, node))),
  );
  const answering = tree.has(extended, 'responses') ? tree.set(extended, 'responses', responses) : extended;
  return insertParameters(
    answering,
    gained.map(({ node }) => node),
    'last',
  );
}

/** Returns those of some references whose targets cannot be reached from `starts`, by references or as subtypes. */
function unreached(
  references: readonly string[],
  starts: readonly Node[],
  specification: Specification,
): string[] {
  const wanted = new Map<Node, string>();
  for (const reference of references) {
    const target = specification.lookup(reference);
    // A schema with an `$id` or `$anchor` stays in the first overload, and the others refer to it there.
    if (target && target.path[0] !== 'paths' && !openapi.isIdentified(target.node))
      wanted.set(target.node, reference);
  }
  const seen = new Set<Node>();
  const targetsIn = (node: Node): Node[] => {
    // The targets are usually near, and the rest of a large document need not be walked.
    if (wanted.size === 0) return [];
    const written = openapi
      .referencesIn(node, 'other')
      .filter(({ kind }) => kind === 'ref' || kind === 'mapping');
    const subtypes = openapi.ownKeyword(node, 'discriminator') ? openapi.subtypesOf(node, specification) : [];
    return [...written.map(({ text }) => text), ...subtypes].flatMap((text) => {
      const location =
        specification.lookup(text) ??
        specification.lookup(tree.textAt(schemaReference(text, specification), '$ref') ?? '');
      if (!location || seen.has(location.node)) return [];
      seen.add(location.node);
      wanted.delete(location.node);
      return specification.imported(location, 'other');
    });
  };
  reachedFrom(starts, targetsIn);
  return [...wanted.values()];
}

/** An outline inside braces cannot keep the comment after the operation's `}`, so it is taken from the first overload. */
const withCommentOf = (first: Node | undefined, whole: Node): Node =>
  first?.kind === 'mapping' &&
  whole.kind === 'mapping' &&
  first.style === 'flow' &&
  tree.commentsAround(first).length > 0
    ? { ...tree.withEntries(first, whole.entries), anchor: whole.anchor }
    : whole;

/** `overloads` are in the order of the record. Fails if one has an edit that the whole operation would not have. */
export function restored(
  record: SplitRecord,
  overloads: readonly Overload[],
  specification: Specification,
): Node {
  const operations = overloads.map(({ operation }) => tree.omit(operation, SPLIT));
  const [names, checksums] = [[...record.overloads.keys()], [...record.overloads.values()]];
  const named = new Map(operations.map((operation, index) => [names[index] ?? '', operation]));
  const { operation: unplaced, borrowed } = filled(record.outline, named, specification);
  const operation = withCommentOf(overloads[0]?.operation, unplaced);

  const editedIn = (whole: Node): Overload[] => {
    const parts = ownPartsOf(operations, whole, borrowed, specification);
    const inherited = overloads.map(({ item }) =>
      tree.mapping({ parameters: tree.get(item.entry.value, 'parameters') }),
    );
    const strange = unreached(
      parts.flatMap(({ references }) => references),
      [whole, ...inherited],
      specification,
    );
    return overloads.filter(
      (_, index) =>
        parts[index]?.checksum !== checksums[index] ||
        parts[index]?.references.some((each) => strange.includes(each)),
    );
  };
  const isEdited = editedIn(operation).length > 0;
  const whole = isEdited ? withAdditions(operation, operations, specification) : operation;
  const [edited, ...others] = isEdited ? editedIn(whole) : [];
  if (edited) {
    const what =
      others.length > 0
        ? `the overloads of ${edited.method.toUpperCase()} ${edited.path} have`
        : `${model.nameOf(edited)} has`;
    specification.fail(edited.operation, {
      code: 'unplaced-edit',
      cause: `${what} been edited or dereferenced since the split by ${record.by.join(' and ')}, and one operation cannot keep the difference`,
      hint: EDIT_HINT,
    });
  }
  // These are the texts that someone gave the overloads while they were merged.
  const texts = tree.field(operations[0], RECORDS.texts.key);
  return texts && !tree.has(whole, texts.key) ? tree.put(whole, texts) : whole;
}
