import { ConversionError, startOf } from '../../diagnostic';
import { repairAnchors } from '../tree/anchors';
import { sameData } from '../tree/compare';
import { checkSize, parseFile, type SourceFile } from '../file';
import { withLineEnds } from '../line-ends';
import { reserveLike } from '../memory';
import type { Node, Source } from '../tree/node';
import { printTree, writeFlowTree } from './print';
import { newlyRepeatedWithin } from '../tree/repeated-keys';
import type { Style } from './style';
import { unsupportedKey } from '../syntax-error';
import { TextBuilder, type Writer } from './text-builder';
import { readsBack } from '../verify';
import { JsonCheck } from '../json/verify';
import { isYamlOf } from '../yaml/verify';

/**
 * All printed text is read back and compared with its tree, so that a bug in the printer cannot reach a user's file.
 */

export interface PrintOptions {
  readonly style?: Style | undefined;
  /** A final change to printed YAML. It must not change the data. */
  readonly finish?: ((text: string) => string) | undefined;
}

export function misprinted(source: Source): ConversionError {
  const [unusualKey] = source.keyNodes.keys();
  if (unusualKey) return unsupportedKey(unusualKey, 'cannot be kept where the conversion puts it');
  return new ConversionError(startOf(source.file), {
    code: 'internal-error',
    cause: 'the converted text does not read back as intended, so nothing was written',
    hint: 'this is a bug in oas-xform: please report it, with this file if you can',
  });
}

function writeJson({ source }: SourceFile, root: Node, style: Style, write: Writer): void {
  const check = new JsonCheck(root);
  const output: TextBuilder = new TextBuilder((chunk) => {
    checkSize(source.file, output.length, 'result');
    check.read(chunk);
    write(chunk);
  });
  writeFlowTree(root, style, output);
  output.flush();
  if (!check.passes) throw misprinted(source);
}

function printYaml(
  { source, saved }: SourceFile,
  root: Node,
  style: Style,
  { finish }: PrintOptions,
): string {
  const printed = printTree(source.hasAnchors ? repairAnchors(root) : root, style);
  checkSize(source.file, printed.text.length, 'result');
  // The first use of the text makes V8 flatten its chunks into one string, which needs room.
  reserveLike(source.text, printed.text.length);
  const text = finish?.(printed.text) ?? printed.text;
  // In a file with anchors, entries cannot be checked apart from each other.
  const runs = text === printed.text && !source.hasAnchors ? printed.runs : undefined;
  const ended = (whole: string): string =>
    saved.finalNewline || whole.endsWith('\n\n') || !whole.endsWith('\n') ? whole : whole.slice(0, -1);

  const reread = (written: string): Node | undefined => {
    try {
      return parseFile(source.file, ended(written)).root;
    } catch (error) {
      if (!(error instanceof ConversionError) || error.diagnostic.code.endsWith('-limit')) throw error;
      return undefined;
    }
  };
  const means = (written: string, node: Node): boolean =>
    (!source.hasAnchors && isYamlOf(node, written)) || sameData(node, reread(written));
  if (!readsBack(root, text, runs, means)) throw misprinted(source);
  return ended(text);
}

/**
 * Prints the edited tree `root` of a file to `write`, and returns whether the text differs from the original. JSON is
 * written in chunks, which are known to be correct only once this function has returned.
 */
export function writeFile(file: SourceFile, root: Node, write: Writer, options: PrintOptions = {}): boolean {
  const { source, saved } = file;
  const { style = file.style } = options;
  if (newlyRepeatedWithin(root)) throw misprinted(source);
  let [length, differs] = [0, false];
  const save = (chunk: string): void => {
    differs ||= chunk !== source.text.slice(length, length + chunk.length);
    length += chunk.length;
    write(withLineEnds(chunk, '\n', saved.lineEnd));
  };
  if (saved.byteOrderMark) write('\ufeff');
  if (style.format === 'json') writeJson(file, root, style, save);
  else save(printYaml(file, root, style, options));
  return differs || length !== source.text.length - (saved.finalNewline ? 0 : 1);
}

/** Returns the text of a file for its edited tree `root`. */
export function printFile(
  file: SourceFile,
  root: Node,
  style?: Style,
  finish?: PrintOptions['finish'],
): string {
  let content = '';
  writeFile(file, root, (chunk) => (content += chunk), { style, finish });
  return content;
}
