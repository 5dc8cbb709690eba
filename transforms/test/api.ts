import { parse, stringify } from 'yaml';
import { convert } from '../src';

/** Small documents for tests, as data or as text. */

export const api = (paths, rest = {}) =>
  stringify(
    {
      ...('swagger' in rest ? {} : { openapi: '3.0.3' }),
      info: { title: 'Test', version: '1' },
      paths,
      ...rest,
    },
    { aliasDuplicateObjects: false },
  );

export const dataOf = (text) => parse(text, { merge: true, maxAliasCount: -1 });

export const json = (schema) => ({ content: { 'application/json': { schema } } });
export const body = (schema) => ({ required: true, ...json(schema) });
export const only = (value) => ({ type: 'string', enum: [value] });
export const tagged = (kind, properties = {}) => ({
  type: 'object',
  required: ['kind'],
  properties: { kind: only(kind), ...properties },
});
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const query = (name, schema = { type: 'string' }, required = true) => ({
  name,
  in: 'query',
  ...(required && { required }),
  schema,
});
export const inPath = (name, rest = {}) => ({
  name,
  in: 'path',
  required: true,
  schema: { type: 'string' },
  ...rest,
});
export const operation = (operationId, rest = {}) => ({
  operationId,
  responses: { 200: { description: 'Done' } },
  ...rest,
});

/** Converts, checks that the way back is exact, and gives the result with its data. */
export function thereAndBack(text, options, back = 'fragment') {
  const result = convert(text, options);
  expect(convert(result.text, { to: back }).text).toBe(text);
  return { ...result, data: dataOf(result.text), codes: result.diagnostics.map(({ code }) => code) };
}

/** The diagnostic of the error that a conversion ends with. */
export function refusal(text, options) {
  try {
    convert(text, options);
  } catch (error) {
    return error.diagnostic;
  }
  return undefined;
}
