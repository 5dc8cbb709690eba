import { versions } from '../dependencies.mjs';
import { markdownTable } from '../markdown.mjs';
import { DOCUMENTS } from './documents.mjs';

/**
 * @typedef {Record<string, string | null>} Faults By document: why the tool fails on it, or null.
 * @typedef {{ own: Faults, any?: Faults, plain?: Faults }} Outcome With `--for TOOL`, `--for any`, and neither.
 */

const PACKAGES = {
  prism: '@stoplight/prism-cli',
  'hey-api': '@hey-api/openapi-ts',
  'swagger-ui': 'swagger-ui-dist',
  scalar: '@scalar/api-reference',
};

const score = (faults) =>
  faults ? `${Object.values(faults).filter((fault) => fault === null).length} of ${DOCUMENTS.length}` : '';

/** @type {(outcomes: Map<string, Outcome>) => string} */
export const tableOf = (outcomes) =>
  markdownTable(
    ['`--for`', 'Version', ...DOCUMENTS.map((name) => name.replace('-', ' ')), '`--for any`', 'No `--for`'],
    [...outcomes].map(([name, { own, any, plain }]) => [
      `\`${name}\``,
      versions[PACKAGES[name] ?? name],
      ...DOCUMENTS.map((document) => (own[document] === null ? 'yes' : '**no**')),
      score(any),
      score(plain),
    ]),
  );

/** Without `--for`, tools are expected to fail. @type {(outcomes: Map<string, Outcome>) => string[]} */
export const failuresIn = (outcomes) =>
  [...outcomes].flatMap(([name, { own, any = {} }]) =>
    Object.entries({ [name]: own, any }).flatMap(([form, faults]) =>
      Object.entries(faults).flatMap(([document, fault]) =>
        fault === null ? [] : `${name} fails on ${document} --for ${form}: ${fault}`,
      ),
    ),
  );
