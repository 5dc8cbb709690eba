import type { Diagnostic } from '../diagnostic';
import { distribute } from '../homes/distribute';
import { textAsRead, type Distributed } from '../homes/file-changes';
import type { FileRights } from '../homes/home';
import { inlineParts } from '../homes/inline';
import { stripRecords } from '../model/record';
import type { Loader } from '../openapi/file-set';
import { checkRepeatedKeys } from '../openapi/repeated-keys';
import { Specification } from '../openapi/specification';
import type { Format } from '../source/tree/node';
import { printIfChanged, writeRoot } from './print-result';
import { accountFor } from './rescue-comments';
import { evaluateSelection } from './selection';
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
  /** Lets the result stay in the files where the operations are. Without it, what changes goes to the root. */
  rights?: FileRights | undefined;
  /** @internal Receives the new text in chunks, so that a large one is never held whole. `text` is then empty. */
  writeChunk?: ((chunk: string) => void) | undefined;
}

export interface ReferencedFile {
  /** The file's name, as it was passed to `load`. */
  file: string;
  /** The new text. Undefined if the file needs no change. */
  text: string | undefined;
  /** Only a run with `rights` adds or removes a file. */
  fate?: 'added' | 'removed';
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

function referencedFile(file: string, { specification, texts }: Distributed): ReferencedFile {
  const [text, source] = [texts.get(file), specification.files.get(file)];
  if (text === undefined) return { file, text: printIfChanged(specification, file) };
  if (text === null) return { file, text: undefined, fate: 'removed' };
  return source
    ? { file, text: text === textAsRead(source) ? undefined : text }
    : { file, text, fate: 'added' };
}

/** Runs transforms on a document, in order. It does no I/O itself. */
export function run(text: string, transforms: readonly Transform[], options: RunOptions = {}): Result {
  const original = Specification.open(text, options.file ?? '<input>', options.load);
  const selects = evaluateSelection(original, [options.select ?? []].flat());
  const groups: GroupChange[] = [];
  const inlined = inlineParts(original, options.rights);
  let { specification } = inlined;
  for (const transform of transforms) {
    specification = transform.apply(specification, {
      options,
      selects,
      changed: (change) => groups.push(change),
    });
  }
  if (options.strip) specification = stripRecords(specification);

  const distributed = distribute(specification, inlined.families, {
    rights: options.rights,
    leavesRecords: !options.strip,
  });
  specification = distributed.specification;
  accountFor(specification, distributed.printed);
  checkRepeatedKeys(
    specification,
    groups.map(({ from }) => from),
  );

  let output = '';
  const rootChanged = writeRoot(
    specification,
    options.format,
    options.writeChunk ?? ((chunk) => (output += chunk)),
    distributed.homeless,
  );
  const files = [...new Set([...original.files.names.slice(1), ...distributed.files])].map((file) =>
    referencedFile(file, distributed),
  );
  const changed = rootChanged || files.some(({ text, fate }) => (text ?? fate) !== undefined);
  return {
    text: rootChanged ? output : text,
    changed,
    diagnostics: [...specification.diagnostics],
    read: changed ? [...new Set(groups.map(({ from }) => from))] : [],
    groups: changed ? groups : [],
    files,
  };
}
