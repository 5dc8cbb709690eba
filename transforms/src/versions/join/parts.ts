import type { Node, Role, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { idsIn } from '../nested-operations';
import { componentsOf, type Component } from '../sections';
import { inheritedKeys, withHookSecurity } from '../top-level';
import { declaredAs, requiringVersions, type VersionParameter } from '../version-parameter';
import { includesVersion } from '../identify/order';
import { allowedValues } from '../identify/overloads';
import type { Input } from './inputs';

/** A part is the unit that a join either shares or keeps apart: one operation or component of one input. */

interface Compared {
  /** An id that is the same in every input, such as `get /pets` or `schemas/Pet`. */
  readonly id: string;
  readonly input: Input;
  /** The part's own content, normalised so that equal meaning gives equal data. */
  readonly content: Node;
  readonly role: Role;
}

export interface OperationPart extends Compared {
  readonly overload: model.Overload;
  /** Whether the `--by` parameter is declared on it, with a placeholder for the versions that will share it. */
  readonly isSelected: boolean;
}

export interface ComponentPart extends Compared {
  readonly component: Component;
}

export type JoinPart = OperationPart | ComponentPart;

export const isOperation = (part: JoinPart): part is OperationPart => 'overload' in part;

export const operationPartId = (method: string, key: string): string => `${method} ${key}`;

/** Returns the fields that a path item cannot pass to its operations: its summary, description and extensions. */
export const ownFieldsOf = (pathItem: Node): Node =>
  tree.mappingOf(
    tree
      .fields(pathItem)
      .filter((entry) => !openapi.holdsOperations(entry) && !['parameters', 'servers'].includes(entry.key)),
  );

/** Returns an operation with everything that it inherits, so that comparing ignores where a thing is declared. */
function contentOf({ operation, parameters, item }: model.Overload, specification: Specification): Node {
  const inherited = inheritedKeys(specification);
  const own = tree
    .fields(withHookSecurity(operation, 'operation', specification))
    .filter(({ key }) => key !== 'parameters' && !inherited.includes(key));
  const effective = inherited.flatMap(
    (key) =>
      tree.field(operation, key) ??
      tree.field(item.entry.value, key) ??
      tree.field(specification.root, key) ??
      [],
  );
  const sorted = parameters.toSorted((a, b) => (a.id < b.id ? -1 : 1)).map(({ node }) => node);
  const added = tree.mapping({ parameters: sorted, pathItem: ownFieldsOf(item.entry.value) });
  return tree.mappingOf([...own, ...effective, ...added.entries]);
}

/** A placeholder for the versions that will share the operation. */
const ANY_VERSION = '*';

function operationPart(
  written: model.Overload,
  input: Input,
  by: VersionParameter | undefined,
): OperationPart {
  const { specification, version } = input;
  const declared = by && declaredAs(by, written.parameters);
  const values = declared ? allowedValues(declared, specification) : [];
  // If an operation's parameter lists only other values, those win over the label of its document.
  const isSelected = by !== undefined && (values.length === 0 || includesVersion(values, version));
  const overload = isSelected
    ? model.overloadOf(
        written.item,
        written.method,
        requiringVersions(written, by, [ANY_VERSION], specification),
        specification,
      )
    : written;
  const id = operationPartId(overload.method, overload.item.entry.key);
  return { id, input, role: 'operation', content: contentOf(overload, specification), overload, isSelected };
}

function componentPart(component: Component, input: Input): ComponentPart {
  const { id, section, entry } = component;
  const content = withHookSecurity(entry.value, section.role, input.specification);
  return { id, input, role: section.role, content, component };
}

/** Returns the content of a part without some fields. A property or an example's key of such a name is no field. */
export const contentWithout = ({ content, role }: JoinPart, drops: (key: string) => boolean): Node =>
  openapi.rewrite(content, { drops }, role);

/** Returns the parts of an input. The fields that are `ignored` are no part of their content. */
export function joinPartsOf(
  input: Input,
  by: VersionParameter | undefined,
  ignored: readonly string[],
): JoinPart[] {
  const { specification } = input;
  const overloads = model
    .familiesOf(specification)
    .flatMap(({ items }) => items.flatMap((item) => model.overloadsOf(item, specification)));
  const parts = [
    ...overloads.map((overload) => operationPart(overload, input, by)),
    ...componentsOf(specification).map((component) => componentPart(component, input)),
  ];
  if (ignored.length === 0) return parts;
  return parts.map((part) => ({ ...part, content: contentWithout(part, (key) => ignored.includes(key)) }));
}

/** Returns the `operationId`s in a part, including those of callbacks. */
export const operationIdsIn = ({ content, role }: JoinPart): string[] => idsIn(content, role);
