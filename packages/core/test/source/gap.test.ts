import { gapOf } from '../../src/source/print/gap';

test.each([
  [', ', undefined, ' '],
  [',\n    ', '    ', '\n    '],
  [', # note\n\n\t', '\t', '\n\t'],
  ['\n  , ', '  ', '\n  '],
])('%j ends at the indentation %j, and its space is %j', (text, indentation, space) => {
  expect([gapOf(text).indentation, gapOf(text).space.text]).toEqual([indentation, space]);
});

test('a gap that is moved to several places in turn is right for each', () => {
  const gap = gapOf(',\n    # note\n\n    ');
  const moves = [
    ['  ', ''],
    ['  ', '    '],
    ['', '    '],
    ['  ', ''],
  ];
  expect(moves.map(([from, to]) => gap.moved(from, to).text)).toEqual([
    ',\n  # note\n\n  ',
    ',\n      # note\n\n      ',
    ',\n        # note\n\n        ',
    ',\n  # note\n\n  ',
  ]);
});
