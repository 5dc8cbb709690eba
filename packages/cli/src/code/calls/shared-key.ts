import { Node } from 'ts-morph';
import { shown } from '../../files/paths';
import { Undecided } from '../edits/revision';
import type { CallSite } from '../sites/call-site';
import type { Codebase } from '../sources/project';
import { definitionOf, placeOf, trailOf } from '../syntax/definition';
import { usesOf, wholeName } from '../syntax/uses';

/** A key that is written once, in a call or in a constant, with the calls that take it from there. */
export interface SharedKey {
  readonly value: Node;
  readonly sites: CallSite[];
  /** The names by which those calls reach it. */
  readonly names: Node[];
}

export function sharedKeysOf(sites: readonly CallSite[]): SharedKey[] {
  const keys = new Map<string, SharedKey>();
  for (const site of sites) {
    const { names, value } = trailOf(site.key);
    const shared = keys.get(placeOf(value)) ?? { value, sites: [], names: [] };
    shared.sites.push(site);
    shared.names.push(...(site.via ?? []), ...names);
    keys.set(placeOf(value), shared);
  }
  return [...keys.values()];
}

const holds = (outer: Node, inner: Node): boolean =>
  outer.getSourceFile().getFilePath() === inner.getSourceFile().getFilePath() &&
  outer.containsRange(inner.getStart(), inner.getEnd());

const holderOf = (value: Node | undefined): Node | undefined =>
  value?.getFirstAncestor((node) => Node.isVariableDeclaration(node) || Node.isEnumDeclaration(node));

/** Where a constant that holds the key is used for anything but these calls. */
function otherUseOf(holder: Node, key: SharedKey, { scripts, others }: Codebase): string | undefined {
  if (!Node.isVariableDeclaration(holder) && !Node.isEnumDeclaration(holder)) return undefined;
  const followed = new Set(key.names.map(placeOf));
  const leadsToKey = (name: Node): boolean => {
    const value = definitionOf(name);
    return !value || [key.value, ...key.names].some((node) => holds(value, node));
  };
  const own = scripts.filter((file) => file.getFilePath() === holder.getSourceFile().getFilePath());
  const use = usesOf(holder, holder.getName(), holder.isExported() ? scripts : own)
    .map(wholeName)
    .find((name) => !followed.has(placeOf(name)) && leadsToKey(name));
  if (use) return `${shown(use.getSourceFile().getFilePath())}:${use.getStartLineNumber()}`;
  const importer = new RegExp(String.raw`\bimport\b[^'";]*\b${holder.getName().replaceAll('$', '\\$')}\b`);
  const other = holder.isExported() ? others.find(({ text }) => importer.test(text)) : undefined;
  return other && shown(other.file);
}

/** A new value would reach every use of a constant, so each has to be a call that is migrated with it. */
export function checkOnlyUses(key: SharedKey, codebase: Codebase): void {
  const holders = new Set(key.names.flatMap((name) => holderOf(definitionOf(name)) ?? []));
  for (const holder of holders) {
    const place = otherUseOf(holder, key, codebase);
    if (place === undefined) continue;
    throw new Undecided(
      `the key ${key.value.getText()} changes, but the constant that holds it has another use, at ${place}`,
      'write the key in the call, or change the constant and its uses by hand',
    );
  }
}
