import { posix } from 'node:path';
import type { Node, Role } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** The fields in which an Example Object gives its payload. */
const PAYLOADS = ['externalValue', 'value', 'dataValue'];

const isRelative = (url: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i.test(url);

/** Corrects each relative `externalValue` in a node that moves from one file to another. */
export function withExampleFilesFollowed(node: Node, role: Role, from: string, to: string): Node {
  const way = posix.relative(posix.dirname(to), posix.dirname(from)).replace(/[%#? ]/g, encodeURIComponent);
  if (way === '') return node;
  const enter = (object: Node, own: Role): Node | undefined => {
    // In a file of components the role is unknown, so an example is recognised by its fields.
    const isExample =
      own === 'examples' || (own === 'other' && PAYLOADS.some((key) => tree.has(object, key)));
    if (!isExample) return undefined;
    return tree.mapValues(object, (value, key) => {
      const url = key === 'externalValue' ? tree.stringOf(value) : undefined;
      return url !== undefined && isRelative(url) ? tree.withText(value, posix.join(way, url)) : value;
    });
  };
  return openapi.rewrite(node, { enter, lookingFor: 'exampleFiles' }, role);
}
