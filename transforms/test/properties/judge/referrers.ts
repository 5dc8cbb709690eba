import { slotOf, type Description } from './description';
import { standalone } from './schemas';

/** Whether what named a parameter or a schema still names the same one. A path parameter is known by its position. */

const EXPRESSION = /(?:\$|method\.)request\.(path|query)(?:string)?\.(\w+)/g;

const named = ({ variables }, place, name) => ({ name, slot: slotOf({ in: place, name }, variables) });

const readIn = (operation, node) =>
  [...JSON.stringify(node ?? '').matchAll(EXPRESSION)].map(([, place, name]) =>
    named(operation, place, name),
  );

export const targetOf = (link, description: Description) =>
  description.operations.find(({ fields }) =>
    link.operationRef
      ? fields === description.target(link.operationRef)
      : fields.operationId === link.operationId,
  );

export const linksOf = ({ description, fields }) =>
  Object.values(fields.responses ?? {})
    .flatMap((response) => Object.values(description.resolve(response).links ?? {}))
    .map((link) => description.resolve(link));

/** The parameter that a link sets. A name without its place must fit only one. */
function setBy(key, target) {
  const [name, place] = key.split('.').reverse();
  const places = [...target.parameters.values()].flatMap((each) => (each.name === name ? each.in : []));
  return named(target, place ?? places.join(), name);
}

/** The parameters that each link, callback and gateway mapping of an operation names. */
function referrersOf(operation) {
  const { description, fields } = operation;
  const links = linksOf(operation).map((link) => [
    link.description,
    [
      ...Object.keys(link.parameters ?? {}).map((key) => setBy(key, targetOf(link, description))),
      ...readIn(operation, [link.parameters, link.requestBody]),
    ],
  ]);
  const callbacks = Object.values(fields.callbacks ?? {})
    .flatMap((callback) => Object.entries(description.resolve(callback)))
    .flatMap(([url, { post }]) => (post ? [[post.summary, readIn(operation, url)]] : []));
  const integration = fields['x-amazon-apigateway-integration'];
  const mappings = integration ? [['x-amazon-apigateway-integration', readIn(operation, integration)]] : [];
  return new Map([...links, ...callbacks, ...mappings]);
}

export function* referrerFaults(overload, merged, isTold) {
  const kept = referrersOf(merged);
  for (const [title, before] of referrersOf(overload)) {
    if (!kept.has(title) && !isTold(title)) yield `a link, callback or mapping is lost: ${title}`;
    for (const [index, { name, slot }] of kept.get(title)?.entries() ?? []) {
      const isDeclared = slot.startsWith('path') ? /\d/.test(slot) : merged.parameters.has(slot);
      const isExcused = isTold(before[index]?.name) || isTold(name);
      if (slot !== before[index]?.slot && !isExcused) yield `another parameter is named: ${title} ${name}`;
      else if (!isDeclared && !isExcused) yield `a parameter is named and not declared: ${title} ${name}`;
    }
  }
}

/** Something else may use a schema in `components`, so each has to mean what it did. */
export function* componentFaults(before: Description, after: Description) {
  const schemasOf = ({ data }) => data.definitions ?? data.components?.schemas ?? {};
  for (const [name, schema] of Object.entries(schemasOf(before))) {
    const [was, is] = [standalone(before, schema), standalone(after, schemasOf(after)[name])];
    if (JSON.stringify(was) !== JSON.stringify(is)) yield `a component has changed: ${name}`;
  }
}
