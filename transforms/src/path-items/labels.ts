import type { Node, PathItem, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';

/**
 * Turns `wanted` into a fragment that is only a label. The name of a parameter or body property would be read as a
 * selector and change which requests reach the operation, so it gets the prefix `by-`.
 */
export function labelFor(
  wanted: string,
  host: PathItem,
  operations: readonly Node[],
  specification: Specification,
): string {
  const label = wanted.replace(/[^\p{L}\p{N}_.~+-]+/gu, '-');
  const token = model.parseToken(label);
  const selects =
    /^deprecated$/.test(label) ||
    operations.some((operation) =>
      model.placeOf(token, model.overloadOf(host, '', operation, specification), specification),
    );
  return selects ? `by-${label}` : label;
}

/** Assigns fragments to a path item's overloads. Methods share a fragment unless that would reorder their overloads. */
export class Fragments {
  private readonly positions = new Map<string | undefined, number>();
  private readonly taken = new Set<string>();

  /** Returns the fragments for the overloads of the next method. `undefined` stands for the key without a fragment. */
  forMethod(wanted: readonly (string | undefined)[]): (string | undefined)[] {
    let last = -1;
    return wanted.map((fragment) => {
      const position = this.positions.get(fragment);
      const given =
        position !== undefined && position <= last
          ? openapi.claim(this.taken, fragment ?? 'default')
          : fragment;
      if (given !== undefined) this.taken.add(given);
      last = this.positions.get(given) ?? this.positions.size;
      this.positions.set(given, last);
      return given;
    });
  }
}
