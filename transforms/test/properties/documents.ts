import type { Choices } from './choices';

/** Documents with fragment keys, as plain data. */

const VALUES = ['add', 'remove all', 'no', '012', '1.10', 'a/b~c', '__proto__', '並べ替え', "it's"];
const TEXTS = [
  'Does it',
  'One, two: three',
  'Line one\nline two\n',
  'Kept\n\n',
  'See #4 [here]',

  'x'.repeat(50),
];

const scalarSchema = (c: Choices) =>
  c.of([
    { type: 'string' },
    { type: 'integer' },
    { type: 'string', enum: ['a', 'b'] },
    { type: 'string', description: 'Its own words' },
    { $ref: '#/components/schemas/Id' },
  ]);

function objectSchema(c: Choices, tag?) {
  const names = c.some(['size', 'note', 'owner']);
  const properties = Object.fromEntries(names.map((name) => [name, scalarSchema(c)]));
  const required = c.some(names);
  if (tag !== undefined) {
    properties.kind = { type: 'string', enum: [tag] };
    required.push('kind');
  }
  return {
    type: 'object',
    ...(required.length > 0 && { required }),
    properties,
    ...(c.once(5) && { additionalProperties: false }),
  };
}

const anySchema = (c: Choices) =>
  c.of([() => objectSchema(c), () => ({ $ref: '#/components/schemas/Thing' }), () => scalarSchema(c)])();

function parameter(c: Choices, name, place) {
  if (name === 'limit' && c.once(3)) return { $ref: '#/components/parameters/Limit' };
  return {
    name,
    in: place,
    ...(c.once(3) && { description: c.of(TEXTS) }),
    ...c.of([{}, { required: true }, { required: false }]),
    schema: scalarSchema(c),
  };
}

const parameters = (c: Choices, times) =>
  c
    .some(
      [
        ['limit', 'query'],
        ['page', 'query'],
        ['X-Trace', 'header'],
      ],
      times,
    )
    .map(([name, place]) => parameter(c, name, place));

function responses(c: Choices, mediaType, others) {
  const response = () => ({
    description: c.of(TEXTS),
    ...(c.once(4) && { headers: { 'X-Count': { schema: scalarSchema(c) } } }),
    ...(c.once(2) && { content: { [mediaType]: { schema: anySchema(c) } } }),
    ...(others.length > 0 && c.once(6) && { links: { next: { operationId: c.of(others) } } }),
  });
  return Object.fromEntries(
    ['200', ...c.some(['201', '404', 'default'], 3)].map((status) => [status, response()]),
  );
}

function family(c: Choices, stem, ids) {
  const by = c.of(['body', 'query', 'header', 'stated', 'presence', 'media', 'nothing']);
  const hasId = c.once(2);
  const methods = c.of([['post'], ['post', 'put'], ['put', 'post']]);
  const sharesParameters = c.once(2) ? parameters(c, 3) : undefined;
  const start = c.below(VALUES.length);

  return Array.from({ length: 1 + c.below(3) }, (_, index) => {
    const value = VALUES[(start + index) % VALUES.length];
    const name = hasId && c.once(6) ? 'key' : 'id';
    const label =
      {
        query: `op=${value}`,
        stated: `headers.mode==${value}`,
        presence: `flag${index}`,
        media: `v${index + 1}`,
      }[by] ?? `Label${index}`;
    const isBare = index === 1 && by !== 'stated' && c.once(3);
    const id =
      name === 'id' && c.once(3)
        ? { $ref: '#/components/parameters/Id' }
        : { name, in: 'path', required: true, schema: scalarSchema(c) };
    const onItem = c.once(2);
    const selector = {
      query: {
        name: 'op',
        in: 'query',
        required: true,
        schema: { type: 'string', ...(!c.once(4) && { enum: [value] }) },
      },
      header: { name: 'X-Op', in: 'header', required: true, schema: { type: 'string', enum: [value] } },
      presence: {
        name: `flag${index}`,
        in: 'query',
        required: true,
        schema: { type: 'boolean', enum: [true] },
      },
    }[by];
    const mediaType = by === 'media' ? `application/vnd.shop.v${index + 1}+json` : 'application/json';

    const operation = (method) => {
      const own = [...(hasId && !onItem ? [id] : []), ...(selector ? [selector] : []), ...parameters(c, 3)];
      const result = {
        ...(c.once(3) && { tags: c.of([['a'], ['a', 'b']]) }),
        operationId: `${method}${stem}${index}`,
        ...(c.once(3) && { summary: 'Does a thing' }),
        ...(c.once(3) && { description: c.of(TEXTS) }),
        ...(c.once(6) && { deprecated: true }),
        ...(c.once(6) && { security: c.of([[], [{ key: [] }]]) }),
        ...((own.length > 0 || c.once(6)) && { parameters: own }),
        ...((by === 'body' || by === 'media' || c.once(2)) && {
          requestBody: {
            ...(!c.once(4) && { required: true }),
            content: { [mediaType]: { schema: by === 'body' ? objectSchema(c, value) : anySchema(c) } },
          },
        }),
        responses: responses(c, mediaType, ids),
        ...(c.once(5) && { 'x-note': c.of(TEXTS) }),
      };
      ids.push(result.operationId);
      return [method, result];
    };
    const inherited = [...(hasId && onItem ? [id] : []), ...(sharesParameters ?? parameters(c, 6))];
    const fields = [
      ...(c.once(8) ? [['summary', 'About the path']] : []),
      ...(c.once(8) ? [['servers', [{ url: '/other' }]]] : []),
      ...methods.filter((_, position) => position === index % methods.length || !c.once(3)).map(operation),
    ];
    if (inherited.length > 0) fields.splice(c.below(fields.length + 1), 0, ['parameters', inherited]);
    return [`/${stem}${hasId ? `/{${name}}` : ''}${isBare ? '' : `#${label}`}`, Object.fromEntries(fields)];
  });
}

export function documentFrom(c: Choices) {
  const ids = [];
  const entries = [...family(c, 'pets', ids), ...(c.once(2) ? family(c, 'toys', ids) : [])];
  entries.push(['/health', { get: { operationId: 'health', responses: responses(c, 'text/plain', ids) } }]);
  for (let moves = c.below(3); moves > 0; moves--)
    entries.splice(c.below(entries.length), 0, ...entries.splice(c.below(entries.length), 1));

  const schemas = { Id: { type: 'string' }, Thing: objectSchema(c) };
  const [key, item] = c.of(entries);
  if (c.once(4) && item.post?.requestBody) {
    const steps = [
      'paths',
      key,
      'post',
      'requestBody',
      'content',
      Object.keys(item.post.requestBody.content)[0],
      'schema',
    ];
    schemas['Borrowed'] = {
      $ref: `#/${steps.map((step) => encodeURIComponent(step.replaceAll('~', '~0').replaceAll('/', '~1'))).join('/')}`,
    };
  }
  return {
    openapi: c.of(['3.0.3', '3.1.0']),
    info: { title: 'Generated', version: '1' },
    paths: Object.fromEntries(entries),
    components: {
      parameters: {
        Id: { name: 'id', in: 'path', required: true, schema: { type: 'string' } },
        Limit: { name: 'limit', in: 'query', required: true, schema: { type: 'integer' } },
      },
      schemas,
    },
  };
}
