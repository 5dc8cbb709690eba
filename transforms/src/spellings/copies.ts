import {
  isRecordKey,
  RECORDS,
  storedChecksumOf,
  type Node,
  type PathItem,
  type Specification,
} from '@oas-xform/core';
import * as openapi from '@oas-xform/core/openapi';
import * as tree from '@oas-xform/core/tree';
import { undeclareKeyParameters } from '../keys/key-parameters';
import { withNewIds } from '../operation-ids';
import { mapEveryParameter } from '../parameters';
import { renameInExpressions } from '../path-items/rename';
import { renamesOf, type Path } from './paths';
import type { Respelling } from './plan';
import { declarationsFor, withQueryParameters } from './respell';
import { isDeclaration, type Span } from './spans';

/** The further paths of a template: the deeper ones of `expanded`, and those without an optional segment. */

/** On a further path: the one that it is a copy `of`, and a checksum, to notice edits that the way back would lose. */
export const COPY = RECORDS.copy.key;

/** What later steps do to a copy does not count: references follow what moves, and keys leave records and parameters. */
export function checksumOf(pathItem: Node, specification: Specification): string {
  const undeclared = undeclareKeyParameters(pathItem, specification);
  return storedChecksumOf(
    openapi.rewrite(undeclared, { reference: () => '', drops: isRecordKey }, 'pathItems'),
  );
}

/** The template that an item is a copy of, if it is one. */
export const originalOf = ({ entry }: PathItem): string | undefined =>
  tree.textAt(tree.get(entry.value, COPY), 'of');

export function copyFor(
  { item, spans, target, paths }: Respelling,
  path: Path,
  claimId: (wanted: string) => string,
  specification: Specification,
): PathItem {
  const declarationsOf = (span: Span): Node[] => {
    const names = path.names.get(span) ?? [];
    const written = span.spansBy ? undefined : span.declared[0]?.resolved;
    if (!written) return declarationsFor(span, names, target, specification);
    return names.map((name) => tree.set(tree.set(written, 'name', name), 'required', true));
  };
  const inPath = spans.filter(({ variable }) => variable.kind !== 'query');
  let node = mapEveryParameter(item.entry.value, specification, (parameter) =>
    inPath.some((span) => isDeclaration(span, parameter)) ? undefined : parameter,
  );
  node = renameInExpressions(node, renamesOf(item, spans, path.template, specification), specification);
  node = withNewIds(node, (id) => claimId(`${id}_${paths.indexOf(path) + 1}`), specification);
  const declared = inPath.flatMap(declarationsOf);
  if (declared.length > 0)
    node = tree.set(
      node,
      'parameters',
      [...tree.items(tree.get(node, 'parameters')), ...declared],
      tree.keys(node),
    );
  node = tree.detach(
    openapi.referringToIdentified(withQueryParameters(node, spans, specification), specification),
  );
  node = openapi.rewrite(node, { drops: isRecordKey }, 'pathItems');

  const record = tree.short(
    tree.mapping({ of: paths[0].template, checksum: checksumOf(node, specification) }),
  );
  const { key, spelling } = tree.withKey(item.entry, openapi.withPath(item.entry.key, path.template));
  return { ...item, entry: { key, spelling, value: tree.set(node, COPY, record) } };
}
