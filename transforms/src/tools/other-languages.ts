import { PLAIN, type SeparateForm, type Tool } from './row';

/** The rows of OpenAPI Generator, and of the tools of Python, Go, Java and .NET. `npm run interop` runs each. */

/** Together, these make an array header a string. */
const TEXT_HEADERS = ['header-as-text', 'plain-parameters'];

/** These shapes leave no untagged union, for a generator that has one type for a parameter, a body and a response. */
const NO_UNIONS = ['plain-parameters', 'one-json-body', 'one-json-response', 'one-body', 'one-response'];

/** Every target of OpenAPI Generator needs at least this. */
const GENERATOR = [...NO_UNIONS, 'request-name'];

const ROUTES_BY_PATH: SeparateForm = {
  refused: 'it routes by path and method alone, and the rewrite that tells overloads apart is JavaScript',
};

const client = { kind: 'client', separate: true, ...PLAIN } as const;
const server = { kind: 'server', separate: ROUTES_BY_PATH, ...PLAIN } as const;

const TYPESCRIPT: readonly Tool[] = [
  { name: 'openapi-generator-typescript-fetch', ...client, shapes: [...GENERATOR, 'one-section'] },
  { name: 'openapi-generator-typescript-axios', ...client, shapes: [...GENERATOR, 'one-section'] },
];

const PYTHON: readonly Tool[] = [
  { name: 'openapi-generator-python', ...client, shapes: [...GENERATOR, 'response-per-type'] },
  {
    name: 'openapi-python-client',
    ...client,
    separate: { shapes: TEXT_HEADERS },
    readsSwagger: false,
    shapes: [...TEXT_HEADERS, 'one-json-response', 'optional-body', 'response-per-type'],
  },
  {
    name: 'fastmcp',
    ...client,
    separate: { shapes: TEXT_HEADERS },
    readsSwagger: false,
    shapes: [...TEXT_HEADERS, 'one-json-body', 'one-json-response', 'one-body'],
  },
  { name: 'connexion', ...server, shapes: [...TEXT_HEADERS, 'null-body'] },
  {
    name: 'openapi-core',
    ...server,
    kind: 'validator',
    readsSwagger: false,
    shapes: ['text-first', 'list-of-one'],
  },
];

const GO: readonly Tool[] = [
  {
    name: 'openapi-generator-go',
    ...client,
    // It sends `..` as it stands, and leaves a fragment out of the request by itself.
    separate: { encoding: 'fragment', shapes: TEXT_HEADERS },
    shapes: [...GENERATOR, 'header-as-text', 'one-section'],
  },
  {
    name: 'oapi-codegen',
    ...client,
    readsSwagger: false,
    shapes: ['plain-parameters', 'json-unions', 'go-name'],
  },
  { name: 'kin-openapi', ...server, kind: 'validator', readsSwagger: false },
];

const JAVA: readonly Tool[] = [
  { name: 'openapi-generator-java', ...client, shapes: [...GENERATOR, 'nullable-lists'] },
  {
    name: 'openapi-generator-spring',
    ...server,
    shapes: [...GENERATOR, 'tag-as-enum', 'nullable-lists', 'named-enums'],
  },
  {
    name: 'quarkus',
    ...client,
    // It sends `..` as it stands, and a fragment as a part of the path.
    separate: {
      encoding: 'fragment',
      needs: 'a request filter that removes the fragment, which docs/other-languages.md gives',
    },
    shapes: [...GENERATOR, 'tag-as-enum'],
  },
];

const DOTNET: readonly Tool[] = [
  { name: 'nswag', ...client, shapes: [...NO_UNIONS, 'tag-as-enum', 'nullable-values'] },
];

const inLanguage = (language: string, rows: readonly Tool[]): Tool[] =>
  rows.map((row) => ({ ...row, language }));

const ONE_LANGUAGE = [
  ...inLanguage('JavaScript', TYPESCRIPT),
  ...inLanguage('Python', PYTHON),
  ...inLanguage('Go', GO),
  ...inLanguage('Java', JAVA),
  ...inLanguage('.NET', DOTNET),
];

const ALL_TARGETS: Tool = {
  name: 'openapi-generator',
  ...client,
  language: 'Several languages',
  separate: {
    refused: 'its targets need different keys, so name one, as in --for openapi-generator-java --separate',
  },
  // `one-response` is to do the work of `response-per-type`, which most targets cannot take.
  shapes: [
    ...new Set(
      ONE_LANGUAGE.flatMap(({ name, shapes = [] }) => (name.startsWith('openapi-generator-') ? shapes : [])),
    ),
  ].filter((shape) => shape !== 'response-per-type'),
};

export const OTHER_LANGUAGES: readonly Tool[] = [...ONE_LANGUAGE, ALL_TARGETS];
