import type { Match, Matcher } from 'oas-xform';
import type { Group, MultiSegment, Overload } from '../routing/group';
import { requestOf, type RequestText } from '../routing/request-text';

export type SampleQuestion = ForOverload | { parameter: MultiSegment };

interface ForOverload {
  group: Group;
  overload: Overload;
}

type Schema = NonNullable<Overload['pathSchemas']>[string];

const BY_FORMAT: Record<string, string> = {
  uuid: '123e4567-e89b-42d3-a456-426614174000',
  date: '2024-01-31',
  'date-time': '2024-01-31T12:00:00Z',
  email: 'ada@example.com',
  ipv4: '192.0.2.1',
};

/** Undefined where the schema suggests no value. */
function valueFor(schema: Schema = {}): string | undefined {
  const { type = [], format = '', minimum = -Infinity, maximum = Infinity } = schema;
  if (schema.enum) return schema.enum[0];
  if (schema.anyOf) return valueFor(schema.anyOf[0]);
  if (type.includes('integer') || type.includes('number'))
    return String(Math.min(Math.max(7, minimum), maximum));
  return type.includes('boolean') ? 'true' : BY_FORMAT[format];
}

/** Tried in turn for the other path parameters, since a pattern may be what selects. */
const PATH_VALUES = ['example', '7', '123e4567-e89b-42d3-a456-426614174000', '2024-01-31', '1.5'];

function fill(template: string, fallback: string, schemas: Overload['pathSchemas'] = {}): string {
  return template.replace(/\{([^}]*)\}/g, (_, expression: string) => {
    const [name = '', pattern = '*'] = expression.split('=');
    const value = valueFor(schemas[name.replace(/^[/;.+*]|[+*?]$/g, '')]) ?? fallback;
    return `${expression.startsWith('/') ? '/' : ''}${pattern.replace(/\*+/g, value)}`;
  });
}

function write({ group, overload }: ForOverload, pathValue: string): RequestText {
  const needed = (place: string) => overload.selectors.filter((each) => each.in === place && !each.negated);
  const query = needed('query').map(({ name, value }) =>
    [name, ...(value === undefined ? [] : [value])].map(encodeURIComponent).join('='),
  );
  const headers = [
    ...needed('header').map(({ name, value = 'example' }) => `${name}: ${value}`),
    ...(overload.consumes ?? []).slice(0, 1).map((type) => `Content-Type: ${type}`),
    ...(overload.produces ?? []).slice(0, 1).map((type) => `Accept: ${type}`),
  ];
  const body = needed('body').map(({ name, value = 'example' }) => [name, value] as const);
  const method = group.method === 'ANY' ? 'GET' : group.method;
  return {
    line: `${method} ${fill(group.path, pathValue, overload.pathSchemas)}${query.length > 0 ? `?${query.join('&')}` : ''}`,
    headers: headers.join('\n'),
    body: body.length > 0 ? JSON.stringify(Object.fromEntries(body)) : '',
  };
}

function matchOf(matcher: Matcher, text: RequestText): Match | undefined {
  const { request } = requestOf(text);
  return request && matcher.match(request);
}

/** A request with all that selects an overload. For the loser of a tie, it reaches the winner. */
function forOverload(matcher: Matcher, question: ForOverload): RequestText {
  const reaches = (text: RequestText): boolean =>
    matchOf(matcher, text)?.operationId === question.overload.operationId;
  // The value that a schema suggests may suit a narrower overload too.
  const unguided = { ...question, overload: { ...question.overload, pathSchemas: {} } };
  const samples = [question, unguided].flatMap((each) => PATH_VALUES.map((value) => write(each, value)));
  return samples.find(reaches) ?? write(question, 'example');
}

/** A request with slashes in the parameter, by a method that the path has. */
function forParameter(matcher: Matcher, { path, name, takes }: MultiSegment): RequestText {
  const value = takes.replace('**', 'docs/notes.md').replaceAll('*', 'example');
  const isOwn = (expression: string): boolean => expression.match(/[\w-]+/)?.[0] === name.replace('+', '');
  const spelled = path.replace(/\{(\/?)[^}]*\}|\*[\w*]*/g, (expression, slash: string = '') =>
    isOwn(expression) || expression.startsWith('*') ? slash + value : expression,
  );
  const by = (method: string): RequestText => ({
    line: `${method} ${fill(spelled, 'example')}`,
    headers: '',
    body: '',
  });
  return (
    ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'].map(by).find((text) => matchOf(matcher, text)) ?? by('GET')
  );
}

export const sampleRequest = (matcher: Matcher, question: SampleQuestion): RequestText =>
  'parameter' in question ? forParameter(matcher, question.parameter) : forOverload(matcher, question);
