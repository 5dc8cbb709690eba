import type { Specification } from '../openapi/specification';
import { commentsMissingFrom } from '../source/tree/comments';
import { SourceFile } from '../source/file';
import { newSource } from '../source/tree/source-text';
import type { Format } from '../source/tree/node';
import { writeFile } from '../source/print/file';
import { reformat } from '../source/print/reformat';
import { defaultStyle } from '../source/print/style';
import type { Writer } from '../source/print/text-builder';
import { rescueComments } from './rescue-comments';

/**
 * Prints a file to `write`, and returns whether it changed. If it did not, the caller must discard what was written.
 */
function writeChanged(specification: Specification, file: string, write: Writer, last = ''): boolean {
  const [source, root] = [specification.files.get(file), specification.rootOf(file)];
  if (!source || !root || root === source.root) return false;
  return writeFile(source, root, write, {
    finish: (text) => rescueComments(source, text, specification) + last,
  });
}

/** Works like `writeChanged` for the root file, whose format may change too. `comments` go at its end. */
export function writeRoot(
  specification: Specification,
  format: Format | undefined,
  write: Writer,
  comments: readonly string[] = [],
): boolean {
  const { source, root: read, saved } = specification.files.root;
  if (format === undefined || format === source.format)
    return writeChanged(
      specification,
      specification.entry,
      write,
      comments.map((comment) => `${comment}\n`).join(''),
    );
  if (source.format === 'yaml' && commentsMissingFrom('', read).length > 0) {
    specification.report('warning', undefined, {
      code: 'comments-dropped',
      cause: 'JSON has no comments, so any in the document are left out',
      hint: 'keep the YAML file as the one to edit',
    });
  }
  const root = reformat(specification.root, format, specification.entry);
  const other = newSource(`${source.file}.${format}`, '', format);
  const file = new SourceFile(other, root, { ...saved, byteOrderMark: false, finalNewline: true });
  return writeFile(file, root, write, { style: defaultStyle(format) });
}

export function printIfChanged(specification: Specification, file: string): string | undefined {
  let text = '';
  return writeChanged(specification, file, (chunk) => (text += chunk)) ? text : undefined;
}
