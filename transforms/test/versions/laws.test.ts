import fc from 'fast-check';
import { convert, join, split } from '../../src';
import { api, body, dataOf, inPath, query, ref } from '../api';
import { Choices, settings, tape } from '../properties/choices';
import { meaningsOf, operationsOf } from './meaning';

const SCHEMAS = ['A', 'B', 'C', 'D'];

/** One version of an API. Zero is what all versions have in common, so most parts are shared. */
function version(number, choices) {
  const rarely = (usual, other) => (choices.once(7) ? other : usual);
  const schema = (index) => ({
    type: 'object',
    properties: {
      next: ref(SCHEMAS[rarely(index ^ 1, choices.below(4))]),
      size: { type: rarely('integer', 'number') },
    },
  });
  const operation = (operationId, name, parameters = []) => ({
    operationId,
    summary: rarely('Usual', `Changed in ${number}`),
    ...(parameters.length > 0 && { parameters }),
    ...rarely({}, { security: [] }),
    requestBody: body(ref(name)),
    responses: {
      200: { description: 'Done', ...rarely({}, { links: { next: { operationId: 'addBox' } } }) },
    },
  });
  const [id, limit] = [rarely('id', 'code'), [query('limit', { type: rarely('integer', 'string') }, false)]];
  const isShared = choices.once(2);
  const paths = {
    '/boxes': {
      ...(isShared && { parameters: limit }),
      ...rarely({}, { description: `Boxes of ${number}` }),
      post: operation('addBox', 'A', isShared ? [] : limit),
      ...rarely({ put: operation('setBoxes', 'C', isShared ? [] : limit) }, {}),
    },
    [`/boxes/{${id}}`]: { parameters: [inPath(id)], [rarely('put', 'post')]: operation('setBox', 'C') },
    ...rarely(
      {},
      { '/lids': { servers: [{ url: '/lids' }], post: operation(rarely('addLid', 'addCover'), 'B') } },
    ),
    ...rarely(
      { '/jobs#Start': { post: operation('start', 'D') }, '/jobs#Stop': { post: operation('stop', 'A') } },
      {},
    ),
  };
  return api(paths, {
    info: { title: rarely('Boxes', 'Crates'), version: `1.${number + 8}` },
    ...rarely({ servers: [{ url: rarely('/api', `/v${number}`) }] }, {}),
    ...rarely({ security: [{ key: [] }] }, {}),
    ...rarely({}, { tags: [{ name: rarely('boxes', 'lids'), description: rarely('Usual', 'Other') }] }),
    components: {
      schemas: {
        ...Object.fromEntries(SCHEMAS.map((name, index) => [name, schema(index)])),
        ...rarely({}, { Spare: schema(0) }),
      },
      securitySchemes: { key: { type: 'apiKey', in: 'header', name: rarely('X-Key', 'X-Token') } },
    },
  });
}

const versions = tape(400).map((numbers) => {
  const choices = new Choices(numbers);
  return Array.from({ length: 2 + choices.below(3) }, (_, number) => ({ text: version(number, choices) }));
});

const byName = (meanings) => meanings.toSorted((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));

/** All but where parameters are said, which a shared operation takes from the newest version. */
function outlineOf(text) {
  const document = dataOf(text);
  const operations = operationsOf(document).map(({ key, item, method, operation }) => [
    `${method} ${key}`,
    [item.description, operation.operationId, operation.security, operation.servers],
  ]);
  return { ...document, paths: Object.fromEntries(operations), meanings: byName(meaningsOf(text)) };
}

test('a join says what each operation of each input said, even to a tool that ignores records', () => {
  fc.assert(
    fc.property(versions, (documents) => {
      const { text } = join(documents, { strip: true });
      expect(meaningsOf(text)).toEqual(
        expect.arrayContaining(documents.flatMap((each) => meaningsOf(each.text))),
      );
      const ids = operationsOf(dataOf(text)).map(({ operation }) => operation.operationId);
      expect(ids).toEqual([...new Set(ids)]);
    }),
    settings(30),
  );
});

test.each([
  'fragment',
  'discriminator',
  'versions',
  'array',
  'query',
  'x-ms-paths',
  'templates',
  'media-type',
])('picking a version of a join in %s means the same as that input', (to) => {
  fc.assert(
    fc.property(versions, (documents) => {
      const { text } = join(documents.toReversed(), { to });
      expect(split(text).map((each) => outlineOf(each.text))).toEqual(
        documents.map((each) => outlineOf(each.text)),
      );
      // Only a join that merges moves a version from the servers into the keys.
      const basesIn = (joined) => joined.match(/ base: .*/g)?.join();
      const plain = join(documents).text;
      if (basesIn(text) === basesIn(plain)) expect(convert(text, { to: 'fragment' }).text).toBe(plain);
    }),
    settings(5),
  );
});

test('joining the documents of a versioned one means the same as it', () => {
  fc.assert(
    fc.property(versions, (inputs) => {
      // Without its records, the join is an ordinary document whose labels are versions.
      const documents = split(join(inputs, { strip: true }).text);
      fc.pre(documents.length > 1);
      const { text } = join(documents.map((each) => ({ text: each.text, file: `api.${each.version}.yaml` })));
      const meanings = (list) => list.map((each) => [each.version, byName(meaningsOf(each.text))]);
      expect(meanings(split(text))).toEqual(meanings(documents));
    }),
    settings(15),
  );
});
