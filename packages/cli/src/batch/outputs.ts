import { ConversionError, startOf, tree } from '@oas-xform/core';
import type { Input } from '../files/inputs';
import { absolute, isInside, realFile, relativeTo, shown, STDIN } from '../files/paths';
import { contentOf, isChanged, requireOneFile, type Conversion, type Member } from './conversion';
import type { Destination } from './destination';
import type { Output } from './outcome';
import { relocated } from './relocate';

function refuseOutside({ root, referenced }: Conversion, allowed: (file: string) => boolean): void {
  const outside = referenced.find((member) => isChanged(member) && !allowed(member.file));
  if (!outside) return;
  throw new ConversionError(startOf(root.file), {
    code: 'outside-inputs',
    cause: `the conversion also changes ${shown(outside.file)}, which is outside the folders of the inputs`,
    hint: 'give a folder that holds both files as the input',
  });
}

const RELATIVE_REFERENCE = tree.Needle.atCues({ $ref: /\$ref["']?\s*:\s*(?!["']?(?:#|https?:))[^\s{[]/ });

/** An extension may refer to a file that is no part of the specification, such as a sample of code. */
const namesFiles = ({ file, original }: Member): boolean =>
  file !== STDIN && RELATIVE_REFERENCE.isInText(original?.text ?? '');

/** What to write for a specification. The root comes last, which puts any journal where the next run looks. */
export function outputsOf(
  conversion: Conversion,
  input: Input,
  target: string,
  destination: Destination,
): Output[] {
  const { root, referenced } = conversion;
  const places = new Map([[root.file, target]]);
  if (destination.kind === 'file') requireOneFile(conversion);
  else if (destination.kind === 'in-place')
    refuseOutside(conversion, (file) =>
      destination.folders.some((folder) => isInside(folder, realFile(file))),
    );
  else if (destination.kind === 'folder') {
    for (const { file } of referenced)
      if (isInside(input.base, file))
        places.set(file, absolute(destination.path, relativeTo(input.base, file)));
    refuseOutside(conversion, (file) => places.has(file));
  }
  const placeOf = (file: string): string => places.get(file) ?? file;

  return [...referenced, root].flatMap((member) => {
    const changed = isChanged(member);
    if (member.isRemoved)
      return { file: member.file, target: placeOf(member.file), changed, content: undefined, removes: true };
    const moves = placeOf(member.file) !== member.file;
    if (!changed && !moves) return [];
    const placed =
      moves && (referenced.length > 0 || namesFiles(member))
        ? relocated(member, placeOf, conversion.sources)
        : member;
    const content = member === root || placed.after !== undefined ? contentOf(placed) : undefined;
    return { file: member.file, target: placeOf(member.file), changed, content };
  });
}
