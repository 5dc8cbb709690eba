import { parseFile, RECORDS, tree } from '@oas-xform/core';
import { usageError } from '../failure';
import type { ChoiceOptions } from '../files/choose';
import { expandInputs, type Input } from '../files/inputs';
import { realFile } from '../files/paths';
import type { Sources } from '../files/sources';

/** Only a field at the top makes it one: a `package.json` may name a package `openapi`. */
function isDocument(file: string, sources: Sources): boolean {
  const original = sources.open(file);
  if (!original.mayBeOpenApi) return false;
  // A watch has to see the mending of a document that cannot be parsed.
  sources.visits.files.add(file);
  const { root } = parseFile(file, original.text);
  return tree.has(root, 'openapi') || tree.has(root, 'swagger');
}

/** An earlier join may take a further version in place, since the result holds all that it held. */
function refuseOverwriting(inputs: readonly Input[], out: string, sources: Sources): void {
  const lost = inputs.find(({ file, named }) => named && realFile(file) === realFile(out));
  if (lost && !sources.open(lost.file).text.includes(RECORDS.join.key))
    throw usageError('the joined document would overwrite one of its inputs', 'give -o another name');
}

/** The files to join. A folder or glob stands for the documents in it, and not for the files that those refer to. */
export async function filesToJoin(
  args: readonly string[],
  options: ChoiceOptions & { sources: Sources },
): Promise<string[]> {
  const { except: out, sources } = options;
  const excluded = args.filter((arg) => arg.startsWith('!'));
  const found: Input[] = [];
  // One argument at a time, since their order decides which is newest where the labels do not.
  for (const arg of args.filter((each) => !excluded.includes(each)))
    found.push(...(await expandInputs([arg, ...excluded], options)));
  if (out !== undefined) refuseOverwriting(found, out, sources);
  const documents = found.filter(({ file, named }) => named || (file !== out && isDocument(file, sources)));
  return [...new Set(documents.map(({ file }) => file))];
}
