import type { Draft } from './draft';

const typeOf = (value) => (Number.isInteger(value) ? 'integer' : typeof value);

/** A schema that Swagger 2.0 can also give a parameter. */
export function scalarSchema(d: Draft) {
  const above = (bound) =>
    d.version < 3.1 ? { minimum: bound, exclusiveMinimum: true } : { exclusiveMinimum: bound };
  return d.c.of([
    { type: 'string' },
    { type: 'integer' },
    { type: 'string', enum: ['a', 'b'] },
    { type: 'string', enum: ['c'] },
    { type: 'string', maxLength: 1, default: 'a' },
    { type: 'string', pattern: '^t' },
    { type: 'integer', maximum: 7, default: 7 },
    { type: 'number', ...above(0) },
    { type: 'number', ...above(7) },
    { type: 'boolean' },
  ]);
}

export const listSchema = (d: Draft) => ({
  type: 'array',
  items: d.c.of([{ type: 'string' }, { type: 'integer' }, { type: 'string', enum: ['a', 'b'] }]),
  ...(d.c.once(5) && { uniqueItems: true }),
});

/** The schema in place, or behind one of the kinds of reference. */
export function placed(d: Draft, schema) {
  if (!d.c.once(3)) return schema;
  const isModern = d.version >= 3.1;
  const byId = () => {
    const $id = `https://api.example/${d.unique('schema')}`;
    const reference = d.shared('schemas', { $id, allOf: [{ $ref: '#/$defs/it' }], $defs: { it: schema } });
    return d.c.of([reference, { $ref: $id }]);
  };
  const byAnchor = () => {
    const $anchor = d.unique('anchor');
    return d.c.of([d.shared('schemas', { $anchor, ...schema }), { $ref: `#${$anchor}` }]);
  };
  const canInclude = schema !== true && !/"\$(?:ref|id|anchor)"/.test(JSON.stringify(schema));
  return d.pick(
    () => d.shared('schemas', schema),
    () => ({ allOf: [d.shared('schemas', schema)] }),
    () => ({
      ...d.shared('schemas', schema),
      ...(isModern && d.c.of([{ description: 'Beside it' }, { maxLength: 7 }])),
    }),
    isModern && canInclude && byId,
    isModern && canInclude && byAnchor,
    isModern && canInclude && (() => ({ $anchor: d.unique('anchor'), ...schema })),
  );
}

/** The schema of a tag. One that a key states may leave its values open. */
export function tagSchema(d: Draft, values, isStated) {
  const type = typeOf(values[0]);
  return d.pick(
    () => ({ type, enum: values }),
    !d.isSwagger && (() => ({ enum: values })),
    d.version >= 3.1 && values.length === 1 && (() => ({ const: values[0] })),
    isStated && (() => ({ type })),
    isStated && d.version >= 3.1 && (() => ({ type: [type, 'null'] })),
    isStated && type === 'string' && (() => ({ type, enum: [...values, 'spare'], default: 'spare' })),
  );
}

function closing(d: Draft, names) {
  if (!d.c.once(3)) return {};
  const isModern = d.version >= 3.1;
  return d.pick(
    () => ({ additionalProperties: false }),
    () => ({ additionalProperties: { type: 'integer' } }),
    () => d.c.of([{ maxProperties: 2 }, { minProperties: 2 }]),
    !names.includes('kind') && (() => ({ enum: [{ size: 7 }, { note: 'a' }] })),
    !d.isSwagger && (() => ({ not: { required: ['other'] } })),
    isModern && (() => ({ if: { required: ['size'] }, then: { maxProperties: 2 } })),
    isModern && (() => ({ dependentSchemas: { note: { propertyNames: { enum: ['note', ...names] } } } })),
    isModern && (() => ({ unevaluatedProperties: false })),
    isModern && names.length > 0 && (() => ({ propertyNames: { enum: names } })),
    isModern && (() => ({ patternProperties: { '^o': { type: 'integer' } } })),
  );
}

function nullability(d: Draft) {
  if (d.isSwagger || !d.c.once(8)) return d.c.once(8) ? {} : { type: 'object' };
  return d.version < 3.1
    ? { type: 'object', nullable: true }
    : { type: ['object', d.c.of(['null', 'string'])] };
}

/** `tag` is the schema of the property `kind`, if the object has it. */
export function objectSchema(d: Draft, tag?, requiresTag = true) {
  const { c } = d;
  const field = (name) => ({
    ...(name === 'list' ? listSchema(d) : c.of([{ type: 'string' }, { type: 'integer' }])),
    ...(name === 'list' && c.once(4) && { [d.isSwagger || c.once(2) ? 'readOnly' : 'writeOnly']: true }),
  });
  const names = c.some(['size', 'note', 'list']);
  const properties = Object.fromEntries(names.map((name) => [name, field(name)]));
  const required = c.some(names, 3);
  if (tag) properties.kind = tag;
  if (tag && requiresTag) required.push('kind');
  const own = { ...(required.length > 0 && { required }), properties };
  const base = () => d.shared('schemas', { type: 'object', properties: { other: { type: 'integer' } } });
  const plain = () => ({ ...nullability(d), ...own, ...closing(d, Object.keys(properties)) });
  if (!c.once(4)) return plain();
  return d.pick(
    () => ({ allOf: [base(), plain()] }),
    d.version >= 3.1 && (() => ({ ...base(), ...own, ...(c.once(2) && { unevaluatedProperties: false }) })),
    d.version >= 3.1 && (() => d.shared('schemas', { ...base(), ...own })),
  );
}

export function anySchema(d: Draft) {
  const closedWith = (name) => ({
    type: 'object',
    additionalProperties: false,
    required: [name],
    properties: { [name]: {} },
  });
  return d.pick(
    () => objectSchema(d),
    () => objectSchema(d),
    () => objectSchema(d),
    () =>
      d.c.of([
        { type: 'string' },
        { type: 'array', items: { type: 'object' } },
        d.version >= 3.1 ? true : {},
      ]),
    !d.isSwagger &&
      (() => ({
        [d.c.of(['oneOf', 'anyOf'])]: [closedWith('size'), d.sometimesShared('schemas', closedWith('note'))],
      })),
  );
}
