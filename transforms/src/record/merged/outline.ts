import { openapi, RECORDS, tree, type Node, type Specification } from '@oas-xform/core';
import { container, elide, fill, hole, isBrief, SAME, type Slot } from '../holes';
import { parameterFrom, type QueryLayout } from './query-branch';
import { exampleHoleFor, exampleNamed, SchemaHoles, levelOf, type Level, type Moved } from './schema-holes';

/** An overload, told in terms of the merged operation. */

const VERBS_OF_VERSION_1 = 'same|using|inlining|anyOf';

/** Linters check an example against the `schema` beside it, wherever it is, and some crash if that is a string. */
const SHIELD = RECORDS.listed.key;

/** What the holes of one merged operation are filled from. */
export interface Base {
  readonly operation: Node;
  readonly version: number;
  readonly layout: QueryLayout;
  readonly specification: Specification;
  schemaNamed(name: string): Node | undefined;
}

export class Outlines {
  /** The holes that stood for something that the merged operation no longer has. */
  readonly missing: Node[] = [];
  readonly schemas: SchemaHoles;
  private readonly parameters: Map<string, Node>;
  /** A text that looks like a hole has one more `(` in the outline. */
  private readonly holeOrLookalike: RegExp;
  private readonly claimedComments = new Map<Node, Set<string>>();

  constructor(
    private readonly base: Base,
    moved: Moved = new Map(),
  ) {
    const { operation, specification, version } = base;
    this.parameters = new Map(
      openapi.parametersOf(operation, specification).map(({ id, node }) => [id, node]),
    );
    this.schemas = new SchemaHoles((name) => base.schemaNamed(name), moved);
    const verbs = version === 1 ? VERBS_OF_VERSION_1 : `${VERBS_OF_VERSION_1}|example`;
    this.holeOrLookalike = new RegExp(String.raw`^\(+(?:${verbs})(?: \S+)?\)$`);
  }

  /** `branch` is the overload's branch of the exploded object. */
  elide(operation: Node, branch: Node | undefined): Node {
    const outline = elide(operation, this.operationSlot(branch), this.base.specification);
    this.missing.length = 0;
    return outline;
  }

  fill(outline: Node, branch: Node | undefined): Node {
    return fill(outline, this.operationSlot(branch)) ?? outline;
  }

  private operationSlot(branch: Node | undefined): Slot {
    const parameter = this.parameterSlot(branch);
    const { operation } = this.base;
    return container((key, _, holder) =>
      key === 'parameters' ? container(() => parameter) : this.fieldSlot(holder, operation, 'operation', key),
    );
  }

  /** A parameter is found by its name, which stands for all of it where nothing differs. */
  private parameterSlot(branch: Node | undefined): Slot {
    const { specification, layout } = this.base;
    const merged = (id: string, ownFields?: readonly string[]): Node | undefined =>
      (branch && id.startsWith('query.')
        ? parameterFrom(branch, id.slice('query.'.length), layout, ownFields)
        : undefined) ?? this.parameters.get(id);
    return {
      opensAlias: true,
      holesFor: (node) => [hole(openapi.parameterOf(node, specification).id)],
      isHole: (node) => tree.stringOf(node) !== undefined,
      meaningOf: (node) => merged(tree.stringOf(node) ?? '') ?? void this.missing.push(node),
      accepts: (node, meaning) => this.restores(node, meaning, meaning, SAME),
      inside: (node) => {
        if (tree.has(node, '$ref') || !tree.asMapping(node)) return undefined;
        const base = merged(openapi.parameterOf(node, specification).id, tree.keys(node));
        return (key) => this.fieldSlot(node, base, 'payload', key);
      },
    };
  }

  /** The slot of the field `key` of `holder`, whose counterpart in the merged operation is `holderBase`. */
  private fieldSlot(holder: Node, holderBase: Node | undefined, holderLevel: Level, key: string): Slot {
    const level = levelOf(holderLevel, key, this.base.version);
    const base = tree.get(holderBase, key);
    const examples = holderLevel === 'examples' ? holderBase : tree.get(holderBase, 'examples');
    const textIn = (node: Node): string =>
      tree.stringOf((level === 'schema' && tree.get(node, SHIELD)) || node) ?? '';
    const isEscaped = (node: Node): boolean => textIn(node).startsWith('((');
    const shielded = (text: string): Node =>
      level === 'schema' && (tree.has(holder, 'example') || tree.has(holder, 'examples'))
        ? tree.short(tree.mapping({ [SHIELD]: text }))
        : hole(text);

    return {
      holesFor: (node) => {
        const text = tree.stringOf(node) ?? '';
        if (this.holeOrLookalike.test(text)) return [tree.withText(node, `(${text}`)];
        if (level === 'literal' || isBrief(node)) return [];
        // The statuses are always named, so that a response that is added later is known to be new.
        if (level === 'responses') return tree.hasComments(node) ? [] : [tree.shortList(tree.keys(node))];
        const texts = [
          base && SAME,
          level === 'example'
            ? exampleHoleFor(node, examples, key === 'example')
            : base && this.schemas.holeFor(node, base, level),
        ];
        return texts.flatMap((text) => (text ? shielded(text) : []));
      },
      isHole: (node) =>
        this.holeOrLookalike.test(textIn(node)) ||
        (level === 'responses' && tree.asSequence(node) !== undefined),
      meaningOf: (node) => {
        const text = textIn(node);
        if (isEscaped(node)) return tree.withText(node, text.slice(1));
        if (tree.asSequence(node)) return this.responses(node, base);
        const meaning = text.startsWith('(example ')
          ? exampleNamed(text, examples, key === 'example')
          : base && this.schemas.meaningOf(text, base, level);
        return meaning ?? void this.missing.push(node);
      },
      accepts: (node, meaning, made) =>
        isEscaped(made) || this.restores(node, meaning, base ?? meaning, textIn(made)),
      inside: (node) =>
        /^(?:value|schema|example|literal)$/.test(level) || !tree.asMapping(node)
          ? undefined
          : (inner) => this.fieldSlot(node, base, level, inner),
    };
  }

  private responses(statuses: Node, base: Node | undefined): Node | undefined {
    const entries = tree.textsOf(statuses).flatMap((status) => tree.field(base, status) ?? []);
    if (entries.length < tree.items(statuses).length) this.missing.push(statuses);
    return base && tree.withEntries(tree.editable(base), entries);
  }

  /** A comment stands once in the merged operation, so it can stand for that of one overload only. */
  private restores(node: Node, meaning: Node, base: Node, text: string): boolean {
    if (!this.base.specification.sameText(node, meaning)) return false;
    if (!tree.hasComments(node)) return true;
    const claimed = this.claimedComments.get(base) ?? new Set();
    if (claimed.has(text)) return false;
    this.claimedComments.set(base, claimed.add(text));
    return true;
  }
}
