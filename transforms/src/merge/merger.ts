import {
  formatPointer,
  mapping,
  nameOf,
  pascalCase,
  percentDecode,
  type Components,
  type Node,
  type Overload,
  type Specification,
} from '@oas-xform/core';
import type { Telling } from './tag';

/** A node that one overload brings to the merged operation. */
export interface Share {
  /** The position of the overload in its group. */
  readonly owner: number;
  readonly node: Node;
}

interface MergeSettings {
  /** Whether a query tag makes one exploded object of the query parameters. */
  readonly explodes: boolean;
  readonly operationId: string;
}

/** The state of merging one group: what it is made from, and what has been made for it. */
export class Merger {
  /** The schemas that were put in `components`, by name. */
  readonly schemas = new Map<string, Node>();
  /** For a schema of an overload, the component that it went to and the path inside that. */
  readonly moved = new Map<Node, readonly string[]>();
  /** The exploded object's name, and each overload's branch of it. */
  query: { name: string; branches: string[] } | undefined;
  /** What Swagger 2.0 could only say loosely. */
  readonly widened = new Set<string>();

  constructor(
    readonly overloads: readonly [Overload, ...Overload[]],
    readonly telling: Telling,
    readonly settings: MergeSettings,
    readonly specification: Specification,
    private readonly components: Components,
  ) {}

  /** A name for a schema of one overload, such as `AddMemberRequest`. */
  nameFor(owner: number, suffix: string): string {
    const overload = this.overloads[owner] as Overload;
    const stem = pascalCase(percentDecode(nameOf(overload)));
    const usable = /^[A-Z]/.test(stem) && stem !== 'Default';
    return (usable ? stem : pascalCase(this.settings.operationId) + (stem || String(owner + 1))) + suffix;
  }

  /** Puts a schema in `components`, and gives its name and a reference to it. */
  define(wanted: string, schema: Node): { name: string; pointer: string; reference: Node } {
    const { path, node } = this.components.add('schemas', wanted, schema);
    const [name = '', pointer] = [path.at(-1), formatPointer(path)];
    this.schemas.set(name, node);
    return { name, pointer, reference: mapping({ $ref: pointer }) };
  }
}
