import { convert } from '../../src';
import { api, body, dataOf, inPath, json, only, operation, query, ref, tagged, thereAndBack } from '../api';
import { merge } from './merge';

describe('the tag', () => {
  test('is found through $ref and allOf, and as a const', () => {
    const schemas = {
      Kind: { const: 'a' },
      Base: { required: ['kind'] },
      A: { allOf: [ref('Base'), { properties: { kind: ref('Kind') } }] },
    };
    const { schema, groups } = merge(
      [{ requestBody: body(ref('A')) }, { requestBody: body(tagged('b')) }],
      {},
      { openapi: '3.1.0', components: { schemas } },
    );
    expect(schema.discriminator).toEqual({
      propertyName: 'kind',
      mapping: { a: ref('A').$ref, b: ref('Op1Request').$ref },
    });
    expect(groups).toEqual([
      {
        method: 'POST',
        path: '/a',
        from: 'fragment',
        to: 'discriminator',
        overloads: ['op0', 'op1'],
        tag: 'body.kind',
      },
    ]);
  });

  test('in a header becomes an enum, with the bodies in anyOf', () => {
    const target = (value) => [{ name: 'X-Target', in: 'header', required: true, schema: only(value) }];
    const { post, schema } = merge([
      { parameters: target('A'), requestBody: body({ type: 'string' }) },
      { parameters: target('B'), requestBody: body({ type: 'array', items: {} }) },
    ]);
    expect(post.parameters).toEqual([
      { name: 'X-Target', in: 'header', required: true, schema: { type: 'string', enum: ['A', 'B'] } },
    ]);
    expect(schema).toEqual({ anyOf: [ref('Op0Request'), ref('Op1Request')] });
  });

  test('with numbers for values gets no discriminator, which maps strings only', () => {
    const { post } = merge([1, 2].map((n) => ({ parameters: [query('v', { type: 'integer', enum: [n] })] })));
    expect(post.parameters).toEqual([query('v', { type: 'integer', enum: [1, 2] })]);
  });

  test('is never invented: the user is told what --tag would do', () => {
    const { schema, diagnostics } = merge([
      { requestBody: body({ required: ['a'] }) },
      { requestBody: body({ required: ['b'] }) },
    ]);
    expect(Object.keys(schema)).toEqual(['anyOf']);
    expect(diagnostics).toMatchObject([{ code: 'no-tag', hint: expect.stringContaining('--tag') }]);
  });

  test('that is imposed wraps a shared schema, opens a copy of a closed one, and warns', () => {
    const components = {
      schemas: { Open: { type: 'object' }, Closed: { type: 'object', additionalProperties: false } },
    };
    const { schemas, codes } = merge(
      [{ requestBody: body(ref('Open')) }, { requestBody: body(ref('Closed')) }],
      { tag: 'kind' },
      { components },
    );
    expect(schemas).toMatchObject(components.schemas);
    expect(schemas.Open).toEqual({ type: 'object' });
    expect(schemas.Op0Request).toEqual({ allOf: [ref('Open'), tagged('L0')] });
    expect(schemas.Op1Request.allOf[0]).toEqual({
      type: 'object',
      additionalProperties: false,
      properties: { kind: only('L1') },
    });
    expect(codes).toEqual(['tag-added']);
  });
});

test('a parameter or body is required only if every overload requires it', () => {
  const { post } = merge([
    { parameters: [query('both'), query('one')], requestBody: body({}) },
    { parameters: [query('both')] },
  ]);
  expect(post.parameters.map(({ name, required }) => [name, required])).toEqual([
    ['both', true],
    ['one', undefined],
  ]);
  expect(post.requestBody.required).toBeUndefined();
});

test('a query parameter of another style stays out of the exploded object', () => {
  const filter = { name: 'filter', in: 'query', style: 'deepObject', schema: { type: 'object' } };
  const { post, schemas } = merge([
    { parameters: [query('op', only('a')), filter] },
    { parameters: [query('op', only('b')), query('params')] },
  ]);
  expect(post.parameters.map(({ name }) => name)).toEqual(['filter', 'params2']);
  expect(Object.keys(schemas.Op0Params.properties)).toEqual(['op']);
});

test('security is the union of the alternatives, and absent is not the same as none', () => {
  const { post } = merge([{}, { security: [] }, { security: [{ b: [] }] }], {}, { security: [{ a: [] }] });
  expect(post.security).toEqual([{ a: [] }, {}, { b: [] }]);
});

test('deprecated needs all, and tags are united', () => {
  expect(merge([{ deprecated: true, tags: ['a'] }, { tags: ['b', 'a'] }]).post).toEqual(
    expect.not.objectContaining({ deprecated: true }),
  );
  expect(
    merge([
      { deprecated: true, tags: ['a'] },
      { deprecated: true, tags: ['b', 'a'] },
    ]).post,
  ).toMatchObject({ deprecated: true, tags: ['a', 'b'] });
});

describe('responses', () => {
  const answering = (responses) => ({
    responses: Object.fromEntries(
      Object.entries(responses).map(([status, schema]) => [status, { description: 'It', ...json(schema) }]),
    ),
  });
  const schemaOf = (post, status) => post.responses[status].content['application/json'].schema;

  test('have equal schemas once', () => {
    const { post } = merge([
      answering({ 200: { type: 'string' } }),
      answering({ 200: { type: 'integer' } }),
      answering({ 200: { type: 'string' } }),
    ]);
    expect(schemaOf(post, 200)).toEqual({ anyOf: [ref('Op0Response'), ref('Op1Response')] });
  });

  test('with a tag of their own get a discriminator', () => {
    expect(
      schemaOf(merge([answering({ 200: tagged('x') }), answering({ 200: tagged('y') })]).post, 200)
        .discriminator.propertyName,
    ).toBe('kind');
  });

  test("allow, under a status that only one names, the other's default", () => {
    const { post, schemas } = merge([
      answering({ 200: {}, 404: { type: 'string' } }),
      answering({ 200: {}, default: { type: 'integer' } }),
    ]);
    expect(schemaOf(post, 404).anyOf.map(({ $ref }) => schemas[$ref.split('/').at(-1)].type)).toEqual([
      'string',
      'integer',
    ]);
  });
});

test('new names collide with nothing, in any letter case', () => {
  const text = api(
    {
      '/a#x': { post: operation('x', { requestBody: body(tagged('x')) }) },
      '/a#y': { post: operation('y', { requestBody: body(tagged('y')) }) },
      '/b': { get: operation('postA') },
    },
    { components: { schemas: { xrequest: {} } } },
  );
  const { data } = thereAndBack(text, { to: 'discriminator' });
  expect(data.paths['/a'].post.operationId).toBe('postA2');
  expect(Object.keys(data.components.schemas)).toEqual(['xrequest', 'XRequest2', 'YRequest']);
});

test('a paragraph that two descriptions share stands once', () => {
  const described = (description) => ({ parameters: [{ ...query('link'), description }] });
  const { post } = merge([described('The link.\n\nTo a file.'), described('The link.\n\nTo a folder.')]);
  expect(post.parameters[0].description).toBe('The link.\n\n- **op0**: To a file.\n- **op1**: To a folder.');
});

test("a document's text stays text in the description", () => {
  const { post } = merge([{ summary: '<img src=x> [a](b)\n# c' }, {}]);
  expect(post.description).toContain('- **op0**: \\<img src=x\\> \\[a\\](b) # c\n');
});

test('a group of one loses its fragment, and declares the selector that only the key had', () => {
  const { data } = thereAndBack(api({ '/a#headers.op==add': { post: operation('add') } }), {
    to: 'discriminator',
  });
  expect(data.paths['/a'].post).toMatchObject({
    operationId: 'add',
    parameters: [{ name: 'op', in: 'header', required: true, schema: only('add') }],
  });
});

test("a path item's parameters and servers reach its own operations only", () => {
  const text = api({
    '/a/{id}': { get: operation('get', { parameters: [inPath('id')] }) },
    '/a/{key}#x': {
      servers: [{ url: '/other' }],
      parameters: [inPath('key'), query('q')],
      put: operation('put'),
    },
  });
  const item = thereAndBack(text, { to: 'discriminator' }).data.paths['/a/{id}'];
  expect([item.servers, item.get.servers, item.get.parameters]).toEqual([
    undefined,
    undefined,
    [inPath('id')],
  ]);
  expect([item.parameters, item.put.parameters, item.put.servers]).toEqual([
    [inPath('id')],
    [query('q')],
    [{ url: '/other' }],
  ]);
});

test('query and additionalOperations of OpenAPI 3.2 are operations like any other', () => {
  const item = (name) => ({
    query: operation(`query${name}`),
    additionalOperations: { COPY: operation(`copy${name}`) },
  });
  const text = api({ '/a#x': item('X'), '/a#y': item('Y') }, { openapi: '3.2.0' });
  expect(thereAndBack(text, { to: 'discriminator' }).data.paths['/a']).toMatchObject({
    query: { operationId: 'queryA' },
    additionalOperations: { COPY: { operationId: 'copyA' } },
  });
  expect(thereAndBack(text, { to: 'array' }).data.paths['/a'].additionalOperations.COPY).toHaveLength(2);
});

test('Swagger 2.0 widens what it cannot unite, and says so', () => {
  const limit = (type) => ({
    parameters: [{ name: 'limit', in: 'query', type, ...(type === 'integer' && { maximum: 5 }) }],
  });
  const { post, codes } = merge([limit('integer'), limit('boolean')], {}, { swagger: '2.0' });
  expect(post.parameters).toEqual([{ name: 'limit', in: 'query', type: 'string' }]);
  expect(codes).toContain('widened');
});

test('an empty components section is there again after the way back', () => {
  for (const components of [{}, { schemas: {} }]) {
    expect(
      Object.keys(
        merge([{ requestBody: body(tagged('a')) }, { requestBody: body(tagged('b')) }], {}, { components })
          .schemas,
      ),
    ).toHaveLength(2);
  }
});

test('a selection converts one method of a path and leaves the other', () => {
  const item = (name) => ({
    parameters: [query('q')],
    get: operation(`get${name}`),
    post: operation(`post${name}`),
  });
  const { data } = thereAndBack(api({ '/a#x': item('X'), '/a#y': item('Y') }), {
    to: 'discriminator',
    select: "$.paths['/a#y'].get",
  });
  expect(
    Object.entries(data.paths).map(([key, { get, post }]) => [key, get?.operationId, post?.operationId]),
  ).toEqual([
    ['/a', 'getA', undefined],
    ['/a#x', undefined, 'postX'],
    ['/a#y', undefined, 'postY'],
  ]);
});

test('a key that is added beside a merged operation joins it', () => {
  const data = dataOf(merge([{ requestBody: body(tagged('a')) }, { requestBody: body(tagged('b')) }]).text);
  data.paths['/a#New'] = { post: operation('new', { requestBody: body(tagged('c')) }) };
  const again = dataOf(convert(JSON.stringify(data), { to: 'discriminator' }).text);
  expect(Object.keys(again.paths)).toEqual(['/a']);
  expect(
    Object.keys(again.paths['/a'].post.requestBody.content['application/json'].schema.discriminator.mapping),
  ).toEqual(['a', 'b', 'c']);
});

test('a text that looks like a hole stays a text', () => {
  expect(
    merge([{ summary: '(same)' }, { summary: '((using X)' }]).post['x-overloads'].map(
      ({ operation: { summary } }) => summary,
    ),
  ).toEqual(['((same)', '(((using X)']);
});

test('callbacks of one name are united by their URL', () => {
  const callbacks = (url) => ({ callbacks: { done: { [url]: { post: operation(url) } } } });
  expect(Object.keys(merge([callbacks('{$a}'), callbacks('{$b}')]).post.callbacks.done)).toEqual([
    '{$a}',
    '{$b}',
  ]);
});

test('--tag declares a form field in Swagger 2.0, and leaves a property of another type alone', () => {
  const form = { parameters: [{ name: 'a', in: 'formData', type: 'string' }] };
  expect(merge([form, form], { tag: 'kind' }, { swagger: '2.0' }).post.parameters[1]).toEqual({
    name: 'kind',
    in: 'formData',
    required: true,
    type: 'string',
    enum: ['L0', 'L1'],
  });
  const listed = { requestBody: body({ properties: { kind: { type: 'array' } } }) };
  expect(merge([listed, listed], { tag: 'kind' }).codes).toContain('tag-unusable');
});

test('OpenAPI 3.2 gets no querystring beside a query parameter, and a union of item schemas', () => {
  const stream = (type) => ({
    responses: { 200: { content: { 'application/jsonl': { itemSchema: { type } } } } },
  });
  const whole = { name: 'all', in: 'querystring', ...json({}) };
  const { post, codes } = merge(
    [
      { parameters: [whole], ...stream('string') },
      { parameters: [query('q')], ...stream('integer') },
    ],
    {},
    { openapi: '3.2.0' },
  );
  expect([post.parameters.map(({ name }) => name), codes[0]]).toEqual([['q'], 'widened']);
  expect(post.responses[200].content['application/jsonl'].itemSchema).toEqual({
    anyOf: [{ type: 'string' }, { type: 'integer' }],
  });
});

test('a hole beside an example is no string, on which linters would crash', () => {
  const example = (value) => ({ parameters: [{ ...query('q'), example: value }] });
  expect(merge([example('a'), example('b')]).post['x-overloads'][1].operation.parameters[0].schema).toEqual({
    'x-overload': '(same)',
  });
});

test('a path parameter whose new name needs quotes comes back without them', () => {
  const text = api({
    '/a/{y}': { get: operation('a', { parameters: [inPath('y')] }) },
    '/a/{id}': { get: operation('b', { parameters: [inPath('id')] }) },
  });
  expect(Object.keys(thereAndBack(text, { to: 'discriminator' }, 'templates').data.paths)).toEqual([
    '/a/{y}',
  ]);
});

test('an anchor is defined once, also when its path item is an alias', () => {
  const text =
    'openapi: 3.0.3\npaths:\n  /a#x: &item\n    get: &op\n      responses: {}\n  /c#z: *item\n  /c#w:\n    get:\n      responses: {}\n';
  expect(thereAndBack(text, { to: 'discriminator' }).text.match(/&op\s/g)).toHaveLength(1);
});

describe('nothing that an overload allowed is refused, and nothing that it demanded is lost', () => {
  const both = (fields) => ['a', 'b'].map(fields);

  test('a read-only property is no tag', () => {
    const schemaFor = (kind) => tagged(kind, { kind: { ...only(kind), readOnly: true } });
    const { schema, codes } = merge(both((kind) => ({ requestBody: body(schemaFor(kind)) })));
    expect([Object.keys(schema), codes]).toEqual([['anyOf'], ['no-tag']]);
  });

  test('branches that both allow null are not in a oneOf', () => {
    const { schema } = merge(both((kind) => ({ requestBody: body({ ...tagged(kind), nullable: true }) })));
    expect(Object.keys(schema)).toEqual(['anyOf', 'discriminator']);
  });

  test('a closed schema that is opened for the tag keeps what stands beside its $ref', () => {
    const closed = { ...ref('S'), required: ['seats'], unevaluatedProperties: false };
    const { schemas } = merge(
      [{ requestBody: body(tagged('a')) }, { requestBody: body(closed) }],
      { tag: 'kind' },
      { openapi: '3.1.0', components: { schemas: { S: { properties: { seats: {} } } } } },
    );
    expect(schemas.Op1Request.allOf[0]).toEqual({
      required: ['seats'],
      unevaluatedProperties: false,
      ...ref('S'),
      properties: { kind: only('L1') },
    });
  });

  test('lists that are exploded in one overload only get a warning', () => {
    const list = query('tags', { type: 'array', items: {} });
    expect(merge([{ parameters: [list] }, { parameters: [{ ...list, explode: false }] }]).codes).toContain(
      'widened',
    );
  });

  test('a list keeps its explode beside a single value, for which it means nothing', () => {
    const list = { ...query('fields', { type: 'array', items: {} }), explode: false };
    const { post, codes } = merge([
      { parameters: [query('fields', { type: 'string' })] },
      { parameters: [list] },
    ]);
    expect(post.parameters[0].explode).toBe(false);
    expect(codes).not.toContain('widened');
  });

  test('a response header is one in any letter case', () => {
    const answering = (name, type) => ({
      responses: { 200: { description: 'It', headers: { [name]: { schema: { type } } } } },
    });
    expect(
      merge([answering('X-N', 'integer'), answering('x-n', 'string')]).post.responses[200].headers,
    ).toEqual({
      'X-N': { schema: { anyOf: [{ type: 'integer' }, { type: 'string' }] } },
    });
  });

  test('a charset tells no overloads apart', () => {
    const taking = (mediaType) => ({ requestBody: { content: { [mediaType]: {} } } });
    expect(merge([taking('text/csv'), taking('text/csv; charset=utf-8')]).codes).toEqual(['no-tag']);
  });

  test('a number in the query gets an enum', () => {
    const item = (id) => ({ get: operation(id, { parameters: [query('v', { type: 'integer' })] }) });
    const { data } = thereAndBack(api({ '/a#v=1': item('a'), '/a#v=2': item('b') }), { to: 'discriminator' });
    expect(data.paths['/a'].get.parameters).toEqual([query('v', { type: 'integer', enum: [1, 2] })]);
  });
});
