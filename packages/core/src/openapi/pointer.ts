/** JSON pointers, as they are written in references. */

interface Reference {
  /** This is empty for a reference within the same file. */
  readonly file: string;
  /** This is undefined if the fragment is not a pointer, as with a schema's `$anchor`. */
  readonly path: readonly string[] | undefined;
}

/** Decodes percent escapes. People often leave out the encoding, so a `%` that starts no valid escape is kept. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text;
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Splits a pointer at its slashes. `split` is several times slower on a slice of a large text. */
function stepsOf(pointer: string): string[] {
  const steps: string[] = [];
  for (let start = 1, end; start <= pointer.length; start = end + 1) {
    end = pointer.indexOf('/', start);
    if (end < 0) end = pointer.length;
    steps.push(pointer.slice(start, end));
  }
  return steps;
}

export function parseReference(text: string, decode: (step: string) => string = percentDecode): Reference {
  const hash = text.indexOf('#');
  const file = hash < 0 ? text : text.slice(0, hash);
  const fragment = text.slice(file.length + 1);
  if (fragment !== '' && !fragment.startsWith('/')) return { file, path: undefined };
  const steps = stepsOf(fragment);
  if (!/[%~]/.test(fragment)) return { file, path: steps };
  return { file, path: steps.map((step) => decode(step).replaceAll('~1', '/').replaceAll('~0', '~')) };
}

const encodeStep = (step: string): string =>
  /^\w*$/.test(step)
    ? step
    : step
        .replaceAll('~', '~0')
        .replaceAll('/', '~1')
        .replace(/[^\w\-.~!$&'()*+,;=:@?\p{Surrogate}]+/gu, encodeURIComponent);

export const formatPointer = (path: readonly string[]): string => ['#', ...path.map(encodeStep)].join('/');

/** Whether a file name is a URL or an absolute path. Those are never opened. */
export const isRemote = (file: string): boolean => /^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(file);
