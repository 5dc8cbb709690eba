import { isRecordKey, type Node, type Overload, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { agree, present, resolvedCopy, type Level } from '../edits/spot';

/** Rules that recognise the values that the first release generated. They must not change: see version-1.ts. */

export interface Field {
  readonly key: string;
  readonly level: Level;
  readonly parent: Field | undefined;
  readonly actual: Node | undefined;
  /** The overloads' values that were merged into this field. */
  readonly inputs: readonly Node[];
  readonly overloads: readonly Overload[];
  readonly specification: Specification;
}

interface Rule {
  isFor(field: Field): boolean;
  /** Whether the field still has the value that the merge wrote. Undefined passes the question to the next rule. */
  holds(field: Field): boolean | undefined;
}

/** Whether the first release took this field from any overload that had it, even if the others did not. */
export const isUnitedInVersion1 = (key: string): boolean =>
  /^(?:name|example|examples|explode|allowEmptyValue|allowReserved|x-multi-segment)$/.test(key);

export function joinedTexts(nodes: readonly Node[]): string | undefined {
  const texts = [...new Set(nodes.flatMap((node) => tree.stringOf(node)?.trim() || []))];
  const isBrief = texts.every((text) => text.length <= 80 && !text.includes('\n'));
  const paragraphs = texts.flatMap((text) => (/```|~~~/.test(text) ? text : text.split(/\n\n(?=\S)/)));
  const isOneLine = isBrief && texts.length <= 3 && texts.every((text) => !text.endsWith('.'));
  const joined = isOneLine ? texts.join(' / ') : [...new Set(paragraphs)].join('\n\n');
  if (texts.length < 2) return (texts[0] ?? nodes[0]) ? (texts[0] ?? '') : undefined;
  if (joined.length <= 600) return joined;
  if (isBrief) return `${texts.slice(0, 5).join(' / ')}, or one of ${texts.length - 5} others`;
  return texts.reduce((shortest, text) => (text.length < shortest.length ? text : shortest));
}

const parentsOf = ({ parent, specification }: Field): Node[] =>
  present(parent?.inputs.map((input) => resolvedCopy(input, specification)) ?? []);
const differ = (field: Field): boolean =>
  field.inputs.length < parentsOf(field).length || !agree(field.inputs);
const named =
  (keys: RegExp, ...levels: Level[]) =>
  ({ key, parent }: Field): boolean =>
    keys.test(key) && levels.includes(parent?.level ?? 'value');

/** Values are compared as text, since a key does not say of which type its value is. */
function isUnionOf(list: Node | undefined, values: readonly Node[]): boolean {
  const texts = (nodes: readonly Node[]): string =>
    [...new Set(nodes.map((node) => tree.textOf(node) ?? tree.hashOf(node)))].sort().join('\n');
  return list !== undefined && texts(tree.items(list)) === texts(values);
}

function isRequiredAsMerged(field: Field): boolean | undefined {
  const { actual, inputs, parent } = field;
  if (!inputs.some(tree.isTrue)) return undefined;
  if (parent?.key.startsWith('path.')) return tree.isTrue(actual);
  const holders = parent?.parent?.key === 'headers' ? parent.parent.parent : parent?.parent;
  const isEverywhere = inputs.length === holders?.inputs.length && inputs.every(tree.isTrue);
  // A parameter that was declared only by a query key with no value, as in `?acl`, was left optional.
  const mayBeLeftOut = parentsOf(field).some((input) => tree.keys(input).some(isRecordKey));
  return isEverywhere ? tree.isTrue(actual) || (mayBeLeftOut && !actual) : !actual;
}

function areAlternatives({ key, actual, overloads, specification }: Field): boolean {
  const unset =
    key === 'security' ? [tree.mapping({})] : key === 'servers' ? [tree.mapping({ url: '/' })] : [];
  const lists = overloads.map(({ operation, item }) =>
    tree.items(
      tree.get(operation, key) ?? tree.get(item.entry.value, key) ?? tree.get(specification.root, key),
    ),
  );
  return isUnionOf(
    actual,
    lists.flatMap((list) => (list.length > 0 ? list : unset)),
  );
}

const typesDiffer = (field: Field): boolean =>
  new Set(parentsOf(field).map((input) => tree.textAt(input, 'type'))).size > 1;

export const RULES: readonly Rule[] = [
  {
    isFor: ({ key }) => isRecordKey(key) || key === model.CONDITION,
    holds: ({ actual, inputs }) => !actual || (inputs.length > 0 && undefined),
  },
  {
    isFor: named(/^(?:description|summary)$/, 'object'),
    holds: ({ actual, inputs }) => tree.textOf(actual)?.trim() === joinedTexts(inputs)?.trim(),
  },
  { isFor: named(/^required$/, 'object'), holds: isRequiredAsMerged },
  {
    isFor: named(/^(?:security|servers|consumes|produces|schemes)$/, 'operation'),
    holds: (field) => (field.inputs.length > 0 && differ(field) ? areAlternatives(field) : undefined),
  },
  // Where overloads had a link or a callback of the same name, the first one was kept.
  {
    isFor: ({ parent }) => parent?.key === 'links' || parent?.parent?.key === 'callbacks',
    holds: ({ actual, inputs }) => tree.sameData(actual, inputs[0]),
  },
  {
    isFor: ({ parent, key }) => key === 'encoding' || parent?.key === 'encoding',
    holds: ({ actual, inputs }) =>
      (!actual && (!agree(inputs) || tree.keys(inputs[0]).length === 0)) || undefined,
  },
  // `formData` was dropped where there was a `body`, and `querystring` where there were `query` parameters.
  {
    isFor: named(/^(?:formData|querystring)\./, 'members'),
    holds({ key, actual, parent }) {
      const ids = [parent?.actual, ...(parent?.inputs ?? [])].flatMap(tree.keys);
      return (!actual && ids.some((id) => id !== key && /^(?:body$|query)/.test(id))) || undefined;
    },
  },
  {
    isFor: ({ key, actual }) =>
      key === 'body' && tree.sameData(actual, tree.mapping({ name: 'body', in: 'body', schema: {} })),
    holds: ({ inputs }) => inputs.length > 0,
  },
  {
    isFor: ({ actual }) => tree.textAt(actual, 'description') === 'Depends on the operation.',
    holds: ({ inputs }) => inputs.length > 0,
  },
  // A parameter whose `content` differed, or that had a schema in only some overloads, was made to allow anything.
  {
    isFor: (field) =>
      named(/^(?:content|schema)$/, 'object')(field) &&
      /^(?:parameters|headers)$/.test(field.parent?.parent?.key ?? '') &&
      parentsOf(field).some((input) => tree.has(input, 'content')),
    holds(field) {
      if (field.inputs.length > 0 && !differ(field)) return undefined;
      const isAnything =
        tree.sameData(field.actual, tree.mapping({})) && !tree.has(field.parent?.actual, 'content');
      return !field.actual || (field.key === 'schema' && isAnything);
    },
  },
  // Several `enum`s or `const`s became one `enum`, and lost their annotations.
  {
    isFor: named(/^(?:const|description|title|default|example)$/, 'schema'),
    holds: ({ actual, parent }) => (!actual && tree.has(parent?.actual, 'enum')) || undefined,
  },
  // Of Swagger 2.0 schemas that differed, only the type was kept.
  {
    isFor: ({ key, parent, specification }) =>
      specification.isSwagger && parent?.level === 'schema' && !agree(parent.inputs) && key !== 'type',
    holds: ({ key, actual }) =>
      !actual || (key === 'items' && tree.sameData(actual, tree.mapping({}))) || undefined,
  },
  {
    isFor: ({ key, parent, specification }) =>
      specification.isSwagger && parent?.level === 'schema' && key === 'type',
    holds(field) {
      const typeOf = (schema: Node): string | undefined =>
        openapi.partsOf(schema, field.specification).flatMap((part) => tree.textAt(part, 'type') ?? [])[0];
      const [type, ...others] = new Set(parentsOf(field).map(typeOf));
      return tree.textOf(field.actual) === (others.length === 0 ? type : undefined) || undefined;
    },
  },
  // A Swagger 2.0 parameter whose type differed became a string or a number.
  {
    isFor: (field) => field.specification.isSwagger && field.parent?.level === 'object' && typesDiffer(field),
    holds: ({ key, actual }) =>
      key === 'type' ? /^(?:string|number)$/.test(tree.textOf(actual) ?? '') : !actual || undefined,
  },
  {
    isFor: named(/^enum$/, 'schema', 'object'),
    holds(field) {
      const lists = parentsOf(field).map((input) => [
        ...tree.items(tree.get(input, 'enum')),
        ...present([tree.get(input, 'const')]),
      ]);
      return lists.length > 0 && lists.every((list) => list.length > 0)
        ? isUnionOf(field.actual, lists.flat())
        : !field.actual;
    },
  },
  {
    isFor: named(/^items$/, 'object'),
    holds: (field) =>
      field.inputs.length > 0 && differ(field)
        ? tree.sameData(field.actual, tree.mapping({ type: 'string' }))
        : undefined,
  },
  {
    isFor: named(/^pattern$/, 'object'),
    holds({ actual, inputs, parent }) {
      const either = [...new Set(inputs.map((input) => `(?:${tree.textOf(input) ?? ''})`))].join('|');
      return inputs.length === parent?.inputs.length && !agree(inputs)
        ? tree.textOf(actual) === either
        : undefined;
    },
  },
];
