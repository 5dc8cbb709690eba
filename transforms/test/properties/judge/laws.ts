import { imposedIn } from './description';
import { referrerFaults } from './referrers';
import { validatorOf } from './schemas';
import { bodyFaults, payloadsOf, responseFaults } from './sound-content';
import { parameterFaults, queriesOf, queryObjectOf } from './sound-parameters';
import { bodyOf, contentValidator, payloadsWith, schemaOf } from './traffic';

/** The laws `sound` and `precise`, for one overload and the operation that now stands for it. */

function* securityFaults(overload, merged) {
  const ways = ({ description, fields }) => {
    const list = fields.security ?? description.data.security ?? [];
    return (list.length > 0 ? list : [{}]).map((way) => Object.keys(way));
  };
  for (const held of ways(overload)) {
    if (!ways(merged).some((needed) => needed.every((scheme) => held.includes(scheme))))
      yield `a way to authenticate is lost: ${held.join()}`;
  }
}

/** The servers, schemes and tags of an overload are among those of the merged operation. */
function* listFaults(overload, merged) {
  const listOf = ({ description, item, fields }, key) =>
    (fields[key] ?? item[key] ?? description.data[key])?.map((each) => each.url ?? each);
  for (const [key, unset] of Object.entries({ servers: ['/'], tags: [], schemes: undefined })) {
    const [before, after] = [overload, merged].map((each) => {
      const list = listOf(each, key);
      return list?.length > 0 ? list : unset;
    });
    if (after && !before?.every((each) => after.includes(each))) yield `one of the ${key} is lost: ${before}`;
  }
}

/** All that the overload allowed and the merged operation does not. `selector` is what its requests must have. */
export const unsoundIn = (overload, merged, selector, { added = undefined, isTold }) => [
  ...parameterFaults(overload, merged, selector, added, isTold),
  ...bodyFaults(overload, merged, selector, added, isTold),
  ...responseFaults(overload, merged, isTold),
  ...securityFaults(overload, merged),
  ...listFaults(overload, merged),
  ...referrerFaults(overload, merged, isTold),
  ...imposedIn(overload.fields, merged.fields, 'the operation'),
];

const JSON_TYPE = 'application/json';

/** With a tag in the body, the merged operation allows the JSON objects that some overload does, and no others. */
function* looseBody(members, merged) {
  const allowedBy = (operation, values) =>
    payloadsOf(operation.description, bodyOf(operation).content, JSON_TYPE, 'request', payloadsWith(values));
  const wanted = new Set(
    members
      .flatMap(({ overload, selector }) => allowedBy(overload, selector.values))
      .map((each) => JSON.stringify(each)),
  );
  const allows = contentValidator(merged.description, bodyOf(merged).content, JSON_TYPE, 'request');
  const tried = payloadsWith([...members.flatMap(({ selector }) => selector.values), 'unknown', 99]);
  const extra = tried.find((value) => allows(value) && !wanted.has(JSON.stringify(value)));
  if (extra) yield `a body is allowed that no overload took: ${JSON.stringify(extra)}`;
}

function* looseQuery(members, merged, isTold) {
  const allows = validatorOf(merged.description, queryObjectOf(merged).schema);
  for (const { overload, selector } of members) {
    const [least = {}] = queriesOf(overload, selector);
    for (const name of Object.keys(least).filter((each) => !isTold(each))) {
      const isRequiredBeside = merged.parameters.get(`query ${name}`)?.required;
      if (!isRequiredBeside && allows({ ...least, [name]: undefined })) yield `a query may lack: ${name}`;
    }
    if (allows({ ...least, do: 'unknown' })) yield 'an unknown tag is allowed: do';
  }
}

/** What the merged operation should refuse, given that each overload has its own values of one tag. */
export function* impreciseIn(members, merged, isTold) {
  const [{ selector }] = members;
  const parameter = merged.parameters.get(selector.slot);
  if (selector.slot === 'body kind') yield* looseBody(members, merged);
  else if (queryObjectOf(merged)) yield* looseQuery(members, merged, isTold);
  else if (parameter) {
    const allows = validatorOf(merged.description, schemaOf(parameter));
    if (!parameter.required || allows('unknown') || allows(99))
      yield `an unknown tag is allowed: ${selector.slot}`;
  }
}
