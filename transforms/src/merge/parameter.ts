import { isRecordKey, type Node, type Role } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mergeMediaType } from './content';
import { defaultOf, withoutDefault } from './defaults';
import { distinctExamples, withNamedExamples } from './examples';
import { parseMediaType } from './media-range';
import type { Merger, Share } from './merger';
import {
  allSame,
  byName,
  first,
  ifAllAgree,
  ifAny,
  mergeObjects,
  representative,
  resolved,
  sharesAt,
  type MergeContext,
  type MergeField,
  type Rule,
  type Rules,
} from './rules';
import { commonStyle, styleOf, type CommonStyle } from './style';
import { mergeSwaggerValues } from './swagger-value';
import { allTexts } from './texts';
import { inlineUnion } from './unions';

/** Merges Parameter Objects with the same name and location, and Header Objects with the same name. */

interface ParameterContext extends MergeContext {
  /** Names the parameter in messages, such as `the query parameter page`. */
  readonly subject: string;
  readonly isRequired: boolean;
  /** The `default`, if every overload has the same one. */
  readonly sharedDefault: Node | undefined;
  /** This is undefined if the overloads serialise the parameter in incompatible ways. */
  readonly style: CommonStyle | undefined;
}

function schemaFor(schemas: readonly Share[], { merger, sharedDefault }: ParameterContext): Node | undefined {
  if (sharedDefault && allSame(schemas)) return schemas[0]?.node;
  const plain = schemas.map(({ owner, node }) => ({
    owner,
    node: withoutDefault(node, merger.specification),
  }));
  const union = inlineUnion(plain, merger);
  return sharedDefault ? tree.set(union, 'default', tree.detach(sharedDefault)) : union;
}

/**
 * Merges a parameter's `content`. `styleFor` has checked that all have one media type, though its spelling may differ.
 */
function mergeContent({ values }: MergeField, context: ParameterContext): Node {
  const [{ key: mediaType } = { key: '' }] = tree.fields(values[0]?.node);
  const media = values.flatMap(({ owner, node }) =>
    tree.fields(node).map(({ value }) => ({ owner, node: value })),
  );
  const union = (schemas: readonly Share[]): Node | undefined => schemaFor(schemas, context);
  return tree.set(
    values[0]?.node,
    mediaType,
    mergeMediaType(media, { ...context, mediaType, union, mergeHeaders }) ?? {},
  );
}

const PARAMETER: Rules<ParameterContext> = {
  name: first,
  in: first,
  description: allTexts,
  required: (field, { isRequired }) => {
    const value = isRequired ? ifAny(field, undefined) : ifAllAgree(field, undefined);
    return isRequired || !tree.isTrue(value) ? value : undefined;
  },
  deprecated: ifAllAgree,
  allowEmptyValue: ifAny,
  allowReserved: ifAny,
  style: (_, { style }) => style?.style,
  explode: (_, { style }) => style?.explode,
  schema: ({ values }, context) => schemaFor(values, context),
  content: mergeContent,
  // `withNamedExamples` has already turned examples that differ into named `examples`.
  example: first,
  examples: distinctExamples,
  [openapi.MULTI_SEGMENT]: ifAny,
  [openapi.MULTI_SEGMENT_ALIAS]: ifAny,
};

const mediaTypeOf = ({ node }: Share): string | undefined => tree.keys(tree.get(node, 'content'))[0];

const schemaOf = (node: Node): Node | undefined =>
  tree.get(node, 'schema') ?? tree.get(tree.fields(tree.get(node, 'content'))[0]?.value, 'schema');

function styleFor(
  shares: readonly Share[],
  place: string,
  { specification }: Merger,
): CommonStyle | undefined {
  const mediaTypes = new Set(shares.map((share) => parseMediaType(mediaTypeOf(share) ?? '').essence));
  if (mediaTypes.size > 1) return undefined;
  if (!mediaTypes.has('')) return { style: undefined, explode: undefined };
  const styled = shares.map(({ node }) => ({
    node,
    types: openapi.typesOf([schemaOf(node)], specification),
  }));
  return commonStyle(styled, place);
}

/**
 * Prepares parameters that are serialised in incompatible ways. All are text on the wire, so any string will be
 * allowed.
 */
function asAnyText(shares: readonly Share[], place: string, { merger, subject }: ParameterContext): Share[] {
  const wayOf = (share: Share): string =>
    mediaTypeOf(share) ??
    styleOf(share.node, place) +
      (tree.has(share.node, 'explode') ? ` with explode: ${tree.textAt(share.node, 'explode')}` : '');
  const ways = [...new Set(shares.map(wayOf))].join(' and as ');
  merger.widen(`${subject} allows any text, since they write it as ${ways}`, shares[0]?.node);
  return shares.map(({ owner, node }) => ({
    owner,
    node: tree.set(tree.omit(node, 'content'), 'schema', schemaOf(node) ?? {}),
  }));
}

function mergeValues(shares: readonly Share[], place: string, known: Omit<ParameterContext, 'style'>): Node {
  const { merger } = known;
  const style = styleFor(shares, place, merger);
  if (style) return mergeObjects(withNamedExamples(shares, merger), PARAMETER, { ...known, style });
  // A `deepObject` is sent as `name[key]`, so a request may have no parameter under the name itself.
  const isRequired = known.isRequired && shares.every(({ node }) => styleOf(node, place) !== 'deepObject');
  const context = { ...known, isRequired, style };
  const anyText = { owner: 0, node: tree.mapping({ type: 'string' }) };
  const rules = {
    ...PARAMETER,
    schema: ({ values }: MergeField) => schemaFor([...values, anyText], context),
  };
  return mergeObjects(withNamedExamples(asAnyText(shares, place, context), merger), rules, context);
}

/**
 * Merges one parameter or header. `count` is the number of overloads that could have had it, and `header` is the name
 * of a Header Object, which has no `name` field.
 */
export function mergeParameter(
  written: readonly Share[],
  count: number,
  merger: Merger,
  header?: string,
): Node | undefined {
  const { specification } = merger;
  const role: Role = header === undefined ? 'parameters' : 'headers';
  const shares = resolved(written, role, merger);
  const [one] = shares;
  if (!one) return undefined;
  const place = tree.textAt(one.node, 'in') ?? 'header';
  const isEverywhere = shares.length === count;
  const requires = ({ node }: Share): boolean => tree.isTrue(tree.get(node, 'required'));
  const isRequired = place === 'path' || (isEverywhere && shares.every(requires));
  const defaults = shares.map(({ node }) =>
    defaultOf(specification.isSwagger ? node : schemaOf(node), specification),
  );
  const sharedDefault =
    isEverywhere && defaults.every((value) => tree.sameData(value, defaults[0])) ? defaults[0] : undefined;

  const holdsForAll = (isRequired || !requires(one)) && sharedDefault === defaults[0];
  if (holdsForAll && allSame(shares) && !tree.keys(one.node).some(isRecordKey))
    return representative(written, role, merger);
  const subject =
    header === undefined ? `the ${place} parameter ${tree.textAt(one.node, 'name')}` : `the header ${header}`;
  const context = { merger, subject, isRequired, sharedDefault };
  return specification.isSwagger
    ? mergeSwaggerValues(shares, PARAMETER, { ...context, style: undefined })
    : mergeValues(shares, place, context);
}

/** Merges the `headers` of responses or of form fields. Header names ignore letter case. */
export function mergeHeaders(field: MergeField, { merger }: MergeContext): Node | undefined {
  const spellings = new Map<string, Set<string>>();
  for (const name of field.values.flatMap(({ node }) => tree.keys(node)))
    spellings.set(name.toLowerCase(), (spellings.get(name.toLowerCase()) ?? new Set<string>()).add(name));
  const header: Rule = ({ key }) => {
    const names = [...(spellings.get(key.toLowerCase()) ?? [])];
    const shares = names[0] === key ? names.flatMap((name) => sharesAt(field.values, name)) : [];
    return mergeParameter(shares, field.objects.length, merger, key);
  };
  return byName(header)(field, undefined);
}
