// Each snapshot, spread over files in several ways, converts to what it does as one file, and comes back byte for byte.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { cases } from '../../../snapshots/cases.cjs';
import { convert } from '../../src';
import { bundled, inPlace, LAYOUTS, spread } from './files';

// Stripping and restyling give up the exact way back, repeated keys are never written, and an input with records is
// undone further back than itself.
const exact = cases
  .filter(({ from, variant }) => from !== 'repeated' && !['strip', 'label', 'routable'].includes(variant))
  .filter(({ input }) => !readFileSync(input, 'utf8').includes('x-overload'));

const pairs = exact.flatMap((each) => Object.keys(LAYOUTS).map((layout) => ({ ...each, layout })));

function textOf(input) {
  const text = readFileSync(input, 'utf8');
  // Spreading prints JSON anew, which respells its numbers.
  return extname(input) === '.json' ? JSON.stringify(JSON.parse(text), null, 2) : text;
}

test.each(pairs)('$path, with $layout', ({ from, variant, options, input, layout }) => {
  const text = textOf(input);
  const asOneFile = convert(text, options).text;
  const files = spread(text, extname(input), LAYOUTS[layout]);
  const converted = inPlace(files, options);
  expect(bundled(converted)).toEqual(bundled({ api: asOneFile }));
  expect(inPlace(converted, options)).toEqual(converted);

  if (!['declared', 'undo'].includes(variant)) expect(inPlace(converted, { to: from })).toEqual(files);
  if (asOneFile.includes('x-overload')) expect(inPlace(converted, { undo: true })).toEqual(files);
});
