import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { collapsed, overloaded, PETS, PLAIN } from './documents';
import { CLI, Sandbox } from './sandbox';

const sandbox = (): Sandbox => new Sandbox({ 'pets.yaml': PETS, 'plain.yaml': PLAIN });

test('one document goes to standard output, and its summary to standard error', () => {
  const { status, stdout, stderr } = sandbox().collapse('pets.yaml');
  expect([status, stdout]).toEqual([0, collapsed(PETS)]);
  expect(stderr).toContain('POST /pets: 2 overloads, told apart by body.kind');
});

test('-o - is standard output', () => {
  expect(sandbox().collapse('pets.yaml', '-o', '-').stdout).toBe(collapsed(PETS));
});

test('- is standard input', () => {
  const { stdout, stderr } = sandbox().node([CLI, '--to', 'discriminator', '--quiet', '-'], PETS);
  expect([stdout, stderr]).toEqual([collapsed(PETS), '']);
});

test('the summary stays short for many groups', () => {
  const box = new Sandbox({ 'big.yaml': overloaded(...Array.from({ length: 200 }, (_, n) => `/p${n}`)) });
  const { stderr } = box.collapse('big.yaml');
  expect(stderr).toContain('200 groups');
  expect(stderr.split('\n').length).toBeLessThan(15);
});

test('--format changes the format, and in a folder the extension', () => {
  const box = sandbox();
  expect(box.run('--format', 'json', '.', '-o', 'out').status).toBe(0);
  expect(Object.keys(box.contents('out'))).toEqual(['pets.json', 'plain.json']);
  expect(box.read('out/pets.json')).toContain('"maximum": 9223372036854775807');
});

test('the name of an output file chooses its format, unless --format does', () => {
  const box = sandbox();
  box.collapse('pets.yaml', '-o', 'a.json');
  expect(Object.keys(JSON.parse(box.read('a.json')).paths)).toEqual(['/pets']);
  box.collapse('pets.yaml', '-o', 'b.json', '--format', 'yaml');
  expect(box.read('b.json')).toBe(collapsed(PETS));
});

test('a flag that the encoding does not read gets a warning', () => {
  const { status, stderr } = sandbox().run('--to', 'versions', '--tag', 'kind', 'pets.yaml');
  expect(status).toBe(0);
  expect(stderr).toContain('--tag has no effect without --to discriminator');
});

test.each([
  ['--to discriminator', 'no input'],
  ['pets.yaml', 'no encoding'],
  ['--to discriminatr pets.yaml', 'did you mean discriminator?'],
  ['--to nothing pets.yaml', 'use one of dot-segments, fragment, '],
  ['--to orval pets.yaml', 'orval is a tool: use --for orval'],
  ['--for fragment pets.yaml', 'fragment is an encoding: use --to fragment'],
  ['--for Orval pets.yaml', 'did you mean orval?'],
  ['--too fragment pets.yaml', 'did you mean --to?'],
  ['--to fragment --output x pets.yaml', 'did you mean --out?'],
  ['--to fragment --dry-run pets.yaml', 'did you mean --check or --diff?'],
  ['inspect --jsn pets.yaml', 'did you mean --json?'],
  ['--to fragment --wat pets.yaml', 'Unknown argument: wat'],
  ['--to fragment pets.yaml plain.yaml', 'add --write, -o DIR, --check or --diff'],
  ['--to fragment .', 'add --write, -o DIR, --check or --diff'],
  ['--to fragment --write --check pets.yaml', 'exclude each other'],
  ['--to fragment --write -o out pets.yaml', 'exclude each other'],
  ['--to fragment --write -', 'cannot be rewritten'],
  ['--format json --write pets.yaml', 'use -o'],
  ['--to fragment -o a -o b pets.yaml', 'more than once'],
  ['--to expanded --depth 2 --depth 1 pets.yaml', '--depth is given more than once'],
  ['--to fragment -o a --out=b pets.yaml', '--out is given more than once'],
  ['--to discriminator --check=1 pets.yaml', '--check takes no value'],
  ['--to discriminator -w=yes pets.yaml', '--write takes no value'],
  ['inspect --json=1 pets.yaml', '--json takes no value'],
  ['--to discriminator --no-tag pets.yaml', 'there is no --no-tag'],
  ['pets.yaml --no-to', 'there is no --no-to'],
  ['--for nothing --check .', 'oas-xform: error unknown-tool'],
  ['--version 2 --check pets.yaml', 'write --pick 2'],
  ['--undo --to fragment pets.yaml', 'exclude each other'],
  ['--to discriminator -w  pets.yaml', 'the name of a file is empty'],
  ['--to discriminator -w !plain.yaml', 'no file is left'],
  ['--to discriminator --check plain.yaml help', 'help:1:1 error cannot-read'],
  ['--to fragment --check --jobs 0 .', 'whole number'],
  ['--to fragment --check --shard 3/2 .', 'I/N'],
  ['--to fragment . -o plain.yaml', 'need a folder'],
  ['--to fragment --check *.json', 'matches no file'],
  ['--to fragment missing.yaml', 'missing.yaml:1:1 error cannot-read'],
  ['--to fragment pets.yaml -o plain.yaml/x.yaml', 'a file, not a folder'],
  ['--to fragment --shard 1/2 pets.yaml', 'a shard cannot go to one output'],
  ['convert --to fragment pets.yaml', 'no command or file named convert'],
  ['help jion', 'there is no command named jion'],
  ['-to discriminator pets.yaml', 'write --to, with two dashes'],
  ['--to fragment pets.yaml -oout.yaml', 'write -o out.yaml, with a space'],
  ['inspec pets.yaml', 'the commands are join, inspect'],
  ['--to pets.yaml', 'takes an encoding'],
  ['--to documents -o out -', 'standard input has no name'],
  ['--to documents -o out.yaml pets.yaml', 'give -o a folder'],
  ['--pick pets.yaml', 'takes a version'],
  ['-q inspect pets.yaml', 'write oas-xform inspect first'],
  ['--to discriminator -w pets.yaml --config=', '--config has an empty value'],
  ['--to discriminator -w pets.yaml --code a.ts b.ts', 'put the glob in quotes'],
  ['--to expanded --depth 33 pets.yaml', 'from 1 to the limit of 32'],
  ['--to discriminator --tag= pets.yaml', 'tag'],
  ['--to discriminator --select $.paths[ pets.yaml', 'not valid JSONPath'],
  ['--to fragment --select $.nothing pets.yaml', 'matches no path item'],
  ['--to discriminator --overlay pets.yaml -o pets.yaml', 'would replace'],
])('%s is refused', (args, message) => {
  const box = sandbox();
  const { status, stdout, stderr } = box.run(...args.split(' '));
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at |internal-error/);
  expect(box.contents()).toEqual({ 'pets.yaml': PETS, 'plain.yaml': PLAIN });
});

test.each(['help', 'router'])('a folder named %s is an input, unless it comes first', (name) => {
  const box = new Sandbox({ [`${name}/pets.yaml`]: PETS });
  expect(box.collapse('--check', name)).toMatchObject({ status: 1, stdout: '' });
  expect(box.run('inspect', name).stdout).toContain('/pets');
});

test.each([['--help'], ['help']])('%s fits a terminal', (word) => {
  const { stdout } = sandbox().run(word);
  expect(stdout).toContain('--undo');
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test.each(['join', 'inspect', 'match', 'router', 'playground'])('help %s fits a terminal', (command) => {
  const { stdout } = sandbox().run('help', command);
  expect(stdout).toMatch(new RegExp(`^oas-xform ${command}`));
  expect(stdout).not.toContain('[boolean]');
  expect(stdout.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test('the help names the value of a flag, and says which encoding is never written', () => {
  const { stdout } = sandbox().run('--help');
  expect(stdout).toMatch(/--to +Write ENCODING/);
  expect(stdout).toMatch(/repeated\s+\(--from\s+only\)/);
});

describe.each(['router', 'playground'])('%s --quiet', (command) => {
  test('writes the same file, and says nothing', () => {
    const box = new Sandbox({ 'a.yaml': PETS });
    expect(box.run(command, 'a.yaml', '-o', 'loud').stderr).not.toBe('');
    expect(box.run(command, 'a.yaml', '-q', '-o', 'quiet')).toMatchObject({ status: 0, stderr: '' });
    expect(box.read('quiet')).toBe(box.read('loud'));
  });

  test('still says what stops it', () => {
    const { status, stderr } = sandbox().run(command, 'missing.yaml', '-q', '-o', 'out');
    expect(status).toBe(2);
    expect(stderr).toContain('missing.yaml');
  });
});

test('what --for chose is said once for a run', () => {
  const { stderr } = new Sandbox({ 'a.yaml': PETS, 'b.yaml': PETS }).run('--for', 'any', '--check', '.');
  expect(stderr.match(/ info chosen: /g)).toHaveLength(1);
});

test('text from a document cannot steer the terminal', () => {
  const box = new Sandbox({ 'a.yaml': PETS.replace(/\/pets#(\w+)/g, '"/\\e[2J#$1"') });
  const { stderr } = box.collapse('a.yaml');
  expect(stderr).toContain('POST /\\u001b[2J');
  expect(stderr).not.toContain('\x1b');
});

test('a closed pipe is no error', async () => {
  const child = spawn(process.execPath, [CLI, '--to', 'discriminator', 'pets.yaml'], {
    cwd: sandbox().folder,
  });
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('the summary has one line for the overloads of a path whose spelling changes', () => {
  const get = (id) => ({
    get: {
      operationId: id,
      parameters: [{ name: 'path', in: 'path', required: true, schema: { type: 'string' } }],
      responses: { 200: { description: 'OK' } },
    },
  });
  const paths = { '/files/{path+}#read': get('read'), '/files/{path+}#stat': get('stat') };
  const box = new Sandbox({
    'api.json': JSON.stringify({ openapi: '3.0.3', info: { title: 'Files', version: '1' }, paths }),
  });
  expect(box.run('--to', 'rfc6570', '-w', 'api.json').stderr.match(/^ {2}GET .*/gm)).toHaveLength(1);
});
