import { fields, get, has, items, stringOf, unalias } from '../source/access';
import { Needle } from '../source/needle';
import type { Node } from '../source/node';

/** From OpenAPI 3.1 on, a schema can name itself with `$id` or `$anchor`, and `$id` is the base of the references in it. */

export const IDENTIFIER_KEYS = ['$id', '$anchor', '$dynamicAnchor'];

/** Text that a file must have for any of this to matter. */
export const MENTIONS_IDENTIFIER = Needle.atCues({ $: /\$(?:id|anchor|dynamicAnchor)\b/ });

export const isIdentified = (schema: Node | undefined): boolean =>
  IDENTIFIER_KEYS.some((key) => stringOf(get(schema, key)) !== undefined);

/** The base of a file that has no `$self`. Nothing is ever opened by it. */
export const UNNAMED = 'file:///';

export const resolveUri = (reference: string, base: string): string =>
  URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : reference;

interface Place {
  readonly path: readonly string[];
  readonly node: Node;
}

const DATA = new Set(['example', 'examples', 'default', 'enum', 'const']);

/** The schemas of one file that have a URI of their own. */
export class Identifiers {
  private readonly places = new Map<string, Place>();
  private readonly uris = new Map<Node, string>();
  /** For the value of each `$ref` inside a schema with an `$id`: that `$id`. */
  private readonly bases = new Map<Node, string>();
  private readonly base: string;

  constructor(root: Node) {
    this.base = resolveUri(stringOf(get(root, '$self')) ?? '', UNNAMED);
    this.index(root, [], this.base);
  }

  /** The schema that a reference names by `$id` or `$anchor`, and the pointer that goes on from there. */
  find(reference: string): (Place & { pointer: string }) | undefined {
    const uri = resolveUri(reference, this.base);
    const at = uri.indexOf('#/');
    const place = this.places.get(at < 0 ? uri : uri.slice(0, at));
    return place && { ...place, pointer: at < 0 ? '' : uri.slice(at) };
  }

  /** The whole URI that the value of a `$ref` stands for, if an `$id` around it changes its meaning. */
  scoped(reference: Node | undefined): string | undefined {
    const base = reference && this.bases.get(reference);
    return base === undefined ? undefined : resolveUri(stringOf(reference) ?? '', base);
  }

  /** The URI of a schema that has one, as the file would write it outside any `$id`. */
  referenceTo(schema: Node): string | undefined {
    const uri = this.uris.get(unalias(schema) as Node);
    return uri && this.written(uri);
  }

  written(uri: string): string {
    if (uri.startsWith(`${this.base}#`)) return uri.slice(this.base.length);
    return uri.startsWith(UNNAMED) ? uri.slice(UNNAMED.length) : uri;
  }

  private index(node: Node, path: readonly string[], outer: string): void {
    if (node.kind === 'scalar' || node.kind === 'alias') return;
    const id = stringOf(get(node, '$id'));
    const base = id === undefined ? outer : resolveUri(id, outer);
    for (const key of ['$dynamicAnchor', '$anchor']) {
      const anchor = stringOf(get(node, key));
      if (anchor !== undefined) this.add(`${base}#${anchor}`, { path, node });
    }
    if (id !== undefined) this.add(base, { path, node });
    if (base !== this.base && has(node, '$ref')) this.bases.set(get(node, '$ref') as Node, base);
    const holdsNames = path.at(-1) === 'properties' || path.at(-1) === 'responses';
    for (const { key, value } of fields(node))
      if (holdsNames || !DATA.has(key)) this.index(value, [...path, key], base);
    items(node).forEach((item, at) => this.index(item, [...path, String(at)], base));
  }

  /** An extension, such as a record, may hold a copy of a schema. The one outside it counts. */
  private add(uri: string, place: Place): void {
    const known = this.places.get(uri);
    if (!known || known.path.some((step) => step.startsWith('x-'))) this.places.set(uri, place);
    this.uris.set(place.node, uri);
  }
}
