import { isRecordKey, openapi, tree, type Node, type Specification } from '@oas-xform/core';
import { isGenerated } from '../../record/merged/texts';
import type { Shape } from '../shape';

/** Gives links the new ids. Links inside records keep theirs, because records are read without shapes. */
const withLinksTo = (root: Node, ids: ReadonlyMap<string, string>): Node =>
  openapi.rewrite(root, {
    reference: ({ kind, text, path }) =>
      kind === 'id' && !path.some(isRecordKey) ? ids.get(text) : undefined,
    lookingFor: 'links',
  });

/** Shapes leave other files alone, so a link there keeps its operation's id from changing. */
const isLinkedFromOutside = (id: string, specification: Specification): boolean =>
  specification.files.names.slice(1).some((file) => {
    const root = specification.rootOf(file);
    return root !== undefined && withLinksTo(root, new Map([[id, `${id} `]])) !== root;
  });

/** A group with a default overload goes by that overload's name, so that its callers keep their function. */
export const defaultName: Shape = {
  name: 'default-name',
  apply(specification, context) {
    const ids = new Map<string, string>();
    const named = context.mapMerged(specification, (operation, { overloads }) => {
      const own = overloads.find(({ fragment }) => fragment === undefined)?.operation;
      if (!own) return operation;
      return ['operationId', 'summary'].reduce((result, key) => {
        const [text, generated] = [tree.textAt(own, key), tree.textAt(operation, key)];
        if (text === undefined || generated === undefined || text === generated) return result;
        if (!isGenerated(operation, key)) return result;
        if (key === 'operationId' && isLinkedFromOutside(generated, specification)) return result;
        if (key === 'operationId') ids.set(generated, text);
        return tree.set(result, key, text);
      }, operation);
    });
    return ids.size > 0 ? named.with(withLinksTo(named.root, ids)) : named;
  },
};
