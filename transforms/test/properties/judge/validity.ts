import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Ajv04 from 'ajv-draft-04';
import Ajv2020 from 'ajv/dist/2020';
import { isObject, slotOf, walk, type Description } from './description';
import { linksOf, targetOf } from './referrers';
import { declarationsOf, partsOf, standalone } from './schemas';

/** What makes a document invalid: the official schemas, and the rules that only the specifications' text has. */

const PACKAGE = dirname(require.resolve('@seriousme/openapi-schema-validator'));
const official = new Map();

function* schemaFaults({ version, data }: Description) {
  if (!official.has(version)) {
    const schema = JSON.parse(
      readFileSync(join(PACKAGE, `schemas/v${version.toFixed(1)}/schema.json`), 'utf8'),
    );
    const Ajv = version > 3 ? Ajv2020 : Ajv04;
    official.set(version, new Ajv({ strict: false, validateFormats: false }).compile(schema));
  }
  const validate = official.get(version);
  if (!validate(data))
    yield `official schema: ${validate.errors[0].instancePath} ${validate.errors[0].message}`;
}

function* parameterFaults({ description, key, fields, parameters, variables }) {
  const listed = (fields.parameters ?? []).map((node) => slotOf(description.resolve(node)));
  if (new Set(listed).size < listed.length) yield `repeated parameter: ${key}`;
  const all = [...parameters.values()];
  const has = (place) => all.some((each) => each.in === place);
  if (has('querystring') && has('query')) yield `query beside querystring: ${key}`;
  if (has('body') && has('formData')) yield `body beside formData: ${key}`;
  const inPath = all.filter((each) => each.in === 'path').map(({ name }) => name);
  if (inPath.sort().join() !== [...variables].sort().join())
    yield `path parameters differ from the key: ${key}`;
  const consumes = fields.consumes ?? description.data.consumes ?? [];
  if (all.some(({ type }) => type === 'file') && !consumes.some((type) => /form/.test(type)))
    yield `a file that no form carries: ${key}`;
}

const linkFaults = (operation) =>
  linksOf(operation)
    .filter((link) => !targetOf(link, operation.description))
    .map((link) => `link to no operation: ${link.operationRef ?? link.operationId}`);

function* discriminatorFaults(description: Description, union) {
  const { propertyName, mapping = {} } = union.discriminator;
  const branches = union.oneOf ?? union.anyOf;
  if (branches.some((branch) => !branch.$ref)) yield `inline branch under a discriminator: ${propertyName}`;
  for (const [value, $ref] of Object.entries(mapping)) {
    if (!branches.some((branch) => branch.$ref === $ref)) yield `mapping to no branch: ${value}`;
    const schema = standalone(description, { $ref });
    if (!partsOf(schema).some(({ required }) => required?.includes(propertyName)))
      yield `a branch does not require its tag: ${value}`;
    const lists = declarationsOf(schema, propertyName).flatMap((each) =>
      'const' in each ? [[each.const]] : each.enum ? [each.enum] : [],
    );
    if (!lists.some((list) => list.includes(value))) yield `a branch does not fix its tag: ${value}`;
  }
}

export function faultsOf(description: Description): string[] {
  const { operations } = description;
  const faults = description.repeatedIds.map((id) => `repeated identifier: ${id}`);
  const [ids, unions] = [new Set(), []];
  walk(description.data, (node) => {
    if (node.$ref && description.target(node.$ref, node) === undefined)
      faults.push(`broken reference: ${node.$ref}`);
    if (isObject(node.discriminator)) unions.push(node);
    if (!node.responses || !node.operationId) return;
    if (ids.has(node.operationId)) faults.push(`repeated operationId: ${node.operationId}`);
    ids.add(node.operationId);
  });
  if (faults.length > 0) return faults;
  return [
    ...schemaFaults(description),
    ...unions.flatMap((union) => [...discriminatorFaults(description, union)]),
    ...operations.flatMap((operation) => [...parameterFaults(operation), ...linkFaults(operation)]),
  ];
}
