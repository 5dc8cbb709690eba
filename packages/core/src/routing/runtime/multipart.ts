import type { Fields } from './form';

const BOUNDARY = /^multipart\/form-data\s*;.*\bboundary=(?:"([^"]+)"|([^;\s]+))/i;
const DISPOSITION = /^content-disposition:.*$/im;
const PART_NAME = /;\s*name=(?:"([^"]*)"|([^;\s]+))/i;

export const boundaryOf = (contentType = ''): string | undefined =>
  BOUNDARY.exec(contentType)?.slice(1).join('');

/** Reads `multipart/form-data` (RFC 7578). A file becomes an empty object, since routing asks only that it is one. */
export function parseMultipart(text: string, boundary: string): Fields {
  const firstValues = new Map<string, unknown>();
  for (const part of `\r\n${text}`.split(`\r\n--${boundary}`).slice(1, -1)) {
    const end = part.indexOf('\r\n\r\n');
    const disposition = DISPOSITION.exec(part.slice(0, Math.max(end, 0)))?.[0] ?? '';
    const name = PART_NAME.exec(disposition)?.slice(1).join('');
    if (name !== undefined && !firstValues.has(name))
      firstValues.set(name, /;\s*filename\*?=/i.test(disposition) ? {} : part.slice(end + 4));
  }
  return firstValues;
}
