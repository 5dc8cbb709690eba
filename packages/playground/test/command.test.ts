import { PETS } from '../../cli/test/documents';
import { Sandbox } from '../../cli/test/sandbox';

const startOf = (page) => JSON.parse(/<script id="start" [^>]*>(.*?)<\/script>/s.exec(page)[1]);

test('the page holds the document and the flags', () => {
  const text = `${PETS}# </script><!-- $& $'\n`;
  const box = new Sandbox({ 'apis/pets.yaml': text });
  expect(box.run('playground', 'apis/pets.yaml', '--to', 'query', '-o', 'out/page.html')).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(startOf(box.read('out/page.html'))).toEqual({
    source: { file: 'apis/pets.yaml', text },
    settings: { to: ['query'] },
  });
});

test('referenced files go along, under names that say nothing of this machine', () => {
  const root = "openapi: 3.0.3\npaths:\n  /a#x: { $ref: '../shared/a.yaml' }\n";
  const box = new Sandbox({ 'api/root.yaml': root, 'shared/a.yaml': 'get: {}\n', 'shared/unused.yaml': '' });
  const { stdout } = new Sandbox().run('playground', box.path('api/root.yaml'));
  expect(startOf(stdout).source).toEqual({
    file: 'api/root.yaml',
    text: root,
    referenced: { 'shared/a.yaml': 'get: {}\n' },
  });
  expect(stdout).not.toContain(box.folder);
});

test('a broken document gets its page, and a warning', () => {
  const box = new Sandbox({ 'a.yaml': 'openapi: [' });
  expect(box.run('playground', 'a.yaml', '-o', 'a.html')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning invalid-syntax'),
  });
  expect(startOf(box.read('a.html')).source.text).toBe('openapi: [');
});

test('beyond a syntax error, the references are still followed, but not those in comments', () => {
  const box = new Sandbox({
    'a.yaml': 'openapi: 3.0.3\npaths:\n  /b: { $ref: b.yaml }\n  /c: { $ref: c.json }\n',
    'b.yaml': "]\n# $ref: private.yaml\nget: { $ref: 'parts/d e.yaml#/get' }\nmapping:\n  cat: cat.yaml\n",
    'c.json': '{ "get": { "$ref": "./f.json" },, }',
    'parts/d e.yaml': 'get: { $ref: ../g.yaml }\n',
    ...Object.fromEntries(['cat.yaml', 'f.json', 'g.yaml', 'private.yaml'].map((name) => [name, '{}'])),
  });
  const { referenced } = startOf(box.run('playground', 'a.yaml').stdout).source;
  expect(Object.keys(referenced).sort()).toEqual([
    'b.yaml',
    'c.json',
    'cat.yaml',
    'f.json',
    'g.yaml',
    'parts/d e.yaml',
  ]);
});

test.each([
  ['--separate', { to: [], separate: true }],
  ['--split-by union --split-by accept --for orval', { to: [], splitBy: ['union', 'accept'], for: 'orval' }],
])('the page starts with %s, and merges nothing unasked', (flags, settings) => {
  const box = new Sandbox({ 'a.yaml': PETS });
  expect(startOf(box.run('playground', ...flags.split(' '), 'a.yaml').stdout).settings).toEqual(settings);
});

test.each([
  ['a.yaml --split-by nothing -o a.html', 'nothing'],
  ['gone.yaml -o a.html', 'gone.yaml'],
  ['a.yaml -o a.yaml', 'would overwrite'],
  ['a.yaml --to nothing -o a.html', 'unknown-encoding'],
])('playground %s is refused, and writes nothing', (line, message) => {
  const box = new Sandbox({ 'a.yaml': PETS });
  expect(box.run('playground', ...line.split(' '))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(box.contents()).toEqual({ 'a.yaml': PETS });
});
