import {
  asMapping,
  asSequence,
  dig,
  editable,
  entryOf,
  field,
  fields,
  get,
  has,
  hasComments,
  items,
  keys,
  mapping,
  mapValues,
  parameterOf,
  parametersOf,
  RECORDS,
  sameData,
  sequenceOf,
  short,
  stringOf,
  textAt,
  textsOf,
  withEntries,
  withText,
  type Entry,
  type Node,
  type Specification,
} from '@oas-xform/core';
import { SHORTEST_ELIDED, SAME, hole, mapOwn } from '../holes';
import { branchName } from './meta';
import { parameterFrom, type QueryLayout } from './query-branch';

/**
 * An overload, told in terms of the merged operation. `elide` makes a hole only where `fill` gives the very
 * bytes back, so the round trip is exact by construction, however the two were merged.
 */

/** The objects of an operation in which holes may stand. Anywhere else a string is a string. */
type Level =
  'operation' | 'responses' | 'payload' | 'content' | 'media' | 'headers' | 'schema' | 'literal' | 'value';

function levelOf(parent: Level, key: string): Level {
  // A parameter is found by its name, and an added tag shows against the tags that the record has.
  if ((parent === 'payload' && key === 'name') || (parent === 'operation' && key === 'tags'))
    return 'literal';
  if (parent === 'operation') return key === 'responses' ? key : key === 'requestBody' ? 'payload' : 'value';
  if (parent === 'responses' || parent === 'headers')
    return key.startsWith('x-') && parent === 'responses' ? 'value' : 'payload';
  if (parent === 'content') return 'media';
  return key === 'schema' || key === 'content' || key === 'headers' ? key : 'value';
}

const HOLE = /^\((same|using|inlining|anyOf)(?: (\S+))?\)$/;
const LOOKS_LIKE_HOLE = /^\(+(?:same|using|inlining|anyOf)(?: \S+)?\)$/;

/** What the holes of one merged operation are filled from. */
export class Outlines {
  /** The holes that pointed at nothing: at what has been removed since, or because the record is damaged. */
  readonly missing: Node[] = [];
  /** A union that has lost the member which a hole names. */
  thinned: Node | undefined;
  private readonly parameters: Map<string, Node>;
  private readonly branches = new Map<Node, Map<string, Node>>();
  private readonly claimed = new Map<Node, Set<string>>();

  constructor(
    private readonly merged: Node,
    private readonly schemaNamed: (name: string) => Node | undefined,
    private readonly layout: QueryLayout,
    private readonly specification: Specification,
  ) {
    this.parameters = new Map(parametersOf(merged, specification).map(({ id, node }) => [id, node]));
  }

  /** `holes` says where each schema went; `branch` is the overload's branch of the exploded object. */
  elide(operation: Node, moved: ReadonlyMap<Node, readonly string[]>, branch: Node | undefined): Node {
    const outline = (node: Node, base: Node | undefined, level: Level): Node => {
      const text = stringOf(node);
      const isBrief = level === 'literal' || (node.kind === 'scalar' && node.text.length < SHORTEST_ELIDED);
      if (isBrief || !base)
        return text !== undefined && LOOKS_LIKE_HOLE.test(text) ? withText(node, `(${text}`) : node;
      const schema = schemaIn(node, level);
      // The statuses are always named, so that a response that is added later is known to be new.
      for (const candidate of level === 'responses'
        ? []
        : [SAME, schema && holeForSchema(schema, schemaIn(base, level), moved)]) {
        if (candidate && this.restores(node, this.expand(candidate, base, level), base, candidate))
          return hole(candidate);
      }
      if (level === 'responses') {
        const statuses = fields(node).map((entry) => entryOf('', entry.key));
        if (!hasComments(node) && this.specification.sameText(node, pick(base, keys(node))))
          return short(sequenceOf(statuses));
      }
      return within(node, base, level);
    };
    const within = (node: Node, base: Node, level: Level): Node =>
      level === 'value' ||
      level === 'schema' ||
      !asMapping(node) ||
      (level !== 'operation' && node.kind === 'alias')
        ? node
        : mapOwn(node, (value, key) =>
            level === 'operation' && key === 'parameters'
              ? mapValues(value, parameter)
              : shielded(outline(value, get(base, key), levelOf(level, key)), key, node),
          );
    const parameter = (node: Node): Node => {
      const { id, name } = parameterOf(node, this.specification);
      const base = this.parameterBase(id, name, branch);
      if (!base) return node;
      if (this.restores(node, base, base, SAME)) return hole(id);
      return has(node, '$ref')
        ? node
        : within(node, this.parameterBase(id, name, branch, keys(node)) ?? base, 'payload');
    };
    return within(operation, this.merged, 'operation');
  }

  fill(operation: Node, branch: Node | undefined): Node {
    const filled = (node: Node, base: Node | undefined, level: Level): Node | undefined => {
      const text = stringOf(level === 'schema' ? (get(node, SHIELD) ?? node) : node);
      if (text !== undefined) {
        if (!HOLE.test(text)) return LOOKS_LIKE_HOLE.test(text) ? withText(node, text.slice(1)) : node;
        return (base && this.expand(text, base, level)) ?? void this.missing.push(node);
      }
      if (level !== 'responses' || !asSequence(node)) return within(node, base, level);
      if (textsOf(node).some((status) => !has(base, status))) this.missing.push(node);
      return base && pick(base, textsOf(node));
    };
    const within = (node: Node, base: Node | undefined, level: Level): Node | undefined => {
      if (level === 'value' || level === 'schema' || !asMapping(node)) return node;
      // What the merged operation has lost, every overload loses.
      if (!base && level !== 'operation' && hasHoles(node)) return void this.missing.push(node);
      return mapOwn(node, (value, key) =>
        level === 'operation' && key === 'parameters'
          ? mapValues(value, parameter)
          : filled(value, get(base, key), levelOf(level, key)),
      );
    };
    const parameter = (node: Node): Node | undefined => {
      const text = stringOf(node);
      if (text !== undefined)
        return (
          this.parameterBase(text, text.slice(text.indexOf('.') + 1), branch) ?? void this.missing.push(node)
        );
      if (has(node, '$ref')) return node;
      const { id, name } = parameterOf(node, this.specification);
      return within(node, this.parameterBase(id, name, branch, keys(node)), 'payload');
    };
    return within(operation, this.merged, 'operation') ?? operation;
  }

  private parameterBase(
    id: string,
    name: string,
    branch: Node | undefined,
    ownFields?: readonly string[],
  ): Node | undefined {
    return (
      (branch && id.startsWith('query.') ? parameterFrom(branch, name, this.layout, ownFields) : undefined) ??
      this.parameters.get(id)
    );
  }

  /** A comment stands once in the merged operation, so it can stand for that of one overload only. */
  private restores(node: Node, candidate: Node | undefined, base: Node, text: string): boolean {
    if (!this.specification.sameText(node, candidate)) return false;
    if (!hasComments(node)) return true;
    const claims = this.claimed.get(base) ?? new Set();
    this.claimed.set(base, claims);
    return claims.size < claims.add(text).size;
  }

  /** The base, with the schema that the hole names in the place of its own. */
  private expand(text: string, base: Node, level: Level): Node | undefined {
    if (text === SAME) return base;
    const [, verb, name = ''] = HOLE.exec(text) ?? [];
    const [schema = '', ...path] = name.split('/');
    if (level !== 'schema') {
      const key =
        level === 'content' ? this.mediaTypeWith(schema, base) : has(base, 'content') ? 'content' : 'schema';
      const inner = key === undefined ? undefined : get(base, key);
      const expanded = inner && this.expand(text, inner, levelOf(level, key ?? ''));
      const others = (value: Node): Node | undefined => (level === 'content' ? undefined : value);
      return expanded && mapValues(base, (value, each) => (each === key ? expanded : others(value)));
    }
    if (verb === 'inlining') return dig(this.schemaNamed(schema), path);
    const member =
      verb === 'anyOf' ? items(get(base, 'anyOf'))[Number(name)] : this.branchesOf(base).get(name);
    if (!member && (has(base, 'oneOf') || has(base, 'anyOf'))) this.thinned ??= base;
    return member;
  }

  /** A hole is made for one media type. Any other has been added since, and is placed as an edit. */
  private mediaTypeWith(branch: string, content: Node): string | undefined {
    const all = fields(content);
    const holdsIt = ({ value }: Entry): boolean => this.branchesOf(get(value, 'schema') ?? value).has(branch);
    return (all.length === 1 ? all[0] : all.find(holdsIt))?.key;
  }

  private branchesOf(union: Node): Map<string, Node> {
    let branches = this.branches.get(union);
    if (!branches) {
      const members = items(get(union, 'oneOf') ?? get(union, 'anyOf')).reverse();
      this.branches.set(
        union,
        (branches = new Map(members.map((member) => [branchName(textAt(member, '$ref') ?? ''), member]))),
      );
    }
    return branches;
  }
}

/** Linters check an example against the `schema` beside it, wherever it is, and some crash if that is a string. */
const SHIELD = RECORDS.listed.key;

function shielded(value: Node, key: string, holder: Node): Node {
  const needsIt =
    key === 'schema' &&
    value.kind === 'scalar' &&
    value.type === 'string' &&
    (has(holder, 'example') || has(holder, 'examples'));
  return needsIt ? short(mapping({ [SHIELD]: value })) : value;
}

/** The one schema that a body, response, parameter or `content` has. */
function schemaIn(node: Node | undefined, level: Level): Node | undefined {
  if (level === 'schema') return node;
  if (level === 'content')
    return fields(node).length === 1 ? get(fields(node)[0]?.value, 'schema') : undefined;
  return level === 'payload' || level === 'media'
    ? (get(node, 'schema') ?? schemaIn(get(node, 'content'), 'content'))
    : undefined;
}

const pick = (responses: Node, statuses: readonly string[]): Node =>
  withEntries(
    editable(responses),
    statuses.flatMap((status) => field(responses, status) ?? []),
  );

const hasHoles = (node: Node): boolean =>
  fields(node).some(({ value }) => HOLE.test(stringOf(value) ?? '') || hasHoles(value));

function holeForSchema(
  schema: Node,
  union: Node | undefined,
  moved: ReadonlyMap<Node, readonly string[]>,
): string | undefined {
  const path = moved.get(schema);
  if (path) return `(inlining ${path.join('/')})`;
  const reference = textAt(schema, '$ref');
  if (reference !== undefined) return `(using ${branchName(reference)})`;
  const index = items(get(union, 'anyOf')).findIndex((member) => sameData(member, schema));
  return index < 0 ? undefined : `(anyOf ${index})`;
}
