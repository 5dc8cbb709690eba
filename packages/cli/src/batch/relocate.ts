import { dirname } from 'node:path';
import { openapi, parseFile, printFile } from '@oas-xform/core';
import { absolute, relativeTo } from '../files/paths';
import type { Sources } from '../files/sources';
import { textOf, withText, type Member } from './conversion';

/**
 * The member as it must read at its new place. A reference to a file that moves with it keeps its text;
 * one to a file that stays behind leads back there.
 */
export function relocated(member: Member, placeOf: (file: string) => string, sources: Sources): Member {
  const [from, to] = [dirname(member.file), dirname(placeOf(member.file))];
  const source = parseFile(member.file, textOf(member));
  const root = openapi.rewrite(source.root, {
    reference(found) {
      // As `redocly split` writes it, the name of a file may hold a `#`.
      const names = ['#', '#/'].map((end) => found.text.split(end, 1)[0] ?? '');
      const name =
        names.find((each) => each === '' || sources.has(absolute(from, openapi.percentDecode(each)))) ?? '';
      if (name === '' || found.kind === 'id' || openapi.isSchemaName(found) || openapi.isRemote(name))
        return undefined;
      const file = absolute(from, openapi.percentDecode(name));
      if (absolute(to, openapi.percentDecode(name)) === placeOf(file)) return undefined;
      const way = relativeTo(to, placeOf(file)).replace(
        name.includes('#') ? /[%? ]/g : /[%#? ]/g,
        encodeURIComponent,
      );
      return (way.startsWith('../') ? way : `./${way}`) + found.text.slice(name.length);
    },
  });
  return root === source.root ? member : withText(member, printFile(source, root));
}
