import { partition } from '../group-by';
import type { Position } from '../diagnostic';
import { isDeprecated } from '../model/selector';
import { schemaOfParameter } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { shapeOf } from '../openapi/template';
import { get, items, textAt, textOf } from '../source/tree/access';
import { textConstraintOf } from './constraints';
import { describeSelection, describeTieBreakers } from './describe';
import { setKey } from './set-key';
import type { Member, RoutedGroup } from './groups';
import type { RoutedDocument } from './routed-document';
import { narrowness } from './runtime/constraint';
import { countedSelectors } from './runtime/precedence';
import type { Constraint, Requirement } from './runtime/table';
import { nodeToReport, tiesIn, type Tie } from './ties';

export interface InspectedOverload extends Position {
  operationId: string;
  /** What follows `#` in the key, or would in the `fragment` encoding. Null for the default overload. */
  fragment: string | null;
  deprecated: boolean;
  selectors: readonly Requirement[];
  /** Descriptions of the selectors, and of the servers, path schemas and media types that set it apart. */
  selectedBy: string[];
  /** Descriptions of the fields that break a tie with another overload. */
  tieBreakers: string[];
  /** The media types of its request and of its success responses, if they set it apart. */
  consumes?: readonly string[];
  produces?: readonly string[];
  /** The schemas of the path parameters that do not accept just any text, by name. */
  pathSchemas?: Record<string, Constraint>;
}

export interface InspectedGroup {
  method: string;
  path: string;
  /** This is null for operations that compete only because their paths match the same URLs. */
  encoding: string | null;
  overloads: InspectedOverload[];
  ties: Tie[];
}

export interface MultiSegmentParameter extends Position {
  path: string;
  name: string;
  /** The name of a spelling, or `pattern` or `option` if only the schema or the user says that it spans segments. */
  encoding: string;
  /** `**`, or a fixed pattern such as `shelves/*`. */
  takes: string;
}

export interface Inspection {
  operations: number;
  groups: InspectedGroup[];
  multiSegment: MultiSegmentParameter[];
}

function describeServers({ overload: { operation, item } }: Member, specification: Specification): string[] {
  const servers = [operation, item.entry.value, specification.root]
    .map((holder) => items(get(holder, 'servers')))
    .find((list) => list.length > 0);
  return servers ? [`server ${servers.map((server) => textAt(server, 'url')).join(' or ')}`] : [];
}

function pathSchemasOf({ form }: Member, specification: Specification): [string, Constraint][] {
  return form.parameters.flatMap(({ variable, declared: [declared] }) => {
    const schema = textConstraintOf(declared && schemaOfParameter(declared), specification);
    return narrowness(schema) > 0 ? [[variable.name, schema]] : [];
  });
}

function inspectOverload(
  member: Member,
  { byPattern, byServer }: { byPattern: boolean; byServer: boolean },
  specification: Specification,
): InspectedOverload {
  const { overload, form, target } = member;
  const patterns = form.parameters.flatMap(({ variable, spansBy, takes, pattern }) =>
    byPattern && spansBy ? `path ${variable.name}: ${textOf(pattern) ?? takes}` : [],
  );
  const pathSchemas = pathSchemasOf(member, specification);
  return {
    operationId: target.operationId,
    fragment: overload.fragment ?? null,
    deprecated: isDeprecated(overload),
    selectors: target.selectors ?? [],
    selectedBy: [
      ...patterns,
      ...describeSelection(target),
      ...(byServer ? describeServers(member, specification) : []),
    ],
    tieBreakers: describeTieBreakers(target),
    ...(target.consumes && { consumes: target.consumes }),
    ...(target.produces && { produces: target.produces }),
    ...(pathSchemas.length > 0 && { pathSchemas: Object.fromEntries(pathSchemas) }),
    ...specification.positionOf(nodeToReport(overload)),
  };
}

/**
 * Whether an operation is an ordinary one. Being in only some versions of a joined document does not make an overload.
 */
const isPlain = ({ overload, target }: Member): boolean =>
  overload.fragment === undefined && countedSelectors(target.selectors).length === 0;

function inspectGroup(
  parts: readonly [RoutedGroup, ...RoutedGroup[]],
  encodings: ReadonlyMap<string, string>,
  specification: Specification,
): InspectedGroup | undefined {
  const members = parts.flatMap((part) => part.members);
  const [first] = members;
  // One operation has several members if its path has optional parameters.
  if (!first || members.every((member) => member.overload === first.overload && isPlain(member)))
    return undefined;
  const overloads: InspectedOverload[] = [];
  const ties: Tie[] = [];
  const byServer = new Set(members.map(({ target }) => setKey(target.servers))).size > 1;
  for (const part of parts) {
    for (const tie of tiesIn(part, specification))
      ties.push({ ...tie, overloads: tie.overloads.map((position) => overloads.length + position) });
    for (const member of part.members)
      overloads.push(inspectOverload(member, { byPattern: parts.length > 1, byServer }, specification));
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
    form.parameters.flatMap(({ variable: { name }, spansBy, takes }) =>
      spansBy ? { path, name, encoding: spansBy, takes, ...specification.positionOf(item.entry) } : [],
    ),
  );
  return partition(all, ({ path, name, takes }) => JSON.stringify([path, name, takes])).map(
    ([first]) => first,
  );
}

/** Lists the overloads and multi-segment parameters of a document, and warns of ties. */
export function inspect({ specification, readings, groups: routed }: RoutedDocument): Inspection {
  const encodings = new Map(
    readings.map((reading) => [reading.family.shape, reading.encodings.map(({ name }) => name).join(', ')]),
  );
  // If only their patterns tell `{name}` from `{name_1}`, the router has two templates, but a reader sees one group.
  const written = partition(routed, ({ method, members: [first] }) =>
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
