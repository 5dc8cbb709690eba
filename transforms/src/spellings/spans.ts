import { RECORDS, type Node, type Parameter, type PathItem, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { MARKER } from './marker';

/** The spellings that live in the key, and how each writes a parameter. */
export const IN_KEY = {
  greedy: (name: string) => `{${name}+}`,
  rfc6570: (name: string) => `{+${name}}`,
  wildcard: (name: string, takes = '**') => `{${name}=${takes}}`,
  star: (name: string) => `{*${name}}`,
} as const;

export type SpellingName = keyof typeof IN_KEY | typeof MARKER | 'expanded';

export const SPELLING_NAMES = [MARKER, ...Object.keys(IN_KEY), 'expanded'] as SpellingName[];

export const isSpellingName = (name: string): name is SpellingName =>
  SPELLING_NAMES.includes(name as SpellingName);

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

/** Whether this is an empty path item that was added because `x-ms-paths` needs each of its paths in `paths` too. */
export const isAddedBase = ({ entry }: PathItem): boolean =>
  tree.textAt(entry.value, RECORDS.base.key) === 'added';

export const hasOperations = ({ entry }: PathItem): boolean => openapi.operationsOf(entry.value).length > 0;

/** Every parameter that a path item or its operations list. A reference to nothing is not this step's to report. */
export const allParameters = (pathItem: Node, specification: Specification): Parameter[] =>
  [pathItem, ...openapi.listedOperations(pathItem, specification).map(({ operation }) => operation)]
    .flatMap((holder) => tree.items(tree.get(holder, 'parameters')))
    .flatMap((node) => (specification.leadsSomewhere(node) ? openapi.parameterOf(node, specification) : []));

/** Leaves out the parameters of a path item that each of its operations declares again, since those say nothing. */
function withoutOverridden(
  parameters: readonly Parameter[],
  pathItem: Node,
  specification: Specification,
): Parameter[] {
  const inherited = tree.items(tree.get(pathItem, 'parameters'));
  const lists = openapi
    .listedOperations(pathItem, specification)
    .map(({ operation }) => tree.items(tree.get(operation, 'parameters')));
  const isOverridden = ({ id, node }: Parameter): boolean =>
    inherited.includes(node) &&
    lists.length > 0 &&
    lists.every((list) =>
      parameters.some((own) => own.id === id && own.node !== node && list.includes(own.node)),
    );
  return parameters.filter((parameter) => !isOverridden(parameter));
}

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
  const read = (parameters: readonly Parameter[]): openapi.PathParameter[] =>
    openapi.pathParametersOf(path, parameters, specification, multiSegment);
  const parameters = allParameters(item.entry.value, specification);
  return read(parameters).flatMap((parameter, index) => {
    const spelling = parameter.variable.spelling ?? parameter.spansBy;
    const counts = (): boolean =>
      read(withoutOverridden(parameters, item.entry.value, specification))[index]?.spansBy !== undefined;
    return spelling && (parameter.variable.spelling || counts())
      ? { ...parameter, spelling, name: nameFor(parameter, path) }
      : [];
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
