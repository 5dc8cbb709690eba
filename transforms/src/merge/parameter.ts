import {
  detach,
  distinct,
  get,
  has,
  isRecordKey,
  isTrue,
  items,
  keys,
  mayHaveParts,
  nodeOf,
  omit,
  set,
  shortList,
  textAt,
  textOf,
  type Node,
  type Role,
} from '@oas-xform/core';
import type { Merger, Share } from './merger';
import {
  allSame,
  allTexts,
  first,
  ifAgreed,
  ifAny,
  mergeObjects,
  representative,
  resolved,
  rules,
  sharesAt,
  type Rule,
} from './objects';
import { anyOfInline } from './unions';

const SWAGGER_SCHEMA =
  /^(?:type|format|items|collectionFormat|default|enum|pattern|multipleOf|uniqueItems|(?:exclusive)?[mM](?:in|ax)\w+)$/;

const allValues: Rule = (lists, everywhere) =>
  everywhere
    ? shortList(
        distinct(
          lists.flatMap(({ node }) => items(node)),
          (value) => value,
        ).map(detach),
      )
    : undefined;

/** `explode` means nothing for a single value, so only the parameters that may hold several have a say. */
function mergeExplode(shares: readonly Share[], name: string, merger: Merger): Node | undefined {
  const concerned = shares.filter(({ node }) =>
    mayHaveParts(merger.specification.resolve(get(node, 'schema'), 'schemas')),
  );
  const explodes = ({ node }: Share): boolean =>
    has(node, 'explode')
      ? isTrue(get(node, 'explode'))
      : /^(?:form|query|cookie)$/.test(textAt(node, 'style') ?? textAt(node, 'in') ?? '');
  if (new Set(concerned.map(explodes)).size < 2) return sharesAt(concerned, 'explode')[0]?.node;
  merger.widened.add(`how ${name} is exploded`);
  return undefined;
}

/** Merges parameters of one name and place, or response headers of one name. It is required only if all require it. */
export function mergeParameter(
  written: readonly Share[],
  everywhere: boolean,
  role: Role,
  merger: Merger,
): Node | undefined {
  const shares = resolved(written, role, merger);
  const [one] = shares;
  if (!one) return undefined;
  const inPath = textAt(one.node, 'in') === 'path';
  const relaxes = !inPath && !(everywhere && shares.every(({ node }) => isTrue(get(node, 'required'))));
  const relaxed = (node: Node): Node =>
    relaxes && isTrue(get(node, 'required')) ? omit(node, 'required') : node;
  if (allSame(shares) && relaxed(one.node) === one.node && !keys(one.node).some(isRecordKey))
    return representative(written, role, merger);

  const name = textAt(one.node, 'name') ?? 'a header';
  const serialisation: Rule = (values, _, key) => {
    const isDefault = values.every(({ node }) => /^(?:form|simple|csv)$/.test(textOf(node) ?? ''));
    if (!isDefault || !allSame(values)) merger.widened.add(`the ${key} of ${name}`);
    return undefined;
  };
  const merged = mergeObjects(
    shares,
    rules({
      name: first,
      required: (values) => (inPath ? ifAny(values, false, '') : undefined),
      description: allTexts,
      schema: (schemas, all) => (all ? anyOfInline(schemas, merger) : nodeOf({})),
      content: (contents, all) => (all && allSame(contents) ? contents[0]?.node : undefined),
      allowEmptyValue: ifAny,
      allowReserved: ifAny,
      'x-multi-segment': ifAny,
      style: serialisation,
      explode: () => mergeExplode(shares, name, merger),
      collectionFormat: serialisation,
      example: ifAgreed,
      enum: allValues,
      type: first,
      items: () => nodeOf({ type: 'string' }),
      pattern: (patterns, all) =>
        all
          ? nodeOf([...new Set(patterns.map(({ node }) => `(?:${textOf(node) ?? ''})`))].join('|'))
          : undefined,
    }),
  );
  if (!merger.specification.isSwagger)
    return relaxed(
      has(merged, 'schema') || has(merged, 'content') || has(merged, '$ref')
        ? merged
        : set(merged, 'schema', {}),
    );
  if (allSame(sharesAt(shares, 'type'))) return relaxed(merged);
  if (shares.every(({ node }) => /^(?:integer|number)$/.test(textAt(node, 'type') ?? '')))
    return relaxed(set(merged, 'type', 'number'));
  // Whatever its type, a parameter is text on the wire.
  merger.widened.add(`the type of ${name}`);
  return relaxed(
    set(
      omit(merged, (key) => key !== 'type' && SWAGGER_SCHEMA.test(key)),
      'type',
      'string',
    ),
  );
}
