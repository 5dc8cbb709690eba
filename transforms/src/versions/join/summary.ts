import { routing, Specification } from '@oas-xform/core';
import type * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { editionVersions, type Edition } from './compare';
import type { Renaming } from './names';
import type { OperationPart } from './parts';
import type { JoinPlan } from './plan';
import { ProseDifferences } from './prose';

/** An operation that differs between versions. */
export interface JoinedGroup {
  /** The HTTP method, in upper case. */
  method: string;
  path: string;
  /** For each overload, the versions that have it. */
  overloads: string[][];
  /** Whether there are overloads that no request can tell apart. */
  ambiguous: boolean;
  /** If the overloads differ only in prose or extensions, those fields. With `ignoreField`, they would be shared. */
  differsOnlyIn: string[];
}

export interface JoinSummary {
  /** The label of each input, oldest first. */
  versions: string[];
  /** How many operations and components are the same in several inputs, and so appear once. */
  shared: { operations: number; components: number };
  overloaded: JoinedGroup[];
  renamed: Renaming[];
}

const groupId = (method: string, path: string): string => `${method.toUpperCase()} ${openapi.shapeOf(path)}`;

/** Returns the groups of these shapes whose overloads a router could not tell apart. */
function ambiguousGroups(text: string, shapes: ReadonlySet<string>): Set<string> {
  if (shapes.size === 0) return new Set();
  const joined = Specification.open(text, '<joined>');
  const paths = tree
    .fields(tree.get(joined.root, 'paths'))
    .filter(({ key }) => shapes.has(openapi.shapeOf(key)));
  const specification = joined.with(tree.set(joined.root, 'paths', tree.mappingOf(paths)));
  const { groups } = routing.inspect(routing.routedDocument(specification));
  return new Set(
    groups
      .filter(({ ties }) => ties.some(({ settled }) => !settled))
      .map(({ method, path }) => groupId(method, path)),
  );
}

/** Summarises a join. `text` is the joined document, in the `fragment` encoding. */
export function summaryOf(text: string, plan: JoinPlan): JoinSummary {
  const groups = new Map<string, Edition<OperationPart>[]>();
  for (const [operation, key] of plan.operations) {
    const { method, path, item } = operation.newest.overload;
    const id = groupId(method, path);
    if (key !== item.entry.key && !groups.get(id)?.push(operation)) groups.set(id, [operation]);
  }
  const overloaded = [...groups].filter(([, operations]) => operations.length > 1);
  const newestOf = (operations: readonly Edition<OperationPart>[]): model.Overload =>
    operations.at(-1)?.newest.overload as model.Overload;
  const ambiguous = ambiguousGroups(
    text,
    new Set(overloaded.map(([, each]) => openapi.shapeOf(newestOf(each).path))),
  );
  const differences = new ProseDifferences(plan);
  const countShared = (editions: Iterable<Edition>): number =>
    [...editions].filter(({ parts }) => parts.length > 1).length;
  return {
    versions: plan.inputs.map(({ version }) => version),
    shared: { operations: countShared(plan.operations.keys()), components: countShared(plan.components) },
    overloaded: overloaded.map(([id, operations]) => ({
      method: newestOf(operations).method.toUpperCase(),
      path: newestOf(operations).path,
      overloads: operations.map(editionVersions),
      ambiguous: ambiguous.has(id),
      differsOnlyIn: differences.among(operations),
    })),
    renamed: [...plan.renamings],
  };
}
