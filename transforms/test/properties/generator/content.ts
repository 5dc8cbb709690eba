import type { Draft } from './draft';
import { header, parameter } from './parameters';
import { anySchema, objectSchema, placed, tagSchema } from './schemas';

const OTHER_TYPES = [
  'application/json; charset=utf-8',
  'application/JSON;charset="UTF-8"',
  'application/*',
  '*/*',
  'application/xml',
  'application/vnd.things.v2+json',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
];

function encoding(d: Draft, mediaType) {
  const part = () =>
    mediaType.startsWith('multipart')
      ? {
          ...(d.c.once(2) && { contentType: d.c.of(['image/png', 'application/xml, text/*']) }),
          ...(d.c.once(3) && { headers: { 'X-Part': header(d) } }),
        }
      : d.c.of([{ explode: false }, { style: 'pipeDelimited', explode: false }, { style: 'form' }]);
  return Object.fromEntries(d.c.some(['note', 'list']).map((name) => [name, part()]));
}

const examples = (d: Draft) =>
  d.pick(
    () => ({ example: { size: d.c.below(3) } }),
    () => ({
      examples: { one: { value: { size: d.c.below(3) } }, two: d.sometimesShared('examples', { value: {} }) },
    }),
  );

const parts = (d: Draft) => ({
  schema: { type: 'array' },
  ...d.c.of([
    {},
    { itemEncoding: { contentType: 'image/*' } },
    { prefixEncoding: [{ contentType: 'text/*' }] },
  ]),
});

/** `schemaOf` makes a schema. With `hasJson`, one of the media types is plain JSON. */
function content(d: Draft, schemaOf, hasJson) {
  const first = hasJson || !d.c.once(2) ? 'application/json' : d.c.of(OTHER_TYPES);
  const types = [first, ...(d.c.once(3) ? [d.c.of(OTHER_TYPES.slice(first.includes(';') ? 2 : 0))] : [])];
  const media = (type) =>
    d.sometimesShared('mediaTypes', {
      schema: placed(d, schemaOf()),
      ...(/form/.test(type) && d.c.once(2) && { encoding: encoding(d, type) }),
      ...(d.c.once(4) && examples(d)),
      ...d.extension(),
    });
  return {
    ...Object.fromEntries(types.map((type) => [type, media(type)])),
    ...(d.c.once(12) && { 'text/plain': d.c.of([{}, { schema: { type: 'string' } }]) }),
    ...(d.version >= 3.2 && d.c.once(4) && { 'application/jsonl': { itemSchema: placed(d, schemaOf()) } }),
    ...(d.version >= 3.2 && d.c.once(5) && { 'multipart/mixed': parts(d) }),
  };
}

function swaggerBody(d: Draft, schemaOf, isTagged) {
  if (!isTagged && d.c.once(3)) {
    const file = d.c.once(3) ? [{ name: 'upload', in: 'formData', type: 'file' }] : [];
    return { consumes: ['multipart/form-data'], parameters: [parameter(d, 'field', 'formData'), ...file] };
  }
  const body = {
    name: d.c.of(['body', 'it']),
    in: 'body',
    required: !d.c.once(4),
    schema: placed(d, schemaOf()),
  };
  const consumes = d.c.of([undefined, ['application/json'], isTagged ? undefined : ['application/xml']]);
  return { consumes, parameters: [d.sometimesShared('parameters', body)] };
}

/** The fields of an operation that give it a body. */
export function bodyFields(d: Draft, schemaOf, isTagged) {
  if (d.isSwagger) return swaggerBody(d, schemaOf, isTagged);
  const body = {
    ...(!d.c.once(4) && { required: true }),
    content: content(d, schemaOf, isTagged),
    ...d.extension(),
  };
  return { requestBody: d.sometimesShared('requestBodies', body) };
}

function response(d: Draft, index, links) {
  const tag = () => ({
    ...tagSchema(d, d.c.once(5) ? ['x', 'z'] : [['x', 'y', 'z'][index]], false),
    ...(!d.isSwagger && d.c.once(4) && { writeOnly: true }),
  });
  const schemaOf = () => (d.c.once(2) ? objectSchema(d, tag()) : anySchema(d));
  const payload = () =>
    d.isSwagger ? { schema: placed(d, schemaOf()) } : { content: content(d, schemaOf, false) };
  return d.sometimesShared('responses', {
    description: d.c.of(['Success', 'Success.', 'It is there']),
    ...(d.c.once(4) && { headers: { [d.c.of(['X-Count', 'x-count'])]: header(d) } }),
    ...(d.c.once(2) && payload()),
    ...(!d.isSwagger && d.c.once(4) && { links: links() }),
    ...d.extension(),
  });
}

export function responses(d: Draft, index, links) {
  const others = d.c.some(['201', '404', 'default', ...(d.isSwagger ? [] : [d.c.of(['4XX', '2XX'])])], 5);
  const statuses = [d.c.once(8) ? d.c.of(['302', 'default']) : '200', ...others];
  return Object.fromEntries(statuses.map((status) => [status, response(d, index, links)]));
}
