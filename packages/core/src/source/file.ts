import { ConversionError, startOf } from '../diagnostic';
import { LIMITS } from '../limits';
import { repairAnchors } from './anchors';
import { sameData } from './compare';
import { reserveLike } from './memory';
import type { Node } from './node';
import { newSource, type Format, type Source } from './origin';
import { printTree } from './print';
import { readJson } from './read-json';
import { readYaml } from './read-yaml';
import { newlyRepeatedWithin } from './repeated-keys';
import { detectStyle, type Style } from './style';
import { unsupportedKey } from './syntax-error';
import { readsBack } from './verify';
import { isJsonOf } from './verify-json';
import { isYamlOf } from './verify-yaml';

interface Saved {
  readonly byteOrderMark: boolean;
  readonly lineEnd: string;
  readonly finalNewline: boolean;
}

/** A parsed file, with what it takes to save it the way it was saved. */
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
}

/** The one seam between the tree and the libraries that parse. */
const READERS: Record<Format, (source: Source) => Node> = { yaml: readYaml, json: readJson };

/** The content decides, not the name: `{"` opens JSON. A YAML file may still open so, and have comments. */
function read(file: string, text: string): { source: Source; root: Node } {
  const as = (format: Format): { source: Source; root: Node } => {
    // The YAML reader and printer deal in whole lines.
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

const STRETCH = 100_000;

/** A stretch at a time, since replacing takes some objects for each line. */
function withLineEnds(text: string, from: string, to: string): string {
  reserveLike(text, text.length * 2);
  const stretches: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    const found = text.indexOf(from, start + STRETCH);
    end = found < 0 ? text.length : found;
    stretches.push(text.slice(start, end).split(from).join(to));
  }
  return stretches.join('');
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
  let text = byteOrderMark ? content.slice(1) : content;
  // A file with mixed line ends keeps each as it is.
  const lineEnd = !text.includes('\r') || /(?<!\r)\n/.test(text) ? '\n' : text.includes('\n') ? '\r\n' : '\r';
  if (lineEnd !== '\n') text = withLineEnds(text, lineEnd, '\n');
  const { source, root } = read(file, text);
  const finalNewline = source.text.length === text.length;
  return new SourceFile(source, root, { byteOrderMark, lineEnd, finalNewline });
}

/**
 * The content of a file whose tree is now `root`. It is read back and compared with the tree, so that no
 * fault in the printer can reach a user's file.
 */
export function printFile(
  file: SourceFile,
  root: Node,
  style: Style = file.style,
  finish?: (text: string) => string,
): string {
  const { source, saved } = file;
  const printed = printTree(source.hasAnchors ? repairAnchors(root) : root, style);
  checkSize(source.file, printed.text.length, 'result');
  // The first look at the text joins its chunks.
  reserveLike(source.text, printed.text.length);
  const text = finish?.(printed.text) ?? printed.text;
  // With anchors in the file, no entry stands for itself.
  const runs = text === printed.text && !source.hasAnchors ? printed.runs : undefined;
  const ended = (whole: string): string =>
    saved.finalNewline || whole.endsWith('\n\n') ? whole : whole.replace(/\n$/, '');

  const reread = (written: string): Node | undefined => {
    try {
      return parseFile(source.file, ended(written)).root;
    } catch (error) {
      if (!(error instanceof ConversionError) || error.diagnostic.code.endsWith('-limit')) throw error;
      return undefined;
    }
  };
  const means = (written: string, node: Node): boolean => {
    return (!source.hasAnchors && isYamlOf(node, written)) || sameData(node, reread(written));
  };
  const isRight = style.format === 'json' ? isJsonOf(root, text) : readsBack(root, text, runs, means);
  if (isRight && !newlyRepeatedWithin(root)) {
    return (
      (saved.byteOrderMark ? '\ufeff' : '') +
      (saved.lineEnd === '\n' ? ended(text) : withLineEnds(ended(text), '\n', saved.lineEnd))
    );
  }
  const [unusualKey] = source.keyNodes.keys();
  if (unusualKey) throw unsupportedKey(unusualKey, 'cannot be kept where the conversion puts it');
  throw new ConversionError(startOf(source.file), {
    code: 'internal-error',
    cause: 'the converted text does not read back as intended, so nothing was written',
    hint: 'this is a bug in oas-xform: please report it, with this file if you can',
  });
}
