import type { Found, Node, Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { formatPath } from './change';

/** Keeps the references whole that people have added since `--for`, and that lead to something which a shape wrote. */

const pointerOf = (found: Found, specification: Specification): string =>
  openapi.isSchemaName(found)
    ? openapi.formatPointer([...openapi.sectionOf('schemas', specification), found.text])
    : found.text;

interface Broken {
  readonly found: Found;
  /** Where in the shaped root file it led. */
  readonly path: readonly string[];
}

/** Lists the references that lead somewhere in `shaped`, and nowhere in `plain`. */
function brokenIn(plain: Specification, shaped: Specification, lookingFor: openapi.Search): Broken[] {
  return plain.files.names.flatMap((file) =>
    openapi.referencesIn(plain.rootOf(file) as Node, 'other', { lookingFor }).flatMap((found) => {
      const pointer = pointerOf(found, plain);
      const target =
        found.kind === 'id' || plain.lookup(pointer, file) ? undefined : shaped.lookup(pointer, file);
      return target ? { found, path: target.path } : [];
    }),
  );
}

/**
 * Puts back into `plain` each component of a shape that is still referred to, as `shaped` has it. A reference to
 * anything else that has gone with the shapes is refused.
 */
export function withReferredComponents(plain: Specification, shaped: Specification): Specification {
  const section = openapi.sectionOf('schemas', shaped);
  const gone = tree
    .keys(tree.dig(shaped.root, section))
    .filter((name) => !tree.dig(plain.root, [...section, name]));
  const lookingFor = openapi.pointersIntoPathsOrTo(gone);
  const broken = brokenIn(plain, shaped, lookingFor);
  if (broken.length === 0) return plain;

  const root = broken.reduce((current, { found, path }) => {
    const component = path.slice(0, section.length + 1);
    if (!gone.some((name) => formatPath([...section, name]) === formatPath(component))) {
      shaped.fail(found.node, {
        code: 'edited-shape',
        cause: `${found.text} leads into something that --for wrote, which goes with the shapes`,
        hint: 'refer to a schema in components instead; or keep the document as it is with --strip',
      });
    }
    shaped.report('info', found.node, {
      code: 'shape-kept',
      cause: `${formatPath(component)} was made by --for, and stays because it is referred to`,
      hint: 'it is your schema from now on; if it is a copy, refer to its original instead',
    });
    return tree.updateAt(current, component, () => tree.dig(shaped.root, component) as Node);
  }, plain.root as Node);
  // A component that stays may refer to further ones.
  return withReferredComponents(plain.with(root), shaped);
}
