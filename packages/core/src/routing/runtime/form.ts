/** Values by name: the parameters of a query, or the properties of a body. */
export interface Fields {
  get(name: string): unknown;
  keys(): Iterable<string>;
}

export const NO_FIELDS: Fields = { get: () => undefined, keys: () => [] };

/** A malformed escape is left as it is, since it may be in a field that routing does not use. */
function decodeFormText(text: string): string {
  const spaced = text.includes('+') ? text.replace(/\+/g, ' ') : text;
  try {
    return spaced.includes('%') ? decodeURIComponent(spaced) : spaced;
  } catch {
    return spaced;
  }
}

/**
 * A query string or a URL-encoded body. It is read only as far as the field that is asked for, and only that
 * value is decoded. Of a name that is repeated, the first value counts, as with `URLSearchParams.get`.
 */
export class Form implements Fields {
  private readonly text: string;
  private offset = 0;
  /** The names read so far, and their values, still encoded. A route asks for too few to make a `Map` worthwhile. */
  private readonly names: string[] = [];
  private readonly values: string[] = [];

  constructor(text: string) {
    this.text = text;
  }

  get(name: string): string | undefined {
    const at = this.names.indexOf(name);
    const value = at < 0 ? this.readUpTo(name) : this.values[at];
    return value && decodeFormText(value);
  }

  keys(): string[] {
    this.readUpTo(undefined);
    return this.names;
  }

  private readUpTo(wanted: string | undefined): string | undefined {
    const { text } = this;
    while (this.offset < text.length) {
      const ampersand = text.indexOf('&', this.offset);
      const pair = text.slice(this.offset, ampersand < 0 ? text.length : ampersand);
      this.offset += pair.length + 1;
      const equals = pair.indexOf('=');
      const name = decodeFormText(equals < 0 ? pair : pair.slice(0, equals));
      const value = equals < 0 ? '' : pair.slice(equals + 1);
      this.names.push(name);
      this.values.push(value);
      if (name === wanted) return value;
    }
    return undefined;
  }
}
