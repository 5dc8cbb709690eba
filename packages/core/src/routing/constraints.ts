import { partsOf } from '../openapi/schema';
import type { Specification } from '../openapi/specification';
import { get, isTrue, items, stringOf, textOf, textsOf, unalias } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import { FORMATS } from './runtime/constraint';
import { compilePattern } from './runtime/pattern';
import type { Constraint } from './runtime/table';

/** Drops the undefined fields of an object, so that the printed table stays short. */
export const compact = <T extends object>(object: { [K in keyof T]: T[K] | undefined }): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;

export const nonEmpty = <List extends readonly unknown[]>(list: List | undefined): List | undefined =>
  list?.length ? list : undefined;

/** Returns a scalar as a request would send it: `1.0` arrives as `1`, and `True` as `true`. */
export function wireText(node: Node | undefined): string | undefined {
  const scalar = unalias(node);
  if (scalar?.kind !== 'scalar' || scalar.type === 'null') return undefined;
  if (scalar.type === 'boolean') return scalar.text.toLowerCase();
  const number = scalar.type === 'number' ? Number(scalar.text) : NaN;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? String(number) : scalar.text;
}

/** Returns the text of a `pattern` if the router can run it, and warns if it cannot. */
export function usablePattern(node: Node | undefined, specification: Specification): string | undefined {
  const pattern = stringOf(node);
  try {
    if (pattern !== undefined) compilePattern(pattern);
    return pattern;
  } catch (error) {
    const why = error instanceof SyntaxError ? 'it is malformed' : (error as Error).message;
    specification.report('warning', node, {
      code: 'unusable-pattern',
      cause: `routing ignores the pattern ${JSON.stringify(pattern?.slice(0, 200))}: ${why}`,
      hint: 'patterns run in linear time, so write it without lookaround, back references, \\b or very large counts',
    });
    return undefined;
  }
}

/** Returns a function that finds the first value of a keyword in the schemas or in those that they include. */
export function keywordsOf(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): (keyword: string) => Node | undefined {
  const parts = schemas.flatMap((schema) => partsOf(schema, specification));
  return (keyword) => parts.map((part) => get(part, keyword)).find(Boolean);
}

/**
 * Extracts the keywords that routing uses from a schema. Unions are followed one level only, which also ends cycles.
 */
export function constraintOf(
  schemas: readonly (Node | undefined)[],
  specification: Specification,
  isBranch = false,
): Constraint {
  const keyword = keywordsOf(schemas, specification);
  const number = (name: string): number | undefined => {
    const value = Number(textOf(keyword(name)));
    return Number.isFinite(value) ? value : undefined;
  };
  const types = [stringOf(keyword('type')) ?? textsOf(keyword('type'))].flat();
  const values = keyword('const') ? [keyword('const')] : items(keyword('enum'));
  const format = stringOf(keyword('format')) ?? '';
  const branches = isBranch ? [] : items(keyword('oneOf') ?? keyword('anyOf'));
  return compact<Constraint>({
    type: nonEmpty(types.length > 0 && isTrue(keyword('nullable')) ? [...types, 'null'] : types)?.sort(),
    enum: nonEmpty(values.flatMap((value) => wireText(value) ?? []))?.sort(),
    format: FORMATS.has(format) ? format : undefined,
    pattern: usablePattern(keyword('pattern'), specification),
    minLength: number('minLength') || undefined,
    maxLength: number('maxLength'),
    minimum: number('minimum'),
    maximum: number('maximum'),
    anyOf: nonEmpty(branches.map((branch) => constraintOf([branch], specification, true))),
  });
}

/** Drops the types that rule nothing out, in a union's branches too. */
function withoutTypes({ type, anyOf, ...rest }: Constraint, idle: readonly string[]): Constraint {
  return compact<Constraint>({
    type: type?.some((each) => idle.includes(each)) ? undefined : type,
    ...rest,
    anyOf: anyOf?.map((branch) => withoutTypes(branch, idle)),
  });
}

/**
 * Works like `constraintOf` for a parameter. Its value is always text, so `string`, `array` or `object` rule out
 * nothing.
 */
export const textConstraintOf = (schema: Node | undefined, specification: Specification): Constraint =>
  withoutTypes(constraintOf([schema], specification), ['string', 'array', 'object', 'file']);

/** Works like `constraintOf` for a field of a form. A list or an object is sent as text, and a binary string as a file. */
export function formConstraintOf(schemas: readonly Node[], specification: Specification): Constraint {
  const keyword = keywordsOf(schemas, specification);
  const isBinary =
    stringOf(keyword('format')) === 'binary' || (keyword('contentMediaType') && !keyword('contentEncoding'));
  return isBinary
    ? { type: ['file'] }
    : withoutTypes(constraintOf(schemas, specification), ['array', 'object']);
}
