import { existsSync } from 'node:fs';
import { braceExpand, Minimatch } from 'minimatch';
import { HOST, type Paths } from './paths';

/** A glob, tied to the folder where it was written. It is asked about absolute paths. */
export interface Glob {
  /** The folder before the first wildcard. */
  readonly base: string;
  matches(path: string): boolean;
  /** False if nothing under the folder can match. */
  mayMatchUnder(folder: string): boolean;
}

/** Braces are expanded beforehand, and a leading `!` is the business of the list that a glob stands in. */
const SYNTAX = { dot: true, nobrace: true, nonegate: true, nocomment: true };

const hasMagic = (segment: string): boolean => /[*?[\\]|[!+@]\(/.test(segment);

/** `[id]` is a class of two letters, and also how web frameworks name a folder, as are `[...rest]` and `[[lang]]`. */
function orLiteral(segment: string): string {
  if (!/^\[\[?[\w.=-]+\]?\]$/.test(segment)) return segment;
  const literal = segment.replace(/[[\]]/g, '\\$&');
  const mayBeClass = !segment.startsWith('[[') && !segment.includes('...');
  return mayBeClass ? `@(${segment}|${literal})` : literal;
}

/** Splits off the leading segments that are plain names, or that exist as they are spelled. */
function split(
  folder: string,
  written: string,
  { absolute, rootOf }: Paths,
): { base: string; rest: string[] } {
  const root = rootOf(written);
  const rest = written.slice(root.length).split('/');
  let base = absolute(folder, root);
  for (const segment of [...rest]) {
    const next = absolute(base, `./${segment}`);
    if (hasMagic(segment) && (segment.includes('*') || !existsSync(next))) break;
    base = next;
    rest.shift();
  }
  return { base, rest };
}

function withoutBraces(folder: string, written: string, paths: Paths): Glob {
  const { isInside, relativeTo } = paths;
  const { base, rest } = split(folder, written, paths);
  if (rest.length === 0)
    return {
      base,
      matches: (path) => relativeTo(base, path) === '',
      mayMatchUnder: (other) => isInside(other, base),
    };
  const matcher = new Minimatch(rest.map(orLiteral).join('/'), SYNTAX);
  return {
    base,
    matches: (path) => path !== base && isInside(base, path) && matcher.match(relativeTo(base, path)),
    mayMatchUnder: (other) =>
      isInside(other, base) || (isInside(base, other) && matcher.match(relativeTo(base, other), true)),
  };
}

export const isGlob = (written: string): boolean => hasMagic(written) || braceExpand(written).length > 1;

/** `written` has forward slashes. It is a full path, or one from the folder. */
export function globAt(folder: string, written: string, paths: Paths = HOST): Glob {
  const alternatives = braceExpand(written).map((each) => withoutBraces(folder, each, paths));
  const beforeBraces =
    alternatives.length > 1 ? [split(folder, written.replace(/\{.*/s, '*'), paths).base] : [];
  return {
    base: paths.commonFolder([...beforeBraces, ...alternatives.map(({ base }) => base)]),
    matches: (path) => alternatives.some((glob) => glob.matches(path)),
    mayMatchUnder: (other) => alternatives.some((glob) => glob.mayMatchUnder(other)),
  };
}

/** For a glob that starts with `**`: matches also beside the folder, by the names after the last `..`. */
export function anywhereFrom(
  folder: string,
  written: string,
  { relativeTo }: Paths = HOST,
): (path: string) => boolean {
  const matchers = braceExpand(written).map(
    (each) => new Minimatch(each.split('/').map(orLiteral).join('/'), SYNTAX),
  );
  return (path) => {
    const names = relativeTo(folder, path).replace(/^(?:\.\.(?:\/|$))+/, '');
    return names !== '' && matchers.some((matcher) => matcher.match(names));
  };
}
