import { listedOperations } from '../openapi/operation-lists';
import { mayHold } from '../openapi/searches';
import type { Specification } from '../openapi/specification';
import { rewrite, type Visitor } from '../openapi/walk';
import { faultIn } from '../record/check';
import { declarationOf, isRecordKey, type RecordPlace } from '../record/table';
import { fields, get, items } from '../source/tree/access';
import type { Entry, Node } from '../source/tree/node';

/** Finding, checking and removing the records of a document. */

export function stripRecords(specification: Specification): Specification {
  const visitor: Visitor = { drops: isRecordKey, lookingFor: 'records' };
  return specification.files.names.reduce((stripped, file) => {
    const root = stripped.rootOf(file);
    return root ? stripped.with(rewrite(root, visitor), file) : stripped;
  }, specification);
}

export function damagedRecord(
  specification: Specification,
  at: Node | Entry | undefined,
  what: string,
): never {
  return specification.fail(at, {
    code: 'damaged-record',
    cause: `the record is damaged: ${what}`,
    hint: 'restore it from version control, or run --strip to keep the document as it is, without its records',
  });
}

function newerRecord(specification: Specification, at: Node | Entry, what: string): never {
  return specification.fail(at, {
    code: 'newer-record',
    cause: `this version of oas-xform does not know ${what}`,
    hint: 'update oas-xform, or undo the change if it was made by hand',
  });
}

const ownRecords = (holder: Node): Entry[] => fields(holder).filter(({ key }) => isRecordKey(key));

/** Returns the records on a path item, on its operations, and on the parameters of both. */
export function recordsIn(pathItem: Node, specification: Specification): Entry[] {
  if (!mayHold(pathItem, 'records')) return [];
  const holders = [pathItem, ...listedOperations(pathItem, specification).map(({ operation }) => operation)];
  return holders.flatMap((holder) => [holder, ...items(get(holder, 'parameters'))]).flatMap(ownRecords);
}

/**
 * Refuses records that are damaged or from a newer release. With `place`, only records that belong there are checked.
 */
export function checkRecords(
  records: readonly Entry[],
  specification: Specification,
  place?: RecordPlace,
): void {
  for (const record of records) {
    const declaration = declarationOf(record.key);
    if (place && !declaration?.on.includes(place)) continue;
    if (!declaration) newerRecord(specification, record, `the record ${record.key}`);
    const fault = faultIn(record.value, declaration.shape, record.key);
    if (fault?.isNewer) newerRecord(specification, fault.at, fault.what);
    if (fault) damagedRecord(specification, fault.at, fault.what);
  }
}
