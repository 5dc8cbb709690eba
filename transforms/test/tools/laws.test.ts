import fc from 'fast-check';
import { convert, tools } from '../../src';
import { Choices, settings, tape } from '../properties/choices';
import { documentFrom } from '../properties/documents';
import { layOut } from '../properties/layouts';

const documents = fc
  .tuple(tape(900), tape(4000))
  .map(([data, layout]) => layOut(documentFrom(new Choices(data)), new Choices(layout)));
const commentsOf = (text) => new Set(text.match(/# note \d+/g));

test.each(tools)(
  'for $name, no comment is lost, a second run changes nothing, and undo is exact',
  ({ name }) => {
    fc.assert(
      fc.property(documents, (text) => {
        const shaped = convert(text, { for: name }).text;
        expect(commentsOf(shaped)).toEqual(commentsOf(text));
        expect(convert(shaped, { for: name }).text).toBe(shaped);
        expect(convert(shaped, { undo: true }).text).toBe(text);
      }),
      settings(name === 'any' ? 40 : 4),
    );
  },
);
