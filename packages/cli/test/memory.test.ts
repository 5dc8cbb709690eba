import { collapsed, overloaded, PETS } from './documents';
import { CLI, Sandbox } from './sandbox';

const paths = (count) => Array.from({ length: count }, (_, n) => `/pets${n}`);
const LARGE = overloaded(...paths(6000));
const REFUSAL = /error out-of-memory: .* heap of 48 MiB has\n {2}hint: .*--max-old-space-size=\d+/;

const inSmallHeap = (box, ...args) =>
  box.node(['--max-old-space-size=48', CLI, '--to', 'discriminator', ...args]);

test.each(['1', '2'])(
  'a document that the heap cannot hold is refused, and the others go on (%s jobs)',
  (jobs) => {
    const box = new Sandbox({
      'in/a.yaml': LARGE,
      'in/b.yaml': overloaded(...paths(300)),
      'in/c.yaml': PETS,
    });
    const { status, stderr } = inSmallHeap(box, 'in', '-o', 'out', '--jobs', jobs);
    expect(stderr).toMatch(REFUSAL);
    expect(status).toBe(2);
    expect(Object.keys(box.contents('out'))).toEqual(['b.yaml', 'c.yaml']);
    expect(box.read('out/c.yaml')).toBe(collapsed(PETS));
  },
);

test.each([
  ['one flow sequence', `${PETS}x-list: [${'1,'.repeat(1_000_000)}]\n`],
  ['a text larger than the heap', `${PETS}x-text: ${'€'.repeat(26_000_000)}\n`],
])('%s is refused before it is read', (_, text) => {
  const { status, stdout, stderr } = inSmallHeap(new Sandbox({ 'a.yaml': text }), 'a.yaml');
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(REFUSAL),
  });
});

test('router refuses a heap that cannot hold the TypeScript compiler', () => {
  const box = new Sandbox({ 'a.yaml': PETS });
  const { status, stderr } = box.node(['--max-old-space-size=24', CLI, 'router', 'a.yaml']);
  expect(stderr).toContain('error out-of-memory');
  expect(status).toBe(2);
});
