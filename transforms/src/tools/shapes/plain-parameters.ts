import { Components, type Node, type Parameter, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { MergedGroup, Shape } from '../shape';
import { alternativesOf, commonType, sharedKeywords, typesIn, valuesAt, type Parts } from './alternatives';
import { mapField, mapResolvedParameters } from './operation-parts';

const text = (): Node => tree.short(tree.mapping({ type: 'string' }));

/** Returns the one scalar type of the alternatives. On the wire every value is text, so text allows any others. */
function scalarFor(alternatives: readonly Parts[], specification: Specification): Node {
  const type = commonType(alternatives, specification);
  if (['any', 'array', 'object'].includes(type)) return text();
  return tree.short(tree.mapping({ type, ...sharedKeywords(alternatives, specification) }));
}

function plainSchema(union: Node, { place }: Parameter, specification: Specification): Node {
  const alternatives = alternativesOf([[union]], specification);
  const type = commonType(alternatives, specification);
  const isList = (parts: Parts): boolean => typesIn(parts, specification).includes('array');
  // In a query, a list of one looks just like its item.
  if (type === 'array' || (place === 'query' && alternatives.some(isList))) {
    const items = alternatives.map((parts) => (isList(parts) ? valuesAt(parts, 'items') : parts));
    return tree.mapping({
      type: 'array',
      items: scalarFor(alternativesOf(items, specification), specification),
    });
  }
  return type === 'object'
    ? tree.mapping({ type, additionalProperties: text() })
    : scalarFor(alternatives, specification);
}

/** Whether an overload has written this schema for the parameter, which makes it the author's business. */
const isAuthors = ({ id, resolved }: Parameter, { overloads }: MergedGroup): boolean =>
  overloads.some(({ parameters }) =>
    parameters.some(
      (own) => own.id === id && tree.sameData(tree.get(own.resolved, 'schema'), tree.get(resolved, 'schema')),
    ),
  );

/** This is for a tool that cannot read or write a parameter whose schema is a union. */
export const plainParameters: Shape = {
  name: 'plain-parameters',
  givesUp: 'a parameter whose type differs between overloads is text, or a list or map of text',
  apply: (specification, context) =>
    context.mapMerged(specification, (operation, group) =>
      mapResolvedParameters(operation, specification, (parameter) =>
        mapField(parameter.resolved, 'schema', (schema) =>
          tree.has(schema, 'anyOf') && !isAuthors(parameter, group)
            ? plainSchema(schema, parameter, specification)
            : schema,
        ),
      ),
    ),
};

/** This is for a generator that checks the `enum` of a tag parameter only if it has a named type to check it with. */
export const namedEnums: Shape = {
  name: 'named-enums',
  apply(specification, context) {
    const components = new Components(specification);
    const { root } = context.mapMerged(specification, (operation, group) =>
      mapResolvedParameters(operation, specification, (parameter) =>
        mapField(parameter.resolved, 'schema', (schema) => {
          const isTag =
            parameter.required && tree.has(schema, 'enum') && tree.textAt(schema, 'type') === 'string';
          if (!isTag || isAuthors(parameter, group)) return schema;
          const words = [tree.textAt(operation, 'operationId') ?? '', parameter.name];
          const { path } = components.add(
            'schemas',
            openapi.pascalCase(words.join(' ')),
            tree.detach(schema),
          );
          return tree.mapping({ $ref: openapi.formatPointer(path) });
        }),
      ),
    );
    return specification.with(components.applyTo(root));
  },
};
