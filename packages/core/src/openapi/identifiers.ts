import { asMapping, get, stringOf, unalias } from '../source/tree/access';
import type { Node } from '../source/tree/node';
import type { Role } from './grammar';
import { rewrite } from './walk';

/** From OpenAPI 3.1 on, a schema can name itself with `$id` or `$anchor`, and `$id` is the base of the references in it. */

export const IDENTIFIER_KEYS = ['$id', '$anchor', '$dynamicAnchor'];

export const isIdentified = (schema: Node | undefined): boolean =>
  IDENTIFIER_KEYS.some((key) => stringOf(get(schema, key)) !== undefined);

/** The base URI of a file that has no `$self`. It is never used to open anything. */
export const UNNAMED = 'file:///';

export const resolveUri = (reference: string, base: string): string =>
  URL.canParse(reference, base) ? new URL(reference, base).href.replace(/#$/, '') : reference;

interface Place {
  readonly path: readonly string[];
  readonly node: Node;
}

/** The schemas of one file that have a URI of their own. */
export class Identifiers {
  private readonly places = new Map<string, Place>();
  private readonly uris = new Map<Node, string>();
  /** Maps the value of each `$ref` inside a schema with an `$id` to that `$id`. */
  private readonly bases = new Map<Node, string>();
  private readonly base: string;

  constructor(root: Node) {
    this.base = resolveUri(stringOf(get(root, '$self')) ?? '', UNNAMED);
    this.index(root);
  }

  /** Finds the schema that a reference names by `$id` or `$anchor`, and any pointer that continues from there. */
  find(reference: string): (Place & { pointer: string }) | undefined {
    const uri = resolveUri(reference, this.base);
    const at = uri.indexOf('#/');
    const place = this.places.get(at < 0 ? uri : uri.slice(0, at));
    return place && { ...place, pointer: at < 0 ? '' : uri.slice(at) };
  }

  /** Returns the full URI of a `$ref`, if an enclosing `$id` changes its meaning. */
  scoped(reference: Node | undefined): string | undefined {
    const base = reference && this.bases.get(reference);
    return base === undefined ? undefined : resolveUri(stringOf(reference) ?? '', base);
  }

  /** Returns the URI of an identified schema, as the file would write it outside any `$id`. */
  referenceTo(schema: Node): string | undefined {
    const uri = this.uris.get(unalias(schema) as Node);
    return uri && this.written(uri);
  }

  written(uri: string): string {
    if (uri.startsWith(`${this.base}#`)) return uri.slice(this.base.length);
    return uri.startsWith(UNNAMED) ? uri.slice(UNNAMED.length) : uri;
  }

  private index(root: Node): void {
    const seen = new Set<Node>();
    /** The base URI of each object around the current one, the innermost last. */
    const bases = [this.base];
    const enter = (object: Node, role: Role, path: readonly string[]): Node | undefined => {
      // A YAML alias is the same schema as its anchor, which came first.
      const node = asMapping(object);
      if (!node || seen.has(node) || role === 'examples') return object;
      seen.add(node);
      bases.push(this.register(node, path, bases.at(-1) ?? this.base));
      return undefined;
    };
    const leave = (object: Node): Node => {
      bases.pop();
      return object;
    };
    rewrite(root, { enter, leave });
  }

  /** Notes the URIs and the `$ref` of one object, and returns the base URI of its contents. */
  private register(node: Node, path: readonly string[], outer: string): string {
    const id = stringOf(get(node, '$id'));
    const base = id === undefined ? outer : resolveUri(id, outer);
    for (const key of ['$dynamicAnchor', '$anchor']) {
      const anchor = stringOf(get(node, key));
      if (anchor !== undefined) this.add(`${base}#${anchor}`, { path: [...path], node });
    }
    if (id !== undefined) this.add(base, { path: [...path], node });
    const reference = get(node, '$ref');
    if (reference && base !== this.base) this.bases.set(reference, base);
    return base;
  }

  /** An extension, such as a record, may hold a copy of a schema. The one outside the extension wins. */
  private add(uri: string, place: Place): void {
    const known = this.places.get(uri);
    if (!known || known.path.some((step) => step.startsWith('x-'))) this.places.set(uri, place);
    this.uris.set(place.node, uri);
  }
}
