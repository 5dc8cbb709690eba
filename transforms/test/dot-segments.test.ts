import { convert } from '../src';
import { api, dataOf, inPath, only, operation, query, thereAndBack } from './api';

const TO = { to: 'dot-segments' };

const keyed = (...keys) =>
  api(Object.fromEntries(keys.map((key, index) => [key, { get: operation(`get${index}`) }])));
const keysOf = (text, back?) => Object.keys(thereAndBack(text, TO, back).data.paths);
const labelsOf = (...fragments) =>
  keysOf(keyed(...fragments.map((fragment) => `/a#${fragment}`))).map((key) => key.split('/')[1]);

describe('a label', () => {
  test.each([
    ['AddMember', 'AddMember'],
    ['Action=Send', 'Action-Send'],
    ['v1.2', 'v1_2'],
    ['rules&id', 'rules--id'],
    ['rules&deprecated!', 'rules--deprecated'],
    ['!state', 'no-state'],
    ['state!=open', 'state-not-open'],
  ])('spells #%s as %s', (fragment, label) => expect(labelsOf(fragment, 'other')[0]).toBe(label));

  test.each(['a/b', '..', '50%', 'étagère', '並べ替え', 'a?b', 'a+b'])(
    'needs no escape for #%s',
    (fragment) => expect(labelsOf(fragment, 'other')[0]).toMatch(/^[\w-]+$/),
  );

  test.each([
    ['a=b', 'a-b'],
    ['a/b', 'a+b'],
    ['Send', 'send'],
    ['並べ', '替え'],
  ])('keeps #%s apart from #%s, even for a router that ignores letter case', (...fragments) => {
    const labels = labelsOf(...fragments).map((label) => label.toLowerCase());
    expect(new Set(labels).size).toBe(2);
  });

  test('stays the same when other overloads come or go', () => {
    const [label] = labelsOf('a/b');
    expect(labelsOf('first', 'a+b', 'a/b', 'last')[2]).toBe(label);
    expect(labelsOf('a=b', 'a-b')[1]).toBe('a-b');
  });

  test('is the same in each family, and a default overload has none', () => {
    expect(keysOf(keyed('/a', '/a#Copy', '/b#Copy'))).toEqual(['/a', '/Copy/../a', '/Copy/../b']);
  });
});

test.each(['/', '/a', '/a/', '/a/b.c'])(
  'the key for %s resolves to that path, under any base path',
  (path) => {
    const [key] = keysOf(keyed(`${path}#One`, `${path}#Two`));
    expect(new URL(`https://example.com${key}`).pathname).toBe(path);
    expect(new URL(`https://example.com/v1${key}?a=1`).href).toBe(`https://example.com/v1${path}?a=1`);
  },
);

describe('what only the old key said', () => {
  const parametersOf = (text, back?) =>
    Object.values(thereAndBack(text, TO, back).data.paths).map(({ get }) => get.parameters);

  test('becomes a declared parameter', () => {
    expect(parametersOf(keyed('/a#query.x==1', '/a#headers.mode==fast'))).toMatchObject([
      [{ name: 'x', in: 'query', required: true, schema: { enum: ['1'] } }],
      [{ name: 'mode', in: 'header', required: true, schema: { enum: ['fast'] } }],
    ]);
  });

  test('narrows a parameter that allowed more, and leaves the shared definition alone', () => {
    const get = (id) => ({ get: operation(id, { parameters: [{ $ref: '#/components/parameters/Do' }] }) });
    const components = { parameters: { Do: query('do', { type: 'string', enum: ['copy', 'move'] }, false) } };
    const { data } = thereAndBack(
      api({ '/a#do=copy': get('copy'), '/a#do=move': get('move') }, { components }),
      TO,
    );
    expect(data.paths['/do-copy/../a'].get.parameters).toMatchObject([query('do', only('copy'))]);
    expect(data.components).toEqual(components);
  });

  test('is declared as Swagger 2.0 does it', () => {
    const get = (id) => ({ get: operation(id) });
    const text = api(
      { '/a?do=copy': get('copy'), '/a?do=move': get('move') },
      { swagger: '2.0', basePath: '/v1' },
    );
    const [[parameter]] = parametersOf(text, 'query');
    expect(parameter).toMatchObject({ name: 'do', in: 'query', required: true, ...only('copy') });
    expect(parameter).not.toHaveProperty('schema');
  });

  test('stays where someone has edited it since', () => {
    const written = convert(keyed('/a#query.x==1', '/a#query.x==2'), TO).text;
    const edited = written.replace('in: query', 'in: query\n          description: Mine');
    expect(convert(edited, { to: 'fragment' }).text).toContain('description: Mine');
  });
});

describe('a document that was written with dot segments', () => {
  test('is read unasked, and its labels become fragments', () => {
    const { data } = thereAndBack(keyed('/a', '/Copy/../a'), { to: 'fragment' }, 'dot-segments');
    expect(Object.keys(data.paths)).toEqual(['/a', '/a#Copy']);
  });

  test('does not come to demand an optional parameter that a label happens to name', () => {
    const get = (id) => ({ get: operation(id, { parameters: [query(id, undefined, false)] }) });
    const text = api({ '/name/../users': get('name'), '/city/../users': get('city') });
    const { data } = thereAndBack(text, { to: 'fragment' }, 'dot-segments');
    expect(Object.keys(data.paths)).toEqual(['/users#by-name', '/users#by-city']);
  });

  test('keeps its labels through a spelling', () => {
    const get = (id) => ({ get: operation(id, { parameters: [inPath('path')] }) });
    const text = api({ '/files/{path+}': get('read'), '/Stat/../files/{path+}': get('stat') });
    const { data } = thereAndBack(text, { to: 'star' }, 'greedy');
    expect(Object.keys(data.paths)).toEqual(['/files/{*path}', '/Stat/../files/{*path}']);
  });

  test('follows a label that someone has renamed', () => {
    const written = convert(keyed('/a#one/1', '/a#two'), TO).text.replace(
      /\/one-1-\w+\/\.\.\/a/,
      '/First/../a',
    );
    expect(Object.keys(dataOf(convert(written, { to: 'fragment' }).text).paths)).toEqual([
      '/a#First',
      '/a#two',
    ]);
  });
});

test('a repeated method gets the labels of its operations', () => {
  const text = keyed('/a').replace(/^ {4}get:[^]*/m, (get) => get + get.replace('get0', 'get1'));
  expect(Object.keys(dataOf(convert(text, TO).text).paths)).toEqual(['/get0/../a', '/get1/../a']);
});
