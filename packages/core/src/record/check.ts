import { asSequence, field, fields, has, items, textOf, unalias } from '../source/tree/access';
import type { Entry, Node } from '../source/tree/node';
import type { JsonType, RecordSchema } from './shape';

export interface Fault {
  readonly at: Node | Entry;
  readonly what: string;
  /** Whether a later release could have written this. Otherwise the record is damaged. */
  readonly isNewer?: boolean;
}

const KIND_NAMES: Record<JsonType, string> = {
  string: 'a text',
  boolean: 'true or false',
  integer: 'a number',
  null: 'null',
  array: 'a list',
  object: 'a mapping',
};

/** Any scalar counts as a string, since a tool that saves the file may remove the quotes from `'200'`. */
function isOfKind(node: Node, kind: JsonType): boolean {
  const meant = unalias(node);
  if (meant?.kind !== 'scalar') return kind === (meant?.kind === 'sequence' ? 'array' : 'object');
  if (kind === 'string') return meant.type !== 'null';
  return meant.type === (kind === 'integer' ? 'number' : kind);
}

const fitsType = (node: Node, { type }: RecordSchema): boolean =>
  type === undefined || [type].flat().some((kind) => isOfKind(node, kind));

function faultInFields(node: Node, shape: RecordSchema, name: string): Fault | undefined {
  const { properties = {}, additionalProperties, required = [] } = shape;
  // `version` is checked first, since a newer version would explain any other fault.
  const version = field(node, 'version');
  for (const entry of version ? [version, ...fields(node)] : fields(node)) {
    const inner = Object.hasOwn(properties, entry.key) ? properties[entry.key] : additionalProperties;
    if (inner === false) return { at: entry, what: `the field ${entry.key} of ${name}`, isNewer: true };
    const fault = inner && faultIn(entry.value, inner, `${entry.key} of ${name}`);
    if (fault) return fault;
  }
  const missing = required.find((key) => !has(node, key));
  return missing === undefined ? undefined : { at: node, what: `${name} has no ${missing}` };
}

function faultInItems(node: Node, shape: RecordSchema, name: string): Fault | undefined {
  if (items(node).length < (shape.minItems ?? 0)) return { at: node, what: `${name} is empty` };
  for (const item of items(node)) {
    const fault = shape.items && faultIn(item, shape.items, `an entry of ${name}`);
    if (fault) return fault;
  }
  return undefined;
}

/** Returns the first way in which a record departs from its declared shape. */
export function faultIn(node: Node, shape: RecordSchema, name: string): Fault | undefined {
  if (shape.anyOf) {
    const faults = shape.anyOf
      .filter((each) => fitsType(node, each))
      .map((each) => faultIn(node, each, name));
    if (faults.length === 0) return { at: node, what: `${name} is of the wrong type` };
    return faults.includes(undefined) ? undefined : faults.at(-1);
  }
  if (!fitsType(node, shape)) {
    const kinds = [shape.type ?? []].flat().map((kind) => KIND_NAMES[kind]);
    return { at: node, what: `${name} is not ${kinds.join(' or ')}` };
  }
  const text = textOf(node);
  if (shape.enum && !shape.enum.some((value) => String(value) === text))
    return { at: node, what: `the value ${text ?? 'given'} for ${name}`, isNewer: true };
  if (shape.pattern !== undefined && !new RegExp(shape.pattern).test(text ?? ''))
    return { at: node, what: `${name} cannot be ${text ?? 'that'}` };
  if (text !== undefined) return undefined;
  return asSequence(node) ? faultInItems(node, shape, name) : faultInFields(node, shape, name);
}
