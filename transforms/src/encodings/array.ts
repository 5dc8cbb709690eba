import * as tree from '@oas-xform/core/tree';
import { listEncoding } from '../path-items/listed';
import { labelOfVersion, versionOf } from '../path-items/media-version';

const areDistinct = (labels: readonly (string | undefined)[]): boolean =>
  !labels.includes(undefined) && new Set(labels).size === labels.length;

/** `get: [operation, operation]` */
export const array = listEncoding({
  name: 'array',
  path: [],

  read(method, _, host, specification) {
    const operations = tree.items(method);
    const versions = operations.map((operation) => versionOf(operation, host, specification));
    const byVersion = areDistinct(versions);
    return operations.map((operation, index) => {
      const label = byVersion
        ? labelOfVersion(versions[index] ?? '')
        : (tree.textAt(operation, 'operationId') ?? String(index + 1));
      return { operation, label: operations.length > 1 ? label : undefined };
    });
  },

  write: (members, finish) =>
    tree.sequenceOf(members.map(({ operation }, index) => finish(index, operation))),
});
