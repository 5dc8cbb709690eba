import { Form, NO_FIELDS, type Fields } from './form';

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
    return { get: (name): unknown => (isOwn(name) ? Reflect.get(body, name) : undefined) };
  }
  const firstValues = new Map<string, unknown>();
  body.forEach((value, name) => {
    if (!firstValues.has(name)) firstValues.set(name, value);
  });
  return firstValues;
}

/** Text that starts with a brace is read as JSON whatever its type, since `curl -d` labels everything as a form. */
function parseBodyText(text: string, contentType: string | undefined): ParsedBody {
  if (!/^\s*\{/.test(text)) {
    const isUrlEncoded = contentType === undefined || URL_ENCODED.test(contentType);
    return isUrlEncoded ? { fields: new Form(text), isUrlEncoded } : UNREADABLE_BODY;
  }
  try {
    return { fields: propertiesOf(JSON.parse(text.trimStart()) as object), isUrlEncoded: false };
  } catch {
    return UNREADABLE_BODY;
  }
}

/** Bytes may be a large upload, so they are decoded only if their media type is JSON or a form. */
function parseBodyBytes(bytes: ArrayBufferView | ArrayBuffer, contentType = ''): ParsedBody {
  if (bytes.byteLength === 0) return EMPTY_BODY;
  const hasFields = URL_ENCODED.test(contentType) || JSON_TYPE.test(contentType);
  return hasFields ? parseBodyText(new TextDecoder().decode(bytes), contentType) : UNREADABLE_BODY;
}

export function parseBody(body: unknown, contentType: string | undefined): ParsedBody {
  if (body === undefined || body === null || body === '') return EMPTY_BODY;
  if (typeof body === 'string') return parseBodyText(body, contentType);
  if (isBytes(body)) return parseBodyBytes(body, contentType);
  if (typeof body !== 'object' || Array.isArray(body)) return UNREADABLE_BODY;
  const isUrlEncoded =
    contentType === undefined
      ? Object.prototype.toString.call(body) === '[object URLSearchParams]'
      : URL_ENCODED.test(contentType);
  return { fields: propertiesOf(body), isUrlEncoded };
}
