import { Components, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { leadsInside } from '../../way-back/patch/difference';
import type { MergedGroup, Shape } from '../shape';
import { mapContent, mapField, ownContent, type ContentPlace } from './operation-parts';
import { retargeted } from './reach';
import { UnitedSchemas } from './united-schemas';

/**
 * Few languages have a type for a union. Generators then pick one branch, and lose the fields of the others with no
 * error. These shapes put one object, with every overload's properties, in the place of the union.
 */

/** A union that an overload has by itself is the author's business. */
const isAuthors = (schema: Node, place: ContentPlace, { overloads, specification }: MergedGroup): boolean =>
  overloads.some((own) => tree.sameData(tree.get(ownContent(own, place, specification), 'schema'), schema));

/** Returns the name that OpenAPI Generator gives a schema that is written in that place. */
function nameFor(operation: Node, { status }: ContentPlace): string {
  const stem = openapi.pascalCase(tree.textAt(operation, 'operationId') ?? '');
  return status === undefined ? `${stem}Request` : `${stem}${openapi.pascalCase(status)}Response`;
}

/** A `$ref` may point into a branch that stood in the operation and is now gone. It gets a copy of its target. */
function keepingTargets(before: Specification, after: Specification): Specification {
  const components = new Components(after);
  const copies = new Map<string, string>();
  const copyOf = (reference: string): string | undefined => {
    const isLost = !copies.has(reference) && leadsInside(reference) && !after.lookup(reference);
    const target = isLost && before.lookup(reference);
    if (target) {
      const name = `${openapi.pascalCase(target.path.at(-1) ?? '')}Schema`;
      const { path } = components.add('schemas', name, tree.detach(target.node));
      copies.set(reference, openapi.formatPointer(path));
    }
    return copies.get(reference);
  };
  const root = retargeted(after.root, 'document', copyOf);
  components.mapAdded((copy) => retargeted(copy, 'schemas', copyOf));
  return after.with(components.applyTo(root));
}

const uniting =
  (
    isWanted: (union: Node, place: ContentPlace) => boolean,
    method: 'unite' | 'uniteByType' = 'unite',
  ): Shape['apply'] =>
  (specification, context) => {
    const components = new Components(specification);
    const united = new UnitedSchemas(specification, components);
    const { root } = context.mapMerged(specification, (operation, group) =>
      mapContent(operation, specification, (content, place) =>
        mapField(content, 'schema', (schema) => {
          const union = openapi
            .partsOf(schema, specification)
            .find((part) => openapi.branchesOf(part).length > 0);
          return union && isWanted(union, place) && !isAuthors(schema, place, group)
            ? united[method](schema, nameFor(operation, place))
            : schema;
        }),
      ),
    );
    if (root === specification.root) return specification;
    united.finish();
    if (united.leftOut.length > 0)
      specification.report('info', undefined, {
        code: 'given-up',
        cause: `only additionalProperties allows ${united.leftOut.join(', ')}, since generators would confuse each with another overload's property`,
      });
    return keepingTargets(specification, specification.with(components.applyTo(root)));
  };

const isTagged = (union: Node): boolean => tree.has(union, 'discriminator');

const isUntaggedResponse = (union: Node, { status }: ContentPlace): boolean =>
  status !== undefined && !isTagged(union);

const ONE_TYPE =
  'overloads share one object, in which a property is required only if all require it, and has any type where they disagree';

export const oneBody: Shape = {
  name: 'one-body',
  givesUp: ONE_TYPE,
  apply: uniting((union, { status }) => status === undefined && !isTagged(union)),
};

export const oneResponse: Shape = {
  name: 'one-response',
  givesUp: ONE_TYPE,
  apply: uniting(isUntaggedResponse),
};

/** This is more precise than `one-response`, for a generator that can at least tell a list from an object. */
export const responsePerType: Shape = {
  name: 'response-per-type',
  givesUp: ONE_TYPE,
  apply: uniting(isUntaggedResponse, 'uniteByType'),
};

/** This is for a generator that cannot take a union with a `discriminator` either. */
export const tagAsEnum: Shape = {
  name: 'tag-as-enum',
  givesUp: ONE_TYPE,
  apply: uniting(isTagged),
};

/** This is for a generator whose type for a union holds raw JSON, and so cannot be XML or a form. */
export const jsonUnions: Shape = {
  name: 'json-unions',
  givesUp: `outside JSON, ${ONE_TYPE}`,
  apply: uniting((_, { mediaType }) => !/[/+]json\b/i.test(mediaType)),
};
