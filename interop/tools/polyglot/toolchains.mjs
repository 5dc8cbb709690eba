// Installs the tools of other languages, each from its makers, into the user's cache folder.
import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { lock } from 'proper-lockfile';

export const GENERATOR = '7.27.0';
export const NSWAG = '14.7.1';
export const QUARKUS = '2.14.0-lts';
export const DOTNET = '10.0.100';

const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'oas-xform-interop');

/** @type {(...path: string[]) => string} A file beside this one. */
export const here = (...path) => join(import.meta.dirname, ...path);

const read = (path) => readFileSync(here(path), 'utf8');

/** A JVM that lives for a minute is faster without its optimising compiler and its parallel collector. */
export const JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** None of the tools reports to its maker, or looks for an update. */
export const environment = {
  ...process.env,
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  FASTMCP_CHECK_FOR_UPDATES: 'off',
  PIP_DISABLE_PIP_VERSION_CHECK: '1',
  PYTHONPYCACHEPREFIX: join(CACHE, 'pycache'),
  MAVEN_OPTS: JVM.join(' '),
  CGO_ENABLED: '0',
  GOWORK: 'off',
};

/** Runs a program to its end. If it fails, the error has what it printed. */
export async function run(program, args, cwd) {
  try {
    await promisify(execFile)(program, args, { cwd, env: environment, maxBuffer: Infinity });
  } catch (error) {
    throw new Error(`${program} failed: ${`${error.stdout}${error.stderr}` || error.message}`, {
      cause: error,
    });
  }
}

/** Tools are tried side by side, each in a process of its own. Those that name the same thing take turns. */
async function inTurn(name, act) {
  mkdirSync(CACHE, { recursive: true });
  const patience = { stale: 120_000, retries: { retries: 1200, factor: 1 } };
  const release = await lock(join(CACHE, name), { realpath: false, ...patience });
  return act().finally(release);
}

const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

/** Maven's local repository is not safe for two runs at once. */
export const maven = (args, folder) => inTurn('maven', () => run('mvn', ['-B', '-q', ...args], folder));

const fetchJars = (folder, goal, ...args) =>
  maven([`${DEPENDENCY_PLUGIN}:${goal}`, `-DoutputDirectory=${folder}`, ...args], folder);

/** The libraries that generated Java is compiled against. */
const jarsOf = (pom) => ({
  needs: ['mvn', 'javac'],
  pins: read(pom),
  install: (folder) => fetchJars(folder, 'copy-dependencies', '-f', here(pom)),
});

/** `needs` are the programs that must be on the `PATH`. A change of `pins` installs the toolchain anew. */
const TOOLCHAINS = {
  generator: {
    needs: ['mvn', 'javac'],
    pins: GENERATOR,
    install: (folder) =>
      fetchJars(folder, 'copy', `-Dartifact=org.openapitools:openapi-generator-cli:${GENERATOR}`),
  },
  java: jarsOf('java/client/pom.xml'),
  spring: jarsOf('java/spring/pom.xml'),
  python: {
    needs: ['python3'],
    pins: read('python/requirements.txt'),
    async install(folder) {
      await run('python3', ['-m', 'venv', folder]);
      await run(join(folder, 'bin/pip'), [
        'install',
        '-q',
        '--no-compile',
        '--no-deps',
        '-r',
        here('python/requirements.txt'),
      ]);
    },
  },
  go: {
    needs: ['go'],
    pins: read('go/go.mod'),
    install: (folder) => run('go', ['build', '-o', `${folder}/`, 'tool'], here('go')),
  },
  dotnet: {
    needs: ['micromamba'],
    pins: `${DOTNET} ${NSWAG}`,
    async install(folder) {
      const conda = ['create', '--quiet', '--yes', '--override-channels', '--channel=conda-forge'];
      await run('micromamba', [...conda, '--prefix', join(folder, 'conda'), `dotnet=${DOTNET}`]);
      const npm = ['install', '--no-package-lock', '--ignore-scripts', '--no-audit', '--no-fund'];
      await run('npm', [...npm, '--prefix', folder, `nswag@${NSWAG}`], folder);
    },
  },
};

/** @type {(name: string) => string} The version of a package, as `requirements.txt` or `go.mod` pins it. */
export const pinned = (name) =>
  new RegExp(`(?:^|/)${name}(?:\\[.*\\])?(?:==| v)(\\S+)`, 'm').exec(
    TOOLCHAINS.python.pins + TOOLCHAINS.go.pins,
  )[1];

/** @type {(...names: string[]) => () => string | undefined} Names the programs that these toolchains lack. */
export const lacking =
  (...names) =>
  () => {
    const programs = new Set(names.flatMap((name) => TOOLCHAINS[name].needs));
    const absent = [...programs].filter((program) => spawnSync('which', [program]).status !== 0);
    return absent.length > 0 ? `the PATH lacks ${absent.join(', ')}` : undefined;
  };

/** @type {(name: string) => Promise<string>} The folder of a toolchain, which is installed on first use. */
export async function toolchain(name) {
  const { pins, install } = TOOLCHAINS[name];
  const folder = join(CACHE, `${name}-${createHash('sha256').update(pins).digest('hex').slice(0, 12)}`);
  const stamp = join(folder, '.installed');
  await inTurn(name, async () => {
    if (existsSync(stamp)) return;
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    await install(folder);
    writeFileSync(stamp, '');
  });
  return folder;
}
