import { QUEUE, ROOMS, TEAMS } from './documents';
import { expectBothWays, merged, migrate } from './migrate';

const BODY = "['requestBody']['content']['application/json']";

test.each(
  [
    [TEAMS, "operations['addMember']['responses'][409]", "operations['postTeamsByTeamId']['responses'][409]"],
    [TEAMS, "operations['addMember' | 'removeMember']", "operations['postTeamsByTeamId']"],
    [
      TEAMS,
      `paths['/teams/{teamId}#RemoveMember']['post']${BODY}`,
      `Extract<paths['/teams/{teamId}']['post']${BODY}, { operation: 'remove members' }>`,
    ],
    [
      QUEUE,
      'operations["send"]["parameters"]["query"]',
      'Extract<operations["getRoot"]["parameters"]["query"]["params"], { Action: "Send" }>',
    ],
    [
      QUEUE,
      "NonNullable<operations['receive']['parameters']['query']>['Limit']",
      "NonNullable<Extract<operations['getRoot']['parameters']['query']['params'], { Action: 'Receive' }>>['Limit']",
    ],
  ].map(([document = '', before = '', after = '']) => ({ document, before, after })),
)('$before goes there and back', ({ document, before, after }) =>
  expectBothWays(document, `type T = ${before};`, `type T = ${after};`),
);

test('a path parameter is renamed', () => {
  const code = "type T = paths['/rooms/{uuid}']['get']['parameters']['path']['uuid'];";
  expect(migrate(ROOMS, code, 'discriminator').code).toBe(code.replaceAll('uuid', 'number'));
});

test.each([
  "import type { paths as Api } from './api';\ntype T = Api[KEY];",
  "import type * as api from './api';\ntype T = api.paths[KEY];",
  "type T = import('./api').paths[KEY];",
])('the types are found in %j', (code) =>
  expect(migrate(TEAMS, code.replace('KEY', "'/teams/{teamId}#AddMember'"), 'discriminator').code).toBe(
    code.replace('KEY', "'/teams/{teamId}'"),
  ),
);

test('generated types, and other types, stay', () => {
  const code = `export interface operations { addMember: 1 }
type A = operations['addMember']; type B = Handlers['addMember'];`;
  expect(migrate(TEAMS, code, 'discriminator')).toMatchObject({ code, warnings: [] });
});

test.each([
  "paths['/']",
  "operations['getRoot']['parameters']['query']",
  "components['schemas']['SendParams']",
])('%s is left and listed by a split', (type) => {
  const code = `type T = ${type};`;
  expect(migrate(merged(QUEUE), code, 'fragment')).toMatchObject({ code, warnings: ['1:10 undecided-type'] });
});
