import { join, split } from '../../src';
import { api, body, dataOf, operation, ref } from '../api';

export const version = (number, paths, rest = {}) => ({
  text: api(paths, { info: { title: 'Test', version: String(number) }, ...rest }),
});
export const posting = (schema, rest = {}) => ({
  '/a': { post: operation('a', { requestBody: body(schema), ...rest }) },
});
export const withSchemas = (number, schemas) =>
  version(number, posting(ref(Object.keys(schemas)[0])), { components: { schemas } });

/** Joins, checks that every input comes back as the same data, and gives the result with its own. */
export function joinAndPick(documents, options = {}) {
  const result = join(documents, options);
  expect(split(result.text).map(({ text }) => dataOf(text))).toEqual(
    documents.map(({ text }) => dataOf(text)),
  );
  return { ...result, data: dataOf(result.text) };
}

export function refusal(documents, options = {}) {
  try {
    join(documents, options);
  } catch (error) {
    return error.diagnostic;
  }
  return undefined;
}
