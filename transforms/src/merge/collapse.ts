import {
  entryOf,
  get,
  has,
  keys,
  mapping,
  mappingOf,
  newEntry,
  nodeOf,
  parametersOf,
  schemaOfParameter,
  sequenceOf,
  set,
  short,
  shortList,
  textAt,
  textOf,
  type Family,
  type Group,
  type Node,
  type Overload,
  type Parameter,
  type PathItem,
  type Specification,
  type Step,
} from '@oas-xform/core';
import { gather, type Members } from '../path-items/gather';
import { explain } from './explain';
import { Merger } from './merger';
import { mergeOperations } from './operation';
import { Outlines } from './outline';
import { withSelectors } from './parameters';
import { conditionsOf, operationIdFor } from './prose';
import { fitsInObject, USUAL_LAYOUT, type QueryLayout } from './query-object';
import { META, OVERLOADS, VERSION } from './record';
import { tellingOf, type Telling } from './tag';

const isNumber = (parameter: Parameter): boolean =>
  /^(?:integer|number)$/.test(textAt(schemaOfParameter(parameter), 'type') ?? '');

/** Whether the group's query parameters can be one exploded object. */
export const canExplode = (
  overloads: readonly Overload[],
  { tag }: Telling,
  specification: Specification,
): boolean =>
  tag?.place === 'query' &&
  tag.isString &&
  !specification.isSwagger &&
  overloads.every(({ parameters }) =>
    parameters.every(
      (parameter) => parameter.id !== tag.id || (fitsInObject(parameter) && !isNumber(parameter)),
    ),
  );

/** The order of fields that most query parameters have, so that the record need not repeat it for each. */
function layoutOf(members: Members): QueryLayout {
  const counts = new Map<string, number>();
  let explicit = 0;
  for (const { node, required } of members.flatMap(({ parameters }) => parameters.filter(fitsInObject))) {
    if (has(node, '$ref')) continue;
    const order = keys(node).filter((key) => USUAL_LAYOUT.order.includes(key));
    const name = order.join();
    counts.set(name, (counts.get(name) ?? 0) + order.length ** 2);
    if (!required) explicit += textOf(get(node, 'required')) === undefined ? -1 : 1;
  }
  const order = [...counts].sort((a, b) => b[1] - a[1])[0]?.[0].split(',') ?? [];
  const isUsual = USUAL_LAYOUT.order.filter((key) => order.includes(key)).join() === order.join();
  return { order: isUsual ? USUAL_LAYOUT.order : order, explicit: explicit > 0 };
}

function withRecord(
  merged: Node,
  members: Members,
  merger: Merger,
  encoding: string,
  imposed: string | undefined,
): Node {
  const { query, schemas } = merger;
  const layout = query ? layoutOf(members) : USUAL_LAYOUT;
  const outlines = new Outlines(merged, (name) => schemas.get(name), layout, merger.specification);
  const conditions = conditionsOf(merger);
  const entries = members.map(({ key, operation, lead }, index) => {
    const branch = query?.branches[index];
    const when = (conditions[index] ?? []).map(({ id, value }) => entryOf(id, value ?? true));
    const value = mapping({
      key,
      when: when.length > 0 ? short(mappingOf(when)) : undefined,
      query: branch,
      operation: outlines.elide(
        operation,
        merger.holes,
        branch === undefined ? undefined : schemas.get(branch),
      ),
    });
    return newEntry('', value, lead?.origin);
  });
  return set(set(merged, OVERLOADS, sequenceOf(entries)), META, {
    version: VERSION,
    encoding: encoding === 'discriminator' ? undefined : encoding,
    tag: imposed !== undefined && merger.telling.tag?.id === `body.${imposed}` ? imposed : undefined,
    query: query?.name,
    queryFields: layout.order === USUAL_LAYOUT.order ? undefined : shortList(layout.order),
    queryOptional: layout.explicit || undefined,
    schemas: schemas.size > 0 ? shortList([...schemas.keys()]) : undefined,
  });
}

/** Writes each group of a family as one operation with a record. */
export function collapse(family: Family, step: Step, encoding: string): readonly PathItem[] {
  const { specification, options } = step;
  const imposed = encoding === 'discriminator' ? options.tag : undefined;
  const explodes = (overloads: readonly Overload[], telling: Telling): boolean =>
    options.queryStyle !== 'flat' && canExplode(overloads, telling, specification);

  return gather(family, step, {
    exploded({ overloads }: Group) {
      const inherits = overloads.some(({ item }) =>
        parametersOf(item.entry.value, specification).some(({ place }) => place === 'query'),
      );
      const telling =
        inherits && overloads.length > 1 ? tellingOf(overloads, imposed, specification) : undefined;
      if (!telling?.tag || !explodes(overloads, telling)) return [];
      const stated = telling.selectors.flat().filter((selector) => selector.stated);
      return [...overloads.flatMap(({ operation }) => parametersOf(operation, specification)), ...stated]
        .filter(({ place }) => place === 'query')
        .map(({ id }) => id);
    },

    write(members) {
      const [first] = members;
      const hidden = members.length > 1 ? members.find(({ operation }) => has(operation, '$ref')) : undefined;
      if (hidden) {
        specification.fail(get(hidden.operation, '$ref'), {
          code: 'broken-reference',
          cause: `this operation is a $ref that cannot be followed, so it cannot be merged`,
          hint: 'correct the reference, or write the operation in place',
        });
      }
      const telling = tellingOf(members, imposed, specification);
      const declared = withSelectors(first, telling.selectors[0] ?? [], specification);
      if (
        members.length === 1 &&
        declared.every((parameter, index) => parameter === first.parameters[index])
      ) {
        const record = sequenceOf([newEntry('', mapping({ key: first.key }), first.lead?.origin)]);
        const operation = set(first.operation, OVERLOADS, record);
        return encoding === 'discriminator'
          ? operation
          : set(operation, META, nodeOf({ version: VERSION, encoding }));
      }
      const operationId =
        members.length > 1 ? step.newOperationId(operationIdFor(first.method, first.host)) : '';
      const merger = new Merger(
        members,
        telling,
        { explodes: explodes(members, telling), operationId },
        specification,
        step.components,
      );
      const merged = mergeOperations(merger);
      const tag = explain(merger, first.host, imposed);
      if (tag !== undefined) step.tagged(family, first.method, tag);
      return withRecord(merged, members, merger, encoding, imposed);
    },
  });
}
