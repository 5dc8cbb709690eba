import type { Shape } from './shape';

/** One way to write a document for a tool. */
export interface Form {
  /** The encoding of overloads. By default `discriminator`, and `dot-segments` in a separate form. */
  readonly encoding?: string | undefined;
  /** The spelling of multi-segment parameters. By default they stay as they are. */
  readonly spelling?: string | undefined;
  readonly queryStyle?: 'object' | 'flat' | undefined;
  /** Built-in shapes by name, and shapes of one's own, which are applied after those. */
  readonly shapes?: readonly (string | Shape)[] | undefined;
  /** For a router that sees only the first of `/d/{id}` and `/d/{key}`, even if their methods differ. */
  readonly mergesTemplates?: boolean | undefined;
}

/** The form in which a tool keeps each overload an operation of its own. It takes only the spelling from its row. */
export interface SeparateForm extends Form {
  /** A setting or a hook without which the tool is wrong on the wire, for the summary. */
  readonly needs?: string | undefined;
  /** Why no form works in this tool. `separate` is then refused with this reason. */
  readonly refused?: string | undefined;
}

/** What works in one tool. */
export interface Tool extends Form {
  readonly name: string;
  /** For lists of tools. It changes nothing. */
  readonly kind?: 'validator' | 'server' | 'mock' | 'client' | 'reference' | 'any' | undefined;
  /** The language of the projects that use the tool. Lists of tools are grouped by it, and it changes nothing. */
  readonly language?: string | undefined;
  /** False for a tool that cannot read Swagger 2.0. */
  readonly readsSwagger?: boolean | undefined;
  /** What `separate` writes. `true` stands for the usual form, and a text for the name of its encoding. */
  readonly separate?: SeparateForm | string | boolean | undefined;
}

/** Few tools know a slash in a parameter, or follow the style of a query object. */
export const PLAIN = { spelling: 'expanded', queryStyle: 'flat' } as const;
