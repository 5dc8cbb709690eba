import { imposedIn, isObject } from './description';
import { declarationsOf, partsOf, standalone, validatorOf } from './schemas';
import { PARAMETER_VALUES, schemaOf } from './traffic';
import { serialise } from './wire';

/** Whether the parameters and headers of a merged operation allow what those of an overload did. */

export const allowedValues = (description, parameter, values = PARAMETER_VALUES) => {
  const allows = validatorOf(description, schemaOf(parameter));
  return values.filter((value) => allows(value));
};

/** `before` and `after` are each a description and its parameter. `isTold` says whether a message names something. */
export function* valueFaults(name, [was, own], [is, merged], values, isTold) {
  const allows = validatorOf(is, schemaOf(merged));
  for (const value of values ?? allowedValues(was, own)) {
    const text = serialise(own, value);
    const readsAlike = text === serialise(merged, value);
    if (!readsAlike && !isTold(name)) yield `a parameter is written otherwise, unannounced: ${name}`;
    // Whatever it was meant as, it is text on the wire.
    const readings = readsAlike ? [value, Array.isArray(value) ? value.map(String) : String(value)] : [];
    if (![...readings, text].some((reading) => allows(reading)))
      yield `a parameter refuses a value: ${name} ${JSON.stringify(value)}`;
  }
  for (const flag of ['allowReserved', 'allowEmptyValue']) {
    if (own[flag] && !merged[flag] && !isTold(name)) yield `${flag} is lost: ${name}`;
  }
  yield* imposedIn(own, merged, name);
}

export function* headerFaults([was, own = {}], [is, merged = {}], isTold) {
  const find = (headers, name) => headers[Object.keys(headers).find((key) => key.toLowerCase() === name)];
  for (const name of new Set(Object.keys({ ...own, ...merged }).map((key) => key.toLowerCase()))) {
    const [before, after] = [was.resolve(find(own, name)), is.resolve(find(merged, name))];
    if (after?.required && !before?.required) yield `a header is required: ${name}`;
    if (before && !after) yield `a header is lost: ${name}`;
    if (!before || !after) continue;
    const sides = [
      [was, { ...before, in: 'header' }],
      [is, { ...after, in: 'header' }],
    ];
    yield* valueFaults(name, ...sides, undefined, isTold);
  }
}

function defaultsOf(description, parameter) {
  const found = (schema) =>
    isObject(schema)
      ? [
          ...('default' in schema ? [JSON.stringify(schema.default)] : []),
          ...[
            schema.$ref && description.target(schema.$ref, schema),
            ...(schema.allOf ?? []),
            ...(schema.anyOf ?? []),
          ].flatMap(found),
        ]
      : [];
  return parameter ? found(schemaOf(parameter)) : [];
}

/** The values that an overload takes for each of its parameters, within what its selector demands. */
export function valuesBySlot({ description, parameters }, { slot, values }) {
  const all = new Map([...parameters].map(([key, each]) => [key, allowedValues(description, each)]));
  if (slot && !slot.startsWith('body')) all.set(slot, values);
  all.delete('body');
  return all;
}

/** The parameter that stands for the whole query. */
export const queryObjectOf = ({ parameters }) => parameters.get('query params');

/** The queries that an overload allows: the least, and that with each value of each parameter. */
export function queriesOf(overload, selector) {
  const slots = [...valuesBySlot(overload, selector)].filter(([slot]) => slot.startsWith('query '));
  const needed = slots.filter(([slot]) => slot === selector.slot || overload.parameters.get(slot).required);
  if (needed.some(([, values]) => values.length === 0)) return [];
  const least = Object.fromEntries(needed.map(([slot, values]) => [slot.slice(6), values[0]]));
  return [
    least,
    ...slots.flatMap(([slot, values]) => values.map((value) => ({ ...least, [slot.slice(6)]: value }))),
  ];
}

function* queryObjectFaults(overload, merged, selector) {
  const allows = validatorOf(merged.description, queryObjectOf(merged).schema);
  for (const query of queriesOf(overload, selector)) {
    if (!allows(query)) yield `the query object refuses: ${JSON.stringify(query)}`;
  }
}

/** A property of the exploded object is sent as a parameter of the usual style is, if it is no object itself. */
function* memberFaults(own, values, isTold) {
  const differs = (value) => isObject(value) || serialise(own, value) !== serialise({ in: 'query' }, value);
  if ((own.allowReserved || values.some(differs)) && !isTold(own.name))
    yield `a member of the query object is written otherwise, unannounced: ${own.name}`;
}

/** `added` is what `--tag` gives this overload's requests. In Swagger 2.0, the field of a form is a parameter. */
export function* parameterFaults(overload, merged, selector, added, isTold) {
  const object = queryObjectOf(merged);
  if (object) yield* queryObjectFaults(overload, merged, selector);
  const members = object && standalone(merged.description, object.schema);
  for (const [slot, values] of valuesBySlot(overload, selector)) {
    const [place, name] = slot.split(' ');
    const [own = { in: place, name }, after] = [overload, merged].map(({ parameters }) =>
      parameters.get(slot),
    );
    if (after)
      yield* valueFaults(
        after.name,
        [overload.description, own],
        [merged.description, after],
        values,
        isTold,
      );
    else if (place === 'query' && partsOf(members).length > 0 && declarationsOf(members, name).length > 0)
      yield* memberFaults(own, values, isTold);
    else if (!isTold(own.name) && !(slot === selector.slot && merged.parameters.has('querystring')))
      yield `a parameter is lost: ${slot}`;
  }
  for (const [slot, after] of merged.parameters) {
    if (after === object || slot === 'body' || (after.in === 'formData' && added?.[after.name])) continue;
    const own = overload.parameters.get(slot);
    if (after.required && after.in !== 'path' && !own?.required && slot !== selector.slot)
      yield `a parameter is required: ${slot}`;
    const ownDefaults = defaultsOf(overload.description, own);
    if (defaultsOf(merged.description, after).some((value) => !ownDefaults.includes(value)))
      yield `a default is imposed: ${slot}`;
  }
}
