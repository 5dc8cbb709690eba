import { posix } from 'node:path';
import type { Specification } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';

/** Names the schema dialect of a document. A schema means the same only within one dialect. */
const dialectOf = ({ isSwagger, version }: Specification): string =>
  isSwagger ? 'Swagger 2.0' : version < 3.1 ? 'OpenAPI 3.0' : 'OpenAPI 3.1 or later';

/** The top-level fields that an operation cannot override, each with the hint to give if inputs differ in it. */
const FOR_ALL = {
  host: 'convert both to OpenAPI 3 first, where each operation can have servers of its own',
  basePath: 'move the base paths into the keys, or convert both to OpenAPI 3 first',
  jsonSchemaDialect: 'give both one dialect, and $schema to the schemas that need another',
};

/** Refuses inputs that cannot be combined into one document. */
export function checkCompatible([first, ...others]: readonly Specification[]): void {
  for (const other of others) {
    if (!first) return;
    const [one, two] = [first, other].map(({ entry }) => posix.basename(entry));
    const [a, b] = one === two ? [first.entry, other.entry] : [one ?? '', two ?? ''];
    if (dialectOf(first) !== dialectOf(other)) {
      other.fail(tree.get(other.root, other.isSwagger ? 'swagger' : 'openapi'), {
        code: 'cannot-join',
        cause: `${a} is ${dialectOf(first)} and ${b} is ${dialectOf(other)}, whose schemas follow different rules`,
        hint: 'upgrade the older one first',
      });
    }
    for (const [key, hint] of Object.entries(FOR_ALL)) {
      const [ours, theirs] = [first, other].map(
        ({ root }) => tree.textAt(root, key)?.replace(/\/$/, '') || 'none',
      );
      if (ours === theirs) continue;
      other.fail(tree.get(other.root, key), {
        code: 'cannot-join',
        cause: `${a} has the ${key} ${ours ?? ''} and ${b} has ${theirs ?? ''}, but a document has one for all its operations`,
        hint,
      });
    }
  }
}
