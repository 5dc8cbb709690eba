import { RECORD_PREFIX } from '../record/table';
import type { SourceFile } from '../source/file';
import { Needle, needleFor } from '../source/tree/needle';
import type { Node } from '../source/tree/node';

/**
 * Most documents have no links, no `$id` and no second file, and a search of the text shows that without making a
 * single node. Each search here may find too much, but never misses what it is named after.
 */

const LINKS_KEY = { ks: /(?<=\blin)ks["']?\s*:/ };
const POINTER_INTO_PATHS = /#\\?\/(?:x-ms-)?paths/;

const SEARCHES = {
  links: Needle.atCues(LINKS_KEY),
  discriminators: needleFor('discriminator'),
  exampleFiles: needleFor('externalValue'),
  identifiers: Needle.atCues({ $: /\$(?:id|anchor|dynamicAnchor)\b/ }),
  records: needleFor(RECORD_PREFIX),
  pointersIntoPaths: Needle.atCues({ '#': POINTER_INTO_PATHS }),
  /** Pointers into the paths, and links, which may also name an operation by its id. */
  referencesToPaths: Needle.atCues({ '#': POINTER_INTO_PATHS, ...LINKS_KEY }),
  referencesToPathsOrComponents: Needle.atCues({
    '#': /#\\?\/(?:paths|components|definitions|parameters|responses|x-)/,
    pping: /(?<=a)pping["']?\s*:/,
    ...LINKS_KEY,
  }),
  /** Pointers of four segments or more, which lead into the inside of a component or an operation. */
  deepPointers: Needle.atCues({ '#': /#(?:\\?\/[^/\n]*){4}/ }),
  referencesToFiles: Needle.atCues({
    $ref: /\$ref["']?\s*:\s*(?!["']?#)(?!["']?https?:)[^\s{[]/,
    Ref: /(?<=operation)Ref["']?\s*:\s*(?!["']?#)(?!["']?https?:)[^\s{[]/,
    pping: /(?<=[mM]a)pping["']?\s*:[^}]{0,400}?\.(?:json|ya?ml)\b/,
  }),
  /** A `$ref` to a path item, or to anything else that is not a component of its own file. */
  referencesBeyondComponents: Needle.atCues({
    $ref: /\$ref["']?\s*:\s*(?!["']?#\/(?:components\/(?!pathItems)|definitions\/|parameters\/|responses\/))\S/,
  }),
};

/** What a walk is looking for. */
export type Search = keyof typeof SEARCHES | Needle;

export const needleOf = (search: Search): Needle => (typeof search === 'string' ? SEARCHES[search] : search);

/** A search for pointers into the paths, and for references to the components with these names. */
export function pointersIntoPathsOrTo(names: readonly string[]): Needle {
  if (names.length === 0) return SEARCHES.pointersIntoPaths;
  const patterns = names.map((name) => (name || '#').replace(/\W/g, '\\$&'));
  return Needle.matching(new RegExp([POINTER_INTO_PATHS.source, ...patterns].join('|')));
}

/** False if the node is unchanged and its text rules the search out. */
export const mayHold = (node: Node, search: Search): boolean => needleOf(search).mayBeIn(node);

interface Files {
  readonly names: readonly string[];
  get(name: string): SourceFile | undefined;
}

/** The files whose text, as it was read, does not rule the search out. */
export const filesThatMayHold = (files: Files, search: Search): string[] =>
  files.names.filter((file) => needleOf(search).isIn(files.get(file)?.source));
