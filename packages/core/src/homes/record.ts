import { damagedRecord, checkRecords } from '../model/record';
import { parseReference } from '../openapi/pointer';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { field, fields, get, isTrue, items, stringOf, textAt } from '../source/tree/access';
import { entryOf, mapping, mappingOf, omit, renameKey, type Fields } from '../source/tree/build';
import type { Node } from '../source/tree/node';
import type { Frame } from './frame';
import type { Home, Homes, Part } from './home';
import type { ReferenceStyle } from './reference-style';

/** The record `x-overload-files`. It says where the author kept each key of a family, while a conversion is on. */

export const FILES = RECORDS.files.key;

const LINE_ENDS: Readonly<Record<string, string>> = { lf: '\n', crlf: '\r\n', cr: '\r' };

/** Returns the record of a path item or operation, and the node without it. */
export function takeRecord(
  node: Node,
  specification: Specification,
): { record: Node | undefined; rest: Node } {
  const entry = field(node, FILES);
  if (entry) checkRecords([entry], specification);
  return { record: entry?.value, rest: omit(node, FILES) };
}

function frameIn(row: Node, usual: Frame): Frame {
  const flag = (key: 'byteOrderMark' | 'finalNewline'): boolean =>
    get(row, key) ? isTrue(get(row, key)) : usual[key];
  return {
    before: textAt(row, 'before') ?? '',
    after: textAt(row, 'after') ?? '',
    lineEnd: LINE_ENDS[textAt(row, 'lineEnd') ?? ''] ?? usual.lineEnd,
    byteOrderMark: flag('byteOrderMark'),
    finalNewline: flag('finalNewline'),
  };
}

function frameFields(frame: Frame, usual: Frame): Fields {
  const unusual = <Key extends keyof Frame>(key: Key): Frame[Key] | undefined =>
    frame[key] === usual[key] ? undefined : frame[key];
  return {
    before: frame.before || undefined,
    after: frame.after || undefined,
    lineEnd: Object.keys(LINE_ENDS).find((name) => LINE_ENDS[name] === unusual('lineEnd')),
    byteOrderMark: unusual('byteOrderMark'),
    finalNewline: unusual('finalNewline'),
  };
}

function partIn(row: Node, usual: Frame, specification: Specification): Part | undefined {
  const written = get(row, 'written');
  if (!written) return undefined;
  const { files, entry } = specification;
  const text = files.escaped(stringOf(get(written, 'from')) ?? '', entry, true);
  const [file, { path }] = [files.fileOf(text, entry), parseReference(text)];
  if (file === undefined || file === entry || !path)
    damagedRecord(specification, written, `${text} names no place in another file`);
  const reference = renameKey(written, 'from', '$ref');
  return { file, path, reference, frame: frameIn(row, usual), entry: fields(get(row, 'entry'))[0] };
}

/** `usual` is the frame of the file that holds the record. */
export function homesIn(record: Node | undefined, usual: Frame, specification: Specification): Homes {
  const homeIn = (row: Node, key: string): Home => ({
    key,
    part: partIn(row, usual, specification),
    beside: textAt(row, 'beside'),
    references: {
      dot: isTrue(get(row, 'dot')),
      quote: textAt(row, 'quote'),
      exceptions: new Map(fields(get(row, 'references')).map(({ key, value }) => [key, value])),
    },
  });
  const rows = items(get(record, 'keys')).map((row) => ({ row, key: textAt(row, 'key') ?? '' }));
  return {
    items: rows.map(({ row, key }) => homeIn(row, key)),
    operations: rows.flatMap(({ row, key }) =>
      items(get(row, 'operations')).map((each) => ({
        ...homeIn(each, key),
        method: textAt(each, 'method') ?? '',
      })),
    ),
  };
}

const styleFields = ({ dot, quote, exceptions }: ReferenceStyle): Fields => ({
  dot: dot || undefined,
  quote,
  references:
    exceptions.size > 0 ? mappingOf([...exceptions].map(([at, node]) => entryOf(at, node))) : undefined,
});

/** Returns the field `keys` of the record. A part that stays keeps its own frame, so only those that go have it noted. */
export function rowsOf(homes: Homes, usual: Frame, goes: (part: Part) => boolean): Node[] {
  const fieldsOf = ({ part, beside, references }: Home): Fields => ({
    // A `$ref` to a file that is gone would stop every bundler.
    written: part && renameKey(part.reference, '$ref', 'from'),
    beside,
    ...styleFields(references),
    ...(part &&
      goes(part) && { ...frameFields(part.frame, usual), entry: part.entry && mappingOf([part.entry]) }),
  });
  return homes.items.map((home) => {
    const operations = homes.operations
      .filter(({ key }) => key === home.key)
      .map((each) => mapping({ method: each.method, ...fieldsOf(each) }));
    return mapping({
      key: home.key,
      ...fieldsOf(home),
      operations: operations.length > 0 ? operations : undefined,
    });
  });
}
