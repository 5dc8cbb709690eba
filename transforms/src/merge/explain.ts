import type { Overload, Specification } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { ownMediaTypes } from './conditions';
import { listBriefly } from './markdown';
import type { Merger } from './merger';
import { reportLooserSecurity } from './security';
import { optionalTag } from './tag';

/** Reports what the merged operation could not express. */

const haveBodies = ({ overloads, specification }: Merger): boolean =>
  overloads.every(
    ({ operation, parameters }) => openapi.requestContent(operation, parameters, specification).length > 0,
  );

function reportWidenings({ widenings, specification, title, overloads }: Merger): void {
  const all = [...widenings.values()];
  if (all.length === 0) return;
  const worst = all.find(({ severity }) => severity === 'warning') ?? all[0];
  specification.report(worst?.severity ?? 'info', worst?.at?.origin ? worst.at : overloads[0].operation, {
    code: 'widened',
    cause: `${title} says less than its overloads did: ${all.map(({ text }) => text).join('; ')}`,
    hint: specification.isSwagger
      ? 'Swagger 2.0 has no oneOf; OpenAPI 3 can keep differing schemas apart'
      : 'the record keeps what each overload said',
  });
}

function reportImposedTag(merger: Merger, imposed: string): void {
  const { overloads, specification, title } = merger;
  const { tag } = merger.selection;
  const changed = (tag?.addedTo ?? []).map((owner) => overloads[owner] as Overload);
  if (changed.length > 0) {
    specification.report('warning', changed[0]?.operation, {
      code: 'tag-added',
      cause: `the wire format of ${title} changes: ${listBriefly(changed.map(model.nameOf))} now need${changed.length === 1 ? 's' : ''} the body property ${imposed}`,
      hint: 'clients must send it, and the server must accept it',
    });
  } else if (tag?.id !== `body.${imposed}` && haveBodies(merger)) {
    specification.report('warning', overloads[0].operation, {
      code: 'tag-unusable',
      cause: `${title} cannot be discriminated on ${imposed}: a body is not an object, the property is not a string that requests send, or two overloads have the same value`,
      hint: 'choose another name for --tag, or leave this group out with --select',
    });
  }
}

function reportNoTag(merger: Merger): void {
  const { overloads, specification, title } = merger;
  const head = `${title} has no discriminator${merger.hasAnyOf ? ', and uses anyOf where schemas differ' : ''}`;
  const optional = optionalTag(overloads, specification);
  if (optional !== undefined) {
    return specification.report('info', overloads[0].operation, {
      code: 'no-tag',
      cause: `${head}: the body property ${optional} differs, but not every overload requires it`,
      hint: `if requests always have ${optional}, add it to required`,
    });
  }
  const names = [...new Set(merger.conditions.flat().map(({ name }) => name))];
  const why =
    names.length > 0
      ? `its overloads differ in ${listBriefly(names)}, but ${names.length > 1 ? 'none of these has its own' : 'that does not have its own'} value in each`
      : 'no parameter or body property has its own value in each overload';
  specification.report('info', overloads[0].operation, {
    code: 'no-tag',
    cause: `${head}: ${why}`,
    ...(haveBodies(merger) && {
      hint: '--tag NAME would add a body property to discriminate on, which changes the wire format',
    }),
  });
}

/** Reports a path parameter that is multi-segment in only some overloads. With one key for all, it now is for each. */
function reportSpans({ overloads, specification, title }: Merger): void {
  const inPath = overloads.flatMap(({ parameters }) => parameters.filter(({ place }) => place === 'path'));
  const marked = inPath.filter(openapi.isMarkedMultiSegment);
  const mixed = marked.find(({ id }) => inPath.some((other) => other.id === id && !marked.includes(other)));
  if (!mixed) return;
  specification.report('info', mixed.node, {
    code: 'widened',
    cause: `the path parameter ${mixed.name} of ${title} spans segments, which it does in only some of its overloads`,
    hint: 'add --to greedy, and those overloads get a key of their own',
  });
}

/** Reports undeclared path parameters. Validators may have skipped them in `x-ms-paths`, but will not in `paths`. */
export function reportUndeclared(
  overloads: readonly Overload[],
  path: string,
  specification: Specification,
): void {
  if (!path.includes('{')) return;
  const parameters = overloads.flatMap((overload) => overload.parameters);
  if (parameters.some(({ resolved }) => tree.has(resolved, '$ref'))) return;
  const missing = openapi
    .pathParametersOf(path, parameters, specification)
    .filter(
      ({ variable, declared }) =>
        declared.length === 0 && variable.kind !== 'query' && /^\w/.test(variable.name),
    );
  if (missing.length === 0) return;
  specification.report('info', overloads[0]?.operation, {
    code: 'undeclared-parameter',
    cause: `${overloads[0]?.method.toUpperCase()} ${path} declares no path parameter ${missing.map(({ variable }) => variable.name).join(', ')}`,
    hint: 'declare it: validators and generators refuse a path with a parameter that is not declared',
  });
}

/** Reports on a merge. Returns what tells the overloads apart: the tag's id, `media type`, or undefined. */
export function explain(merger: Merger, imposed: string | undefined): string | undefined {
  const { overloads, selection } = merger;
  reportWidenings(merger);
  if (overloads.length === 1) return undefined;
  reportSpans(merger);
  reportLooserSecurity(merger);
  if (imposed !== undefined) reportImposedTag(merger, imposed);
  if (selection.tag) return selection.tag.id;
  const mediaTypes = ownMediaTypes(merger);
  if (mediaTypes.length > 0 && mediaTypes.every((own) => own.length > 0)) return 'media type';
  reportNoTag(merger);
  return undefined;
}
