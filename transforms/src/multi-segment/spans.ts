import {
  get,
  items,
  listedOperations,
  mayMention,
  parameterOf,
  splitKey,
  variablesOf,
  type Node,
  type Parameter,
  type PathItem,
  type Specification,
  type Variable,
} from '@oas-xform/core';
import { isMarked, MARKER } from './marker';

/** The spellings that live in the key, and how each writes a parameter. */
export const IN_KEY = {
  greedy: (name: string) => `{${name}+}`,
  rfc6570: (name: string) => `{+${name}}`,
  wildcard: (name: string) => `{${name}=**}`,
  star: (name: string) => `{*${name}}`,
} as const;

export type SpellingName = keyof typeof IN_KEY | typeof MARKER | 'expanded';

/** A variable that is more than an ordinary path parameter. */
export interface Span {
  readonly variable: Variable;
  readonly spelling: SpellingName;
  /** A name without the spelling's marks. */
  readonly name: string;
  /** Its declarations, on the path item and on the operations. */
  readonly parameters: readonly Parameter[];
}

/** Every parameter that a path item or its operations list. A reference to nothing is not this transform's to report. */
export const allParameters = (pathItem: Node, specification: Specification): Parameter[] =>
  [pathItem, ...listedOperations(pathItem, specification).map(({ operation }) => operation)]
    .flatMap((holder) => items(get(holder, 'parameters')))
    .flatMap((node) => (specification.leadsSomewhere(node) ? parameterOf(node, specification) : []));

export function spansOf({ entry }: PathItem, specification: Specification): Span[] {
  const variables = variablesOf(splitKey(entry.key).path);
  const mayBeMarked =
    variables.length > 0 && (mayMention(entry.value, MARKER) || specification.files.names.length > 1);
  if (!mayBeMarked && variables.every(({ spelling }) => !spelling)) return [];
  const declared = allParameters(entry.value, specification).filter(({ place }) => place === 'path');
  const names = ({ prefix, name, suffix }: Variable): string[] => [name, prefix + name + suffix];
  const known = new Set(variables.flatMap(names));
  return variables.flatMap((variable): Span | [] => {
    // A bare `*` is declared under any name that the template does not use.
    const isBare = variable.name === '*';
    const stray = isBare ? declared.find(({ name }) => name === '*' || !known.has(name))?.name : undefined;
    const parameters = declared.filter(({ name }) =>
      isBare ? name === stray : names(variable).includes(name),
    );
    const spelling =
      variable.spelling ??
      (variable.suffix === '' && parameters.some(({ resolved }) => isMarked(resolved)) ? MARKER : undefined);
    const name =
      isBare || variable.name === ''
        ? stray?.replace(/\W/g, '') || (known.has('path') ? 'rest' : 'path')
        : variable.name;
    return spelling ? { variable, spelling, name, parameters } : [];
  });
}

export const isMultiSegment = ({ variable, spelling }: Span): boolean =>
  variable.kind === 'segments' || spelling === MARKER;

/** `shelves/*` as a schema's `pattern`. */
export const patternOf = (segments: readonly string[]): string =>
  `^${segments.map((segment) => segment.replace(/\*\*|\*|[.+?^${}()|[\]\\]/g, (mark) => (mark === '**' ? '.+' : mark === '*' ? '[^/]+' : `\\${mark}`))).join('/')}$`;
