import type { Node, Selector, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { allowingProperty } from '../../schemas/admit-tag';
import { typedValue } from '../../schemas/typed-value';
import type { Shape } from '../shape';
import { mapField, mapRequestSchemas, mapResolvedParameters } from './operation-parts';

/** Wraps the schema of a body in an `allOf` that requires a property with the value that the key gives it. */
function requiring(schema: Node, { name, value }: Selector, specification: Specification): Node {
  const holdsObject = openapi.typesOf([schema], specification)?.includes('object') ?? true;
  if (value === undefined || !holdsObject) return schema;
  if (openapi.constantsOf(schema, specification).get(name)?.text === value) return schema;
  const declared = openapi.propertySchemas(openapi.partsOf(schema, specification), name);
  const only = typedValue(value, declared, specification);
  const type = only.type === 'string' || only.type === 'boolean' ? only.type : undefined;
  const tag = tree.short(tree.mapping({ type, enum: tree.shortList([only]) }));
  const properties = tree.mappingOf([tree.entryOf(name, tag)]);
  return tree.mapping({
    allOf: [
      allowingProperty(schema, { name, schema: tag, isAdded: false }, specification),
      { type: 'object', required: tree.shortList([name]), properties },
    ],
  });
}

/**
 * Declares a body tag that only the fragment stated, as in `#operation=remove`. A label says nothing, so a page would
 * send `"string"` for it, and a client's types would take another overload's tag.
 */
export const statedTag: Shape = {
  name: 'stated-tag',
  apply: (specification, context) =>
    context.mapMerged(
      specification,
      (operation, { overloads: [overload, ...others], specification: read }) => {
        if (!overload || others.length > 0) return operation;
        const tags = model.statedSelectors(overload, read).filter(({ place }) => place === 'body');
        const tagged = (schema: Node): Node =>
          tags.reduce((result, tag) => requiring(result, tag, specification), schema);
        return specification.isSwagger
          ? mapResolvedParameters(operation, specification, ({ resolved }) =>
              mapField(resolved, 'schema', tagged),
            )
          : mapRequestSchemas(operation, specification, tagged);
      },
    ),
};
