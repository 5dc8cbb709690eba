import { groupBy } from '../group-by';
import type { PathItem } from '../model/path-item';
import { recordsIn } from '../model/record';
import { holdsList } from '../openapi/operation-lists';
import { percentDecode } from '../openapi/pointer';
import type { Specification } from '../openapi/specification';
import { RECORDS } from '../record/table';
import { asMapping, field, has } from '../source/tree/access';
import { fitted, mapping, mappingOf, omit, set, withValue, type Fields } from '../source/tree/build';
import type { Entry, Node } from '../source/tree/node';
import { assignHomes, type Assignment, type Tenancy } from './assign';
import { FileChanges, type Distributed } from './file-changes';
import { frameOfRoot, type Frame } from './frame';
import {
  eachOperationOf,
  isInline,
  mapEachOperation,
  partsOf,
  placeOf,
  type FileRights,
  type Part,
} from './home';
import { withPathEntries, type Inlined } from './inline';
import { lineagesIn, type Lineage } from './lineage';
import { newPart } from './new-part';
import { FILES, rowsOf } from './record';
import { habitOf, writtenIn } from './reference-style';

/** Takes the path items and operations that `inlineParts` brought into the root back to their files. */

export interface DistributeOptions {
  /** Without them, whatever has changed stays in the root. */
  readonly rights: FileRights | undefined;
  readonly leavesRecords: boolean;
}

const isUnchanged = ({ node, home }: Tenancy): boolean => node === home?.resident?.node;

class Distribution {
  readonly changes: FileChanges;
  /** The new entries of `paths`, by index. */
  readonly entries = new Map<number, Entry>();
  /** The text of the frames that have gone into records. */
  recorded = '';
  /** Where each slot goes that does not stay inline. */
  private readonly parts = new Map<Tenancy, Part>();
  private readonly used = new Set<string>();

  constructor(
    private readonly specification: Specification,
    private readonly options: DistributeOptions,
  ) {
    this.changes = new FileChanges(specification);
  }

  keep({ family: { written, current }, results }: Lineage): void {
    results.forEach(({ index }, at) => this.entries.set(index, (written[at] as PathItem).entry));
    for (const part of partsOf(current)) this.used.add(placeOf(part));
  }

  place(slot: Tenancy): void {
    const { item, node, home, model } = slot;
    const { rights, leavesRecords } = this.options;
    if (!asMapping(node) || has(node, '$ref') || !model || isInline(model)) return;
    if (!rights && !(isUnchanged(slot) && leavesRecords && home?.part)) return;
    // Someone may have put another file where a removed one was.
    const own = home?.part && (home.resident ?? this.changes.isFree(home.part)) ? home.part : undefined;
    const part = own ?? newPart(item.entry.key, model, this.specification, this.changes);
    this.changes.claim(part.file);
    this.used.add(placeOf(part));
    this.parts.set(slot, part);
  }

  /** Writes a family to its files, and removes the parts that it has left. All slots must have been placed. */
  write(assignment: Assignment): void {
    const { family, items, operations } = assignment;
    const [first] = items;
    const holder =
      [...items, ...operations].find((slot) => this.parts.has(slot) && !isUnchanged(slot)) ?? first;
    const holderPart = holder && this.parts.get(holder);
    // The record of how a union was written is nearly a copy of its operation, so it stays out of the root too.
    const parked =
      this.hasRecords && holderPart && first && !this.parts.has(first)
        ? field(first.node, RECORDS.origin.key)
        : undefined;
    const record: Fields = {
      keys: this.hasRecords
        ? this.rowsFor(assignment, holderPart?.frame ?? frameOfRoot(this.specification))
        : undefined,
      pathItem: parked && mappingOf([parked]),
    };
    const settle = (slot: Tenancy, node: Node): Node =>
      this.settle(slot, node, slot === holder ? record : {}, assignment);

    const byItem = groupBy(operations, ({ item }) => item);
    for (const slot of items) {
      const byMethod = groupBy(byItem.get(slot.item) ?? [], ({ method }) => method);
      const pathItem = mapEachOperation(
        parked && slot === first ? omit(slot.node, parked.key) : slot.node,
        (node, method) => {
          const operation = byMethod.get(method)?.shift();
          return operation ? settle(operation, node) : node;
        },
      );
      this.entries.set(slot.item.index, withValue(slot.item.entry, settle(slot, pathItem)));
    }

    if (!this.options.rights) return;
    this.noteKept(assignment);
    // What a step has dropped has not moved, so the author's file stays.
    const moved = [
      ...family.current.items.filter(({ isAdded }) => isAdded === true || items.length > 0),
      ...family.current.operations.filter(
        ({ isAdded, method }) => isAdded === true || operations.some((slot) => slot.method === method),
      ),
    ];
    for (const { part } of moved) if (part && this.goes(part)) this.changes.remove(part, holderPart?.file);
  }

  private noteKept({ family: { current }, items, operations }: Assignment): void {
    const unchanged = new Set(
      [...items, ...operations].flatMap(({ node, home }) => (has(node, '$ref') && home?.resident) || []),
    );
    for (const { beside = '', obstacle, resident } of [...current.items, ...current.operations]) {
      if (obstacle === undefined || !resident || unchanged.has(resident)) continue;
      this.specification.report('info', resident.node, {
        code: 'file-kept',
        cause: `${percentDecode(beside)} stays as it is, since ${obstacle}; the result refers to it`,
        hint: 'keep editing that file, and convert again after each change',
      });
    }
  }

  private get hasRecords(): boolean {
    return this.options.leavesRecords && this.options.rights !== undefined;
  }

  private readonly goes = (part: Part): boolean => !this.used.has(placeOf(part));

  /** Whether a path item is past all conversions: it has no record, and no operation that holds a list of others. */
  private isPlain(pathItem: Node): boolean {
    const isList = ({ node }: { node: Node }): boolean => holdsList(node, this.specification);
    return recordsIn(pathItem, this.specification).length === 0 && !eachOperationOf(pathItem).some(isList);
  }

  /** Lists where the author had each key, if the way back could not tell without. */
  private rowsFor(
    { family, items, operations, homes, isRegrouped, isBack }: Assignment,
    usual: Frame,
  ): Node[] | undefined {
    if (isBack || !(isRegrouped || family.recorded.items.length > 0)) return undefined;
    const leavesNow = [...homes.items, ...homes.operations].some(
      ({ part, resident, isAdded }) => resident && !isAdded && part && this.goes(part),
    );
    if (!leavesNow && items.every(({ node }) => this.isPlain(node))) return undefined;
    const staysPut = (method: string): boolean => {
      const [slot, another] = operations.filter((each) => each.method === method);
      const count = homes.operations.filter((home) => home.method === method).length;
      return !another && count === 1 && slot?.item.entry.key === slot?.home?.key && slot !== undefined;
    };
    const authored = {
      items: homes.items.filter(({ isAdded }) => !isAdded),
      operations: homes.operations.filter(({ isAdded, method }) => !isAdded && !staysPut(method)),
    };
    if (authored.items.length === 0 || [...authored.items, ...authored.operations].every(isInline))
      return undefined;
    for (const { frame } of partsOf(authored).filter(this.goes))
      this.recorded += `${frame.before}\n${frame.after}\n`;
    return rowsOf(authored, usual, this.goes);
  }

  /** Writes a slot to its part. Returns what stands in its place: the `$ref` to that part, or else the node itself. */
  private settle(slot: Tenancy, node: Node, record: Fields, { family, isBack }: Assignment): Node {
    const { files } = this.specification;
    const { home, model, method } = slot;
    const part = this.parts.get(slot);
    if (part && !this.options.rights) return part.reference;
    const isAdded = this.hasRecords && part && (home?.isAdded === true || part !== home?.part);
    const own = mapping({ added: isAdded ? true : undefined, ...record });
    const content = own.entries.length > 0 ? set(node, FILES, fitted(own, node)) : node;
    // The references of an inline operation are written with those of its path item.
    if (!part && method !== undefined) return content;

    const references =
      (isBack ? undefined : home?.resident?.references) ?? home?.references ?? habitOf(model?.references);
    const role = method === undefined ? 'pathItems' : 'operation';
    const written = writtenIn(
      { node: content, role, file: part?.file ?? files.entry },
      references,
      !isBack,
      files,
    );
    if (!part) return written;
    const { style } = files.get(partsOf(family.current)[0]?.file ?? files.entry) ?? files.root;
    this.changes.write(part, written, style);
    return part.reference;
  }
}

const isAsRead = ({ family: { entries }, results }: Lineage): boolean =>
  results.length === entries.length && results.every(({ entry }, index) => entry === entries[index]);

export function distribute(
  converted: Specification,
  families: readonly Inlined[],
  options: DistributeOptions,
): Distributed {
  if (families.length === 0)
    return { specification: converted, texts: new Map(), files: [], printed: '', homeless: [] };
  const distribution = new Distribution(converted, options);
  const { changes } = distribution;
  for (const family of families) for (const part of partsOf(family.current)) changes.restore(part);

  const assignments: Assignment[] = [];
  for (const lineage of lineagesIn(converted.root, families)) {
    if (isAsRead(lineage) && (options.leavesRecords || !lineage.family.hasRecord)) distribution.keep(lineage);
    else assignments.push(assignHomes(lineage));
  }
  for (const { items, operations } of assignments)
    for (const slot of [...items, ...operations]) distribution.place(slot);
  for (const assignment of assignments) distribution.write(assignment);
  return changes.finish(withPathEntries(converted.root, distribution.entries), distribution.recorded);
}
