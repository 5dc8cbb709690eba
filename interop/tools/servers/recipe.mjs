import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { copyFileSync, existsSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { load } from '../load.mjs';
import { recipeOf } from '../recipes.mjs';

const CLI = join(import.meta.dirname, '../../../dist/cli.cjs');

/** Writing a router takes a second, so the tools of a run share one where their documents differ in no operation. */
function routerFor({ file, document: { paths, components } }) {
  // Each tool runs in the scratch folder of the run.
  const shared = resolve(`router-${hash('sha1', JSON.stringify([paths, components]))}.ts`);
  if (!existsSync(shared)) {
    const own = join(dirname(file), 'router.ts');
    execFileSync(process.execPath, [CLI, 'router', file, '-o', own, '--quiet']);
    renameSync(own, shared);
  }
  return shared;
}

/** Loads a recipe of docs/servers.md, beside the router that the command writes for the trial's document. */
export function loadRecipe(trial, name) {
  const { folder } = trial;
  copyFileSync(routerFor(trial), join(folder, 'router.ts'));
  writeFileSync(join(folder, name), recipeOf('servers.md', name));
  return load(join(folder, name));
}

/** For each operation of a document, the handler that `handlerFor(operationId)` gives. */
export const handlersOf = (document, handlerFor) =>
  Object.fromEntries(
    Object.values(document.paths)
      .flatMap((pathItem) => Object.values(pathItem))
      .flatMap(({ operationId }) => (operationId ? [[operationId, handlerFor(operationId)]] : [])),
  );

/** For each security scheme of a document, `checkFor(hasCredentials)`, where that takes the headers of a request. */
export const securityHandlersOf = (document, checkFor) =>
  Object.fromEntries(
    Object.entries(document.components?.securitySchemes ?? {}).map(([scheme, { name = 'Authorization' }]) => [
      scheme,
      checkFor((headers) => name.toLowerCase() in headers),
    ]),
  );
