import { convert, split } from '../../src';
import { api, dataOf, operation, ref } from '../api';

const pick = (text, version) => dataOf(convert(text, { pick: version }).text);

const sending = (id, ...versions) => ({
  post: operation(id, {
    requestBody: {
      content: Object.fromEntries(
        versions.map((each) => [`application/vnd.x.v${each}+json`, { schema: ref(`S${each}`) }]),
      ),
    },
  }),
});
const schemas = { S1: { title: '1' }, S2: { title: '2' } };

describe('webhooks and callbacks', () => {
  test.each(['webhooks', 'x-webhooks'])(
    'versions that only %s have are picked, with their schemas',
    (section) => {
      const hooks = { sent: sending('sent', 1, 2), lost: sending('lost', 2) };
      const text = api({}, { openapi: '3.1.0', [section]: hooks, components: { schemas } });
      expect(split(text).map(({ text }) => [dataOf(text)[section], dataOf(text).components.schemas])).toEqual(
        [
          [{ sent: sending('sent', 1) }, { S1: schemas.S1 }],
          [{ sent: sending('sent', 2), lost: sending('lost', 2) }, { S2: schemas.S2 }],
        ],
      );
    },
  );

  test('a webhook may have labels', () => {
    const webhooks = {
      'sent#v1': { post: operation('old') },
      'sent#v2': { post: operation('new') },
      'a#b': {},
    };
    const text = api({}, { openapi: '3.1.0', webhooks });
    expect(pick(text, '1').webhooks).toEqual({ sent: webhooks['sent#v1'], 'a#b': {} });
  });

  test('callbacks are picked in place and among the components', () => {
    const url = '{$request.body#/url}';
    const shared = { $ref: '#/components/callbacks/Shared' };
    const document = (...versions) =>
      api(
        {
          '/a': {
            post: operation('a', { callbacks: { own: { [url]: sending('own', ...versions) }, shared } }),
          },
        },
        {
          components: {
            callbacks: { Shared: { [url]: sending('shared', ...versions) } },
            schemas: Object.fromEntries(versions.map((each) => [`S${each}`, schemas[`S${each}`]])),
          },
        },
      );
    expect(convert(document(1, 2), { pick: '1' }).text).toBe(document(1));
  });

  test('a callback that starts later is left out', () => {
    const callbacks = { done: { '{$url}': sending('done', 2) } };
    const text = api({ '/a#v1': { post: operation('a', { callbacks }) } }, { components: { schemas } });
    expect(pick(text, '1').paths['/a'].post.callbacks).toEqual({ done: {} });
  });
});

describe('versions in paths', () => {
  const paths = { '/api/v10/a': { get: operation('new') }, '/api/v9/a': { get: operation('old') } };

  test.each([
    ['no-versions', {}],
    ['versions-in-paths', { '/b#v9': { get: operation('b') } }],
  ])('are named by the note %s', (code, others) => {
    expect(convert(api({ ...paths, ...others }), { pick: '9' }).diagnostics).toMatchObject([
      { code, severity: 'info', cause: expect.stringContaining('in its paths (/api/v9, /api/v10)') },
    ]);
  });
});
