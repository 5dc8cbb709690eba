// The manual's recipes for a project without a package.json, each from the tarball and in an empty folder.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { after, test } from 'node:test';
import { root } from '../../../scripts/project.mjs';
import { sourceFile } from '../documents.mjs';
import { recipeOf } from '../recipes.mjs';
import { environment, lacking, maven, run, toolchain } from './toolchains.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'oas-xform-'));
after(() => rmSync(scratch, { recursive: true }));
execFileSync('npm', ['pack', '--pack-destination', scratch], { cwd: root, stdio: 'ignore' });
const tarball = join(scratch, readdirSync(scratch)[0]);

// A reader's shell does not have what `npm run` tells its scripts about this project.
for (const name of Object.keys(environment))
  if (/^npm_(package|lifecycle|config_local_prefix)/.test(name)) environment[name] = undefined;

const recipe = (file) => recipeOf('other-languages.md', file).replaceAll('URL_OR_TARBALL', tarball);

/** In CI, a missing toolchain fails the test. */
const needing = (name) => ({ timeout: 600_000, skip: process.env.CI !== 'true' && lacking(name)() });

function newProject() {
  const folder = mkdtempSync(join(scratch, 'project-'));
  copyFileSync(sourceFile('body-tag'), join(folder, 'api.yaml'));
  return folder;
}

test('a Maven build generates a method for each overload', needing('generator'), async () => {
  const folder = newProject();
  const names =
    '<modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId><version>1</version>';
  const build = `<build><plugins>${recipe('plugins.xml')}</plugins></build>`;
  writeFileSync(join(folder, 'pom.xml'), `<project>${names}${build}</project>`);
  await maven(['generate-sources'], folder);
  const api = 'target/generated-sources/openapi/src/main/java/org/openapitools/client/api/DefaultApi.java';
  assert.match(readFileSync(join(folder, api), 'utf8'), / addMembers\([^]* removeMembers\(/);
  assert.ok(!existsSync(join(folder, 'package.json')));
});

test('a Python build generates a module for each overload', needing('python'), async () => {
  const folder = newProject();
  environment.PATH = join(await toolchain('python'), 'bin') + delimiter + environment.PATH;
  await run('sh', ['-ec', recipe('generate.sh')], folder);
  const modules = readdirSync(join(folder, 'client/teams_client/api/default')).sort();
  assert.deepEqual(modules, ['__init__.py', 'add_members.py', 'remove_members.py']);
  assert.ok(!existsSync(join(folder, 'package.json')));
});
