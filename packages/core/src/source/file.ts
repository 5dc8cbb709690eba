import { ConversionError, startOf } from '../diagnostic';
import { LIMITS } from '../limits';
import { lineEndOf, withLineEnds } from './line-ends';
import { reserveLike } from './memory';
import type { Node, Format, Source } from './tree/node';
import { newSource } from './tree/source-text';
import { readJson } from './json/read';
import { readYaml } from './yaml/read';
import { detectStyle, type Style } from './print/style';

interface Saved {
  readonly byteOrderMark: boolean;
  readonly lineEnd: string;
  readonly finalNewline: boolean;
}

/** A parsed file, with the line ends and byte-order mark that it needs to be saved as it was. */
export class SourceFile {
  private detected: Style | undefined;

  constructor(
    readonly source: Source,
    readonly root: Node,
    readonly saved: Saved,
  ) {}

  get style(): Style {
    return (this.detected ??= detectStyle(this.source, this.root));
  }

  set style(style: Style) {
    this.detected = style;
  }
}

/** This table is the only link between the tree and the parsers. */
const READERS: Record<Format, (source: Source) => Node> = { yaml: readYaml, json: readJson };

/** Detects the format and parses. Text that starts with `{"` is JSON, unless it fails to parse in a `.yaml` file. */
function read(file: string, text: string): { source: Source; root: Node } {
  const as = (format: Format): { source: Source; root: Node } => {
    // The YAML reader and printer assume that every line ends in a line feed.
    const lacksLineEnd = format === 'yaml' && !text.endsWith('\n');
    if (lacksLineEnd) reserveLike(text);
    const source = newSource(file, lacksLineEnd ? `${text}\n` : text, format);
    return { source, root: READERS[format](source) };
  };
  if (!/^\s*(?:\{\s*["}]|\[\s*[{"])/.test(text))
    return as(/\.json$/i.test(file) && /^\s*(?:[{[]|\/[/*])/.test(text) ? 'json' : 'yaml');
  try {
    return as('json');
  } catch (error) {
    if (
      /\.ya?ml$/i.test(file) &&
      error instanceof ConversionError &&
      error.diagnostic.code === 'invalid-syntax'
    )
      return as('yaml');
    throw error;
  }
}

export function checkSize(file: string, size: number, what: 'file' | 'result' = 'file'): void {
  if (size <= LIMITS.size) return;
  throw new ConversionError(startOf(file), {
    code: 'size-limit',
    cause: `the ${what} is larger than the size limit of ${LIMITS.size / 1024 / 1024} MiB`,
    hint: 'split it into several files joined by $ref',
  });
}

export function parseFile(file: string, content: string): SourceFile {
  checkSize(file, content.length);
  const byteOrderMark = content.startsWith('\ufeff');
  const written = byteOrderMark ? content.slice(1) : content;
  const lineEnd = lineEndOf(written);
  const text = withLineEnds(written, lineEnd, '\n');
  const { source, root } = read(file, text);
  const finalNewline = source.text.length === text.length;
  return new SourceFile(source, root, { byteOrderMark, lineEnd, finalNewline });
}
