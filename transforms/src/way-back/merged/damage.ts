import { damagedRecord, type Found, type Node } from '@oas-xform/core';
import * as tree from '@oas-xform/core/tree';
import { branchName, META, OVERLOADS, referencesIn, type Stored } from './stored';

/**
 * Detects changes by other tools that make a record unusable. Each error names the change that was the likely cause.
 */

const isRef = ({ kind }: Found): boolean => kind === 'ref';

const refsIn = (node: Node): Found[] => referencesIn(node).filter(isRef);

/** Returns the `$ref`s in the outlines that point at missing components. */
export function danglingIn({ references, specification }: Stored): Found[] {
  const isComponent = /^#\/(?:components|definitions|parameters|responses)\//;
  return references.filter(isRef).filter(({ text }) => isComponent.test(text) && !specification.lookup(text));
}

const isSwaggerParameter = (node: Node): boolean =>
  /^(?:body$|formData\.)/.test(tree.stringOf(node) ?? '') ||
  tree.has(node, 'type') ||
  tree.textAt(node, 'in') === 'body';

/** Whether an outline has Swagger 2.0 fields. Record format 1 does not store the OpenAPI version, so it is inferred. */
const showsSwagger = (outline: Node): boolean =>
  tree.has(outline, 'consumes') ||
  tree.has(outline, 'produces') ||
  tree.items(tree.get(outline, 'parameters')).some(isSwaggerParameter) ||
  tree.fields(tree.get(outline, 'responses')).some(({ value }) => tree.has(value, 'schema'));

export function checkVersionOfOpenApi(stored: Stored, title: string): void {
  const { specification, meta, version, outlines } = stored;
  const wasSwagger =
    version > 1
      ? tree.has(meta, 'swagger')
      : specification.isSwagger ||
        (stored.operationChecksum() !== stored.checksums[1] && outlines.some(showsSwagger));
  if (wasSwagger === specification.isSwagger) return;
  const [then, now] = wasSwagger
    ? ['Swagger 2.0', 'upgraded to OpenAPI 3']
    : ['OpenAPI 3', 'converted to Swagger 2.0'];
  specification.fail(meta, {
    code: 'outdated-record',
    cause: `${title} was merged as ${then}, and the document has been ${now} since, but not its record`,
    hint: `split the ${then} document, change its version, and merge again; or run --strip to keep this one merged`,
  });
}

/** Refuses a record that refers to a missing component. Tools that prune components miss the `$ref`s in records. */
export function checkComponents(stored: Stored, title: string): void {
  const { specification, meta, version } = stored;
  const known = tree.textsOf(tree.get(meta, 'dangling'));
  const gone = danglingIn(stored).find(({ text }) => !known.includes(text));
  if (!gone || refsIn(stored.operation).some(({ text }) => text === gone.text)) return;
  const message = {
    code: 'outdated-record',
    cause: `${gone.text} is gone, but an overload of ${title} needs it: a tool that prunes unused components, or a rename, may have passed over ${OVERLOADS}`,
    hint: 'put it back, or correct the reference; prune only a copy made with --strip',
  };
  // Format 1 does not list the references that were broken before the merge, and such a document must still split.
  if (version === 1) specification.report('warning', gone.node, message);
  else specification.fail(gone.node, message);
}

/** Refuses a record whose generated schemas were moved to other files, or removed while `$ref`s still point at them. */
export function checkSchemas(stored: Stored, lost: ReadonlySet<string>, title: string): void {
  const { specification, meta } = stored;
  const gone = new Set([...lost, ...[...stored.schemas].filter((name) => !stored.schemaNamed(name))]);
  for (const { text } of gone.size > 0 ? refsIn(stored.operation) : []) {
    const name = branchName(text).replace(/\.(?:json|ya?ml)$/, '');
    if (!gone.has(name)) continue;
    if (text.startsWith('#') && !specification.lookup(text))
      damagedRecord(
        specification,
        tree.get(meta, 'schemas'),
        `the schema ${name} has been removed or renamed`,
      );
    if (text.startsWith('#')) continue;
    specification.fail(tree.field(stored.written, META)?.origin ? meta : specification.root, {
      code: 'outdated-record',
      cause: `the document has been spread over files since ${title} was merged, and its record does not know ${text}`,
      hint: 'bundle the files into one, as with redocly bundle, and split that',
    });
  }
}
