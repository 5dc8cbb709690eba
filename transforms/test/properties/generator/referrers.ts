import type { Draft } from './draft';

/** What names an operation, its parameters or its schemas from elsewhere, and has to follow them. */

export const SELF = 'https://api.example/api.yaml';

export const pointerTo = (...steps) =>
  `#/${steps.map((step) => encodeURIComponent(step.replaceAll('/', '~1'))).join('/')}`;

const someParameter = (d: Draft, { variables, queryNames }) =>
  d.c.of([...variables.map((name) => ['path', name]), ...queryNames.map((name) => ['query', name])]);

const expression = (d: Draft, overload) => `$request.${someParameter(d, overload).join('.')}`;

/** Links from one overload to any of `all`. A link is known by its description. */
export function links(d: Draft, self, all) {
  const target = d.c.of(all);
  const [place, name] = someParameter(d, target);
  const mayBeBare = !(target.variables.includes(name) && name === 'limit');
  const operationRef = (d.version >= 3.2 ? SELF : '') + pointerTo('paths', target.key, 'post');
  const link = {
    ...d.c.of([{ operationId: target.id }, { operationRef }]),
    description: d.unique('Link '),
    parameters: { [mayBeBare && d.c.once(2) ? name : `${place}.${name}`]: expression(d, self) },
    ...(d.c.once(4) && { requestBody: { from: `at {${expression(d, self)}}` } }),
  };
  return { next: d.sometimesShared('links', link) };
}

/** A callback is known by its summary. */
function callbacks(d: Draft, self) {
  const url = d.c.once(2) ? '{$request.body#/url}' : `https://hook.example/{${expression(d, self)}}`;
  const post = {
    ...(d.c.once(2) && { operationId: d.unique('onDone') }),
    summary: d.unique('Callback '),
    responses: { 200: { description: 'Seen' } },
  };
  return { done: d.sometimesShared('callbacks', { [url]: { post } }) };
}

export const integration = ({ variables }) => ({
  'x-amazon-apigateway-integration': {
    uri: 'https://backend.example/{it}',
    requestParameters: { 'integration.request.path.it': `method.request.path.${variables[0]}` },
  },
});

export const referringFields = (d: Draft, self) => ({
  ...(!d.isSwagger && d.c.once(6) && { callbacks: callbacks(d, self) }),
  ...(d.c.once(10) && integration(self)),
});

function schemaPlaces(node, steps) {
  if (typeof node !== 'object' || node === null) return [];
  if (steps.at(-1) !== 'schema')
    return Object.keys(node).flatMap((key) => schemaPlaces(node[key], [...steps, key]));
  return [steps, ...Object.keys(node.properties ?? {}).map((name) => [...steps, 'properties', name])];
}

/** Adds a component that is a `$ref` to a schema inside an operation. */
export function pointInto(d: Draft, paths) {
  const places = schemaPlaces(paths, ['paths']);
  if (places.length > 0) d.shared('schemas', { $ref: pointerTo(...d.c.of(places)) });
}
