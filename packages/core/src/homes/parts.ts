import { operationsOf } from '../openapi/operation';
import { parseReference } from '../openapi/pointer';
import { mayHold } from '../openapi/searches';
import type { Specification } from '../openapi/specification';
import { isSchemaName, referencesIn } from '../openapi/walk';
import { groupBy } from '../group-by';
import { child, dig, fields, has, keys, textAt } from '../source/tree/access';
import { nodeOf, withValue } from '../source/tree/build';
import type { SourceFile } from '../source/file';
import type { Node } from '../source/tree/node';
import { Needle } from '../source/tree/needle';
import { repeatedEntries } from '../source/tree/repeated-keys';
import { frameOf } from './frame';
import type { FileRights, Home } from './home';

/** Decides which of the files that hold path items and operations a conversion may rewrite. */

type Path = readonly string[];

/** What a `$ref` leads to: a part with its content, or a file that must stay as it is. */
type Target = Pick<Home, 'part' | 'beside' | 'obstacle'> & { readonly node?: Node };

const RELATIVE_EXAMPLE = Needle.matching(/externalValue["']?\s*:\s*(?!["']?https?:)[^\s{[]/);

const repeatedMethodsIn = (pathItem: Node | undefined): number =>
  repeatedEntries(operationsOf(pathItem)).length;

const overlap = (a: Path, b: Path): boolean => a.every((step, index) => step === (b[index] ?? step));

/** Whether a place can be taken out of its file: mappings lead to it, and no alias or `<<` shares them. */
function isPlainPlace(root: Node | undefined, path: Path): boolean {
  const [step, ...rest] = path;
  if (root?.kind !== 'mapping' || (root.anchor ?? root.tag) !== undefined) return false;
  if (step === undefined) return !has(root, '$ref');
  return root.entries.some(({ key }) => key === step) && isPlainPlace(child(root, step), rest);
}

export class Parts {
  private named: ReadonlyMap<string, readonly Path[]> | undefined;

  constructor(
    private readonly specification: Specification,
    private readonly rights: FileRights | undefined,
  ) {}

  /** `reference` is as the root file has it. Returns undefined unless it leads to a file that may be written. */
  at(reference: Node): Target | undefined {
    const { files, entry } = this.specification;
    const written = textAt(reference, '$ref');
    const text = written === undefined ? undefined : files.escaped(written, entry);
    const file = text === undefined ? undefined : files.fileOf(text, entry);
    if (text === undefined || file === undefined || file === entry || !files.names.includes(file))
      return undefined;
    const source = files.get(file) as SourceFile;
    const isOwnDocument = has(source.root, 'openapi') || has(source.root, 'swagger');
    if (isOwnDocument || this.rights?.mayWrite(file) === false) return undefined;

    const { path } = parseReference(text);
    const frame = frameOf(source);
    // No reference can name the first of two methods, so a file that stays is of no more use to them.
    const kept = (obstacle: string): Target | undefined =>
      repeatedMethodsIn(dig(source.root, path ?? [])) > 0
        ? undefined
        : { beside: files.referenceTo(file, []), obstacle };
    if (!path) return kept('it is named by an anchor');
    if (!frame) return kept('its content is indented, or shares a line with a comment');
    if (keys(reference).length > 1) return kept('its $ref has other fields beside it');
    const obstacle = this.obstacleTo(source, path);
    if (obstacle !== undefined) return kept(obstacle);

    const siblings = path.length > 0 ? fields(dig(source.root, path.slice(0, -1))) : [];
    const index = siblings.findIndex(({ key }) => key === path.at(-1));
    const own = siblings[index];
    const part = {
      file,
      path,
      reference,
      frame,
      entry: own && withValue(own, nodeOf(siblings[index - 1]?.key ?? null)),
    };
    return { part, node: dig(source.root, path) as Node };
  }

  /** Says why a place in a file cannot be rewritten or removed, if anything is in the way. */
  private obstacleTo({ source, root }: SourceFile, path: Path): string | undefined {
    const { files, version } = this.specification;
    if (source.format !== files.root.source.format) return 'it is in another format than the root';
    // A method that is written twice is an encoding, which the steps read.
    if (source.repeatedKeys.size > repeatedMethodsIn(dig(root, path))) return 'it repeats a key';
    if (!isPlainPlace(root, path)) return 'what is named there is a list, an anchor or another $ref';
    const named = (this.named ??= this.namedPlaces()).get(source.file) ?? [];
    if (named.filter((other) => overlap(other, path)).length > 1) return 'another reference leads into it';

    const node = dig(root, path) as Node;
    // The rest must not block the way back from a file that a conversion has written. What that file holds was copied
    // from others, and what refers to it was built from it.
    if (mayHold(node, 'records')) return undefined;
    if ((version >= 3.1 && mayHold(node, 'identifiers')) || mayHold(node, RELATIVE_EXAMPLE))
      return 'an $id, $anchor or externalValue in it depends on its place';
    return this.rights?.isShared(source.file) ? 'a file outside this document refers to it' : undefined;
  }

  /** The places that the document's references name, by file. One that names an anchor counts for the whole file. */
  private namedPlaces(): ReadonlyMap<string, readonly Path[]> {
    const { files, entry } = this.specification;
    const places = files.names.flatMap((from) =>
      referencesIn(
        (files.get(from) as SourceFile).root,
        'other',
        from === entry ? { lookingFor: 'referencesToFiles' } : {},
      )
        .filter((found) => found.kind !== 'id' && !isSchemaName(found))
        .map(({ text }) => files.escaped(text, from))
        .map((text) => ({ file: files.fileOf(text, from) ?? '', path: parseReference(text).path ?? [] })),
    );
    return groupBy(
      places,
      ({ file }) => file,
      ({ path }) => path,
    );
  }
}
