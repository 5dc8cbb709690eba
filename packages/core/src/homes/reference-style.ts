import type { FileSet } from '../openapi/file-set';
import type { Role } from '../openapi/grammar';
import { formatPointer } from '../openapi/pointer';
import { isSchemaName, referencesIn, rewrite, type Found, type Visitor } from '../openapi/walk';
import { RECORDS } from '../record/table';
import { has, stringOf } from '../source/tree/access';
import { scalarSpelling } from '../source/tree/build';
import { newScalar, type Node } from '../source/tree/node';
import { spellLike } from '../source/print/quoting';

/**
 * The steps see every reference in one form, as `./schemas/Pet.yaml` from the root file. That makes equal targets equal
 * text, and keeps the checksums of records true wherever a node is stored. A style takes them back to the author's form.
 */

interface Habit {
  /** Whether a file in the same folder, or below it, is named with `./` in front. */
  readonly dot: boolean;
  /** Undefined for none, where YAML allows that. */
  readonly quote: string | undefined;
}

export interface ReferenceStyle extends Habit {
  /** The references that are written in another way, by the pointer to each. */
  readonly exceptions: ReadonlyMap<string, Node>;
}

/** A path item or an operation in a file. */
export interface Content {
  readonly node: Node;
  readonly role: Role;
  readonly file: string;
}

const HABITS = [undefined, "'", '"'].flatMap((quote) => [false, true].map((dot): Habit => ({ dot, quote })));

const namesPlace = (found: Found): boolean => found.kind !== 'id' && !isSchemaName(found);

/** In the root file nothing has to be rebased, so the references of a merged operation stay as its checksums saw them. */
function visitorFor({ file }: Content, files: FileSet): Visitor {
  if (file !== files.entry) return {};
  return {
    enter: (node, role) => (role === 'operation' && has(node, RECORDS.overloads.key) ? node : undefined),
  };
}

function mapReferences(content: Content, files: FileSet, change: (found: Found) => Node): Node {
  const reference = (found: Found): Node | undefined => (namesPlace(found) ? change(found) : undefined);
  return rewrite(content.node, { ...visitorFor(content, files), reference }, content.role);
}

/** `way` is the reference from its file, with `./` wherever that fits. */
function byHabit(way: string, { kind, node }: Found, { dot, quote }: Habit, files: FileSet): Node {
  // A discriminator would take a bare file name for the name of a schema.
  const needsDot = kind === 'mapping' && way.lastIndexOf('/') === 1;
  const text = dot || needsDot ? way : way.replace(/^\.\/(?![^/]*:)/, '');
  const spelling =
    files.root.source.format === 'json'
      ? JSON.stringify(text)
      : (spellLike(quote ?? '', text) ?? spellLike("'", text));
  return newScalar('string', text, node.origin, undefined, undefined, spelling);
}

/** Finds the habit that leaves the fewest exceptions. */
export function referenceStyleOf(content: Content, files: FileSet): ReferenceStyle {
  const { node, role, file } = content;
  const references = referencesIn(node, role, visitorFor(content, files))
    .filter(namesPlace)
    .map((found) => ({ found, way: files.moved(found.text, file, file) }));
  let best: ReferenceStyle | undefined;
  for (const habit of HABITS) {
    const others = references.filter(
      ({ found, way }) => scalarSpelling(byHabit(way, found, habit, files)) !== scalarSpelling(found.node),
    );
    if (best && best.exceptions.size <= others.length) continue;
    best = {
      ...habit,
      exceptions: new Map(others.map(({ found }) => [formatPointer(found.path), found.node])),
    };
    if (others.length === 0) break;
  }
  return best as ReferenceStyle;
}

/** The style for a new file that is written like another. */
export const habitOf = (model: Habit = { dot: false, quote: undefined }): ReferenceStyle => ({
  ...model,
  exceptions: new Map(),
});

/** Returns the content with its references in the form that the steps see. */
export const seenFromRoot = (content: Content, files: FileSet): Node =>
  mapReferences(content, files, ({ text, node }) =>
    newScalar('string', files.moved(text, content.file, files.entry), node.origin),
  );

/**
 * Returns the content with its references as its file must have them. With `keepsText`, one that is still right as it
 * was read stays so, even if it has moved.
 */
export function writtenIn(content: Content, style: ReferenceStyle, keepsText: boolean, files: FileSet): Node {
  return mapReferences(content, files, (found) => {
    const way = files.moved(found.text, files.entry, content.file);
    const isRight = (node: Node | undefined): boolean => {
      const text = stringOf(node);
      return text !== undefined && files.moved(text, content.file, content.file) === way;
    };
    const asRead = keepsText ? found.node.origin?.node : undefined;
    const known = [asRead, style.exceptions.get(formatPointer(found.path))].find(isRight);
    if (known) return known;
    // A reference whose target has moved keeps its quotes.
    const stays = asRead?.origin?.source.file === content.file;
    const quote = stays ? /^['"]/.exec(scalarSpelling(asRead) ?? '')?.[0] : style.quote;
    return byHabit(way, found, { ...style, quote }, files);
  });
}
