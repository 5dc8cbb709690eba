import { groupBy, reachedFrom } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import type { Edition } from './compare';
import type { Input } from './inputs';
import { contentWithout, type JoinPart } from './parts';
import type { JoinPlan } from './plan';

/** The fields of OpenAPI that say nothing about a request or a response. */
export const PROSE = [
  'description',
  'summary',
  'title',
  'example',
  'examples',
  'externalDocs',
  'tags',
  'deprecated',
  '$comment',
];

export const isProse = (key: string): boolean => PROSE.includes(key) || key.startsWith('x-');

/** Returns the fields without which two parts have equal content, or undefined if they differ in more than prose. */
function ownDifference(a: JoinPart, b: JoinPart): string[] | undefined {
  if (tree.sameData(a.content, b.content)) return [];
  const areEqualWithout = (drops: (key: string) => boolean): boolean =>
    tree.sameData(contentWithout(a, drops), contentWithout(b, drops));
  const fields = new Set<string>();
  if (!areEqualWithout((key) => isProse(key) && fields.add(key).has(key))) return undefined;
  for (const field of [...fields])
    if (areEqualWithout((key) => key !== field && fields.has(key))) fields.delete(field);
  return [...fields];
}

/** Finds the overloads that only prose or extensions keep apart, in themselves or in what they refer to. */
export class ProseDifferences {
  /** The answers of `ownDifference`, since many operations lead to the same components. */
  private readonly known = new Map<Edition, Map<Edition, string[] | undefined>>();

  constructor(private readonly plan: JoinPlan) {}

  /** Returns the fields in which the overloads of a group differ. The list is empty if more than prose differs. */
  among(overloads: readonly Edition[]): string[] {
    const fields = new Set<string>();
    for (const [id, [first, ...later]] of groupBy(overloads, ({ newest }) => newest.id)) {
      if (later.length === 0) return [];
      for (const { newest } of later)
        if (!this.collect(id, first.newest.input, newest.input, fields)) return [];
    }
    return [...fields].sort();
  }

  /** Adds the fields in which a part differs between two inputs. Returns false once more than prose differs. */
  private collect(start: string, a: Input, b: Input, fields: Set<string>): boolean {
    let isOnlyProse = true;
    reachedFrom([start], (id) => {
      const [ours, theirs] = [this.editionOf(id, a), this.editionOf(id, b)];
      if (!isOnlyProse || ours === theirs) return [];
      const own = ours && theirs && this.between(ours, theirs);
      for (const field of own ?? []) fields.add(field);
      const [first = [], second = []] = [ours, theirs].map(
        (each) => each && this.plan.targets.get(each.newest),
      );
      // What only one of them leads to is an example or a part of an extension, or else it is a new subtype.
      const shared = first.filter((target) => second.includes(target));
      isOnlyProse =
        own !== undefined && (own.length > 0 || shared.length === Math.max(first.length, second.length));
      return shared;
    });
    return isOnlyProse;
  }

  private editionOf(id: string, input: Input): Edition | undefined {
    return this.plan.editions.get(id)?.find(({ parts }) => parts.some((part) => part.input === input));
  }

  private between(a: Edition, b: Edition): string[] | undefined {
    const answers = this.known.get(a) ?? new Map<Edition, string[] | undefined>();
    this.known.set(a, answers);
    if (!answers.has(b))
      answers.set(b, a.newest.role === 'examples' ? ['examples'] : ownDifference(a.newest, b.newest));
    return answers.get(b);
  }
}
