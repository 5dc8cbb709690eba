import { partition } from '../group-by';
import { overloadsOf, type Overload } from '../model/overload';
import { familiesOf, type PathItem } from '../model/path-item';
import { prefixesOf } from '../model/prefix';
import { isDeprecated } from '../model/selector';
import { ANY_METHOD } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { replaceVariables } from '../openapi/template';
import { textAt } from '../source/tree/access';
import { compact, nonEmpty } from './constraints';
import { setKey } from './set-key';
import { targetsByVersion } from './joined-versions';
import { requirementsOf } from './requirements';
import type { Target, Template } from './runtime/table';
import { ownServers } from './servers';
import { routedPathsOf, type RoutedPath } from './templates';
import { tellingTraits, type Rival } from './traits';

/** A target that still knows where in the document it comes from. */
export interface Member {
  readonly overload: Overload;
  readonly form: RoutedPath;
  readonly target: Target;
}

/** The overloads that compete for the same requests, the default one first. */
export interface RoutedGroup {
  readonly method: string;
  readonly template: Template;
  readonly members: readonly Member[];
}

const methodOf = ({ method }: Overload): string => (method === ANY_METHOD ? '*' : method.toUpperCase());

/** An operation without an id goes by its method and key, spelled the same way in every encoding. */
function operationIdOf(overload: Overload): string {
  const { operation, fragment } = overload;
  const path = (): string =>
    replaceVariables(overload.path, ({ kind, lead, name }) => (kind === 'query' ? '' : `${lead}{${name}}`));
  return (
    textAt(operation, 'operationId') ||
    `${methodOf(overload).replace('*', 'ANY')} ${path()}${fragment === undefined ? '' : `#${fragment}`}`
  );
}

/** A target for each of some overloads that compete for the same requests. */
function targetsAmong(rivals: readonly Rival[], specification: Specification): Target[] {
  const requirements = requirementsOf(
    rivals.map(({ overload }) => overload),
    specification,
  );
  const members = rivals.map((member, index) => ({ ...member, selectors: requirements[index] ?? [] }));
  const traits = new Map(
    partition(members, ({ selectors }) => setKey(selectors)).flatMap((alike) =>
      tellingTraits(alike, specification).map((each, index) => [alike[index], each] as const),
    ),
  );
  return members.map((member) => {
    const { overload, form, selectors } = member;
    return compact<Target>({
      operationId: operationIdOf(overload),
      path: overload.path,
      names: nonEmpty(form.parameters.map(({ variable }) => variable.name)),
      prefixes: form.prefixes.some(Boolean) ? form.prefixes : undefined,
      servers: ownServers(overload, specification),
      selectors: nonEmpty(selectors),
      ...traits.get(member),
    });
  });
}

function withTargets(
  group: readonly Rival[],
  prefixes: ReadonlyMap<PathItem, string>,
  specification: Specification,
): Member[] {
  const targets = targetsByVersion(group, (rivals) => targetsAmong(rivals, specification), specification);
  return group.flatMap(({ overload, form }, index) => {
    const deprecated = (group.length > 1 && isDeprecated(overload)) || undefined;
    const prefix = prefixes.get(overload.item) || undefined;
    return (targets[index] ?? []).map((target) => ({
      overload,
      form,
      target: compact<Target>({ ...target, prefix, deprecated }),
    }));
  });
}

/**
 * The groups of a document whose overloads have been read, in its order. Keys that take the same URLs, as `{a+}`
 * and `{*a}` do, are one group here.
 */
export function routedGroups(specification: Specification, multiSegment: readonly string[]): RoutedGroup[] {
  const prefixes = new Map(
    familiesOf(specification).flatMap(({ items }) =>
      prefixesOf(items).map((prefix, index) => [items[index] as PathItem, prefix]),
    ),
  );
  const items = [...prefixes.keys()];
  // A path item that is still a `$ref` could not be followed. This says why.
  for (const { entry } of items) specification.locate(entry.value);
  const members = items
    .flatMap((item) => overloadsOf(item, specification))
    .flatMap((overload) =>
      routedPathsOf(overload, specification, multiSegment).map((form) => ({ overload, form })),
    );
  const labelled = ({ overload }: Rival): number => Number(overload.fragment !== undefined);
  return partition(members, ({ overload, form }) => JSON.stringify([methodOf(overload), form.template])).map(
    (group) => ({
      method: methodOf(group[0].overload),
      template: group[0].form.template,
      members: withTargets(
        group.toSorted((a, b) => labelled(a) - labelled(b)),
        prefixes,
        specification,
      ),
    }),
  );
}
