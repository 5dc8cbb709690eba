import { posix } from 'node:path';
import type { Specification } from '../openapi/specification';
import { outlineOf, splitKey } from '../openapi/template';
import { dig, fields, get } from '../source/tree/access';
import { commentsMissingFrom } from '../source/tree/comments';
import { parseFile, type SourceFile } from '../source/file';
import type { Entry, Node } from '../source/tree/node';
import { lineStart } from '../source/tree/trivia';

const pathOf = (key: string): string => outlineOf(splitKey(key).path);

/** The text that was removed on purpose, or has moved to another file. It is keyed by `files`, which all states of a specification share. */
const discarded = new WeakMap<Specification['files'], string[]>();

/** Marks a node as removed on purpose, so that the comments in and above it are not rescued. */
export function discardComments(specification: Specification, { origin }: Entry | Node): void {
  if (origin?.source.format !== 'yaml') return;
  accountFor(specification, origin.source.text.slice(origin.lead, Math.max(origin.stop, origin.end)));
}

/** Notes that the comments in a text need no rescue. */
export function accountFor({ files }: Specification, text: string): void {
  if (!discarded.get(files)?.push(text)) discarded.set(files, [text]);
}

/**
 * A comment moves with its node, but some nodes disappear, such as the `oneOf` of a split operation or a stripped
 * record. This puts their comments above the path that they were in, or else at the end of the file.
 */
export function rescueComments(
  { source, root }: SourceFile,
  text: string,
  specification: Specification,
): string {
  const accounted = [text, ...(discarded.get(specification.files) ?? [])].join('\n');
  const missing = source.format === 'yaml' ? commentsMissingFrom(accounted, root) : [];
  if (missing.length === 0) return text;
  specification.report('info', dig(root, missing[0]?.path ?? []), {
    code: 'comments-moved',
    cause: `what ${missing.length === 1 ? 'a comment' : `${missing.length} comments`} of ${posix.basename(source.file)} stood by is gone, so ${missing.length === 1 ? 'it now stands' : 'they now stand'} above the path or last`,
    hint: `look for ${missing[0]?.text ?? ''}`,
  });
  const written = parseFile(source.file, text);
  const items = ['x-ms-paths', 'paths'].flatMap((section) => fields(get(written.root, section)).toReversed());
  const places = new Map(
    items.flatMap(({ key, origin }) =>
      origin?.context === 'mapping' ? [[pathOf(key), origin] as const] : [],
    ),
  );

  const insertions = missing.map(({ text: comment, path: [section, key] }) => {
    const place = section?.endsWith('paths') && key !== undefined ? places.get(pathOf(key)) : undefined;
    return {
      offset: place ? lineStart(text, place.head) : text.length,
      line: `${' '.repeat(place?.column ?? 0)}${comment}\n`,
    };
  });
  insertions.sort((a, b) => a.offset - b.offset);
  const pieces = insertions.map(
    ({ offset, line }, index) => text.slice(insertions[index - 1]?.offset, offset) + line,
  );
  return pieces.join('') + text.slice(insertions.at(-1)?.offset);
}
