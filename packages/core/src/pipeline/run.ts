import type { Diagnostic } from '../diagnostic';
import { stripRecords } from '../model/record';
import type { Loader } from '../openapi/file-set';
import { checkRepeatedKeys } from '../openapi/repeated-keys';
import { Specification } from '../openapi/specification';
import { commentsMissingFrom } from '../source/comments';
import { printFile, SourceFile } from '../source/file';

import type { Format } from '../source/origin';
import { reformat } from '../source/reformat';
import { defaultStyle } from '../source/style';
import { rescueComments } from './rescue-comments';
import { selectionOf } from './selection';
import type { GroupChange, Transform, TransformOptions } from './transform';

export interface RunOptions extends TransformOptions {
  /** The document's name, for messages and to resolve references against. Folders are separated by `/`. */
  file?: string | undefined;
  /** Reads the files that the document refers to. Without it, references to other files are opaque. */
  load?: Loader | undefined;
  /** JSONPath expressions. Only the groups that hold a matched path item or operation are converted. */
  select?: string | readonly string[] | undefined;
  /** Leaves out every record. The way back is then no longer exact. */
  strip?: boolean | undefined;
  /** The format of the result. By default, that of the input. */
  format?: Format | undefined;
}

export interface ReferencedFile {
  /** As it was given to `load`. */
  file: string;
  /** The new text. Undefined if the file needs no change. */
  text: string | undefined;
}

export interface Result {
  text: string;
  /** Whether the text, or that of a referenced file, differs from the input. */
  changed: boolean;
  /** Warnings and notes. An error is thrown, as a `ConversionError`. */
  diagnostics: Diagnostic[];
  /** The encodings that were converted from. */
  read: string[];
  groups: GroupChange[];
  /** The other files of the specification. */
  files: ReferencedFile[];
}

function printRoot(specification: Specification, format: Format | undefined): string | undefined {
  const source = specification.files.root;
  if (format === undefined || format === source.source.format)
    return printIfChanged(specification, specification.entry);
  if (source.source.format === 'yaml' && commentsMissingFrom('', source.root).length > 0) {
    specification.report('warning', undefined, {
      code: 'comments-dropped',
      cause: 'JSON has no comments, so any in the document are left out',
      hint: 'keep the YAML file as the one to edit',
    });
  }
  const saved = { ...source.saved, byteOrderMark: false, finalNewline: true };
  const root = reformat(specification.root, format, specification.entry);
  return printFile(
    new SourceFile(
      { ...source.source, file: `${source.source.file}.${format}`, hasAnchors: false, format },
      root,
      saved,
    ),
    root,
    defaultStyle(format),
  );
}

function printIfChanged(specification: Specification, file: string): string | undefined {
  const [source, root] = [specification.files.get(file), specification.rootOf(file)];
  if (!source || !root || root === source.root) return undefined;
  let isAsRead = false;
  const printed = printFile(source, root, source.style, (text) => {
    isAsRead = text === source.source.text;
    return rescueComments(source, text, specification);
  });
  return isAsRead ? undefined : printed;
}

/** Puts a document through transforms, in order. It reads no file itself and writes none. */
export function run(text: string, transforms: readonly Transform[], options: RunOptions = {}): Result {
  const original = Specification.open(text, options.file ?? '<input>', options.load);
  const selects = selectionOf(original, [options.select ?? []].flat());
  const groups: GroupChange[] = [];
  let specification = original;
  for (const transform of transforms) {
    specification = transform.apply(specification, {
      options,
      selects,
      changed: (change) => groups.push(change),
    });
  }
  checkRepeatedKeys(
    specification,
    groups.map(({ from }) => from),
  );
  if (options.strip) specification = stripRecords(specification);

  const output = printRoot(specification, options.format) ?? text;
  const files = original.files.names
    .slice(1)
    .map((file) => ({ file, text: printIfChanged(specification, file) }));
  const changed = output !== text || files.some((file) => file.text !== undefined);
  return {
    text: output,
    changed,
    diagnostics: [...specification.diagnostics],
    read: changed ? [...new Set(groups.map(({ from }) => from))] : [],
    groups: changed ? groups : [],
    files,
  };
}
