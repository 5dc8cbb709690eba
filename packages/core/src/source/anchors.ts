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

/** The key of an entry, if it is more than a text and is still written as it was read. */
const keyNodeOf = ({ key, origin, spelling }: Entry): Node | undefined =>
  origin?.key === key && spelling === undefined ? origin.source.keyNodes.get(origin) : undefined;

const withAnchor = (node: Anchored, anchor: string): Anchored =>
  node.kind === 'scalar'
    ? newScalar(node.type, node.text, node.origin, anchor, node.tag)
    : newCollection(node.kind, node.entries, node.style, node.origin, anchor, node.tag);

/**
 * Makes every alias of an edited tree mean what it meant, wherever it and its anchor now stand:
 *
 * - an anchored node that occurs twice is an alias the second time;
 * - an alias whose anchor is gone becomes the anchored node;
 * - an alias whose anchor comes too late, is shadowed or has changed becomes a copy, anchored `name--copy`;
 * - such a copy becomes the alias again when the anchor before it has the same data;
 * - of two nodes that were made from one, the second is anchored `name--again` until it is alone, since some
 *   parsers refuse a name that is defined twice.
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

  /** The latest node under each name, as it was meant. */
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

  /** A key keeps its text while that is right. Otherwise it is written as the plain string that it stands for. */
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
