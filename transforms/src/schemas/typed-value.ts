import type { Node, Scalar, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

const scalar = (type: Scalar['type'], text: string): Scalar => tree.newScalar(type, text);

export const stringValue = (text: string): Scalar => scalar('string', text);

/** Converts a value from a key to the type of the tag's schemas. For example, `1` is a number if they say `integer`. */
export function typedValue(
  text: string,
  schemas: readonly (Node | undefined)[],
  specification: Specification,
): Scalar {
  const listed = openapi.allowedValues(schemas, specification)?.map(tree.unalias);
  const same = listed?.find((value) => value?.kind === 'scalar' && value.text === text) as Scalar | undefined;
  if (same) return scalar(same.type, text);
  const types = openapi.typesOf(schemas, specification) ?? ['string'];
  if (types.includes('string')) return stringValue(text);
  if (types.includes('boolean') && /^(?:true|false)$/.test(text)) return scalar('boolean', text);
  const isNumber = (types.includes('integer') || types.includes('number')) && /^-?\d+(?:\.\d+)?$/.test(text);
  return isNumber ? scalar('number', text.replace(/(?<=^-?)0+(?=\d)/, '')) : stringValue(text);
}
