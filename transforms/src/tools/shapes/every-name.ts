import { groupBy, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import type { Shape } from '../shape';
import { containerOf, NameLists } from './name-lists';
import { mapContent, mapField } from './operation-parts';

function withNames(schema: Node, lists: NameLists, specification: Specification): Node {
  const branches = tree.items(tree.get(schema, 'anyOf'));
  if (branches.length < 2 || openapi.tagOf(branches, specification) !== undefined) return schema;
  const names = lists.schemaFor(branches);
  if (names) return tree.mapping({ allOf: [schema, names] });

  // With mixed kinds, the objects get one list and the arrays another. Other branches get none.
  const byContainer = groupBy(branches, (branch) => containerOf(branch, specification));
  const grouped = [...byContainer].flatMap(([container, alike]) => {
    const own = container && lists.schemaFor(alike);
    return own ? tree.mapping({ allOf: [{ anyOf: alike }, own] }) : alike;
  });
  return grouped.length < branches.length ? tree.set(schema, 'anyOf', grouped) : schema;
}

/** What the lists cost, and what they cannot cure. */
const lossesOf = ({ hasDictionary, unlisted }: NameLists): string[] =>
  [
    hasDictionary &&
      'where one overload has a dictionary, the others keep properties that they do not declare, in responses too',
    unlisted.size > 0 &&
      `fields inside ${[...unlisted].join(', ')} can be lost, since some overloads have different objects there and others another kind of value`,
  ].filter((loss) => loss !== false);

/** Some tools keep only the properties of the first branch of an untagged `anyOf` that fits. */
export const everyName: Shape = {
  name: 'every-name',
  givesUp: "the type of an untagged body or response also lists the other overloads' properties, as optional",
  apply(specification, context) {
    const lists = new NameLists(specification);
    const shaped = context.mapMerged(specification, (operation) =>
      mapContent(operation, specification, (content) =>
        mapField(content, 'schema', (schema) => withNames(schema, lists, specification)),
      ),
    );
    const root = lists.addComponentsTo(shaped.root);
    for (const cause of lossesOf(lists))
      specification.report('info', undefined, {
        code: 'given-up',
        cause,
        hint: '--separate gives each overload its own schemas',
      });
    return shaped.with(root);
  },
};
