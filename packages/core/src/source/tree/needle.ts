import { isPristine, type Node, type Source } from './node';

/** A search through a file's text, whose result is cached for each file. */
class Search {
  private readonly known = new WeakMap<Source, readonly number[]>();

  /** `find` returns the offsets of the matches in a text. */
  constructor(readonly find: (text: string) => number[]) {}

  offsetsIn(source: Source): readonly number[] {
    let offsets = this.known.get(source);
    if (!offsets) this.known.set(source, (offsets = this.find(source.text)));
    return offsets;
  }
}

const searches = new WeakMap<RegExp, Search>();

function searchAt(cue: string, pattern: RegExp): Search {
  const known = searches.get(pattern);
  if (known) return known;
  const here = new RegExp(pattern, 'y');
  const search = new Search((text) => {
    const offsets: number[] = [];
    for (let at = text.indexOf(cue); at >= 0; at = text.indexOf(cue, at + 1)) {
      here.lastIndex = at;
      if (here.test(text)) offsets.push(at);
    }
    return offsets;
  });
  searches.set(pattern, search);
  return search;
}

/**
 * A text search that rules out work. Many questions about a document, such as whether it has links, can be answered
 * with no by the absence of a word, without building any node.
 */
export class Needle {
  private readonly known = new WeakMap<Source, readonly number[]>();

  private constructor(private readonly searches: readonly Search[]) {}

  /** Makes a needle from a pattern, which must not match the empty string. */
  static matching(pattern: RegExp): Needle {
    const everywhere = new RegExp(pattern, 'g');
    const search = new Search((text) => {
      const offsets: number[] = [];
      for (let match; (match = everywhere.exec(text));) offsets.push(match.index);
      return offsets;
    });
    return new Needle([search]);
  }

  /**
   * Makes a needle from patterns keyed by their first characters, the cue. Each pattern is tried only where its cue
   * occurs. A short cue that starts with a rare character is found about six times as fast as a word or a pattern.
   * Needles that use the same `RegExp` object share its search.
   */
  static atCues(patterns: Readonly<Record<string, RegExp>>): Needle {
    return new Needle(Object.entries(patterns).map(([cue, pattern]) => searchAt(cue, pattern)));
  }

  offsetsIn(source: Source): readonly number[] {
    let offsets = this.known.get(source);
    if (!offsets) {
      offsets = this.searches.flatMap((search) => search.offsetsIn(source)).sort((a, b) => a - b);
      this.known.set(source, offsets);
    }
    return offsets;
  }

  isIn(source: Source | undefined): boolean {
    return source !== undefined && this.offsetsIn(source).length > 0;
  }

  isInText(text: string): boolean {
    return this.searches.some(({ find }) => find(text).length > 0);
  }

  /** Returns false only if a node is unedited and has no match. For YAML the whole file counts, because of aliases. */
  mayBeIn(node: Node): boolean {
    if (!isPristine(node)) return true;
    const { source, start, end } = node.origin;
    const offsets = this.offsetsIn(source);
    if (source.format !== 'json') return offsets.length > 0;
    let low = 0;
    for (let high = offsets.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((offsets[middle] as number) < start) low = middle + 1;
      else high = middle;
    }
    return low < offsets.length && (offsets[low] as number) < end;
  }
}

/** Characters that make good cues, the rarest first. */
const RARE_CHARACTERS = ['$', 'R', 'N', 'V', 'q', 'x', 'k', 'v'];
const LONGEST_CUE = 6;

function needleOfWord(word: string): Needle {
  const at = word.indexOf(RARE_CHARACTERS.find((character) => word.includes(character)) ?? '');
  const [before, rest] = [word.slice(0, at), word.slice(at)].map((part) => part.replace(/\W/g, '\\$&'));
  return Needle.atCues({ [word.slice(at, at + LONGEST_CUE)]: new RegExp(`(?<=${before})${rest}`) });
}

const words = new Map<string, Needle>();

/** Returns the needle for a word. Needles are cached for good, so pass only constants, never a document's text. */
export function needleFor(word: string): Needle {
  let needle = words.get(word);
  if (!needle) words.set(word, (needle = needleOfWord(word)));
  return needle;
}

/** Returns false if a node certainly does not contain the word, which saves walking it. */
export const mayMention = (node: Node, word: string): boolean => needleFor(word).mayBeIn(node);
