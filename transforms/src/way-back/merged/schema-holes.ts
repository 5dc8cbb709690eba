import type { Entry, Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { SAME } from '../holes';
import { branchName } from './stored';

/** The holes that pick one of several things: a branch of a union, as `(using Name)`, or a named example. */

/**
 * The kinds of position in an operation, which decide what holes may stand there. This is part of the stored format.
 */
export type HoleLevel =
  | 'operation'
  | 'responses'
  | 'payload'
  | 'content'
  | 'media'
  | 'headers'
  | 'schema'
  | 'examples'
  | 'example'
  | 'literal'
  | 'value';

export function levelOf(parent: HoleLevel, key: string, version = 1): HoleLevel {
  // Names and tags are never holes: a parameter is found by its name, and added tags are found by comparing lists.
  if ((parent === 'payload' && key === 'name') || (parent === 'operation' && key === 'tags'))
    return 'literal';
  if (parent === 'operation') return key === 'responses' ? key : key === 'requestBody' ? 'payload' : 'value';
  if (parent === 'responses') return key.startsWith('x-') ? 'value' : 'payload';
  if (parent === 'headers') return 'payload';
  if (parent === 'content') return 'media';
  if (parent === 'examples') return 'example';
  if (key === 'example' || key === 'examples') return version > 1 ? key : 'value';
  return key === 'schema' || key === 'content' || key === 'headers' ? key : 'value';
}

/** Maps an overload's inline schema to the name of the component that it moved to, followed by its path inside that. */
export type Moved = ReadonlyMap<Node, readonly string[]>;

const lostBranches = new WeakSet<Node>();

/**
 * Makes a placeholder for a branch that is missing. The split later either drops its overload or reports an error.
 * It has the branch's name, or overloads that have all lost their branch would seem to share one schema.
 */
function lostBranch(name: string): Node {
  const placeholder = tree.mapping({ title: name, not: {} });
  lostBranches.add(placeholder);
  return placeholder;
}

export const holdsLostBranch = (node: Node): boolean =>
  lostBranches.has(node) ||
  (!tree.isPristine(node) &&
    tree.isCollection(node) &&
    node.entries.some(({ value }) => holdsLostBranch(value)));

function onlyField(node: Node | undefined): Entry | undefined {
  const all = tree.fields(node);
  return all.length === 1 ? all[0] : undefined;
}

/** Returns the schema of a body, response or parameter, or of a `content` with exactly one media type. */
function schemaIn(node: Node | undefined, level: HoleLevel): Node | undefined {
  if (level === 'schema') return node;
  if (level === 'content') return tree.get(onlyField(node)?.value, 'schema');
  if (level !== 'payload' && level !== 'media') return undefined;
  return tree.get(node, 'schema') ?? schemaIn(tree.get(node, 'content'), 'content');
}

/** Returns the component of a hole's argument, which may include a path: `Pet/allOf/0` gives `Pet`. */
const componentIn = (name: string): string => (name.includes('/') ? name.slice(0, name.indexOf('/')) : name);

export class SchemaHoles {
  /** Collects the names of the branches that holes refer to but that no longer exist. */
  readonly lost = new Set<string>();
  /** Collects for each union the names that holes have asked for, in order. */
  readonly asked = new Map<Node, Set<string>>();
  /** The `$ref` that each branch has now, by the name that it had before someone renamed it. */
  renamed: ReadonlyMap<string, string> = new Map();
  private readonly branches = new Map<Node, Map<string, Node>>();

  constructor(
    private readonly schemaNamed: (name: string) => Node | undefined,
    private readonly moved: Moved,
  ) {}

  /** Returns a hole that says where in `base` the schema of `node` is found. */
  holeFor(node: Node, base: Node, level: HoleLevel): string | undefined {
    const schema = schemaIn(node, level);
    if (!schema) return undefined;
    const path = this.moved.get(schema);
    if (path) return `(inlining ${path.join('/')})`;
    const reference = tree.textAt(schema, '$ref');
    if (reference !== undefined) return `(using ${branchName(reference)})`;
    const members = tree.items(tree.get(schemaIn(base, level), 'anyOf'));
    const index = members.findIndex((member) => tree.sameData(member, schema));
    return index < 0 ? undefined : `(anyOf ${index})`;
  }

  /** Fills a hole: returns `base` with its schema replaced by the one that the hole names. */
  meaningOf(text: string, base: Node, level: HoleLevel): Node | undefined {
    if (text === SAME) return base;
    const parts = /^\((\S*)(?: (\S*))?\)$/.exec(text);
    return this.withSchema(parts?.[1] ?? '', parts?.[2] ?? '', base, level);
  }

  private withSchema(verb: string, name: string, base: Node, level: HoleLevel): Node | undefined {
    if (level === 'schema') return this.schemaFor(verb, name, base);
    const key =
      level === 'content' ? this.mediaTypeWith(name, base) : tree.has(base, 'content') ? 'content' : 'schema';
    const inner = tree.get(base, key);
    const meaning = inner && this.withSchema(verb, name, inner, levelOf(level, key));
    return (
      meaning &&
      tree.mapValues(base, (value, each) =>
        each === key ? meaning : level === 'content' ? undefined : value,
      )
    );
  }

  private schemaFor(verb: string, name: string, union: Node): Node {
    const component = componentIn(name);
    this.asked.set(union, (this.asked.get(union) ?? new Set()).add(component));
    const schema =
      verb === 'anyOf'
        ? tree.items(tree.get(union, 'anyOf'))[Number(name)]
        : verb === 'inlining'
          ? this.inlined(name, union)
          : this.branchNamed(name, union);
    if (!schema) this.lost.add(component);
    return schema ?? lostBranch(component);
  }

  /** A generated schema that someone has given a name of their own stays a component. */
  private inlined(name: string, union: Node): Node | undefined {
    const [component = '', ...path] = name.split('/');
    if (this.renamed.has(component)) return this.branchNamed(component, union);
    return tree.dig(this.schemaNamed(component), path);
  }

  /** Finds the one media type that a hole was made for. Any other was added later, and is handled as an edit. */
  private mediaTypeWith(name: string, content: Node): string {
    const only = onlyField(content);
    if (only) return only.key;
    const component = componentIn(name);
    const all = tree
      .fields(content)
      .map(({ key, value }) => ({ key, schema: tree.get(value, 'schema') ?? value }));
    const found =
      all.find(({ schema }) => this.branchNamed(component, schema)) ??
      all.find(({ schema }) => openapi.branchesOf(schema).length > 0);
    return found?.key ?? '';
  }

  private branchNamed(recorded: string, union: Node): Node | undefined {
    const name = this.renamed.has(recorded) ? branchName(this.renamed.get(recorded) ?? '') : recorded;
    let branches = this.branches.get(union);
    if (!branches) {
      const members = openapi.branchesOf(union).reverse();
      branches = new Map(members.map((member) => [branchName(tree.textAt(member, '$ref') ?? ''), member]));
      this.branches.set(union, branches);
    }
    if (branches.has(name) || !branches.has('')) return branches.get(name);
    // In a dereferenced document the branch is an inline copy of the component, so it is found by its data.
    const component = this.schemaNamed(name);
    return component && openapi.branchesOf(union).find((member) => tree.sameData(member, component));
  }
}

const exampleIn = (named: Node | undefined, isValue: boolean): Node | undefined =>
  isValue ? tree.get(named, 'value') : named;

/** Returns the hole for an example. `isValue` is for the field `example`, which matches a named example's `value`. */
export function exampleHoleFor(node: Node, examples: Node | undefined, isValue: boolean): string | undefined {
  const found = tree
    .fields(examples)
    .find(({ key, value }) => /^\S+$/.test(key) && tree.sameData(exampleIn(value, isValue), node));
  return found && `(example ${found.key})`;
}

export const exampleNamed = (text: string, examples: Node | undefined, isValue: boolean): Node | undefined =>
  exampleIn(tree.get(examples, text.slice('(example '.length, -1)), isValue);
