import { convert } from '../src';
import { refusal } from './api';

const document = ({ response = '', schemas = '' }) => `openapi: 3.0.3
paths:
  /bells#Ring:
    post:
      responses:
        '202': { description: Ringing }
  /bells#Mute:
    post:
      responses:
        '204': { description: Muted }${response}
components:
  schemas:
    Bell: { type: object }${schemas}
`;
const placesOf = (diagnostics) =>
  diagnostics.flatMap(({ code, severity, line }) => (code === 'repeated-key' ? `${severity} ${line}` : []));

const inSchemas = document({ schemas: '\n    # Again.\n    Bell: { type: string }' });
const inOverload = document({ response: "\n        '204': { description: Silent }" });
const asJson = convert(document({}), { to: [], format: 'json' }).text.replace(
  '"type": "object"',
  '"type": "object", "type": "string"',
);

test.each([
  ['YAML', inSchemas],
  ['JSON', asJson],
])('a repeated key that the conversion leaves alone is a warning, and keeps its bytes, in %s', (_, text) => {
  const merged = convert(text, { to: 'discriminator' });
  expect(merged.changed).toBe(true);
  expect(placesOf(merged.diagnostics)).toEqual([expect.stringMatching(/^warning/)]);
  expect(convert(merged.text, { to: 'fragment' }).text).toBe(text);
});

test('a new key for its path item leaves it alone', () => {
  const { text, diagnostics } = convert(inOverload, { to: 'query' });
  expect(text).toContain("'204': { description: Muted }\n        '204': { description: Silent }");
  expect(placesOf(diagnostics)).toEqual(['warning 11']);
});

test.each([
  ['a merge', inOverload, { to: 'discriminator' }, 11],
  ['a change of format', inSchemas, { to: 'fragment', format: 'json' }, 15],
])('%s would have to choose, and refuses', (_, text, options, line) => {
  expect(refusal(text, options)).toMatchObject({ code: 'repeated-key', line });
});
