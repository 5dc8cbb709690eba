import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from '../load.mjs';
import { recipeOf } from '../recipes.mjs';

const CLI = join(import.meta.dirname, '../../../dist/cli.cjs');

/** Loads a recipe of docs/servers.md, beside the router that the command writes for the trial's document. */
export function loadRecipe({ file, folder }, name) {
  execFileSync(process.execPath, [CLI, 'router', file, '-o', join(folder, 'router.ts'), '--quiet']);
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
