/** The subset of JSON Schema in which the table describes records. It is published unchanged. */
export interface Shape {
  readonly type?: Kind | readonly Kind[];
  readonly enum?: readonly (string | number | boolean)[];
  readonly pattern?: string;
  readonly items?: Shape;
  readonly minItems?: number;
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly additionalProperties?: Shape | false;
  readonly anyOf?: readonly Shape[];
}

export type Kind = 'string' | 'boolean' | 'integer' | 'null' | 'array' | 'object';

export const TEXT: Shape = { type: 'string' };
export const TEXTS: Shape = { type: 'array', items: TEXT };
export const TEXT_OR_NULL: Shape = { type: ['string', 'null'] };
export const TRUE: Shape = { enum: [true] };
export const ANY_OBJECT: Shape = { type: 'object' };

/** A mapping with these fields and no others. */
export const fields = (properties: Record<string, Shape>, required: readonly string[] = []): Shape => ({
  type: 'object',
  ...(required.length > 0 && { required }),
  additionalProperties: false,
  properties,
});

export const listOf = (items: Shape): Shape => ({ type: 'array', minItems: 1, items });

export const mapOf = (values: Shape): Shape => ({ type: 'object', additionalProperties: values });
