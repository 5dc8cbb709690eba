import {
  model,
  openapi,
  tree,
  type Node,
  type Parameter,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import type { MARKER } from './marker';

/** The spellings that live in the key, and how each writes a parameter. */
export const IN_KEY = {
  greedy: (name: string) => `{${name}+}`,
  rfc6570: (name: string) => `{+${name}}`,
  wildcard: (name: string, takes = '**') => `{${name}=${takes}}`,
  star: (name: string) => `{*${name}}`,
} as const;

export type SpellingName = keyof typeof IN_KEY | typeof MARKER | 'expanded';

/** A variable that is more than an ordinary path parameter. */
export interface Span extends openapi.PathParameter {
  /** How it is written now. No conversion writes `pattern` or `option`. */
  readonly spelling: NonNullable<openapi.PathParameter['spansBy']>;
  /** A name without the spelling's marks. */
  readonly name: string;
}

/** The path items of a document, in its order. */
export const itemsOf = (specification: Specification): PathItem[] =>
  model
    .familiesOf(specification)
    .flatMap(({ items }) => items)
    .sort((a, b) => a.index - b.index);

export const pathOf = ({ entry }: PathItem): string => openapi.splitKey(entry.key).path;

export const hasOperations = ({ entry }: PathItem): boolean => openapi.operationsOf(entry.value).length > 0;

/** Every parameter that a path item or its operations list. A reference to nothing is not this step's to report. */
export const allParameters = (pathItem: Node, specification: Specification): Parameter[] =>
  [pathItem, ...openapi.listedOperations(pathItem, specification).map(({ operation }) => operation)]
    .flatMap((holder) => tree.items(tree.get(holder, 'parameters')))
    .flatMap((node) => (specification.leadsSomewhere(node) ? openapi.parameterOf(node, specification) : []));

/** A catch-all without a name takes that of its declaration, or else one that the path does not have. */
function nameFor({ variable, declared }: openapi.PathParameter, path: string): string {
  if (variable.name !== '*') return variable.name;
  const hasPath = openapi.variablesOf(path).some(({ name }) => name === 'path');
  return declared[0]?.name.replace(/\W/g, '') || (hasPath ? 'rest' : 'path');
}

/** `multiSegment` has the names that the user says span segments. */
export function spansOf(
  item: PathItem,
  specification: Specification,
  multiSegment: readonly string[] = [],
): Span[] {
  const path = pathOf(item);
  if (!/[{*]/.test(path)) return [];
  const parameters = allParameters(item.entry.value, specification);
  return openapi.pathParametersOf(path, parameters, specification, multiSegment).flatMap((parameter) => {
    const spelling = parameter.variable.spelling ?? parameter.spansBy;
    return spelling ? { ...parameter, spelling, name: nameFor(parameter, path) } : [];
  });
}

export const isDeclaration = ({ declared }: Span, node: Node): boolean =>
  declared.some((parameter) => parameter.node === node);

/** Whether an operation or a path item lists a declaration of the span itself. */
export const declares = (holder: Node, span: Span): boolean =>
  tree.items(tree.get(holder, 'parameters')).some((node) => isDeclaration(span, node));

/** What `expanded` writes segments for: the pattern of the key, or of the schema if that has several segments. */
export const wildcardsOf = ({ variable, takes }: Span): string =>
  variable.pattern || takes.includes('/') ? takes : '**';
