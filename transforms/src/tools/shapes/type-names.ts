import { Components, type Node, type Role, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { mergedBy } from '../../way-back/merged/stored';
import type { Shape } from '../shape';
import { mapRequestSchemas } from './operation-parts';
import { retargeted } from './reach';

/**
 * Generators name types after an operation, as the merge names an overload's schemas. When the merged operation has
 * the id of its default overload, both want `CreateChatRequest` and `CreateChatResponse`.
 */

const stemOf = (operation: Node): string => openapi.pascalCase(tree.textAt(operation, 'operationId') ?? '');

const leadsToOtherFile = (reference: string, specification: Specification): boolean =>
  (specification.lookup(reference)?.file ?? specification.entry) !== specification.entry;

/** Counts the references to each name of a schema, or into it. */
function usesOfSchemas(node: Node, role: Role, section: readonly string[]): Map<string, number> {
  const uses = new Map<string, number>();
  retargeted(node, role, (reference) => {
    const name = openapi.parseReference(reference).path?.[section.length] ?? reference;
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return undefined;
  });
  return uses;
}

/** Swaps the names of each pair of schemas, a body and its rival, unless something but the body uses the rival. */
function swapped(specification: Specification, rivals: ReadonlyMap<string, string>): Specification {
  const section = openapi.sectionOf('schemas', specification);
  const schemas = tree.dig(specification.root, section);
  if (!schemas) return specification;
  const uses = usesOfSchemas(specification.root, 'document', section);
  const usesInOtherFiles = specification.files.names
    .slice(1)
    .map((file) => usesOfSchemas(specification.rootOf(file) as Node, 'other', section));
  const pairs = [...rivals].filter(([body, rival]) => {
    // A shape cannot change another file, so a name that one uses must keep its meaning.
    if (usesInOtherFiles.some((names) => names.has(body) || names.has(rival))) return false;
    const own = usesOfSchemas(tree.get(schemas, body) as Node, 'schemas', section);
    const parts = openapi.partsOf(tree.get(schemas, rival), specification);
    // The name of a subtype is the value of its tag.
    return uses.get(rival) === own.get(rival) && !parts.some((part) => tree.has(part, 'discriminator'));
  });
  const others = new Map(pairs.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));
  const exchanged = tree.mapValues(schemas, (schema, name) => {
    const other = tree.get(schemas, others.get(name) ?? name);
    return other && other !== schema ? tree.detach(other) : schema;
  });
  const root = tree.updateAt(specification.root, section, () => exchanged);
  return specification.with(
    retargeted(root, 'document', (reference) => {
      const { path = [] } = openapi.parseReference(reference);
      const other = section.every((step, at) => step === path[at]) && others.get(path[section.length] ?? '');
      if (!other || leadsToOtherFile(reference, specification)) return undefined;
      return openapi.formatPointer(path.with(section.length, other));
    }),
  );
}

/**
 * Makes the merged body the schema `CreateChatRequest`. Otherwise OpenAPI Generator writes a class of that name that
 * contains itself, or exports the name twice.
 */
export const requestName: Shape = {
  name: 'request-name',
  apply(specification, context) {
    const section = openapi.sectionOf('schemas', specification);
    const components = new Components(specification);
    const rivals = new Map<string, string>();
    const { root } = context.mapMerged(specification, (operation) => {
      const wanted = `${stemOf(operation)}Request`;
      if (!mergedBy(operation) || !tree.dig(specification.root, [...section, wanted])) return operation;
      // Of several media types, the first gets the name.
      let isFirst = true;
      return mapRequestSchemas(operation, specification, (schema) => {
        const reference = tree.textAt(schema, '$ref') ?? '';
        const isUnion = openapi.branchesOf(schema).length > 0;
        if (!isUnion && leadsToOtherFile(reference, specification)) return schema;
        const path = isUnion
          ? components.add('schemas', wanted, tree.detach(schema)).path
          : openapi.parseReference(reference).path;
        const name = path?.at(-1) ?? '';
        if (isFirst && name !== wanted && name.replace(/\d+$/, '') === wanted) rivals.set(name, wanted);
        isFirst &&= !rivals.has(name);
        return isUnion && path ? tree.mapping({ $ref: openapi.formatPointer(path) }) : schema;
      });
    });
    return rivals.size > 0 ? swapped(specification.with(components.applyTo(root)), rivals) : specification;
  },
};

/** Gives `CreateChatResponse` another name in Go, since oapi-codegen has a type of that name for the whole response. */
export const goName: Shape = {
  name: 'go-name',
  apply(specification, context) {
    const taken = new Set<string>();
    context.mapMerged(specification, (operation) => {
      taken.add(`${stemOf(operation)}Response`);
      return operation;
    });
    const section = openapi.sectionOf('schemas', specification);
    const schemas = tree.dig(specification.root, section);
    if (!schemas) return specification;
    const named = tree.mapValues(schemas, (schema, name) =>
      taken.has(openapi.pascalCase(name)) && tree.asMapping(schema) && !tree.has(schema, 'x-go-name')
        ? tree.set(schema, 'x-go-name', `${openapi.pascalCase(name)}Body`)
        : schema,
    );
    return specification.with(tree.updateAt(specification.root, section, () => named));
  },
};
