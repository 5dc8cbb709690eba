import {
  RECORDS,
  type Location,
  type Node,
  type Parameter,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { revise, unrevise } from '../way-back/revision';
import { mark, MARKER, remark, unmark } from './marker';
import { recordedParameters } from './related';
import { allParameters } from './spans';
import { mapEveryParameter } from '../parameters';

export const NOTE = RECORDS.spelling.key;

/** What a path needs done to one of its parameters. */
export interface ParameterEdit {
  readonly name?: string | undefined;
  readonly required?: true | undefined;
  readonly pattern?: string | undefined;
  /** It becomes one of the segments that its pattern was about. */
  readonly isPiece?: true | undefined;
  /** `keep place` takes the marker off in a way that puts it back only where it was. `false` is for a needless one. */
  readonly marker?: 'on' | 'noted' | 'off' | 'keep place' | 'false' | undefined;
  /** Sets the marker's camel-case alias to false, on a parameter that becomes a single segment. */
  readonly aliasOff?: true | undefined;
}

export function withPattern(parameter: Node, pattern: string): Node {
  if (tree.has(parameter, 'type')) return tree.set(parameter, 'pattern', pattern);
  const schema = tree.get(parameter, 'schema');
  return schema
    ? tree.set(
        parameter,
        'schema',
        tree.set(
          tree.has(schema, '$ref') ? tree.mapping({ allOf: [tree.detach(schema)] }) : tree.detach(schema),
          'pattern',
          pattern,
        ),
      )
    : parameter;
}

/** A pattern that the schema includes from elsewhere cannot be overridden, so that schema is replaced. */
function asPiece(parameter: Node): Node {
  const includes = ['$ref', 'allOf', 'anyOf', 'oneOf'].some((key) =>
    tree.has(tree.get(parameter, 'schema'), key),
  );
  return withPattern(
    includes ? tree.set(parameter, 'schema', { type: 'string' }) : parameter,
    openapi.patternOf('*'),
  );
}

function edited(node: Node, edit: ParameterEdit, specification: Specification): Node {
  const { name, required, pattern, isPiece, marker } = edit;
  const isShared = tree.has(node, '$ref');
  const markerOff = marker === 'off' || marker === 'keep place';
  const noted = (parameter: Node): Node => {
    let result =
      name === undefined
        ? parameter
        : tree.set(parameter, 'name', tree.withText(tree.get(parameter, 'name') as Node, name));
    if (required) result = tree.set(result, 'required', true);
    if (isPiece) result = asPiece(result);
    if (pattern !== undefined) result = withPattern(result, pattern);
    if (marker === 'false') result = tree.set(result, MARKER, false);
    if (edit.aliasOff) result = tree.set(result, openapi.MULTI_SEGMENT_ALIAS, false);
    if (marker === 'noted' || (isShared && marker === 'on')) result = mark(result);
    // A copy is made even with nothing to change, when what it refers to changes for another path.
    return isShared
      ? ({ ...tree.detach(markerOff ? unmark(result, false) : result), style: 'block' } as Node)
      : result;
  };
  if (isShared) return revise(node, NOTE, specification, noted);
  return revise(
    markerOff ? unmark(node, marker === 'keep place') : marker === 'on' ? mark(node) : node,
    NOTE,
    specification,
    noted,
  );
}

function updated(
  specification: Specification,
  { file, path }: Location,
  change: (node: Node) => Node,
): Specification {
  return specification.with(
    tree.updateAt(specification.rootOf(file), path, (node) => change(node as Node)),
    file,
  );
}

/**
 * Decides, for parameters that several paths share, whether one can be edited where it is defined. It can if
 * every path needs the same of it. Otherwise the paths that need an edit get a copy.
 */
export class ParameterEditor {
  private readonly definitions = new Map<Node, { location: Location; edits: Set<string>; inline?: string }>();

  constructor(
    private readonly specification: Specification,
    items: readonly PathItem[],
    private readonly editOf: (item: PathItem, parameter: Parameter) => ParameterEdit | undefined,
    isOneFile: boolean,
  ) {
    for (const item of items) {
      for (const parameter of allParameters(item.entry.value, specification).filter(
        ({ place }) => place === 'path',
      )) {
        const location = specification.locate(parameter.node) as Location;
        const edit = JSON.stringify(editOf(item, parameter) ?? {});
        const definition = this.definitions.get(location.node) ?? { location, edits: new Set<string>() };
        definition.edits.add(isOneFile && location.file !== specification.entry ? '{}' : edit);
        if (location.node === parameter.node) definition.inline = edit;
        this.definitions.set(location.node, definition);
      }
    }
    // The overloads in a merge's record are not respelled, so a parameter that they refer to must stay as it is.
    for (const node of items.flatMap(({ entry }) => recordedParameters(entry.value)))
      if (tree.has(node, '$ref') && specification.leadsSomewhere(node))
        this.definitions.get((specification.locate(node) as Location).node)?.edits.add('{}');
  }

  private inPlace(node: Node): string {
    const definition = this.definitions.get(node);
    return definition?.inline ?? (definition?.edits.size === 1 ? [...definition.edits].join() : '{}');
  }

  private needsCopy(item: PathItem, parameter: Parameter): boolean {
    if (parameter.place !== 'path' || !tree.has(parameter.node, '$ref')) return false;
    const { node } = this.specification.locate(parameter.node) as Location;
    return JSON.stringify(this.editOf(item, parameter) ?? {}) !== this.inPlace(node);
  }

  copies(item: PathItem): boolean {
    return allParameters(item.entry.value, this.specification).some((parameter) =>
      this.needsCopy(item, parameter),
    );
  }

  /** The item with its own parameters edited, and copies of the shared ones that cannot be. */
  apply(item: PathItem): PathItem {
    const { specification } = this;
    const change = (node: Node): Node => {
      const parameter = specification.leadsSomewhere(node)
        ? openapi.parameterOf(node, specification)
        : undefined;
      if (parameter?.place !== 'path') return node;
      const isDone = tree.has(node, '$ref') && !this.needsCopy(item, parameter);
      return isDone ? node : edited(node, this.editOf(item, parameter) ?? {}, specification);
    };
    return model.withNode(item, mapEveryParameter(item.entry.value, specification, change));
  }

  /** The specification with the shared parameters edited where they are defined. */
  shared(): Specification {
    let result = this.specification;
    for (const [node, { location, inline }] of this.definitions) {
      const edit = JSON.parse(this.inPlace(node)) as ParameterEdit;
      if (inline === undefined)
        result = updated(result, location, (definition) => edited(definition, edit, this.specification));
    }
    return result;
  }
}

/** Takes back the edits to the parameters that these items share with others. `marked` names those that had a marker. */
export function restoreShared(
  specification: Specification,
  item: PathItem,
  marked: ReadonlySet<string>,
): Specification {
  return allParameters(item.entry.value, specification).reduce((result, { node, place }) => {
    const location = place === 'path' && tree.has(node, '$ref') ? result.locate(node) : undefined;
    const isInPaths = location?.file === result.entry && /paths$/.test(location.path[0] ?? '');
    return location && !isInPaths
      ? updated(result, location, (definition) => remarked(unrevise(definition, NOTE, result), marked))
      : result;
  }, specification);
}

export const remarked = (parameter: Node, marked: ReadonlySet<string>): Node =>
  marked.has(tree.textAt(parameter, 'name') ?? '') ? remark(parameter) : parameter;
