import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { declarationsOf } from './declarations';
import type { Share } from './merger';
import {
  allSame,
  byName,
  ifAllAgree,
  ifAny,
  mergeObjects,
  type MergeContext,
  type Rule,
  type Rules,
} from './rules';
import { commonStyle, type CommonStyle } from './style';

/** Merges Encoding Objects, which say how the fields of a form are serialised. */

interface EncodingContext extends MergeContext {
  /** Names the body or the field in messages, such as `the field labels of the body`. */
  readonly subject: string;
  readonly mergeHeaders: Rule<MergeContext>;
}

interface FieldContext extends EncodingContext {
  /** This is undefined if the overloads have no style in common. */
  readonly style: CommonStyle | undefined;
}

/** Keeps a positional or nested encoding only if all overloads agree, since nothing says which entries correspond. */
export const positionalEncoding: Rule<MergeContext & { subject: string }> = (field, { merger, subject }) => {
  const agreed = ifAllAgree(field, undefined);
  if (!agreed) merger.widen(`${subject} has no ${field.key}, since theirs differ`, field.values[0]?.node);
  return agreed;
};

const allMediaTypes: Rule = (field) => {
  const types = field.values.flatMap(({ node }) => tree.textOf(node)?.split(',') ?? []);
  return (
    ifAllAgree(field, undefined) ?? tree.nodeOf([...new Set(types.map((type) => type.trim()))].join(', '))
  );
};

const ENCODING: Rules<FieldContext> = {
  contentType: allMediaTypes,
  headers: (field, context) => context.mergeHeaders(field, context),
  style: (_, { style }) => style?.style,
  explode: (_, { style }) => style?.explode,
  allowReserved: ifAny,
  encoding: positionalEncoding,
  prefixEncoding: positionalEncoding,
  itemEncoding: positionalEncoding,
};

/** Returns the default `contentType` of a form field, which OpenAPI derives from the field's type. */
function usualMediaTypes(schema: Node | undefined, specification: Specification, isItem = false): string[] {
  const parts = openapi.partsOf(schema, specification);
  const isBinary = parts.some(
    (part) => tree.textAt(part, 'format') === 'binary' || tree.has(part, 'contentEncoding'),
  );
  const items = parts.map((part) => tree.get(part, 'items')).find(Boolean);
  return (openapi.typesOf([schema], specification) ?? [undefined]).flatMap((type) => {
    if (type === 'array' && !isItem) return usualMediaTypes(items, specification, true);
    if (type === 'object' || type === 'array') return 'application/json';
    return type === 'null' ? [] : isBinary || type === undefined ? 'application/octet-stream' : 'text/plain';
  });
}

function mergeField(name: string, media: readonly Share[], context: EncodingContext): Node | undefined {
  const { merger } = context;
  const { specification } = merger;
  // An overload that has the field but no encoding for it uses the defaults, so it counts as `{}`.
  const parts = media.flatMap(({ owner, node }) => {
    const schemas = declarationsOf(tree.get(node, 'schema'), name, specification);
    const own = tree.dig(node, ['encoding', name]);
    return own || schemas.length > 0 ? { owner, node: own ?? tree.mapping({}), schemas } : [];
  });
  if (allSame(parts)) return parts[0]?.node;

  const subject = `the field ${name} of ${context.subject}`;
  const isStyled = ({ node }: Share): boolean =>
    ['style', 'explode', 'allowReserved'].some((key) => tree.has(node, key));
  const isTyped = ({ node }: Share): boolean => tree.has(node, 'contentType');
  // OpenAPI ignores `contentType` beside a style, so one Encoding Object cannot serve both kinds of overload.
  const mixes = parts.some(isStyled) && parts.some((part) => isTyped(part) && !isStyled(part));
  const styled = parts.map(({ node, schemas }) => ({
    node,
    types: openapi.typesOf(schemas.slice(0, 1), specification),
  }));
  const style = mixes ? undefined : commonStyle(styled, 'query');
  if (!style) merger.widen(`${subject} has no style, since theirs differ`, parts.find(isStyled)?.node);

  const explicit = parts.map(({ owner, node, schemas }) => {
    if (!parts.some(isTyped) || tree.has(node, 'contentType')) return { owner, node };
    const usual = (schemas.length > 0 ? schemas : [undefined]).flatMap((schema) =>
      usualMediaTypes(schema, specification),
    );
    return { owner, node: tree.set(node, 'contentType', usual.join(', ')) };
  });
  const merged = mergeObjects(explicit, ENCODING, { ...context, subject, style });
  return merged.entries.length > 0 ? merged : undefined;
}

export const mergeEncodings: Rule<EncodingContext> = (field, context) =>
  byName(({ key }) => mergeField(key, field.objects, context))(field, undefined);
