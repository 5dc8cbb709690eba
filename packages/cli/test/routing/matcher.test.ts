import { ConversionError, convert, createMatcher, inspect, join } from '../../src';
import { documentOf, examples, expectListedAnswers } from './command';

const ENCODINGS = [
  'fragment',
  'discriminator',
  'versions',
  'array',
  'query',
  'x-ms-paths',
  'dot-segments',
  'greedy',
  'star',
];

describe.each(examples)('$name', ({ name: file, text, requests }) => {
  test('as written', () => {
    expectListedAnswers(requests, createMatcher(text, { file }).match);
  });

  test.each(['any', 'fastify', 'orval', 'prism'])('for %s', (tool) => {
    // These tools would get `expanded`, which routes as the plain paths that it writes.
    const converted = convert(text, { file, for: tool, to: 'greedy' });
    expectListedAnswers(requests, createMatcher(converted.text, { file }).match);
  });

  test.each(ENCODINGS)('as %s', (to) => {
    expectListedAnswers(requests, createMatcher(convert(text, { file, to }).text, { file }).match);
  });
});

test('a selector is found in another file', () => {
  const get = (operationId: string) => ({
    get: { operationId, parameters: [{ $ref: `${operationId}.yaml` }] },
  });
  const load = (file: string) =>
    `{ name: kind, in: query, required: true, schema: { const: ${file.slice(0, 3)} } }`;
  const matcher = createMatcher(documentOf({ '/a#Cat': get('cat'), '/a#Dog': get('dog') }), { load });
  expect(matcher.match({ method: 'GET', url: '/a?kind=dog' })).toEqual({
    operationId: 'dog',
    path: '/a',
    pathParams: {},
  });
});

test('a document or an encoding that is none is an error', () => {
  expect(() => createMatcher('a: 1')).toThrow(ConversionError);
  expect(() => createMatcher(documentOf({}), { from: 'fragments' })).toThrow(/no encoding named/);
});

describe('in a joined document, only overloads of one version are rivals', () => {
  const parameter = (name: string, required: boolean, schema = {}) => ({
    name,
    in: 'query',
    required,
    schema,
  });
  const get = (operationId: string, ...parameters: object[]) => ({
    get: { operationId, parameters, responses: {} },
  });
  const send = get('send', parameter('ttl', false));
  const documents = [
    {
      '/send?ttl={ttl}': send,
      '/sdk': get('old', parameter('sdk', true, { const: 'a' })),
      '/twin': get('a'),
    },
    {
      '/send?ttl={ttl}': send,
      '/send': get('list'),
      '/sdk': get('new', parameter('sdk', true, { const: 'b' })),
      '/twin': get('a'),
      '/twin#B': get('b'),
    },
  ].map((paths, at) => ({
    file: `${at}.json`,
    text: JSON.stringify({ openapi: '3.1.0', info: { title: 'A', version: `${at + 1}` }, paths }),
  }));
  const { text } = join(documents, { by: 'query.v' });

  test.each([
    ['/send?v=1', 'send'],
    ['/send?v=2', 'list'],
    ['/send?v=2&ttl=5', 'send'],
    ['/sdk?v=1&sdk=z', 'old'],
    ['/sdk?v=2', 'new'],
  ])('%s reaches %s', (url, operationId) => {
    expect(createMatcher(text).match({ method: 'GET', url })?.operationId).toBe(operationId);
  });

  test('and only those can be tied', () => {
    const tied = inspect(text).groups.filter(({ ties }) => ties.length > 0);
    expect(tied.map(({ path }) => path)).toEqual(['/twin']);
  });
});

test('an operation with optional path parameters is no group', () => {
  expect(inspect(documentOf({ '/m{/a}{.b}': { get: {} } })).groups).toEqual([]);
});

describe('a joined document', () => {
  const get = (operationId: string) => ({ get: { operationId, responses: {} } });
  const acl = { '/a#query.acl': get('acl') };
  const documents = [
    { ...acl, '/a': get('old'), '/gone': get('gone') },
    { ...acl, '/a': get('old'), '/gone': get('gone') },
    { ...acl, '/a': get('newer') },
    { ...acl, '/a': get('newest') },
  ].map((paths, at) => ({
    file: `${at}.json`,
    text: JSON.stringify({ openapi: '3.1.0', info: { title: 'A', version: `${at + 1}` }, paths }),
  }));
  const { text } = join(documents, { by: 'header.Version' });
  const answers = (url: string, versions = ['1', '2', '3', '4'], { match } = createMatcher(text)) =>
    versions.map((version) => match({ method: 'GET', url, headers: { version } })?.operationId);

  test.each(['fragment', 'discriminator', 'versions'])('routes each version as its own did, as %s', (to) => {
    const matcher = createMatcher(convert(text, { to }).text);
    expect(['/a?acl', '/a', '/gone'].map((url) => answers(url, undefined, matcher))).toEqual([
      ['acl', 'acl', 'acl', 'acl'],
      ['old', 'old', 'newer', 'newest'],
      ['gone', 'gone', undefined, undefined],
    ]);
  });

  test('gives an unknown version only what all versions share', () => {
    expect(['/a?acl', '/a', '/gone'].flatMap((url) => answers(url, ['9']))).toEqual([
      'acl',
      undefined,
      undefined,
    ]);
  });

  test('is inspected with the versions of each overload', () => {
    const { versions, groups } = inspect(text);
    expect(versions).toEqual(['1', '2', '3', '4']);
    expect(groups.map(({ path }) => path)).toEqual(['/a']);
    expect(groups[0]?.overloads.flatMap((each) => [...each.selectedBy, ...each.tieBreakers]).sort()).toEqual([
      'header version=1|2',
      'header version=3',
      'header version=4',
      'query acl',
    ]);
  });
});

test('a tag that the merge added selects, also under the shapes of a tool', () => {
  const requestBody = { content: { 'application/json': { schema: { type: 'object' } } } };
  const post = (operationId: string) => ({ post: { operationId, requestBody } });
  const source = documentOf({ '/doors#open': post('openDoor'), '/doors#shut': post('shutDoor') });
  for (const options of [{ to: 'discriminator' }, { for: 'any' }]) {
    const { match } = createMatcher(convert(source, { ...options, tag: 'action' }).text);
    const reached = (action: string) =>
      match({ method: 'POST', url: '/doors', body: { action } })?.operationId;
    expect(['open', 'shut', 'slam'].map(reached)).toEqual(['openDoor', 'shutDoor', undefined]);
  }
});

test.each(['greedy', 'x-multi-segment', 'expanded'])('x-multiSegment is a marker too, as %s', (to) => {
  const parameters = [{ name: 'trail', in: 'path', required: true, 'x-multiSegment': true }];
  const source = documentOf({ '/folders/{trail}': { get: { operationId: 'list', parameters } } });
  const { text } = convert(source, { to, depth: 2 });
  const reaches = (url: string) => createMatcher(text).match({ method: 'GET', url }) !== undefined;
  expect(['/folders/a/b', '/folders/a/b/c'].map(reaches)).toEqual([true, to !== 'expanded']);
  expect(text.includes('"x-multi-segment"')).toBe(to === 'x-multi-segment');
  expect(convert(text, { undo: true }).text).toBe(source);
});
