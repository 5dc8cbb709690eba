import type { Diagnostic } from '@oas-xform/core';
import type { FileReport } from '../batch/report';
import { OPTIONS } from '../failure';

/** Notes about the flags of a run, which many of its documents repeat. They are said once, at the end. */

const CODES = new Set(['chosen', 'given-up', 'tool-needs', 'try-for', 'try-separate', 'not-undone']);

export const isAboutTheRun = ({ code }: Diagnostic): boolean => CODES.has(code);

const notesOf = (files: readonly FileReport[], wanted: string): Diagnostic[] =>
  files.flatMap(({ diagnostics }) => diagnostics.filter(({ code }) => code === wanted));

/** Where the documents needed different steps, each choice stands at the first document that it was made for. */
function choices(notes: readonly Diagnostic[]): Diagnostic[] {
  const distinct = notes.filter((note) => notes.find(({ cause }) => cause === note.cause) === note);
  return distinct.length === 1 ? distinct.map((note) => ({ ...note, file: OPTIONS })) : distinct;
}

/** `the price for TOOL: a; b` and `the price for TOOL: b; c` as one note. */
function prices(notes: readonly Diagnostic[]): Diagnostic[] {
  const byTool = new Map<string, { note: Diagnostic; items: string[] }>();
  for (const note of notes) {
    const [, lead = '', list = note.cause] = /^(.*?: )(.*)$/s.exec(note.cause) ?? [];
    byTool.set(lead, { note, items: [...(byTool.get(lead)?.items ?? []), ...list.split('; ')] });
  }
  return [...byTool].map(([lead, { note, items }]) => ({
    ...note,
    file: OPTIONS,
    cause: lead + [...new Set(items)].join('; '),
  }));
}

/** Adds up the counts of notes such as `5 operations became 2`. */
function merges(notes: readonly Diagnostic[]): Diagnostic[] {
  const [first] = notes;
  if (!first) return [];
  const totalAt = (index: number): number =>
    notes.reduce((sum, { cause }) => sum + Number(cause.match(/\d+/g)?.[index]), 0);
  let index = 0;
  return [{ ...first, file: OPTIONS, cause: first.cause.replace(/\d+/g, () => String(totalAt(index++))) }];
}

export function runNotesOf(files: readonly FileReport[]): Diagnostic[] {
  const changed = files.filter(({ status }) => status === 'changed');
  return [
    ...notesOf(files, 'not-undone'),
    ...choices(notesOf(changed, 'chosen')),
    ...prices(notesOf(changed, 'given-up')),
    ...choices(notesOf(changed, 'tool-needs')),
    ...merges(notesOf(changed, 'try-separate')),
    ...notesOf(changed, 'try-for').slice(0, 1),
  ];
}
