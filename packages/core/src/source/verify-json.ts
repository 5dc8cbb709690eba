import { sameData } from './compare';
import { isPristine, newScalar, type Collection, type Node } from './node';
import { decodeString, LITERAL, stringEnd } from './scan-json';

/**
 * Whether `text` is JSON for the tree. It follows the two side by side, which is much quicker than reading the
 * text into a second tree.
 */
export function isJsonOf(root: Node, text: string): boolean {
  let at = 0;
  const skipSpace = (): void => {
    while (text.charCodeAt(at) <= 32) at++;
  };
  const take = (code: number): boolean => {
    skipSpace();
    return text.charCodeAt(at++) === code;
  };

  function string(expected: string): boolean {
    if (!take(34)) return false;
    const start = at - 1;
    at = stringEnd(text, start);
    return decodeString(text, start, at) === expected;
  }

  /** What was read is valid, and stays so at any indentation, since no string of it holds a line feed. */
  function copy(source: string, start: number, end: number): boolean {
    if (text.slice(at, at + end - start) === source.slice(start, end)) return (at += end - start) > 0;
    for (let from = start; from < end;) {
      const code = source.charCodeAt(from++);
      if (code !== text.charCodeAt(at++)) return false;
      if (code !== 10) continue;
      while (source.charCodeAt(from) <= 32) from++;
      skipSpace();
    }
    return true;
  }

  function collection({ kind, entries }: Collection): boolean {
    const isMapping = kind === 'mapping';
    if (!take(isMapping ? 123 : 91)) return false;
    const members = entries.every(
      ({ key, value: member }, index) =>
        (index === 0 || take(44)) && (!isMapping || (string(key) && take(58))) && value(member),
    );
    return members && take(isMapping ? 125 : 93);
  }

  function value(node: Node): boolean {
    skipSpace();
    if (node.kind === 'alias' || node.tag !== undefined) return false;
    if (isPristine(node) && node.origin.source.format === 'json')
      return copy(node.origin.source.text, node.origin.start, node.origin.end);
    if (node.kind !== 'scalar') return collection(node);
    if (node.type === 'string') return string(node.text);
    LITERAL.lastIndex = at;
    const literal = LITERAL.exec(text)?.[0] ?? '';
    at += literal.length;
    return (
      literal !== '' &&
      sameData(
        node,
        newScalar(/^[tf]/.test(literal) ? 'boolean' : literal === 'null' ? 'null' : 'number', literal),
      )
    );
  }

  if (!value(root)) return false;
  skipSpace();
  return at === text.length;
}
