import { body, inPath, json, only, query, ref } from '../../api';
import type { Choices } from '../choices';
import { INTEGRATION } from './reading';

/** Small documents that have what the steps meet over: overloads, multi-segment paths, shared parts and defaults. */

/** How each spelling writes the parameter `name`. */
const SPELLED = {
  greedy: (name) => `{${name}+}`,
  'x-multi-segment': (name) => `{${name}}`,
  rfc6570: (name) => `{+${name}}`,
  wildcard: (name) => `{${name}=**}`,
  star: (name) => `{*${name}}`,
};
export const SPELLINGS = Object.keys(SPELLED);

/** Wherever a property or parameter has one of these names, it has this default. */
export const DEFAULTS = { insured: false, country: 'NL', copies: 1 };
const withDefault = (name, type) => ({ type, default: DEFAULTS[name] });

const MODELS = ['User', 'Team', 'Issue', 'Cycle'];

/** Each refers to all the others. */
const model = (name) => ({
  type: 'object',
  properties: {
    id: { type: 'string' },
    [`${name.toLowerCase()}Name`]: { type: 'string' },
    ...Object.fromEntries(MODELS.map((other) => [other.toLowerCase(), ref(other)])),
  },
});

function request(c: Choices, tag) {
  const properties = {
    ...(tag !== undefined && { action: only(tag) }),
    ...(c.once(2) && { insured: withDefault('insured', 'boolean') }),
    ...(c.once(2) && { to: ref('Address') }),
    ...(c.once(3) && { note: { type: c.of(['string', 'integer']) } }),
  };
  return {
    type: 'object',
    ...(tag !== undefined && { required: ['action'] }),
    properties,
    ...(c.once(4) && { additionalProperties: false }),
  };
}

const response = (c: Choices) =>
  c.of([
    () => ({ description: 'Done' }),
    () => ({ $ref: '#/components/responses/Found' }),
    () => ({ description: 'A price', ...json(ref('Price')) }),
    () => ({ description: 'A model', ...json(ref(c.of(MODELS))) }),
  ])();

/** The path items of one path, and a request for each of their operations. */
function family(c: Choices, stem, spelling, components) {
  const form = c.of(['slashes', 'slashes', 'both', 'id', 'none']);
  const [hasId, hasSlashes] = [form === 'id' || form === 'both', form === 'slashes' || form === 'both'];
  const start = `/${stem}${hasId ? '/{id}' : ''}`;
  const path = hasSlashes ? `${start}/${SPELLED[spelling]('path')}` : start;
  const url = `/${stem}${hasId ? '/7' : ''}${hasSlashes ? '/a/b' : ''}`;
  const names = [...(hasId ? ['id'] : []), ...(hasSlashes ? ['path'] : [])];

  const isShared = c.once(2);
  const declared = (name) => {
    const own = inPath(name, name === 'path' && spelling === 'x-multi-segment' && { [spelling]: true });
    if (!isShared) return own;
    components.parameters[name] = own;
    return { $ref: `#/components/parameters/${name}` };
  };
  const by = c.of(['body', 'query', 'presence', 'header']);
  const methods =
    by === 'body' ? c.of([['post'], ['post', 'put']]) : c.of([['get'], ['post'], ['get', 'put']]);
  const isOnItem = c.once(3) && names.length > 0;
  const [count, hasDefault] = [c.of([2, 2, 1, 3]), c.once(3)];

  const [paths, requests] = [{}, []];
  for (const [index, label] of ['send', 'redirect', 'cancel'].slice(0, count).entries()) {
    const isBare = index === 0 && (hasDefault || count === 1);
    const selector = {
      query: query('op', only(label)),
      presence: query(label, { type: 'integer' }),
      header: { name: 'X-Op', in: 'header', required: true, schema: only(label) },
    }[isBare ? 'none' : by];
    const item = isOnItem ? { parameters: names.map(declared) } : {};
    for (const method of methods.filter((_, position) => position === 0 || !c.once(3))) {
      const parameters = [
        ...(isOnItem ? [] : names.map(declared)),
        ...(selector ? [selector] : []),
        ...(c.once(3) ? [query('copies', withDefault('copies', 'integer'), false)] : []),
      ];
      const operationId = `${method}_${stem}_${label}`;
      const hasBody = by === 'body' || (method !== 'get' && c.once(2));
      item[method] = {
        operationId,
        ...(c.once(4) && { summary: `To ${label}` }),
        ...(parameters.length > 0 && { parameters }),
        ...(hasBody && { requestBody: body(request(c, by === 'body' ? label : undefined)) }),
        responses: { 200: response(c) },
      };
      const search = { query: `?op=${label}`, presence: `?${label}=1` }[selector && by] ?? '';
      requests.push({
        method,
        url: url + search,
        headers: {
          'content-type': 'application/json',
          ...(selector && by === 'header' && { 'x-op': label }),
        },
        body: hasBody ? (by === 'body' ? { action: label } : {}) : undefined,
      });
    }
    paths[isBare ? path : `${path}#${label}`] = item;
  }

  // Another method takes one segment where the others take several.
  if (hasSlashes && c.once(4)) {
    // With a marker, the two can even share a template.
    const [name, label] = spelling === 'x-multi-segment' && c.once(2) ? ['path', '#clear'] : ['name', ''];
    const parameters = [...(hasId ? [inPath('id')] : []), inPath(name)];
    const responses = { 204: { description: 'Gone' } };
    paths[`${start}/{${name}}${label}`] = {
      delete: { operationId: `delete_${stem}`, parameters, responses },
    };
    requests.push({ method: 'delete', url }, { method: 'delete', url: url.slice(0, -2) });
  }
  return { paths, requests, names };
}

/** `price` is the type of a schema that versions may disagree on. */
export function documentFrom(c: Choices, version = '1', price = 'number') {
  const spelling = c.of(SPELLINGS);
  const components = {
    parameters: {},
    responses: { Found: { description: 'Found' }, Page: { description: 'One page' } },
    schemas: {
      Address: {
        type: 'object',
        required: ['street'],
        properties: { street: { type: 'string' }, country: withDefault('country', 'string') },
      },
      Price: { type: price },
      ...Object.fromEntries(MODELS.map((name) => [name, model(name)])),
    },
  };
  if (version !== '1' && price !== 'number') components.schemas.User.properties.email = { type: 'string' };
  const families = ['notes', ...(c.once(3) ? ['files'] : [])].map((stem) =>
    family(c, stem, spelling, components),
  );
  const [first] = families;
  const target = Object.values(Object.values(first.paths).at(0)).find((each) => each.operationId);
  const parameters = Object.fromEntries(first.names.map((name) => [name, '$response.body#/id']));
  const links = c.once(4) && { links: { next: { operationId: target.operationId, parameters } } };
  if (first.names.length > 0 && c.once(4)) {
    const mappings = first.names.map((name) => [
      `integration.request.path.${name}`,
      `method.request.path.${name}`,
    ]);
    const uri = `https://backend.example/${first.names.map((name) => `{${name}}`).join('/')}`;
    target[INTEGRATION] = { type: 'http_proxy', uri, requestParameters: Object.fromEntries(mappings) };
  }
  const paths = {
    ...Object.assign({}, ...families.map((each) => each.paths)),
    '/hours': { get: { operationId: 'getHours', responses: { 200: { description: 'Open', ...links } } } },
  };
  return {
    data: { openapi: c.of(['3.0.3', '3.1.0']), info: { title: 'Lives', version }, paths, components },
    spelling,
    requests: families.flatMap((each) => each.requests),
  };
}
