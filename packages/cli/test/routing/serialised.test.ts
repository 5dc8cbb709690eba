// swagger-client writes each request from the document, so the test does not share the router's idea of a style.
import fc from 'fast-check';
import SwaggerClient from 'swagger-client';
import { convert, createMatcher } from '../../src';

const TEXT = { type: 'string' };
const text = fc.stringMatching(/^[a-z][a-z0-9 é&=+%-]{0,5}[a-z]$/);

/** Each gives the schema for a field of some name, and the values that it takes. */
const KINDS = {
  text: () => [TEXT, text],
  number: () => [{ type: 'integer' }, fc.integer({ min: 1, max: 999 })],
  flag: () => [{ type: 'boolean' }, fc.boolean()],
  list: () => [{ type: 'array', items: TEXT }, fc.array(text, { minLength: 1, maxLength: 3 })],
  either: () => [
    { anyOf: [{ type: 'array', items: TEXT }, { type: 'integer' }] },
    fc.array(text, { minLength: 1, maxLength: 2 }),
  ],
  object: (name) => [
    { type: 'object', properties: { [`${name}A`]: TEXT, [`${name}B`]: TEXT } },
    fc.record({ [`${name}B`]: text }),
  ],
  strict: (name) => [
    { type: 'object', required: [`${name}A`], properties: { [`${name}A`]: TEXT } },
    fc.record({ [`${name}A`]: text }),
  ],
  file: () => [{ type: 'string', format: 'binary' }, fc.constant(new File(['GIF89a'], 'a.gif'))],
};

const SCALARS = ['text', 'number', 'flag'];
const OBJECTS = ['object', 'strict'];
const ALL = [...SCALARS, 'list', 'either', ...OBJECTS];
const [JSON_TYPE, FORM, MULTIPART] = [
  'application/json',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
];

/** A place in a request, the fields of its style, and the kinds that it can carry. */
const WAYS = [
  ['query', {}, ALL],
  ['query', { style: 'form', explode: false }, ALL],
  ['query', { style: 'spaceDelimited', explode: false }, ['list']],
  ['query', { style: 'pipeDelimited', explode: false }, ['list']],
  ['query', { style: 'deepObject', explode: true }, OBJECTS],
  ['query', { content: true }, ['list', ...OBJECTS]],
  ['header', { style: 'simple', explode: false }, ALL],
  ['header', { style: 'simple', explode: true }, ALL],
  ['cookie', { style: 'form', explode: false }, [...SCALARS, 'list']],
  [JSON_TYPE, undefined, ALL],
  [FORM, undefined, ALL],
  [FORM, { style: 'deepObject', explode: true }, OBJECTS],
  [FORM, { style: 'form', explode: true }, ['list', ...OBJECTS]],
  [MULTIPART, undefined, [...ALL, 'file']],
].flatMap(([place, style, kinds]) => kinds.map((kind) => ({ place, style, kind })));

const PATH_STYLES = ['simple', 'label', 'matrix'].flatMap((style) =>
  [false, true].map((explode) => ({ style, explode })),
);

/** An overload that differs from the others by one required field, and what a caller would pass for it. */
function overloadOf({ place, style, kind }, index) {
  const name = `field${index}`;
  const [schema, values] = KINDS[kind](name);
  if (!place.includes('/')) {
    const written = style.content ? { content: { [JSON_TYPE]: { schema } } } : { ...style, schema };
    const parameters = [{ name, in: place, required: true, ...written }];
    return values.map((value) => ({ name, fields: { parameters }, call: { parameters: { [name]: value } } }));
  }
  const media = {
    schema: {
      type: 'object',
      required: ['id', name],
      properties: { id: { ...TEXT, readOnly: true }, [name]: schema },
    },
    ...(style && { encoding: { [name]: style } }),
  };
  return values.map((value) => ({
    name,
    fields: { requestBody: { required: true, content: { [place]: media } } },
    call: { requestContentType: place, requestBody: { [name]: value } },
  }));
}

const groups = fc.record({
  overloads: fc
    .array(fc.constantFrom(...WAYS), { minLength: 2, maxLength: 4 })
    .chain((ways) => fc.tuple(...ways.map(overloadOf))),
  pathStyle: fc.constantFrom(...PATH_STYLES),
  namesFields: fc.boolean(),
});

function documentOf({ overloads, pathStyle, namesFields }) {
  const parameters = [{ name: 'id', in: 'path', required: true, ...pathStyle, schema: TEXT }];
  const paths = overloads.map(({ name, fields }, index) => [
    `/things/{id}#${namesFields ? name : `Label${index}`}`,
    { parameters, post: { operationId: name, ...fields, responses: { 204: { description: 'Done' } } } },
  ]);
  return { openapi: '3.0.3', info: { title: 'Things', version: '1' }, paths: Object.fromEntries(paths) };
}

/** The request as a server gets it, with its body as bytes. */
async function requestFor(document, { name, call }) {
  const [, item] = Object.entries(document.paths).find(([, { post }]) => post.operationId === name);
  const { url, method, headers, body } = SwaggerClient.buildRequest({
    spec: { ...document, paths: { '/things/{id}': item } },
    operationId: name,
    ...call,
    parameters: { id: 'a b', ...call.parameters },
  });
  const written = body?.constructor === Object ? JSON.stringify(body) : body;
  const isForm = body instanceof FormData;
  const sent = new Request(`https://example.com${url}`, {
    method,
    headers: Object.entries(headers)
      .filter(([key]) => !(isForm && /^content-type$/i.test(key)))
      .map(([key, value]) => [key, String(value).replace(/[^ -~]/g, encodeURIComponent)]),
    body: written,
  });
  return { method, url, headers: sent.headers, body: await sent.arrayBuffer() };
}

test.each(['fragment', 'discriminator', 'dot-segments'])(
  'as %s, a request in any style reaches its own overload',
  async (to) => {
    const property = fc.asyncProperty(groups, async (group) => {
      const document = documentOf(group);
      const { match } = createMatcher(convert(JSON.stringify(document), { to }).text);
      for (const overload of group.overloads)
        expect(match(await requestFor(document, overload))).toMatchObject({
          operationId: overload.name,
          pathParams: { id: 'a b' },
        });
    });
    await fc.assert(property, { seed: 1, numRuns: 250 });
  },
);
