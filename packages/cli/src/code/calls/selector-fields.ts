import { openapi, tree, type Selector } from '@oas-xform/core';
import type { Draft } from './draft';
import type { Endpoint } from '../migration/endpoint';
import { imposedTag } from '../migration/imposed-tag';
import { stringFor } from '../edits/layout';
import type { KnownRequest } from './request';
import { Undecided } from '../edits/revision';

/** Selectors that pass between the key and the options of a call. */

/** A field to add to a call. `text` is its value, as code. */
export interface Field {
  readonly place: Selector['place'];
  readonly name: string;
  readonly text: string;
}

const carries = ({ carried }: Endpoint, { place, name }: Selector): boolean =>
  place === 'query' && carried.some((token) => token.name === name);

const declares = (endpoint: Endpoint, { place, name }: Selector): boolean =>
  endpoint.schemasOf(place, name).length > 0;

/** Whether a `query` key holds the whole parameter, as `?acl` does and `?period={flag}` does not. */
const carriesWhole = (endpoint: Endpoint, selector: Selector): boolean =>
  carries(endpoint, selector) && !openapi.splitKey(endpoint.key).suffix.includes(`${selector.name}={`);

function fieldOf(draft: Draft, selector: Selector, source: Endpoint, target: Endpoint): Field {
  const { place, name, value } = selector;
  if (value === undefined && !carriesWhole(source, selector)) {
    throw new Undecided(
      `${target.title} needs a value for ${selector.id}, which only the key ${source.key} stood for`,
      'pass one, and change the key by hand',
    );
  }
  const schemas = target.schemasOf(place, name);
  const wanted = value ?? openapi.onlyValue(schemas, target.specification)?.text ?? '';
  const isBare = openapi
    .partsOf(schemas[0], target.specification)
    .some((part) => /^(?:integer|number|boolean)$/.test(tree.textAt(part, 'type') ?? ''));
  const isCode = isBare && /^(?:true|false|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(wanted);
  return { place, name, text: isCode ? wanted : stringFor(wanted, draft.site.key) };
}

/** What the call has to say now that the key no longer does. */
export function fieldsToAdd(
  draft: Draft,
  request: KnownRequest,
  source: Endpoint,
  target: Endpoint,
): Field[] {
  const inKeyOnly = source.selectors.filter(
    (selector) =>
      selector.stated &&
      !declares(source, selector) &&
      (declares(target, selector) || (carries(source, selector) && !carries(target, selector))),
  );
  return [...inKeyOnly, ...imposedTag(target, source)]
    .filter((selector) => {
      const { place, name } = selector;
      if (place === 'query') return request.init.at('params').at('query').at(name).presence !== 'yes';
      // The types ask for a header under `params`, even if `headers` has it.
      const holder = place === 'body' ? request.init.at('body') : request.init.at('params').at('header');
      return holder.at(name).presence !== 'yes';
    })
    .map((selector) => fieldOf(draft, selector, source, target));
}

/** Takes out of the call what the new key says for it, and a tag that only the merged operation had. */
export function removeFields(draft: Draft, source: Endpoint, target: Endpoint): void {
  const imposed = imposedTag(source, target);
  for (const selector of [...target.selectors, ...imposed]) {
    const { place, name } = selector;
    if (declares(target, selector) || !(declares(source, selector) || carries(source, selector))) continue;
    if (imposed.includes(selector) || carriesWhole(target, selector)) {
      const holder = place === 'body' ? ['body'] : ['params', 'query'];
      const object = place === 'query' && source.nests(name) ? [source.queryObject?.name ?? ''] : [];
      const member = draft.member(...holder, ...object, name);
      if (member) draft.remove(member);
    } else {
      draft.warnings.push({
        code: 'undeclared-selector',
        cause: `the call has to send ${selector.id}, but ${target.title} names it only in its key, so the types lack it`,
        hint: 'declare it in the document',
      });
    }
  }
}
