import { model, openapi, type Node, type PathItem, type Specification } from '@oas-xform/core';

/**
 * A fragment that is a label and nothing more. A word that names a parameter or a body property would be
 * read as a selector, and change which requests reach the operation.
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

/** Hands out the fragments of one path item's overloads. Methods share a key where that keeps each one's order. */
export class Fragments {
  private readonly positions = new Map<string | undefined, number>();
  private readonly taken = new Set<string>();

  /** `undefined` asks for the bare key. */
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
