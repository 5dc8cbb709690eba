import {
  get,
  mapListed,
  mapOperations,
  omit,
  RECORDS,
  rekeyed,
  rewrite,
  splitKey,
  storedChecksumOf,
  textAt,
  variablesOf,
  withNode,
  type Node,
  type PathItem,
  type Replacement,
  type Specification,
} from '@oas-xform/core';
import { unreviseAll } from '../record/revision';
import { NOTE, remarked, restoreShared } from './parameter-edits';
import { mapEveryParameter } from '../parameters';

/** On a path item whose spelling lost something: the template that it had. */
export const TEMPLATE = RECORDS.template.key;
/** On a further path that was written for one template: a checksum, to notice edits that the way back would lose. */
export const COPY = RECORDS.copy.key;

/** References do not count: they follow what moves, also after the copy is made. */
export const copyChecksum = (pathItem: Node): string =>
  storedChecksumOf(rewrite(omit(pathItem, COPY), { reference: () => '' }, 'pathItems'));

/** Puts back the spelling that the items were first written in. Every spelling is written from that one. */
export function restoreSpelling(
  items: readonly PathItem[],
  specification: Specification,
): { specification: Specification; replacements: Replacement[] } {
  let result = specification;
  const replacements = items.flatMap((item): Replacement | [] => {
    const { key, value } = item.entry;
    const [template, checksum] = [textAt(value, TEMPLATE), textAt(get(value, COPY), 'checksum')];
    if (checksum !== undefined) {
      if (checksum === copyChecksum(value)) return { before: [item], after: [] };
      specification.fail(item.entry, {
        code: 'unplaced-edit',
        cause: `${key} is a copy of ${textAt(get(value, COPY), 'of') ?? 'another path'}, and has been edited`,
        hint: `make the edit there instead, or remove ${COPY} to keep this path as one of its own`,
      });
    }
    if (template === undefined) return [];
    const marked = new Set(variablesOf(template).flatMap(({ name, spelling }) => (spelling ? [] : name)));
    const undo = (holder: Node): Node => unreviseAll(holder, NOTE, specification);
    const unrevised = mapOperations(undo(omit(value, TEMPLATE)), (method) =>
      mapListed(method, specification, undo),
    );
    const restored = withNode(
      item,
      mapEveryParameter(unrevised, specification, (parameter) => remarked(parameter, marked)),
    );
    result = restoreShared(result, item, marked);
    return { before: [item], after: [rekeyed(restored, template + splitKey(key).suffix)] };
  });
  return { specification: result, replacements };
}
