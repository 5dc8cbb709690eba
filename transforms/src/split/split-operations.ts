import {
  COMMON_FORM,
  Pass,
  RECORDS,
  type Context,
  type Family,
  type Node,
  type PathItem,
  type Specification,
  type SplitReport,
} from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { withoutRepeats } from '../infer/by-content';
import { hasTooManyValues, MOST_VALUES, type Division } from './cases/case';
import { isWrittenApart } from './names';
import type { Order } from './orders';
import { overloadsOf } from './overloads';
import { withOverloads, type Placed } from './place';
import { idOf, placeOf, subjectsOf, titleOf, unlessBroken, type Subject } from './subject';
import { PLAIN, recordsOn, SPLIT, withRecord } from './way-back/record';

/** These records describe the whole operation, so they stay in its outline and go to no overload. */
const isOfTheWhole = (key: string): boolean =>
  key === SPLIT || key === RECORDS.import.key || key === RECORDS.texts.key;

/** Splits the operations of a document whose overloads are in the common form. */
export class Splitting {
  /** The orders that found something to split, or found it split already. */
  readonly met = new Set<Order>();
  /** Every operation that was looked at, among them those that an order made and the next could split again. */
  readonly seen = new Map<string, { subject: Subject; group: readonly Subject[] }>();
  readonly result: Specification;
  private readonly pass: Pass;

  constructor(
    readonly specification: Specification,
    readonly orders: readonly Order[],
    readonly context: Context,
  ) {
    this.pass = Pass.forSplit(specification, context.options, model.familiesOf(specification));
    this.result = this.pass.run((family) => this.splitFamily(family));
  }

  private splitFamily(family: Family): readonly PathItem[] {
    const group = unlessBroken(() => subjectsOf(family.items, this.pass.specification)) ?? [];
    return family.items.reduce((items, { entry: { key } }) => {
      const splits = new Map<string, Placed[]>();
      for (const subject of group.filter(({ item }) => item.entry.key === key)) {
        const overloads = this.splitOperation(subject, group);
        if (overloads) splits.set(subject.method, overloads);
      }
      const host = items.find(({ entry }) => entry.key === key);
      return host && splits.size > 0 ? withOverloads(items, host, splits, this.specification) : items;
    }, family.items);
  }

  /** Applies the orders to one operation, each to all the overloads that the earlier ones made. */
  private splitOperation(whole: Subject, group: readonly Subject[]): Placed[] | undefined {
    const { method, path, fragment, specification } = whole;
    for (const { operationId, by } of recordsOn(whole.operation)) {
      for (const order of this.orders)
        if (order.entry?.operation === (operationId ?? titleOf(whole)) && by.includes(order.criterion.text))
          this.met.add(order);
    }
    let subjects: readonly Subject[] = [{ ...whole, operation: tree.omit(whole.operation, isOfTheWhole) }];
    const splits: SplitReport[] = [];
    const apply = (order: Order): void => {
      subjects = subjects.flatMap((subject) => {
        const division = this.divisionOf(subject, order, group);
        const outcome = division && overloadsOf(subject, division, order, this.pass);
        if (outcome) splits.push(outcome.report);
        return outcome?.subjects ?? subject;
      });
    };
    // A later order can bring to light what an earlier one looked for, such as a field of a union's member.
    for (let count = -1; count < splits.length;) {
      count = splits.length;
      this.orders.forEach(apply);
    }
    if (splits.length === 0) return undefined;

    const overloads = subjects.map(idOf);
    this.context.changed({
      method: method.toUpperCase(),
      path,
      from: PLAIN,
      to: COMMON_FORM,
      overloads,
      splits,
    });
    const parts = withoutRepeats(
      subjects.map(({ operation }) => ({ key: tree.nodeOf(''), operation })),
      this.pass,
    );
    const operations = withRecord(
      whole,
      parts.map(({ operation }) => operation as Node),
      [...new Set(splits.map(({ by }) => by))],
      subjects[0]?.fragment === fragment,
      specification,
    );
    return operations.map((operation, index) => ({ fragment: subjects[index]?.fragment, operation }));
  }

  /** Returns the cases that an order makes of an operation, or undefined if the operation stays as it is. */
  private divisionOf(subject: Subject, order: Order, group: readonly Subject[]): Division | undefined {
    const { criterion, entry, takesManyValues } = order;
    const { specification, item, method } = subject;
    this.seen.set(idOf(subject), { subject, group });
    if (entry && entry.operation !== idOf(subject)) return undefined;
    const isSelected = this.context.selects(item.entry.key, method);
    if (!isSelected || subject.criteria.includes(criterion.text)) {
      if (isSelected || entry) this.met.add(order);
      return undefined;
    }
    const found = unlessBroken(() => ({ division: criterion.divide(subject) }));
    if (!found) {
      specification.report('warning', placeOf(subject), {
        code: 'not-split',
        cause: `${titleOf(subject)} has a reference that points at nothing, so it is not split`,
        hint: 'correct the reference',
      });
    }
    const division = found?.division;
    if (!division) return undefined;
    this.met.add(order);
    if (isWrittenApart(subject, division, group)) return undefined;
    if (takesManyValues || !hasTooManyValues(division)) return division;
    specification.report('info', placeOf(subject), {
      code: 'not-split',
      cause: `${criterion.text} of ${titleOf(subject)} has ${division.valueCount ?? 0} values, so it is not split`,
      hint: `a field with more than ${MOST_VALUES} is split only under --select, or by an entry of splits`,
    });
    return undefined;
  }
}
