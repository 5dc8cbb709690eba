import fc from 'fast-check';
import { Stretches } from '../src/batch/stretches';

const ownSize = (size) => size;

test('each thread starts on a stretch of about the same size', () => {
  const stretches = new Stretches([9, 1, 2, 3, 5], ownSize, 2);
  expect([0, 1, 0, 1].map((thread) => stretches.take(thread))).toEqual([9, 2, 1, 3]);
});

test('a thread that is done takes from the far end of the stretch with the most left', () => {
  const stretches = new Stretches([10, 4, 6, 2, 1, 7], ownSize, 3);
  const taken = [0, 1, 0, 0, 0, 2, 2].map((thread) => stretches.take(thread));
  expect(taken).toEqual([10, 4, 7, 6, 1, 2, undefined]);
});

test('every item is given once, whichever threads ask', () => {
  const sizes = fc.array(fc.oneof(fc.constant(0), fc.nat(2 ** 29)));
  fc.assert(
    fc.property(
      sizes,
      fc.integer({ min: 1, max: 8 }),
      fc.infiniteStream(fc.nat()),
      (list, threads, turns) => {
        const stretches = new Stretches([...list.keys()], (index) => list[index], threads);
        const taken = list.map(() => stretches.take(turns.next().value % threads));
        expect(taken.sort((a, b) => a - b)).toEqual([...list.keys()]);
        expect(stretches.take(0)).toBeUndefined();
      },
    ),
  );
});
