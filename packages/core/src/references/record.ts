import { formatPointer, parseReference } from '../openapi/pointer';
import type { Found } from '../openapi/walk';
import type { Specification } from '../openapi/specification';
import { outlineOf } from '../openapi/template';
import { RECORDS } from '../record/table';
import { dig, get, has, isTrue, items, keys, textAt } from '../source/tree/access';
import { mapping, omit, set, withText } from '../source/tree/build';
import type { Node } from '../source/tree/node';
import { operationIdsOf } from './operation-ids';
import type { ReferenceTarget } from './targets';

const RECORD = RECORDS.references.key;

interface ReferenceRow {
  readonly node: Node;
  /** The location of the reference. */
  readonly at: string;
  readonly was: string;
  readonly now: string;
}

/** Replaces the path key in a reference that points into a path item. */
function withPathKey(reference: string, keyFor: (key: string, section: string) => string): string {
  const { file, path: [section = '', key, ...rest] = [] } = parseReference(reference);
  if (key === undefined || !/^(?:x-ms-)?paths$/.test(section)) return reference;
  return file + formatPointer([section, keyFor(key, section), ...rest]);
}

/** Normalises the path key in a reference, so that a row still matches after a later step respells its parameters. */
const inAnySpelling = (reference: string): string => withPathKey(reference, outlineOf);

/**
 * The record `x-overload-references`. It lists the references that converting back could not restore by itself, such as
 * two whose targets were merged into one.
 */
export class ReferenceRecord {
  private readonly rows: readonly ReferenceRow[];
  private readonly byPlace = new Map<string, ReferenceRow[]>();
  private readonly restored = new Set<ReferenceRow>();
  private readonly restoredTexts = new Set<string>();
  private readonly followed = new Map<ReferenceRow, Node>();
  private readonly added: Node[] = [];
  private operationIds: Set<string> | undefined;

  constructor(
    private readonly before: Specification,
    private readonly after: Specification,
    /** Whether the step splits ordinary operations, or makes them whole again. */
    private readonly isSplit: boolean,
  ) {
    this.rows = items(get(before.root, RECORD)).map((node) => {
      const [at = '', was = '', now = ''] = ['at', 'was', 'now'].map((key) => textAt(node, key));
      return { node, at, was, now };
    });
    for (const row of this.rows) {
      const place = inAnySpelling(row.at);
      this.byPlace.set(place, [row, ...(this.byPlace.get(place) ?? [])]);
    }
  }

  get isEmpty(): boolean {
    return this.rows.length === 0;
  }

  /** Returns a reference's original text, if a row has it and its target exists again. That row is then removed. */
  restore(found: Found, file: string): string | Node | undefined {
    if (this.isEmpty) return undefined;
    const at = this.after.files.referenceTo(file, found.path);
    const rows = this.byPlace.get(inAnySpelling(at)) ?? [];
    const row = rows.find((each) => each.at === at) ?? rows.find((each) => !this.restored.has(each));
    if (!row || inAnySpelling(row.now) !== inAnySpelling(found.text)) return undefined;
    // While an operation is split, its old pointers lead into an overload, whose schemas are narrower.
    if (isTrue(get(row.node, 'split')) && !this.isSplit) return undefined;
    const was = this.stillLeadingThere(row.was, found, file);
    if (was === undefined) return undefined;
    this.restored.add(row);
    this.restoredTexts.add(found.text);
    return was === row.was && isTrue(get(row.node, 'verbatim')) ? get(row.node, 'was') : was;
  }

  private stillLeadingThere(was: string, { kind }: Found, file: string): string | undefined {
    const { after } = this;
    if (kind === 'id') return (this.operationIds ??= operationIdsOf(after)).has(was) ? was : undefined;
    const respelled = withPathKey(
      was,
      (key, section) =>
        keys(get(after.root, section)).find((each) => outlineOf(each) === outlineOf(key)) ?? key,
    );
    return [was, respelled].find((reference) => after.lookup(reference, file));
  }

  /** Adds a row for a reference that was updated, if converting back needs one. */
  note(found: Found, file: string, { now, needsRecord, isCopy }: ReferenceTarget): void {
    if (this.followInMerged(found, file, now) || this.restoredTexts.has(found.text)) return;
    // A long reference may be folded over several lines. Its new text is not, so the original is stored as written.
    const verbatim = !this.before.sameText(found.node, withText(withText(found.node, now), found.text));
    if (!needsRecord && !verbatim) return;
    this.added.push(
      mapping({
        at: this.before.files.referenceTo(file, found.path),
        was: verbatim ? found.node : found.text,
        verbatim: verbatim || undefined,
        now,
        copy: isCopy || undefined,
        split: this.isSplit || undefined,
      }),
    );
  }

  /**
   * A link in an operation that stays merged has its rows under the keys of the overloads. They are read when that
   * operation is split, so they take the link's new text. Returns whether there are such rows.
   */
  private followInMerged({ kind, text, path }: Found, file: string, now: string): boolean {
    const isMerged = ({ root }: Specification): boolean =>
      has(dig(root, path.slice(0, 3)), RECORDS.overloads.key);
    if (kind !== 'id' || file !== this.before.entry || !isMerged(this.before) || !isMerged(this.after))
      return false;
    const waiting = this.keptRows().filter((row) => row.now === text && !this.before.lookup(row.at));
    for (const row of waiting) this.followed.set(row, set(row.node, 'now', now));
    return waiting.length > 0;
  }

  /** Returns the paths of the components that were made for references which have all been restored. */
  unusedCopies(): (readonly string[])[] {
    const needed = new Set(this.keptRows().map(({ now }) => now));
    return [...this.restored]
      .filter(({ node, now }) => isTrue(get(node, 'copy')) && !needed.has(now))
      .flatMap(({ now }) => this.after.lookup(now.slice(now.indexOf('#'))) ?? [])
      .map(({ path }) => path);
  }

  writeTo(root: Node): Node {
    if (this.added.length + this.restored.size + this.followed.size === 0) return root;
    const rows = [...this.keptRows().map((row) => this.followed.get(row) ?? row.node), ...this.added];
    return rows.length > 0 ? set(root, RECORD, rows) : omit(root, RECORD);
  }

  private keptRows(): ReferenceRow[] {
    return this.rows.filter((row) => !this.restored.has(row));
  }
}
