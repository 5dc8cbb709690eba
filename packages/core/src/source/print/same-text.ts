import { sameData } from '../tree/compare';
import { baseIndentation, commentsAround, hasComments, inBlockContext } from '../tree/layout';
import { isCollection, isPristine, type Node, type Origin } from '../tree/node';
import { printValue } from './print';
import type { Style } from './style';

const writtenText = (origin: Origin): string =>
  inBlockContext(origin)
    ? origin.source.text.slice(origin.slot, origin.stop)
    : origin.source.text.slice(origin.start, origin.end);

/** Whether two unedited nodes have the same source text at the same indentation, which saves printing them. */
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
  // Both are compared at the position of `a`, because there its text can be copied instead of printed.
  const indentation = a.origin ? baseIndentation(a.origin, style) : '';
  const context = a.origin?.context === 'sequence' ? 'sequence' : undefined;
  const isCopied = isPristine(a) && (style.format === 'json' || inBlockContext(a.origin));
  const ours = isCopied ? writtenText(a.origin) : printValue(a, style, indentation, context);
  if (ours === printValue(b, style, indentation, context)) return true;
  return (a.origin ?? b.origin)?.source.hasAnchors !== false && differsInAliasesAlone(a, b, style);
}

/**
 * Whether two nodes differ only in that one has aliases where the other has their targets. `repairAnchors` turns the
 * second occurrence of an anchored node into an alias, so both print the same.
 */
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
