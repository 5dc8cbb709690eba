import {
  distinct,
  fields,
  get,
  has,
  isTrue,
  keys,
  mapping,
  omit,
  partsOf,
  propertySchemas,
  sameData,
  set,
  withValue,
  type Entry,
  type Node,
} from '@oas-xform/core';
import { like, uniteFields, withoutLead } from '../path-items/unite';
import type { Merger, Share } from './merger';
import {
  allSame,
  allTexts,
  byName,
  first,
  ifAgreed,
  mergeObjects,
  representative,
  resolved,
  rules,
  sharesAt,
  type Rule,
} from './objects';
import { mergeParameter } from './parameter';
import { anyOf, taggedBody } from './unions';

/** Request bodies and responses. */

/** The entry of `content` that applies to a media type: its own, or the nearest range. */
const mediaFor = (content: Node, mediaType: string): Node | undefined =>
  get(content, mediaType) ?? get(content, `${mediaType.split('/', 1).join()}/*`) ?? get(content, '*/*');

type SchemaMerge = (schemas: readonly Share[]) => Node | undefined;

function mergeContent(
  contents: readonly Share[],
  mergeSchemas: SchemaMerge,
  merger: Merger,
  tagged = false,
): Node {
  const nodes = contents.map(({ node }) => node);
  const entries = [...uniteFields(nodes)].map(([mediaType, [entry]]) => {
    const written = contents.flatMap(({ owner, node }) => {
      const media = mediaFor(node, mediaType);
      return media ? { owner, node: media } : [];
    });
    const media = resolved(written, 'other', merger);
    const keep = (value: Node): Entry => withValue(withoutLead(entry as Entry), value);
    if (written.length === 1 || (!tagged && allSame(media))) return keep(written[0]?.node ?? mapping({}));
    // Without a schema, anything is allowed.
    const schemas = tagged
      ? media.map(({ owner, node }) => ({ owner, node: get(node, 'schema') ?? mapping({}) }))
      : sharesAt(media, 'schema');
    const schema = schemas.length === media.length ? mergeSchemas(schemas) : undefined;
    const merged = mergeObjects(
      media,
      rules({
        schema: () => schema,
        itemSchema: (each, everywhere) =>
          everywhere
            ? mapping({ anyOf: distinct(each, ({ node }) => node).map(({ node }) => node) })
            : undefined,
        encoding: byName(ifAgreed),
      }),
    );
    return keep(schema ? set(merged, 'schema', schema) : merged);
  });
  return like('mapping', nodes, entries);
}

/** Merges the schemas that the overloads give the body in one media type. */
export function bodySchema(schemas: readonly Share[], merger: Merger): Node | undefined {
  const { tag, selectors } = merger.telling;
  if (tag?.place !== 'body' || !tag.isString) return anyOf(schemas, 'Request', merger);
  const carries = ({ owner, node }: Share): boolean =>
    selectors[owner]?.find(({ id }) => id === tag.id)?.stated !== false ||
    propertySchemas(partsOf(node, merger.specification), tag.name).length > 0;
  return schemas.every(carries) ? taggedBody(schemas, tag, merger) : anyOf(schemas, 'Request', merger);
}

export function mergeRequestBody(written: readonly Share[], merger: Merger): Node | undefined {
  const { tag } = merger.telling;
  const tagged = tag?.place === 'body' && tag.isString;
  const bodies = resolved(written, 'requestBodies', merger);
  const isRequired =
    bodies.length === merger.overloads.length && bodies.every(({ node }) => isTrue(get(node, 'required')));
  const optional = (body: Node): Node =>
    !isRequired && isTrue(get(body, 'required')) ? omit(body, 'required') : body;
  const [one] = bodies;
  if (!one || bodies.some(({ node }) => has(node, '$ref')))
    return allSame(written) ? written[0]?.node : opaque(merger, 'the body');
  if (!tagged && allSame(bodies))
    return optional(one.node) === one.node
      ? representative(written, 'requestBodies', merger)
      : optional(one.node);
  const content = mergeContent(
    sharesAt(bodies, 'content'),
    (schemas) => bodySchema(schemas, merger),
    merger,
    tagged,
  );
  return set(
    optional(mergeObjects(bodies, rules({ description: allTexts, content: () => content }))),
    'content',
    content,
  );
}

/** Stands for objects that are behind references which are not followed. */
function opaque(merger: Merger, what: string): Node {
  merger.widened.add(what);
  return mapping({
    description: 'Depends on the operation.',
    content: merger.specification.isSwagger ? undefined : { '*/*': {} },
  });
}

function mergeResponse(written: readonly Share[], status: string, merger: Merger): Node | undefined {
  const responses = resolved(written, 'responses', merger);
  if (allSame(responses)) return representative(written, 'responses', merger);
  if (responses.some(({ node }) => has(node, '$ref'))) return opaque(merger, 'a response');
  const suffix = status === '200' ? 'Response' : `${status.replace(/^d/, 'D').replace(/\W/g, '')}Response`;
  const union: SchemaMerge = (schemas) => anyOf(schemas, suffix, merger);
  const header: Rule = (headers) =>
    mergeParameter(headers, headers.length === responses.length, 'headers', merger);
  return mergeObjects(
    responses,
    rules({
      description: allTexts,
      summary: allTexts,
      content: (contents) => mergeContent(contents, union, merger),
      schema: union,
      headers: (headers) => {
        const nodes = headers.map(({ node }) => node);
        // The name of a header is the same in any letter case.
        const names = [...uniteFields(nodes)];
        const entries = names.flatMap(([name, [entry]]) => {
          const spellings = names
            .map(([other]) => other)
            .filter((other) => other.toLowerCase() === name.toLowerCase());
          if (spellings[0] !== name) return [];
          const shares = spellings.flatMap((spelling) => sharesAt(headers, spelling));
          return withValue(withoutLead(entry as Entry), header(shares, false, name) as Node);
        });
        return like('mapping', nodes, entries);
      },
      links: byName(first),
      examples: byName(ifAgreed),
    }),
  );
}

/** The response that an overload gives for a status: its own, its range's, or for a failure its default. */
function responseFor(responses: Node, status: string): Node | undefined {
  if (status === 'default') return get(responses, status);
  const coversIt = /^[45]/.test(status) || !keys(responses).some((key) => /^[123]/.test(key));
  return (
    get(responses, status) ??
    get(responses, `${status.charAt(0)}XX`) ??
    (coversIt ? get(responses, 'default') : undefined)
  );
}

export function mergeResponses(all: readonly Share[], merger: Merger): Node {
  const nodes = all.map(({ node }) => node);
  const order = (key: string): string => (/^\d/.test(key) ? key : '~');
  const united = [...uniteFields(nodes)];
  const isSorted = nodes.every((node) =>
    fields(node).every(({ key }, index, list) => order(list[index - 1]?.key ?? '0') <= order(key)),
  );
  if (isSorted) united.sort(([a], [b]) => (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
  const entries = united.flatMap(([status, [entry]]) => {
    const own = sharesAt(all, status);
    const implied = all.flatMap(({ owner, node }) => {
      const response = has(node, status) ? undefined : responseFor(node, status);
      return response && !own.some((share) => sameData(share.node, response))
        ? { owner, node: response }
        : [];
    });
    const value = status.startsWith('x-')
      ? ifAgreed(own, false, status)
      : mergeResponse([...own, ...implied], status, merger);
    return value ? withValue(withoutLead(entry as Entry), value) : [];
  });
  return like('mapping', nodes, entries);
}
