import fc from 'fast-check';
import type { RouteRequest } from '../../src';

/** Documents and requests from so few words that they often meet, and often only just miss. */

const some = <T>(...values: T[]) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });
const TYPES = ['application/json', 'application/vnd.x.v2+json', 'text/*'];
const SCHEMAS = [{ type: 'integer' }, { pattern: '^\\w"?$' }, { enum: ['a', '\u2028'] }, { minLength: 2 }];

const overload = fc.record({
  segments: fc.array(fc.constantFrom('a', 'é', '{p}', '{p}.x', '{q+}', '{r=a/*}'), {
    minLength: 1,
    maxLength: 2,
  }),
  tokens: fc.subarray(['query.x', 'query.y==1', 'headers.h==a', 'body.k=="', '!x'], { maxLength: 2 }),
  method: fc.constantFrom('post', 'post', 'x-amazon-apigateway-any-method'),
  schema: some<object>(...SCHEMAS),
  style: some('matrix', 'label'),
  optional: fc.constantFrom('x', 'y'),
  consumes: some(...TYPES),
  produces: some(...TYPES),
  deprecated: fc.boolean(),
});

export const randomPaths = (prefix: string): fc.Arbitrary<object> =>
  fc.array(overload, { minLength: 10, maxLength: 30 }).map((overloads) =>
    Object.fromEntries(
      overloads.map(
        ({ segments, tokens, method, schema, style, optional, consumes, produces, deprecated }, index) => [
          `${prefix}/${segments.join('/')}#${[...tokens, `Label${index}`].join('&')}`,
          {
            [method]: {
              operationId: `${prefix}.${index}`,
              deprecated,
              parameters: [
                { name: 'p', in: 'path', required: true, schema, style },
                { name: optional, in: 'query' },
              ],
              requestBody: consumes && { content: { [consumes]: {} } },
              responses: produces && { 200: { content: { [produces]: {} } } },
            },
          },
        ],
      ),
    ),
  );

export const randomRequest = (prefixes: readonly string[]): fc.Arbitrary<RouteRequest> =>
  fc.record({
    method: fc.constantFrom('POST', 'POST', 'GET'),
    url: fc
      .tuple(
        fc.constantFrom('', 'https://api.test'),
        fc.constantFrom(...prefixes),
        fc.array(
          fc.constantFrom('/a', '/a', '/%C3%A9', '/12', '/b.x', '/a%2Fb', '/..', '/', '/;p=1', '/.a'),
          {
            minLength: 1,
            maxLength: 3,
          },
        ),
        fc.constantFrom('', '?x', '?y=1', '?y=1&x=', '?y=2'),
      )
      .map((parts) => parts.flat().join('')),
    headers: fc.record({
      H: some('a', 'b'),
      'content-type': some(...TYPES),
      accept: some('*/*', `${TYPES[0]};q=0.5, text/plain`),
    }),
    body: some<unknown>({ k: '"' }, 'k=%22', 'x&y=1', '<xml/>'),
  });
