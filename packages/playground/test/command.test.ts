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

test.each([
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
