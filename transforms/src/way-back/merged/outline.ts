import { RECORDS, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { container, elide, fill, hole, isBrief, SAME, type Slot } from '../holes';
import { parameterFrom, type QueryLayout } from './query-branch';
import {
  exampleHoleFor,
  exampleNamed,
  SchemaHoles,
  levelOf,
  type HoleLevel,
  type Moved,
} from './schema-holes';

/** Makes and fills the outlines in `x-overloads`, whose holes stand for parts of the merged operation. */

/** A user's text that looks like a hole is escaped with an extra `(`, so `(same)` is stored as `((same)`. */
const HOLE_OR_LOOKALIKE = /^\(+(?:same|using|inlining|anyOf|example)(?: \S+)?\)$/;

/**
 * Beside an `example`, the hole for a schema is wrapped, as in `schema: { x-overload: (same) }`. Linters check every
 * example against the `schema` beside it, and some crash if that is a string.
 */
const SHIELD = RECORDS.listed.key;

/** The merged operation and its generated schemas, from which holes are filled. */
export interface Base {
  readonly operation: Node;
  readonly version: number;
  readonly layout: QueryLayout;
  readonly specification: Specification;
  schemaNamed(name: string): Node | undefined;
}

export class Outlines {
  /** Collects the holes that could not be filled, because the merged operation no longer has what they stood for. */
  readonly missing: Node[] = [];
  readonly schemas: SchemaHoles;
  private readonly parameters: Map<string, Node>;
  private readonly parameterHoles = new Map<string, readonly Node[]>();
  private readonly claimedComments = new Map<Node, Set<string>>();

  constructor(
    readonly base: Base,
    moved: Moved = new Map(),
  ) {
    const { operation, specification } = base;
    this.parameters = new Map(
      openapi.parametersOf(operation, specification).map(({ id, node }) => [id, node]),
    );
    this.schemas = new SchemaHoles((name) => base.schemaNamed(name), moved);
  }

  /** Makes the outline of an overload. `branch` is its branch of the exploded query object, if there is one. */
  elide(operation: Node, branch: Node | undefined): Node {
    const outline = elide(operation, this.operationSlot(branch), this.base.specification);
    this.missing.length = 0;
    return outline;
  }

  fill(outline: Node, branch: Node | undefined): Node {
    return fill(outline, this.operationSlot(branch)) ?? outline;
  }

  private operationSlot(branch: Node | undefined): Slot {
    return container((key, _, holder) =>
      key === 'parameters'
        ? container((_, index) => new ParameterSlot(this, branch, holder, index))
        : new FieldSlot(this, holder, this.base.operation, 'operation', key),
    );
  }

  /**
   * Finds an overload's parameter in its branch of the query object, or else among the merged operation's parameters.
   */
  mergedParameter(id: string, branch: Node | undefined, ownFields?: readonly string[]): Node | undefined {
    const inBranch =
      branch && id.startsWith('query.')
        ? parameterFrom(branch, id.slice('query.'.length), this.base.layout, ownFields)
        : undefined;
    return inBranch ?? this.parameters.get(id);
  }

  /** The holes are cached, because the overloads of a large group repeat the same few hundred parameters. */
  holesForParameter(id: string): readonly Node[] {
    let holes = this.parameterHoles.get(id);
    if (!holes) this.parameterHoles.set(id, (holes = [hole(id)]));
    return holes;
  }

  /**
   * Whether `meaning` has the same text as `node`. A comment appears only once in the merged operation, so only the
   * first overload that asks may replace a commented node with a hole.
   */
  restores(node: Node, meaning: Node, base: Node, text: string): boolean {
    if (!this.base.specification.sameText(node, meaning)) return false;
    if (!tree.hasComments(node)) return true;
    const claimed = this.claimedComments.get(base) ?? new Set();
    if (claimed.has(text)) return false;
    this.claimedComments.set(base, claimed.add(text));
    return true;
  }
}

/** The slot of one item of `parameters`. Its hole is the parameter's id, such as `query.limit`. */
class ParameterSlot implements Slot {
  readonly opensAlias = true;

  constructor(
    private readonly outlines: Outlines,
    private readonly branch: Node | undefined,
    private readonly operation: Node,
    private readonly index: number,
  ) {}

  holesFor(node: Node): readonly Node[] {
    const { specification } = this.outlines.base;
    const listed = openapi.parametersOf(this.operation, specification)[this.index];
    return this.outlines.holesForParameter((listed ?? openapi.parameterOf(node, specification)).id);
  }

  isHole(node: Node): boolean {
    return tree.stringOf(node) !== undefined;
  }

  meaningOf(node: Node): Node | undefined {
    const { outlines } = this;
    return (
      outlines.mergedParameter(tree.stringOf(node) ?? '', this.branch) ?? void outlines.missing.push(node)
    );
  }

  accepts(node: Node, meaning: Node): boolean {
    return this.outlines.restores(node, meaning, meaning, SAME);
  }

  inside(node: Node): ((key: string) => Slot) | undefined {
    if (tree.has(node, '$ref') || !tree.asMapping(node)) return undefined;
    const { outlines } = this;
    const { id } = openapi.parameterOf(node, outlines.base.specification);
    const base = outlines.mergedParameter(id, this.branch, tree.keys(node));
    return (key) => new FieldSlot(outlines, node, base, 'payload', key);
  }
}

const WITHOUT_INSIDE: readonly HoleLevel[] = ['value', 'schema', 'example', 'literal'];

/** The slot of the field `key` of `holder`, whose counterpart in the merged operation is `holderBase`. */
class FieldSlot implements Slot {
  private readonly level: HoleLevel;
  private readonly base: Node | undefined;

  constructor(
    private readonly outlines: Outlines,
    private readonly holder: Node,
    private readonly holderBase: Node | undefined,
    private readonly holderLevel: HoleLevel,
    private readonly key: string,
  ) {
    this.level = levelOf(holderLevel, key, outlines.base.version);
    this.base = tree.get(holderBase, key);
  }

  holesFor(node: Node): readonly Node[] {
    const { level, base } = this;
    const text = tree.stringOf(node) ?? '';
    if (this.looksLikeHole(text)) return [tree.withText(node, `(${text}`)];
    if (level === 'literal' || isBrief(node)) return [];
    // The hole for `responses` lists the statuses, so that a response added later can be recognised as new.
    if (level === 'responses') return tree.hasComments(node) ? [] : [tree.shortList(tree.keys(node))];
    const named =
      level === 'example'
        ? exampleHoleFor(node, this.examples, this.key === 'example')
        : base && this.outlines.schemas.holeFor(node, base, level);
    const holes = base ? [this.shielded(SAME)] : [];
    if (named) holes.push(this.shielded(named));
    return holes;
  }

  isHole(node: Node): boolean {
    if (this.level === 'responses' && tree.asSequence(node)) return true;
    return this.looksLikeHole(this.textIn(node));
  }

  meaningOf(node: Node): Node | undefined {
    const { outlines, base } = this;
    const text = this.textIn(node);
    if (isEscaped(text)) return tree.withText(node, text.slice(1));
    if (tree.asSequence(node)) return this.responses(node);
    const meaning = text.startsWith('(example ')
      ? exampleNamed(text, this.examples, this.key === 'example')
      : base && outlines.schemas.meaningOf(text, base, this.level);
    return meaning ?? void outlines.missing.push(node);
  }

  accepts(node: Node, meaning: Node, made: Node): boolean {
    const text = this.textIn(made);
    return isEscaped(text) || this.outlines.restores(node, meaning, this.base ?? meaning, text);
  }

  inside(node: Node): ((key: string) => Slot) | undefined {
    if (WITHOUT_INSIDE.includes(this.level) || !tree.asMapping(node)) return undefined;
    return (key) => new FieldSlot(this.outlines, node, this.base, this.level, key);
  }

  private get examples(): Node | undefined {
    return this.holderLevel === 'examples' ? this.holderBase : tree.get(this.holderBase, 'examples');
  }

  /** In record format 1, `(example name)` is ordinary text and not a hole. */
  private looksLikeHole(text: string): boolean {
    if (!text.startsWith('(') || !HOLE_OR_LOOKALIKE.test(text)) return false;
    return this.outlines.base.version !== 1 || !/^\(+example/.test(text);
  }

  private textIn(node: Node): string {
    return tree.stringOf((this.level === 'schema' && tree.get(node, SHIELD)) || node) ?? '';
  }

  private shielded(text: string): Node {
    const { level, holder } = this;
    return level === 'schema' && (tree.has(holder, 'example') || tree.has(holder, 'examples'))
      ? tree.short(tree.mapping({ [SHIELD]: text }))
      : hole(text);
  }

  private responses(statuses: Node): Node | undefined {
    const { base } = this;
    const entries = tree
      .textsOf(statuses)
      .map((status) => tree.field(base, status))
      .filter((entry) => entry !== undefined);
    if (entries.length < tree.items(statuses).length) this.outlines.missing.push(statuses);
    return base && tree.withEntries(tree.editable(base), entries);
  }
}

const isEscaped = (text: string): boolean => text.startsWith('((');
