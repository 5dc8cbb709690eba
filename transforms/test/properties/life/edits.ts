import { json, ref } from '../../api';
import type { Choices } from '../choices';
import { DEFAULTS } from './documents';
import { objectsIn, operationsOf, resolved, withoutRecords } from './reading';

/**
 * What people do to a converted document. An edit changes the data, and says how to tell that it was kept, or gives
 * nothing where it does not apply. `isKept` is asked of the document at the end of the way back.
 */

const MARK = 'Edited by hand';

const says = (data, text) => JSON.stringify(data).includes(text);
const anyOperation = (data, c: Choices) => c.of(operationsOf(data).filter(({ key }) => !/hours/.test(key)));

/** The `properties` of the schemas that have this one, with its type. */
const holdersOf = (data, name) =>
  [...objectsIn(data)].flatMap(({ key, object }) =>
    key === 'properties' && object[name]?.type ? object : [],
  );

export const EDITS = {
  'add a response'(data, c) {
    anyOperation(data, c).operation.responses[404] = { description: `${MARK}: 404` };
    return { isKept: (end) => says(withoutRecords(end), `${MARK}: 404`) };
  },

  'add a parameter'(data, c) {
    const { operation } = anyOperation(data, c);
    (operation.parameters ??= []).push({ name: 'X-Trace', in: 'header', schema: { type: 'string' } });
    return { isKept: (end) => says(withoutRecords(end), 'X-Trace') };
  },

  'add a method'(data, c) {
    const { item, operation } = anyOperation(data, c);
    const inPath = (operation.parameters ?? []).filter((each) => resolved(data, each).in === 'path');
    item.head = {
      operationId: 'peek',
      ...(inPath.length > 0 && { parameters: withoutRecords(inPath) }),
      responses: { 200: { description: MARK } },
    };
    return { isKept: (end) => operationsOf(end).some(({ operation }) => operation.operationId === 'peek') };
  },

  'describe a path parameter'(data, c) {
    const parameter = c.of(anyOperation(data, c).parameters.filter((each) => each.in === 'path'));
    if (!parameter) return undefined;
    parameter.description = `${MARK}: segment`;
    return { isKept: (end) => says(withoutRecords(end), `${MARK}: segment`) };
  },

  'write a text'(data, c) {
    const field = c.of(['summary', 'description']);
    anyOperation(data, c).operation[field] = `${MARK}: ${field}`;
    // The text of a merged operation waits in a record for the next merge, and a picked version has no records.
    return { isKept: (end, isPicked) => isPicked || says(end, `${MARK}: ${field}`) };
  },

  'refer to another response'(data, c) {
    const { responses } = anyOperation(data, c).operation;
    if (!responses[200]?.$ref) return undefined;
    responses[200] = { $ref: '#/components/responses/Page' };
    return { isKept: (end) => says(withoutRecords(end), 'responses/Page'), excuse: /a copy of/ };
  },

  'move every path'(data) {
    if (data['x-ms-paths'] || says(withoutRecords(data), '#/paths/')) return undefined;
    // A label in dot segments stays in front.
    const moved = (key) => key.replace(/^(?:\/[^/]+\/\.\.)?/, '$&/v2');
    data.paths = Object.fromEntries(Object.entries(data.paths).map(([key, item]) => [moved(key), item]));
    return { isKept: (end) => Object.keys(end.paths).every((key) => key.startsWith('/v2/')) };
  },

  'rename a response everywhere'(data) {
    Object.assign(
      data,
      JSON.parse(JSON.stringify(data).replace(/(?<=responses\/)Found|Found(?=":)/g, 'Hit')),
    );
    return { isKept: (end) => !says(end, 'responses/Found') };
  },

  'use a schema in a new path'(data, c) {
    const names = Object.keys(data.components.schemas);
    const copies = names.filter((name) => /(?:Input|Names)$/.test(name));
    const schema = ref(c.of(copies.length > 0 ? copies : names));
    const responses = { 200: { description: `${MARK}: new`, ...json(schema) } };
    data.paths['/v2/new'] = { get: { operationId: 'getNew', responses } };
    return { isKept: (end) => says(end, `${MARK}: new`) };
  },

  'use a path parameter in a new path'(data, c) {
    const [name, parameter] = c.of(Object.entries(data.components.parameters)) ?? [];
    if (!parameter) return undefined;
    const parameters = [{ $ref: `#/components/parameters/${name}` }];
    const get = { operationId: 'getOther', parameters, responses: { 200: { description: MARK } } };
    data.paths[`/v2/other/{${parameter.name}}`] = { get };
    return { isKept: (end) => says(end, 'getOther') };
  },

  'rename a property'(data, c) {
    const name = c.of(['insured', 'country']);
    const properties = c.of(holdersOf(data, name));
    // A copy that has stayed for a new path has no default to bring back.
    if (!properties || (name === 'country' && says(data, 'getNew'))) return undefined;
    const isRetyped = 'enum' in properties[name];
    properties.renamed = { ...properties[name], ...(c.once(2) && { description: MARK }) };
    Reflect.deleteProperty(properties, name);
    const isWhole = ({ renamed }) => isRetyped || renamed.default === DEFAULTS[name];
    return { isKept: (end) => holdersOf(end, 'renamed').some(isWhole), excuse: /default/ };
  },

  'give a value another type'(data, c) {
    const places = [
      ...holdersOf(data, 'insured').map((properties) => [properties, 'insured']),
      ...[...objectsIn(data)].flatMap(({ object }) => (object.name === 'copies' ? [[object, 'schema']] : [])),
    ];
    const [holder, key] = c.of(places) ?? [];
    if (!holder) return undefined;
    holder[key] = { type: 'string', enum: ['some', 'everything'] };
    return { isKept: (end) => says(withoutRecords(end), 'everything') };
  },

  'edit an example'(data, c) {
    const examples = [...objectsIn(data.paths)].filter(({ key }) => key === 'examples');
    const example = c.of(examples.flatMap(({ object }) => Object.values(object)));
    if (!example) return undefined;
    if (example.value?.to) example.value.to = { street: 'Mill Lane' };
    else example.summary = 'Mill Lane';
    return { isKept: (end) => says(end, 'Mill Lane'), excuse: /example/ };
  },
};

/** These are for a joined document. `isKept` is asked of its newest version. */
export const EDITS_OF_VERSIONS = {
  'remove an operation from the newest version'(data, c) {
    const isNewest = ({ operation }) => String(operation['x-overload-versions']) === '2';
    const { key, item, method } = c.of(operationsOf(data).filter(isNewest)) ?? {};
    if (!item?.[method].responses || says(data, 'links')) return undefined;
    Reflect.deleteProperty(item, method);
    if (!operationsOf(data).some((each) => each.key === key))
      Reflect.deleteProperty(data.paths[key] ? data.paths : data['x-ms-paths'], key);
    return { isKept: () => true, sparesOlder: true };
  },

  'add a version of a shared operation'(data) {
    const shared = data.paths['/hours']?.get;
    if (!shared?.responses || shared['x-overload-versions'] || shared['x-overloads']) return undefined;
    data.paths['/hours#v2'] = { get: { operationId: 'byHand', responses: { 200: { description: MARK } } } };
    const idsIn = (end) =>
      operationsOf(end).flatMap(({ key, operation }) => (/hours/.test(key) ? operation.operationId : []));
    return { isKept: (end) => idsIn(end).join() === 'byHand', sparesOlder: true };
  },
};
