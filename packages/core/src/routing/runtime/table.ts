/** All that routing needs of a document, as plain data. */
export interface RoutingTable {
  /** For each server, a regular expression for the start of a full URL. */
  readonly servers: readonly string[];
  /** In order of precedence. */
  readonly routes: readonly Route[];
  readonly trailingSlash?: TrailingSlash;
}

/** Under `ignore`, a path that reaches nothing is tried again with its final slash added or removed. */
export type TrailingSlash = 'strict' | 'ignore';

/** The overloads that share a method and a template. */
export interface Route {
  /** In capitals, or `*` for any. */
  readonly method: string;
  readonly template: Template;
  /** The earlier one wins a tie that nothing else breaks. */
  readonly targets: readonly Target[];
  /** The document's path for a route that takes other paths than that, such as `/$default`. */
  readonly standsFor?: string;
}

export type Template = readonly (string | Slot)[];

/** The place of a path parameter in a template. */
export interface Slot {
  /** `*` for one segment, `**` for one or more, or a mix such as `shelves/*`. */
  readonly takes: string;
  /** What the value must match as well, where a mix cannot say it. */
  readonly pattern?: string;
}

/** An overload. It has the fields from `pathSchemas` on only where they tell it from another. */
export interface Target {
  readonly operationId: string;
  readonly path: string;
  /** What stands before the path in `dot-segments`, such as `/AddMember/..`. A default overload has none. */
  readonly prefix?: string;
  /** One for each slot of the template, like `prefixes` and `pathSchemas`. */
  readonly names?: readonly string[];
  /** What a parameter's style sends before its value: `;id=` for matrix, `.` for label, else nothing. */
  readonly prefixes?: readonly string[];
  /** Instead of those of the table. */
  readonly servers?: readonly string[];
  readonly selectors?: readonly Requirement[];
  readonly deprecated?: boolean;
  readonly pathSchemas?: readonly Constraint[];
  readonly consumes?: readonly string[];
  readonly produces?: readonly string[];
  readonly expects?: readonly Expectation[];
  /** The optional parameters that it declares and a rival does not. */
  readonly extras?: readonly Field[];
}

/** A query parameter, a header (named in lower case), a cookie or a property of the body. */
export interface Field {
  readonly in: 'query' | 'header' | 'cookie' | 'body';
  readonly name: string;
  /** For an object that is sent in pieces: their names, such as `lat` or `filter[*`. A final `*` stands for any rest. */
  readonly parts?: readonly string[];
}

export interface Requirement extends Field {
  /** Absent where being present is enough. */
  readonly value?: string;
  /** Those that do as well as `value`. */
  readonly otherValues?: readonly string[];
  /** The field must be absent or, if there is a `value`, must not have it. */
  readonly negated?: boolean;
  /** It picks a version of a joined document, and so makes an overload no more specific within that version. */
  readonly isVersion?: boolean;
}

export interface Expectation extends Field, Constraint {
  readonly optional?: boolean;
  /** A property of the body whose values no rival allows, though the rivals list theirs too. */
  readonly isTag?: boolean;
}

/** The keywords of a schema that routing reads. */
export interface Constraint {
  /** The types of JSON Schema, and `file` for a part of a form that is no text. */
  readonly type?: readonly string[];
  readonly enum?: readonly string[];
  readonly format?: string;
  readonly pattern?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly anyOf?: readonly Constraint[];
}
