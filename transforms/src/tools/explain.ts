import type { GroupChange, Specification, TransformOptions } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { spellingsIn } from '../spellings/spelling';
import { separateFormOf, type ChosenForm } from './choose';
import type { Shape } from './shape';

/** What `--for` did to one document. */
interface Choice {
  readonly tool: ChosenForm;
  readonly options: TransformOptions;
  readonly groups: readonly GroupChange[];
  /** Those that changed something. */
  readonly shapes: readonly Shape[];
}

const isFlattened = ({ options, groups, shapes }: Choice): boolean =>
  options.queryStyle === 'flat' &&
  (groups.some(({ tag }) => tag?.startsWith('query.')) || shapes.some(({ name }) => name === 'flat-query'));

function chosen(choice: Choice): string[] {
  const { groups, shapes } = choice;
  const flags = [
    ...new Set(groups.map(({ to }) => `--to ${to}`)),
    ...(isFlattened(choice) ? ['--query-style flat'] : []),
  ];
  return [
    ...(flags.length > 0 ? [flags.join(' ')] : []),
    ...(shapes.length > 0
      ? [`the shape${shapes.length > 1 ? 's' : ''} ${shapes.map(({ name }) => name).join(', ')}`]
      : []),
  ];
}

/** Whether the tool puts the right request on the wire for a key with a `#`, by itself or with the hook that it needs. */
const takesFragments = ({ kind, encoding, needs }: ChosenForm): boolean =>
  encoding === 'fragment' && (kind === 'client' || needs !== undefined);

const EVENT_STREAM = 'text/event-stream';

/** Whether a merge has put an event stream and another answer into one operation, and so into one function. */
function hasMergedStream({ tool, groups }: Choice, specification: Specification): boolean {
  if (tool.kind !== 'client' && tool.kind !== 'any') return false;
  const paths = tree.get(specification.root, 'paths');
  return groups.some(({ path, method, overloads }) => {
    const operation = overloads.length > 1 ? tree.dig(paths, [path, method.toLowerCase()]) : undefined;
    if (tool.isSeparate || !operation) return false;
    const types = openapi
      .responseContent(operation, specification)
      .flatMap(({ status, mediaType }) => (status.startsWith('2') ? mediaType : []));
    return types.includes(EVENT_STREAM) && types.some((type) => type !== EVENT_STREAM);
  });
}

function givenUp(choice: Choice, specification: Specification): string[] {
  const { tool, options, groups, shapes } = choice;
  const wrote = (name: string): boolean => groups.some(({ to }) => to === name);
  const { depth = 3 } = options;
  // A fixed pattern is written as its own segments, and needs no further paths.
  const isCut = wrote('expanded') && (depth === 1 || spellingsIn(specification).includes('expanded'));
  return [
    isCut && `a parameter with slashes has at most ${depth} segment${depth > 1 ? 's' : ''} (see --depth)`,
    wrote('dot-segments') &&
      'keys with /../ are to build from, not to publish: some clients send them as they stand',
    wrote('fragment') &&
      !takesFragments(tool) &&
      'keys with a # are for reading: clients and servers cannot use them',
    hasMergedStream(choice, specification) &&
      'an overload that streams events shares its function with one that does not (see --separate)',
    isFlattened(choice) && 'a query parameter is required only if every overload requires it',
    ...new Set(shapes.map(({ givesUp }) => givesUp)),
  ].filter((text) => typeof text === 'string');
}

/** A merge costs the user a function, types and checks for each overload, so it names the way that keeps them. */
function noteMerge(specification: Specification, { tool, groups }: Choice): void {
  const merged = groups.filter(
    ({ to, overloads }) => overloads.length > 1 && (to === 'discriminator' || to === 'media-type'),
  );
  const separate = separateFormOf(tool);
  if (merged.length === 0 || !separate || separate.refused !== undefined) return;
  const before = merged.reduce((sum, { overloads }) => sum + overloads.length, 0);
  specification.report('info', undefined, {
    code: 'try-separate',
    cause: `${before} operations became ${merged.length}`,
    hint: `--for ${tool.name} --separate keeps each an operation of its own`,
  });
}

/** Says what was chosen, as far as it touched this document, and what that gives up. */
export function explainChoice(specification: Specification, choice: Choice): void {
  const { name, needs, readsSwagger } = choice.tool;
  const [steps, prices] = [chosen(choice), givenUp(choice, specification)];
  if (steps.length > 0)
    specification.report('info', undefined, {
      code: 'chosen',
      cause: `for ${name}: ${steps.join(', and ')}`,
    });
  for (const price of prices) specification.report('info', undefined, { code: 'given-up', cause: price });
  if (needs !== undefined)
    specification.report('info', undefined, { code: 'tool-needs', cause: `${name} needs ${needs}` });
  noteMerge(specification, choice);
  if (readsSwagger === false && specification.isSwagger) {
    specification.report('warning', tree.field(specification.root, 'swagger'), {
      code: 'swagger-unread',
      cause: `${name} does not read Swagger 2.0`,
      hint: 'upgrade the original document to OpenAPI 3 first, then convert that',
    });
  }
}
