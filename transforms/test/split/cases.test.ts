import { createMatcher } from '../../../packages/cli/src/routing/library';
import { api, body, inPath, json, only, operation, query, ref, tagged } from '../api';
import { bodyOf, object, posting, producing, split, withTypes } from './splitting';

const MODERN = { openapi: '3.1.0' };
const text = { type: 'string' };

describe('by union', () => {
  const of = (schema, schemas?, rest?) =>
    split(posting({ requestBody: body(schema) }, schemas, rest), 'union');

  test('a discriminator gives the values, and fixes them in members that do not', () => {
    const pet = object({ kind: text }, ['kind']);
    const mapping = { cat: ref('Cat').$ref, kitten: ref('Cat').$ref };
    const { ids, overloads, data } = of(
      { oneOf: [ref('Cat'), ref('Dog')], discriminator: { propertyName: 'kind', mapping } },
      { Cat: pet, Dog: { ...pet, title: 'A dog' } },
    );
    expect(ids).toEqual({ '/a#Cat': 'actCat', '/a#kind=Dog': 'actDog' });
    expect(bodyOf(overloads.actCat).allOf[1].properties.kind.enum).toEqual(['cat', 'kitten']);
    expect(data.components.schemas.Cat).toEqual(pet);
  });

  test('a union is found through $ref and allOf, and what stands beside it stays', () => {
    const common = object({ id: text }, ['id']);
    const { overloads } = of(ref('Whole'), {
      Whole: { allOf: [common, ref('Either')] },
      Either: { anyOf: [tagged('x'), { oneOf: [tagged('y'), tagged('z')] }] },
    });
    expect(Object.keys(overloads)).toEqual(['actX', 'actY', 'actZ']);
    expect(bodyOf(overloads.actZ)).toEqual({ allOf: [common, tagged('z')] });
  });

  test('members are named by title, by the properties that only they require, or by number', () => {
    const { ids, codes } = of({
      anyOf: [{ title: 'By name', ...object({}, ['name']) }, object({}, ['id', 'zone']), object({ a: text })],
    });
    expect(Object.values(ids)).toEqual(['actByName', 'actIdZone', 'act3']);
    expect(codes).toEqual([]);
  });

  test('members with no one tag are named after their fixed values', () => {
    const member = (via, kind) => object({ via: only(via), kind: only(kind) }, ['via', 'kind']);
    const { ids, codes } = of({
      oneOf: [member('sms', 'text'), member('chat', 'text'), member('chat', 'image')],
    });
    expect([Object.values(ids), codes]).toEqual([['actSmsText', 'actChatText', 'actChatImage'], []]);
  });

  test.each([
    ['addAction', 'addActionBySms'],
    ['add_action', 'add_action_by_sms'],
    ['Add action', 'Add action by sms'],
    ['Actions_Add', 'Actions_AddAddActionBySms'],
  ])('the id %s is continued in its style, and not repeated', (operationId, wanted) => {
    const requestBody = body({ allOf: [{ oneOf: [ref('AddActionBySms'), ref('Other')] }] });
    const document = posting(
      { operationId, requestBody },
      { AddActionBySms: object({}, ['to']), Other: object({}) },
    );
    expect(bodyOf(split(document, 'union').overloads[wanted])).toEqual(ref('AddActionBySms'));
  });

  test('members that nothing tells apart get a warning, and names that collide a number', () => {
    const { ids, diagnostics } = of({
      anyOf: [
        { title: 'It', ...object({ a: text }) },
        { title: 'It', ...object({ b: text }) },
      ],
    });
    expect(ids).toEqual({ '/a#It': 'actIt', '/a#It-2': 'actIt2' });
    expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'indistinguishable' }]);
  });

  test('the default overload takes null, scalars and the media types without the union', () => {
    const union = { oneOf: [tagged('x'), tagged('y'), text, { type: 'null' }] };
    const content = { ...json(union).content, ...withTypes('text/csv').content };
    const { overloads } = split(
      posting({ requestBody: { required: true, content } }, undefined, MODERN),
      'union',
    );
    expect(bodyOf(overloads.act)).toEqual({ oneOf: [text, { type: 'null' }] });
    expect(Object.keys(overloads.act.requestBody.content)).toEqual(['application/json', 'text/csv']);
    expect(Object.keys(overloads.actX.requestBody.content)).toEqual(['application/json']);
  });

  test('an optional body leaves an overload without one, and a note', () => {
    const { overloads, codes } = split(
      posting({ requestBody: json({ oneOf: [tagged('x'), tagged('y')] }) }),
      'union',
    );
    expect(overloads.act.requestBody).toBeUndefined();
    expect(overloads.actX.requestBody.required).toBe(true);
    expect(codes).toEqual(['optional-body']);
  });

  test.each([[['a']], ['["a"]']])('the array %j reaches the member that requires no property', (sent) => {
    const { match } = createMatcher(
      of({ oneOf: [object({}, ['labels']), { type: 'array', items: text }] }).text,
    );
    const headers = { 'content-type': 'application/json' };
    expect(match({ method: 'POST', url: '/a', headers, body: sent }).operationId).toBe('act2');
  });

  test('under */*, a member that requires nothing cannot be told from no body', () => {
    const content = { '*/*': { schema: { anyOf: [object({}, ['size']), object({})] } } };
    expect(split(posting({ requestBody: { content } }), 'union').codes).toContain('indistinguishable');
  });

  test('a schema beside null is no union', () => {
    expect(of({ anyOf: [tagged('x'), { type: 'null' }] }, undefined, MODERN).changed).toBe(false);
  });

  test('an operation with a broken reference stays, with a warning', () => {
    const { changed, codes } = of({ oneOf: [tagged('x'), ref('Missing')] });
    expect([changed, codes[0]]).toEqual([false, 'not-split']);
  });
});

describe('by media type', () => {
  test('types of one syntax share an overload, and a wildcard goes with the default', () => {
    const types = ['application/xml', 'text/xml', 'application/json', 'application/*+json', '*/*'];
    const { overloads } = split(posting({ requestBody: withTypes(...types) }), 'content-type');
    expect(Object.keys(overloads.act.requestBody.content)).toEqual(types.slice(2));
    expect(Object.keys(overloads.actXml.requestBody.content)).toEqual(types.slice(0, 2));
  });

  test('JSON types with different schemas do not', () => {
    const content = { ...json(object({})).content, ...withTypes('application/json-patch+json').content };
    const { ids } = split(posting({ requestBody: { content } }), 'content-type');
    expect(Object.values(ids)).toEqual(['act', 'actJsonPatchJson']);
  });

  test('without JSON there is no default', () => {
    const { ids } = split(posting(producing('image/png', 'image/svg+xml')), 'accept');
    expect(ids).toEqual({ '/a#png': 'actPng', '/a#svg': 'actSvg' });
  });

  test('errors keep their media types', () => {
    const failure = { description: 'Bad', ...withTypes('application/json', 'text/html') };
    const responses = { ...producing('application/json', 'text/csv').responses, 400: failure };
    expect(split(posting({ responses }), 'accept').overloads.actCsv.responses[400]).toEqual(failure);
  });
});

describe('by field', () => {
  const by = (schema, required = false) =>
    split(posting({ parameters: [query('f', schema, required)] }), 'query.f');
  const values = { type: 'string', enum: ['x', 'y'] };

  test.each([
    ['a required field has no default', values, true, { '/a#f=x': 'actX', '/a#f=y': 'actY' }],
    [
      'an optional one has one more overload',
      values,
      false,
      { '/a': 'act', '/a#f=x': 'actX', '/a#f=y': 'actY' },
    ],
    ['its default keeps the key', { ...values, default: 'y' }, false, { '/a': 'act', '/a#f=x': 'actX' }],
    ['true is named after the field', { type: 'boolean' }, false, { '/a': 'act', '/a#f=true': 'actF' }],
    [
      'false may be the other',
      { type: 'boolean', default: true },
      false,
      { '/a': 'act', '/a#f=false': 'actNotF' },
    ],
  ])('%s', (_, schema, required, ids) => {
    expect(by(schema, required).ids).toEqual(ids);
  });

  test('the default overload takes the other values of an open enum', () => {
    const { overloads } = by({ anyOf: [values, text] }, true);
    expect(overloads.act.parameters[0].schema).toEqual({ anyOf: [values, text], not: { enum: ['x', 'y'] } });
  });

  test.each([
    ['a single value', { enum: ['x'] }],
    ['an array', { type: 'array', items: values }],
    ['a readOnly field', { ...values, readOnly: true }],
  ])('%s splits nothing', (_, kind) => {
    expect(split(posting({ requestBody: body(object({ kind })) }), 'body.kind').changed).toBe(false);
  });

  test('more than 20 values are split only under select', () => {
    const many = posting({
      parameters: [query('f', { enum: Array.from({ length: 21 }, (_, at) => `v${at}`) })],
    });
    expect(split(many, 'query.f')).toMatchObject({ changed: false, codes: ['not-split'] });
    expect(Object.keys(split(many, 'query.f', { select: '$.paths.*' }).ids)).toHaveLength(21);
  });

  test('an inherited parameter is overridden, and the other methods stay', () => {
    const get = operation('read');
    const parameters = [inPath('side', { schema: values })];
    const { data } = split(api({ '/{side}': { parameters, post: operation('act'), get } }), 'path.side', {
      select: '$.paths.*.post',
    });
    expect(data.paths['/{side}']).toEqual({ parameters, get });
    expect(data.paths['/{side}#y'].post.parameters).toEqual([
      inPath('side', { schema: { type: 'string', enum: ['y'] } }),
    ]);
  });

  test('each media type keeps the values that it lists', () => {
    const content = {
      ...json(object({ f: values }, ['f'])).content,
      'multipart/form-data': { schema: object({ f: { enum: ['y', 'z'] } }, ['f']) },
    };
    const { overloads } = split(posting({ requestBody: { required: true, content } }), 'body.f');
    expect(
      Object.values(overloads).map(({ requestBody }) => Object.keys(requestBody.content).length),
    ).toEqual([1, 2, 1]);
  });

  test('a field is found in a body that may be null', () => {
    const schema = { anyOf: [object({ stream: { type: 'boolean' } }), { type: 'null' }] };
    const { overloads } = split(posting({ requestBody: json(schema) }, undefined, MODERN), 'body.stream');
    expect(bodyOf(overloads.act).anyOf[1]).toEqual({ type: 'null' });
    expect(bodyOf(overloads.actStream).required).toEqual(['stream']);
  });

  test('a required field has no default value, even in a body that may be null', () => {
    const schema = { ...object({ f: { ...values, default: 'x' } }, ['f']), nullable: true };
    const { text: written, ids } = split(posting({ requestBody: json(schema) }), 'body.f');
    expect(Object.values(ids)).toEqual(['act', 'actX', 'actY']);
    expect(createMatcher(written).match({ method: 'POST', url: '/a' }).operationId).toBe('act');
  });

  test('a form parameter of Swagger 2.0 is a field of the body', () => {
    const parameters = [{ name: 'f', in: 'formData', required: true, ...values }];
    const { overloads } = split(posting({ parameters }, undefined, { swagger: '2.0' }), 'body.f');
    expect(overloads.actY.parameters).toEqual([{ ...parameters[0], enum: ['y'] }]);
  });
});

describe('several splits', () => {
  const stream = { type: 'boolean' };

  test('an overload keeps its selectors', () => {
    const post = (id) => ({
      post: operation(id, { parameters: [query('do'), query('stream', stream, false)] }),
    });
    expect(split(api({ '/a#do=x': post('x'), '/a#do=y': post('y') }), 'query.stream').ids).toEqual({
      '/a#do=x': 'x',
      '/a#do=x&stream=true': 'xStream',
      '/a#do=y': 'y',
      '/a#do=y&stream=true': 'yStream',
    });
  });

  test.each([[['union', 'body.stream']], [['body.stream', 'union']]])(
    '%j finds a field of a member',
    (by) => {
      const document = posting({
        summary: 'Act',
        requestBody: body({ oneOf: [tagged('x', { stream }), tagged('y')] }),
      });
      const { ids, overloads } = split(document, by);
      expect(Object.values(ids)).toEqual(['actX', 'actXStream', 'actY']);
      expect(overloads.actXStream.summary).toBe('Act (x, stream)');
    },
  );
});
