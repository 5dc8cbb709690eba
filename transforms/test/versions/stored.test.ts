import { convert } from '../../src';
import { api, dataOf, operation } from '../api';

/** The first releases read fewer kinds of version. What they split or joined still goes back. */

const answering = (id, ...mediaTypes) => ({
  get: operation(id, {
    responses: {
      200: {
        description: 'It',
        content: Object.fromEntries(mediaTypes.map((title) => [title, { schema: { title } }])),
      },
    },
  }),
});
const origin = {
  'x-overload-origin': {
    encoding: 'media-type',
    pathItem: { get: { operationId: 'a', responses: '(same)' } },
  },
};

const [OLD, UPCOMING] = ['2030-01-01', '2030-09-01.upcoming'].map((date) => `application/vnd.x.${date}+json`);
const dated = api({
  '/a#2030-01-01': { ...answering('a20300101', OLD), ...origin },
  '/a#2030-09-01': answering('a20300901', UPCOMING),
});

test('a split by the versions of a format is undone', () => {
  const [three, four] = ['3.0', '4.0'].map((version) => `text/vcard; version=${version}`);
  const stored = api({
    '/a#v3.0': { ...answering('aV30', three), ...origin },
    '/a#v4.0': answering('aV40', four),
  });
  expect(convert(stored, { undo: true }).text).toBe(api({ '/a': answering('a', three, four) }));
});

test('a split that labelled a preview as its release is undone', () => {
  expect(convert(dated, { undo: true }).text).toBe(api({ '/a': answering('a', OLD, UPCOMING) }));
});

test('such a preview is picked only by its name', () => {
  const idOf = (pick) => dataOf(convert(dated, { pick }).text).paths['/a'].get.operationId;
  expect(['2031-01-01', '2030-09-01.upcoming'].map(idOf)).toEqual(['a20300101', 'a20300901']);
});

test("an input's own label of a named release needs no record in a join", () => {
  const paths = { '/a#2024-09-30.alder': { get: operation('a') } };
  const stored = api(paths, { 'x-overload-join': { versions: [{ version: '1' }, { version: '2' }] } });
  expect(convert(stored, { pick: '1' }).text).toBe(api(paths));
});
