import { groupBy, type Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { declaredAs } from '../version-parameter';
import { isVersion } from '../identify/order';
import { allowedValues } from '../identify/overloads';
import type { Edition } from './compare';
import type { Input } from './inputs';
import { statedVersion } from './labelling';
import { isOperation, type JoinPart, type OperationPart } from './parts';
import type { JoinPlan } from './plan';
import { urlsIn } from './services';

/** Warns of what a join cannot make right by itself. */

/** Returns the schemas of a part that have an `$id` or an `$anchor`, at any depth, by their URIs. */
function identifiedIn({ content, role, input }: JoinPart): Map<string, Node> {
  const found = new Map<string, Node>();
  if (openapi.filesThatMayHold(input.specification.files, 'identifiers').length === 0) return found;
  let identifiers: openapi.Identifiers | undefined;
  const enter = (schema: Node, own: openapi.Role): undefined => {
    if (own !== 'schemas' || !openapi.isIdentified(schema)) return;
    const uri = (identifiers ??= new openapi.Identifiers(content)).referenceTo(schema);
    if (uri !== undefined) found.set(uri, schema);
  };
  openapi.rewrite(content, { enter, lookingFor: 'identifiers' }, role);
  return found;
}

/** JSON Schema lets a URI identify one schema, and validators such as ajv stop at the second. */
export function warnOfRepeatedIdentifiers({ editions, inputs }: JoinPlan): void {
  const holders = new Map<string, Edition>();
  const ageOf = ({ newest }: Edition): number => -inputs.indexOf(newest.input);
  for (const edition of [...editions.values()].flat().sort((a, b) => ageOf(a) - ageOf(b))) {
    const { id, input } = edition.newest;
    for (const [uri, schema] of identifiedIn(edition.newest)) {
      const holder = holders.get(uri) ?? edition;
      holders.set(uri, holder);
      if (holder.parts.some((part) => part.input === input)) continue;
      const key = openapi.IDENTIFIER_KEYS.find((each) => tree.has(schema, each)) ?? '';
      input.specification.report('warning', tree.field(schema, key), {
        code: 'identifier-kept',
        cause: `${id} of ${input.version} keeps the ${key} ${tree.textAt(schema, key) ?? ''}, which ${holder.newest.id} of ${holder.newest.input.version} has too, so that two schemas have one URI`,
        hint: `give each version its own ${key}`,
      });
    }
  }
}

/** Under `--by`, clients must send a label. One that is only the name of a file is not what they send today. */
export function warnOfMadeUpValues({ by, inputs, parts }: JoinPlan): void {
  if (!by) return;
  const declaresLabel = ({ specification, version }: Input, { overload }: OperationPart): boolean => {
    const written = openapi
      .operationsOf(overload.item.entry.value)
      .find(({ key }) => key === overload.method);
    const parameters = written
      ? openapi.effectiveParameters(overload.item.entry.value, written.value, specification)
      : [];
    const declared = declaredAs(by, parameters);
    return declared !== undefined && allowedValues(declared, specification).includes(version);
  };
  for (const input of inputs) {
    const { specification, version } = input;
    if (isVersion(version) || version === statedVersion(specification)) continue;
    const operations = parts.get(input)?.filter(isOperation) ?? [];
    if (!operations.some((part) => part.isSelected && !declaresLabel(input, part))) continue;
    specification.report('warning', tree.dig(specification.root, ['info', 'version']), {
      code: 'version-made-up',
      cause: `clients must send ${by.name}: ${version}, a value that comes only from the name of this file`,
      hint: 'put the value that they send in info.version, or at the end of the file name',
    });
  }
}

/** One merged operation lists the servers of all its overloads, and a client then sends every request to the first. */
export function warnOfMergedServices({ operations }: JoinPlan): void {
  const urlsOf = ({ content }: OperationPart): string[] => urlsIn(tree.get(content, 'servers'));
  const groups = groupBy(
    [...operations.keys()].map(({ newest }) => newest),
    ({ overload }) => `${overload.method.toUpperCase()} ${openapi.shapeOf(overload.path)}`,
  );
  for (const [first, ...others] of groups.values()) {
    const ours = urlsOf(first);
    const other = others.find(
      (each) =>
        each.input !== first.input &&
        urlsOf(each).length > 0 &&
        !urlsOf(each).some((url) => ours.includes(url)),
    );
    if (!other || ours.length === 0) continue;
    const { method, path, operation } = first.overload;
    first.input.specification.report('warning', operation, {
      code: 'services-merged',
      cause: `${method.toUpperCase()} ${path} of ${ours[0] || '/'} and of ${urlsOf(other)[0] || '/'} become one operation, since no base path tells them apart`,
      hint: 'use --separate, or give each service a base path of its own',
    });
  }
}
