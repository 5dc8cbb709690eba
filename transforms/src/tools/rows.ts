import { OTHER_LANGUAGES } from './other-languages';
import { PLAIN, type SeparateForm, type Tool } from './row';

/** These clients put a parameter into the path as it is, slashes and all. */
const UNESCAPED = { ...PLAIN, spelling: 'x-multi-segment' } as const;

/** What the servers that validate with ajv need alike. */
const VALIDATING = ['empty-flag', 'unicode-patterns'];

/** Behind `rewrite`, a multi-segment value arrives as one segment, so a server has no limit on its depth. */
const BEHIND_REWRITE: SeparateForm = {
  spelling: 'x-multi-segment',
  needs: 'rewrite(request) in front of it, from the file that oas-xform router writes for this output',
};

/** Each of these is run by `npm run interop`. docs/shapes.md says what each shape cures. */
const SERVERS_AND_CLIENTS: readonly Tool[] = [
  {
    name: 'ajv',
    kind: 'validator',
    separate: { shapes: ['unicode-patterns'] },
    shapes: ['unicode-patterns', 'bare-one-of'],
  },
  {
    name: 'express-openapi-validator',
    kind: 'server',
    separate: { ...BEHIND_REWRITE, shapes: [...VALIDATING, 'header-style'] },
    ...PLAIN,
    mergesTemplates: true,
    readsSwagger: false,
    shapes: [
      ...VALIDATING,
      'shared-defaults',
      'no-branch-defaults',
      'empty-properties',
      'absent-object',
      'text-first',
      'list-of-one',
      'header-style',
      'absent-body',
    ],
  },
  {
    name: 'openapi-backend',
    kind: 'server',
    separate: {
      ...BEHIND_REWRITE,
      shapes: [...VALIDATING, 'header-as-text'],
      needs: `ignoreTrailingSlashes: false, and ${BEHIND_REWRITE.needs}`,
    },
    ...PLAIN,
    readsSwagger: false,
    shapes: [...VALIDATING, 'list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'fastify',
    kind: 'server',
    separate: { ...BEHIND_REWRITE, shapes: VALIDATING },
    ...PLAIN,
    shapes: [
      ...VALIDATING,
      'shared-defaults',
      'no-branch-defaults',
      'no-response-defaults',
      'text-first',
      'bare-one-of',
      'open-branches',
      'mixed-types',
      'tag-first',
      'every-name',
    ],
  },
  {
    name: 'prism',
    kind: 'mock',
    separate: { ...BEHIND_REWRITE, shapes: ['header-as-text'] },
    ...PLAIN,
    shapes: ['named-examples', 'xml-examples', 'list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'orval',
    kind: 'client',
    separate: true,
    ...UNESCAPED,
    shapes: ['list-of-one', 'child-names', 'no-branch-defaults', 'no-response-defaults', 'every-name'],
  },
  { name: 'swagger-typescript-api', kind: 'client', separate: true, ...UNESCAPED, shapes: ['child-names'] },
  { name: 'oazapfts', kind: 'client', separate: true, spelling: 'expanded', shapes: ['child-names'] },
  {
    name: 'openapi-zod-client',
    kind: 'client',
    separate: true,
    ...UNESCAPED,
    readsSwagger: false,
    shapes: ['bare-one-of', 'one-json-body', 'no-branch-defaults', 'no-response-defaults', 'every-name'],
  },
  { name: 'openapi-fetch', kind: 'client', separate: true, ...PLAIN, readsSwagger: false },
  { name: 'openapi-typescript', kind: 'client', separate: true, ...PLAIN, readsSwagger: false },
  { name: 'hey-api', kind: 'client', separate: true, ...PLAIN, shapes: ['child-names'] },
  { name: 'swagger-client', kind: 'client', separate: true, spelling: 'expanded', shapes: ['flat-nested'] },
];

/** What any of those needs. It is not for OpenAPI Generator, nor for other languages. Its query is flat throughout. */
const ANY: Tool = {
  name: 'any',
  kind: 'any',
  separate: {
    shapes: [...VALIDATING, 'header-style', 'header-as-text'],
    needs:
      'rewrite(request) in front of a server, from the file that oas-xform router writes for this output',
  },
  ...PLAIN,
  mergesTemplates: true,
  // Only Prism gains by XML examples, and some tools refuse a document that has them.
  shapes: [...new Set(SERVERS_AND_CLIENTS.flatMap(({ shapes = [] }) => shapes))].filter(
    (shape) => shape !== 'xml-examples',
  ),
};

const JAVASCRIPT: readonly Tool[] = [
  ...SERVERS_AND_CLIENTS,
  {
    name: 'swagger-ui',
    kind: 'reference',
    separate: true,
    spelling: 'expanded',
    shapes: ['flat-nested', 'named-examples', 'xml-examples', 'shared-defaults'],
  },
  {
    name: 'scalar',
    kind: 'reference',
    separate: true,
    ...PLAIN,
    shapes: ['named-examples', 'xml-examples', 'shared-defaults'],
  },
  { name: 'redoc', kind: 'reference', encoding: 'fragment', separate: 'fragment' },
  ANY,
];

/** The rows of one language stand together. */
export const tools: readonly Tool[] = [
  ...JAVASCRIPT.map((tool) => ({ ...tool, language: 'JavaScript' })),
  ...OTHER_LANGUAGES,
];
