import { storedChecksumOf, type Entry, type Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';

/**
 * What a shape did at one place. In the record, the kind is the key of the place:
 *
 *     - shape: bare-one-of
 *       removed: requestBody/content/application~1json/schema/discriminator
 *       was: { propertyName: kind }
 */
export interface Change {
  readonly shape: string;
  readonly kind: Kind;
  /** From the object that holds the record. A parameter goes by its id, such as `query.limit`. */
  readonly path: readonly string[];
  /** What stood there, with its comments. For `renamed`, the earlier key. */
  readonly was?: Entry | undefined;
  /** For `removed`: the member that came next, if any did. */
  readonly before?: string | undefined;
  /** For `wrapped`: where the earlier value now is. */
  readonly inside?: readonly string[] | undefined;
  /** Of what the shape wrote, to tell whether it has been edited. For `removed`, of what it left. */
  readonly checksum: string | undefined;
}

/** `inlined` is a `$ref` or an alias that gave way to a copy, so that the copy could be changed. */
const KINDS = ['added', 'removed', 'replaced', 'renamed', 'wrapped', 'inlined'] as const;
export type Kind = (typeof KINDS)[number];

/** Leaves out what is wrapped, which people may edit freely. */
export const wrapperChecksum = (wrapper: Node, inside: readonly string[]): string =>
  storedChecksumOf(tree.updateAt(tree.detach(wrapper), inside, () => tree.nodeOf(null)));

export const formatPath = (path: readonly string[]): string =>
  path.map((step) => step.replaceAll('~', '~0').replaceAll('/', '~1')).join('/');

const parsePath = (text: string): readonly string[] => openapi.parseReference(`#/${text}`, String).path ?? [];

export function writeChange({ shape, kind, path, was, before, inside, checksum }: Change): Node {
  const fields = tree.mapping({
    shape,
    [kind]: formatPath(path),
    inside: inside && formatPath(inside),
    before,
    checksum,
  });
  if (!was) return fields;
  // Only a key that is gone needs its quotes kept.
  const entry = kind === 'removed' ? tree.withKey(was, 'was') : tree.newEntry('was', was.value, was.origin);
  return tree.mappingOf([...fields.entries, entry]);
}

/** Undefined if the entry lacks what its kind needs. */
export function readChange(entry: Node): Change | undefined {
  const [kind, ...others] = KINDS.filter((each) => tree.has(entry, each));
  const [was, inside] = [tree.field(entry, 'was'), tree.textAt(entry, 'inside')];
  if (kind === undefined || others.length > 0) return undefined;
  if (kind === 'wrapped' ? inside === undefined : kind !== 'added' && !was) return undefined;
  return {
    shape: tree.textAt(entry, 'shape') ?? '',
    kind,
    path: parsePath(tree.textAt(entry, kind) ?? ''),
    was,
    before: tree.textAt(entry, 'before'),
    inside: inside === undefined ? undefined : parsePath(inside),
    checksum: tree.textAt(entry, 'checksum'),
  };
}
