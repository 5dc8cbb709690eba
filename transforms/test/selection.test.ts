import { parse } from 'yaml';
import { convert } from '../src';

const DONE = "responses: { '200': { description: Done } }";
const ODD = ['/maps;scale=2#1', "/Regions('n')#Find", '/layers[0]#Find', '/a,b.c~d^e@.f#Find'];
const DOCUMENT = `openapi: 3.0.3
info: { title: Test, version: '1' }
paths:
  /pets#Find:
    x-beta: true
    parameters: [{ name: Tenant, in: header, schema: { type: string } }]
    get: { operationId: findPets, tags: [pets], ${DONE} }
  /vets#Find:
    get: { operationId: findVets, deprecated: true, summary: 'a (b)] @.c', x-owner: null, ${DONE} }
  /loans#Make:
    post: { operationId: makeLoan, x-legacy: true, x-owner: { team: a }, ${DONE} }
${ODD.map((key) => `  "${key}": { delete: { ${DONE} } }\n`).join('')}`;

function converted(select: string): string[] {
  const { paths } = parse(convert(DOCUMENT, { to: 'discriminator', select }).text);
  return Object.keys(parse(DOCUMENT).paths).filter((key) => !(key in paths));
}

const [PETS, VETS, LOANS] = ['/pets#Find', '/vets#Find', '/loans#Make'];

test.each([
  ["$..parameters[?(@.name == 'Tenant')]", [PETS]],
  ["$.paths.*['x-beta']", [PETS]],
  ['$.paths.*[get, post]', [PETS, VETS, LOANS]],
  ["$.paths.*['get,post']", [PETS, VETS, LOANS]],
  [`$.paths['/pets#Find', "/loans#Make"]`, [PETS, LOANS]],
  ['$.paths[/pets#Find].get', [PETS]],
  ['$.paths./maps;scale=2#1.delete', [ODD[0]]],
  ["$..['/vets#Find']", [VETS]],
  ["$.paths['*'].get.tags[0]", [PETS]],
  ['$.paths.*.get.tags[0:1]', [PETS]],
  ["$.paths['/Regions(\\'n\\')#Find']", [ODD[1]]],
  ["$.paths.*[?(@.summary == 'a (b)] @.c')]", [VETS]],
  ['$.paths.*[?(@.deprecated || @.x-legacy)]', [VETS, LOANS]],
  ["$.paths.*[?(@['x-owner'].team == 'a')]", [LOANS]],
  ["$.paths.*[?(@.tags.includes('pets') || @.deprecated)]", [PETS, VETS]],
  ['$.paths[?(@property.match(/^.(pets|vets)/))]', [PETS, VETS]],
  ["$.paths[?(@.parameters[?(@.name == 'Tenant')])]", [PETS]],
  ['$..deprecated^', [VETS]],
  ...ODD.map((key): [string, string[]] => [`$.paths["${key}"]`, [key]]),
])('%s selects %j', (select, keys) => {
  expect(converted(select)).toEqual(keys);
});

test.each([
  ['$.paths.*[?(@.deprecated || @.operationId == makeLoan)]', 'makeLoan is not defined'],
  ["$.paths.*[?(@.deprecated || @.tags.contains('pets'))]", 'there is no method contains'],
  ["$.paths.*[?(@.operationId = 'makeLoan')]", 'Invalid left-hand side'],
  ['$.paths.*[?(@.deprecated &&)]', 'not valid JSONPath'],
  ["$.paths['/pets#Find]", 'no partner'],
  ['$.paths]', 'no partner'],
  ['$.info', 'matches no path item'],
])('%s is an error', (select, message) => {
  expect(() => converted(select)).toThrow(message);
});

test('a match in a path item under components selects the keys that refer to it', () => {
  const document = `openapi: 3.1.0
info: { title: Test, version: '1' }
paths:
  /pets#Find: { $ref: '#/components/pathItems/Pets' }
  /vets#Find: { get: { ${DONE} } }
components:
  pathItems:
    Pets: { get: { deprecated: true, ${DONE} } }
`;
  const { text } = convert(document, { to: 'discriminator', select: '$..[?(@.deprecated)]' });
  expect(Object.keys(parse(text).paths)).toEqual(['/pets', '/vets#Find']);
});
