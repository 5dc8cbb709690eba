import { Description } from '../judge/description';
import { validatorOf } from '../judge/schemas';
import { INTEGRATION, objectsIn, operationsOf, targetOf, variablesOf } from './reading';

/** What must hold of a document after any steps and edits. Each fault starts with its kind. */

function* undeclaredParameters(data) {
  for (const { key, parameters } of operationsOf(data)) {
    const declared = new Set(parameters.flatMap((each) => (each?.in === 'path' ? each.name : [])));
    if ([...declared].sort().join() !== variablesOf(key).sort().join())
      yield `path parameters differ from the key: ${key} declares ${[...declared].join(', ')}`;
  }
}

function* danglingReferences(data) {
  const ids = operationsOf(data).map(({ operation }) => operation.operationId);
  for (const { key, object } of objectsIn(data)) {
    const references = key === 'mapping' ? Object.values(object) : [object.$ref ?? []].flat();
    for (const $ref of references)
      if (targetOf(data, $ref) === undefined) yield `dangling reference: ${$ref}`;
    for (const { operationId } of key === 'links' ? Object.values(object) : [])
      if (!ids.includes(operationId)) yield `link to no operation: ${operationId}`;
  }
}

export const faultsIn = (data) => [...undeclaredParameters(data), ...danglingReferences(data)];

/** The path parameters that a link sets or a gateway mapping reads, and that their operation does not have. */
export function* staleNamesIn(data) {
  const operations = operationsOf(data);
  for (const { key, object } of objectsIn(data)) {
    for (const { operationId, parameters = {} } of key === 'links' ? Object.values(object) : []) {
      const target = operations.find(({ operation }) => operation.operationId === operationId);
      for (const name of target ? Object.keys(parameters) : [])
        if (!variablesOf(target.key).includes(name.replace(/^path\./, '')))
          yield `a link sets a parameter that its target lacks: ${name} for ${target.key}`;
    }
  }
  for (const { key, operation } of operations) {
    for (const source of Object.values(operation[INTEGRATION]?.requestParameters ?? {}))
      if (!variablesOf(key).includes(source.split('.').at(-1)))
        yield `a mapping reads a parameter that its operation lacks: ${source} in ${key}`;
  }
}

/** The defaults and examples that their own schemas rule out. The models, which refer to each other, are left out. */
export function* misfitsIn(data) {
  const description = new Description(data);
  const isRuledOut = (schema, value) =>
    !/schemas\/(?:User|Team|Issue|Cycle)/.test(JSON.stringify(schema)) &&
    !validatorOf(description, schema)(value);
  for (const { key, object } of objectsIn(data)) {
    if (object.type && 'default' in object && isRuledOut(object, object.default))
      yield `a default does not fit its schema: ${key}`;
    for (const [name, { value }] of Object.entries((object.schema && object.examples) || {}))
      if (isRuledOut(object.schema, value)) yield `an example does not fit its schema: ${name}`;
  }
}
