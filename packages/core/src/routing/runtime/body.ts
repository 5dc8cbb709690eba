import { Form, NO_FIELDS, type Fields } from './form';
import { boundaryOf, parseMultipart } from './multipart';

/** `Headers`, `URLSearchParams`, `FormData` or `Map`. */
export interface Pairs {
  forEach(visit: (value: unknown, name: string) => void): void;
}

export const isPairs = (source: object): source is Pairs =>
  typeof (source as Partial<Pairs>).forEach === 'function';

/** The top-level properties of a body. */
export interface ParsedBody {
  /** This is undefined for a body whose properties cannot be read, such as XML. */
  readonly fields: Fields | undefined;
  readonly isUrlEncoded: boolean;
}

const EMPTY_BODY: ParsedBody = { fields: NO_FIELDS, isUrlEncoded: false };
const UNREADABLE_BODY: ParsedBody = { fields: undefined, isUrlEncoded: false };
const URL_ENCODED = /^application\/x-www-form-urlencoded\s*(?:[;,]|$)/i;
const JSON_TYPE = /^[^;]*[/+-]json\b/i;

// Every runtime has `TextDecoder`, but the type declarations of ES2020 do not.
declare const TextDecoder: new () => { decode(bytes: ArrayBufferView | ArrayBuffer): string };

const isBytes = (body: unknown): body is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(body) || Object.prototype.toString.call(body) === '[object ArrayBuffer]';

function propertiesOf(body: object): Fields {
  if (!isPairs(body)) {
    const isOwn = (name: string): boolean => Object.prototype.propertyIsEnumerable.call(body, name);
    return {
      get: (name): unknown => (isOwn(name) ? Reflect.get(body, name) : undefined),
      keys: () => Object.keys(body),
    };
  }
  const firstValues = new Map<string, unknown>();
  body.forEach((value, name) => {
    if (!firstValues.has(name)) firstValues.set(name, value);
  });
  return firstValues;
}

/** Text that starts with a brace is read as JSON whatever its type, since `curl -d` labels everything as a form. */
function parseBodyText(text: string, contentType: string | undefined): ParsedBody {
  const boundary = boundaryOf(contentType);
  if (boundary !== undefined) return { fields: parseMultipart(text, boundary), isUrlEncoded: false };
  if (!/^\s*\{/.test(text)) {
    // A JSON array or scalar is known to have no properties.
    if (JSON_TYPE.test(contentType ?? '')) return EMPTY_BODY;
    const isUrlEncoded = isFormType(contentType);
    return isUrlEncoded ? { fields: new Form(text), isUrlEncoded } : UNREADABLE_BODY;
  }
  try {
    return { fields: propertiesOf(JSON.parse(text.trimStart()) as object), isUrlEncoded: false };
  } catch {
    return UNREADABLE_BODY;
  }
}

const hasFields = (contentType: string): boolean =>
  URL_ENCODED.test(contentType) || JSON_TYPE.test(contentType) || boundaryOf(contentType) !== undefined;

/** Bytes may be a large upload, so they are decoded only if their media type is JSON or a form. */
function parseBodyBytes(bytes: ArrayBufferView | ArrayBuffer, contentType = ''): ParsedBody {
  if (bytes.byteLength === 0) return EMPTY_BODY;
  return hasFields(contentType)
    ? parseBodyText(new TextDecoder().decode(bytes), contentType)
    : UNREADABLE_BODY;
}

/** A stream, a `Blob` or a promise, whose content cannot be had without waiting. */
const isUnread = (body: object): boolean =>
  ['getReader', 'pipe', 'arrayBuffer', 'then'].some(
    (method) => typeof Reflect.get(body, method) === 'function',
  );

/** Taking such a body for one without fields would send the request to another overload. */
function refuseUnread(contentType: string | undefined): ParsedBody {
  if (contentType !== undefined && !hasFields(contentType)) return UNREADABLE_BODY;
  throw new TypeError(
    'the body selects the overload, but it is a stream, as that of a Fetch Request is: ' +
      'pass { method, url, headers, body: await request.clone().arrayBuffer() }',
  );
}

export const isFormType = (contentType: string | undefined): boolean =>
  contentType === undefined || URL_ENCODED.test(contentType);

export function parseBody(body: unknown, contentType: string | undefined): ParsedBody {
  if (body === undefined || body === null || body === '') return EMPTY_BODY;
  if (typeof body === 'string') return parseBodyText(body, contentType);
  if (isBytes(body)) return parseBodyBytes(body, contentType);
  if (typeof body !== 'object' || Array.isArray(body)) return EMPTY_BODY;
  if (isUnread(body)) return refuseUnread(contentType);
  const isUrlEncoded =
    contentType === undefined
      ? Object.prototype.toString.call(body) === '[object URLSearchParams]'
      : URL_ENCODED.test(contentType);
  return { fields: propertiesOf(body), isUrlEncoded };
}
