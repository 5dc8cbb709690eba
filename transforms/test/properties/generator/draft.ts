import type { Choices } from '../choices';

/** A document that is being written: its version, and the components that its parts have asked for. */
export class Draft {
  readonly components: Record<string, Record<string, unknown>> = {};
  private count = 0;

  constructor(
    readonly c: Choices,
    readonly version: number,
  ) {}

  get isSwagger() {
    return this.version < 3;
  }

  unique(stem) {
    return `${stem}${++this.count}`;
  }

  /** Makes one of the options, each a function. Those that are false are not in this version. */
  pick(...options) {
    return this.c.of(options.filter(Boolean))();
  }

  /** A reference to the value as a component. Equal values are one component, so that overloads share it. */
  shared(section, value) {
    const holder = (this.components[section] ??= {});
    const text = JSON.stringify(value);
    const name =
      Object.keys(holder).find((key) => JSON.stringify(holder[key]) === text) ?? this.unique('Part');
    holder[name] = value;
    const swagger = section === 'schemas' ? 'definitions' : section;
    return { $ref: this.isSwagger ? `#/${swagger}/${name}` : `#/components/${section}/${name}` };
  }

  sometimesShared(section, value) {
    const since = { schemas: 2, parameters: 2, responses: 2, mediaTypes: 3.2 }[section] ?? 3;
    return this.version >= since && this.c.once(4) ? this.shared(section, value) : value;
  }

  /** Sometimes a field that no specification has a rule for. */
  extension() {
    return this.c.once(8) && { 'x-own': this.c.below(2) };
  }

  /** The fields of the document that hold the components. */
  get sections() {
    if (!this.isSwagger) return { components: this.components };
    const { schemas, ...others } = this.components;
    return { ...(schemas && { definitions: schemas }), ...others };
  }
}
