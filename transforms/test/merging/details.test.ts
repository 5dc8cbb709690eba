import { api, body, json, only, operation, query, ref, tagged, thereAndBack } from '../api';
import { merge } from './merge';

const MODERN = { openapi: '3.1.0' };
const bodies = (...schemas) => schemas.map((schema) => ({ requestBody: body(schema) }));

describe('a tag inside a union', () => {
  test('gives its overload the values of all the members', () => {
    const { schema, schemas } = merge(bodies({ oneOf: [tagged('a'), tagged('b')] }, tagged('c')));
    const [first, second] = [ref('Op0Request').$ref, ref('Op1Request').$ref];
    expect(schema.discriminator.mapping).toEqual({ a: first, b: first, c: second });
    expect(schemas.Op0Request.allOf[1].properties.kind.enum).toEqual(['a', 'b']);
  });

  test('is not added again by --tag', () => {
    const { schema } = merge(bodies({ anyOf: [tagged('a'), tagged('b')] }, { type: 'object' }), {
      tag: 'kind',
    });
    expect(Object.keys(schema.discriminator.mapping)).toEqual(['a', 'b', 'L1']);
  });

  test('keeps its type when a key states its value', () => {
    const level = { properties: { level: { type: 'integer' } } };
    const item = (id, schema) => ({ post: operation(id, { requestBody: body(schema) }) });
    const paths = { '/a#body.level==1': item('a', { anyOf: [level] }), '/a#body.level==2': item('b', {}) };
    const { schemas } = thereAndBack(api(paths), { to: 'discriminator' }).data.components;
    expect(Object.values(schemas).map(({ allOf }) => allOf[1].properties.level.enum)).toEqual([[1], [2]]);
  });
});

test.each([
  [{ enum: [{ size: 1 }] }, { enum: [{ size: 1, op: 'L0' }] }],
  [
    { minProperties: 1, maxProperties: 1 },
    { minProperties: 2, maxProperties: 2 },
  ],
  [
    { dependentSchemas: { size: { propertyNames: { enum: ['size'] } } } },
    { dependentSchemas: { size: { propertyNames: { enum: ['size', 'op'] } } } },
  ],
])('--tag makes room for its property in %j', (closed, opened) => {
  const { schemas } = merge(bodies(closed, { type: 'object' }), { tag: 'op' }, MODERN);
  expect(schemas.Op0Request.allOf[0]).toEqual(opened);
});

describe('an $anchor stands once', () => {
  const anchored = { $anchor: 'it', type: 'string' };
  const timesIn = (text) => text.match(/\$anchor/g).length;

  test('when a path item gives it to two operations', () => {
    const paths = {
      '/a#one': { post: operation('one') },
      '/a#two': { parameters: [query('q', anchored)], get: operation('read'), post: operation('two') },
    };
    expect(timesIn(thereAndBack(api(paths, MODERN), { to: 'discriminator' }).text)).toBe(1);
  });

  test('when a union is split, and so does the id of a callback', () => {
    const post = operation('change', {
      requestBody: body({ oneOf: [ref('A'), ref('B')], discriminator: { propertyName: 'kind' } }),
      responses: { 200: { description: 'It', ...json(anchored) } },
      callbacks: { done: { '{$request.body#/url}': { post: operation('onDone') } } },
    });
    const components = { schemas: { A: tagged('A'), B: tagged('B') } };
    const text = api({ '/a': { post } }, { ...MODERN, components });
    const [first, second] = Object.values(
      thereAndBack(text, { to: 'fragment' }, 'discriminator').data.paths,
    ).map((item) => item.post);
    expect(first.responses[200]).toMatchObject(json(anchored));
    expect(second.responses[200]).toMatchObject(json({ $ref: '#it' }));
    expect(Object.values(second.callbacks.done)[0].post.operationId).toBe('onDone_2');
  });
});

describe('for a reader', () => {
  test('each line says what its overload needs, and the others do not', () => {
    const { post } = merge([{ parameters: [query('all')] }, { parameters: [query('all'), query('fields')] }]);
    expect(post.description).toBe('One of 2 operations:\n\n- **op0**\n- **op1** (needs `fields`)');
  });

  test('an example that two overloads give a parameter stands once', () => {
    const { post } = merge(['a', 'b', 'b'].map((example) => ({ parameters: [{ ...query('q'), example }] })));
    expect(post.parameters[0].examples).toEqual({ op0: { value: 'a' }, op1: { value: 'b' } });
  });

  test('what an overload adds does not go on with a list in the text before it', () => {
    const described = (more) => ({ parameters: [{ ...query('q'), description: `- one\n- two\n\n${more}` }] });
    expect(merge([described('A.'), described('B.')]).post.parameters[0].description).toBe(
      '- one\n- two\n\n* **op0**: A.\n* **op1**: B.',
    );
  });

  test('a widened schema of Swagger 2.0 says which overload has which', () => {
    const answering = (schema) => ({ responses: { 200: { description: 'It', schema } } });
    const { post } = merge(
      [answering({ $ref: '#/definitions/Job' }), answering({ type: 'array', items: only('a') })],
      {},
      { swagger: '2.0', definitions: { Job: { type: 'object' } } },
    );
    expect(post.responses[200].schema.description).toBe(
      'Depends on the operation:\n\n- **op0**: `Job`\n- **op1**: an array',
    );
  });
});

test('a note names the overloads whose security is looser now', () => {
  const needing = (...scopes) => ({ security: [{ oauth: scopes }] });
  const notes = (...all) => merge(all).diagnostics.filter(({ code }) => code === 'widened');
  expect(notes(needing('read'), needing('read', 'admin'))).toMatchObject([
    { severity: 'info', cause: expect.stringContaining('looser than that of op1:') },
  ]);
  expect(notes(needing('read'), needing('read'))).toEqual([]);
});

test('a property that lacks only being required to be the tag is named', () => {
  const { diagnostics } = merge(bodies(tagged('a'), { ...tagged('b'), required: undefined }));
  expect(diagnostics[0].hint).toBe('if requests always have kind, add it to required');
});

test('a $ref into paths comes back where its target led on to an $anchor', () => {
  const paths = {
    '/a#one': { post: operation('one', { parameters: [query('q', { $ref: '#it' })] }) },
    '/a#two': { post: operation('two') },
  };
  const schemas = {
    It: { $anchor: 'it', default: 7 },
    Q: { $ref: '#/paths/~1a%23one/post/parameters/0/schema' },
  };
  const { data } = thereAndBack(api(paths, { ...MODERN, components: { schemas } }), { to: 'discriminator' });
  expect(data.components.schemas.Q.$ref).toMatch(/^#\/components/);
});

test.each([
  [['Answer a prompt', 'Answer a prompt (stream)'], 'Answer a prompt'],
  [['Upload (chunked)', 'Upload', 'Copy'], 'Upload / Copy'],
  [['Upload (chunked)', 'Upload (whole)'], 'Upload (chunked) / Upload (whole)'],
])('the summaries %j merge into one that covers each', (summaries, expected) => {
  expect(merge(summaries.map((summary) => ({ summary }))).post.summary).toBe(expected);
});
