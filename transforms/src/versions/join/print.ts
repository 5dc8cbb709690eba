import { printFile, type Format, type Node } from '@oas-xform/core';
import { withAllComments } from './comments';
import type { JoinPlan } from './plan';

/** Prints the joined document, in the style of the newest input that has its format. */
export function printJoined(root: Node, format: Format, plan: JoinPlan): string {
  const files = plan.inputs
    .map(({ specification }) => specification.files.root)
    .filter(({ source }) => source.format === format);
  const newest = files.at(-1) as (typeof files)[number];
  // The printer repairs aliases only if the file that it is given has anchors.
  const file = files.findLast(({ source }) => source.hasAnchors) ?? newest;
  return printFile(file, root, newest.style, (text) =>
    format === 'yaml' ? withAllComments(text, plan) : text,
  );
}
