// Installs and builds whatever is missing or out of date. It needs only Node and npm, and prints to standard error.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

const SOURCES = [
  'packages/core/src',
  'packages/cli/src',
  'packages/playground/src',
  'transforms/src',
  'scripts',
];

function run(command, args) {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = command === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell });
  if (status === 0) return;
  console.error(
    `oas-xform: set-up failed at: ${command} ${args.join(' ')}${error ? `\n${error.message}` : ''}`,
  );
  process.exit(2);
}

function install() {
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');
  const stamp = join(root, 'node_modules/.installed');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return;
  // As the `prepare` of pnpm's own install, there is nothing left to fetch.
  const isInstalling =
    process.env.npm_lifecycle_event === 'prepare' && /^pnpm/.test(process.env.npm_config_user_agent ?? '');
  if (!isInstalling) {
    // Installing from a git URL leaves a node_modules by npm, which pnpm replaces.
    const flags = [
      '--frozen-lockfile',
      '--prod=false',
      '--ignore-scripts',
      '--config.confirmModulesPurge=false',
    ];
    run('npm', ['exec', '--yes', '--loglevel=warn', '--package=pnpm@10', '--', 'pnpm', 'install', ...flags]);
  }
  writeFileSync(stamp, lockfile);
}

function build() {
  const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = SOURCES.flatMap((folder) => [
    folder,
    ...readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  ]);
  const built = modified('dist/.built');
  if ([...sources, 'package.json', 'pnpm-lock.yaml'].some((path) => modified(path) >= built))
    run(process.execPath, ['scripts/bundle.mjs']);
}

install();
build();
