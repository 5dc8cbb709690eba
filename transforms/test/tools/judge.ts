import Ajv from 'ajv';
import { convert } from '../../src';
import { api, body, dataOf, json, operation } from '../api';

/** Small groups of overloads, and ajv as the judge of what a shape makes of them. */

/** `POST /things`, with one overload for each key. */
export const group = (overloads, schemas?, rest = {}) =>
  api(
    Object.fromEntries(
      Object.entries(overloads).map(([id, fields]) => [`/things#${id}`, { post: operation(id, fields) }]),
    ),
    { ...(schemas && { components: { schemas } }), ...rest },
  );

export const taking = (schema) => ({ requestBody: body(schema) });
export const giving = (schema) => ({ responses: { 200: { description: 'Done', ...json(schema) } } });
export const object = (properties, rest = {}) => ({ type: 'object', properties, ...rest });
export const listOf = (type) => ({ type: 'array', items: { type } });
export const [TEXT, NUMBER] = [{ type: 'string' }, { type: 'integer' }];

/** The validator of a schema that stands in a document. */
export function compile(document, schema, options = {}) {
  const whole = JSON.stringify({ ...schema, $defs: document.components?.schemas ?? {} });
  const ajv = new Ajv({ strict: false, logger: false, ...options });
  return ajv.compile(JSON.parse(whole.replaceAll('#/components/schemas/', '#/$defs/')));
}

/** The parts of the first operation of a document. */
export function viewOf(text) {
  const data = dataOf(text);
  const [item] = Object.values(data.paths);
  const merged = item.post ?? item.get;
  const contentOf = (holder) => Object.values(holder?.content ?? {})[0];
  return {
    text,
    data,
    operation: merged,
    request: contentOf(merged.requestBody),
    response: contentOf(merged.responses[200]),
    parameter: (name) => merged.parameters.find((each) => each.name === name),
    allows: ({ schema }, value, options?) => compile(data, schema, options)(value),
  };
}

/**
 * Converts for a tool that needs these shapes alone. Checks that each had something to do, that a second run changes
 * nothing, and that `undo` is exact. `plain` is the result without them.
 */
export function shape(shapes, text, options = {}) {
  const names = [shapes].flat();
  const run = (source, own) =>
    convert(source, { for: 'mine', tools: [{ name: 'mine', shapes: own }], ...options });
  const result = run(text, names);
  const chosen = result.diagnostics.find(({ code }) => code === 'chosen');
  for (const name of names) expect(chosen?.cause).toContain(name);
  expect(run(result.text, names).text).toBe(result.text);
  const original = convert(text, { ...options, undo: true }).text;
  expect(convert(result.text, { ...options, undo: true }).text).toBe(original);
  return { ...viewOf(result.text), diagnostics: result.diagnostics, plain: viewOf(run(text, []).text) };
}

/** Whether a shape leaves the result as it would be without it. */
export function isIdle(name, text, options = {}) {
  const run = (shapes) => convert(text, { for: 'mine', tools: [{ name: 'mine', shapes }], ...options }).text;
  return run([name]) === run([]);
}
