import fc from 'fast-check';
import { Choices, settings, tape } from './choices';
import { Description } from './judge/description';
import { unsoundIn } from './judge/laws';
import { faultsOf } from './judge/validity';
import { TRIALS } from './trials';

/** Generated documents, judged by ajv and the official schemas, which know nothing of records. */

test.each(Object.keys(TRIALS))('%s gives a valid document that allows what the input did', (name) => {
  const { make, share } = TRIALS[name];
  fc.assert(
    fc.property(tape(1200), (numbers) => {
      const { document, options, judge } = make(new Choices(numbers));
      const faults = judge();
      if (faults.length > 0)
        throw new Error([...faults, JSON.stringify(options), JSON.stringify(document)].join('\n'));
    }),
    settings(20 * share),
  );
});

describe('the judge', () => {
  const post = (fields) =>
    new Description({
      openapi: '3.1.0',
      info: { title: 'Judged', version: '1' },
      paths: { '/a': { post: { responses: { 200: { description: 'Done' } }, ...fields } } },
    });
  const taking = (mediaType, schema) => ({ requestBody: { content: { [mediaType]: { schema } } } });
  const limit = (fields) => ({ parameters: [{ name: 'limit', in: 'query', schema: {}, ...fields }] });

  test.each([
    ['a request is refused', taking('application/*', {}), taking('application/json', {})],
    [
      'a request is refused',
      taking('application/json', {}),
      taking('application/json', { maxProperties: 1 }),
    ],
    ['a parameter is required', {}, limit({ required: true })],
    ['a default is imposed', {}, limit({ schema: { default: 1 } })],
    ['a parameter is written otherwise', limit({ explode: false }), limit({})],
    ['a response is lost', { responses: { 404: { description: 'Gone' } } }, {}],
  ])('finds that %s', (fault, before, after) => {
    const [overload, merged] = [before, after].map((fields) => post(fields).operations[0]);
    expect(unsoundIn(overload, merged, {}, { isTold: () => false })[0]).toContain(fault);
  });

  test.each([
    ['official schema', limit({ style: 'matrix' })],
    ['broken reference', taking('*/*', { $ref: '#/nothing' })],
    ['repeated identifier', taking('*/*', { anyOf: [{ $anchor: 'a' }, { $anchor: 'a' }] })],
  ])('finds the fault "%s"', (fault, fields) => {
    expect(faultsOf(post(fields))[0]).toContain(fault);
  });
});
