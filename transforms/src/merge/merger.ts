import {
  model,
  openapi,
  tree,
  type Components,
  type Node,
  type Overload,
  type Parameter,
  type Specification,
} from '@oas-xform/core';
import { conditionsOf, type Condition } from './conditions';
import { IdentifiedSchemas } from './identified';
import type { Selection } from './tag';

/** A node that one overload brings to the merged operation. */
export interface Share {
  /** The position of the overload in its group. */
  readonly owner: number;
  readonly node: Node;
}

/** Shares with the same data. */
export type Equals = [Share, ...Share[]];

/** A schema in `components`, as a member of a union names it. */
export interface Branch {
  readonly name: string;
  readonly pointer: string;
  readonly reference: Node;
}

/** Something that OpenAPI cannot say of all the overloads at once. */
export interface Widening {
  /** What the merged operation says instead, as a clause. */
  readonly text: string;
  readonly at: Node | undefined;
  /** `info` where no client or server can go wrong by it. */
  readonly severity: 'warning' | 'info';
}

/** What is decided about a group before it is merged. */
interface Plan {
  /** For messages: `POST /teams/{id}`. */
  readonly title: string;
  readonly operationId: string;
  readonly selection: Selection;
  /** The parameters of each overload, with those that its key states. */
  readonly declared: readonly (readonly Parameter[])[];
  /** The ids of the parameters that go into the exploded object, if there is one. */
  readonly exploded: ReadonlySet<string> | undefined;
}

/** The state of merging one group: what it is made from, and what has been made for it. */
export class Merger implements Plan {
  readonly title: string;
  readonly operationId: string;
  readonly selection: Selection;
  readonly declared: Plan['declared'];
  readonly exploded: Plan['exploded'];
  /** For each overload. */
  readonly conditions: readonly (readonly Condition[])[];
  /** The schemas that were put in `components`, by name. */
  readonly schemas = new Map<string, Node>();
  /** For a schema of an overload, the component that it went to and the path inside that. */
  readonly moved = new Map<Node, readonly string[]>();
  /** The exploded object's name, and each overload's branch of it. */
  query: { name: string; branches: string[] } | undefined;
  readonly widenings = new Map<string, Widening>();
  /** Whether some schemas that differ have become an `anyOf`. */
  hasAnyOf = false;
  /** Whether some examples have been named after their overloads. */
  hasNamedExamples = false;
  readonly identified: IdentifiedSchemas;
  private readonly branches = new Map<Node, Map<string, Branch>>();

  constructor(
    readonly overloads: readonly [Overload, ...Overload[]],
    plan: Plan,
    readonly specification: Specification,
    private readonly components: Components,
  ) {
    this.title = plan.title;
    this.operationId = plan.operationId;
    this.selection = plan.selection;
    this.declared = plan.declared;
    this.exploded = plan.exploded;
    this.conditions = conditionsOf(plan.selection);
    this.identified = new IdentifiedSchemas(overloads, specification);
  }

  widen(text: string, at: Node | undefined, severity: Widening['severity'] = 'warning'): void {
    if (!this.widenings.has(text)) this.widenings.set(text, { text, at, severity });
  }

  /** A name for a schema of one overload, such as `AddMemberRequest`. */
  nameFor(owner: number, suffix: string): string {
    const stem = openapi.pascalCase(openapi.percentDecode(model.nameOf(this.overloads[owner] as Overload)));
    const usable = /^[A-Z]/.test(stem) && stem !== 'Default';
    return (usable ? stem : openapi.pascalCase(this.operationId) + (stem || String(owner + 1))) + suffix;
  }

  /** Puts a schema in `components`. */
  define(wanted: string, schema: Node): Branch {
    const { path, node } = this.components.add('schemas', wanted, this.identified.place(schema));
    const [name = '', pointer] = [path.at(-1), openapi.formatPointer(path)];
    this.schemas.set(name, node);
    return { name, pointer, reference: tree.mapping({ $ref: pointer }) };
  }

  /** The branch for a schema of an overload, made once for each `use` of it. */
  branchOnce(schema: Node, use: string, make: () => Branch): Branch {
    const made = this.branches.get(schema) ?? new Map<string, Branch>();
    const branch = made.get(use) ?? make();
    this.branches.set(schema, made.set(use, branch));
    return branch;
  }
}
