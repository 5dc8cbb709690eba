// Under `strip`, a merge does not build its way back. The result must be what stripping the full result gives.
import fc from 'fast-check';
import { convert } from '../src';
import { Choices, settings, tape } from './properties/choices';
import { documentFrom } from './properties/documents';
import { layOut } from './properties/layouts';

const documents = fc
  .tuple(tape(900), tape(4000))
  .map(([data, layout]) => layOut(documentFrom(new Choices(data)), new Choices(layout)));

/** A transform of one's own might read the records, so with one the run builds them all, and reads them back. */
const idle = { name: 'idle', apply: (specification) => specification };

test.each([
  { to: 'discriminator' },
  { to: 'array' },
  { for: 'any' },
  { for: 'swagger-ui' },
  { separate: true },
])('with %j, the short way gives the same text and the same notes', (options) => {
  fc.assert(
    fc.property(documents, (text) => {
      const short = convert(text, { ...options, strip: true });
      const long = convert(text, { ...options, to: [options.to ?? [], idle].flat(), strip: true });
      expect(short.text).toBe(long.text);
      const said = ({ diagnostics }) => diagnostics.filter(({ code }) => code !== 'nothing-to-convert');
      expect(said(short)).toEqual(said(long));
    }),
    settings(30),
  );
});
