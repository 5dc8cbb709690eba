import {
  ANY_OBJECT,
  fields,
  listOf,
  mapOf,
  TEXT,
  TEXT_OR_NULL,
  TEXTS,
  TRUE,
  type RecordSchema,
} from './shape';

/**
 * The table of all records. A record is what an encoding cannot express, kept in the document so that converting back
 * is exact. This is a stored format, and only this file spells its keys. The checks and docs/records.schema.json are
 * derived from it.
 */

export const RECORD_PREFIX = 'x-overload';

/** The version that is written. Every earlier one is read. */
export const FORMAT_VERSION = 2;

export type RecordPlace =
  'document' | 'path item' | 'operation' | 'parameter' | 'link' | 'response' | 'callback';

export interface Declaration {
  readonly key: `${typeof RECORD_PREFIX}${string}`;
  readonly on: readonly RecordPlace[];
  /** The kind of step that reads and removes the record. */
  readonly reader:
    'encoding' | 'spelling' | 'references' | 'sections' | 'undo' | 'shapes' | 'pick' | 'split' | 'files';
  readonly shape: RecordSchema;
}

/** A fragment, `''` for none, or a whole key. */
const KEY: RecordSchema = { type: 'string', pattern: '^($|[#/])' };

/**
 * Either marks a parameter as added, or holds its old fields, the names of new ones (`added`) and its old `$ref`
 * (`shared`).
 */
const REVISION: RecordSchema = {
  anyOf: [
    { enum: ['added', 'added to an empty list'] },
    { type: 'object', properties: { added: TEXTS, shared: { type: 'object' } } },
  ],
};

/** What a reader would fail to restore of some path items. It serves encodings that keep no records of their own. */
const DIFFERENCE = { pathItems: ANY_OBJECT, places: TEXTS, after: mapOf(TEXT_OR_NULL), adds: TRUE };

/** Where a path item or an operation was kept, and how that file was written. */
const HOME: Record<string, RecordSchema> = {
  written: { type: 'object', required: ['from'] },
  beside: TEXT,
  dot: TRUE,
  quote: { enum: ["'", '"'] },
  references: mapOf(TEXT),
  before: TEXT,
  after: TEXT,
  lineEnd: { enum: ['lf', 'crlf', 'cr'] },
  byteOrderMark: { type: 'boolean' },
  finalNewline: { type: 'boolean' },
  entry: mapOf(TEXT_OR_NULL),
};

export const RECORDS = {
  overloads: {
    key: 'x-overloads',
    on: ['operation'],
    reader: 'encoding',
    shape: listOf(
      fields({ key: KEY, when: mapOf({ anyOf: [TEXT, TRUE, TEXTS] }), query: TEXT, operation: ANY_OBJECT }, [
        'key',
      ]),
    ),
  },
  meta: {
    key: 'x-overloads-meta',
    on: ['operation'],
    reader: 'encoding',
    shape: fields(
      {
        version: { type: 'integer', enum: [1, FORMAT_VERSION] },
        encoding: { enum: ['media-type'] },
        swagger: TRUE,
        tag: TEXT,
        query: TEXT,
        queryFields: TEXTS,
        queryOptional: TRUE,
        schemas: TEXTS,
        dangling: TEXTS,
        generated: mapOf(TEXT),
        checksum: TEXT,
      },
      ['version'],
    ),
  },
  texts: {
    key: 'x-overload-texts',
    on: ['operation'],
    reader: 'encoding',
    shape: fields({ operationId: TEXT_OR_NULL, summary: TEXT_OR_NULL, description: TEXT_OR_NULL }),
  },
  paths: {
    key: 'x-overload-paths',
    on: ['path item'],
    reader: 'encoding',
    shape: listOf(
      fields(
        {
          key: KEY,
          first: TRUE,
          after: TEXT_OR_NULL,
          shared: TRUE,
          followed: TRUE,
          // A draft may have a key with no value yet.
          pathItem: { type: ['object', 'null'] },
          without: TEXTS,
          inherited: mapOf(TEXTS),
        },
        ['key'],
      ),
    ),
  },
  listed: {
    key: 'x-overload',
    on: ['operation'],
    reader: 'encoding',
    // The string form wraps the hole for a schema in an outline, as in `schema: { x-overload: (same) }`.
    shape: { anyOf: [fields({ key: KEY, tags: TEXTS, tagsBefore: TEXT_OR_NULL }), TEXT] },
  },
  origin: {
    key: 'x-overload-origin',
    on: ['path item'],
    reader: 'encoding',
    shape: fields({ encoding: TEXT, lone: TEXTS, pathItem: ANY_OBJECT, ...DIFFERENCE }, ['encoding']),
  },
  items: {
    key: 'x-overload-items',
    on: ['path item'],
    reader: 'encoding',
    shape: fields({ encoding: TEXT, ...DIFFERENCE }, ['encoding']),
  },
  from: {
    key: 'x-overload-from',
    on: ['path item'],
    reader: 'undo',
    shape: { anyOf: [TEXT, fields({ encoding: TEXT, fragments: TEXTS }, ['encoding'])] },
  },
  fragment: {
    key: 'x-overload-fragment',
    on: ['path item'],
    reader: 'encoding',
    shape: fields({ was: TEXT, for: TEXT }, ['was', 'for']),
  },
  suffix: { key: 'x-overload-key', on: ['path item'], reader: 'encoding', shape: TEXT },
  selectors: { key: 'x-overload-selectors', on: ['operation'], reader: 'encoding', shape: TEXT },
  base: {
    key: 'x-overload-base',
    on: ['path item'],
    reader: 'encoding',
    shape: { enum: ['added', 'absent'] },
  },
  after: { key: 'x-overload-after', on: ['path item'], reader: 'encoding', shape: TEXT_OR_NULL },
  query: { key: 'x-overload-query', on: ['parameter'], reader: 'encoding', shape: REVISION },
  renamed: {
    key: 'x-overload-renamed',
    on: ['parameter', 'link', 'response', 'callback'],
    reader: 'encoding',
    shape: REVISION,
  },
  slash: { key: 'x-overload-slash', on: ['path item'], reader: 'encoding', shape: { enum: ['absent'] } },

  declared: { key: 'x-overload-declared', on: ['path item'], reader: 'spelling', shape: TEXTS },
  parted: {
    key: 'x-overload-parted',
    on: ['path item'],
    reader: 'spelling',
    shape: mapOf(fields({ from: TEXT, at: { type: 'integer' } }, ['from', 'at'])),
  },
  dropped: {
    key: 'x-overload-dropped',
    on: ['path item', 'operation'],
    reader: 'spelling',
    shape: listOf({ type: ['object', 'string'] }),
  },
  template: { key: 'x-overload-template', on: ['path item'], reader: 'spelling', shape: TEXT },
  copy: {
    key: 'x-overload-copy',
    on: ['path item'],
    reader: 'spelling',
    shape: fields({ of: TEXT, checksum: TEXT }, ['of', 'checksum']),
  },
  spelling: { key: 'x-overload-spelling', on: ['parameter'], reader: 'spelling', shape: REVISION },
  marker: {
    key: 'x-overload-multi-segment',
    on: ['parameter'],
    reader: 'spelling',
    shape: { type: 'boolean' },
  },

  split: {
    key: 'x-overload-split',
    on: ['operation'],
    reader: 'split',
    shape: fields({ by: TEXTS, key: KEY, before: TEXT, overloads: mapOf(TEXT), operation: ANY_OBJECT }, [
      'by',
      'overloads',
      'operation',
    ]),
  },

  versions: { key: 'x-overload-versions', on: ['operation'], reader: 'pick', shape: TEXTS },
  join: {
    key: 'x-overload-join',
    on: ['document'],
    reader: 'pick',
    shape: fields(
      {
        by: TEXT,
        versions: listOf(
          fields(
            {
              version: TEXT,
              file: TEXT,
              encoding: TEXT,
              base: TEXT,
              fields: ANY_OBJECT,
              keeps: TEXTS,
            },
            ['version'],
          ),
        ),
        names: mapOf(mapOf(TEXT)),
        implicitTags: TEXTS,
        xmlNames: TEXTS,
      },
      ['versions'],
    ),
  },

  tool: { key: 'x-overload-for', on: ['document'], reader: 'shapes', shape: TEXT },
  shapes: {
    key: 'x-overload-shapes',
    on: ['operation', 'document'],
    reader: 'shapes',
    shape: listOf(
      fields(
        {
          shape: TEXT,
          ...{ added: TEXT, removed: TEXT, replaced: TEXT, renamed: TEXT, wrapped: TEXT, inlined: TEXT },
          inside: TEXT,
          before: TEXT,
          checksum: TEXT,
          was: {},
        },
        ['shape'],
      ),
    ),
  },

  import: {
    key: 'x-overload-import',
    on: ['path item', 'operation'],
    reader: 'references',
    shape: fields({ written: { type: 'object', required: ['from'] }, checksum: TEXT }, [
      'written',
      'checksum',
    ]),
  },
  files: {
    key: 'x-overload-files',
    on: ['path item', 'operation'],
    reader: 'files',
    shape: fields({
      added: TRUE,
      keys: listOf(
        fields({ key: TEXT, ...HOME, operations: listOf(fields({ method: TEXT, ...HOME }, ['method'])) }, [
          'key',
        ]),
      ),
      pathItem: ANY_OBJECT,
    }),
  },
  references: {
    key: 'x-overload-references',
    on: ['document'],
    reader: 'references',
    shape: {
      type: 'array',
      items: fields({ at: TEXT, was: TEXT, verbatim: TRUE, now: TEXT, copy: TRUE, split: TRUE }, [
        'at',
        'was',
        'now',
      ]),
    },
  },
  kept: { key: 'x-overload-kept', on: ['document'], reader: 'sections', shape: TEXTS },
  msPaths: { key: 'x-overload-ms-paths', on: ['document'], reader: 'sections', shape: ANY_OBJECT },
} as const satisfies Record<string, Declaration>;

export const isRecordKey = (key: string): boolean => key.startsWith(RECORD_PREFIX);

const BY_KEY = new Map<string, Declaration>(Object.values(RECORDS).map((record) => [record.key, record]));

/** Returns undefined for a key that is not a record, or is one from a later release. */
export const declarationOf = (key: string): Declaration | undefined => BY_KEY.get(key);

/** The content of docs/records.schema.json. */
export const recordsSchema = (): object => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: `oas-xform records, up to version ${FORMAT_VERSION}`,
  description: `Any object of an OpenAPI document, as far as its ${RECORD_PREFIX} fields go. record-format.md explains them.`,
  type: 'object',
  properties: Object.fromEntries(
    [...BY_KEY].map(([key, { on, shape }]) => [key, { description: `On: ${on.join(', ')}.`, ...shape }]),
  ),
});
