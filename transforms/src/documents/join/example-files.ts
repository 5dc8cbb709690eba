import { posix } from 'node:path';
import { tree, type Node } from '@oas-xform/core';

const FIELD = 'externalValue';
/** Fields that hold a payload, in which no key means anything to us. */
const DATA = new Set(['example', 'value', 'dataValue']);

const isRelative = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i.test(url);

/** Keeps each example that is in a file of its own leading there, when a node moves from one file to another. */
export function withExampleFilesFollowed(node: Node, from: string, to: string): Node {
  const way = posix.relative(posix.dirname(to), posix.dirname(from)).replace(/[%#? ]/g, encodeURIComponent);
  if (way === '' || !tree.mayMention(node, FIELD)) return node;
  const follow = (holder: Node, holdsNames: boolean): Node =>
    tree.mapValues(holder, (value, key) => {
      if (holdsNames) return follow(value, false);
      const url = key === FIELD ? tree.stringOf(value) : undefined;
      if (url !== undefined) return isRelative(url) ? tree.withText(value, posix.join(way, url)) : value;
      return DATA.has(key) ? value : follow(value, key === 'examples');
    });
  return follow(node, false);
}
