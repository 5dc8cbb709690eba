import { RECORDS, type Entry, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { uniteFields } from '../../path-items/unite';
import { holdsNoOperations } from '../sections';
import { sharedItem } from '../shared-item';
import { withHookSecurity, withInherited } from '../top-level';
import { requiringVersions } from '../version-parameter';
import { isVersionLabel } from '../identify/order';
import { editionVersions, type Edition } from './compare';
import type { Input } from './inputs';
import type { OperationPart } from './parts';
import type { JoinPlan } from './plan';

type Operation = Edition<OperationPart>;

function joinedOperation(edition: Operation, plan: JoinPlan): Node {
  const { overload, input, isSelected } = edition.newest;
  const { specification } = input;
  const versions = editionVersions(edition);
  const selected =
    plan.by && isSelected
      ? requiringVersions(overload, plan.by, versions, specification)
      : overload.operation;
  const secured = plan.movedFields.includes('security')
    ? withHookSecurity(selected, 'operation', specification)
    : selected;
  const operation = withInherited(secured, overload.item.entry.value, plan.movedFields, specification);
  // Without a record, an operation's own label such as `#v1` would be mistaken for a version of the join.
  const needsRecord =
    versions.length < plan.inputs.length || overload.fragment?.split('&').some(isVersionLabel);
  return needsRecord ? tree.set(operation, RECORDS.versions.key, tree.shortList(versions)) : operation;
}

/**
 * Builds the path item for one joined key. Its operations may come from several inputs, and the newest supplies the
 * rest.
 */
function joinedItem(
  key: string,
  operations: readonly Operation[],
  plan: JoinPlan,
  joined: Specification,
): Entry {
  const entries = plan.inputs.toReversed().flatMap((input) => {
    const own = operations.filter(({ newest }) => newest.input === input);
    const entry = own[0]?.newest.overload.item.entry;
    if (!entry) return [];
    const pathItem = openapi.mapOperations(entry.value, (_, method) => {
      const edition = own.find(({ newest }) => newest.overload.method === method);
      return edition && joinedOperation(edition, plan);
    });
    return tree.withValue(entry, plan.adapterOf(input).node(pathItem, 'pathItems'));
  });
  const [first, ...others] = entries as [Entry, ...Entry[]];
  return tree.withKey(
    tree.withValue(first, sharedItem([first.value, ...others.map(({ value }) => value)], joined)),
    key,
  );
}

const pathsOf = ({ specification }: Input): Node | undefined => tree.get(specification.root, 'paths');

/** Copies an extension, or a path item without operations, from the newest input that has it. */
function plainEntry(key: string, { inputs, adapterOf }: JoinPlan): Entry[] {
  const input = inputs.findLast((each) => tree.has(pathsOf(each), key)) as Input;
  const entry = tree.field(pathsOf(input), key) as Entry;
  return holdsNoOperations(entry)
    ? [tree.withValue(entry, adapterOf(input).node(entry.value, 'pathItems'))]
    : [];
}

/** Builds the entries of `paths`, in the order of the inputs. `joined` must already have the components. */
export function joinedPaths(plan: JoinPlan, joined: Specification): Entry[] {
  const byKey = new Map<string, Operation[]>();
  const keysFrom = new Map<string, Set<string>>();
  const ageOf = ({ parts }: Operation): number => plan.inputs.indexOf(parts[0]?.input as Input);
  for (const [operation, key] of [...plan.operations].sort(([a], [b]) => ageOf(a) - ageOf(b))) {
    if (!byKey.get(key)?.push(operation)) byKey.set(key, [operation]);
    const own = operation.newest.overload.item.entry.key;
    keysFrom.set(own, (keysFrom.get(own) ?? new Set<string>()).add(key));
  }
  const written = [...uniteFields(plan.inputs.map(pathsOf)).keys()];
  const keys = new Set(written.flatMap((own) => [...(keysFrom.get(own) ?? [own])]));
  return [...keys].flatMap((key) => {
    const operations = byKey.get(key);
    return operations ? joinedItem(key, operations, plan, joined) : plainEntry(key, plan);
  });
}
