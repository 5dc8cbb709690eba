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
      const [name = ''] = found.text.split('#', 1);
      if (name === '' || found.kind === 'id' || openapi.isSchemaName(found) || openapi.isRemote(name))
        return undefined;
      const file = absolute(from, openapi.percentDecode(name));
      if (absolute(to, openapi.percentDecode(name)) === placeOf(file) || !sources.has(file)) return undefined;
      const way = relativeTo(to, placeOf(file)).replace(/[%#? ]/g, encodeURIComponent);
      return (way.startsWith('../') ? way : `./${way}`) + found.text.slice(name.length);
    },
  });
  return root === source.root ? member : withText(member, printFile(source, root));
}
