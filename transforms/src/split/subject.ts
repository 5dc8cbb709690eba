import {
  ConversionError,
  type Entry,
  type Node,
  type Overload,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { recordsOn } from './way-back/record';

/** An operation that may be split. It can be an overload already, written by hand or made by an earlier split. */
export interface Subject extends Overload {
  readonly specification: Specification;
  /** The criteria of the splits that made it, in this run or an earlier one. */
  readonly criteria: readonly string[];
}

export const titleOf = ({ method, path }: Overload): string => `${method.toUpperCase()} ${path}`;

/** Returns the name by which reports and the entries of `splits` call an operation. */
export const idOf = (overload: Overload): string =>
  tree.textAt(overload.operation, 'operationId') ?? titleOf(overload);

/** Returns the node to report an operation at. One that was generated has no position, so its key is used. */
export const placeOf = ({ operation, item }: Overload): Node | Entry =>
  operation.origin ? operation : item.entry;

/** Returns the operations of a family that is in the common form. */
export function subjectsOf(items: readonly PathItem[], specification: Specification): Subject[] {
  return model.groupsOf(items, specification).flatMap(({ overloads }) => {
    const records = overloads.flatMap((holder) =>
      recordsOn(holder.operation).map((record) => ({ holder, record })),
    );
    // What a record was made from may itself be an overload of an earlier record.
    const criteriaOf = (overload: Overload | undefined, id: string, left: typeof records): string[] =>
      left
        .filter(({ holder, record }) => holder === overload || record.overloads.has(id))
        .flatMap((each, _, found) => {
          const others = left.filter((other) => !found.includes(other));
          return [...criteriaOf(undefined, each.record.operationId ?? '', others), ...each.record.by];
        });
    return overloads.map((overload) => ({
      ...overload,
      specification,
      criteria: [...new Set(criteriaOf(overload, idOf(overload), records))],
    }));
  });
}

/** Returns undefined if `look` meets a broken reference. Every operation is looked at, and most are not converted. */
export function unlessBroken<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof ConversionError && error.diagnostic.code === 'broken-reference') return undefined;
    throw error;
  }
}
