import { groupBy, type Context, type PathItem, type Replacement, type Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { hasQueryOverloads } from '../keys/query-key';
import { hasOnlyAlias, MARKER } from './marker';
import { part } from './parting';
import { showsPattern } from './paths';
import { DECLARED } from './respell';
import { recordedTemplate } from './related';
import type { Restored } from './restore';
import { hasOperations, itemsOf, pathOf, spansOf, type Span, type SpellingName } from './spans';

/** Finds what a step has to spell anew, in a document whose paths are as they were first written. */
export class SpanFinder {
  private readonly specification: Specification;
  private readonly items: readonly PathItem[];
  /** For each path, an item that has operations. */
  private readonly served: ReadonlyMap<string, PathItem>;
  /** The shapes whose `{?a,b}` tell overloads apart, which is for an encoding of overloads to convert. */
  private readonly overloaded: ReadonlySet<string>;

  constructor(
    private readonly restored: Restored,
    private readonly target: SpellingName,
    private readonly reads: (spelling: string) => boolean,
    private readonly context: Context,
  ) {
    this.specification = restored.specification;
    this.items = itemsOf(this.specification);
    this.served = new Map(this.items.filter(hasOperations).map((item) => [pathOf(item), item]));
    this.overloaded = new Set(
      model
        .familiesOf(this.specification)
        .filter(hasQueryOverloads)
        .map(({ shape }) => shape),
    );
  }

  /** Whether paths without a record have several spellings, or will have, so that no one conversion brings them back. */
  isMixed(): boolean {
    const items = this.items.filter(
      (item) => !this.restored.earlier.has(item.entry.key) && recordedTemplate(item) === undefined,
    );
    const spellings = new Set(items.flatMap((item) => this.allSpans(item)).map(({ spelling }) => spelling));
    const isLeftOut = (item: PathItem): boolean =>
      !this.context.selects(item.entry.key) && this.allSpans(item).length > 0;
    return spellings.size > 1 || items.some(isLeftOut);
  }

  /** Every item, as it is and as it has to be for its key to speak for all its methods. */
  parts(): Replacement[] {
    const bySuffix = groupBy(this.items, (item) => {
      const { key } = item.entry;
      const mayPart = this.target !== MARKER && this.spansIn(item).some(({ variable }) => !variable.spelling);
      return mayPart ? openapi.withPath(key, openapi.shapeOf(key)) : String(item.index);
    });
    const meaningOf = (item: PathItem): string =>
      this.spansIn(item)
        .map(
          ({ variable, takes }) =>
            `${openapi.shapeOf(pathOf(item).slice(0, variable.end))} ${showsPattern(this.target) ? takes : ''}`,
        )
        .join();
    return [...bySuffix].flatMap(([group, items]) => {
      const parted = group.startsWith('/') ? part(items, meaningOf, this.specification) : items;
      if (parted.some((item, index) => item !== items[index])) return { before: items, after: parted };
      return items.map((item) => ({ before: [item], after: [item] }));
    });
  }

  /** The spans of an item that this step converts. */
  spansIn(item: PathItem): Span[] {
    const { key, value } = item.entry;
    const wasRestored = this.restored.earlier.has(key);
    if (!wasRestored && (recordedTemplate(item) !== undefined || !this.context.selects(key))) return [];
    // With no parameter and no sibling, there is nothing to put a marker on.
    if (this.target === MARKER && tree.fields(value).length === 0 && !this.served.has(key)) return [];
    const isInTarget = ({ spelling, declared }: Span): boolean =>
      spelling === this.target && !(spelling === MARKER && declared.some(hasOnlyAlias));
    return this.allSpans(item).filter(
      (span) => !isInTarget(span) && (wasRestored || this.reads(span.spelling)),
    );
  }

  private allSpans(item: PathItem): Span[] {
    const { key, value } = item.entry;
    const declared = tree.textsOf(tree.get(this.restored.earlier.get(key)?.entry.value, DECLARED));
    const names = [this.context.options.multiSegment ?? [], declared].flat();
    if (!hasOperations(item) && !tree.has(value, 'parameters')) return this.borrowedSpans(item, names);
    return spansOf(item, this.specification, names).filter(
      ({ variable }) => variable.kind !== 'query' || !this.overloaded.has(openapi.shapeOf(key)),
    );
  }

  /** A key that declares nothing, such as a base path for `x-ms-paths`, goes with its siblings. */
  private borrowedSpans(item: PathItem, names: readonly string[]): Span[] {
    return spansOf(this.served.get(item.entry.key) ?? item, this.specification, names)
      .filter(({ variable }) => variable.spelling || this.target !== MARKER)
      .map((span) => ({ ...span, declared: [] }));
  }
}
