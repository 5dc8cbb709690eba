import { ANY_METHOD } from '../openapi/operation';
import { get, isTrue } from '../source/tree/access';
import type { Member, RoutedGroup } from './groups';
import { inOrderOfPrecedence } from './order';
import type { Route, Template } from './runtime/table';

/** The routes that are tried only after all others, for paths that a key takes without showing it. */

const DEFAULT_PATH = '/$default';
const EVERY_PATH: readonly Template[] = [['/'], ['/', { takes: '**' }]];

/** In Amazon API Gateway, `/$default` gets every request that no other route takes. */
const isGatewayDefault = ({ overload: { path, method, operation } }: Member): boolean =>
  path === DEFAULT_PATH && (method === ANY_METHOD || isTrue(get(operation, 'isDefaultRoute')));

/** `{name=**}` is the syntax of google.api.http, where `**` is zero or more segments. Other spellings need one. */
const mayTakeNothing = ({ form }: Member): boolean => form.parameters.at(-1)?.spansBy === 'wildcard';

/** Returns the templates for a final `**`, before any `:verb`, that takes no segment. */
function withoutSegments(template: Template): Template[] {
  const at = template.findLastIndex((piece) => typeof piece !== 'string');
  const [before = '', slot, verb = ''] = template.slice(at - 1);
  if (typeof before !== 'string' || typeof slot !== 'object' || typeof verb !== 'string') return [];
  if (verb !== '' && !/^:[^/]*$/.test(verb)) return [];
  if (slot.takes.endsWith('/**')) return [template.with(at, { takes: slot.takes.slice(0, -'/**'.length) })];
  if (slot.takes !== '**' || !before.endsWith('/')) return [];
  const start = template.slice(0, at - 1);
  const endings = before === '/' && at === 1 ? [before] : [before.slice(0, -1), before];
  return endings.map((ending) => (ending + verb === '' ? start : [...start, ending + verb]));
}

export function lastResortsOf(groups: readonly RoutedGroup[]): Route[] {
  const routesOf = (
    isTaken: (member: Member) => boolean,
    templatesOf: (own: Template) => readonly Template[],
  ): Route[] =>
    inOrderOfPrecedence(
      groups.flatMap(({ method, template, members }) => {
        const targets = members.filter(isTaken).map(({ target }) => target);
        return targets.length > 0
          ? templatesOf(template).map((each) => ({ method, template: each, targets }))
          : [];
      }),
    );
  return [
    ...routesOf(mayTakeNothing, withoutSegments),
    ...routesOf(isGatewayDefault, () => EVERY_PATH).map((route) => ({ ...route, standsFor: DEFAULT_PATH })),
  ];
}
