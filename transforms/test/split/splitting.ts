import { convert } from '../../src';
import { api, dataOf, json, operation } from '../api';

/** Small documents to split, and their overloads as data. */

export const object = (properties, required = []) => ({
  type: 'object',
  ...(required.length > 0 && { required }),
  properties,
});

export const answering = (schema) => ({ responses: { 200: { description: 'Done', ...json(schema) } } });

export const withTypes = (...mediaTypes) => ({
  content: Object.fromEntries(mediaTypes.map((each) => [each, { schema: { type: 'string' } }])),
});

export const producing = (...mediaTypes) => ({
  responses: { 200: { description: 'Done', ...withTypes(...mediaTypes) } },
});

/** A document with the one operation `act`. */
export const posting = (fields, schemas = undefined, rest = {}) =>
  api({ '/a': { post: operation('act', fields) } }, { ...(schemas && { components: { schemas } }), ...rest });

/** Splits, and checks that a second run changes nothing and that `undo` gives the bytes back. */
export function split(text, splitBy, more = {}) {
  const options = { splitBy, ...more };
  const result = convert(text, options);
  expect(convert(result.text, options).text).toBe(result.text);
  if (result.changed) expect(convert(result.text, { undo: true }).text).toBe(text);
  const data = dataOf(result.text);
  const posts = Object.entries(data.paths).flatMap(([key, { post }]) => (post ? [[key, post]] : []));
  return {
    ...result,
    data,
    codes: result.diagnostics.map(({ code }) => code),
    /** The `operationId` of each `POST`, by key. */
    ids: Object.fromEntries(posts.map(([key, post]) => [key, post.operationId])),
    overloads: Object.fromEntries(posts.map(([, post]) => [post.operationId, post])),
    /** The names of the responses of each overload that was paired. */
    pairs: Object.fromEntries(
      result.groups
        .flatMap(({ splits = [] }) => splits.flatMap(({ pairs }) => pairs))
        .map(({ overload, responses, evidence }) => [overload, `${responses.join(', ')} by ${evidence}`]),
    ),
  };
}

export const bodyOf = (overload) => overload.requestBody?.content['application/json']?.schema;
export const answerOf = (overload) => overload.responses[200].content['application/json'].schema;
