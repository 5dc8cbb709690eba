import {
  asMapping,
  asSequence,
  damagedRecord,
  fields,
  type Entry,
  type Node,
  type Specification,
} from '@oas-xform/core';

export function newerRecord(specification: Specification, at: Node | Entry | undefined, what: string): never {
  return specification.fail(at, {
    code: 'newer-record',
    cause: `the record has ${what}, which this version of oas-xform does not know`,
    hint: 'update oas-xform, or undo the change if it was made by hand',
  });
}

/** Refuses a record that could only be read in part. */
export function checkFields(record: Node, known: readonly string[], specification: Specification): Node {
  if (!asMapping(record)) damagedRecord(specification, record, 'a mapping is expected here');
  const unknown = fields(record).find(({ key }) => !known.includes(key));
  return unknown ? newerRecord(specification, unknown, `the field ${JSON.stringify(unknown.key)}`) : record;
}

export function recordEntries(list: Node, specification: Specification): readonly Entry[] {
  const entries = asSequence(list)?.entries;
  return entries?.length
    ? entries
    : damagedRecord(specification, list, 'a list with at least one entry is expected here');
}
