import type { Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { MergedGroup, Shape } from '../shape';
import { mapContent, mapField, mapResolved, mapResolvedParameters } from './operation-parts';

/** The shapes that make a merged body say what a tool would not work out by itself. */

const hasOverloadWithoutBody = ({ overloads }: MergedGroup): boolean =>
  overloads.some(({ operation }) => !tree.has(operation, 'requestBody'));

/** Spells out `required: false`, for a tool that otherwise answers 415 to the overload that has no body. */
export const absentBody: Shape = {
  name: 'absent-body',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation, group) =>
      mapField(operation, 'requestBody', (node) =>
        mapResolved(node, 'requestBodies', specification, (body) =>
          hasOverloadWithoutBody(group) && !tree.has(body, 'required')
            ? tree.set(body, 'required', false, ['content'])
            : body,
        ),
      ),
    ),
};

/** connexion reads an absent JSON body as `null`, and rejects that even if the body is optional. */
export const nullBody: Shape = {
  name: 'null-body',
  givesUp: 'where an overload has no body, the body may be null',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation, group) =>
      mapContent(operation, specification, (content, { status }) =>
        status === undefined && hasOverloadWithoutBody(group)
          ? tree.set(content, 'x-nullable', true)
          : content,
      ),
    ),
};

/** openapi-python-client writes code that does not load if a required body has several media types. */
export const optionalBody: Shape = {
  name: 'optional-body',
  givesUp: 'a body with several media types is not required',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation) =>
      mapField(operation, 'requestBody', (body) =>
        mapResolved(body, 'requestBodies', specification, (own) =>
          tree.keys(tree.get(own, 'content')).length > 1 ? tree.omit(own, 'required') : own,
        ),
      ),
    ),
};

const namesIn = (schema: Node | undefined, specification: Specification): string[] =>
  openapi.propertyNames(openapi.partsOf(schema, specification));

function withChildNames(schema: Node, group: MergedGroup, specification: Specification): Node {
  if (!openapi.partsOf(schema, specification).some((part) => tree.has(part, 'discriminator'))) return schema;
  const declared = new Set(namesIn(schema, specification));
  const missing = group.overloads
    .flatMap(({ operation, parameters }) =>
      openapi.requestContent(operation, parameters, group.specification),
    )
    .flatMap((own) => namesIn(own.schema, group.specification))
    .filter((name) => !declared.has(name));
  if (missing.length === 0) return schema;
  const properties = tree.mappingOf([...new Set(missing)].map((name) => tree.entryOf(name, {})));
  return tree.mapping({ allOf: [schema, { type: 'object', properties }] });
}

/**
 * In Swagger 2.0 a tagged body is a parent that has only the tag. This lists the properties of its children too, for a
 * client that does not follow the `discriminator` to them.
 */
export const childNames: Shape = {
  name: 'child-names',
  apply: (specification, context) =>
    specification.isSwagger
      ? context.mapMerged(specification, (operation, group) =>
          mapResolvedParameters(operation, specification, ({ resolved }) =>
            mapField(resolved, 'schema', (schema) => withChildNames(schema, group, specification)),
          ),
        )
      : specification,
};
