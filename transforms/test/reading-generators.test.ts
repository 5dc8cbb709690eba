import { convert } from '../src';
import { mediaVersionOf } from '../src/path-items/media-version';
import {
  api,
  body,
  dataOf,
  inPath,
  json,
  only,
  operation,
  query,
  ref,
  refusal,
  tagged,
  thereAndBack,
} from './api';

const get = (id, ...parameters) => ({ get: operation(id, parameters.length > 0 ? { parameters } : {}) });
const keysOf = ({ data }) => Object.keys(data.paths);
const namesOf = ({ parameters = [] }) =>
  parameters.map(({ name, required }) => (required ? name : `${name}?`));

describe('query templates', () => {
  test('tell overloads apart, and declare optional parameters', () => {
    const text = api({
      '/a': get('all'),
      '/a{?x}': get('x', query('x')),
      '/a{?x,y}': get('xy'),
      '/b{?z}': get('z'),
    });
    const split = thereAndBack(text, { to: 'fragment' }, 'query');
    expect(keysOf(split)).toEqual(['/a', '/a#by-x', '/a#by-x-y', '/b']);
    expect(Object.values(split.data.paths).map((item) => namesOf(item.get))).toEqual([
      [],
      ['x'],
      ['x?', 'y?'],
      ['z?'],
    ]);
    for (const to of ['discriminator', 'versions', 'x-ms-paths']) thereAndBack(text, { to }, 'query');
  });

  test('continue a query, also where nothing else differs', () => {
    const text = api({ '/a?v=1{&x}': get('x'), '/a?v=1{&y}': get('y'), '/a?v=2{&x,y}': get('xy') });
    const split = thereAndBack(text, { to: 'fragment' }, 'query');
    expect(keysOf(split)).toEqual(['/a#v=1&by-x', '/a#v=1&by-y', '/a#v=2']);
    expect(namesOf(split.data.paths['/a#v=2'].get)).toEqual(['v', 'x?', 'y?']);
  });

  test('may follow a star, and keep their overloads apart at every depth', () => {
    const text = api({ '/a/**{?x}': get('x'), '/a/**{?y}': get('y') });
    const { text: expanded, diagnostics } = convert(text, { to: 'expanded', depth: 2 });
    expect([Object.keys(dataOf(expanded).paths), diagnostics]).toEqual([
      ['/a/{path1}{?x}', '/a/{path1}/{path2}{?x}', '/a/{path1}{?y}', '/a/{path1}/{path2}{?y}'],
      [],
    ]);
  });

  test('without a rival are left to the spellings, and with one to the encodings of overloads', () => {
    expect(convert(api({ '/a{?x}': get('x') }), { to: 'discriminator' }).changed).toBe(false);
    const rivals = api({ '/a/{+p}{?x}': get('x', inPath('p')), '/a/{+p}{?y}': get('y', inPath('p')) });
    expect(keysOf(thereAndBack(rivals, { to: 'greedy' }, 'rfc6570'))).toEqual(['/a/{p+}{?x}', '/a/{p+}{?y}']);
  });
});

test.each([
  [
    ['/a?q={x}', '/a?q={y}'],
    ['/a#q&by-x', '/a#q&by-y'],
  ],
  [
    ['/a?q=b%20c', '/a?q=b c'],
    ['/a#q=b c&by-one', '/a#q=b c&by-two'],
  ],
  [
    ['/a?deprecated', '/a{?x, y}'],
    ['/a#query.deprecated', '/a'],
  ],
])('%j are read as %j', ([one, two], keys) => {
  const text = api({ [one]: get('one'), [two]: get('two') });
  expect(keysOf(thereAndBack(text, { to: 'fragment' }, 'query'))).toEqual(keys);
});

describe('a negated token', () => {
  test('declares nothing that must be absent, and demands nothing else', () => {
    const split = thereAndBack(api({ '/a?!x&y!=1': get('a') }), { to: 'fragment' }, 'query');
    expect(split.data.paths['/a#!x&y!=1'].get.parameters).toMatchObject([
      { name: 'y', schema: { type: 'string' } },
    ]);
    expect(namesOf(split.data.paths['/a#!x&y!=1'].get)).toEqual(['y?']);
  });

  test('stays in the query where the body has a property of that name', () => {
    const post = operation('a', { requestBody: body({ properties: { x: {} } }) });
    expect(keysOf(thereAndBack(api({ '/a?!x': { post } }), { to: 'fragment' }, 'query'))).toEqual([
      '/a#!query.x',
    ]);
  });

  test('outlasts a label', () => {
    const labelled = convert(api({ '/a#!x': get('none') }), { to: 'fragment', fragmentStyle: 'label' }).text;
    const routable = convert(labelled, { to: 'fragment', fragmentStyle: 'routable' }).text;
    expect([labelled, routable].map((text) => Object.keys(dataOf(text).paths))).toEqual([
      ['/a#none'],
      ['/a#!x'],
    ]);
  });
});

describe('syntax that is not understood', () => {
  test('gets a warning, and is no parameter', () => {
    const { data, codes } = thereAndBack(api({ '/a?size>1': get('a') }), { to: 'fragment' }, 'query');
    expect([data.paths['/a#size>1'].get.parameters, codes]).toEqual([undefined, ['unclear-key']]);
  });

  test.each(['/a{?x}&y=1', '/a?x=1&x=2', '/a/{b:[a-z]+/[a-z]+}', 'v1/{+name}', '?Action=Send'])(
    'such as %s gets a warning',
    (key) => {
      expect(convert(api({ [key]: get('a') }), { to: 'rfc6570' }).diagnostics).toMatchObject([
        { code: 'unclear-key' },
      ]);
    },
  );

  test('in a value is no constant', () => {
    const { data, codes } = thereAndBack(api({ '/a?ids={b},{c}': get('a') }), { to: 'fragment' }, 'query');
    expect([Object.values(data.paths)[0].get.parameters[0].schema, codes]).toEqual([
      { type: 'string' },
      ['unclear-key'],
    ]);
  });

  test('is not called nothing to convert', () => {
    const { diagnostics } = convert(api({ '/a/{b*}': get('a') }), { to: 'greedy' });
    expect(diagnostics).toMatchObject([
      { code: 'unclear-key', hint: expect.stringContaining('--multi-segment b') },
    ]);
  });
});

test('no query parameter is added beside a querystring', () => {
  const whole = { name: 'q', in: 'querystring', content: { 'text/plain': {} } };
  const text = api({ '/a?x=1': get('a', whole) }, { openapi: '3.2.0' });
  expect(thereAndBack(text, { to: 'fragment' }, 'query').data.paths).toEqual({
    '/a#query.x==1': get('a', whole),
  });
});

test('a key of x-ms-paths implies its first slash', () => {
  const text = api({}, { 'x-ms-paths': { '?_overload=a': get('a'), 'b?_overload=b': get('b') } });
  expect(keysOf(thereAndBack(text, { to: 'fragment' }, 'x-ms-paths'))).toEqual(['/#a', '/b#b']);
  expect(keysOf(thereAndBack(text, { to: 'discriminator' }, 'x-ms-paths'))).toEqual(['/', '/b']);
});

test.each(['"/a\\u200b"', '"/a\\_"', '"/a\u2060"', '/a\u200B'])(
  'the invisible end of %j comes back as it was',
  (key) => {
    const text = api({ '/a': get('a'), KEY: get('b') }).replace('KEY', key);
    expect(keysOf(thereAndBack(text, { to: 'discriminator' }, 'templates'))).toEqual(['/a']);
  },
);

describe('repeated keys', () => {
  const text = api({
    '/a': { summary: 'A', ...get('one'), GET: operation('two'), put: operation('put') },
    '/b?v=1': get('three'),
    '/B?v=1': { get: { responses: {} }, post: operation('post') },
  });
  const repeat = (source) => source.replace('GET', 'get').replace('/B', '/b');
  const idsOf = (source, to) =>
    Object.entries(dataOf(convert(source, { to }).text).paths).map(([key, { summary, ...item }]) =>
      [key, summary ?? [], Object.keys(item).filter((name) => !name.startsWith('x-'))].flat().join(' '),
    );

  test.each([text, JSON.stringify(dataOf(text), null, 2)].map(repeat))(
    'are overloads in format %#',
    (source) => {
      expect(idsOf(source, 'fragment')).toEqual([
        '/a#one A get',
        '/a#two A get',
        '/a A put',
        '/b#v=1&three get',
        '/b#v=1&get get',
        '/b#v=1 post',
      ]);
      expect(idsOf(source, 'discriminator')).toEqual(['/a A get put', '/b get post']);
    },
  );

  test('keep their comments', () => {
    let count = 0;
    const commented = repeat(text).replace(
      /^( +)(\/.*|get|put|post):$/gm,
      (line, indent) => `${indent}# Note ${count++}.\n${line}`,
    );
    for (const to of ['fragment', 'discriminator'])
      expect(new Set(convert(commented, { to }).text.match(/# Note \d/g)).size).toBe(count);
  });

  const parameter = (name) => get(name, query(name));
  test.each([
    ['x-ms-paths', api({}, { 'x-ms-paths': { '/a?op': { ...parameter('x'), GET: parameter('y').get } } })],
    [
      'additionalOperations',
      api(
        { '/a': { additionalOperations: { COPY: parameter('x').get, copy: parameter('y').get } } },
        { openapi: '3.2.0' },
      ),
    ],
    [
      'a path item elsewhere',
      api(
        { '/a': { $ref: '#/components/pathItems/A' } },
        {
          openapi: '3.1.0',
          components: { pathItems: { A: { ...parameter('x'), GET: parameter('y').get } } },
        },
      ),
    ],
  ])('are read in %s, each with its own parameters', (_, source) => {
    const output = convert(source.replace('GET', 'get').replace('copy', 'COPY'), { to: 'fragment' }).text;
    const { paths } = dataOf(output.replace(/^components:.*/ms, ''));
    expect(Object.values(paths).map((item) => namesOf(item.get ?? item.additionalOperations.COPY))).toEqual([
      ['x'],
      ['y'],
    ]);
  });

  test('are labelled by a short summary where they have no id', () => {
    const source = api({ '/a': { get: { summary: 'By name.' }, GET: { summary: 'Long, '.repeat(9) } } });
    expect(idsOf(repeat(source), 'fragment')).toEqual(['/a#By-name get', '/a#get get']);
  });

  test('are refused beside a repeated field, which may be meant for either', () => {
    const source = api({ '/a': { parameters: [], ...get('one'), PARAMETERS: [], GET: operation('two') } });
    expect(refusal(repeat(source).replace('PARAMETERS', 'parameters'), { to: 'fragment' })).toMatchObject({
      code: 'repeated-key',
      cause: expect.stringContaining('parameters twice'),
    });
  });

  test('cannot be written', () => {
    expect(refusal(text, { to: 'repeated' }).cause).toContain('repeated');
  });
});

describe('a union', () => {
  const keysFor = (schema, schemas) => {
    const text = api(
      { '/a': { post: operation('do', { requestBody: body(schema) }) } },
      { components: { schemas } },
    );
    return keysOf(thereAndBack(text, { to: 'fragment' }, 'discriminator'));
  };
  const parent = (kind = { type: 'string' }, mapping = undefined) => ({
    required: ['kind'],
    properties: { kind },
    discriminator: { propertyName: 'kind', mapping },
  });
  const children = {
    Cat: { allOf: [ref('Pet')] },
    Dog: { allOf: [ref('Pet')] },
    Lion: { allOf: [ref('Cat')] },
  };

  test("takes its parent's discriminator, for the children that it lists", () => {
    const Pet = parent(undefined, { cat: 'Cat', dog: 'Dog', lion: 'Lion' });
    expect(keysFor({ oneOf: [ref('Pet'), ref('Lion'), ref('Dog')] }, { Pet, ...children })).toEqual([
      '/a#kind=dog',
      '/a#kind=lion',
      '/a#kind=Pet',
    ]);
  });

  test('needs one parent for all that it lists', () => {
    expect(
      keysFor({ oneOf: [ref('Cat'), ref('Car')] }, { Pet: parent(), ...children, Car: parent() }),
    ).toEqual(['/a']);
  });

  test.each(['allOf', 'oneOf'])('is found in a %s of one', (list) => {
    expect(
      keysFor({ description: 'A pet', [list]: [ref('Pet')] }, { Pet: parent(), ...children }),
    ).toHaveLength(3);
  });

  test('has no overload for a value that its enum rules out', () => {
    expect(keysFor(ref('Pet'), { Pet: parent({ enum: ['Dog', 'Lion'] }), ...children })).toEqual([
      '/a#kind=Dog',
      '/a#kind=Lion',
    ]);
  });

  test('stays whole where that would lose a branch that requests can have', () => {
    const tagged = (kind) => ({ properties: { kind } });
    const schemas = { A: tagged(only('A')), B: tagged(only('B')), C: tagged({ enum: ['c', 'see'] }) };
    expect(
      keysFor({ oneOf: ['A', 'B', 'C'].map(ref), discriminator: { propertyName: 'kind' } }, schemas),
    ).toEqual(['/a']);
  });

  test('is found where its parent has the discriminator in an allOf', () => {
    const schemas = { Base: {}, Pet: { allOf: [ref('Base'), parent()] }, ...children };
    expect(keysFor(ref('Pet'), schemas)).toEqual(['/a#kind=Cat', '/a#kind=Dog', '/a#kind=Lion']);
  });

  test('takes the values of a member that is a union by the same tag, not its name', () => {
    const union = (...names) => ({ oneOf: names.map(ref), discriminator: { propertyName: 'kind' } });
    const schemas = { A: tagged('a'), B: tagged('b'), C: tagged('c'), Inner: union('A', 'B') };
    expect(keysFor(union('Inner', 'C'), schemas)).toEqual(['/a#kind=a', '/a#kind=b', '/a#kind=c']);
  });

  test('knows a member that its mapping spells without percent-encoding', () => {
    const discriminator = { propertyName: 'kind', mapping: { a: ref('Box«A»').$ref, b: 'B' } };
    const schemas = { 'Box«A»': { properties: { kind: {} } }, B: tagged('b') };
    expect(keysFor({ oneOf: [ref(encodeURI('Box«A»')), ref('B')], discriminator }, schemas)).toEqual([
      '/a#kind=a',
      '/a#kind=b',
    ]);
  });

  test('that may be null has a default overload, and is not narrowed in a response', () => {
    const union = { oneOf: [tagged('a'), tagged('b')], discriminator: { propertyName: 'kind' } };
    const schema = { anyOf: [union, { type: 'null' }] };
    const responses = { 200: { description: 'It', ...json(schema) } };
    const text = api({ '/a': { post: { requestBody: json(schema), responses } } }, { openapi: '3.1.0' });
    const posts = Object.values(thereAndBack(text, { to: 'fragment' }, 'discriminator').data.paths).map(
      ({ post }) => post,
    );
    expect(posts).toMatchObject(
      [tagged('a'), tagged('b'), { type: 'null' }].map((own) => ({ requestBody: json(own), responses })),
    );
  });

  test('whose tag is read-only is one operation', () => {
    expect(keysFor(ref('Pet'), { Pet: parent({ type: 'string', readOnly: true }), ...children })).toEqual([
      '/a',
    ]);
  });
});

describe('versions in media types', () => {
  test.each([
    ['application/v2+json', '2'],
    ['application/shop.v1.1+json', '1.1'],
    ['application/json; x-api-version=1.0', '1.0'],
    ['text/plain;ver="v3"', '3'],
    ['application/vnd.shop.preview+json', 'preview'],
    ['application/vnd.shop.2024-05-30-preview+json', '2024-05-30-preview'],
    ['application/x-amz-json-1.1', undefined],
    ['application/json; server=2; conversion=3', undefined],
    ['video/v210', undefined],
  ])('%s has the version %s', (mediaType, version) => {
    expect(mediaVersionOf(mediaType)?.version).toBe(version);
  });

  test('keep their own status of success, and share errors', () => {
    const answer = (version) => ({ description: 'It', content: { [`application/v${version}+json`]: {} } });
    const text = api({ '/a': { get: { responses: { 200: answer(1), 202: answer(2), 404: answer(1) } } } });
    const { paths } = thereAndBack(text, { to: 'fragment' }, 'media-type').data;
    expect(Object.values(paths).map((item) => Object.keys(item.get.responses))).toEqual([
      ['200', '404'],
      ['202', '404'],
    ]);
  });

  test('come before a union for versions', () => {
    const branch = (kind) => ({ required: ['kind'], properties: { kind: only(kind) } });
    const schema = { oneOf: [branch('a'), branch('b')], discriminator: { propertyName: 'kind' } };
    const content = { 'application/v1+json': {}, 'application/v2+json': { schema } };
    const text = api({ '/a': { post: operation('do', { requestBody: { content } }) } });
    const { versions } = thereAndBack(text, { to: 'versions' }, 'media-type').data.paths['/a'].post;
    expect(versions.map(({ version }) => version)).toEqual([1, 2]);
  });
});
