import type { Node, Token } from '@oas-xform/core';
import type { SchemaNames } from '../content/members';

/** One kind of request that an operation takes. Each case becomes an overload. */
export interface Case {
  /** The operation, narrowed to these requests. It still has its old name and all its responses. */
  readonly operation: Node;
  /** This ends the overload's `operationId`, and is its label if it has no selector. */
  readonly name: string;
  /** The words that its summary adds to the old one. By default they are its name. */
  readonly caption?: string | undefined;
  /** This is used only if the operation has no description. */
  readonly description?: string | undefined;
  /** The names that an entry of `splits` may call it by. Messages use the first. */
  readonly aliases: readonly string[];
  /** The default overload keeps the key, the `operationId` and the summary. */
  readonly isDefault: boolean;
  readonly selector?: Token | undefined;
  /** The values that the tag or the field has in its requests. The list is empty unless all of them are known. */
  readonly values: readonly string[];
  /** The names of its body's schema. */
  readonly schema?: SchemaNames | undefined;
}

/** The cases of one operation by one criterion. There are at least two, and a default one comes first. */
export interface Division {
  readonly cases: readonly Case[];
  /** The name of the union's tag, or of the field whose values the cases are. */
  readonly field?: string | undefined;
  /** How many values the field lists. This is undefined for the other criteria. */
  readonly valueCount?: number | undefined;
  /** Sets of cases that neither a tag nor a required property tells apart. */
  readonly lookalikes?: readonly (readonly Case[])[] | undefined;
}

/** A field with more values, such as a currency, is split only where the user has singled out the operation. */
export const MOST_VALUES = 20;

export const hasTooManyValues = ({ valueCount = 0 }: Division): boolean => valueCount > MOST_VALUES;

/** Returns the case for the requests that no other case takes. */
export const remainder = (operation: Node): Case => ({
  operation,
  name: 'default',
  aliases: ['default'],
  isDefault: true,
  values: [],
});

export const defaultFirst = (cases: readonly Case[]): Case[] =>
  cases.toSorted((a, b) => Number(b.isDefault) - Number(a.isDefault));
