import {
  detach,
  get,
  holdsList,
  isRecordKey,
  items as itemsOf,
  keys,
  listedOperations,
  mapListed,
  mapOperations,
  mapping,
  rekeyed,
  rewrite,
  set,
  short,
  splitKey,
  textAt,
  withKey,
  withNode,
  type Node,
  type Parameter,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import { declareMissing, moveToQuery } from '../keys/key-parameters';
import { addParameters } from '../record/revision';
import { isMarked, mark, MARKER } from './marker';
import { NOTE, type ParameterEdit } from './parameter-edits';
import type { Path } from './paths';
import { COPY, copyChecksum, TEMPLATE } from './restore';
import { IN_KEY, isMultiSegment, patternOf, spansOf, type Span, type SpellingName } from './spans';
import { newParameter, mapParameters } from '../parameters';

/** What is to become of one path item. */
export interface Respelling {
  readonly item: PathItem;
  readonly spans: readonly Span[];
  readonly target: SpellingName;
  /** The first takes the item's place; the others are copies. */
  readonly paths: readonly [Path, ...Path[]];
}

const ownPattern = ({ resolved }: Parameter): string | undefined =>
  textAt(resolved, 'pattern') ?? textAt(get(resolved, 'schema'), 'pattern');

/** Whether writing the spans back in the usual way gives the item as it is, so that it needs no note. */
export function isUsual({ item, spans, target, paths }: Respelling, specification: Specification): boolean {
  const { path } = splitKey(item.entry.key);
  const declaredForAll = ({ parameters }: Span): boolean => {
    const declares = (holder: Node): boolean =>
      itemsOf(get(holder, 'parameters')).some((node) =>
        parameters.some((parameter) => parameter.node === node),
      );
    return (
      declares(item.entry.value) ||
      listedOperations(item.entry.value, specification).every(
        ({ operation }) => declares(operation) || holdsList(operation, specification),
      )
    );
  };
  const isUsualSpan = (span: Span): boolean => {
    const { spelling, name, variable, parameters } = span;
    if (
      spelling === 'expanded' ||
      spelling !== spans[0]?.spelling ||
      paths[0].names.get(span)?.join() !== name
    )
      return false;
    if (parameters.some((parameter) => parameter.name !== name)) return false;
    const usesMarker = spelling === MARKER || target === MARKER;
    if (
      usesMarker &&
      !(
        declaredForAll(span) &&
        parameters.every(({ resolved }) => isMarked(resolved) === (spelling === MARKER))
      )
    )
      return false;
    return spelling === MARKER || path.slice(variable.start, variable.end) === IN_KEY[spelling](name);
  };
  return (
    target !== 'expanded' && spans.length >= spansOf(item, specification).length && spans.every(isUsualSpan)
  );
}

export function editFor(
  { spans, target, paths }: Respelling,
  usual: boolean,
  parameter: Parameter,
): ParameterEdit | undefined {
  const span = spans.find(({ parameters }) => parameters.some(({ node }) => node === parameter.node));
  const names = (span && paths[0].names.get(span)) ?? [];
  const [name] = names;
  if (!span || name === undefined) return undefined;
  const { pattern } = span.variable;
  const isPiece = target === 'expanded' && (names.length > 1 || pattern !== undefined);
  const marks = target === MARKER && isMultiSegment(span) && !isMarked(parameter.resolved);
  const unmarks =
    target !== MARKER && isMarked(parameter.resolved) && (span.spelling === MARKER || target === 'expanded');
  return {
    name: name === parameter.name ? undefined : name,
    pattern:
      ownPattern(parameter) === undefined
        ? pattern && target !== 'expanded'
          ? patternOf(pattern)
          : undefined
        : isPiece
          ? patternOf(['*'])
          : undefined,
    marker: marks ? (usual ? 'on' : 'noted') : unmarks ? (usual ? 'off' : 'keep place') : undefined,
  };
}

/** Declares what `{?a,b}` said. */
function withQueryParameters(pathItem: Node, spans: readonly Span[], specification: Specification): Node {
  const names = spans.flatMap(({ variable: { kind, name, suffix } }) =>
    kind === 'query' ? (name + suffix).split(',').map((each) => each.replace(/[*:].*/, '')) : [],
  );
  if (names.length === 0) return pathItem;
  const moved = moveToQuery(pathItem, new Map(names.map((name) => [name, name])), NOTE, specification);
  return declareMissing(
    moved,
    names.map((name) => newParameter(name, 'query', false, undefined, specification)),
    NOTE,
    specification,
  );
}

/** The item under its first new template. `edited` has had its declared path parameters edited already. */
export function respelled(
  { item, spans, target, paths: [path] }: Respelling,
  edited: PathItem,
  usual: boolean,
  specification: Specification,
): PathItem {
  const { path: template, suffix } = splitKey(item.entry.key);
  if (usual) return rekeyed(edited, path.template + suffix);

  let node = withQueryParameters(edited.entry.value, spans, specification);
  for (const span of spans) {
    const [first, ...further] = (path.names.get(span) ?? []).map((name) =>
      newParameter(name, 'path', true, undefined, specification),
    );
    const declares = (holder: Node | undefined): boolean =>
      itemsOf(get(holder, 'parameters')).some((each) =>
        span.parameters.some((parameter) => parameter.node === each),
      );
    if (!first) continue;
    if (declares(item.entry.value)) node = addParameters(node, further, NOTE);
    else {
      const missing = [target === MARKER && isMultiSegment(span) ? mark(first) : first, ...further];
      const before = listedOperations(item.entry.value, specification).map(({ operation }) =>
        declares(operation),
      );
      let index = 0;
      node = mapOperations(node, (value) =>
        mapListed(value, specification, (operation) =>
          before[index++]
            ? addParameters(operation, further, NOTE)
            : holdsList(operation, specification)
              ? operation
              : addParameters(operation, missing, NOTE),
        ),
      );
    }
  }
  return rekeyed(withNode(edited, set(node, TEMPLATE, template)), path.template + suffix);
}

/** A further path for the same operations, which get ids of their own. */
export function copyFor(
  { item, spans, target, paths }: Respelling,
  path: Path,
  newId: (wanted: string) => string,
  specification: Specification,
): PathItem {
  const { suffix } = splitKey(item.entry.key);
  const spanOf = (node: Node): Span | undefined =>
    spans.find(({ parameters }) => parameters.some((parameter) => parameter.node === node));
  const withoutSpans = (holder: Node): Node =>
    mapParameters(holder, (node) => (spanOf(node) ? undefined : node));
  const renamed = (operation: Node): Node => {
    const id = textAt(operation, 'operationId');
    return id === undefined
      ? operation
      : set(operation, 'operationId', newId(`${id}_${paths.indexOf(path) + 1}`));
  };
  const declared = spans.flatMap((span) =>
    (path.names.get(span) ?? []).map((name) => {
      const [model] = span.parameters;
      if (model && !isMultiSegment(span)) return set(model.resolved, 'name', name);
      const parameter = newParameter(name, 'path', true, undefined, specification);
      return target === MARKER ? mark(parameter) : parameter;
    }),
  );
  const bare = mapOperations(withoutSpans(item.entry.value), (value) =>
    mapListed(value, specification, (operation) => renamed(withoutSpans(operation))),
  );
  const node = withQueryParameters(
    declared.length > 0
      ? set(bare, 'parameters', [...itemsOf(get(bare, 'parameters')), ...declared], keys(bare))
      : bare,
    spans,
    specification,
  );
  const copy = rewrite(detach(node), { drops: isRecordKey }, 'pathItems');
  const { key, spelling } = withKey(item.entry, path.template + suffix);
  return {
    ...item,
    entry: {
      key,
      spelling,
      value: set(copy, COPY, short(mapping({ of: paths[0].template, checksum: copyChecksum(copy) }))),
    },
  };
}
