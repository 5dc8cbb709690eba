import { RECORDS, type Node, type Parameter, type PathItem, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { declareOptional } from '../keys/key-parameters';
import { newParameter } from '../parameters';
import { addParameters } from '../way-back/revision';
import { dropParameters } from './dropped';
import { isMarked, isMarkedAsUsual, mark, MARKER } from './marker';
import { NOTE, withPattern, type ParameterEdit } from './parameter-edits';
import type { Respelling } from './plan';
import {
  declares,
  IN_KEY,
  isDeclaration,
  pathOf,
  spansOf,
  wildcardsOf,
  type Span,
  type SpellingName,
} from './spans';

/** Writes one path item under its new template. */

/** On a path item whose spelling lost something: the template that it had. */
export const TEMPLATE = RECORDS.template.key;
/** Beside it: the parameters that span segments only because the `multiSegment` option said so. */
export const DECLARED = RECORDS.declared.key;

const isDeclaredForAll = (pathItem: Node, span: Span, specification: Specification): boolean =>
  declares(pathItem, span) ||
  openapi
    .listedOperations(pathItem, specification)
    .every(({ operation }) => declares(operation, span) || openapi.holdsList(operation, specification));

/** Whether converting back would give the item as it is, so that it needs no record. */
export function comesBack({ item, spans, target, paths }: Respelling, specification: Specification): boolean {
  const keepsName = (span: Span): boolean =>
    paths[0].names.get(span)?.join() === span.name && span.declared.every(({ name }) => name === span.name);
  const markersComeBack = (span: Span): boolean =>
    span.declared.every(({ resolved }) => !isMarked(resolved) || isMarkedAsUsual(resolved)) &&
    isDeclaredForAll(item.entry.value, span, specification) &&
    span.declared.every(({ resolved }) => isMarked(resolved) === (span.spelling === MARKER));
  const isUsual = (span: Span): boolean => {
    const { spelling, name, variable } = span;
    if (spelling === 'pattern' || spelling === 'option' || spelling !== spans[0]?.spelling) return false;
    if ((spelling === MARKER || target === MARKER) && !markersComeBack(span)) return false;
    const usual = spelling === MARKER ? `{${name}}` : IN_KEY[spelling](name);
    return keepsName(span) && pathOf(item).slice(variable.start, variable.end) === usual;
  };
  return target !== 'expanded' && spans.length >= spansOf(item, specification).length && spans.every(isUsual);
}

/** The pattern of a key that the target cannot spell, as a schema's. */
const keyPattern = ({ variable, takes }: Span, target: SpellingName): string | undefined =>
  variable.pattern && target !== 'expanded' ? openapi.patternOf(takes) : undefined;

function markerEdit(
  { item, target }: Respelling,
  span: Span,
  parameter: Parameter,
  isRecorded: boolean,
  specification: Specification,
): ParameterEdit['marker'] {
  if (isMarked(parameter.resolved)) {
    if (target === MARKER) return undefined;
    if (span.spansBy === MARKER) return isRecorded ? 'keep place' : 'off';
    return target === 'expanded' ? 'false' : undefined;
  }
  // Of the declarations under one key, only some may have the pattern.
  const spansItself = (): boolean =>
    openapi
      .pathParametersOf(pathOf(item), [parameter], specification)
      .some(({ spansBy }) => spansBy === 'pattern');
  const comes =
    target === MARKER && (span.spansBy === 'pattern' ? spansItself() : span.spansBy !== undefined);
  return comes ? (isRecorded ? 'noted' : 'on') : undefined;
}

export function editFor(
  respelling: Respelling,
  isRecorded: boolean,
  parameter: Parameter,
  specification: Specification,
): ParameterEdit | undefined {
  const span = respelling.spans.find((each) => isDeclaration(each, parameter.node));
  const name = span && respelling.paths[0].names.get(span)?.[0];
  if (!span || name === undefined) return undefined;
  const { target } = respelling;
  const hasPattern = span.spansBy === 'pattern' || openapi.patternIn(parameter, specification) !== undefined;
  const hasSegments = span.spansBy === 'pattern' || wildcardsOf(span) !== '**' || span.pattern !== undefined;
  return {
    name: name === parameter.name ? undefined : name,
    required: (span.isOptional && !parameter.required) || undefined,
    pattern: hasPattern ? undefined : keyPattern(span, target),
    isPiece: (target === 'expanded' && hasPattern && hasSegments) || undefined,
    aliasOff:
      (target === 'expanded' && tree.has(parameter.resolved, openapi.MULTI_SEGMENT_ALIAS)) || undefined,
    marker: markerEdit(respelling, span, parameter, isRecorded, specification),
  };
}

/** Declares what `{?a,b}` said. */
export function withQueryParameters(
  pathItem: Node,
  spans: readonly Span[],
  specification: Specification,
): Node {
  const names = spans.flatMap(({ variable: { kind, name } }) => (kind === 'query' ? name : []));
  return declareOptional(pathItem, names, NOTE, specification);
}

/** New declarations for the parameters that a span has become. */
export function declarationsFor(
  span: Span,
  names: readonly string[],
  target: SpellingName,
  specification: Specification,
): Node[] {
  const pattern = keyPattern(span, target);
  return names.map((name) => {
    const plain = newParameter(name, 'path', true, undefined, specification);
    const parameter = pattern === undefined ? plain : withPattern(plain, pattern);
    return target === MARKER && span.spansBy ? mark(parameter) : parameter;
  });
}

/** Adds the parameters that a span has become and nothing declares. `written` is the path item before any edit. */
function withMissing(
  pathItem: Node,
  written: Node,
  span: Span,
  all: readonly Node[],
  specification: Specification,
): Node {
  const further = all.slice(1);
  if (declares(written, span)) return addParameters(pathItem, further, NOTE);
  const before = openapi.listedOperations(written, specification).map(({ operation }) => operation);
  return openapi.mapEveryOperation(pathItem, specification, (operation) => {
    if (declares(before.shift() ?? operation, span)) return addParameters(operation, further, NOTE);
    return openapi.holdsList(operation, specification) ? operation : addParameters(operation, all, NOTE);
  });
}

/** The item under its first new template. `edited` has had its declared path parameters edited already. */
export function respelled(
  { item, spans, target, paths: [path] }: Respelling,
  edited: PathItem,
  isRecorded: boolean,
  specification: Specification,
): PathItem {
  const key = openapi.withPath(item.entry.key, path.template);
  if (!isRecorded) return model.rekeyed(edited, key);

  let node = withQueryParameters(edited.entry.value, spans, specification);
  const literal: Span[] = [];
  for (const span of spans.filter(({ variable }) => variable.kind !== 'query')) {
    const declarations = declarationsFor(span, path.names.get(span) ?? [], target, specification);
    if (declarations.length === 0) literal.push(span);
    node = withMissing(node, item.entry.value, span, declarations, specification);
  }
  if (literal.length > 0) {
    const drop = (holder: Node): Node =>
      dropParameters(holder, (parameter) => literal.some((span) => isDeclaration(span, parameter)));
    node = openapi.mapEveryOperation(drop(node), specification, drop);
  }
  node = tree.set(node, TEMPLATE, pathOf(item));
  const declared = spans.flatMap(({ spansBy, name }) => (spansBy === 'option' ? name : []));
  if (declared.length > 0) node = tree.set(node, DECLARED, tree.shortList(declared));
  return model.rekeyed(model.withNode(edited, node), key);
}
