import { ConversionError, startOf } from '@oas-xform/core';
import { chooseFiles, type Choice } from '../../files/choose';
import { realFile } from '../../files/paths';
import { statOf } from '../../files/read';
import type { IgnoreList } from '../../files/walk';

function existing(choice: Choice): Choice {
  if (choice.files.some((file) => statOf(file)?.isFile())) return choice;
  throw new ConversionError(startOf(choice.argument), {
    code: 'no-code',
    cause: 'this names no file',
    hint: "give --code a file, a folder or a quoted glob, as in --code 'src/**/*.ts'",
  });
}

/** The files that the values of `--code` stand for, of any kind, each once, in the order of their names. */
export async function sourcesOf(args: readonly string[], ignore: readonly IgnoreList[]): Promise<string[]> {
  const files = (await chooseFiles(args, { ignore }, existing)).flatMap((choice) => choice.files);
  return [...new Map(files.map((file) => [realFile(file), file])).values()].sort();
}
