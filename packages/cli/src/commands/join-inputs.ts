import { parseFile, RECORDS, tree } from '@oas-xform/core';
import { usageError } from '../failure';
import { decode } from '../files/charset';
import { expandInputs, type Input } from '../files/inputs';
import { realFile } from '../files/paths';
import { readBytes } from '../files/read';
import { mayBeOpenApi } from '../files/sniff';
import type { IgnoreList } from '../files/walk';

const textOf = (file: string): string => decode(file, readBytes(file));

/** Only a field at the top makes it one: a `package.json` may name a package `openapi`. */
function isDocument(file: string): boolean {
  if (!mayBeOpenApi(readBytes(file))) return false;
  const { root } = parseFile(file, textOf(file));
  return tree.has(root, 'openapi') || tree.has(root, 'swagger');
}

/** An earlier join may take a further version in place, since the result holds all that it held. */
function refuseOverwriting(inputs: readonly Input[], out: string): void {
  const lost = inputs.find(({ file, named }) => named && realFile(file) === realFile(out));
  if (lost && !textOf(lost.file).includes(RECORDS.join.key))
    throw usageError('the joined document would overwrite one of its inputs', 'give -o another name');
}

/** The files to join. A folder or glob stands for the documents in it, and not for the files that those refer to. */
export async function filesToJoin(
  args: readonly string[],
  out: string | undefined,
  ignore: readonly IgnoreList[],
): Promise<string[]> {
  const excluded = args.filter((arg) => arg.startsWith('!'));
  const found: Input[] = [];
  // One argument at a time, since their order decides which is newest where the labels do not.
  for (const arg of args.filter((each) => !excluded.includes(each)))
    found.push(...(await expandInputs([arg, ...excluded], { ignore, except: out })));
  if (out !== undefined) refuseOverwriting(found, out);
  const documents = found.filter(({ file, named }) => named || (file !== out && isDocument(file)));
  return [...new Set(documents.map(({ file }) => file))];
}
