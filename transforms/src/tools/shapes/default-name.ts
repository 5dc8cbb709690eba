import { isRecordKey, type Node, type Specification } from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { isGenerated } from '../../way-back/merged/texts';
import type { Shape } from '../shape';

/** Gives links the new ids. Links inside records keep theirs, because records are read without shapes. */
const withLinksTo = (root: Node, ids: ReadonlyMap<string, string>): Node =>
  openapi.rewrite(root, {
    reference: ({ kind, text, path }) =>
      kind === 'id' && !path.some(isRecordKey) ? ids.get(text) : undefined,
    lookingFor: 'links',
  });

/** Whether another file links to an operation. Shapes cannot change other files, so its id must then stay. */
const isLinkedFromOutside = (id: string, specification: Specification): boolean =>
  specification.files.names.slice(1).some((file) => {
    const root = specification.rootOf(file);
    return root !== undefined && withLinksTo(root, new Map([[id, `${id} `]])) !== root;
  });

/**
 * Gives a merged operation the id and summary of its default overload, so that existing callers keep their function.
 */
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
