import type { Shape } from './shape';

/** What works in one tool. */
export interface Tool {
  readonly name: string;
  /** For lists of tools. It changes nothing. */
  readonly kind?: 'validator' | 'server' | 'mock' | 'client' | 'reference' | 'any' | undefined;
  /** The encoding of overloads. `discriminator` by default. */
  readonly encoding?: string | undefined;
  /** The spelling of multi-segment parameters. By default they stay as they are. */
  readonly spelling?: string | undefined;
  readonly queryStyle?: 'object' | 'flat' | undefined;
  /** Built-in shapes by name, and shapes of one's own, which are applied after those. */
  readonly shapes?: readonly (string | Shape)[] | undefined;
  /** For a router that sees only the first of `/d/{id}` and `/d/{key}`, even if their methods differ. */
  readonly mergesTemplates?: boolean | undefined;
  /** False for a tool that cannot read Swagger 2.0. */
  readonly readsSwagger?: boolean | undefined;
}

/** Few tools know a slash in a parameter, or follow the style of a query object. */
const PLAIN = { spelling: 'expanded', queryStyle: 'flat' } as const;

/** These clients put a parameter into the path as it is, slashes and all. */
const UNESCAPED = { ...PLAIN, spelling: 'x-multi-segment' } as const;

/** What the servers that validate with ajv need alike. */
const VALIDATING = ['empty-flag', 'unicode-patterns'];

/** Each of these is run by `npm run interop`. docs/shapes.md says what each shape cures. */
const SERVERS_AND_CLIENTS: readonly Tool[] = [
  { name: 'ajv', kind: 'validator', shapes: ['unicode-patterns', 'bare-one-of'] },
  {
    name: 'express-openapi-validator',
    kind: 'server',
    ...PLAIN,
    mergesTemplates: true,
    readsSwagger: false,
    shapes: [
      ...VALIDATING,
      'shared-defaults',
      'no-branch-defaults',
      'empty-properties',
      'list-of-one',
      'header-style',
    ],
  },
  {
    name: 'openapi-backend',
    kind: 'server',
    ...PLAIN,
    readsSwagger: false,
    shapes: [...VALIDATING, 'list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'fastify',
    kind: 'server',
    ...PLAIN,
    shapes: [
      ...VALIDATING,
      'shared-defaults',
      'no-branch-defaults',
      'bare-one-of',
      'open-branches',
      'tag-first',
      'every-name',
    ],
  },
  {
    name: 'prism',
    kind: 'mock',
    ...PLAIN,
    shapes: ['named-examples', 'list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'orval',
    kind: 'client',
    ...UNESCAPED,
    shapes: ['list-of-one', 'no-branch-defaults', 'every-name'],
  },
  { name: 'swagger-typescript-api', kind: 'client', ...UNESCAPED },
  { name: 'oazapfts', kind: 'client', spelling: 'expanded' },
  {
    name: 'openapi-zod-client',
    kind: 'client',
    ...UNESCAPED,
    readsSwagger: false,
    shapes: ['bare-one-of', 'one-json-body', 'no-branch-defaults', 'every-name'],
  },
  { name: 'openapi-fetch', kind: 'client', ...PLAIN, readsSwagger: false },
  { name: 'openapi-typescript', kind: 'client', ...PLAIN, readsSwagger: false },
  { name: 'hey-api', kind: 'client', ...PLAIN },
  { name: 'swagger-client', kind: 'client', spelling: 'expanded', shapes: ['flat-nested'] },
];

/** What any of those needs. Its query is flat throughout. */
const ANY: Tool = {
  name: 'any',
  kind: 'any',
  ...PLAIN,
  mergesTemplates: true,
  shapes: [...new Set(SERVERS_AND_CLIENTS.flatMap(({ shapes = [] }) => shapes))],
};

export const tools: readonly Tool[] = [
  ...SERVERS_AND_CLIENTS,
  {
    name: 'swagger-ui',
    kind: 'reference',
    spelling: 'expanded',
    shapes: ['flat-nested', 'named-examples', 'shared-defaults'],
  },
  { name: 'scalar', kind: 'reference', ...PLAIN, shapes: ['named-examples', 'shared-defaults'] },
  { name: 'redoc', kind: 'reference', encoding: 'fragment' },
  ANY,
];
