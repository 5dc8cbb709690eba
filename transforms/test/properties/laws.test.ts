import fc from 'fast-check';
import { parse } from 'yaml';
import { parseFile, toData } from '@oas-xform/core';
import { readInPieces } from '../../../packages/core/src/source/yaml/read';
import { convert } from '../../src';
import { Choices, settings, tape } from './choices';
import { documentFrom } from './documents';
import { layOut } from './layouts';

const ENCODINGS = [
  'discriminator',
  'versions',
  'array',
  'query',
  'x-ms-paths',
  'media-type',
  'templates',
  'dot-segments',
];

const documents = fc
  .tuple(tape(900), tape(4000))
  .map(([data, layout]) => layOut(documentFrom(new Choices(data)), new Choices(layout)));
const encodings = fc.constantFrom(...ENCODINGS);

const to = (encoding, text, options = {}) => convert(text, { to: encoding, ...options }).text;
const dataOf = (text) => parse(text, { merge: true, maxAliasCount: -1 });
const withoutRecords = (text) =>
  JSON.parse(
    JSON.stringify(dataOf(text), (key, value) => (key.startsWith('x-overload') ? undefined : value)),
  );
const commentsOf = (text) => new Set(text.match(/# note \d+/g));

test('the tree holds what the reference parser reads', () => {
  fc.assert(
    fc.property(documents, (text) => {
      expect(toData(parseFile('api.yaml', text).root)).toEqual(dataOf(text));
    }),
    settings(60),
  );
});

test('reading in pieces gives the tree that reading whole does, offsets and all', () => {
  const outline = ({ origin: { lead, head, slot, start, end, stop, key }, text, name, anchor, entries }) => [
    [lead, head, slot, start, end, stop, key, text, name, anchor].join(),
    entries?.map(({ value }) => outline(value)),
  ];
  fc.assert(
    fc.property(documents, fc.nat(400), (text, size) => {
      const { source, root } = parseFile('api.yaml', text);
      const pieced = readInPieces({ ...source }, size);
      fc.pre(pieced !== undefined);
      expect(outline(pieced)).toEqual(outline(root));
    }),
    settings(60),
  );
});

test.each(ENCODINGS)(
  'fragment to %s and back gives the same bytes, and no comment is lost on the way',
  (encoding) => {
    fc.assert(
      fc.property(documents, (text) => {
        const converted = to(encoding, text);
        expect(commentsOf(converted)).toEqual(commentsOf(text));
        const anchors = converted.match(/&a[\w-]+/g) ?? [];
        expect(new Set(anchors).size).toBe(anchors.length);
        expect(to(encoding, converted)).toBe(converted);
        expect(to('fragment', converted)).toBe(text);
      }),
      settings(40),
    );
  },
);

test('by way of one encoding to another means the same as directly, and still leads back', () => {
  fc.assert(
    fc.property(documents, encodings, encodings, (text, via, target) => {
      fc.pre(
        !['media-type', 'templates'].includes(target) &&
          !(via === 'media-type' && target === 'discriminator'),
      );
      const indirect = to(target, to(via, text));
      expect(withoutRecords(indirect)).toEqual(withoutRecords(to(target, text)));
      const back = to('fragment', indirect);
      expect(dataOf(back)).toEqual(dataOf(text));
      // Over several steps an anchor can pass to one of its aliases, and stay there.
      if (!back.includes('--copy')) expect(back).toBe(text);
    }),
    settings(80),
  );
});

test('a document that was written in an encoding, with no record, comes back from any other', () => {
  const native = fc.constantFrom('versions', 'array', 'query', 'x-ms-paths', 'dot-segments');
  const other = fc.constantFrom(
    'fragment',
    'discriminator',
    'versions',
    'array',
    'query',
    'x-ms-paths',
    'dot-segments',
  );
  fc.assert(
    fc.property(tape(900), tape(4000), native, other, (data, layout, from, via) => {
      const stripped = to(from, JSON.stringify(documentFrom(new Choices(data))), { strip: true });
      const text = layOut(JSON.parse(stripped), new Choices(layout));
      const converted = to(via, text);
      expect(commentsOf(converted)).toEqual(commentsOf(text));
      expect(to(from, converted)).toBe(text);
    }),
    settings(120),
  );
});
