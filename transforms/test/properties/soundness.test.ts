import Ajv from 'ajv';
import fc from 'fast-check';
import { convert } from '../../src';
import { Choices, settings, tape } from './choices';
import { documentFrom } from './documents';

/** Whatever an overload allows, the merged operation allows to a validator that knows nothing of records. */

const VALUES = ['a', 'text', 7];

function validator(document) {
  const ajv = new Ajv({ strict: false, validateSchema: false });
  ajv.addSchema(document, 'api');
  const rooted = (schema) => JSON.parse(JSON.stringify(schema ?? {}).replaceAll('"#/', '"api#/'));
  const compiled = new Map();
  return (schema, value) =>
    (compiled.get(schema) ?? compiled.set(schema, ajv.compile(rooted(schema))).get(schema))(value);
}

const resolve = (document, node) =>
  node.$ref
    ? resolve(
        document,
        node.$ref
          .split('/')
          .slice(1)
          .reduce((found, step) => found[step], document),
      )
    : node;

function parametersOf(document, item, operation) {
  const all = [...(item.parameters ?? []), ...(operation.parameters ?? [])].map((node) =>
    resolve(document, node),
  );
  return [
    ...new Map(
      all.filter((each) => each.in !== 'path').map((each) => [`${each.in} ${each.name}`, each]),
    ).values(),
  ];
}

/** Payloads of which some fit any generated schema. */
const payloads = (schema) => [
  ...VALUES,
  ...[{}, ...VALUES.flatMap((value) => [{ size: value }, { size: value, note: value, owner: value }])].map(
    (object) => ({
      ...object,
      ...(schema?.properties?.kind && { kind: schema.properties.kind.enum[0] }),
    }),
  ),
];

test('a merged operation allows every request and response that its overloads did', () => {
  let checked = 0;
  fc.assert(
    fc.property(tape(900), fc.constantFrom('object', 'flat'), (numbers, queryStyle) => {
      const before = documentFrom(new Choices(numbers));
      const after = JSON.parse(
        convert(JSON.stringify(before), { to: 'discriminator', queryStyle, strip: true }).text,
      );
      const [allowed, allows] = [validator(before), validator(after)];

      for (const [key, item] of Object.entries(before.paths)) {
        const host = Object.entries(after.paths).find(
          ([other]) => other.split('/')[1] === key.split(/[/#]/)[1],
        )[1];
        for (const method of ['post', 'put'].filter((name) => item[name])) {
          const [overload, merged] = [item[method], host[method]];
          const pairs = [
            [overload.requestBody, merged.requestBody],
            ...Object.keys(overload.responses).map((status) => [
              overload.responses[status],
              merged.responses[status],
            ]),
          ];
          for (const [own, united] of pairs) {
            for (const [type, { schema }] of Object.entries(own?.content ?? {})) {
              for (const payload of payloads(schema).filter((each) => allowed(schema, each))) {
                expect([key, payload, allows(united.content[type].schema, payload)]).toEqual([
                  key,
                  payload,
                  true,
                ]);
                checked++;
              }
            }
          }
          if (!overload.requestBody?.required) expect(merged.requestBody?.required).toBeFalsy();

          const [, statedName, statedValue] = /#(?:headers\.)?(\w+)==?(.*)/.exec(key) ?? [];
          const sent = { query: {}, header: statedName === 'mode' ? { mode: statedValue } : {} };
          for (const { name, in: place, schema } of parametersOf(before, item, overload).filter(
            ({ required }) => required,
          )) {
            sent[place][name] =
              name === statedName
                ? statedValue
                : [...(schema.enum ?? []), ...VALUES].find((value) => allowed(schema, value));
          }
          for (const { name, in: place, schema, required } of parametersOf(after, host, merged)) {
            const value = name === 'params' ? sent.query : sent[place][name];
            expect([key, name, value === undefined ? !required : allows(schema, value)]).toEqual([
              key,
              name,
              true,
            ]);
          }
        }
      }
    }),
    settings(30),
  );
  expect(checked).toBeGreaterThan(100);
});
