import type { Node } from '@oas-xform/core';
import * as model from '@oas-xform/core/model';
import * as tree from '@oas-xform/core/tree';
import { mapOperationsIn } from '../nested-operations';
import { componentsOf, isWebhooks } from '../sections';
import type { Input } from './inputs';

/** Unites the `tags` and `x-tagGroups` of the inputs. Each is described as in the newest input that has it. */

const GROUPS = 'x-tagGroups';

const nameOf = (node: Node): string | undefined => tree.textAt(node, 'name');

const tagsOf = (holder: Node): string[] => tree.textsOf(tree.get(holder, 'tags'));

function withAllDeclared(top: Node, inputs: readonly Input[]): Node {
  const own = tree.get(top, 'tags');
  const lists = [own, ...inputs.map(({ specification }) => tree.get(specification.root, 'tags'))];
  const all = lists.flatMap((list) => tree.asSequence(list)?.entries ?? []);
  const united = tree.distinct(all, ({ value }) => tree.get(value, 'name'));
  if (united.length <= tree.items(own).length) return top;
  return tree.set(top, 'tags', tree.withEntries(tree.editableSequence(own), united), ['paths']);
}

/** Returns an input's groups. If it has none, a reference page showed all its tags, so they make one group. */
function groupsOf({ specification, version }: Input): readonly Node[] {
  const { root } = specification;
  if (tree.has(root, GROUPS)) return tree.items(tree.get(root, GROUPS));
  const tags = new Set(tree.items(tree.get(root, 'tags')).flatMap((tag) => nameOf(tag) ?? []));
  const entries = [
    ...model.familiesOf(specification).flatMap(({ items }) => items),
    ...componentsOf(specification).filter(({ section }) => isWebhooks(section)),
  ];
  for (const { entry } of entries) {
    mapOperationsIn(entry.value, 'pathItems', (operation) => {
      for (const tag of tagsOf(operation)) tags.add(tag);
      return operation;
    });
  }
  const name = tree.textOf(tree.dig(root, ['info', 'title'])) ?? version;
  return [tree.mapping({ name, tags: tree.shortList([...tags]) })];
}

const withItems = (list: Node | undefined, added: readonly Node[]): Node =>
  tree.withEntries(tree.editableSequence(list), [
    ...tree.editableSequence(list).entries,
    ...tree.editableSequence(tree.nodeOf(added)).entries,
  ]);

/** Adds those tags of an input's group that are in no group yet, since Redoc hides such tags and their operations. */
function withGroup(groups: Node, group: Node): Node {
  const shown = new Set(tree.items(groups).flatMap(tagsOf));
  const missing = tagsOf(group).filter((tag) => !shown.has(tag));
  if (missing.length === 0) return groups;
  const namesake = tree.items(groups).find((other) => nameOf(other) === nameOf(group));
  if (!namesake) {
    const isWhole = missing.length === tagsOf(group).length;
    return withItems(groups, [isWhole ? group : tree.set(group, 'tags', tree.shortList(missing))]);
  }
  const tags = withItems(
    tree.get(namesake, 'tags'),
    missing.map((tag) => tree.nodeOf(tag)),
  );
  return tree.mapValues(groups, (other) => (other === namesake ? tree.set(other, 'tags', tags) : other));
}

/** `inputs` has the newest first. */
export function withAllTags(top: Node, inputs: readonly Input[]): Node {
  const declared = withAllDeclared(top, inputs);
  if (!inputs.some(({ specification }) => tree.items(tree.get(specification.root, GROUPS)).length > 0))
    return declared;
  const own = tree.get(top, GROUPS);
  const groups = inputs.flatMap(groupsOf).reduce(withGroup, own ?? tree.sequenceOf([]));
  return groups === own ? declared : tree.set(declared, GROUPS, groups, ['paths']);
}
