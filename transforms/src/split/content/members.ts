import type { Node, Scalar, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { unionOf } from '../../infer/union';

/** Finds what tells the members of a union apart: their names, and the values of their tag. */

/** The names that a schema goes by. Any of them can be missing. */
export interface SchemaNames {
  /** The last step of the `$ref` that leads to it. */
  readonly name?: string | undefined;
  readonly title?: string | undefined;
  /** The name of the other file that it is in, without folders or extension. */
  readonly file?: string | undefined;
}

const referenceIn = (schema: Node): string[] => [tree.textAt(schema, '$ref') ?? []].flat();

function namesIn(reference: string | undefined): SchemaNames {
  const { file, path = [] } = openapi.parseReference(reference ?? '');
  const stem =
    openapi
      .percentDecode(file)
      .replace(/.*\//, '')
      .replace(/\.\w+$/, '') || undefined;
  const last = path.at(-1);
  const isName = last !== undefined && !/^(?:\d+|schema|items)$/.test(last);
  return { name: isName ? last : path.length === 0 ? stem : undefined, file: stem };
}

/** Names some schemas. An inline one takes the name of a schema that it includes through `allOf` and the others do not. */
export function namesOf(schemas: readonly Node[], specification: Specification): SchemaNames[] {
  const included = schemas.map((schema) => tree.items(tree.get(schema, 'allOf')).flatMap(referenceIn));
  const isOwn = (reference: string): boolean =>
    included.filter((each) => each.includes(reference)).length === 1;
  return schemas.map((schema, index) => {
    const target = specification.leadsSomewhere(schema)
      ? specification.resolve(schema, 'schemas')
      : undefined;
    return {
      ...namesIn(referenceIn(schema)[0] ?? included[index]?.findLast(isOwn)),
      title: (tree.textAt(schema, 'title') ?? tree.textAt(target, 'title'))?.trim() || undefined,
    };
  });
}

export function scalarsAmong(nodes: readonly (Node | undefined)[]): Scalar[] {
  const meant = nodes.map(tree.unalias);
  return meant.filter((node): node is Scalar => node?.kind === 'scalar' && node.type !== 'null');
}

/** Returns a value as a request spells it. YAML also has `True`. */
export const textOfValue = ({ type, text }: Scalar): string =>
  type === 'boolean' ? text.toLowerCase() : text;

export const declarationsOf = (
  schema: Node | undefined,
  name: string,
  specification: Specification,
): Node[] => openapi.propertySchemas(openapi.partsOf(schema, specification), name);

/** Returns the values that a schema lists for one of its properties. Empty if it lists none. */
export const listedValues = (
  schema: Node | undefined,
  name: string,
  specification: Specification,
): string[] =>
  scalarsAmong(openapi.allowedValues(declarationsOf(schema, name, specification), specification) ?? []).map(
    textOfValue,
  );

export interface Tag {
  readonly name: string;
  /** The values of each member. The list is empty for a member that has none of its own. */
  readonly values: readonly (readonly string[])[];
}

function declaredTag(union: Node, members: readonly Node[], specification: Specification): Tag | undefined {
  const found = unionOf(union, specification);
  if (!found) return undefined;
  const targetOf = (schema: Node): Node | undefined => specification.resolve(schema, 'schemas');
  const branches = [...found.branches].map(([value, branch]) => ({ value, target: targetOf(branch) }));
  const values = members.map((member) => {
    const own = targetOf(member);
    const same = branches.filter(({ target }) => target === own);
    // Two spellings of a reference to another file give two copies of its target.
    const equal = same.length > 0 ? same : branches.filter(({ target }) => tree.sameData(target, own));
    return equal.map(({ value }) => value);
  });
  // A member may list more values than the mapping names for it, and then it takes those too.
  const mapped = new Set(values.flat());
  const listed = members.map((member) => listedValues(member, found.name, specification));
  const isOnlyIn = (value: string, index: number): boolean =>
    !mapped.has(value) && listed.every((list, at) => at === index || !list.includes(value));
  return {
    name: found.name,
    values: values.map((own, index) => [
      ...own,
      ...(listed[index] ?? []).filter((value) => isOnlyIn(value, index)),
    ]),
  };
}

/** Returns the properties for which several members list values, and no two the same. The best tag is first. */
function constantTags(members: readonly Node[], specification: Specification): Tag[] {
  const parts = members.map((member) => openapi.partsOf(member, specification));
  const required = parts.map(openapi.requiredIn);
  const rank = ({ name, values }: Tag): number =>
    values.reduce(
      (sum, own, index) => sum + (own.length > 0 ? 2 + Number(required[index]?.has(name)) : 0),
      0,
    );
  return openapi
    .propertyNames(parts.flat())
    .map((name) => ({ name, values: members.map((member) => listedValues(member, name, specification)) }))
    .filter(({ values }) => values.filter((own) => own.length > 0).length > 1)
    .filter(({ values }) => new Set(values.flat()).size === values.flat().length)
    .sort((a, b) => rank(b) - rank(a));
}

/** Returns the tag that the discriminator of `union` names, or else a property whose values tell the members apart. */
export function tagOf(
  union: Node,
  members: readonly Node[],
  side: 'request' | 'response',
  specification: Specification,
): Tag | undefined {
  const isSent = ({ name }: Tag): boolean =>
    side === 'response' ||
    !model.isReadOnly(
      members.flatMap((member) => declarationsOf(member, name, specification)),
      specification,
    );
  const declared = declaredTag(union, members, specification);
  return declared && isSent(declared) ? declared : constantTags(members, specification).find(isSent);
}
