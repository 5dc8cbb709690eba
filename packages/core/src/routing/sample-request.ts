// Writes requests from what the table asks of an overload, and lets the router say which of them reaches it.
import { bodyProperty } from '../model/selector';
import { requestContent, schemaOfParameter } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { shapeOf } from '../openapi/template';
import { compact, constraintOf, textConstraintOf } from './constraints';
import { describeField } from './describe';
import type { Member } from './groups';
import type { RoutedDocument } from './routed-document';
import { ParsedRequest } from './runtime/request';
import { findTarget, type Router } from './runtime/router';
import type { Constraint, Field } from './runtime/table';
import { textMatching, valuesFitting } from './sample-values';

/** Names an operation by the fields that `inspect` gives it. A field that is left out fits any. */
export interface SampleOptions {
  readonly method?: string | undefined;
  readonly path?: string | undefined;
  readonly operationId?: string | undefined;
  readonly fragment?: string | null | undefined;
}

export interface SampleRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
}

/** A field of a request, with its schema's types. Without a `value`, it only has to be there. */
interface Sent extends Field, Pick<Constraint, 'type'> {
  readonly value?: string | undefined;
}

/** The most values that are tried for a field. A narrower overload may take the first few. */
const ATTEMPTS = 12;

const FORM = 'application/x-www-form-urlencoded';

const nth = <T>(list: readonly T[] = [], attempt: number): T | undefined => list[attempt % list.length];

/** Half a surrogate pair cannot be escaped, and stays. */
const escaped = (text: string): string => text.replace(/\P{Cs}+/gu, encodeURIComponent);

function pathOf({ form }: Member, attempt: number, specification: Specification): string {
  let path = '';
  let slot = 0;
  for (const piece of form.template) {
    if (typeof piece === 'string') {
      path += piece.replace(/[^%\p{Cs}]+/gu, encodeURI);
      continue;
    }
    const [parameter, prefix = ''] = [form.parameters[slot], form.prefixes[slot++]];
    const { takes = '*', declared: [declared] = [] } = parameter ?? {};
    const filled = takes.replaceAll('**', 'docs/notes.md').replaceAll('*', 'example');
    const schema = textConstraintOf(declared && schemaOfParameter(declared), specification);
    const values = valuesFitting(schema, [filled]);
    const isFixed = takes !== '*' && takes !== '**' && piece.pattern === undefined;
    const value = isFixed ? filled : (nth(values, attempt) ?? filled);
    path += path.endsWith(prefix) ? '' : prefix;
    path += takes === '*' ? escaped(value) : value.split('/').map(escaped).join('/');
  }
  return path;
}

/** Returns the sets of fields to try: what is required, and then that with the optional ones that may break a tie. */
function fieldSetsOf({ overload, target }: Member, attempt: number, specification: Specification): Sent[][] {
  const { selectors = [], expects = [], extras = [] } = target;
  const selected = new Set(selectors.map(describeField));
  const isFree = (field: Field): boolean => !selected.has(describeField(field));
  const typed = (field: Sent): Sent => {
    if (field.in !== 'body') return field;
    const { type } = constraintOf(bodyProperty(overload, field.name, specification), specification);
    return { ...field, ...(type && { type }) };
  };
  const expected = expects
    .filter(isFree)
    .map((field) => ({ ...field, value: nth(valuesFitting(field), attempt) }));
  const required = [
    ...selectors.filter(({ negated }) => !negated).map(typed),
    ...expected.filter(({ optional }) => !optional),
  ];
  const optional = [
    ...expected.filter((field) => field.optional),
    ...extras.filter(isFree).map((field) => ({ ...field, value: 'example' })),
  ];
  return [required, ...optional.map((field) => [...required, field]), [...required, ...optional]];
}

/** An object that is sent in pieces is represented by its first piece. */
function sentName({ name, parts: [part] = [] }: Field): string {
  if (part === undefined) return name;
  return part.replace(/\[\*$/, '[example]').replace(/\*$/, 'example');
}

const asForm = (fields: readonly Sent[]): string =>
  fields.map((field) => [sentName(field), field.value ?? []].flat().map(escaped).join('=')).join('&');

function jsonValue({ value, type = ['string'] }: Sent): unknown {
  if (type.includes('string')) return value ?? 'example';
  if (type.includes('array')) return [];
  if (type.includes('boolean')) return value !== 'false';
  if (type.includes('integer') || type.includes('number')) return Number(value ?? 7);
  return value ?? {};
}

function bodyOf(fields: readonly Sent[], contentType = ''): string | undefined {
  if (fields.length === 0) return undefined;
  if (contentType.startsWith(FORM)) return asForm(fields);
  return JSON.stringify(Object.fromEntries(fields.map((field) => [field.name, jsonValue(field)])));
}

function requestWith(member: Member, fields: readonly Sent[], attempt: number, specification: Specification) {
  const { overload, target } = member;
  const at = (place: Field['in']): Sent[] => fields.filter((field) => field.in === place);
  const [declared] = requestContent(overload.operation, overload.parameters, specification);
  // Without a type, a body is taken for JSON.
  const form = at('body').length > 0 && declared?.mediaType === FORM ? [FORM] : [];
  const [contentType, accept] = [target.consumes ?? form, target.produces].map((types) =>
    nth(types, attempt)?.replaceAll('*', 'example'),
  );
  const headers = compact<Record<string, string>>({
    ...Object.fromEntries(at('header').map(({ name, value = 'example' }) => [name, value])),
    ...(at('cookie').length > 0 && { Cookie: asForm(at('cookie')).replaceAll('&', '; ') }),
    'Content-Type': contentType,
    Accept: accept,
  });
  const query = asForm(at('query'));
  return { search: query && `?${query}`, headers, body: bodyOf(at('body'), contentType) };
}

/** Returns a URL that a server's pattern matches. Its scheme and host may be left open. */
const urlOfServer = (pattern: string): string =>
  textMatching(pattern.replace('^[^/]+:', '^https:').replace('//[^/]+', '//example\\.com')) ?? '';

function* requestsFor(method: string, member: Member, router: Router, specification: Specification) {
  // A relative URL fits every server, so a full one is needed only where the server selects.
  for (const server of ['', ...(member.target.servers ?? router.table.servers).map(urlOfServer)])
    for (let attempt = 0; attempt < ATTEMPTS; attempt++)
      for (const fields of fieldSetsOf(member, attempt, specification)) {
        const { search, ...rest } = requestWith(member, fields, attempt, specification);
        const url = server + pathOf(member, attempt, specification) + search;
        for (const each of method === '*' ? ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'] : [method])
          yield compact<SampleRequest>({ method: each, url, ...rest });
      }
}

function membersNamed({ groups }: RoutedDocument, wanted: SampleOptions) {
  const { method, path, operationId, fragment } = wanted;
  const all = groups.flatMap((group) => group.members.map((member) => ({ method: group.method, member })));
  const named = all.filter(
    ({ member: { overload, target }, ...group }) =>
      (method === undefined || method.toUpperCase() === group.method.replace('*', 'ANY')) &&
      (operationId === undefined || operationId === target.operationId) &&
      (fragment === undefined || fragment === (overload.fragment ?? null)) &&
      (path === undefined || shapeOf(path) === shapeOf(overload.path)),
  );
  // A group goes by the path of its first overload. The others may name their parameters differently.
  const exact = named.filter(({ member }) => member.overload.path === path);
  return exact.length > 0 ? exact : named;
}

/** Returns a request that reaches an operation. For one that loses a tie, the request reaches the winner. */
export function sampleRequest(
  document: RoutedDocument,
  router: Router,
  wanted: SampleOptions,
): SampleRequest | undefined {
  let first: SampleRequest | undefined;
  for (const { method, member } of membersNamed(document, wanted))
    for (const request of requestsFor(method, member, router, document.specification)) {
      if (findTarget(router, new ParsedRequest(request))?.target === member.target) return request;
      first ??= request;
    }
  return first;
}
