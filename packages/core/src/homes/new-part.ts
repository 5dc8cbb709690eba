import { posix } from 'node:path';
import type { Specification } from '../openapi/specification';
import { splitKey } from '../openapi/template';
import { get, stringOf } from '../source/tree/access';
import { mapping, scalarSpelling } from '../source/tree/build';
import { isCollection, newScalar, type Node } from '../source/tree/node';
import { spellLike } from '../source/print/quoting';
import type { FileChanges } from './file-changes';
import { frameLike, frameOfRoot } from './frame';
import type { Home, Part } from './home';

/** The words of a key that tell it from its neighbours: `/chimneys#work=reline` gives `reline`. */
function labelOf(key: string): string[] {
  const { prefix, path } = splitKey(key);
  const label = prefix + key.slice(key.indexOf(path) + path.length);
  const words = (label || posix.basename(path)).replace(/[\w.-]+==?/g, ' ').match(/[a-z\d]+/gi) ?? [];
  return words.slice(0, 6).map((word) => word.slice(0, 30));
}

/** A `$ref` object in the layout of another, without its comments. */
function referenceLike(model: Node | undefined, text: string): Node {
  const target = get(model, '$ref');
  const spelling = spellLike(target && scalarSpelling(target), text);
  const reference = mapping({ $ref: newScalar('string', text, undefined, undefined, undefined, spelling) });
  const isOneLine = isCollection(model) && model.style === 'flow' && model.origin?.source.format === 'yaml';
  return isOneLine ? { ...reference, style: 'flow' } : reference;
}

/** Makes a file beside that of `model`, named after it and the key: `service.yaml` gives `service-reline.yaml`. */
export function newPart(key: string, model: Home, specification: Specification, changes: FileChanges): Part {
  const { files } = specification;
  const written = stringOf(get(model.part?.reference, '$ref')) ?? model.beside ?? '';
  const { dir, name, ext } = posix.parse(model.part?.file ?? files.fileOf(written, files.entry) ?? '');
  const root = posix.parse(files.entry);
  const stem = name.replace(/[#?% ]+/g, '-');
  const separator = stem.includes('_') && !stem.includes('-') ? '_' : '-';
  // Several documents may share a file that stays, and each needs a neighbour of its own.
  const hasLabel = key !== splitKey(key).path;
  const words = model.part
    ? labelOf(key)
    : [...(hasLabel ? labelOf(key) : []), root.name.replace(/\W+/g, '-')];
  const extension = model.part ? ext : `.${files.root.source.format}`;
  for (let count = 1; ; count++) {
    const base = [stem, ...words, ...(count > 1 ? [count] : [])].join(separator) + extension;
    const file = posix.join(dir, base);
    if (!changes.isFree({ file, path: [] })) continue;
    changes.claim(file);
    const text = (/^[^#]*\//.exec(written)?.[0] ?? '') + base;
    const frame = frameLike(model.part?.frame ?? frameOfRoot(specification));
    return { file, path: [], reference: referenceLike(model.part?.reference, text), frame };
  }
}
