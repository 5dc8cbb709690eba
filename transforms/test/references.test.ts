import { convert } from '../src';
import { api, body, dataOf, inPath, operation, query, refusal, tagged, thereAndBack } from './api';

const overloads = {
  '/a/{id}#x': {
    post: operation('x', { parameters: [inPath('id'), query('q')], requestBody: body(tagged('x')) }),
  },
  '/a/{id}#y': { post: operation('y', { parameters: [inPath('id')], requestBody: body(tagged('y')) }) },
};
const Y = '#/paths/~1a~1%7Bid%7D%23y/post';
const SCHEMA = '/requestBody/content/application~1json/schema';
const collapse = (rest) => thereAndBack(api(overloads, rest), { to: 'discriminator' }).data;

test('every kind of reference follows, in webhooks and callbacks too', () => {
  const links = { byId: { operationId: 'y' }, byRef: { operationRef: Y } };
  const post = {
    requestBody: body({
      oneOf: [{ $ref: Y + SCHEMA }],
      discriminator: { propertyName: 'kind', mapping: { y: Y + SCHEMA }, defaultMapping: Y + SCHEMA },
    }),
    responses: { 200: { description: 'It', links } },
  };
  const data = collapse({
    openapi: '3.2.0',
    webhooks: { w: { post: { ...post, callbacks: { c: { '{$url}': { post } } } } } },
  });
  for (const followed of [data.webhooks.w.post, data.webhooks.w.post.callbacks.c['{$url}'].post]) {
    const $ref = '#/components/schemas/YRequest';
    expect(followed.requestBody).toEqual(
      body({
        oneOf: [{ $ref }],
        discriminator: { propertyName: 'kind', mapping: { y: $ref }, defaultMapping: $ref },
      }),
    );
    expect(followed.responses[200].links).toEqual({
      byId: { operationId: 'postAById' },
      byRef: { operationRef: '#/paths/~1a~1%7Bid%7D/post' },
    });
  }
});

test('a pointer without percent-encoding is followed, and comes back as it was written', () => {
  expect(
    collapse({ components: { schemas: { S: { $ref: `#/paths/~1a~1{id}#y/post${SCHEMA}` } } } }).components
      .schemas.S.$ref,
  ).toBe('#/components/schemas/YRequest');
});

test('a reference to something that the merge widened gets a copy of what it meant', () => {
  const { components } = collapse({
    components: { parameters: { Mine: { $ref: '#/paths/~1a~1%7Bid%7D%23x/post/parameters/1' } } },
  });
  expect(components.parameters).toEqual({ Mine: { $ref: '#/components/parameters/Q' }, Q: query('q') });
});

test('a $ref in an example is data, and a property named $ref or example is a property', () => {
  const schema = {
    example: { $ref: Y },
    default: { $ref: Y },
    properties: { $ref: { type: 'string' }, example: { $ref: Y + SCHEMA } },
  };
  const { components } = collapse({
    components: { schemas: { S: schema }, examples: { E: { value: { $ref: Y } } } },
  });
  expect(components.examples.E.value.$ref).toBe(Y);
  expect(components.schemas.S).toEqual({
    ...schema,
    properties: { ...schema.properties, example: { $ref: '#/components/schemas/YRequest' } },
  });
});

test.each(['#/components/parameters/None', '#/components/parameters/Loop'])(
  '%s is an error at its line',
  ($ref) => {
    const text = api(
      { ...overloads, '/a/{id}#z': { post: operation('z', { parameters: [{ $ref }] }) } },
      { components: { parameters: { Loop: { $ref } } } },
    );
    const { code, line } = refusal(text, { to: 'discriminator' });
    expect([code, text.split('\n')[line - 1]]).toEqual(['broken-reference', expect.stringContaining($ref)]);
  },
);

test('a remote reference is never loaded, and the selector that it may hide is mentioned', () => {
  const load = jest.fn();
  const text = api({
    ...overloads,
    '/a/{id}#z': { post: operation('z', { requestBody: body({ $ref: 'https://schemas.example/z.json' }) }) },
  });
  expect(thereAndBack(text, { to: 'discriminator', load }).codes).toEqual(['opaque-reference', 'no-tag']);
  expect(load).not.toHaveBeenCalled();
});

describe('in several files', () => {
  function convertAll(files, to) {
    const result = convert(files['api/root.yaml'], {
      to,
      file: 'api/root.yaml',
      load: (file) => files[file],
    });
    return {
      ...files,
      'api/root.yaml': result.text,
      ...Object.fromEntries(result.files.flatMap(({ file, text }) => (text ? [[file, text]] : []))),
    };
  }

  test('a reference from another file into the root follows, through a cycle', () => {
    const files = {
      'api/root.yaml': api(overloads, { components: { schemas: { S: { $ref: 'parts/s.yaml' } } } }),
      'api/parts/s.yaml': `properties:\n  self: { $ref: s.yaml }\n  y: { $ref: '../root.yaml${Y}${SCHEMA}' } # shared\n`,
    };
    const converted = convertAll(files, 'discriminator');
    expect(converted['api/parts/s.yaml']).toContain(
      "y: { $ref: '../root.yaml#/components/schemas/YRequest' } # shared",
    );
    expect(convertAll(converted, 'fragment')).toEqual(files);
  });

  test('operations that are references are merged by what they refer to, and are references again after', () => {
    const files = {
      'api/root.yaml': api({ '/a#x': { post: { $ref: 'x.yaml' } }, '/a#y': { post: { $ref: 'y.yaml' } } }),
      ...Object.fromEntries(
        ['x', 'y'].map((name) => [
          `api/${name}.yaml`,
          JSON.stringify(operation(name, { requestBody: body(tagged(name)) })),
        ]),
      ),
    };
    const converted = convertAll(files, 'discriminator');
    expect(
      dataOf(converted['api/root.yaml']).paths['/a'].post.requestBody.content['application/json'].schema
        .discriminator.propertyName,
    ).toBe('kind');
    expect(convertAll(converted, 'fragment')).toEqual(files);
    expect(convertAll(convertAll(files, 'versions'), 'fragment')).toEqual(files);
    expect(refusal(files['api/root.yaml'], { to: 'discriminator' }).code).toBe('broken-reference');
  });

  test('a section that is a reference is looked into, and gets no siblings that tools would ignore', () => {
    const paths = {
      '/a#x': { post: operation('x', { requestBody: body({ $ref: '#/components/schemas/X' }) }) },
      '/a#y': { post: operation('y', { requestBody: body(tagged('y')) }) },
    };
    const files = {
      'api/root.yaml': api(paths, { components: { schemas: { $ref: 'schemas.json' } } }),
      'api/schemas.json': JSON.stringify({ X: tagged('x') }),
    };
    const converted = convertAll(files, 'discriminator');
    expect(dataOf(converted['api/root.yaml']).components).toEqual({
      schemas: { $ref: 'schemas.json' },
      'x-schemas': { YRequest: tagged('y') },
    });
    expect(convertAll(converted, 'fragment')).toEqual(files);
  });

  test('a multi-segment parameter is marked in the file that has it', () => {
    const files = {
      'api/root.yaml': api({ '/f/{path+}': { $ref: 'f.yaml' } }),
      'api/f.yaml': 'get:\n  parameters:\n    - name: path\n      in: path\n  responses: {}\n',
    };
    const converted = convertAll(files, 'x-multi-segment');
    expect(dataOf(converted['api/root.yaml']).paths).toEqual({ '/f/{path}': { $ref: 'f.yaml' } });
    expect(converted['api/f.yaml']).toContain('      in: path\n      x-multi-segment: true\n');
    expect(convertAll(converted, 'greedy')).toEqual(files);
  });

  test.each(['fragment', 'discriminator', 'versions', 'query'])(
    'an array in a file of its own goes to %s and back',
    (to) => {
      const files = {
        'api/root.yaml': api({ '/a': { $ref: 'a.yaml' } }),
        'api/a.yaml': JSON.stringify({
          post: ['x', 'y'].map((name) => operation(name, { requestBody: body(tagged(name)) })),
        }),
      };
      const converted = convertAll(files, to);
      expect(converted).not.toEqual(files);
      expect(convertAll(converted, 'array')).toEqual(files);
    },
  );
});

describe('with path items in other files', () => {
  const root = api({ '/a#x': { $ref: 'x.json' }, '/a#y': { $ref: 'y.json' } });
  const item = (id, links) =>
    JSON.stringify({ post: operation(id, { responses: { 200: { description: id, links } } }) });

  test('a link that is copied into the root follows too', () => {
    const files = { 'x.json': item('x'), 'y.json': item('y', { undo: { operationId: 'x' } }) };
    const { post } = dataOf(
      convert(root, { to: 'discriminator', file: 'api.yaml', load: (file) => files[file] }).text,
    ).paths['/a'];
    expect(post.responses[200].links.undo.operationId).toBe(post.operationId);
  });

  test('one that is missing stops the merge, which would leave its operations out', () => {
    const load = (file) => (file === 'x.json' ? item('x') : undefined);
    expect(refusal(root, { to: 'discriminator', file: 'api.yaml', load })).toMatchObject({
      code: 'broken-reference',
      line: 9,
    });
  });
});

test('a path item that is a $ref is no reason to leave a record', () => {
  const keyed = (separator) =>
    api(
      {
        [`/kettle${separator}Boil`]: { post: operation('boil') },
        [`/kettle${separator}Warm`]: { $ref: '#/components/pathItems/Warm' },
      },
      { openapi: '3.1.0', components: { pathItems: { Warm: { post: operation('warm') } } } },
    );
  expect(convert(keyed('?_overload='), { to: 'fragment' }).text).toBe(keyed('#'));
  expect(convert(keyed('#'), { to: 'query' }).text).toBe(keyed('?_overload='));
});
