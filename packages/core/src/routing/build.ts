import { overloadsOf, type Overload } from '../model/overload';
import { familiesOf } from '../model/path-item';
import { isDeprecated } from '../model/selector';
import { ANY_METHOD } from '../openapi/operation';
import type { Specification } from '../openapi/specification';
import { replaceVariables } from '../openapi/template';
import { textAt } from '../source/access';
import { compact } from './constraints';
import { groupBy, setKey } from './grouping';
import { inOrderOfPrecedence } from './order';
import { requirementsOf } from './requirements';
import type { RoutingTable, Target, Template } from './runtime/table';
import { documentServers, ownServers } from './servers';
import { formsOf, type Form } from './templates';
import { tellingTraits } from './traits';

interface Member {
  readonly overload: Overload;
  readonly form: Form;
}

/** A route whose targets still know where in the document they come from. */
export interface RoutedGroup {
  readonly method: string;
  readonly template: Template;
  readonly members: readonly (Member & { readonly target: Target })[];
}

const methodOf = ({ method }: Overload): string => (method === ANY_METHOD ? '*' : method.toUpperCase());

/** An operation without an id goes by its method and key, spelled the same way in every encoding. */
function operationIdOf(overload: Overload): string {
  const { operation, fragment } = overload;
  const path = (): string =>
    replaceVariables(overload.path, ({ kind, prefix, name }) =>
      kind === 'query' ? '' : `${prefix === '/' ? '/' : ''}{${name}}`,
    );
  return (
    textAt(operation, 'operationId') ||
    `${methodOf(overload).replace('*', 'ANY')} ${path()}${fragment === undefined ? '' : `#${fragment}`}`
  );
}

function withTargets(group: readonly Member[], specification: Specification): RoutedGroup['members'] {
  const requirements = requirementsOf(
    group.map(({ overload }) => overload),
    specification,
  );
  const members = group.map((member, index) => ({ ...member, selectors: requirements[index] ?? [] }));
  const traits = new Map(
    groupBy(members, ({ selectors }) => setKey(selectors)).flatMap((rivals) =>
      tellingTraits(rivals, specification).map((each, index) => [rivals[index], each] as const),
    ),
  );
  return members.map((member) => {
    const { overload, form, selectors } = member;
    const target = compact<Target>({
      operationId: operationIdOf(overload),
      path: overload.path,
      names: form.parameters.length > 0 ? form.parameters.map(({ name }) => name) : undefined,
      servers: ownServers(overload, specification),
      selectors: selectors.length > 0 ? selectors : undefined,
      deprecated: (group.length > 1 && isDeprecated(overload)) || undefined,
      ...traits.get(member),
    });
    return { overload, form, target };
  });
}

/**
 * The groups of a document that has been read, in its order, each with its default overload first. Keys that
 * spell the same template differently, as `{a+}` and `{*a}` do, are one group here.
 */
export function routedGroups(specification: Specification): RoutedGroup[] {
  const items = familiesOf(specification).flatMap((family) => family.items);
  // A path item that is still a `$ref` could not be followed. This says why.
  for (const { entry } of items) specification.locate(entry.value);
  const members = items
    .flatMap((item) => overloadsOf(item, specification))
    .flatMap((overload) => formsOf(overload, specification).map((form) => ({ overload, form })));
  const labelled = ({ overload }: Member): number => Number(overload.fragment !== undefined);
  return groupBy(members, ({ overload, form }) => JSON.stringify([methodOf(overload), form.template])).map(
    (group) => ({
      method: methodOf(group[0].overload),
      template: group[0].form.template,
      members: withTargets(
        group.toSorted((a, b) => labelled(a) - labelled(b)),
        specification,
      ),
    }),
  );
}

/** From the one form that every encoding is read into, so that they all give the same table. */
export function routingTable(specification: Specification): RoutingTable {
  const routes = routedGroups(specification).map(({ method, template, members }) => ({
    method,
    template,
    targets: members.map(({ target }) => target),
  }));
  return { servers: documentServers(specification), routes: inOrderOfPrecedence(routes) };
}
