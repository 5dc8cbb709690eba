import { posix } from 'node:path';
import { Document, isCollection, isMap, isSeq, parseDocument, visit } from 'yaml';
import { convert } from '../../src';
import { dataOf } from '../api';

/** Documents of many files, in memory: the text of each file by its name. The first is the root. */

export const RIGHTS = { mayWrite: () => true, isShared: () => false };

/** Returns the files after a conversion in place. */
export function inPlace(files, options, rights = RIGHTS) {
  const [file] = Object.keys(files);
  const result = convert(files[file], { ...options, file, load: (name) => files[name], rights });
  const after = { ...files, [file]: result.text };
  for (const { file, text, fate } of result.files) {
    if (fate === 'removed') Reflect.deleteProperty(after, file);
    else if (text !== undefined) after[file] = text;
  }
  return after;
}

const METHOD = /^(?:get|put|post|delete|patch|head|options)$/;

/** For each layout, the file of the nth path item, and of an operation in it. A `#` is followed by a key in the file. */
export const LAYOUTS = {
  'a file for each path': { item: (n) => (n % 3 === 2 ? `paths/deep/p${n}` : `paths/p${n}`) },
  'a file for each operation': { operation: (n, method) => `operations/${n % 2}/${method}_${n}` },
  both: { item: (n) => `paths/p${n}`, operation: (n, method) => `paths/${method}/p${n}` },
  'two files for all paths': { item: (n) => `part${n % 2}#p${n}` },
  'every other path inline': { item: (n) => (n % 2 === 1 ? `p${n}` : undefined) },
};

/** Spreads a document over files, with its comments. */
export function spread(text, extension, layout) {
  const root = parseDocument(
    /[\s[]\*\w/.test(text) ? new Document(dataOf(text), { aliasDuplicateObjects: false }).toString() : text,
  );
  const rootName = `api${extension}`;
  const documents = { [rootName]: root };

  function moved(node, place, from) {
    if (place === undefined || !isCollection(node)) return node;
    const [stem, key] = place.split('#');
    const file = stem + extension;
    const toRoot = posix.relative(posix.dirname(file), rootName);
    visit(node, {
      Scalar(_, scalar) {
        if (typeof scalar.value === 'string' && scalar.value.startsWith('#/'))
          scalar.value = toRoot + scalar.value;
      },
    });
    if (key === undefined) documents[file] = new Document(node);
    else (documents[file] ??= new Document({})).set(key, node);
    return root.createNode({ $ref: posix.relative(posix.dirname(from), file) + (key ? `#/${key}` : '') });
  }

  const pairs = ['paths', 'x-ms-paths'].flatMap((section) => root.get(section)?.items ?? []);
  pairs.forEach((pair, n) => {
    if (!isMap(pair.value) || pair.value.has('$ref')) return;
    const place = layout.item?.(n);
    for (const method of pair.value.items.filter(({ key }) => METHOD.test(key.value))) {
      const move = (node, suffix) =>
        moved(node, layout.operation?.(n, method.key.value + suffix), place ?? rootName);
      if (isSeq(method.value)) method.value.items = method.value.items.map(move);
      else method.value = move(method.value, '');
    }
    pair.value = moved(pair.value, place, rootName);
  });
  const print = (document) =>
    extension === '.json'
      ? `${JSON.stringify(document.toJS(), null, 2)}\n`
      : document.toString({ lineWidth: 0 });
  return Object.fromEntries(Object.entries(documents).map(([file, document]) => [file, print(document)]));
}

/** The data of the whole document, without records, and with what lies in other files written into the root. */
export function bundled(files) {
  const [root] = Object.keys(files);
  function inlined(value, file) {
    if (typeof value === 'string' && /^(?:[\w./]+\.(?:json|yaml))?#\//.test(value)) {
      const [name, pointer] = value.split('#');
      return (name ? posix.join(posix.dirname(file), name) : file).replace(root, '') + `#${pointer}`;
    }
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map((item) => inlined(item, file));
    const [name, pointer = ''] = typeof value.$ref === 'string' ? value.$ref.split('#') : [''];
    const target = name ? posix.join(posix.dirname(file), name) : file;
    if (typeof value.$ref === 'string' && target !== root) {
      const steps = pointer.split('/').slice(1);
      return inlined(
        steps.reduce((node, step) => node[step], dataOf(files[target])),
        target,
      );
    }
    const fields = Object.entries(value).filter(([key]) => !key.startsWith('x-overload'));
    return Object.fromEntries(fields.map(([key, field]) => [key, inlined(field, file)]));
  }
  return inlined(dataOf(files[root]), root);
}
