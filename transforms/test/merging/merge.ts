import { api, operation, thereAndBack } from '../api';

/** Merges the overloads of POST /a, given by the fields of each. */
export function merge(overloads, options = {}, rest = {}) {
  const paths = Object.fromEntries(
    overloads.map((fields, index) => [`/a#L${index}`, { post: operation(`op${index}`, fields) }]),
  );
  const result = thereAndBack(api(paths, rest), { to: 'discriminator', ...options });
  const { post } = result.data.paths['/a'];
  return {
    ...result,
    post,
    schema: post.requestBody?.content['application/json']?.schema,
    schemas: result.data.components?.schemas,
  };
}
