import { checksumOf, type Node } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { SchemaHoles } from '../merged/schema-holes';
import { branchName, type Stored } from '../merged/stored';
import { tagIn } from './branches';

/**
 * A hole such as `(using Cat)` knows a branch by its name, and neither an editor's rename nor a bundler changes that
 * text. This finds the branches that have only got a new name. Where the evidence is weak, it finds none.
 */

/** The name that a hole has, and the `$ref` that the union has now. */
type Pair = readonly [name: string, reference: string];

/** A bundler makes `Cat.yaml` the component `Cat`, or `Cat-2` if that name is taken. */
const isBundledAs = (name: string, reference: string): boolean => {
  const [stem, now] = [name.replace(/\.(?:json|ya?ml)$/, ''), branchName(reference)];
  return now === stem || now.replace(/[-_]\d+$/, '') === stem;
};

/** Whether the new names suggest another order than the old ones had, as `[MyDog, MyCat]` for `[Cat, Dog]` does. */
const seemReordered = (names: readonly string[], references: readonly string[]): boolean =>
  names.some((name, index) => {
    const resembles = (reference = ''): boolean => branchName(reference).includes(name);
    return !resembles(references[index]) && references.some((reference) => resembles(reference));
  });

/** Whether the renames are the only edit: with the old names put back, the operation has its recorded checksum. */
function isProven(pairs: readonly Pair[], stored: Stored): boolean {
  const before = new Map(
    pairs.map(([name, reference]) => [
      reference,
      reference.replace(/[^/]*$/, () => encodeURIComponent(name)),
    ]),
  );
  const now = new Map(pairs);
  const made = [...stored.schemas].map(
    (name) => stored.schemaNamed(branchName(now.get(name) ?? name)) ?? tree.nodeOf(null),
  );
  const withOldNames = (node: Node): Node => {
    const old = before.get(tree.stringOf(node) ?? '');
    return old === undefined ? tree.mapValues(node, withOldNames) : tree.nodeOf(old);
  };
  const checked = withOldNames(tree.sequence([stored.checkedOperation(), ...made]));
  return checksumOf(checked) === stored.checksums[stored.version === 1 ? 1 : 0];
}

/** Returns those of the `$ref`s that a discriminator maps an overload's tag to, in the order of the overloads. */
function inOrderOfTags(references: readonly string[], union: Node, stored: Stored): string[] {
  const mapping = tree.dig(union, ['discriminator', 'mapping']);
  const mapped = (tagIn(stored)?.values ?? []).flatMap((value) => tree.textAt(mapping, value) ?? []);
  return mapped.filter((reference) => references.includes(reference));
}

/** Returns the `$ref` that each renamed branch has now, by its old name. `holes` have been filled once. */
export function renamedBranches({ asked, lost }: SchemaHoles, stored: Stored): Map<string, string> {
  const spelledOut = new Set(stored.references.map(({ text }) => text));
  const certain: Pair[] = [];
  const inOrder: Pair[] = [];
  for (const [union, names] of asked) {
    const gone = [...names].filter((name) => lost.has(name));
    const fresh = openapi
      .branchesOf(union)
      .flatMap((branch) => tree.textAt(branch, '$ref') ?? [])
      .filter((reference) => !names.has(branchName(reference)) && !spelledOut.has(reference));
    const tagged = inOrderOfTags(fresh, union, stored);
    if (tagged.length === gone.length) {
      certain.push(...gone.map((name, index): Pair => [name, tagged[index] ?? '']));
      continue;
    }
    const successors = fresh.length === gone.length && !seemReordered(gone, fresh) ? fresh : [];
    gone.forEach((name, index) => {
      const bundled = fresh.filter((reference) => isBundledAs(name, reference));
      const reference = bundled.length === 1 ? bundled[0] : successors[index];
      if (reference === undefined) return;
      // In a union with a tag, one branch in the place of another may well be a new overload.
      const isOnlyOne = gone.length === 1 && !stored.schemaNamed(name) && !tree.has(union, 'discriminator');
      (bundled.length === 1 || isOnlyOne ? certain : inOrder).push([name, reference]);
    });
  }
  const all = [...inOrder, ...certain];
  return new Map(inOrder.length > 0 && isProven(all, stored) ? all : certain);
}
