import { stringify } from 'yaml';
import { convert } from '../src';
import { api, body, dataOf, json, only, operation, query, ref, refusal, tagged } from './api';

const BY_BODY = api(
  {
    '/a#x': {
      post: operation('x', { tags: ['t'], parameters: [query('q')], requestBody: body(tagged('x')) }),
    },
    '/a#body.kind==y': {
      post: operation('y', {
        parameters: [query('q')],
        requestBody: body(ref('Y')),
        responses: { 200: { description: 'Other' }, 404: { description: 'Gone' } },
      }),
    },
  },
  { components: { schemas: { Y: { type: 'object' } } } },
);
const BY_QUERY = api({
  '/a#op=x': {
    post: operation('x', {
      parameters: [
        query('op', only('x')),
        { schema: { type: 'string' }, in: 'query', name: 'odd', example: 'e' },
      ],
    }),
  },
  '/a#op=y': { post: operation('y', { parameters: [query('op', only('y')), query('n')] }) },
});

function edited(text, edit) {
  const data = dataOf(convert(text, { to: 'discriminator' }).text);
  edit(data.paths['/a'].post, data.components.schemas, data);
  return stringify(data, { aliasDuplicateObjects: false });
}
const split = (text, edit) =>
  Object.values(dataOf(convert(edited(text, edit), { to: 'fragment' }).text).paths).map(({ post }) => post);
const schemaOf = ({ requestBody }) => requestBody.content['application/json'].schema;

describe('goes to every overload:', () => {
  test.each([
    [
      'a response',
      (post) => (post.responses[418] = { description: 'New' }),
      { responses: { 418: { description: 'New' } } },
    ],
    ['a parameter', (post) => post.parameters.push(query('new')), { parameters: [query('q'), query('new')] }],
    [
      'a change to a shared parameter',
      (post) => (post.parameters[0].description = 'New'),
      { parameters: [{ description: 'New' }] },
    ],
    [
      'a response header',
      (post) => (post.responses[200].headers = { H: { schema: {} } }),
      { responses: { 200: { headers: { H: {} } } } },
    ],
    ['an extension', (post) => (post['x-new'] = 1), { 'x-new': 1 }],
    ['deprecation', (post) => (post.deprecated = true), { deprecated: true }],
    ['a tag', (post) => post.tags.push('new'), { tags: expect.arrayContaining(['new']) }],
    [
      'a media type',
      (post) => (post.requestBody.content['text/plain'] = {}),
      { requestBody: { content: { 'text/plain': {} } } },
    ],
  ])('%s', (_, edit, expected) => {
    expect(split(BY_BODY, edit)).toMatchObject([expected, expected]);
  });

  test('a removal', () => {
    const overloads = split(BY_BODY, (post) => {
      delete post.responses[404];
      post.parameters = [];
    });
    expect(overloads.map(({ responses, parameters = [] }) => [Object.keys(responses), parameters])).toEqual(
      Array(2).fill([['200'], []]),
    );
  });

  test('a parameter of the path item', () => {
    const text = convert(
      edited(BY_BODY, (_post, _schemas, data) => (data.paths['/a'].parameters = [query('new')])),
      { to: 'fragment' },
    ).text;
    expect(Object.values(dataOf(text).paths).map(({ parameters }) => parameters)).toEqual(
      Array(2).fill([query('new')]),
    );
  });
});

describe('goes to its own overload:', () => {
  test('a change to a branch', () => {
    const [x, y] = split(BY_BODY, (_, schemas) => (schemas.XRequest.properties.added = { type: 'string' }));
    expect([schemaOf(x), schemaOf(y)]).toEqual([tagged('x', { added: { type: 'string' } }), ref('Y')]);
  });

  test('a change to the wrapper that gave a branch its tag', () => {
    const [x, y] = split(BY_BODY, (_, schemas) => schemas.YRequest.allOf[1].required.push('more'));
    expect([schemaOf(x), schemaOf(y).allOf[1].required]).toEqual([tagged('x'), ['kind', 'more']]);
  });

  test('a response that it alone has', () => {
    const [x, y] = split(BY_BODY, (post) => Object.assign(post.responses[404], json({ type: 'string' })));
    expect([x.responses[404], y.responses[404]]).toEqual([
      undefined,
      { description: 'Gone', ...json({ type: 'string' }) },
    ]);
  });

  test('properties of the exploded object that are added, changed, required or removed', () => {
    const [x, y] = split(BY_QUERY, (_, { XParams, YParams }) => {
      XParams.properties.added = { type: 'integer', description: 'New' };
      XParams.properties.odd.maxLength = 3;
      XParams.required.push('odd');
      delete YParams.properties.n;
      YParams.required.pop();
    });
    expect(x.parameters.slice(1)).toEqual([
      { name: 'odd', in: 'query', example: 'e', required: true, schema: { type: 'string', maxLength: 3 } },
      { name: 'added', in: 'query', description: 'New', schema: { type: 'integer' } },
    ]);
    expect(y.parameters).toEqual([query('op', only('y'))]);
  });

  test('a change to its entry of the record', () => {
    expect(
      split(BY_BODY, (post) => (post['x-overloads'][1].operation.summary = 'New')).map(
        ({ summary }) => summary,
      ),
    ).toEqual([undefined, 'New']);
  });
});

test.each([
  ['a text that was made of several', (post) => (post.responses[200].description = 'Mine'), 'unplaced-edit'],
  ['a new branch', (post) => schemaOf(post).oneOf.push(ref('Y')), 'unplaced-edit'],
  ['a removed entry', (post) => post['x-overloads'].pop(), 'damaged-record'],
  ['a removed schema', (_, schemas) => delete schemas.XRequest, 'damaged-record'],
  [
    'a hole that names nothing',
    (post) => (post['x-overloads'][0].operation.responses = ['201']),
    'damaged-record',
  ],
  ['an entry without a key', (post) => delete post['x-overloads'][0].key, 'damaged-record'],
  ['a record that is no list', (post) => (post['x-overloads'] = 'x'), 'damaged-record'],
  ['a later version', (post) => (post['x-overloads-meta'].version = 3), 'newer-record'],
  ['an unknown field', (post) => (post['x-overloads'][0].colour = 'red'), 'newer-record'],
])('%s is an error with a position, and never dropped', (_, edit, code) => {
  const diagnostic = refusal(edited(BY_BODY, edit), { to: 'fragment' });
  expect(diagnostic).toMatchObject({ code, hint: expect.any(String) });
  expect(diagnostic.line).toBeGreaterThan(5);
});

test('a comment on what only the merged operation had stands above the path after the split', () => {
  const merged = convert(BY_BODY, { to: 'discriminator' }).text.replace('oneOf:', 'oneOf: # ask Ops first');
  expect(convert(merged, { to: 'fragment' }).text).toBe(
    BY_BODY.replace('  /a#x', '  # ask Ops first\n  /a#x'),
  );
});

test.each([
  [
    'the tag of the query object',
    BY_QUERY,
    (post) => (post.parameters[0].schema.discriminator.propertyName = 'n'),
  ],
  [
    'a reference in the query object',
    BY_QUERY,
    (post) => (post.parameters[0].schema.oneOf[0].title = 'Mine'),
  ],
  [
    'a parameter that only the keys declared, by removing it,',
    api(
      { '/a#headers.mode==x': { post: operation('x') }, '/a#headers.mode==y': { post: operation('y') } },
      { components: {} },
    ),
    (post) => delete post.parameters,
  ],
  ['a required name that is no property', BY_QUERY, (_, { XParams }) => XParams.required.push('Token')],
  [
    "a response that only stands for another overload's default",
    api(
      {
        '/a#x': { post: { responses: { default: { description: 'Bad', ...json({}) } } } },
        '/a#y': { post: { responses: { 404: { description: 'Gone' } } } },
      },
      { components: { schemas: {} } },
    ),
    (post) => (post.responses[404].content['application/json'].schema.maxProperties = 3),
  ],
])('an edit to %s has no place', (_, text, edit) => {
  expect(refusal(edited(text, edit), { to: 'fragment' }).code).toBe('unplaced-edit');
});

test('an edit to a child of a Swagger 2.0 discriminator goes to its overload', () => {
  const post = (kind) => ({
    post: operation(kind, { parameters: [{ name: 'it', in: 'body', schema: tagged(kind) }] }),
  });
  const merged = () =>
    dataOf(
      convert(api({ '/a#A': post('a'), '/a#B': post('b') }, { swagger: '2.0' }), { to: 'discriminator' })
        .text,
    );
  const [inside, beside] = [merged(), merged()];
  inside.definitions.b.allOf[1].title = 'Mine';
  beside.definitions.b.title = 'Mine';
  expect(
    dataOf(convert(stringify(inside), { to: 'fragment' }).text).paths['/a#B'].post.parameters[0].schema.title,
  ).toBe('Mine');
  expect(
    dataOf(convert(stringify(beside), { to: 'fragment' }).text).paths['/a#B'].post.parameters[0].schema,
  ).toEqual({ title: 'Mine', allOf: [tagged('b')] });
});

test('an edit to what one operation inherited stays on that operation', () => {
  const text = api({
    '/a': { head: operation('head') },
    '/a#x': { servers: [{ url: '/old' }], get: operation('get'), put: operation('put') },
  });
  const data = dataOf(convert(text, { to: 'discriminator' }).text);
  data.paths['/a'].put.servers = [{ url: '/new' }];
  expect(dataOf(convert(stringify(data), { to: 'fragment' }).text).paths['/a#x']).toMatchObject({
    servers: [{ url: '/old' }],
    put: { servers: [{ url: '/new' }] },
  });
});

describe('with branches that were inline', () => {
  const INLINE = api({
    '/a#x': { post: operation('x', { requestBody: body(tagged('x')) }) },
    '/a#y': { post: operation('y', { requestBody: body(tagged('y')) }) },
  });

  test('an added media type goes to all, and each keeps its branch', () => {
    const text = { schema: { type: 'string' } };
    const overloads = split(INLINE, (post) => (post.requestBody.content['text/plain'] = text));
    expect(overloads.map(({ requestBody }) => requestBody.content)).toEqual(
      ['x', 'y'].map((kind) => ({ ...json(tagged(kind)).content, 'text/plain': text })),
    );
  });

  test('an added response with a union of its own arrives as it was written', () => {
    const union = { oneOf: [ref('P')], discriminator: { propertyName: 'p', mapping: { p: ref('P').$ref } } };
    const added = { description: 'New', ...json(union) };
    const overloads = split(INLINE, (post, schemas) => {
      schemas.P = { type: 'object' };
      post.responses[201] = added;
    });
    expect(overloads.map(({ responses }) => responses[201])).toEqual([added, added]);
  });

  test('a generated schema that has come to be used elsewhere stays', () => {
    const text = edited(INLINE, (_, schemas) => (schemas.Batch = { type: 'array', items: ref('XRequest') }));
    const data = dataOf(convert(text, { to: 'fragment' }).text);
    expect(data.components.schemas).toEqual({
      Batch: { type: 'array', items: ref('XRequest') },
      XRequest: tagged('x'),
    });
    expect(data).not.toHaveProperty('x-overload-references');
  });
});

describe('a default that only the record has', () => {
  const paged = (schema) =>
    api(
      {
        '/a#x': { post: operation('x', { parameters: [query('page', schema, false)] }) },
        '/a#y': { post: operation('y') },
      },
      { components: {} },
    );

  function afterEdit(schema, edit) {
    const text = edited(paged(schema), ({ parameters }) => Object.assign(parameters[0].schema, edit));
    const result = convert(text, { to: 'fragment' });
    return [dataOf(result.text).paths['/a#x'].post.parameters[0].schema, result.diagnostics];
  }

  test.each([
    [1, { type: 'string' }],
    [1, { minimum: 1, exclusiveMinimum: true }],
    ['all', { pattern: '^\\d+$' }],
    ['all', { maxLength: 2 }],
  ])('is left out with a warning, if it is %j and the edit is %j', (value, edit) => {
    const type = typeof value;
    expect(afterEdit({ type, default: value }, edit)).toMatchObject([
      expect.not.objectContaining({ default: value }),
      [{ code: 'not-restored' }],
    ]);
  });

  test.each([[1], ['1']])('stays if it is %j and the edit does not bear on it', (value) => {
    const schema = { type: 'integer', default: value };
    expect(afterEdit(schema, { maximum: 5 })).toEqual([{ ...schema, maximum: 5 }, []]);
  });
});

describe('a Swagger 2.0 parent', () => {
  const post = (kind, schema) => ({
    post: operation(kind, { parameters: [{ name: 'it', in: 'body', schema }] }),
  });
  const B = { $ref: '#/definitions/B' };
  const ORIGINAL = api(
    { '/a#A': post('a', tagged('a')), '/a#B': post('b', B) },
    { swagger: '2.0', definitions: { B: tagged('b') } },
  );

  function withParent(edit) {
    const data = dataOf(convert(ORIGINAL, { to: 'discriminator' }).text);
    edit(data.definitions.PostARequest);
    return stringify(data);
  }

  test('hands what is added to it to every overload', () => {
    const note = { type: 'string' };
    const text = withParent((parent) => {
      parent.description = 'Mine';
      parent.properties.note = note;
      parent.required.push('note');
    });
    const { paths } = dataOf(convert(text, { to: 'fragment' }).text);
    expect(Object.values(paths).map(({ post }) => post.parameters[0].schema)).toEqual([
      { ...tagged('a', { note }), required: ['kind', 'note'], description: 'Mine' },
      { allOf: [B], properties: { note }, required: ['note'], description: 'Mine' },
    ]);
  });

  test.each([
    ['a value without a child', (parent) => parent.properties.kind.enum.push('c')],
    ['a removal', (parent) => delete parent.required],
  ])('has no place for %s', (_, edit) => {
    expect(refusal(withParent(edit), { to: 'fragment' }).code).toBe('unplaced-edit');
  });
});
