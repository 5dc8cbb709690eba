import type { Components, Node, Overload, Parameter, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { conditionsOf, type Condition } from './conditions';
import { IdentifiedSchemas } from './identified';
import type { Selection } from './tag';

/** A node that one overload contributes to the merged operation. */
export interface Share {
  /** The index of the overload in its group. */
  readonly owner: number;
  readonly node: Node;
}

/** A set of contributions whose nodes have the same data. */
export type Equals = [Share, ...Share[]];

/** A schema in `components`, and the `$ref` by which a union lists it. */
export interface Branch {
  readonly name: string;
  readonly pointer: string;
  readonly reference: Node;
}

/**
 * A place where the merged operation allows more, or says less, than its overloads, because OpenAPI cannot express it.
 */
export interface Widening {
  /** A clause for the message, saying what the merged operation has instead. */
  readonly text: string;
  readonly at: Node | undefined;
  /** This is `info` if the widening cannot make a client or server misbehave. */
  readonly severity: 'warning' | 'info';
}

/** The decisions about a group that are made before merging starts. */
interface MergePlan {
  /** Names the operation in messages, such as `POST /teams/{id}`. */
  readonly title: string;
  readonly operationId: string;
  readonly selection: Selection;
  /** The parameters of each overload, including those that only its key states. */
  readonly declared: readonly (readonly Parameter[])[];
  /** The ids of the parameters that go into the exploded object, if there is one. */
  readonly exploded: ReadonlySet<string> | undefined;
}

/** The state of one merge: its inputs, and the schemas and notes that it has produced so far. */
export class Merger implements MergePlan {
  readonly title: string;
  readonly operationId: string;
  readonly selection: Selection;
  readonly declared: MergePlan['declared'];
  readonly exploded: MergePlan['exploded'];
  /** The conditions that select each overload. */
  readonly conditions: readonly (readonly Condition[])[];
  /** The schemas that were added to `components`, by name. */
  readonly schemas = new Map<string, Node>();
  /**
   * Maps an overload's inline schema to the name of the component that it moved to, followed by its path inside that.
   */
  readonly moved = new Map<Node, readonly string[]>();
  /** The name of the exploded query object, and the name of each overload's branch. */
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
    plan: MergePlan,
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

  /** Suggests a component name for a schema of one overload, such as `AddMemberRequest`. */
  nameFor(owner: number, suffix: string): string {
    const stem = openapi.pascalCase(openapi.percentDecode(model.nameOf(this.overloads[owner] as Overload)));
    const usable = /^[A-Z]/.test(stem) && stem !== 'Default';
    return (usable ? stem : openapi.pascalCase(this.operationId) + (stem || String(owner + 1))) + suffix;
  }

  /** Adds a schema to `components`, under `wanted` or a free name like it. */
  define(wanted: string, schema: Node): Branch {
    const { path, node } = this.components.add('schemas', wanted, this.identified.place(schema));
    const [name = '', pointer] = [path.at(-1), openapi.formatPointer(path)];
    this.schemas.set(name, node);
    return { name, pointer, reference: tree.mapping({ $ref: pointer }) };
  }

  /** Calls `make` only once for each pair of schema and `use`, so that the same component is not defined twice. */
  branchOnce(schema: Node, use: string, make: () => Branch): Branch {
    const made = this.branches.get(schema) ?? new Map<string, Branch>();
    const branch = made.get(use) ?? make();
    this.branches.set(schema, made.set(use, branch));
    return branch;
  }
}
