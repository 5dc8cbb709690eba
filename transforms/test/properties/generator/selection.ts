import type { Draft } from './draft';
import { placed, tagSchema } from './schemas';

/** What tells the overloads of a group apart. */

const NAMES = { body: 'kind', query: 'do', header: 'x-do' };

/** The values of the tag in each overload. Only a schema, and no key, can give them some of these. */
function valueSets(d: Draft, place, isStated) {
  const isInBody = !isStated && place === 'body';
  return d.pick(
    () => [['add'], ['drop'], ['move']],
    () => [['add'], ['drop'], ['move']],
    () => [['1'], ['2'], ['true']],
    () =>
      d.c.of([
        [[1], [2], [3]],
        [[1.5], [-2], [0]],
      ]),
    place !== 'query' && (() => [[true], [false]]),
    !isStated && (() => [['add one'], ['a/b'], ['Add One']]),
    isInBody && (() => [['add', 'put'], ['drop'], ['move', 'copy']]),
    isInBody &&
      (() =>
        d.c.of([
          [[1], ['1'], [true]],
          [[1, 2], [3], ['many']],
        ])),
  );
}

export function selection(d: Draft) {
  const place = d.c.of(['body', 'query', 'body', 'query', 'header', undefined, undefined]);
  const isStated = d.c.once(2);
  return {
    place,
    name: NAMES[place],
    isStated,
    values: valueSets(d, place, isStated).slice(0, 2 + d.c.below(2)),
    isReadOnly: place === 'body' && !isStated && d.c.once(8),
    /** Whether the first overload has a bare key, and no tag. */
    hasDefault: d.c.once(5),
  };
}

export function tagParameter(d: Draft, { place, name, isStated }, values) {
  const schema = tagSchema(d, values, isStated);
  const head = { name, in: place, required: !isStated || !d.c.once(4) };
  return d.sometimesShared('parameters', {
    ...head,
    ...(d.isSwagger ? schema : { schema: placed(d, schema) }),
  });
}

/** A parameter that selects by being there. */
export const flagParameter = (d: Draft, name) => ({
  name,
  in: 'query',
  required: d.c.once(2),
  ...(d.isSwagger ? { type: 'boolean' } : { schema: { type: 'boolean' } }),
});
