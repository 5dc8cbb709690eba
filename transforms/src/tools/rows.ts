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
  /** False for a tool that cannot read Swagger 2.0. */
  readonly readsSwagger?: boolean | undefined;
}

/** Few tools know a slash in a parameter, or follow the style of a query object. */
const PLAIN = { spelling: 'expanded', queryStyle: 'flat' } as const;

/** Each of these is run by `npm run interop`. docs/consumers.md says what each shape cures. */
const SERVERS_AND_CLIENTS: readonly Tool[] = [
  { name: 'ajv', kind: 'validator', shapes: ['bare-one-of'] },
  {
    name: 'express-openapi-validator',
    kind: 'server',
    ...PLAIN,
    readsSwagger: false,
    shapes: ['shared-defaults', 'empty-properties', 'list-of-one', 'header-style', 'no-branch-defaults'],
  },
  {
    name: 'openapi-backend',
    kind: 'server',
    ...PLAIN,
    readsSwagger: false,
    shapes: ['list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'fastify',
    kind: 'server',
    ...PLAIN,
    shapes: [
      'shared-defaults',
      'bare-one-of',
      'no-branch-defaults',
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
  { name: 'orval', kind: 'client', ...PLAIN, shapes: ['list-of-one', 'no-branch-defaults', 'every-name'] },
  { name: 'swagger-typescript-api', kind: 'client', ...PLAIN },
  { name: 'oazapfts', kind: 'client', spelling: 'expanded' },
  {
    name: 'openapi-zod-client',
    kind: 'client',
    ...PLAIN,
    readsSwagger: false,
    shapes: ['bare-one-of', 'one-json-body', 'no-branch-defaults', 'every-name'],
  },
  { name: 'openapi-fetch', kind: 'client', ...PLAIN, readsSwagger: false },
  { name: 'openapi-typescript', kind: 'client', ...PLAIN, readsSwagger: false },
  { name: 'hey-api', kind: 'client', ...PLAIN },
  { name: 'swagger-client', kind: 'client', ...PLAIN },
];

export const tools: readonly Tool[] = [
  ...SERVERS_AND_CLIENTS,
  { name: 'swagger-ui', kind: 'reference', spelling: 'expanded', shapes: ['named-examples'] },
  { name: 'scalar', kind: 'reference', ...PLAIN, shapes: ['named-examples'] },
  { name: 'redoc', kind: 'reference', encoding: 'fragment', spelling: 'x-multi-segment' },
  {
    name: 'any',
    kind: 'any',
    ...PLAIN,
    shapes: [...new Set(SERVERS_AND_CLIENTS.flatMap(({ shapes = [] }) => shapes))],
  },
];
