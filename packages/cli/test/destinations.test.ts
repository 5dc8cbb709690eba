import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { overloaded, PETS, PLAIN } from './documents';
import { ROOT, Sandbox } from './sandbox';

const FILES = {
  'pets.yaml': PETS,
  'parcels.yaml': readFileSync(join(ROOT, 'snapshots/media-type/parcels/input.yaml'), 'utf8'),
  'apis/a.yaml': `${overloaded('/a')}components: { schemas: { Id: { $ref: id.yaml } } }\n`,
  'apis/id.yaml': 'type: string\n',
  'apis/plain.yaml': PLAIN,
};

test.each([
  ['--to discriminator pets.yaml -o out/pets.yaml', 'out/pets.yaml'],
  ['--to discriminator apis -o out', 'out/id.yaml'],
  ['--to documents parcels.yaml -o out', 'out/parcels.2.yaml'],
  ['--to discriminator --overlay pets.yaml -o out/overlay.yaml', 'out/overlay.yaml'],
  ['join pets.yaml apis/a.yaml -o out/all.yaml', 'out/all.yaml'],
  ['router pets.yaml -o out/router.ts', 'out/router.ts'],
])(
  '%s can be checked and diffed, and writes only what differs',
  (line, file) => {
    const box = new Sandbox(FILES);
    const run = (...flags) => box.run(...line.split(' '), ...flags);
    const diff = run('--diff', '--check');
    expect(diff).toMatchObject({ status: 1, stderr: expect.stringContaining(`missing ${file}\n`) });
    expect(box.has('out')).toBe(false);

    spawnSync('git', ['apply'], { cwd: box.folder, input: diff.stdout });
    const built = box.contents('out');
    for (const name of Object.keys(built)) utimesSync(box.path(`out/${name}`), 1000, 1000);
    expect(run().status).toBe(0);
    for (const name of Object.keys(built)) expect(statSync(box.path(`out/${name}`)).mtimeMs).toBe(1e6);
    expect(run('--diff', '--check')).toMatchObject({ status: 0, stdout: '' });

    box.write(file, box.read(file).replace(/[a-z]/, 'Q'));
    expect(run('--check', '-q')).toMatchObject({ status: 1, stderr: `stale ${file}\n` });
  },
  180_000,
);

test('the report says what became of each file, and what was read', () => {
  const box = new Sandbox({ ...FILES, 'oas-xform.config.yaml': 'to: discriminator\n' });
  box.run('apis', '-o', 'out');
  rmSync(box.path('out/a.yaml'));
  const report = JSON.parse(box.run('apis', '-o', 'out', '--report', 'json').stdout);
  expect(report.readFiles).toEqual([
    'apis/a.yaml',
    'apis/id.yaml',
    'apis/plain.yaml',
    'oas-xform.config.yaml',
  ]);
  expect(report.files[0]).toMatchObject({
    readFiles: ['apis/a.yaml', 'apis/id.yaml'],
    outputs: [
      { file: 'out/id.yaml', status: 'fresh' },
      { file: 'out/a.yaml', status: 'written' },
    ],
  });
});

test('a destination that is not text is stale, and has a diff', () => {
  const box = new Sandbox({ ...FILES, 'out.yaml': Buffer.from([0, 0, 0xff, 0xfe]) });
  expect(box.collapse('pets.yaml', '-o', 'out.yaml', '--diff', '--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('+openapi'),
  });
});

test.each([
  ['join pets.yaml apis/a.yaml --check', 'needs a file to compare with'],
  ['router pets.yaml --diff', 'needs a file to compare with'],
  ['--to query pets.yaml --overlay --check', 'needs a file to compare with'],
  ['--to query pets.yaml -o x.yaml --check --code src', '--code changes files in place'],
  ['--to query pets.yaml --watch', '--watch needs a destination'],
  ['--to query pets.yaml --watch --write', '--watch needs a destination'],
  ['--to query pets.yaml -o x.yaml --watch --check', 'exclude each other'],
  ['--to query - -o x.yaml --watch', 'cannot be watched'],
])('%s is refused', (line, message) => {
  const { status, stderr } = new Sandbox(FILES).run(...line.split(' '));
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
