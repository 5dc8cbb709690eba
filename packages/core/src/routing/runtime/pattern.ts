// A `pattern` comes from the document and its input from the network, and `RegExp` can take exponential time
// on such a pair. So patterns run on an automaton (Thompson's construction), in time linear in the input.

interface State {
  /** A state either reads one character, or asserts a position, or just leads to the next states. */
  readonly reads?: RegExp;
  readonly asserts?: '^' | '$';
  readonly next: State[];
}

/** Makes the states for a piece of a pattern, given the state that follows it. */
type Piece = (next: State) => State;

const MAX_STATES = 5000;
const MAX_GROUPS = 200;
const ACCEPT: State = { next: [] };
const TOKEN =
  /\((?:\?(?::|<\w+>)?)?|\[(?:\\[^]|[^\]\\])*\]|(?:[*+?]|\{\d+(?:,\d*)?\})\??|\\(?:[pPu]\{[^}]*\}|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|[^])|[\ud800-\udbff][\udc00-\udfff]|[^]/g;

/**
 * Compiles a pattern. It throws for lookaround, back references, `\b`, and a pattern that is malformed or too large.
 */
export function compilePattern(source: string): State {
  if (source.length > MAX_STATES || source.split('(').length > MAX_GROUPS) throw new Error('it is too large');
  const tokens = (source.match(TOKEN) ?? []).reverse();
  const peek = (): string => tokens[tokens.length - 1] ?? ')';
  let size = 0;
  const state = (made: State): State => {
    if (++size > MAX_STATES) throw new Error('it is too large');
    return made;
  };

  function alternatives(): Piece {
    const branches = [sequence()];
    while (peek() === '|' && tokens.pop()) branches.push(sequence());
    return (next) => state({ next: branches.map((branch) => branch(next)) });
  }

  function sequence(): Piece {
    const pieces: Piece[] = [];
    while (peek() !== '|' && peek() !== ')') pieces.push(repeated(atom(tokens.pop() ?? '')));
    return (next) => pieces.reduceRight((after, piece) => piece(after), next);
  }

  function atom(token: string): Piece {
    if (/^(?:\(\?|\\[1-9kbB])$/.test(token)) throw new Error('it looks around or refers back');
    if (token === '^' || token === '$') return (next) => state({ asserts: token, next: [next] });
    if (!token.startsWith('(')) {
      const reads = characterClass(token);
      return (next) => state({ reads, next: [next] });
    }
    const group = alternatives();
    if (tokens.pop() !== ')') throw new Error('a parenthesis is not closed');
    return group;
  }

  function repeated(piece: Piece): Piece {
    const [, sign, least, most = least] = /^(?:([*+?])|\{(\d+)(?:,(\d*))?\})/.exec(peek()) ?? [];
    if (sign === undefined && least === undefined) return piece;
    tokens.pop();
    const min = Number(least ?? sign === '+');
    const max = sign === '?' ? 1 : most ? Number(most) : Infinity;
    return (next) => {
      let start = next;
      if (max === Infinity) {
        start = state({ next: [next] });
        start.next.push(piece(start));
      } else {
        for (let count = min; count < max; count++) start = state({ next: [piece(start), next] });
      }
      for (let count = 0; count < min; count++) start = piece(start);
      return start;
    };
  }

  const whole = alternatives();
  if (tokens.length > 0) throw new Error('a parenthesis is not opened');
  return whole(ACCEPT);
}

/** Unicode mode is tried first, for `\p{L}`. It rejects needless escapes such as `\-`, which many documents have. */
function characterClass(token: string): RegExp {
  try {
    return new RegExp(token, 'u');
  } catch {
    return new RegExp(token);
  }
}

const automata = new Map<string, State>();

/** Returns the offsets at which a match ends, in ascending order. */
export function matchEnds(pattern: string, text: string): number[] {
  const start = automata.get(pattern) ?? compilePattern(pattern);
  automata.set(pattern, start);
  const ends: number[] = [];
  let pending: State[] = [];
  let offset = 0;
  for (const character of Array.from(text).concat('')) {
    const seen = new Set<State>();
    const following: State[] = [];
    for (let state: State | undefined = start; state; state = pending.pop()) {
      if (seen.has(state)) continue;
      seen.add(state);
      if (state === ACCEPT) ends.push(offset);
      else if (state.reads) following.push(...(state.reads.test(character) ? state.next : []));
      else if (!state.asserts || offset === (state.asserts === '^' ? 0 : text.length))
        pending.push(...state.next);
    }
    pending = following;
    offset += character.length;
  }
  return ends;
}

export const matchesPattern = (pattern: string, text: string): boolean => matchEnds(pattern, text).length > 0;
