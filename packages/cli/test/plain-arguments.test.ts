import fc from 'fast-check';
import { plainFlags } from '../src/commands/convert-flags';
import { PETS } from './documents';
import { CLI, Sandbox } from './sandbox';

const argsOf = (line) => line.split(' ');

test('a plain command line is read without yargs', () => {
  expect(plainFlags(argsOf('--to query a.yaml --to greedy -q 12 -o out --jobs 2'))).toEqual({
    _: ['a.yaml', '12'],
    to: ['query', 'greedy'],
    quiet: true,
    out: 'out',
    jobs: 2,
  });
});

test.each([
  '--to=query a.yaml',
  '--to query -',
  '--to query -- a.yaml',
  '--to query -qw a.yaml',
  '--to query --no-config a.yaml',
  '--to query --strip false a.yaml',
  '--to query --queryStyle flat a.yaml',
  '--to query --format xml a.yaml',
  '--to query --jobs 0x2 a.yaml',
  '--to query -o a --out b a.yaml',
  '--to query --unknown a.yaml',
  '--to "query" a.yaml',
  '--to --quiet a.yaml',
  'a.yaml --to',
  'inspect a.yaml',
  'help',
  '--help',
  '--version',
])('%s is left to yargs', (line) => expect(plainFlags(argsOf(line))).toBeUndefined());

const PARTS = [
  ...['--to discriminator', '--to greedy', '--to nothing', '--from fragment', '--for any', '--pick 1.10'],
  ...['--undo', '--strip', '--check', '--diff', '--overlay', '-q', '--quiet', '--strict', '--report json'],
  ...['--tag 007', '--depth 2', '--depth 99', '--format json', '--query-style flat', '--shard 1/2'],
  ...['--select $.paths.*', '--multi-segment id', '--jobs 1', '--ignore b*', '1e3', 'b.yaml', '!b.yaml'],
];

test('a run does the same whichever reads its command line', () => {
  const box = new Sandbox({ 'a.yaml': PETS, 'b.yaml': PETS });
  const outcome = (args) => {
    const { status, stdout, stderr } = box.run(...args);
    return { status, stdout, stderr };
  };
  const lines = fc.shuffledSubarray(PARTS, { maxLength: 4 });
  for (const parts of fc.sample(lines, { numRuns: 30, seed: 1 })) {
    const args = ['--to discriminator', ...parts, 'a.yaml'].flatMap(argsOf);
    expect(plainFlags(args)).toBeDefined();
    // A closing `--` changes nothing, but that only yargs knows.
    expect({ args, ...outcome(args) }).toEqual({ args, ...outcome([...args, '--']) });
  }
});

test('a plain conversion loads the command and the engine, and no other bundle', () => {
  const list = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));";
  const box = new Sandbox({ 'a.yaml': PETS, 'list.cjs': list });
  const { stderr } = box.node(['-r', './list.cjs', CLI, ...argsOf('--to discriminator -q a.yaml -o b.yaml')]);
  expect(stderr.match(/(?<=dist[/\\]).*/g)).toEqual(['cli.cjs', 'command.cjs', 'engine.cjs']);
});
