import type { Draft } from './draft';
import { listSchema, placed, scalarSchema } from './schemas';

const MEMBERS = { type: 'object', properties: { size: { type: 'integer' } } };

const STYLES = {
  query: ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'],
  path: ['simple', 'label', 'matrix'],
  header: ['simple'],
  cookie: ['form'],
};

function swaggerValue(d: Draft, place) {
  if (!d.c.once(3)) return scalarSchema(d);
  const formats = [
    undefined,
    'csv',
    'pipes',
    ...(place === 'query' || place === 'formData' ? ['multi'] : []),
  ];
  return { ...listSchema(d), collectionFormat: d.c.of(formats) };
}

function styledValue(d: Draft, place) {
  const style = d.c.once(2)
    ? d.c.of([...STYLES[place], ...(place === 'cookie' && d.version >= 3.2 ? ['cookie'] : [])])
    : undefined;
  const schema = style === 'deepObject' || d.c.once(4) ? MEMBERS : listSchema(d);
  const explode =
    style === 'deepObject' || (!/Delimited/.test(style ?? '') && d.c.of([undefined, false, true]));
  return { style, explode, schema: placed(d, schema) };
}

/** The fields that say what a parameter or header holds, and how it is written. */
export function valueFields(d: Draft, place) {
  if (d.isSwagger) return swaggerValue(d, place);
  const plain = () => ({
    schema: placed(d, scalarSchema(d)),
    ...(d.c.once(5) && { example: d.c.of(['a', 7]) }),
  });
  const mediaType = d.c.once(5) ? 'text/plain' : 'application/json';
  return d.pick(
    plain,
    plain,
    plain,
    () => styledValue(d, place),
    () => styledValue(d, place),
    () => ({ content: { [mediaType]: { schema: d.c.of([MEMBERS, { type: 'string' }]) } } }),
    place === 'query' && (() => ({ ...plain(), [d.c.of(['allowReserved', 'allowEmptyValue'])]: true })),
  );
}

export const parameter = (d: Draft, name, place) =>
  d.sometimesShared('parameters', {
    name,
    in: place,
    ...(d.c.once(4) && { description: d.c.of(['The first', 'the first.', 'Another']) }),
    ...((place === 'path' || d.c.once(3)) && { required: true }),
    ...(!d.isSwagger && d.c.once(10) && { deprecated: true }),
    ...valueFields(d, place),
    ...d.extension(),
  });

export const wholeQuery = (d: Draft) => ({
  name: d.c.of(['all', 'whole']),
  in: 'querystring',
  content: { 'application/x-www-form-urlencoded': { schema: d.c.of([MEMBERS, { type: 'object' }]) } },
});

export function parameters(d: Draft, times, withQuery) {
  const slots = [
    ...(withQuery
      ? [
          ['limit', 'query'],
          ['page', 'query'],
        ]
      : []),
    [d.c.of(['X-Trace', 'x-trace']), 'header'],
    ...(d.isSwagger || !d.c.once(3) ? [] : [['session', 'cookie']]),
  ];
  return d.c.some(slots, times).map(([name, place]) => parameter(d, name, place));
}

export const header = (d: Draft) =>
  d.sometimesShared('headers', {
    ...(!d.isSwagger && d.c.once(2) && { required: true }),
    ...valueFields(d, 'header'),
    ...d.extension(),
  });
