import type { Position } from '../diagnostic';
import { isDeprecated } from '../model/selector';
import type { Specification } from '../openapi/specification';
import { shapeOf } from '../openapi/template';
import type { Reading } from '../pipeline/to-encoding';
import { routedGroups, type RoutedGroup } from './build';
import { describeExpectations, describeSelection } from './describe';
import { groupBy } from './grouping';
import type { Requirement } from './runtime/table';
import { placeOf, tiesIn, type Tie } from './ties';

export interface InspectedOverload extends Position {
  operationId: string;
  /** What follows `#` in the key, or would in the `fragment` encoding. Null for the default overload. */
  fragment: string | null;
  deprecated: boolean;
  selectors: readonly Requirement[];
  /** In words: the selectors, and the path schemas and media types that tell it from another. */
  selectedBy: string[];
  /** In words: the fields whose schemas break a tie with another. */
  tieBreakers: string[];
}

export interface InspectedGroup {
  method: string;
  path: string;
  /** Null for operations that meet only because their paths mean the same. */
  encoding: string | null;
  overloads: InspectedOverload[];
  ties: Tie[];
}

export interface MultiSegmentParameter extends Position {
  path: string;
  name: string;
  /** A multi-segment encoding, or `pattern` where only the schema says that it spans segments. */
  encoding: string;
  /** `**`, or a fixed pattern such as `shelves/*`. */
  takes: string;
}

export interface Inspection {
  operations: number;
  groups: InspectedGroup[];
  multiSegment: MultiSegmentParameter[];
}

type Member = RoutedGroup['members'][number];

function inspectOverload(
  member: Member,
  byPattern: boolean,
  specification: Specification,
): InspectedOverload {
  const { overload, form, target } = member;
  const patterns = form.parameters.flatMap(({ name, slot, spelling }) =>
    byPattern && spelling ? `path ${name}: ${slot.pattern ?? slot.takes}` : [],
  );
  return {
    operationId: target.operationId,
    fragment: overload.fragment ?? null,
    deprecated: isDeprecated(overload),
    selectors: target.selectors ?? [],
    selectedBy: [...patterns, ...describeSelection(target)],
    tieBreakers: describeExpectations(target),
    ...specification.positionOf(placeOf(overload)),
  };
}

function inspectGroup(
  parts: readonly [RoutedGroup, ...RoutedGroup[]],
  encodings: ReadonlyMap<string, string>,
  specification: Specification,
): InspectedGroup | undefined {
  const members = parts.flatMap((part) => part.members);
  const [first] = members;
  if (!first || (members.length === 1 && first.overload.fragment === undefined && !first.target.selectors))
    return undefined;
  const overloads: InspectedOverload[] = [];
  const ties: Tie[] = [];
  for (const part of parts) {
    for (const tie of tiesIn(part, specification))
      ties.push({ ...tie, overloads: tie.overloads.map((position) => overloads.length + position) });
    for (const member of part.members)
      overloads.push(inspectOverload(member, parts.length > 1, specification));
  }
  const { path } = first.overload;
  const encoding = encodings.get(shapeOf(path)) ?? null;
  return { method: parts[0].method.replace('*', 'ANY'), path, encoding, overloads, ties };
}

function multiSegmentParameters(
  members: readonly Member[],
  specification: Specification,
): MultiSegmentParameter[] {
  const all = members.flatMap(({ overload: { path, item }, form }) =>
    form.parameters.flatMap(({ name, spelling, slot }) =>
      spelling
        ? { path, name, encoding: spelling, takes: slot.takes, ...specification.positionOf(item.entry) }
        : [],
    ),
  );
  return groupBy(all, ({ path, name, takes }) => JSON.stringify([path, name, takes])).map(([first]) => first);
}

/** The overloads and multi-segment parameters of a document, from what `readOverloads` gives. Warns of ties. */
export function inspect(read: { specification: Specification; readings: readonly Reading[] }): Inspection {
  const { specification, readings } = read;
  const encodings = new Map(
    readings.map((reading) => [reading.family.shape, reading.encodings.map(({ name }) => name).join(', ')]),
  );
  const routed = routedGroups(specification);
  // Where only their patterns part `{name}` from `{name_1}`, the router has two templates and the reader one group.
  const written = groupBy(routed, ({ method, members: [first] }) =>
    JSON.stringify([method, shapeOf(first?.overload.path ?? ''), first?.form.parameters.length]),
  );
  const groups = written.flatMap((parts) => inspectGroup(parts, encodings, specification) ?? []);
  const members = routed.flatMap((group) => group.members);
  return {
    operations: new Set(members.map(({ overload }) => overload)).size,
    groups,
    multiSegment: multiSegmentParameters(members, specification),
  };
}
