import { parse, stringify } from 'yaml';
import { createMatcher } from '../../../packages/cli/src/routing/library';
import { convert } from '../../src';
import { Choices } from './choices';
import { ordinaryDocument } from './generator/ordinary';
import { greedyDocument, overloadedDocument } from './generator/overloads';
import { unionDocument } from './generator/unions';
import { Description } from './judge/description';
import { impreciseIn, unsoundIn } from './judge/laws';
import { componentFaults } from './judge/referrers';
import { payloadsOf } from './judge/sound-content';
import { requestFaults, requestsOf, responseFaults } from './judge/split';
import { bodyOf, payloadsWith } from './judge/traffic';
import { faultsOf } from './judge/validity';
import { layOut } from './layouts';

/** Each trial generates a document, converts it, and gives what the judge finds wrong with the result. */

const withoutRecords = (key, value) => (key.startsWith('x-overload') ? undefined : value);

/** Whether a message names something. The path that it quotes does not count. */
function tellerOf(diagnostics) {
  const causes = diagnostics.flatMap(({ code, cause }) => (code === 'no-tag' ? [] : cause));
  const text = causes.join('\n').replace(/\/things\S*/g, '');
  return (name) => new RegExp(`\\b${name}\\b`, 'i').test(text);
}

/** In YAML, an object that the document has twice is an anchor and an alias. */
function converted(document, options, isYaml = false) {
  const source = isYaml ? stringify(document) : JSON.stringify(document, null, 1);
  const before = new Description(JSON.parse(JSON.stringify(document)));
  const [unfit] = faultsOf(before);
  if (unfit) throw new Error(`The generated document is invalid: ${unfit}`);
  const result = convert(source, options);
  const json = isYaml ? JSON.stringify(parse(result.text, { maxAliasCount: -1 })) : result.text;
  const after = new Description(JSON.parse(json, withoutRecords));
  const invalid = faultsOf(after);
  if (invalid.length === 0) invalid.push(...componentFaults(before, after));
  return { ...result, source, before, after, invalid, isTold: tellerOf(result.diagnostics) };
}

const operationOf = ({ operations }: Description, method, key?) =>
  operations.find((each) => each.method === method && (key ?? each.key) === each.key);

function* renameFaults({ before, after, groups }) {
  for (const { method, variables } of before.operations) {
    const now = operationOf(after, method).variables;
    const reported = groups.flatMap(
      (group) => (group.method === method.toUpperCase() && group.renamed) || [],
    );
    for (const [index, name] of variables.entries()) {
      if (name !== now[index] && !reported.some(({ from, to }) => from === name && to === now[index]))
        yield `a rename is not reported: ${method} ${name}`;
    }
  }
}

function* mergeFaults({ before, after, diagnostics, isTold }, { overloads, isTagged }, tag) {
  const merged = operationOf(after, 'post');
  const isAdded = diagnostics.some(({ code }) => code === 'tag-added');
  const members = overloads.map((each) => ({ ...each, overload: operationOf(before, 'post', each.key) }));
  for (const { overload, selector, label, id } of members)
    yield* unsoundIn(overload, merged, selector, {
      added: isAdded ? { [tag]: label ?? id } : undefined,
      isTold,
    });
  const neighbour = operationOf(before, 'get');
  if (neighbour) {
    // Of an overload's selectors, only what its key states is also said of the neighbour.
    const { selector, label = '' } = overloads.find(({ key }) => key === neighbour.key) ?? {};
    yield* unsoundIn(neighbour, operationOf(after, 'get'), label.includes('==') ? selector : {}, { isTold });
  }
  const areStrings = overloads.every(({ values }) => typeof values[0] === 'string');
  if (isTagged && !isAdded && (after.version >= 3 || areStrings)) yield* impreciseIn(members, merged, isTold);
}

function merging(c: Choices, tag?: string) {
  const options = { to: 'discriminator', queryStyle: c.once(4) ? 'flat' : 'object', tag };
  const [isYaml, checksWayBack] = [c.once(10), c.once(4)];
  const { document, ...group } = overloadedDocument(c);
  const judge = () => {
    const result = converted(document, options, isYaml);
    if (result.invalid.length > 0) return result.invalid;
    const isRestored = !checksWayBack || convert(result.text, { to: 'fragment' }).text === result.source;
    const faults = [...mergeFaults(result, group, tag), ...renameFaults(result)];
    return isRestored ? faults : [...faults, `the way back differs: ${isYaml ? 'YAML' : 'JSON'}`];
  };
  return { document, options, judge };
}

function splitting(c: Choices) {
  const { document, values } = unionDocument(c);
  const options = { to: 'fragment' };
  const allowed = (operation, value) => {
    const { content } = bodyOf(operation);
    return JSON.stringify(
      payloadsOf(operation.description, content, 'application/json', 'request', payloadsWith([value])),
    );
  };
  const judge = () => {
    const { before, after, invalid } = converted(document, options);
    if (invalid.length > 0) return invalid;
    return values.flatMap((value) => {
      const overload = after.operations.find(({ key }) => key.endsWith(`=${value}`));
      if (!overload) return `a value has no overload: ${value}`;
      return allowed(overload, value) === allowed(before.operations[0], value)
        ? []
        : `an overload differs from its branch: ${value}`;
    });
  };
  return { document, options, judge };
}

function wireRequest({ mediaType, body, values }) {
  const query = values['query do'] === undefined ? '' : `?do=${values['query do']}`;
  const header = values['header x-do'];
  const headers = {
    ...(mediaType && { 'content-type': mediaType }),
    ...(header !== undefined && { 'x-do': String(header) }),
  };
  return {
    method: 'POST',
    url: `/things/${values['path 0'] ?? 'a'}${query}`,
    headers,
    body: JSON.stringify(body),
  };
}

const AFTER_A_SPLIT = [
  {},
  {},
  { for: 'any' },
  { for: 'orval' },
  { for: 'hey-api', separate: true },
  { for: 'fastify', separate: true },
  ...['discriminator', 'query', 'x-ms-paths', 'versions'].map((to) => ({ to })),
];

function splittingBy(c: Choices) {
  const further = c.of(AFTER_A_SPLIT);
  const { document, by } = ordinaryDocument(c);
  const options = { splitBy: by, ...further };
  const layout = c.tail();
  const judge = () => {
    const { before, after, invalid, text } = converted(document, { splitBy: by });
    if (invalid.length > 0) return invalid;
    const operation = operationOf(before, 'post');
    const overloads = after.operations.filter(({ method }) => method === 'post');
    const { match } = createMatcher(text);
    const reached = (request) => {
      const found = match(wireRequest(request));
      return overloads.find(({ fields }) => fields.operationId === found?.operationId);
    };
    const faults = [
      ...(overloads.length > 1 ? requestFaults(requestsOf(operation, by), overloads, by, reached) : []),
      ...responseFaults(operation, overloads),
    ];
    const source = layOut(before.data, new Choices(layout));
    const written = convert(source, options).text;
    if (convert(text, { splitBy: by }).changed) faults.push('splitting again changes it');
    if (overloads.length > 1 && convert(written, { undo: true }).text !== source)
      faults.push(`the way back differs: ${JSON.stringify(further)}`);
    return faults;
  };
  return { document, options, judge };
}

function expanding(c: Choices) {
  const document = greedyDocument(c);
  const options = { to: 'expanded', depth: 2 };
  const judge = () => {
    const { before, after, isTold, invalid } = converted(document, options);
    if (invalid.length > 0) return invalid;
    return after.operations.flatMap((copy) => unsoundIn(before.operations[0], copy, {}, { isTold }));
  };
  return { document, options, judge };
}

/** `share` weighs how many of the documents are for this trial. */
export const TRIALS = {
  merging: { share: 5, make: (c: Choices) => merging(c) },
  'merging with --tag': { share: 3, make: (c: Choices) => merging(c, c.once(4) ? 'kind' : 'op') },
  splitting: { share: 1, make: splitting },
  'splitting with --split-by': { share: 2, make: splittingBy },
  expanding: { share: 1, make: expanding },
};
