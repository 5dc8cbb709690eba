/** The subset of JSON Schema in which the table describes records. It is published unchanged. */
export interface RecordSchema {
  readonly type?: JsonType | readonly JsonType[];
  readonly enum?: readonly (string | number | boolean)[];
  readonly pattern?: string;
  readonly items?: RecordSchema;
  readonly minItems?: number;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, RecordSchema>>;
  readonly additionalProperties?: RecordSchema | false;
  readonly anyOf?: readonly RecordSchema[];
}

export type JsonType = 'string' | 'boolean' | 'integer' | 'null' | 'array' | 'object';

export const TEXT: RecordSchema = { type: 'string' };
export const TEXTS: RecordSchema = { type: 'array', items: TEXT };
export const TEXT_OR_NULL: RecordSchema = { type: ['string', 'null'] };
export const TRUE: RecordSchema = { enum: [true] };
export const ANY_OBJECT: RecordSchema = { type: 'object' };

/** A mapping with these fields and no others. */
export const fields = (
  properties: Record<string, RecordSchema>,
  required: readonly string[] = [],
): RecordSchema => ({
  type: 'object',
  ...(required.length > 0 && { required }),
  additionalProperties: false,
  properties,
});

export const listOf = (items: RecordSchema): RecordSchema => ({ type: 'array', minItems: 1, items });

export const mapOf = (values: RecordSchema): RecordSchema => ({
  type: 'object',
  additionalProperties: values,
});
