import type { Node, Role } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { withExplicitTags, withSwaggerTag } from '../implicit-tags';
import { renameIn, renameSchemes, type Names } from '../renaming';
import { schemasSection, type Component } from '../sections';
import { topLevelFields } from '../top-level';
import type { Input } from './inputs';
import { operationPartId } from './parts';

/** Rewrites the nodes of one input for the joined document, with their new names and keys. */
export class Adapter {
  /** The joined names of the schemas whose implicit discriminator values were made explicit. */
  readonly spelledTags = new Set<string>();
  private readonly subtypes: ReadonlyMap<string, readonly string[]>;
  private readonly children: ReadonlySet<string>;
  private readonly schemas: ReadonlyMap<string, string> | undefined;

  constructor(
    private readonly input: Input,
    private readonly names: Names,
    /** Maps the part id of each of the input's operations to its key in the joined document. */
    private readonly keys: ReadonlyMap<string, string>,
  ) {
    this.schemas = names.get(schemasSection(input.specification));
    this.subtypes = this.schemas ? openapi.discriminatedSubtypes(input.specification) : new Map();
    this.children = new Set([...this.subtypes.values()].flat());
  }

  keyOf(method: string, key: string): string | undefined {
    return this.keys.get(operationPartId(method, key));
  }

  nameOf(section: string, name: string): string {
    return this.names.get(section)?.get(name) ?? name;
  }

  node(node: Node, role: Role, subtypes: readonly string[] = []): Node {
    const { specification } = this.input;
    const tagged =
      this.schemas && !specification.isSwagger
        ? withExplicitTags(node, role, subtypes, (name) => this.spells(name), specification)
        : node;
    return this.withLinksFollowed(renameIn(tagged, role, this.names, specification), role);
  }

  component({ section, entry }: Component, value: Node): tree.Entry {
    const name = entry.key;
    const isSchema = section.role === 'schemas';
    const own = isSchema && this.isOwnTag(name, value) ? [name] : [];
    const subtypes = isSchema ? [...own, ...(this.subtypes.get(name) ?? [])] : [];
    const hasTag = section.name === 'definitions' && (this.children.has(name) || own.length > 0);
    const marked = hasTag ? withSwaggerTag(value, name) : value;
    const tagged = marked !== value && this.spells(name) ? marked : value;
    return tree.withKey(
      tree.withValue(entry, this.node(tagged, section.role, subtypes)),
      this.nameOf(section.name, name),
    );
  }

  topLevel(): Node {
    const { specification } = this.input;
    const adapt = ({ key, value }: tree.Entry): Node =>
      key === 'security'
        ? renameSchemes(value, this.names, specification)
        : renameIn(value, 'other', this.names, specification);
    return tree.mappingOf(topLevelFields(specification).map((entry) => tree.withValue(entry, adapt(entry))));
  }

  /**
   * Whether a parent's name is a value of its tag: if the tag's `enum` lists it, or in Swagger 2.0 if it has no `enum`.
   */
  private isOwnTag(name: string, schema: Node): boolean {
    const tag = openapi.tagNamedBy(tree.get(schema, 'discriminator'));
    if (tag === undefined) return false;
    const values = tree.dig(schema, ['properties', tag, 'enum']);
    return values ? tree.textsOf(values).includes(name) : this.input.specification.isSwagger;
  }

  private spells(name: string): boolean {
    const renamed = this.schemas?.get(name);
    if (renamed !== undefined) this.spelledTags.add(renamed);
    return renamed !== undefined;
  }

  private withLinksFollowed(node: Node, role: Role): Node {
    const { files } = this.input.specification;
    if (openapi.filesThatMayHold(files, 'links').length === 0) return node;
    const reference = (found: openapi.Found): string | undefined => {
      const { file, path = [] } = openapi.parseReference(found.text);
      const key =
        found.kind === 'operation' && file === '' ? this.keyOf(path.at(-1) ?? '', path[1] ?? '') : undefined;
      return key === undefined || key === path[1] ? undefined : openapi.formatPointer(path.with(1, key));
    };
    return openapi.rewrite(node, { reference }, role);
  }
}
