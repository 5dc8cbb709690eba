import { convert, join, split } from '../../src';
import { body, dataOf, inPath, only, operation, query, ref } from '../api';
import { joinAndPick, posting, refusal, version, withSchemas } from './joining';

describe('labels', () => {
  const labels = (...files) => join(files.map((file) => ({ ...version(1, {}), file }))).versions;

  test.each([
    [
      ['seats.yaml', 'fares.yaml'],
      ['seats', 'fares'],
    ],
    [
      ['v2/docs/api.yaml', 'v1/docs/api.yaml'],
      ['v1', 'v2'],
    ],
    [
      ['api.1.10.yaml', 'api.1.9.yaml'],
      ['1.9', '1.10'],
    ],
    [
      ['shop-1.10.yaml', 'shop-1.9.yaml'],
      ['1.9', '1.10'],
    ],
    [
      ['openapi-v2.yaml', 'openapi-v1.yaml'],
      ['v1', 'v2'],
    ],
    [
      ['shopV10.json', 'shopV9.json'],
      ['V9', 'V10'],
    ],
    [
      ['s3_2030-03-01.yaml', 's3_2030-01-01.yaml'],
      ['2030-01-01', '2030-03-01'],
    ],
    [
      ['api-3.0.0.openapi.yaml', 'api-3.0.0-M2.openapi.yaml'],
      ['3.0.0-M2', '3.0.0'],
    ],
    [
      ['shop-v2/api.yaml', 'shop-v1/api.yaml'],
      ['v1', 'v2'],
    ],
    [
      ['api.2.yaml', 'api.default.yaml'],
      ['default', '2'],
    ],
    [
      ['loans-v1.yaml', 'members-v1.yaml'],
      ['loans-v1', 'members-v1'],
    ],
    [
      ['api_v2_0.yaml', 'api_v1_9.yaml'],
      ['api_v1_9', 'api_v2_0'],
    ],
  ])('of %j with one version are %j', (files, expected) => {
    expect(labels(...files)).toEqual(expected);
  });

  test('the whole name of a file picks it too', () => {
    const { text } = join(
      ['1', '2'].map((each) => ({
        ...version(0, { [`/${each}`]: { get: operation(each) } }),
        file: `api.${each}.yaml`,
      })),
    );
    expect(Object.keys(dataOf(convert(text, { pick: 'api.1' }).text).paths)).toEqual(['/1']);
  });

  test('a further file is labelled like those that were joined before it', () => {
    const [first, second, third] = [1, 2, 3].map((month) => ({
      ...version('2.0', {}),
      file: `mill-2030-0${month}-01.yaml`,
    }));
    expect(join([join([first, second]), third]).versions).toEqual(['2030-01-01', '2030-02-01', '2030-03-01']);
  });

  test('a label is never read as a selector', () => {
    const documents = ['limit', 'other'].map((name) =>
      version(name, { '/a': { get: operation('a', { summary: name, parameters: [query('limit')] }) } }),
    );
    expect(Object.keys(joinAndPick(documents).data.paths)).toEqual(['/a#by-limit', '/a#other']);
  });

  test("an input's own versions stay its own", () => {
    const own = { '/a#v1': { get: operation('old') }, '/a#v2': { get: operation('new') } };
    joinAndPick([version(1, { ...own, '/b#v1': { get: operation('b') } }), version(2, own)]);
  });
});

describe('components', () => {
  test('a difference deep in a cycle divides the whole cycle, and no other', () => {
    const schemas = (type) => ({
      A: { items: ref('B'), not: ref('Same') },
      B: { type, items: ref('A') },
      Same: { items: ref('Same') },
    });
    const { data } = joinAndPick([
      withSchemas(1, schemas('array')),
      withSchemas(2, schemas('object')),
      withSchemas(3, schemas('array')),
    ]);
    expect(Object.keys(data.components.schemas)).toEqual(['A', 'AV2', 'B', 'BV2', 'Same']);
    expect(data.paths['/a#v1'].post['x-overload-versions']).toEqual(['1', '3']);
  });

  test('a long chain is compared without recursion', () => {
    const chain = (type) =>
      Object.fromEntries(
        Array.from({ length: 3000 }, (_, at) => [
          `S${at}`,
          at === 2999 ? { type } : { items: ref(`S${at + 1}`) },
        ]),
      );
    expect(join([withSchemas(1, chain('string')), withSchemas(2, chain('number'))]).renamed).toHaveLength(
      3001,
    );
  });

  test('a new name collides with nothing', () => {
    const { renamed } = joinAndPick([
      withSchemas(1, { A: { title: '1' } }),
      withSchemas(2, { A: { title: '2' }, av1: {} }),
    ]);
    expect(renamed).toContainEqual({ section: 'schemas', from: 'A', to: 'AV1_2', versions: ['1'] });
  });

  test('a new subtype divides its parent, and the old ones keep their tags', () => {
    const Pet = { discriminator: { propertyName: 'kind' } };
    const [Dog, Pug, Cat] = ['Pet', 'Dog', 'Pet'].map((parent) => ({ allOf: [ref(parent)] }));
    const { data } = joinAndPick([withSchemas(1, { Pet, Dog, Pug }), withSchemas(2, { Pet, Dog, Pug, Cat })]);
    expect(data.components.schemas.PetV1.discriminator.mapping).toEqual({
      Dog: ref('DogV1').$ref,
      Pug: ref('PugV1').$ref,
    });
  });

  test('webhooks and callbacks belong to their versions, with ids of their own', () => {
    const hooked = (number) =>
      version(
        number,
        posting(
          {},
          { callbacks: { done: { '{$url}': { post: operation('done', { summary: `${number}` }) } } } },
        ),
        {
          openapi: '3.1.0',
          security: [{ [`key${number}`]: [] }],
          webhooks: { news: { post: operation('news') } },
          components: { securitySchemes: { [`key${number}`]: { type: 'mutualTLS' } } },
        },
      );
    const { data } = joinAndPick([hooked(1), hooked(2)]);
    expect(data.webhooks.newsV1.post).toMatchObject({ operationId: 'newsV1', security: [{ key1: [] }] });
    expect(data.paths['/a#v1'].post.callbacks.done['{$url}'].post.operationId).toBe('doneV1');
  });

  test('a pointer to an operation follows it, there and back', () => {
    const links = { self: { operationRef: '#/paths/~1a/post' } };
    const linked = (number) =>
      version(
        number,
        posting({ title: `${number}` }, { responses: { 200: { description: 'Done', links } } }),
      );
    const { data } = joinAndPick([linked(1), linked(2)]);
    expect(data.paths['/a#v1'].post.responses[200].links.self.operationRef).toBe('#/paths/~1a%23v1/post');
  });

  test('a reference by $anchor follows its own version', () => {
    const anchored = (number) =>
      version(number, posting({ $ref: '#it' }), {
        openapi: '3.1.0',
        components: { schemas: { A: { $anchor: 'it', title: `${number}` } } },
      });
    const { text, diagnostics } = join([anchored(1), anchored(2)]);
    expect(dataOf(text).paths['/a#v1'].post.requestBody).toEqual(body(ref('AV1')));
    expect(diagnostics.map(({ code }) => code)).toEqual(['identifier-kept']);
  });
});

describe('text', () => {
  test('a comment on a shared operation stays by its field', () => {
    const [first, second] = [version(1, posting({})), version(2, posting({}))];
    const { text } = join([
      { text: first.text.replace('operationId: a', 'operationId: a # from the start') },
      second,
    ]);
    expect(text).toContain('      # from the start\n      operationId: a\n');
  });

  test('a comment at the end stays there, and added lines end as the others do', () => {
    const documents = [1, 2].map((number) => ({
      text: `# Top ${number}\n${version(number, posting({})).text}# End ${number}\n`.replaceAll('\n', '\r\n'),
    }));
    const { text } = joinAndPick(documents);
    expect(text).toMatch(/^# Top 1\r\n# Top 2\r\n[^]*\n# End 2\r\n# End 1\r\n$/);
  });

  test('YAML and JSON give YAML, unless JSON is asked for', () => {
    const documents = [
      version(1, posting({ title: 'old' })),
      { text: JSON.stringify(dataOf(version(2, posting({})).text)) },
    ];
    expect(joinAndPick(documents).text).toMatch(/^openapi: 3.0.3\n/);
    expect(joinAndPick(documents, { format: 'json' }).text).toMatch(/^\{\n/);
  });

  test('anchors of one name stay apart', () => {
    const anchored = (number) => ({
      text: `openapi: 3.0.3\ninfo: {title: T, version: '${number}'}\npaths:\n  /a:\n    get:\n      responses: &all\n        '200': {description: v${number}}\n    put:\n      responses: *all\n`,
    });
    expect(joinAndPick([anchored(1), anchored(2)]).text.match(/[&*]all\w*/g)).toEqual([
      '&allV1',
      '*allV1',
      '&all',
      '*all',
    ]);
  });
});

describe('inputs', () => {
  test('other files are brought in, and compared like the rest', () => {
    const root = (number) =>
      version(
        number,
        { '/a': { $ref: 'paths/a.yaml' } },
        { components: { schemas: { Order: { $ref: 'order.yaml' } } } },
      );
    const item = JSON.stringify(
      posting({ $ref: '../order.yaml' }, { 'x-sample': { $ref: '../../sample.json' } })['/a'],
    );
    const files = {
      'v1/paths/a.yaml': item,
      'v2/paths/a.yaml': item,
      'v1/order.yaml': 'items: {$ref: ../common.yaml#/Money}\ntitle: old',
      'v2/order.yaml': 'items: {$ref: ../common.yaml#/Money}',
      'common.yaml': 'Money: {not: {$ref: "#/Money"}}',
      'sample.json': '{}',
    };
    const documents = [1, 2].map((number) => ({ ...root(number), file: `v${number}/api.yaml` }));
    const { paths, components } = dataOf(
      join(documents, { load: (file) => files[file], file: 'out/api.yaml' }).text,
    );
    expect(components.schemas).toEqual({
      OrderV1: { items: ref('Money'), title: 'old' },
      Order: { items: ref('Money') },
      Money: { not: ref('Money') },
    });
    expect(paths['/a#v1'].post).toMatchObject({
      requestBody: body(ref('OrderV1')),
      'x-sample': { $ref: '../sample.json' },
    });
  });

  test('the comments of other files come along with what is copied', () => {
    const files = {
      'v1/order.yaml': 'Order:\n  type: number # in euros\nSpare: {} # not used\n',
      'v2/order.yaml': 'Order:\n  # in cents\n  type: integer\n',
    };
    const documents = [1, 2].map((number) => ({
      ...version(number, posting({ $ref: 'order.yaml#/Order' })),
      file: `v${number}/api.yaml`,
    }));
    const { text } = join(documents, { load: (file) => files[file] });
    expect(text).toContain('    OrderV1:\n      # in euros\n      type: number\n');
    expect(text).toContain('    Order:\n      # in cents\n      type: integer\n');
    expect(text).not.toContain('not used');
  });

  test('an example in a file of its own still leads there', () => {
    const examples = {
      near: { externalValue: 'near.json' },
      far: { $ref: 'more/far.yaml' },
      remote: { externalValue: 'https://example.com/a.json' },
      value: { value: { externalValue: 'data.json' } },
    };
    const documents = [1, 2].map((number) => ({
      ...version(number, {}, { components: { examples } }),
      file: 'src/api.yaml',
    }));
    const load = (file) => (file === 'src/more/far.yaml' ? 'externalValue: far.json' : undefined);
    expect(dataOf(join(documents, { load, file: 'out/api.yaml' }).text).components.examples).toEqual({
      ...examples,
      near: { externalValue: '../src/near.json' },
      far: { externalValue: '../src/more/far.json' },
    });
  });

  test('a pointer inside a schema with an $id starts at that schema', () => {
    const documents = ['integer', 'number'].map((type, at) => {
      const properties = { watts: { $ref: '#/$defs/watts' } };
      const $id = `https://example.com/${type}`;
      const schemas = { Lamp: { $id, required: ['watts'], properties, $defs: { watts: { type } } } };
      return version(at + 1, posting(ref('Lamp')), { openapi: '3.1.0', components: { schemas } });
    });
    expect(joinAndPick(documents).overloaded).toHaveLength(1);
  });

  test('the ids in x-webhooks come back', () => {
    const hooks = (summary) => ({ 'x-webhooks': { made: { post: operation('made', { summary }) } } });
    const { data } = joinAndPick([version(1, {}, hooks('Old')), version(2, {}, hooks('New'))]);
    expect(data['x-webhooks'].madeV1.post.operationId).toBe('madeV1');
  });

  test('a Swagger 2.0 parent that is renamed keeps its name as a tag', () => {
    const documents = [1, 2].map((number) => ({
      text: JSON.stringify({
        swagger: '2.0',
        info: { title: 'Test', version: `${number}` },
        paths: {},
        definitions: { Pet: { title: `${number}`, discriminator: 'kind', properties: { kind: {} } } },
      }),
    }));
    expect(joinAndPick(documents).data.definitions.PetV1['x-discriminator-value']).toBe('Pet');
  });

  test.each([
    { for: 'any' },
    { to: 'expanded' },
    { to: ['expanded', 'discriminator'] },
    { to: ['discriminator', 'expanded'] },
  ])('a parameter with slashes comes back from a join with %j', (options) => {
    const documents = [1, 2].map((number) =>
      version(number, {
        '/files/{path+}': { get: operation('get', { summary: `${number}`, parameters: [inPath('path')] }) },
      }),
    );
    expect(Object.keys(joinAndPick(documents, options).data.paths).join()).toContain('{path2}');
  });

  test('a reference into paths gets a component to point at', () => {
    const inA = { $ref: '#/paths/~1a/post/requestBody' };
    const documents = [1, 2].map((number) =>
      version(number, {
        ...posting({ title: `${number}` }),
        '/b': { post: operation('b', { requestBody: inA }) },
      }),
    );
    const { paths, components } = dataOf(join(documents).text);
    expect(paths['/b#v1'].post.requestBody).toEqual({ $ref: '#/components/requestBodies/ARequestBodyV1' });
    expect(components.requestBodies.ARequestBodyV1).toEqual(body({ title: '1' }));
  });

  test('overloads of their own are joined one by one, and come back in their keys', () => {
    const actions = (summary) => ({
      '/a?do=list': { get: operation('list', { parameters: [query('do', only('list'))] }) },
      '/a?do=count': { get: operation('count', { summary, parameters: [query('do', only('count'))] }) },
    });
    const { data } = joinAndPick([version(1, actions('Old')), version(2, actions('New'))]);
    expect(Object.keys(data.paths)).toEqual(['/a#do=list', '/a#do=count&v1', '/a#do=count&v2']);
  });

  test('a path without operations, and an extension beside it, stay with their version', () => {
    joinAndPick([
      version(1, { '/soon': { description: 'Planned' }, 'x-root': '/v1' }),
      version(2, posting({})),
    ]);
  });

  test('keys that differ by spaces become labelled overloads', () => {
    const spaced = (number) =>
      version(number, {
        '/a': { get: operation('plain') },
        '/a ': { get: operation('spaced', { summary: `${number}` }) },
      });
    const keys = Object.keys(dataOf(join([spaced(1), spaced(2)]).text).paths);
    expect(keys.map((key) => key.replace(/#[^&]*/, ''))).toEqual(['/a', '/a&v1', '/a&v2']);
  });

  test('a join for a tool gives its inputs back', () => {
    const documents = ['string', 'number'].map((type, at) =>
      withSchemas(at + 1, { A: { type: 'object', properties: { size: { type } } } }),
    );
    const { text } = join(documents, { by: 'header.V', for: 'any' });
    const textsOf = (joined) => split(joined).map((each) => each.text);
    expect(text).not.toContain('#v1:');
    expect(textsOf(text)).toEqual(textsOf(join(documents, { by: 'header.V' }).text));
  });

  test('tags and their groups are united, and the newest describes each', () => {
    const tagged = (number, ...tags) =>
      version(
        number,
        {},
        { tags, 'x-tagGroups': [{ name: `Group ${number}`, tags: tags.map(({ name }) => name) }] },
      );
    const { data } = joinAndPick([
      tagged(1, { name: 'a', description: 'Old' }, { name: 'b' }),
      tagged(2, { name: 'a', description: 'New' }),
    ]);
    expect(data.tags).toEqual([{ name: 'a', description: 'New' }, { name: 'b' }]);
    expect(data['x-tagGroups'].map(({ name }) => name)).toEqual(['Group 2', 'Group 1']);
  });

  test('a further version joins an earlier join', () => {
    const documents = [1, 2, 3].map((number) =>
      withSchemas(number, { A: { title: number === 1 ? 'old' : 'new' } }),
    );
    expect(join([join(documents.slice(0, 2)), documents[2]]).text).toBe(join(documents).text);
  });

  test.each([
    ['Swagger 2.0 with OpenAPI 3', { swagger: '2.0' }, {}, /a.yaml is Swagger 2.0 and b.yaml is OpenAPI 3.0/],
    ['3.0 with 3.1', {}, { openapi: '3.1.0' }, /a.yaml is OpenAPI 3.0 and b.yaml is OpenAPI 3.1/],
    [
      'two hosts',
      { swagger: '2.0', host: 'a.example' },
      { swagger: '2.0' },
      /a.yaml has the host a.example and b.yaml has none/,
    ],
    [
      'two base paths',
      { swagger: '2.0', basePath: '/1' },
      { swagger: '2.0', basePath: '/2' },
      /basePath \/1 and b.yaml has \/2/,
    ],
  ])('%s are refused', (_, first, second, cause) => {
    const documents = [
      { ...version(1, {}, first), file: 'a.yaml' },
      { ...version(2, {}, second), file: 'b.yaml' },
    ];
    expect(refusal(documents)).toMatchObject({ code: 'cannot-join', cause: expect.stringMatching(cause) });
  });

  test('documents that nothing tells apart are refused, as are bad arguments', () => {
    const document = { ...version(1, {}), file: 'a.yaml' };
    const two = [document, version(2, {})];
    const refusals = [
      refusal([document]),
      refusal(['a', 'b']),
      refusal(two, { by: 'body.v' }),
      refusal(two, { by: 'header.Accept' }),
    ];
    expect(refusal([document, document]).code).toBe('same-version');
    expect(refusals.map(({ code }) => code)).toEqual(['usage', 'usage', 'usage', 'usage']);
  });
});

describe('the version parameter', () => {
  const documents = [1, 2].map((number) => version(number, posting({ title: `${number}` })));

  test('tells apart the overloads that nothing else does', () => {
    const ambiguous = (options) => join(documents, options).overloaded.map((group) => group.ambiguous);
    expect([ambiguous({}), ambiguous({ by: 'query.v' })]).toEqual([[true], [false]]);
  });

  test('takes its value from the end of a file name, and warns of one that is only a name', () => {
    const named = (...files) =>
      join(
        files.map((file) => ({ ...version(1, posting({ title: file })), file })),
        { by: 'query.v' },
      );
    const { text, diagnostics } = named('api-v1.yaml', 'api-v2.yaml');
    expect([dataOf(text).paths['/a#v1'].post.parameters, diagnostics]).toEqual([
      [query('v', only('v1'))],
      [],
    ]);
    expect(named('old.yaml', 'api-v2.yaml').diagnostics).toMatchObject([
      { code: 'version-made-up', cause: expect.stringContaining('v: old') },
    ]);
  });

  test('takes over one that the inputs declare, whose value then makes no overloads', () => {
    const declared = (number) =>
      version(
        number,
        posting({}, { parameters: [{ ...query('v', only(`${number}`)), description: 'Which' }] }),
      );
    const { data } = joinAndPick([declared(1), declared(2)], { by: 'query.v' });
    expect(data.paths['/a'].post.parameters).toEqual([
      { ...query('v', { type: 'string', enum: ['1', '2'] }), description: 'Which' },
    ]);
  });

  test.each(['label', 'routable'])('a pick finds its way after the keys became %s', (fragmentStyle) => {
    const { text } = join(documents, { by: 'query.v', to: 'fragment', fragmentStyle });
    expect(Object.keys(dataOf(convert(text, { pick: '1' }).text).paths)).toEqual(['/a']);
  });
});

describe('a joined document that is edited', () => {
  const { text } = join([version(1, posting({ title: 'old' })), version(2, posting({}))]);
  const withKey = (key) => text.replace('paths:\n', `paths:\n  ${key}:\n    get: {operationId: added}\n`);
  const keysOf = (edited) => split(edited).map((each) => Object.keys(dataOf(each.text).paths));

  test('a new operation is in every version, or in the one that its label names', () => {
    expect(keysOf(withKey('/b'))).toEqual([
      ['/b', '/a'],
      ['/b', '/a'],
    ]);
    expect(keysOf(withKey('/b#v2'))).toEqual([['/a'], ['/b', '/a']]);
  });

  test('a labelled operation takes the place of the earlier ones, until a later one takes its own', () => {
    const shared = { '/b': { get: operation('shared') } };
    const inputs = [1, 2, 3, 4].map((number) =>
      version(number, { ...shared, '/c': { get: operation(number < 4 ? 'early' : 'late') } }),
    );
    const data = dataOf(join(inputs).text);
    data.paths['/b#v2'] = { get: operation('newB') };
    data.paths['/c#v2'] = { get: operation('newC') };
    const idsIn = ({ text }) =>
      Object.entries(dataOf(text).paths).map(([key, { get }]) => key + get.operationId);
    expect(split(JSON.stringify(data)).map((each) => idsIn(each).sort())).toEqual([
      ['/bshared', '/cearly'],
      ['/bnewB', '/cnewC'],
      ['/bnewB', '/cnewC'],
      ['/bnewB', '/clate'],
    ]);
  });

  test.each([
    ['/a#v2', 0],
    ['/a#v1', 1],
  ])('removing %s leaves the other version as it was', (key, other) => {
    const inputs = [
      withSchemas(1, { Price: { type: 'number' } }),
      withSchemas(2, { Quote: { items: ref('Price') }, Price: { type: 'integer' } }),
    ];
    const data = dataOf(join(inputs).text);
    Reflect.deleteProperty(data.paths, key);
    expect(dataOf(split(JSON.stringify(data))[other].text)).toEqual(dataOf(inputs[other].text));
  });

  test('an operation that is labelled with a preview is in no later version', () => {
    const data = dataOf(join(['1', '2beta1', '2'].map((each) => version(each, posting({})))).text);
    data.paths['/b#v2beta1'] = { get: operation('b') };
    expect(keysOf(JSON.stringify(data))).toEqual([['/a'], ['/a', '/b'], ['/a']]);
  });

  test('a version that the record lacks is refused', () => {
    expect(() => split(withKey('/b#v3'))).toThrow(/v3 is not among the versions/);
  });
});
