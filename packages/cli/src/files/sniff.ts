import { charsetOf } from './charset';

const VERSION_FIELD = /(?:openapi|swagger)["']?\s*:\s*(?:[!&]\S+\s+)?["']?\d/;
const HEAD = 4096;

/** The ASCII of a file in any charset, valid or not: enough to search it without decoding it. */
export const asciiOf = (bytes: Buffer): string =>
  charsetOf(bytes) === 'utf8' ? bytes.toString('latin1') : bytes.toString('latin1').replaceAll('\0', '');

/**
 * False for a file that is certainly not OpenAPI. Asked before parsing, so that a Helm template or a
 * `tsconfig.json` with comments is passed over, while a broken OpenAPI document is reported.
 */
export const mayBeOpenApi = (bytes: Buffer): boolean =>
  VERSION_FIELD.test(asciiOf(bytes.subarray(0, HEAD))) || VERSION_FIELD.test(asciiOf(bytes));
