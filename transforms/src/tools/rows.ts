import type { Shape } from './shape';

/** One way to write a document for a tool. */
export interface Form {
  /** The encoding of overloads. By default `discriminator`, and `dot-segments` in a separate form. */
  readonly encoding?: string | undefined;
  /** The spelling of multi-segment parameters. By default they stay as they are. */
  readonly spelling?: string | undefined;
  readonly queryStyle?: 'object' | 'flat' | undefined;
  /** Built-in shapes by name, and shapes of one's own, which are applied after those. */
  readonly shapes?: readonly (string | Shape)[] | undefined;
  /** For a router that sees only the first of `/d/{id}` and `/d/{key}`, even if their methods differ. */
  readonly mergesTemplates?: boolean | undefined;
}

/** The form in which a tool keeps each overload an operation of its own. It takes only the spelling from its row. */
export interface SeparateForm extends Form {
  /** A setting or a hook without which the tool is wrong on the wire, for the summary. */
  readonly needs?: string | undefined;
  /** Why no form works in this tool. `separate` is then refused with this reason. */
  readonly refused?: string | undefined;
}

/** What works in one tool. */
export interface Tool extends Form {
  readonly name: string;
  /** For lists of tools. It changes nothing. */
  readonly kind?: 'validator' | 'server' | 'mock' | 'client' | 'reference' | 'any' | undefined;
  /** False for a tool that cannot read Swagger 2.0. */
  readonly readsSwagger?: boolean | undefined;
  /** What `separate` writes. `true` stands for the usual form, and a text for the name of its encoding. */
  readonly separate?: SeparateForm | string | boolean | undefined;
}

/** Few tools know a slash in a parameter, or follow the style of a query object. */
const PLAIN = { spelling: 'expanded', queryStyle: 'flat' } as const;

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
  { name: 'ajv', kind: 'validator', separate: true, shapes: ['unicode-patterns', 'bare-one-of'] },
  {
    name: 'express-openapi-validator',
    kind: 'server',
    separate: BEHIND_REWRITE,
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
    separate: BEHIND_REWRITE,
    ...PLAIN,
    readsSwagger: false,
    shapes: [...VALIDATING, 'list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'fastify',
    kind: 'server',
    separate: BEHIND_REWRITE,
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
    separate: BEHIND_REWRITE,
    ...PLAIN,
    shapes: ['named-examples', 'list-of-one', 'header-as-text', 'one-json-body'],
  },
  {
    name: 'orval',
    kind: 'client',
    separate: true,
    ...UNESCAPED,
    shapes: ['list-of-one', 'no-branch-defaults', 'every-name'],
  },
  { name: 'swagger-typescript-api', kind: 'client', separate: true, ...UNESCAPED },
  { name: 'oazapfts', kind: 'client', separate: true, spelling: 'expanded' },
  {
    name: 'openapi-zod-client',
    kind: 'client',
    separate: true,
    ...UNESCAPED,
    readsSwagger: false,
    shapes: ['bare-one-of', 'one-json-body', 'no-branch-defaults', 'every-name'],
  },
  { name: 'openapi-fetch', kind: 'client', separate: true, ...PLAIN, readsSwagger: false },
  { name: 'openapi-typescript', kind: 'client', separate: true, ...PLAIN, readsSwagger: false },
  { name: 'hey-api', kind: 'client', separate: true, ...PLAIN },
  { name: 'swagger-client', kind: 'client', separate: true, spelling: 'expanded', shapes: ['flat-nested'] },
];

/** What any of those needs. Its query is flat throughout. */
const ANY: Tool = {
  name: 'any',
  kind: 'any',
  separate: {
    needs:
      'rewrite(request) in front of a server, from the file that oas-xform router writes for this output',
  },
  ...PLAIN,
  mergesTemplates: true,
  shapes: [...new Set(SERVERS_AND_CLIENTS.flatMap(({ shapes = [] }) => shapes))],
};

export const tools: readonly Tool[] = [
  ...SERVERS_AND_CLIENTS,
  {
    name: 'swagger-ui',
    kind: 'reference',
    separate: true,
    spelling: 'expanded',
    shapes: ['flat-nested', 'named-examples', 'shared-defaults'],
  },
  {
    name: 'scalar',
    kind: 'reference',
    separate: true,
    ...PLAIN,
    shapes: ['named-examples', 'shared-defaults'],
  },
  { name: 'redoc', kind: 'reference', encoding: 'fragment', separate: 'fragment' },
  ANY,
];
