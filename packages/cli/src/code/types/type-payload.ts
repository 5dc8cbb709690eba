import { tree } from '@oas-xform/core';
import { cut, insert, replace, type Edit } from '../edits/edit';
import type { Endpoint } from '../migration/endpoint';
import { imposedTag } from '../migration/imposed-tag';
import { quoted } from '../edits/layout';
import { narrow, narrowingOf } from './narrowing';
import { Undecided } from '../edits/revision';
import type { Step } from '../sites/type-site';

/** The steps of a type that lead from an operation to a part of it. */

const namesOf = (steps: readonly Step[]): (string | undefined)[] =>
  steps.map(({ names }) => (names.length === 1 ? names[0] : undefined));

/** The step to the body of one media type, or to the exploded object: the unions that have a tag. */
function unionStep(steps: readonly Step[], { queryObject }: Endpoint): Step | undefined {
  const [part, place, name] = namesOf(steps);
  const isBody = part === 'requestBody' && place === 'content';
  const isObject = part === 'parameters' && place === 'query' && name === queryObject?.name;
  return isBody || isObject ? steps[2] : undefined;
}

/** Whether an overload of `source` has the part that the steps lead to, and is not filtered out. */
export function hasPart(target: Endpoint, steps: readonly Step[], source: Endpoint): boolean {
  const union = unionStep(steps, source);
  const filter = union && narrowingOf(union.access);
  const selectors = [...target.selectors, ...imposedTag(source, target)];
  if (filter && selectors.some(({ name, value }) => name === filter.name && value !== filter.value))
    return false;
  const [part, place, name, inner] = namesOf(steps);
  const operation = target.operation?.operation;
  if (part === 'responses') return place === undefined || tree.has(tree.get(operation, part), place);
  if (part === 'requestBody')
    return target.bodies.some(({ mediaType }) => name === undefined || mediaType === name);
  const wanted = union ? inner : name;
  if (part !== 'parameters' || place === undefined || place === 'path' || wanted === undefined) return true;
  return target.schemasOf(place, wanted).length > 0;
}

function narrowTo(source: Endpoint, target: Endpoint, step: Step, place: string, tag?: string): Edit[] {
  const { value } =
    [...source.selectors, ...imposedTag(target, source)].find((each) => each.id === `${place}.${tag}`) ?? {};
  if (tag === undefined || value === undefined) return [];
  return narrow(step.access, tag, quoted(value, step.literals[0] ?? step.access));
}

/** Narrows a body that has become a union. */
function narrowBody(source: Endpoint, target: Endpoint, step: Step, mediaType: string | undefined): Edit[] {
  const names = [...source.selectors, ...imposedTag(target, source)].flatMap(({ place, name }) =>
    place === 'body' ? name : [],
  );
  if (source.bodyTag(mediaType, names) !== undefined) return [];
  return narrowTo(source, target, step, 'body', target.bodyTag(mediaType, names));
}

function queryEdits(steps: readonly Step[], source: Endpoint, target: Endpoint, isOne: boolean): Edit[] {
  const [, query, member] = steps;
  const [from, to] = [source.queryObject, target.queryObject];
  const name = namesOf(steps)[2];
  if (query && to && !from && (name === undefined || target.nests(name))) {
    const like = query.literals[0] ?? query.access;
    const step = insert(query.access.getEnd(), `[${quoted(to.name, like)}]`);
    return [step, ...(isOne ? narrowTo(source, target, query, 'query', to.tag) : [])];
  }
  if (!from || to || (member && name !== from.name)) return [];
  if (!member) {
    throw new Undecided(
      `the query of ${source.title} is no longer inside \`${from.name}\`, so values of this type change shape`,
      `index it with ['${from.name}'], or migrate it by hand`,
    );
  }
  return [cut(member.access.getObjectTypeNode().getEnd(), member.access.getEnd())];
}

/**
 * Makes the steps lead to the same part as before. `isOne` says that the type stands for one overload, which
 * a merged union is then narrowed to, and which needs no narrowing after a split.
 */
export function payloadEdits(
  steps: readonly Step[],
  source: Endpoint,
  target: Endpoint,
  isOne: boolean,
): Edit[] {
  const [part, place, name] = namesOf(steps);
  const third = steps[2];
  const union = unionStep(steps, source);
  const filter = union && isOne ? narrowingOf(union.access) : undefined;
  const selectors = [...target.selectors, ...imposedTag(source, target)];
  const unfilter = selectors.some((each) => each.name === filter?.name) ? (filter?.removal ?? []) : [];

  if (part === 'requestBody' && union)
    return [...unfilter, ...(isOne ? narrowBody(source, target, union, name) : [])];
  if (part !== 'parameters') return [];
  if (place === 'query') return [...unfilter, ...queryEdits(steps, source, target, isOne)];
  const next =
    place === 'path' && name !== undefined ? target.pathNames[source.pathNames.indexOf(name)] : name;
  const literal = third?.literals[0];
  return literal && next !== undefined && next !== name ? [replace(literal, quoted(next, literal))] : [];
}
