import { rewrite } from '../openapi/references';
import type { Specification } from '../openapi/specification';
import type { Entry, Node } from '../source/node';

/** A record is what an encoding cannot say, kept in the document so that the way back is exact. */
export const isRecordKey = (key: string): boolean => key.startsWith('x-overload');

export function stripRecords(specification: Specification): Specification {
  return specification.files.names.reduce((stripped, file) => {
    const root = stripped.rootOf(file);
    return root
      ? stripped.with(rewrite(root, { drops: isRecordKey, needle: /x-overload/g }), file)
      : stripped;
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
    hint: 'restore it from version control, or remove every x-overload field to keep the document as it is',
  });
}
