import type { Entry, Node, Role, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/** A map in which a document keeps things by name: a section of `components`, or the webhooks. */

export interface Section {
  /** The last segment of its path, such as `schemas`. */
  readonly name: string;
  readonly path: readonly string[];
  readonly role: Role;
}

/** A member of a section. */
export interface Component {
  /** For example `schemas/Pet`. */
  readonly id: string;
  readonly section: Section;
  readonly entry: Entry;
}

/** The role of the objects in a top-level field, or in a field of `components`. */
const roleOfSection = (path: readonly string[]): Role => path.reduce<Role>(openapi.roleIn, 'document');

const WEBHOOKS = ['webhooks', 'x-webhooks'];

export const isWebhooks = ({ name }: Section): boolean => WEBHOOKS.includes(name);

export const schemasSection = ({ isSwagger }: Specification): string =>
  isSwagger ? 'definitions' : 'schemas';

export const schemesSection = ({ isSwagger }: Specification): string =>
  isSwagger ? 'securityDefinitions' : 'securitySchemes';

/** Returns how many segments of a path lead to its section, or 0 if it is not in one. */
function sectionDepth([first = '']: readonly string[], { isSwagger }: Specification): number {
  if (WEBHOOKS.includes(first) || (isSwagger && openapi.swaggerSectionOf(roleOfSection([first])) === first))
    return 1;
  return first === 'components' && !isSwagger ? 2 : 0;
}

/** Whether a top-level field is a section, or holds some. */
export const holdsSections = (key: string, specification: Specification): boolean =>
  sectionDepth([key], specification) > 0;

export function sectionsOf(specification: Specification): Section[] {
  const { root } = specification;
  const paths = tree.fields(root).flatMap(({ key, value }) => {
    const depth = sectionDepth([key], specification);
    return depth === 2 ? tree.keys(value).map((name) => [key, name]) : depth === 1 ? [[key]] : [];
  });
  return paths
    .filter((path) => tree.asMapping(tree.dig(root, path)))
    .map((path) => {
      const name = path.at(-1) ?? '';
      return { name, path, role: roleOfSection(path) };
    });
}

export const componentId = (section: string, name: string): string => `${section}/${name}`;

/** Whether an entry of `paths` is an extension or a path item without operations, and so cannot carry a record. */
export const holdsNoOperations = ({ key, value }: Entry): boolean =>
  !key.startsWith('/') || openapi.operationsOf(value).length === 0;

export const componentsOf = (specification: Specification): Component[] =>
  sectionsOf(specification).flatMap((section) =>
    tree
      .fields(tree.dig(specification.root, section.path))
      .filter(({ key }) => key !== '$ref')
      .map((entry) => ({ id: componentId(section.name, entry.key), section, entry })),
  );

export interface Address {
  readonly section: string;
  readonly name: string;
  /** Returns the text that the reference would have if the component had another name. */
  under(name: string): string;
}

/** Finds the component for a reference by `$id` or `$anchor`. Such a reference survives a rename unchanged. */
function identifiedBy(reference: string, specification: Specification, from: string): Address | undefined {
  const path = (from === specification.entry && specification.identifiersIn()?.find(reference)?.path) || [];
  const depth = sectionDepth(path, specification);
  const [section, name] = [path[depth - 1], path[depth]];
  return section === undefined || name === undefined ? undefined : { section, name, under: () => reference };
}

/** Finds the component of the root file that a reference in the file `from` points at or into. */
export function addressOf(
  found: Pick<openapi.Found, 'kind' | 'text'>,
  specification: Specification,
  from: string = specification.entry,
): Address | undefined {
  if (found.kind === 'id') return undefined;
  if (openapi.isSchemaName(found))
    return { section: schemasSection(specification), name: found.text, under: (name) => name };
  const { file, path = [] } = openapi.parseReference(found.text);
  const depth = sectionDepth(path, specification);
  const [section, name] = [path[depth - 1], path[depth]];
  if (section === undefined || name === undefined) return identifiedBy(found.text, specification, from);
  if (specification.files.fileOf(found.text, from) !== specification.entry) return undefined;
  return { section, name, under: (other) => file + openapi.formatPointer(path.with(depth, other)) };
}

/** Returns the root with `change` applied to each component; `undefined` removes one. An emptied section is removed. */
export function mapComponents(
  specification: Specification,
  change: (entry: Entry, section: Section) => Entry | undefined,
): Node {
  return sectionsOf(specification).reduce<Node>((root, section) => {
    const before = tree.fields(tree.dig(root, section.path));
    const after = before.flatMap((entry) => (entry.key === '$ref' ? entry : (change(entry, section) ?? [])));
    const isSame = before.length === after.length && before.every((entry, index) => entry === after[index]);
    return isSame ? root : openapi.replaceSection(root, section.path, after);
  }, specification.root);
}
