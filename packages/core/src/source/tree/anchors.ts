import { COPY_SUFFIX, copyOfAlias, withEntries, withValue } from './build';
import { sameData } from './compare';
import { commentsAround, fitsInFlow, isBlockCollection } from './layout';
import {
  isCollection,
  newCollection,
  newEntry,
  newScalar,
  type Alias,
  type Collection,
  type Entry,
  type Node,
  type Scalar,
} from './node';

type Anchored = Scalar | Collection;

const AGAIN_SUFFIX = /--again\d+$/;

/** Returns the node of a key that has an anchor, or is an alias or a collection, unless the key has been changed. */
const keyNodeOf = ({ key, origin, spelling }: Entry): Node | undefined =>
  origin?.key === key && spelling === undefined ? origin.source.keyNodes.get(origin) : undefined;

const withAnchor = (node: Anchored, anchor: string): Anchored =>
  node.kind === 'scalar'
    ? newScalar(node.type, node.text, node.origin, anchor, node.tag)
    : newCollection(node.kind, node.entries, node.style, node.origin, anchor, node.tag);

/**
 * Repairs YAML anchors after an edit, so that every alias keeps its meaning wherever it and its anchor have moved:
 *
 * - An anchored node that occurs twice becomes an alias the second time.
 * - An alias whose anchor is gone is replaced by the anchored node.
 * - An alias whose anchor comes later, is shadowed or has changed becomes a copy, anchored `name--copy`.
 * - Such a copy turns back into the alias when the anchor above it has the same data.
 * - If two different nodes have one anchor, the second gets `name--again`, since some parsers refuse a repeated name.
 */
export function repairAnchors(root: Node): Node {
  const present = new Set<string>();
  (function collect(node: Node): void {
    if (node.anchor !== undefined) present.add(node.anchor).add(node.anchor.replace(AGAIN_SUFFIX, ''));
    for (const entry of isCollection(node) ? node.entries : []) {
      const key = keyNodeOf(entry);
      if (key) collect(key);
      collect(entry.value);
    }
  })(root);

  /** The node that each anchor name refers to at this point of the walk. */
  const defined = new Map<string, Anchored>();
  const reunited = new Set<string>();
  const copies = new Map<Anchored, string>();

  const aliasTo = (name: string, replaced: Node, keepsComment: boolean): Alias => {
    const origin = keepsComment && !isBlockCollection(replaced) ? replaced.origin : undefined;
    return { kind: 'alias', name, target: defined.get(name) as Anchored, origin };
  };
  const originalOf = (name: string, node: Node): string | undefined => {
    const original = name.replace(COPY_SUFFIX, '');
    return original !== name && sameData(defined.get(original), node) ? original : undefined;
  };
  const numbered = (name: string): string => {
    let number = 1;
    while (present.has(`${name}${number}`)) number++;
    present.add(`${name}${number}`);
    return `${name}${number}`;
  };

  function visitAlias(alias: Alias, inFlow: boolean): Node {
    const original = originalOf(alias.name, alias);
    if (original !== undefined) return aliasTo(original, alias, true);
    if (sameData(defined.get(alias.name), alias.target)) return alias;
    const copied = copies.get(alias.target);
    if (copied !== undefined) return aliasTo(copied, alias, true);
    if (
      !present.has(alias.name) &&
      commentsAround(alias).length === 0 &&
      (!inFlow || fitsInFlow(alias.target))
    ) {
      return visit(alias.target, inFlow);
    }
    const copy = visit(copyOfAlias(alias), inFlow);
    if (copy.anchor !== undefined) copies.set(alias.target, copy.anchor);
    return copy;
  }

  function define(node: Anchored, anchor: string): Node {
    const name = anchor.replace(AGAIN_SUFFIX, '');
    const earlier = defined.get(name);
    const wasApart = name !== anchor || reunited.has(name);
    if (earlier === node || (wasApart && sameData(earlier, node))) return aliasTo(name, node, false);
    const original = originalOf(anchor, node);
    if (original !== undefined) return aliasTo(original, node, true);

    let own = anchor;
    if (name !== anchor && !earlier) reunited.add((own = name));
    else if (anchor.endsWith('--copy')) own = numbered(anchor);
    else if (node.origin && earlier?.origin === node.origin) own = numbered(`${anchor}--again`);
    const named = own === anchor ? node : withAnchor(node, own);
    defined.set(own, named);
    return named;
  }

  /** Keeps a key as written while its alias or anchor is still valid. Otherwise the key becomes a plain string. */
  function visitKey(entry: Entry): Entry {
    const key = keyNodeOf(entry);
    if (!key) return entry;
    const isWrong =
      key.kind === 'alias'
        ? !sameData(defined.get(key.name), key.target)
        : defined.get(key.anchor ?? '') === key;
    if (isWrong) return newEntry(entry.key, entry.value, entry.origin, JSON.stringify(entry.key));
    visit(key, true);
    return entry;
  }

  function visit(node: Node, inFlow: boolean): Node {
    if (node.kind === 'alias') return visitAlias(node, inFlow);
    if (node.anchor !== undefined) {
      const meant = define(node, node.anchor);
      if (meant.kind === 'alias') return meant;
      node = meant;
    }
    if (!isCollection(node)) return node;
    const flow = inFlow || node.style === 'flow';
    return withEntries(
      node,
      node.entries.map((entry) => withValue(visitKey(entry), visit(entry.value, flow))),
    );
  }

  return visit(root, false);
}
