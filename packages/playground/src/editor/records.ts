import type { Text } from '@codemirror/state';

/** The published rule for the key of a record, in YAML or JSON, where its value starts on the next line. */
const RECORD = /^(\s*)["']?x-overload[\w-]*["']?\s*:\s*[[{]?\s*(?:#.*)?$/;

/** A comment says nothing of the structure, however it is indented. */
const isBlank = (line: string): boolean => /^\s*(#|$)/.test(line);

const indentOf = (line: string): number => line.search(/\S/);

/** The last line of the value under a key. A YAML list may stand at the indentation of its key. */
function lastLineOf(doc: Text, keyLine: number, indent: number): number {
  let last = keyLine;
  for (let number = keyLine + 1; number <= doc.lines; number++) {
    const { text } = doc.line(number);
    if (isBlank(text)) continue;
    if (indentOf(text) < indent || (indentOf(text) === indent && !/^\s*-(\s|$)/.test(text))) break;
    last = number;
  }
  return last;
}

/** The text to fold for each record. Found by indentation, as the editor parses only what is in view. */
export function recordsIn(doc: Text): { from: number; to: number }[] {
  const records = [];
  for (let number = 1; number <= doc.lines; number++) {
    const line = doc.line(number);
    const indent = RECORD.exec(line.text)?.[1]?.length;
    if (indent === undefined) continue;
    number = lastLineOf(doc, number, indent);
    if (number > line.number) records.push({ from: line.to, to: doc.line(number).to });
  }
  return records;
}

/** The offset itself, or for one inside a record, that of the key under which the record stands. */
export function outsideRecords(doc: Text, offset: number): number {
  const record = recordsIn(doc).find(({ from, to }) => from <= offset && offset <= to);
  if (!record) return offset;
  const key = doc.lineAt(record.from);
  for (let number = key.number - 1; number >= 1; number--) {
    const { text, from } = doc.line(number);
    if (!isBlank(text) && indentOf(text) < indentOf(key.text)) return from;
  }
  return key.from;
}
