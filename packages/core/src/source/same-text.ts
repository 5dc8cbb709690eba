import { sameData } from './compare';
import { baseIndentation, commentsAround, hasComments, inBlockContext } from './layout';
import { isCollection, isPristine, type Node } from './node';
import type { Origin } from './origin';
import { printValue } from './print';
import type { Style } from './style';

const writtenText = (origin: Origin): string =>
  inBlockContext(origin)
    ? origin.source.text.slice(origin.slot, origin.stop)
    : origin.source.text.slice(origin.start, origin.end);

/** Whether two unchanged nodes have the same characters at the same indentation, which spares printing them. */
function wereWrittenAlike(a: Node, b: Node, style: Style): boolean {
  if (!isPristine(a) || !isPristine(b)) return false;
  const ours = a.origin;
  const theirs = b.origin;
  const { source } = ours;
  if (source !== theirs.source || source.hasAnchors || ours.context !== theirs.context) return false;
  return (
    writtenText(ours) === writtenText(theirs) &&
    baseIndentation(ours, style) === baseIndentation(theirs, style)
  );
}

/** Whether one node could stand in for the other without changing a byte. */
export function sameText(a: Node, b: Node, style: Style): boolean {
  if (a === b || wereWrittenAlike(a, b, style)) return true;
  if (!sameData(a, b)) return false;
  // Any place would do. In its own, one of the two is just copied.
  const indentation = a.origin ? baseIndentation(a.origin, style) : '';
  const context = a.origin?.context === 'sequence' ? 'sequence' : undefined;
  const isCopied = isPristine(a) && (style.format === 'json' || inBlockContext(a.origin));
  const ours = isCopied ? writtenText(a.origin) : printValue(a, style, indentation, context);
  if (ours === printValue(b, style, indentation, context)) return true;
  return (a.origin ?? b.origin)?.source.hasAnchors !== false && differsInAliasesAlone(a, b, style);
}

/** An anchored node that is written twice becomes an alias the second time, so the two are interchangeable. */
function differsInAliasesAlone(a: Node, b: Node, style: Style): boolean {
  if (a.kind === 'alias') return a.target === b && commentsAround(a).length === 0;
  if (b.kind === 'alias') return differsInAliasesAlone(b, a, style);
  if (
    style.format === 'json' ||
    !isCollection(a) ||
    !isCollection(b) ||
    a.style !== b.style ||
    a.anchor !== b.anchor
  )
    return false;
  if (
    a.entries.length !== b.entries.length ||
    !/[\s[,]\*\S/.test(printValue(a, style) + printValue(b, style))
  )
    return false;
  if (hasComments(a) || hasComments(b)) return false;
  const hollow = (node: typeof a): Node => ({
    ...node,
    entries: node.entries.map((entry) => ({ ...entry, value: BLANK })),
  });
  return (
    printValue(hollow(a), style) === printValue(hollow(b), style) &&
    a.entries.every(({ value }, index) => sameText(value, b.entries[index]?.value ?? BLANK, style))
  );
}

const BLANK: Node = { kind: 'scalar', type: 'null', text: '' };
