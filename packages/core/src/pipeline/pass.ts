import { replaceItems, type Family, type PathItem, type Replacement } from '../model/path-item';
import { Components } from '../openapi/components';
import { claim } from '../openapi/names';
import type { Specification } from '../openapi/specification';
import { mapWithForecast } from '../source/memory';
import type { Step } from './encoding';
import { followMoves } from '../references/follow-moves';
import { operationIdsOf } from '../references/operation-ids';
import { followRenames } from '../references/renames';
import type { TransformOptions } from './transform';

export const groupId = ({ shape }: Family, method: string): string => `${method} ${shape}`;

/** One pass of reading or writing over some families. `run` returns the resulting document. */
export class Pass implements Step {
  readonly components: Components;
  readonly declined = new Set<string>();
  readonly tags = new Map<string, string>();
  private replacements = new Map<readonly PathItem[], Replacement>();
  private operationIds: Set<string> | undefined;

  constructor(
    readonly specification: Specification,
    readonly options: TransformOptions,
    readonly target: string | undefined,
    readonly families: readonly Family[],
    readonly selects: Step['selects'],
    private readonly isSplit = false,
  ) {
    this.components = new Components(specification);
  }

  /** Returns a pass that splits ordinary operations, or makes them whole again. */
  static forSplit(
    specification: Specification,
    options: TransformOptions,
    families: readonly Family[],
  ): Pass {
    return new Pass(specification, options, undefined, families, () => true, true);
  }

  newOperationId(wanted: string): string {
    return claim((this.operationIds ??= operationIdsOf(this.specification)), wanted);
  }

  decline(family: Family, method: string): void {
    this.declined.add(groupId(family, method));
  }

  tagged(family: Family, method: string, tag: string): void {
    this.tags.set(groupId(family, method), tag);
  }

  replacementOf({ items }: Family): Replacement | undefined {
    return this.replacements.get(items);
  }

  /** Converts each family. `written` are the families as they are in the document, if `families` are edited copies. */
  run(
    convert: (family: Family, index: number) => readonly PathItem[],
    written = this.families,
  ): Specification {
    const { specification, components } = this;
    const replacements = mapWithForecast(
      this.families,
      ({ items }) => items.length,
      (family, index): Replacement => ({
        before: (written[index] ?? family).items,
        after: convert(family, index),
      }),
    ).filter(
      ({ before, after }) =>
        before.length !== after.length || before.some((item, index) => item !== after[index]),
    );
    if (replacements.length === 0) return specification;
    const root = components.applyTo(replaceItems(specification, replacements));
    const followed = followMoves(
      specification,
      specification.with(root),
      replacements,
      components,
      this.isSplit,
    );
    this.replacements = new Map(replacements.map((replacement) => [replacement.before, replacement]));
    return followRenames(specification, followed, replacements);
  }
}
