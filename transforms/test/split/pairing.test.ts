import { api, body, operation, query, ref, refusal, tagged } from '../api';
import { answering, answerOf, object, posting, producing, split } from './splitting';

const needs = (name) => object({ [name]: { type: 'string' } }, [name]);
const union = (...names) => ({ oneOf: names.map(ref) });
const schemasFor = (...names) => Object.fromEntries(names.map((name) => [name, needs(name.toLowerCase())]));

function byNames(requests, responses) {
  const fields = { requestBody: body(union(...requests)), ...answering(union(...responses)) };
  return split(posting(fields, schemasFor(...requests, ...responses)), 'union');
}

describe('evidence', () => {
  test('the same tag value', () => {
    const responses = answering({ oneOf: [tagged('y', { n: {} }), tagged('x', { m: {} })] });
    const { overloads, pairs } = split(
      posting({ requestBody: body({ oneOf: [tagged('x'), tagged('y')] }), ...responses }),
      'union',
    );
    expect(answerOf(overloads.actX)).toEqual(tagged('x', { m: {} }));
    expect(pairs.actY).toBe('y by the same tag value');
  });

  test('a stem, without the words that all members share', () => {
    const { pairs } = byNames(['KilnFireRequest', 'KilnCoolRequest'], ['CoolResultV2', 'FireResultV2']);
    expect(pairs).toEqual({
      actKilnFireRequest: 'FireResultV2 by the stem of their names',
      actKilnCoolRequest: 'CoolResultV2 by the stem of their names',
    });
  });

  test('a position is none', () => {
    const { pairs, overloads, codes } = byNames(['One', 'Two'], ['Red', 'Green']);
    expect([pairs, codes]).toEqual([{}, ['unpaired']]);
    expect(answerOf(overloads.actTwo)).toEqual(union('Red', 'Green'));
  });

  test('what pairs with nothing stays, and the report says so', () => {
    const { overloads, groups } = byNames(['FireRequest', 'Other'], ['FireResponse', 'Failure', 'Busy']);
    expect(answerOf(overloads.actOther)).toEqual(union('FireResponse', 'Failure', 'Busy'));
    expect(groups[0].splits).toMatchObject([
      { unpairedOverloads: ['actOther'], unpairedResponses: ['Failure', 'Busy'] },
    ]);
  });

  test.each([
    [
      ['here', 'there'],
      { actA: 'member 2 of application/json by the same example name', actB: expect.any(String) },
    ],
    [['example1', 'example2'], {}],
  ])('examples named %j', ([one, other], wanted) => {
    const media = (names, values) => ({
      content: {
        'application/json': {
          schema: { oneOf: names.map(needs) },
          examples: { [one]: { value: { [values[0]]: '' } }, [other]: { value: { [values[1]]: '' } } },
        },
      },
    });
    const responses = { 200: { description: 'Done', ...media(['c', 'd'], ['d', 'c']) } };
    const requestBody = { required: true, ...media(['a', 'b'], ['a', 'b']) };
    expect(split(posting({ requestBody, responses }), 'union').pairs).toEqual(wanted);
  });

  test('examples that lead every case to one response pair nothing', () => {
    const examples = { plain: { value: { force: false } }, forced: { value: { force: true } } };
    const content = (schema) => ({ content: { 'application/json': { schema, examples } } });
    const responses = {
      201: { description: 'Made', ...content(object({})) },
      202: answering(needs('job')).responses[200],
    };
    const document = posting({ requestBody: content(object({ force: { type: 'boolean' } })), responses });
    expect(split(document, 'body.force').pairs).toEqual({});
    expect(split(document, 'union').diagnostics[0].hint).toMatch(/^no operation/);
  });

  test('the stream switch takes a status of its own with it', () => {
    const responses = {
      ...producing('application/json').responses,
      206: producing('application/x-ndjson').responses[200],
    };
    const { overloads } = split(
      posting({ parameters: [query('stream', { type: 'boolean' }, false)], responses }),
      'query.stream',
    );
    expect([overloads.act, overloads.actStream].map((each) => Object.keys(each.responses))).toEqual([
      ['200'],
      ['206'],
    ]);
  });

  test('a value that names a media type, where a required field has JSON for its default', () => {
    const parameters = [query('format', { enum: ['xlsx', 'json', 'raw'] })];
    const sheet = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';
    const { pairs, overloads } = split(
      posting({ parameters, ...producing('application/json', sheet) }),
      'query.format',
    );
    expect(pairs).toEqual({
      act: 'application/json by a value that names the media type',
      actXlsx: `${sheet} by a value that names the media type`,
    });
    expect(Object.keys(overloads.actRaw.responses[200].content)).toHaveLength(2);
  });
});

describe('entries of splits', () => {
  const report = {
    parameters: [query('kind', { enum: ['daily', 'yearly'] })],
    ...answering(union('Slip', 'Ledger')),
  };
  const document = api(
    {
      '/a': { post: operation('act', report) },
      '/b': { post: operation('other', report) },
      '/c': { post: report },
    },
    { components: { schemas: schemasFor('Slip', 'Ledger') } },
  );
  const entry = (fields = {}) => ({ splits: [{ operation: 'act', by: 'query.kind', ...fields }] });

  test('name the overloads and their responses, of that operation alone', () => {
    const overloads = {
      daily: { operationId: 'act', response: 'Slip' },
      yearly: { summary: 'A year', response: 'Ledger' },
    };
    const result = split(document, [], entry({ overloads }));
    expect(result.ids).toEqual({
      '/a#kind=daily': 'act',
      '/a#kind=yearly': 'actYearly',
      '/b': 'other',
      '/c': undefined,
    });
    expect(result.overloads.actYearly.summary).toBe('A year');
    expect(answerOf(result.overloads.actYearly)).toEqual(ref('Ledger'));
  });

  test('call an operation without an id by its method and path', () => {
    expect(split(document, [], entry({ operation: 'POST /c' })).ids['/c#kind=daily']).toBe('postCDaily');
  });

  test.each([
    [{ operation: 'atc' }, 'did you mean act|no operation named "atc"', 'act, other, POST /c'],
    [{ by: 'query.kinds' }, 'no such field', 'query.kind'],
    [{ overloads: { weekly: {} } }, 'no overload named "weekly"', 'daily, yearly'],
    [
      { overloads: { daily: { response: 'Slop' } } },
      'did you mean Slip',
      'Slip, Ledger, application/json, 200',
    ],
    [{ overloads: { daily: { operationId: 'other' } } }, 'another operation has', 'choose another'],
  ])('%j is refused with the real names', (fields, cause, hint) => {
    expect(refusal(document, entry(fields))).toMatchObject({
      code: 'bad-split',
      cause: expect.stringMatching(cause),
      hint: expect.stringContaining(hint),
    });
  });

  test.each([{ splitBy: 'unions' }, { splitBy: 7 }, { splits: [{}] }, { splitBy: 'union', undo: true }])(
    '%j is a usage error',
    (options) => expect(refusal(document, options).code).toBe('usage'),
  );
});
